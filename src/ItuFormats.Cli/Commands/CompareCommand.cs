using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class CompareCommand(SharedOptions shared)
{
    private static readonly string[] Header =
        ["Id", "Site", ">MHz", "Old status", "New status", ">Old margin dB", ">New margin dB", "Old PCI status", "New PCI status"];

    private readonly Argument<string> old = Symbols.One("OLD", "The arrangement as it is: its name or its file.");
    private readonly Argument<string> revised = Symbols.One("NEW", "Its revision.");
    private readonly Argument<string[]> files = Symbols.Files("The stations, in any form that check takes.");

    public Command Create() =>
        shared.Command(
            "compare",
            "List the assignments whose verdict a revised arrangement changes.",
            [old, revised, files, shared.Register, .. shared.Reading],
            Run);

    private static object?[] Row(VerdictChange change)
    {
        var (before, after) = change;
        return
        [
            after.Assignment.Id,
            after.Assignment.Site,
            after.Assignment.FrequencyMhz?.Text(3),
            before.Status.Name(),
            after.Status.Name(),
            VerdictText.MarginOf(before),
            VerdictText.MarginOf(after),
            before.PciStatus?.Name(),
            after.PciStatus?.Name(),
        ];
    }

    private static string Summary(Comparison comparison)
    {
        var worse = comparison.Changes.Count(change => change.IsForTheWorse);
        var unknown = comparison.Unknown > 0 ? $" Invalid under both, and so not compared: {Numbers.Grouped(comparison.Unknown)}." : "";
        return $"The revision changes the verdict of {Numbers.Grouped(comparison.Changes.Count)} of "
            + $"{Numbers.Count(comparison.After.Verdicts.Count, "assignment")}. "
            + $"No longer free or out of scope: {Numbers.Grouped(worse)}.{unknown}";
    }

    private static void WriteJson(Utf8JsonWriter json, Comparison comparison)
    {
        void WriteVerdict(string name, Verdict verdict)
        {
            json.WriteStartObject(name);
            json.WriteString("status", verdict.Status.Name());
            json.WriteString("pciStatus", verdict.PciStatus?.Name());
            json.WriteRounded("marginDb", verdict.MarginDb, 2);
            json.WriteEndObject();
        }

        json.WriteNumber("compared", comparison.After.Verdicts.Count - comparison.Unknown);
        json.WriteObjects("changes", comparison.Changes, change =>
        {
            json.WriteString("id", change.After.Assignment.Id);
            WriteVerdict("old", change.Before);
            WriteVerdict("new", change.After);
        });
        json.WriteFindings(comparison.Findings);
    }

    private int Run(Invocation run)
    {
        Coordinator Under(Argument<string> name) =>
            (run.Options with { Arrangements = [run.Parsed.GetRequiredValue(name)] }).NewCoordinator();
        var comparison = Under(old).Compare(Under(revised), run.Parsed.Sources(files));
        if (run.Format == OutputFormat.Json)
        {
            run.Terminal.PrintJson(json => WriteJson(json, comparison));
            return Tool.ExitCode(comparison.Findings);
        }

        if (comparison.Changes.Count > 0 || !run.IsText)
        {
            run.PrintTable(Header, comparison.Changes.Select(Row));
        }

        string[] summary = [$"Old: {comparison.Before.Method()}", $"New: {comparison.After.Method()}", Summary(comparison)];
        if (run.IsText)
        {
            return run.ConcludeQuietly(comparison.Findings, [], summary);
        }

        run.Terminal.Tell([.. comparison.Findings.Where(finding => !finding.IsAside)]);
        Array.ForEach(summary, run.Terminal.Messages.WriteLine);
        return Tool.ExitCode(comparison.Findings);
    }
}
