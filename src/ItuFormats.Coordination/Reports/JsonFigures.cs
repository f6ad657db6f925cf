using System.Text.Json;

namespace ItuFormats.Coordination;

/// <summary>Writes the million rounded figures of a large report, with the digits that the framework takes far longer to find.</summary>
internal static class JsonFigures
{
    private const int MostDecimals = 6;
    private const double Scale = 1e6;

    /// <summary>The framework gives a smaller figure an exponent.</summary>
    private const double Least = 1e-4;

    /// <summary>Below this a figure has at most 15 digits, and then no shorter one stands for the same double.</summary>
    private const double Most = 1e9;

    /// <summary>What is not finite is written as null.</summary>
    public static void WriteFigure(this Utf8JsonWriter json, double figure)
    {
        var scaled = Math.Round(figure * Scale);
        if (!double.IsFinite(figure))
        {
            json.WriteNullValue();
        }
        else if (Math.Abs(figure) is >= Least and < Most && scaled / Scale == figure)
        {
            json.WriteNumberValue(WithoutZeros((long)scaled));
        }
        else
        {
            json.WriteNumberValue(figure);
        }
    }

    private static decimal WithoutZeros(long millionths)
    {
        var (digits, decimals) = (Math.Abs(millionths), (byte)MostDecimals);
        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        return new(unchecked((int)digits), (int)(digits >> 32), 0, isNegative: millionths < 0, decimals);
    }
}
