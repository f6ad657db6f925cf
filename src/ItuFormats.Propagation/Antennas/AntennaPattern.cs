using System.Runtime.CompilerServices;
using static ItuFormats.Propagation.Angles;
using static ItuFormats.Propagation.Trigonometry;

namespace ItuFormats.Propagation;

/// <summary>A range of angles.</summary>
internal readonly record struct AngleRange(double FromDeg, double ToDeg);

/// <summary>An antenna's gain relative to its maximum, in the antenna's own frame, combined from a horizontal and a vertical cut.</summary>
internal abstract class AntennaPattern
{
    /// <summary>False if the left and right of the beam differ.</summary>
    public abstract bool IsSymmetric { get; }

    /// <param name="offBeamDeg">Clockwise from the beam, −180…180°.</param>
    public abstract double GainDb(double offBeamDeg, double elevationDeg);

    /// <summary>At least the gain of every direction in the ranges; <paramref name="offBeam"/> is unsigned.</summary>
    /// <param name="side">1 if the directions are all clockwise of the beam, −1 if all anticlockwise, else 0.</param>
    public abstract double UpperBoundDb(AngleRange offBeam, int side, AngleRange elevation);

    /// <summary>F.1336's way of joining two cuts: the vertical one counts fully on the beam and not at all behind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Combine(double horizontalDb, double verticalDb, double rearDb) =>
        horizontalDb + (double.MaxNative(0, 1 - (horizontalDb / rearDb)) * verticalDb);
}

/// <summary>A pattern tilted mechanically: turned down about the horizontal axis across its beam.</summary>
internal readonly struct MountedAntenna
{
    private readonly AntennaPattern pattern;
    private readonly double sinTilt;
    private readonly double cosTilt;

    public MountedAntenna(AntennaPattern pattern, double mechanicalTiltDeg)
    {
        this.pattern = pattern;
        (sinTilt, cosTilt) = Math.SinCos(mechanicalTiltDeg * Degree);
    }

    public AntennaPattern Pattern => pattern;

    public double SinTilt => sinTilt;

    public double CosTilt => cosTilt;

    /// <summary>A direction that is given along the level beam and upwards, in the antenna's own frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Forward, double Up) Tilted(double ahead, double up) =>
        ((ahead * cosTilt) - (up * sinTilt), (up * cosTilt) + (ahead * sinTilt));

    /// <param name="slope">The tangent of the elevation, negative downwards.</param>
    public double GainDb(double offBeamDeg, double slope)
    {
        if (sinTilt == 0)
        {
            return pattern.GainDb(Signed(offBeamDeg), AtanDeg(slope));
        }

        var (across, ahead) = SinCos(Signed(offBeamDeg));
        var (forward, up) = Tilted(ahead, slope);
        return pattern.GainDb(Atan2Deg(across, forward), AsinDeg(up / Math.Sqrt(1 + (slope * slope))));
    }

    /// <summary>At least the gain of every direction in the fan, by interval arithmetic on the rotation.</summary>
    public double UpperBoundDb(double centreOffBeamDeg, double halfWidthDeg, double lowestSlope, double highestSlope)
    {
        var (least, greatest) = UnsignedRange(centreOffBeamDeg, halfWidthDeg);
        var side = pattern.IsSymmetric || least == 0 || greatest == 180 ? 0 : Math.Sign(Signed(centreOffBeamDeg));
        if (sinTilt == 0)
        {
            return pattern.UpperBoundDb(new(least, greatest), side, new(AtanDeg(lowestSlope), AtanDeg(highestSlope)));
        }

        var (acrossA, mostAhead) = SinCos(least);
        var (acrossB, leastAhead) = SinCos(greatest);
        var leastAcross = double.MinNative(acrossA, acrossB);
        var mostAcross = least <= 90 && greatest >= 90 ? 1 : double.MaxNative(acrossA, acrossB);

        var mostForward = (mostAhead * cosTilt) - double.MinNative(lowestSlope * sinTilt, highestSlope * sinTilt);
        var leastForward = (leastAhead * cosTilt) - double.MaxNative(lowestSlope * sinTilt, highestSlope * sinTilt);
        var offBeam = new AngleRange(
            Math.Abs(Atan2Deg(mostForward > 0 ? leastAcross : mostAcross, mostForward)),
            Math.Abs(Atan2Deg(leastForward > 0 ? mostAcross : leastAcross, leastForward))
        );

        var lowestUp = (lowestSlope * cosTilt) + double.MinNative(mostAhead * sinTilt, leastAhead * sinTilt);
        var highestUp = (highestSlope * cosTilt) + double.MaxNative(mostAhead * sinTilt, leastAhead * sinTilt);
        var flattest = double.MaxNative(0, double.MaxNative(lowestSlope, -highestSlope));
        var steepest = double.MaxNative(-lowestSlope, highestSlope);
        double shortest = Math.Sqrt(1 + (flattest * flattest)),
            longest = Math.Sqrt(1 + (steepest * steepest));
        var elevation = new AngleRange(
            AsinDeg(lowestUp / (lowestUp < 0 ? shortest : longest)),
            AsinDeg(highestUp / (highestUp > 0 ? shortest : longest))
        );
        return pattern.UpperBoundDb(offBeam, side, elevation);
    }
}
