using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ItuFormats.Propagation.LaneMath;

namespace ItuFormats.Propagation;

/// <summary>A <see cref="SectorPattern"/> on its mast, for eight parts of a line at a time.</summary>
internal readonly struct LaneSector(SectorShape shape, float sinTilt, float cosTilt, float dropKm)
{
    /// <summary>At least the gain towards every point of each part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes UpperBoundDb(in LaneFans fans)
    {
        // How far a part's directions may lie beyond its chord's, in radians. The tangent stands in for its angle, which it exceeds.
        var toChordKm = Most((fans.ToChordKm * cosTilt) - Math.Abs(dropKm * sinTilt), Lanes.Zero);
        var beyond = fans.RadiusKm / Vector256.Sqrt(Most((toChordKm * toChordKm) - (fans.RadiusKm * fans.RadiusKm), All(Tiny * Tiny)));
        var horizontalDb = shape.HorizontalDb(LeastOffBeamDeg(fans, beyond));
        var verticalDb = shape.VerticalBoundDb(ElevationSines(fans, beyond));
        return shape.CombinedBoundDb(horizontalDb, verticalDb);
    }

    /// <summary>A mask of the chords that pass from one side of the beam's axis to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes CrossAxis(in LaneFans fans) => IsBelow(fans.Starts.Across * fans.Ends.Across, 0);

    /// <summary>For such chords: negative where they pass behind the antenna.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes SideOfCrossing(in LaneFans fans, Lanes startAhead, Lanes endAhead) =>
        (startAhead * Vector256.Abs(fans.Ends.Across)) + (endAhead * Vector256.Abs(fans.Starts.Across));

    /// <summary>The tilt keeps a chord straight, so it comes nearest to the beam at an end, unless it crosses the beam.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes LeastOffBeamDeg(in LaneFans fans, Lanes beyond)
    {
        var startForward = (fans.Starts.Ahead * cosTilt) + (dropKm * sinTilt);
        var endForward = (fans.Ends.Ahead * cosTilt) + (dropKm * sinTilt);
        var nearerEnd = Most(Rise(startForward, fans.Starts.Across), Rise(endForward, fans.Ends.Across));
        var crossBeam = CrossAxis(fans) & ~IsBelow(SideOfCrossing(fans, startForward, endForward), 0);
        var offBeamDeg = Where(crossBeam, Lanes.Zero, 90 - RiseDeg(nearerEnd));
        return Most(offBeamDeg - (beyond * (float)Angles.Radian), Lanes.Zero);
    }

    /// <summary>In the antenna's own frame, by interval arithmetic on its tilt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LaneRange ElevationSines(in LaneFans fans, Lanes beyond)
    {
        var perNearSlant = All(1) / Vector256.Sqrt((fans.NearestKm * fans.NearestKm) + ((dropKm * dropKm) + Tiny));
        var perFarSlant = All(1) / Vector256.Sqrt((fans.FarthestKm * fans.FarthestKm) + ((dropKm * dropKm) + Tiny));
        var byDrop = new LaneRange(perFarSlant, perNearSlant).Times(-dropKm * cosTilt);
        if (sinTilt == 0)
        {
            return byDrop;
        }

        var levelShare = new LaneRange(fans.NearestKm * perNearSlant, fans.FarthestKm * perFarSlant);
        var byTilt = OffBeamCosines(fans, beyond).Times(sinTilt).TimesPositive(levelShare);
        return new(byDrop.Lowest + byTilt.Lowest, byDrop.Highest + byTilt.Highest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneRange OffBeamCosines(in LaneFans fans, Lanes beyond)
    {
        var atStart = fans.Starts.Ahead / Vector256.Sqrt(fans.Starts.Distance2 + Tiny);
        var atEnd = fans.Ends.Ahead / Vector256.Sqrt(fans.Ends.Distance2 + Tiny);
        var isBehind = IsBelow(SideOfCrossing(fans, fans.Starts.Ahead, fans.Ends.Ahead), 0);
        var lowest = Where(CrossAxis(fans) & isBehind, All(-1), Least(atStart, atEnd) - beyond);
        var highest = Where(CrossAxis(fans) & ~isBehind, All(1), Most(atStart, atEnd) + beyond);
        return new(Most(lowest, All(-1)), Least(highest, All(1)));
    }
}

internal readonly record struct LaneRange(Lanes Lowest, Lanes Highest)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneRange Times(float factor) => new(Least(Lowest * factor, Highest * factor), Most(Lowest * factor, Highest * factor));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneRange TimesPositive(LaneRange factor) =>
        new(Least(Lowest * factor.Lowest, Lowest * factor.Highest), Most(Highest * factor.Lowest, Highest * factor.Highest));
}
