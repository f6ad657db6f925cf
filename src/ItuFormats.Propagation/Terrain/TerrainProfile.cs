namespace ItuFormats.Propagation;

/// <summary>What P.1546 takes from the ground along a path (§§3, 4.3 and 11).</summary>
internal static class TerrainProfile
{
    public const double TransmitterRangeKm = 15;
    public const double ReceiverRangeKm = 16;

    /// <summary>Keeps a point that lies on the edge of a range inside it, whatever the rounding.</summary>
    private const double SlackKm = 1e-9;

    /// <summary>Points farther than 15 km from the transmitter and 16 km from the receiver may be left out.</summary>
    public static PathGeometry Summarise(ReadOnlySpan<double> distancesKm, ReadOnlySpan<double> groundM, double heightM, double receiverHeightM)
    {
        var lengthKm = distancesKm[^1];
        double transmitterM = groundM[0] + heightM,
            receiverM = groundM[^1] + receiverHeightM;
        double txSlope = double.MinValue,
            rxSlope = double.MinValue;
        for (var i = 1; i < distancesKm.Length && distancesKm[i] <= TransmitterRangeKm + SlackKm; i++)
        {
            txSlope = double.MaxNative(txSlope, (groundM[i] - transmitterM) / distancesKm[i]);
        }

        for (var i = distancesKm.Length - 2; i >= 0 && lengthKm - distancesKm[i] <= ReceiverRangeKm + SlackKm; i--)
        {
            rxSlope = double.MaxNative(rxSlope, (groundM[i] - receiverM) / (lengthKm - distancesKm[i]));
        }

        var h1M = Math.Min(PathGeometry.HighestH1M, transmitterM - MeanGroundM(distancesKm, groundM));
        return new(lengthKm, h1M, transmitterM - receiverM, SlopeDeg(txSlope), SlopeDeg(rxSlope));
    }

    public static double SlopeDeg(double metresPerKm) => Trigonometry.AtanDeg(metresPerKm / 1000);

    private static double MeanGroundM(ReadOnlySpan<double> distancesKm, ReadOnlySpan<double> groundM)
    {
        var toKm = Math.Min(TransmitterRangeKm, distancesKm[^1]);
        var first = 0;
        while (distancesKm[first] < (0.2 * toKm) - SlackKm)
        {
            first++;
        }

        double area = 0;
        var last = first;
        for (; last + 1 < distancesKm.Length && distancesKm[last + 1] <= toKm + SlackKm; last++)
        {
            area += (groundM[last] + groundM[last + 1]) * (distancesKm[last + 1] - distancesKm[last]);
        }

        return last == first ? groundM[first] : area / (2 * (distancesKm[last] - distancesKm[first]));
    }
}
