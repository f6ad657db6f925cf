namespace ItuFormats.Propagation;

/// <summary>The highest gain towards a point, or a bound for a fan, over every direction that a swept beam may take.</summary>
/// <param name="offBeamDeg">From the sweep's first direction.</param>
internal readonly struct Sweep(
    MountedAntenna antenna,
    double sweepDeg,
    double offBeamDeg,
    double halfWidthDeg,
    double lowestSlope,
    double highestSlope
)
{
    /// <summary>Beam directions this far apart lose under 0.01 dB even with a beam 10° wide.</summary>
    private const double StepDeg = 0.5;

    private readonly int steps = (int)Math.Ceiling(sweepDeg / StepDeg);

    public double HighestDb() => HighestDb(0, steps, double.NegativeInfinity);

    /// <summary>Halves the range of directions, the more promising half first, and drops a half whose bound cannot beat the best.</summary>
    private double HighestDb(int first, int last, double bestDb)
    {
        if (first == last)
        {
            return Math.Max(
                bestDb,
                halfWidthDeg == 0 && lowestSlope == highestSlope
                    ? antenna.GainDb(offBeamDeg - (first * sweepDeg / steps), lowestSlope)
                    : BoundDb(first, last)
            );
        }

        var middle = (first + last) / 2;
        (int First, int Last, double BoundDb) low = (first, middle, BoundDb(first, middle)),
            high = (middle + 1, last, BoundDb(middle + 1, last));
        var (better, worse) = low.BoundDb >= high.BoundDb ? (low, high) : (high, low);
        bestDb = better.BoundDb > bestDb ? HighestDb(better.First, better.Last, bestDb) : bestDb;
        return worse.BoundDb > bestDb ? HighestDb(worse.First, worse.Last, bestDb) : bestDb;
    }

    private double BoundDb(int first, int last) =>
        antenna.UpperBoundDb(
            offBeamDeg - (0.5 * (first + last) * sweepDeg / steps),
            halfWidthDeg + (0.5 * (last - first) * sweepDeg / steps),
            lowestSlope,
            highestSlope
        );
}
