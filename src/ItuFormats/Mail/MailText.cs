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
        "The text of a mail or a document speaks of an assignment with a figure, or lists figures. Only notices and real tables are read."
    );

    /// <summary>Starts each line of the list in our own mails.</summary>
    public const string Bullet = "• ";

    public const string NoticesName = "message";

    public const string TablesName = "message.html";
    public const int FewestFiguresInRow = 4;

    /// <summary>The list in our letters starts with the id, the station, the frequency and the two coordinates.</summary>
    public const int NamingColumns = 5;

    private static readonly char[] Separators = [' ', '\t', '\r', ',', ';', ':', '|', '(', ')', '>', '"'];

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
        var rows = HtmlTables.Read(page).SelectMany(table => table.Rows);
        return rows.Any(row => row.Figures >= FewestFiguresInRow) ? [page] : [];
    }

    /// <summary>The values by which the list in our letters names an assignment.</summary>
    public static string Naming(Assignment a)
    {
        double?[] degrees = [a.Position?.LatitudeDeg, a.Position?.LongitudeDeg];
        var position = degrees.OfType<double>().Select(angle => Language.English.Spell(Language.Degrees(angle)));
        return $"{a.Id} {a.Site} {a.FrequencyMhz?.Text(6)} {string.Join(' ', position)}";
    }

    /// <summary>The two forms of a mail's text may differ.</summary>
    public static string Whole(string? plain, string html) => $"{plain}\n{OfHtml(html)}".Trim('\n');

    /// <param name="read">The assignments that were read, by their ids.</param>
    public static Finding? Remark(ReceivedMail mail, ILookup<string, Assignment> read)
    {
        var pasted = mail.Files.Select(file => file.FileName).ToHashSet();
        var lines = mail.Text.Split('\n').Where(line => !pasted.Contains(TablesName) || !IsRow(line));
        return pasted.Contains(NoticesName) ? null : Remark(mail.Name, lines, read);
    }

    /// <summary>For a Word letter of ours that came with its request. Someone may have changed it.</summary>
    public static Finding? Remark(InputSource letter, List<Grid> tables, ILookup<string, Assignment> read)
    {
        var rows = tables.Where(table => table.IsListOfLetter).SelectMany(table => table.Rows.Skip(1));
        var list = rows.Select(row => Bullet + string.Join(", ", row.Cells.Take(NamingColumns)));
        return Remark(letter.Name, list.Concat(AnswerFile.LinesOf(WordTables.Prose(letter))), read);
    }

    /// <summary>For the text around a document's table. That of a mail has its own.</summary>
    public static Finding? Remark(Grid table, ICollection<string> ids) =>
        table.File.EndsWith($"/{TablesName}", StringComparison.Ordinal)
            ? null
            : Remark(table.File, $"{table.Caption}\n{table.Afterword}".Split('\n'), ids);

    private static Finding? Remark(string file, IEnumerable<string> lines, ILookup<string, Assignment> read) =>
        Remark(file, lines.Where(line => !OnlyRepeats(line.Trim(), read)), read.Select(same => same.Key).ToHashSet());

    /// <summary>Such as "Please note that ZIL-1 is now 80 m high". Our own letter's lines for an assignment do not count.</summary>
    private static Finding? Remark(string file, IEnumerable<string> lines, ICollection<string> ids)
    {
        bool IsAboutAssignment(List<string> words) =>
            words.Exists(word => !ids.Contains(word) && HasDigit(word))
            && words[0] is not ("Assignment" or "Request")
            && words.Exists(ids.Contains);
        if (lines.FirstOrDefault(one => IsRow(one) || IsAboutAssignment(WordsOf(one))) is not { } line)
        {
            return null;
        }

        var what = IsRow(line) ? "has a table typed into it, with the row" : "says";
        return NotRead.In(file, new($"The text {what} {Words.Quote(line.Trim())}, which was not used.", "Read it before you decide."));
    }

    /// <summary>A line of our own list, with no figure but those that its assignment was read with.</summary>
    private static bool OnlyRepeats(string line, ILookup<string, Assignment> read)
    {
        static string[] FiguresIn(string text) => [.. Words.Split(text).Where(HasDigit)];
        bool IsOf(Assignment a) => FiguresIn(line).SequenceEqual(FiguresIn(Naming(a)));
        return line.StartsWith(Bullet, StringComparison.Ordinal) && read[line[Bullet.Length..].Split(',', ':')[0]].Any(IsOf);
    }

    /// <summary>Mostly figures, with a coordinate among them.</summary>
    private static bool IsRow(string line)
    {
        var words = WordsOf(line);
        var figures = words.Count(HasDigit);
        return figures > FewestFiguresInRow && 2 * figures > words.Count && Coordinate().IsMatch(line);
    }

    private static bool HasDigit(string word) => word.Any(char.IsAsciiDigit);

    private static List<string> WordsOf(string line) =>
        [.. line.Split(Separators, StringSplitOptions.RemoveEmptyEntries).Select(word => word.TrimEnd('.'))];

    [GeneratedRegex(@"(?<![0-9.])[0-9]{1,3}([.,][0-9]{2,}(?![0-9.])|°|[NE][0-9]{4})|[0-9]{6}[NE]")]
    private static partial Regex Coordinate();

    [GeneratedRegex(@"<(br|/p|/div|/tr)\b[^<>]*>", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LineEnd();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
