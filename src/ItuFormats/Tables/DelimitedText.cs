using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace ItuFormats;

/// <summary>Reads CSV and its relatives.</summary>
internal static class DelimitedText
{
    private const int SampleLines = 60;

    private static readonly string[] Separators = [";", "\t", "|", ","];

    /// <summary>The file under each separator that it could have, the likeliest first.</summary>
    public static IEnumerable<Grid> Readings(InputSource source, Encoding encoding)
    {
        var lines = source.Lines(encoding).Where(line => line.Length > 0).Take(SampleLines).ToArray();
        int Count(string separator) => lines.Sum(line => line.AsSpan().Count(separator[0]));
        return Separators
            .Where(separator => separator == "," || Count(separator) > 0)
            .OrderByDescending(Count)
            .Select(separator => new Grid(source.Name, Rows(source, encoding, separator[0]))
            {
                Description = $"{encoding.WebName}, separated by {(separator == "\t" ? "tabs" : $"\"{separator}\"")}",
            });
    }

    internal static IEnumerable<GridRow> Rows(InputSource source, Encoding encoding, char separator)
    {
        var line = 1;
        using (var reader = source.OpenText(encoding))
        {
            var plain = new PlainLines(reader, separator);
            for (; plain.Next() is { } cells; line++)
            {
                if (new GridRow(line, cells) is { IsEmpty: false } row)
                {
                    yield return row;
                }
            }

            if (plain.IsAtEnd)
            {
                yield break;
            }
        }

        foreach (var row in ParsedRows(source, encoding, separator, line))
        {
            yield return row;
        }
    }

    /// <summary>With quotes, and with cells of any length.</summary>
    internal static IEnumerable<GridRow> ParsedRows(InputSource source, Encoding encoding, char separator, int firstLine)
    {
        using var reader = source.OpenText(encoding);
        var skipped = firstLine - 1;
        for (var i = 0; i < skipped; i++)
        {
            reader.ReadLine();
        }

        // A quote inside an unquoted cell is ordinary: 56°23'19"N.
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            BadDataFound = null,
            CacheFields = true,
            IgnoreBlankLines = false,
            MaxFieldSize = Limits.LineBytes,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(reader, configuration);
        for (var line = firstLine; Advance(parser, source.Name, line) is { } cells; line = skipped + parser.RawRow + 1)
        {
            var lastLine = skipped + parser.RawRow;
            if (cells.Length > Limits.Columns)
            {
                throw Limits.Passed(source.Name, "columns", Limits.Columns, line);
            }

            var row = new GridRow(
                line,
                cells,
                lastLine > line && SwallowsRows(cells, separator)
                    ? new Statement($"A quote opens here and is not closed, so lines {line} to {lastLine} ran together.",
                        "Close or remove it.")
                    : (Statement?)null
            );
            if (!row.IsEmpty)
            {
                yield return row;
            }
        }
    }

    /// <summary>A cell may hold a line break, but hardly one with a row's worth of separators around it.</summary>
    private static bool SwallowsRows(string[] cells, char separator) =>
        Array.Exists(cells, cell => cell.AsSpan().ContainsAny('\n', '\r') && cell.AsSpan().Count(separator) >= Math.Max(5, cells.Length - 1));

    private static string[]? Advance(CsvParser parser, string file, int line)
    {
        try
        {
            return parser.Read() ? parser.Record : null;
        }
        catch (MaxFieldSizeException)
        {
            throw new UnreadableFileException(
                UnreadableFileException.OverLimit,
                file,
                new($"A cell that starts here runs on for over {Numbers.Grouped(Limits.LineBytes)} characters.",
                    "Look for a quote that is not closed."),
                line
            );
        }
    }
}
