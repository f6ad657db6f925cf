using System.Text.Json;

namespace ItuFormats.Coordination;

/// <summary>Writes the million rounded figures of a large report, with the digits that the framework takes far longer to find.</summary>
internal static class JsonFigures
{
    private const int MostDecimals = 6;

    /// <summary>The framework gives a smaller figure an exponent.</summary>
    private const double Least = 1e-4;

    /// <summary>What is not finite is written as null.</summary>
    public static void WriteFigure(this Utf8JsonWriter json, double figure)
    {
        var isRounded = Math.Abs(figure) >= Least && figure == figure.Rounded(MostDecimals);
        if (isRounded || !double.IsFinite(figure))
        {
            json.WriteRoundedValue(figure, MostDecimals);
        }
        else
        {
            json.WriteNumberValue(figure);
        }
    }
}
