using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The verdicts for a person to read.</summary>
internal static class VerdictText
{
    public static void Write(TextWriter writer, CheckResult check, Detail detail)
    {
        WriteTable(writer, check, ShownRows.Of([.. check.Verdicts.SelectMany(verdict => verdict.Lines)], detail));
        FindingsText.Write(writer, check.AllFindings, detail);
        var errors = check.AllFindings.Errors().Distinct().Count();
        var warnings = check.AllFindings.Count(finding => finding.Severity == Severity.Warning && !(finding.IsAside && detail == Detail.Quiet));
        writer.WriteLine();
        foreach (var line in Account(check, ending: $" {Numbers.Count(errors, "error")}, {Numbers.Count(warnings, "warning")}."))
        {
            writer.WriteLine(Words.OneLine(line));
        }
    }

    /// <summary>The closing lines: the method, the counts, and what came of a job.</summary>
    /// <param name="outcomes">The lines for each arrangement.</param>
    public static List<string> Account(CheckResult check, IEnumerable<IEnumerable<string>>? outcomes = null, string ending = "")
    {
        var ofEach = outcomes?.ToList();
        if (!check.NamesArrangements)
        {
            return [Method(check), Summary(check) + ending, .. ofEach?[0] ?? []];
        }

        List<string> lines = [Method(check)];
        foreach (var (place, part) in check.Parts.Index())
        {
            string Count(Status status) => Numbers.Grouped(part.Alone().Count(status));
            var byStatus = $"{Count(Status.Coordinate)} to coordinate, {Count(Status.Free)} free, {Count(Status.Invalid)} invalid";
            var counts = check.HasStandings ? ByStanding(part.Alone()) : byStatus;
            lines.Add($"  {part.Arrangement.Name}: {counts} ({part.Arrangement.Conditions}).");
            lines.AddRange((ofEach?[place] ?? []).Select(line => $"    {line}"));
        }

        return [.. lines, Summary(check) + ending, .. Uncovered(check)];
    }

    public static IEnumerable<string> Uncovered(CheckResult check) =>
        check.Findings.Where(finding => finding.Is(UncoveredBands.Uncovered)).Select(finding => finding.Message);

    /// <summary>Before the messages of a command that writes files: which cells it is about, and why.</summary>
    public static void PrintGlance(Invocation run, CheckResult check, IReadOnlyList<Verdict> verdicts)
    {
        if (run.IsText && verdicts.Count > 0)
        {
            run.Terminal.Print(writer => WriteTable(writer, check, ShownRows.Of(verdicts, run.QuietDetail)));
        }
    }

    /// <summary>With the one default that holds for a whole run and can turn verdicts.</summary>
    public static string Method(CheckResult check)
    {
        var beyond = check.Findings.Has(NeighbourChannels.FromRegister) ? " than the register has" : "";
        return check.Findings.Has(NeighbourChannels.NotSupplied)
            ? $"{check.Method()} Without --neighbour, the neighbour is taken to have notified no other systems{beyond}."
            : check.Method();
    }

    public static string Summary(CheckResult check)
    {
        if (check.HasStandings)
        {
            return $"{Numbers.Count(check.Verdicts.Count, "assignment")}: {ByStanding(check)}.";
        }

        string Count(Status status) => Numbers.Grouped(check.Count(status));
        return $"{Numbers.Count(check.Verdicts.Count, "assignment")}: {Count(Status.Coordinate)} to coordinate, {Count(Status.Free)} free, "
            + $"{Count(Status.Invalid)} invalid, {Count(Status.OutOfScope)} out of scope.";
    }

    /// <summary>A level that is exceeded by a hair still shows as exceeded.</summary>
    public static string? MarginOf(Verdict verdict) =>
        verdict.MarginDb switch
        {
            null => null,
            { } marginDb when marginDb < 0 => "-" + Math.Max(0.1, -marginDb).Fixed(1),
            { } marginDb => "+" + marginDb.Fixed(1),
        };

    /// <summary>What is left to do comes first.</summary>
    private static string ByStanding(CheckResult check)
    {
        var counts = Enum.GetValues<StandingState>().Select(state => (State: state, Count: check.Count(state))).Where(one => one.Count > 0);
        var parts = counts.Select(one => $"{Numbers.Grouped(one.Count)} {one.State.Label()}");
        var isDone = !check.Verdicts.Any(verdict => verdict.Standing?.IsToDo == true);
        return string.Join(", ", isDone ? parts.Prepend("nothing to request") : parts);
    }

    private static void WriteTable(TextWriter writer, CheckResult check, ShownRows rows)
    {
        var distancesKm = LevelColumns.DistancesKm(check);
        var levelNames = distancesKm.Select(km => km == 0 ? ">Border / limit" : $">{km.Text()} km / limit");
        string[] arrangement = check.NamesArrangements ? ["Arrangement"] : [];
        string[] standing = check.HasStandings ? ["Standing", "Case"] : [];
        string[] verdictNames = ["Status", ">Margin dB", .. levelNames, "Clause", ">PCI", "PCI status"];
        string[] header = ["Id", "Site", ">MHz", .. arrangement, .. standing, .. verdictNames];
        rows.Write(writer, header, verdict => Row(verdict, distancesKm, check.NamesArrangements));
    }

    private static object?[] Row(Verdict verdict, double[] distancesKm, bool namesArrangement) =>
        [
            verdict.Assignment.Id,
            verdict.Assignment.Site,
            verdict.Assignment.FrequencyMhz?.Text(3),
            .. namesArrangement ? [verdict.Arrangement?.Name] : Array.Empty<string?>(),
            .. verdict.Standing is { } standing ? [standing.State.Name(), standing.Case] : Array.Empty<string?>(),
            verdict.Status.Name(),
            MarginOf(verdict),
            .. LevelColumns.Of(verdict, distancesKm).Select(FieldAndLimit),
            verdict.JudgedBlock?.Case.Clause,
            verdict.Assignment.Pci.ToString(),
            verdict.PciStatus?.Name(),
        ];

    private static string? FieldAndLimit(LevelResult? level) =>
        level is null ? null : $"{level.Field.Fixed(1)} {(level.IsExceeded ? '>' : '/')} {level.Limit.Fixed(1)}";
}
