using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>What a mail's own text holds of assignments: pasted notices and tables are read, and other lists are pointed out.</summary>
internal static partial class MailText
{
    public static readonly FindingKind NotRead = new(
        "mail-text-not-read",
        Severity.Warning,
        "The mail's own text speaks of an assignment with a figure, or lists figures. Only attachments, pasted notices and real tables are read."
    );

    public const string NoticesName = "message";

    private const string TablesName = "message.html";
    private const int FewestFiguresInRow = 4;

    public static bool HoldsNotices(InputSource text) => Formats.Of(FileSample.Of(text)) is NoticeFormat;

    public static string OfHtml(string html) => WebUtility.HtmlDecode(Tag().Replace(LineEnd().Replace(html, "\n"), " "));

    /// <summary>The text as a file, if a table in it has a row of figures. A signature is often set as a table too.</summary>
    public static InputSource[] Tables(string? html, string mailName)
    {
        if (html?.Contains("<table", StringComparison.OrdinalIgnoreCase) != true)
        {
            return [];
        }

        var page = InputSource.FromBytes($"{mailName}/{TablesName}", Encoding.UTF8.GetBytes($"<html>{html}"));
        var cells = HtmlTables.Read(page).SelectMany(table => table.Rows).Select(row => row.Cells);
        return cells.Any(row => row.Count(cell => NumberText.Split(cell) is not null) >= FewestFiguresInRow) ? [page] : [];
    }

    /// <summary>Such as "Please note that ZIL-1 is now 80 m high". The lines that our own letter has for an assignment do not count.</summary>
    /// <param name="ids">Of the assignments that were read.</param>
    public static Finding? Remark(ReceivedMail mail, IReadOnlySet<string> ids)
    {
        if (mail.Files.Any(pasted => pasted.FileName == NoticesName))
        {
            return null;
        }

        var hasTables = mail.Files.Any(pasted => pasted.FileName == TablesName);
        foreach (var line in mail.Text.Split('\n'))
        {
            var words = line.Split([' ', '\t', '\r', ',', ';', ':', '|', '(', ')', '>', '"'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.TrimEnd('.'))
                .ToList();
            var figures = words.Count(word => !ids.Contains(word) && word.Any(char.IsAsciiDigit));
            var isRow = figures > FewestFiguresInRow && 2 * figures > words.Count && Coordinate().IsMatch(line);
            var isRemark = figures > 0 && words[0] is not ("Assignment" or "Request") && words.Exists(ids.Contains);
            if (isRow ? !hasTables : isRemark)
            {
                var what = isRow ? "has a table typed into it, with the row" : "says";
                return NotRead.In(mail.Name, new($"The text {what} {Words.Quote(line.Trim())}, which was not used.",
                    "Read the mail before you decide."));
            }
        }

        return null;
    }

    [GeneratedRegex(@"(?<![0-9.])[0-9]{1,3}([.,][0-9]{2,}(?![0-9.])|°|[NE][0-9]{4})|[0-9]{6}[NE]")]
    private static partial Regex Coordinate();

    [GeneratedRegex(@"<(br|/p|/div|/tr)\b[^<>]*>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LineEnd();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
