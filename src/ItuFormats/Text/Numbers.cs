using System.Buffers;
using System.Globalization;
using System.Text;

namespace ItuFormats;

/// <summary>Numbers and dates to and from text, the same in every locale.</summary>
internal static class Numbers
{
    private const int MostExactDigits = 15;
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>A half goes away from zero, and the result is never −0.</summary>
    public static double Rounded(this double value, int decimals) => Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;

    /// <summary>Drops the noise of binary arithmetic, and the sign of zero, so that 34.15 − 2.15 equals 32.</summary>
    public static double Tidy(double value) => Math.Round(value, 9) + 0.0;

    /// <summary>With at most this many decimals.</summary>
    public static string Text(this double value, int decimals = 9) =>
        RoundedNumber.Of(value, decimals)?.Shortened().ToString()
            ?? value.Rounded(decimals).ToString("0.#########", CultureInfo.InvariantCulture);

    /// <summary>With exactly this many decimals.</summary>
    public static string Fixed(this double value, int decimals) =>
        RoundedNumber.Of(value, decimals)?.ToString() ?? value.Rounded(decimals).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    public static string Text(this int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Text(this DateOnly date) => date.ToString("O", CultureInfo.InvariantCulture);

    public static string Grouped(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Grouped(count)} {noun}{(count == 1 ? "" : "s")}";

    public static DateOnly? ParseIsoDate(string text) =>
        DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    /// <summary>A finite number with a decimal point or a decimal comma, and no grouping.</summary>
    public static double? Parse(ReadOnlySpan<char> text) => ParseShort(text) ?? ParseAny(text);

    /// <summary>Null unless it is a few ASCII digits, with or without a minus sign and a decimal mark.</summary>
    public static double? ParsePlain(ReadOnlySpan<byte> ascii)
    {
        var isNegative = ascii is [(byte)'-', ..];
        Span<char> text = stackalloc char[MostExactDigits];
        var fits = Ascii.ToUtf16(isNegative ? ascii[1..] : ascii, text, out var length) == OperationStatus.Done;
        var size = fits ? ParseShort(text[..length]) : null;
        return isNegative ? -size : size;
    }

    /// <summary>Most cells are a few digits. Those and a power of ten are exact as doubles, so their quotient is rounded as the full parser would.</summary>
    private static double? ParseShort(ReadOnlySpan<char> text)
    {
        if (text.Length > MostExactDigits || text is not [>= '0' and <= '9', ..])
        {
            return null;
        }

        long digits = 0;
        long divisor = 0;
        foreach (var sign in text)
        {
            if (char.IsAsciiDigit(sign))
            {
                digits = (10 * digits) + (sign - '0');
                divisor *= 10;
            }
            else if (sign is '.' or ',' && divisor == 0)
            {
                divisor = 1;
            }
            else
            {
                return null;
            }
        }

        return (double)digits / Math.Max(1, divisor);
    }

    private static double? ParseAny(ReadOnlySpan<char> text)
    {
        if (text.Length > 64)
        {
            return null;
        }

        Span<char> plain = stackalloc char[text.Length];
        text.Replace(plain, ',', '.');
        plain.Replace('−', '-');
        return double.TryParse(plain, Plain, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;
    }

    /// <summary>Null only if both are.</summary>
    public static double? Least(double? one, double? other) => one is null || other < one ? other : one;
}
