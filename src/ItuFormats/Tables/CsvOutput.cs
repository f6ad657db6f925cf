using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace ItuFormats;

/// <summary>Writes CSV in which users' text cannot become a spreadsheet formula.</summary>
internal static class CsvOutput
{
    private static readonly SearchValues<char> Quoted = SearchValues.Create(",;\"\r\n\t");

    /// <summary>With the byte-order mark, without which Excel misreads Latvian and Russian names.</summary>
    public static void Write(Stream stream, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(true), leaveOpen: true);
        Write(writer, header, rows, "\r\n");
    }

    public static void Write(TextWriter writer, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows, string newLine = "\n")
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = newLine,

            // Excel splits at ; in many locales, which could set a formula free from the middle of a cell.
            ShouldQuote = cell => cell.Field.AsSpan().ContainsAny(Quoted) || cell.Field is [' ', ..] or [.., ' '],
        };
        using var csv = new CsvWriter(writer, configuration, leaveOpen: true);
        foreach (var row in rows.Prepend(header))
        {
            foreach (var value in row)
            {
                csv.WriteField(value is string text && NeedsGuard(text) ? "'" + text : Text(value));
            }

            csv.NextRecord();
        }
    }

    /// <summary>Takes off the apostrophe that <see cref="Write(TextWriter, IEnumerable{string}, IEnumerable{IEnumerable{object}}, string)"/> puts on.</summary>
    public static string Unguard(string cell) => cell is ['\'', ..] && NeedsGuard(cell) ? cell[1..] : cell;

    public static string Text(object? value) =>
        value switch
        {
            double number => number.Text(),
            DateOnly date => date.Text(),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static bool NeedsGuard(string text) =>
        text.AsSpan().TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && Numbers.Parse(text) is null;
}
