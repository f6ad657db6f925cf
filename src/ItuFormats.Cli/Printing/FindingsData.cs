using System.Text.Json;

namespace ItuFormats.Cli;

/// <summary>Findings for scripts: every one, in its order.</summary>
internal static class FindingsData
{
    public static void WriteFindings(this Utf8JsonWriter json, IReadOnlyList<Finding> findings) => json.WriteFindings(findings, CommandWording.Spell);

    public static void WriteCsv(TextWriter writer, IEnumerable<Finding> findings) =>
        CsvOutput.Write(writer, ["code", "severity", "message", "file", "line", "column"], findings.Select(Row));

    private static object?[] Row(Finding finding) =>
        [finding.Code, finding.SeverityName, finding.MessageIn(CommandWording.Spell), finding.File, finding.Line, finding.Column];
}
