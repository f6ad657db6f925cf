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

    private int Run(Invocation run)
    {
        var folder = run.Parsed.GetRequiredValue(output);
        var draft = run.Coordinator.InformEach(run.Parsed.Sources(files));
        var (answers, saved) = JobResult.SaveLatest(draft, plan => [.. plan.FilesIn(folder), .. run.AskedReport(plan.Check)]);
        var outcomes = answers.Parts.Select(Outcomes.Of).DefaultIfEmpty("No letter was written, because of the errors above.");
        return run.ConcludeQuietly([.. answers.Findings, .. saved.Findings], saved.Files, outcomes);
    }
}
