using static ItuFormats.Propagation.Decibels;

namespace ItuFormats.Propagation;

/// <summary>The formulas of P.1546, Annex 5, that only paths with sea need.</summary>
internal static class SeaFormulas
{
    /// <summary>The Recommendation covers no lower receiver beside the sea. A lower one is taken as this high, which overstates its field.</summary>
    public const double LowestReceiverM = 3;

    /// <summary>§2: how far the field over sea may exceed that in free space.</summary>
    public static double EnhancementDb(double distanceKm, double timePercent) => 2.38 * (1 - Math.Exp(-distanceKm / 8.94)) * Lg(50 / timePercent);

    /// <summary>§18: the length of a path that just has 0.6 of the first Fresnel zone clear.</summary>
    public static double ClearanceKm(double frequencyMhz, double h1M, double h2M)
    {
        h1M = Math.Max(0, h1M);
        var fresnelKm = 0.0000389 * frequencyMhz * h1M * h2M;
        var horizonKm = 4.1 * (Math.Sqrt(h1M) + Math.Sqrt(h2M));
        return Math.Max(0.001, fresnelKm * horizonKm / (fresnelKm + horizonKm));
    }

    /// <summary>§8: the weight of the sea's field in a mixed path, before it is lessened for a large excess.</summary>
    public static double BasicWeight(double seaFraction) => 1 - Math.Pow(1 - seaFraction, 2.0 / 3);

    /// <summary>§8: what the sea adds to the field over land.</summary>
    /// <param name="excessDb">The field of a path wholly over sea, less that of one wholly over land.</param>
    public static double MixedDb(double basicWeight, double excessDb) => Math.Pow(basicWeight, Math.Max(1, 1 + (excessDb / 40))) * excessDb;

    /// <summary>The excess at which <see cref="MixedDb"/> peaks: a larger one loses more weight than it brings.</summary>
    public static double MostEffectiveExcessDb(double basicWeight) => 40 / Math.Abs(Math.Log(basicWeight));

    /// <summary>§9, for a receiver beside the sea: a low one loses nothing while its Fresnel zone is clear.</summary>
    public static double ReceiverDb(double frequencyMhz, double distanceKm, double h1M, double receiverHeightM)
    {
        var h2M = Math.Max(LowestReceiverM, receiverHeightM);
        var fullDb = (3.2 + (6.2 * Lg(frequencyMhz))) * Lg(h2M / 10);
        var clearTo10MKm = ClearanceKm(frequencyMhz, h1M, 10);
        if (h2M >= 10 || distanceKm >= clearTo10MKm)
        {
            return fullDb;
        }

        var clearKm = ClearanceKm(frequencyMhz, h1M, h2M);
        return distanceKm <= clearKm ? 0 : fullDb * Lg(distanceKm / clearKm) / Lg(clearTo10MKm / clearKm);
    }
}
