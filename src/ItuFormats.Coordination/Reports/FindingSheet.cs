namespace ItuFormats.Coordination;

/// <summary>Every finding of a check, as a sheet of a workbook.</summary>
internal static class FindingSheet
{
    private static readonly string[] Header = ["Assignment", "Severity", "Message", "File", "Line", "Column", "Code"];

    public static Sheet Of(CheckResult check, Wording wording)
    {
        object?[] Row(string? id, Finding finding) =>
            [id, finding.SeverityName, finding.MessageIn(wording), finding.File, finding.Line, finding.Column, finding.Code];
        var ofRows = check.Verdicts.SelectMany(verdict => verdict.Findings, (verdict, finding) => Row(verdict.Assignment.Id, finding));
        object?[][] all = [.. check.Findings.Select(finding => Row(null, finding)), .. ofRows];
        return new("Findings", "Errors, warnings and notes", Header, all) { HasFilter = true };
    }
}
