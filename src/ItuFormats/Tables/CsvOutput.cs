using System.Buffers;
using System.Globalization;
using System.Text;

namespace ItuFormats;

/// <summary>Writes CSV in which users' text cannot become a spreadsheet formula.</summary>
internal static class CsvOutput
{
    /// <summary>With the byte-order mark, without which Excel misreads Latvian and Russian names.</summary>
    public static void Write(Stream stream, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(true), leaveOpen: true);
        Write(writer, header, rows, "\r\n");
    }

    public static void Write(TextWriter writer, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows, string newLine = "\n")
    {
        var text = new ArrayBufferWriter<char>();
        var csv = new CsvRows(text, newLine);
        foreach (var row in rows.Prepend(header))
        {
            foreach (var value in row)
            {
                csv.AddText(Text(value));
            }

            csv.EndRow();
            writer.Write(text.WrittenSpan);
            text.ResetWrittenCount();
        }
    }

    /// <summary>Takes off the apostrophe that <see cref="Write(TextWriter, IEnumerable{string}, IEnumerable{IEnumerable{object}}, string)"/> puts on.</summary>
    public static string Unguard(string cell) => cell is ['\'', ..] && CsvRows.NeedsGuard(cell) ? cell[1..] : cell;

    public static string Text(object? value) =>
        value switch
        {
            null => "",
            string text => text,
            double number => number.Text(),
            DateOnly date => date.Text(),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
}
