using System.Buffers;
using System.Text;

namespace ItuFormats;

/// <summary>Puts rows of CSV together, cell by cell. Users' text cannot become a spreadsheet formula in them.</summary>
internal sealed class CsvRows(IBufferWriter<char> output, string newLine)
{
    /// <summary>Excel splits at ; in many locales, which could set a formula free from the middle of a cell.</summary>
    private static readonly SearchValues<char> Quoted = SearchValues.Create(",;\"\r\n\t");

    private bool isRowBegun;

    public static bool NeedsGuard(ReadOnlySpan<char> text) =>
        text.TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && Numbers.Parse(text) is null;

    public void AddText(ReadOnlySpan<char> text)
    {
        var guard = NeedsGuard(text) ? "'" : "";
        var startsWithBlank = guard.Length == 0 && text is [' ', ..];
        var quote = startsWithBlank || text is [.., ' '] || text.ContainsAny(Quoted) ? "\"" : "";
        BeginCell();
        output.Write(quote);
        output.Write(guard);
        for (int end; (end = text.IndexOf('"') + 1) > 0; text = text[end..])
        {
            output.Write(text[..end]);
            output.Write("\"");
        }

        output.Write(text);
        output.Write(quote);
    }

    /// <summary>With exactly this many decimals.</summary>
    public void AddFixed(double? value, int decimals)
    {
        if (value is { } number && RoundedNumber.Of(number, decimals) is { } digits)
        {
            AddDigits(digits);
        }
        else
        {
            AddText(value?.Fixed(decimals));
        }
    }

    /// <summary>With at most this many decimals.</summary>
    public void AddNumber(double? value, int decimals = 9)
    {
        if (value is { } number && RoundedNumber.Of(number, decimals) is { } digits)
        {
            AddDigits(digits.Shortened());
        }
        else
        {
            AddText(value?.Text(decimals));
        }
    }

    public void EndRow()
    {
        output.Write(newLine);
        isRowBegun = false;
    }

    private void AddDigits(RoundedNumber digits)
    {
        BeginCell();
        Ascii.ToUtf16(digits.WriteTo(stackalloc byte[RoundedNumber.Longest]), output.GetSpan(RoundedNumber.Longest), out var length);
        output.Advance(length);
    }

    private void BeginCell()
    {
        output.Write(isRowBegun ? "," : "");
        isRowBegun = true;
    }
}
