namespace ItuFormats.Propagation;

/// <summary>A maker's two cuts. Vertical angles grow downwards from the forward horizon, and the electrical tilt is part of the cut.</summary>
internal sealed class MeasuredPattern : AntennaPattern
{
    /// <summary>A cut that falls less than this at the back belongs to an omnidirectional antenna, whose vertical cut holds all round.</summary>
    private const double LeastFrontToBackDb = 3;

    private readonly PatternCut horizontal;
    private readonly PatternCut vertical;
    private readonly double rearDb;

    public MeasuredPattern(string name, PatternCut horizontal, PatternCut vertical)
    {
        Name = name;
        this.horizontal = horizontal;
        this.vertical = vertical;
        rearDb = horizontal.GainDb(180) > -LeastFrontToBackDb ? double.NegativeInfinity : horizontal.GainDb(180);

        var peakDeg = Enumerable.Range(-180, 360).OrderBy(Math.Abs).MaxBy(angleDeg => horizontal.GainDb(angleDeg));
        PeakOffAxisDeg = horizontal.GainDb(peakDeg) - horizontal.GainDb(0) > LeastFrontToBackDb ? peakDeg : 0;
    }

    public string Name { get; }

    public double? GainDbi { get; init; }

    public double? ElectricalTiltDeg { get; init; }

    public double? FrequencyMhz { get; init; }

    /// <summary>Clockwise; 0 while the axis is within the half-power beam.</summary>
    public double PeakOffAxisDeg { get; }

    public override bool IsSymmetric => false;

    /// <summary>How far below the horizon the vertical cut peaks.</summary>
    public double PeakDowntiltDeg => Enumerable.Range(-90, 181).OrderBy(Math.Abs).MaxBy(angleDeg => vertical.GainDb(angleDeg));

    /// <summary>The horizontal half-power beamwidth, to a degree.</summary>
    public double BeamwidthDeg => Math.Max(1, Enumerable.Range(0, 360).Count(angleDeg => horizontal.GainDb(angleDeg + 0.5) >= -3));

    /// <summary>The back half of the vertical cut gives a lobe straight behind, which is taken to be as wide as the beam.</summary>
    public override double GainDb(double offBeamDeg, double elevationDeg)
    {
        var frontDb = Combine(horizontal.GainDb(offBeamDeg), vertical.GainDb(-elevationDeg), rearDb);
        var backDb = vertical.GainDb(180 + elevationDeg) + horizontal.GainDb(180 - offBeamDeg) - horizontal.GainDb(PeakOffAxisDeg);
        return Math.Max(frontDb, Math.Min(0, backDb));
    }

    public override double UpperBoundDb(AngleRange offBeam, int side, AngleRange elevation)
    {
        var verticalDb = vertical.Extremes(-elevation.ToDeg, -elevation.FromDeg).Highest;
        var behindDb = vertical.Extremes(180 + elevation.FromDeg, 180 + elevation.ToDeg).Highest - horizontal.GainDb(PeakOffAxisDeg);
        return Math.Max(
            side >= 0 ? Bound(offBeam.FromDeg, offBeam.ToDeg) : double.MinValue,
            side <= 0 ? Bound(-offBeam.ToDeg, -offBeam.FromDeg) : double.MinValue
        );

        // The combination is linear in the horizontal gain on either side of the rear level, so it peaks at an end or there.
        double Bound(double fromDeg, double toDeg)
        {
            var (lowest, highest) = horizontal.Extremes(fromDeg, toDeg);
            var frontDb = Math.Max(Combine(highest, verticalDb, rearDb), Combine(Math.Clamp(rearDb, lowest, highest), verticalDb, rearDb));
            return Math.Max(frontDb, behindDb + horizontal.Extremes(180 - toDeg, 180 - fromDeg).Highest);
        }
    }
}

/// <summary>Relative gain round a full circle, linear in dB between samples at rising angles within 0…360°.</summary>
internal sealed class PatternCut
{
    private readonly double[] anglesDeg;
    private readonly double[] gainsDb;

    public PatternCut(IReadOnlyList<(double AngleDeg, double GainDb)> samples)
    {
        // Repeated over three turns, so that no look-up needs to wrap.
        double[] turnsDeg = [-720, -360, 0, 360, 720];
        anglesDeg = [.. turnsDeg.SelectMany(turn => samples.Select(sample => sample.AngleDeg + turn))];
        gainsDb = [.. turnsDeg.SelectMany(_ => samples.Select(sample => sample.GainDb))];
    }

    public double GainDb(double angleDeg) => Interpolate(IndexAbove(angleDeg), angleDeg);

    public (double Lowest, double Highest) Extremes(double fromDeg, double toDeg)
    {
        var index = IndexAbove(fromDeg);
        double lowest = Interpolate(index, fromDeg),
            highest = lowest;
        for (; anglesDeg[index] < toDeg; index++)
        {
            (lowest, highest) = (double.MinNative(lowest, gainsDb[index]), double.MaxNative(highest, gainsDb[index]));
        }

        var end = Interpolate(index, toDeg);
        return (Math.Min(lowest, end), Math.Max(highest, end));
    }

    private int IndexAbove(double angleDeg)
    {
        var index = anglesDeg.AsSpan().BinarySearch(angleDeg);
        return index >= 0 ? index + 1 : ~index;
    }

    private double Interpolate(int above, double angleDeg) =>
        double.Lerp(gainsDb[above - 1], gainsDb[above], (angleDeg - anglesDeg[above - 1]) / (anglesDeg[above] - anglesDeg[above - 1]));
}
