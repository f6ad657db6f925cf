using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ItuFormats.Propagation.LaneMath;

namespace ItuFormats.Propagation;

/// <summary>The two cuts of a <see cref="SectorPattern"/>, for eight directions at a time. Its fields are that pattern's own.</summary>
internal sealed class SectorShape
{
    /// <summary>A direction this near to the main lobe's edge counts as beyond it, so that no rounding hides the step there.</summary>
    private const float StepSine = 2e-6f;

    public required float PerBeamwidth { get; init; }

    public required float HorizontalOffsetDb { get; init; }

    public required float TiltDeg { get; init; }

    public required float AboveBeamScale { get; init; }

    public required float BelowBeamScale { get; init; }

    public required float MainLobeEdge { get; init; }

    /// <summary>The sines of the elevations of the beam's axis, and of the main lobe's two edges.</summary>
    public required float AxisSine { get; init; }

    public required float LowerEdgeSine { get; init; }

    public required float UpperEdgeSine { get; init; }

    public required float FirstSideLobeDb { get; init; }

    public required float KneeDb { get; init; }

    public required float FarLobeDbPerDecade { get; init; }

    public required float FloorDb { get; init; }

    public required float RearDb { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes HorizontalDb(Lanes offBeamDeg)
    {
        var x = offBeamDeg * PerBeamwidth;
        var outsideDb = -HorizontalOffsetDb - (TenTo(Lg(x) * (float)(2 - SectorPattern.Kh)) * 12);
        return Most(Where(IsBelow(x, 0.5f), x * x * -12, outsideDb), All(FloorDb));
    }

    /// <summary>The highest gain within these elevations, which are given by their sines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes VerticalBoundDb(LaneRange sines)
    {
        var nearest = Clamp(Least(Most(All(AxisSine), sines.Lowest), sines.Highest), -1, 1);
        var offAxisDeg = AsinDeg(nearest) + TiltDeg;
        var x = Most(offAxisDeg * AboveBeamScale, offAxisDeg * -BelowBeamScale);

        // The first side lobe starts a little above the end of the main lobe.
        var leaveMainLobe = IsBelow(sines.Lowest, LowerEdgeSine + StepSine) | ~IsBelow(sines.Highest, UpperEdgeSine - StepSine);
        var mainLobeDb = Where(leaveMainLobe, Most(x * x * -12, All(FirstSideLobeDb)), x * x * -12);

        var isBeforeKnee = IsBelow(x, 4);
        var lg = Lg(Where(isBeforeKnee, (All(1) / ((x * Vector256.Sqrt(x)) + Tiny)) + (float)SectorPattern.Kv, x * 0.25f));
        var sideLobeDb = Where(isBeforeKnee, (lg * 10) - 12, KneeDb - (lg * FarLobeDbPerDecade));
        return Where(IsBelow(x, MainLobeEdge), mainLobeDb, sideLobeDb);
    }

    /// <summary>Where the vertical cut is below the rear level, turning away from the beam raises the gain, up to that level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes CombinedBoundDb(Lanes horizontalDb, Lanes verticalDb) =>
        horizontalDb + (Most(1 - (horizontalDb * (1 / RearDb)), Lanes.Zero) * Most(verticalDb, All(RearDb)));
}
