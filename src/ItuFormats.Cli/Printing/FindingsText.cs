using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>Findings for a person to read: notes first and errors last, where the eye ends, with repeats folded.</summary>
internal static class FindingsText
{
    private const int NotesOfOneKind = 5;
    private const int WarningsOfOneKind = 25;
    private const int LinesNamed = 8;

    public static void Write(TextWriter writer, IEnumerable<Finding> findings, bool isVerbose)
    {
        foreach (var line in Lines(findings, isVerbose))
        {
            writer.WriteLine(line.Text);
        }
    }

    public static IEnumerable<MessageLine> Lines(IEnumerable<Finding> findings, bool isVerbose)
    {
        var shown = new List<List<Finding>>();
        var byText = new Dictionary<Wording, List<Finding>>();
        var kinds = new Dictionary<string, Tally>();
        foreach (var finding in findings)
        {
            // Each error keeps a line of its own; the antennas of one notice share theirs.
            var wording = new Wording(finding.File, finding.IsError || isVerbose ? finding.Line ?? 0 : 0, finding.Column, finding.Message);
            if (byText.TryGetValue(wording, out var same))
            {
                same.AddRange(same[^1] == finding ? [] : [finding]);
                continue;
            }

            var kind = kinds.TryGetValue(finding.SeverityName + finding.Code, out var known)
                ? known
                : kinds[finding.SeverityName + finding.Code] = new(finding, MostShown(finding, isVerbose));
            shown.AddRange(--kind.Room >= 0 ? [byText[wording] = [finding]] : []);
        }

        return shown
            .Select(same => new MessageLine(same[0].Severity, same[0] + Repeats(same)))
            .Concat(
                kinds
                    .Values.Where(kind => kind.Room < 0)
                    .Select(kind => new MessageLine(
                        kind.First.Severity,
                        $"… and {Numbers.Grouped(-kind.Room)} more of the kind {kind.First.Code}; --verbose or --format json shows more."
                    ))
            )
            .OrderBy(line => (int)line.Severity);
    }

    public static void WriteCsv(TextWriter writer, IEnumerable<Finding> findings) =>
        CsvOutput.Write(
            writer,
            ["code", "severity", "message", "file", "line", "column"],
            findings.Select(finding =>
                new object?[] { finding.Code, finding.SeverityName, finding.Message, finding.File, finding.Line, finding.Column }
            )
        );

    private static int MostShown(Finding finding, bool isVerbose) =>
        finding.Code == RequestSelection.LeftOut.Code ? int.MaxValue
        : isVerbose || finding.IsError || finding.Code == Annex4Items.Missing.Code ? Limits.FindingsOfOneKind
        : finding.Severity == Severity.Warning ? WarningsOfOneKind
        : NotesOfOneKind;

    private static string Repeats(List<Finding> same) =>
        same.Count == 1 ? ""
        : same.Count <= LinesNamed + 1
            ? $" (also line{(same.Count > 2 ? "s" : "")} {string.Join(", ", same.Skip(1).Select(finding => finding.Line?.Text()))})"
        : $" (also {Numbers.Grouped(same.Count - 1)} more, up to line {same[^1].Line})";

    private sealed record Wording(string? File, int Line, string? Column, string Message);

    /// <summary>How many more of one kind may be shown; below zero, how many were not.</summary>
    private sealed class Tally(Finding first, int room)
    {
        public Finding First => first;

        public int Room { get; set; } = room;
    }
}

internal sealed record MessageLine(Severity Severity, string Text)
{
    /// <summary>As the page's script takes it.</summary>
    public object[] AsList() => [(int)Severity, Text];
}
