using static ItuFormats.Propagation.Decibels;

namespace ItuFormats.Propagation;

/// <summary>P.1546 §13: the field that scattering in the troposphere leaves behind any obstacle.</summary>
internal readonly struct Troposcatter(double frequencyMhz, double timePercent)
{
    private const double EffectiveEarthRadiusKm = 4.0 / 3 * 6370;

    private readonly double constantTermsDb =
        24.4
        - (5 * Lg(frequencyMhz))
        + (2.5 * Math.Pow(Lg(frequencyMhz) - 3.3, 2))
        + 48.75
        + (10.1 * Math.Pow(Math.Max(0, -Lg(0.02 * timePercent)), 0.7));

    public double Field(double distanceKm, double clearanceSumDeg) =>
        constantTermsDb - (20 * Lg(distanceKm)) - (10 * Math.Max(0, (distanceKm / EffectiveEarthRadiusKm * Angles.Radian) + clearanceSumDeg));
}
