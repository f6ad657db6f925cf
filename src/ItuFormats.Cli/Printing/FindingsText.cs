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

    public static IEnumerable<(Severity Severity, string Text)> Lines(IEnumerable<Finding> findings, bool isVerbose)
    {
        var shown = new List<List<Finding>>();
        var byText = new Dictionary<(string?, string?, string), List<Finding>>();
        var counts = new Dictionary<(Severity Severity, string Code), (int Shown, int Hidden)>();
        foreach (var finding in findings)
        {
            // Each error keeps a line of its own; the antennas of one notice share theirs.
            var key = (finding.File, finding.IsError || isVerbose ? $"{finding.Line} {finding.Column}" : finding.Column, finding.Message);
            if (byText.TryGetValue(key, out var same))
            {
                same.AddRange(same[^1] == finding ? [] : [finding]);
                continue;
            }

            var count = counts.GetValueOrDefault((finding.Severity, finding.Code));
            var isShown = count.Shown < MostShown(finding, isVerbose);
            counts[(finding.Severity, finding.Code)] = isShown ? (count.Shown + 1, 0) : (count.Shown, count.Hidden + 1);
            shown.AddRange(isShown ? [byText[key] = [finding]] : []);
        }

        return shown.Select(same => (same[0].Severity, Text: same[0] + Repeats(same)))
            .Concat(counts.Where(entry => entry.Value.Hidden > 0).Select(entry => (entry.Key.Severity, Text: $"… and {Numbers.Grouped(entry.Value.Hidden)} more of the kind {entry.Key.Code}; --verbose or --format json shows more.")))
            .OrderBy(line => line.Severity);
    }

    public static void WriteCsv(TextWriter writer, IEnumerable<Finding> findings) => CsvOutput.Write(
        writer, ["code", "severity", "message", "file", "line", "column"], findings.Select(finding => new object?[] { finding.Code, finding.SeverityName, finding.Message, finding.File, finding.Line, finding.Column }));

    private static int MostShown(Finding finding, bool isVerbose) => finding.Code == RequestSelection.LeftOut.Code ? int.MaxValue
        : isVerbose || finding.IsError || finding.Code == Annex4Items.Missing.Code ? Limits.FindingsOfOneKind
        : finding.Severity == Severity.Warning ? WarningsOfOneKind : NotesOfOneKind;

    private static string Repeats(List<Finding> same) => same.Count == 1 ? ""
        : same.Count <= LinesNamed + 1 ? $" (also line{(same.Count > 2 ? "s" : "")} {string.Join(", ", same.Skip(1).Select(finding => finding.Line))})"
        : $" (also {Numbers.Grouped(same.Count - 1)} more, up to line {same[^1].Line})";
}
