using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class InformCommand(SharedOptions shared)
{
    private readonly Argument<string[]> files = Symbols.Files("The operators' inventories.");
    private readonly Option<string> output = Symbols.OutFolder();

    public Command Create() =>
        shared.Command(
            "inform",
            "Tell each operator which of its cells may go on air.",
            [files, output, shared.Register, shared.Report, .. shared.Letters.All, .. shared.Reading],
            Run
        );

    private static string Outcome(OperatorPart part)
    {
        var counts = part.Cells.CountBy(cell => Language.English.Spell(cell.Permission.InWords()).ToLowerInvariant());
        return $"{part.Name}: {string.Join(", ", counts.Select(entry => $"{Numbers.Grouped(entry.Value)} {entry.Key}"))}.";
    }

    private int Run(Invocation run)
    {
        var folder = run.Parsed.GetRequiredValue(output);
        var draft = run.Coordinator.InformEach(run.Parsed.Sources(files));
        var (answers, saved) = JobResult.SaveLatest(draft, plan => [.. plan.FilesIn(folder), .. run.AskedReport(plan.Check)]);
        var outcomes = answers.Parts.Select(Outcome).DefaultIfEmpty("No letter was written, because of the errors above.");
        return run.ConcludeQuietly([.. answers.Findings, .. saved.Findings], saved.Files, outcomes);
    }
}
