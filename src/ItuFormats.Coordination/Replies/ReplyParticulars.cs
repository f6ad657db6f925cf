using System.Text.RegularExpressions;

namespace ItuFormats.Coordination;

/// <summary>
/// Who answers which request, and when. A reply's workbook carries them in a hidden sheet, so that its heading is
/// only for people.
/// </summary>
/// <param name="From">The code of the party that answers.</param>
internal sealed partial record ReplyParticulars(string? From, string? To, string? Reference, DateOnly? Date)
{
    /// <summary>The code of what was decided on, for a workbook whose column of codes is deleted. Earlier ones lack it.</summary>
    public DecisionMark? Content { get; init; }

    public Sheet AsSheet() =>
        Sheet.ForItufmt(["from", "to", "reference", "date", "content"], [From, To, Reference, Date, Content?.ToString()]);

    /// <summary>Null for a workbook without that sheet.</summary>
    public static ReplyParticulars? In(List<Grid> sheets) =>
        sheets.Find(sheet => sheet.Sheet == Sheet.OwnSheetName)?.Rows.LastOrDefault() is { } row
            ? new(From: row[0], To: row[1], Reference: row[2], Date: Numbers.ParseIsoDate(row[3])) { Content = DecisionMark.Parse(row[4]) }
            : null;

    /// <summary>Workbooks of earlier releases have only their heading, which ends with the parties and the day.</summary>
    public static ReplyParticulars InHeading(List<string> lines)
    {
        var (heading, title) = (string.Join(' ', lines), lines.FirstOrDefault(""));
        static string? Found(Match match, string part) => match.Success ? match.Groups[part].Value : null;
        var parties = Parties().Match(heading);
        var date = IsoDate().Matches(heading).Select(match => Numbers.ParseIsoDate(match.Value)).LastOrDefault();
        return new(Found(parties, "from"), Found(parties, "to"), Found(Request().Match(title), "reference"), date);
    }

    [GeneratedRegex("[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex IsoDate();

    [GeneratedRegex(@"   (?<from>\S+) to (?<to>\S+)   [0-9]{4}-")]
    private static partial Regex Parties();

    [GeneratedRegex(@"request (?<reference>.+?)( of [0-9]{4}-[0-9]{2}-[0-9]{2})?\s*\z")]
    private static partial Regex Request();
}
