using System.Globalization;

namespace ItuFormats.Propagation;

/// <summary>What the formats of pattern files have in common.</summary>
internal static class PatternText
{
    public const double DipoleGainDb = 2.15;

    /// <summary>A cut is relative to the maximum; a larger least attenuation means that it holds something else.</summary>
    public const double HighestPeakLossDb = 3;

    public static double? Number(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;
}
