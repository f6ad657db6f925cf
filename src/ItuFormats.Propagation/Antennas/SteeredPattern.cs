namespace ItuFormats.Propagation;

/// <summary>A beam that is steered up and down. Towards each point it counts at its worst elevation within the range.</summary>
internal sealed class SteeredPattern(AntennaPattern beam, double rangeDeg) : AntennaPattern
{
    public override bool IsSymmetric => beam.IsSymmetric;

    /// <summary>For one azimuth, the beam's bound is its highest gain over the elevations.</summary>
    public override double GainDb(double offBeamDeg, double elevationDeg)
    {
        var unsignedDeg = Math.Abs(offBeamDeg);
        return UpperBoundDb(new(unsignedDeg, unsignedDeg), Math.Sign(offBeamDeg), new(elevationDeg, elevationDeg));
    }

    public override double UpperBoundDb(AngleRange offBeam, int side, AngleRange elevation)
    {
        var lowestDeg = Math.Max(-90, elevation.FromDeg - (rangeDeg / 2));
        var highestDeg = Math.Min(90, elevation.ToDeg + (rangeDeg / 2));
        return Math.Min(0, beam.UpperBoundDb(offBeam, side, new(lowestDeg, highestDeg)));
    }
}
