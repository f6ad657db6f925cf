using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static ItuFormats.Propagation.LaneMath;

namespace ItuFormats.Propagation;

/// <summary>A point of a line, and a field that no point of the line exceeds.</summary>
internal readonly record struct Sifted(EarthVector Point, double CeilingDb);

/// <summary>
/// A quick first search over land without terrain. It cuts the part with the highest bound in eight, and bounds those together,
/// until no part can beat the best point. It only proposes: <see cref="LineSearch"/> works out the field at its point, and searches
/// itself unless the ceiling is near enough to that. Each thread needs its own.
/// </summary>
internal sealed class LineSieve
{
    /// <summary>The most that a field in floats lies below the true one.</summary>
    public const float RoundingDb = 0.002f;

    private const float ToleranceDb = (float)LineSearch.ToleranceDb - (2 * RoundingDb);

    /// <summary>A line takes 5 to 15 as a rule. In a rare corner of a pattern no bound gets tight, and the sieve gives up.</summary>
    private const int MostCuts = 1000;

    private readonly List<LaneEmitter> emitters = [];
    private readonly List<OpenStretch> open = [];
    private float best;
    private EarthVector bestPoint;

    /// <summary>Vector code is compiled on first use, which takes as long as thousands of searches. This does it early.</summary>
    public static void Prepare(SurfaceLine line)
    {
        var mast = new Mast(line.Vertices[0].ToPoint(), 30, 30);
        var antenna = new MountedAntenna(new SectorPattern(SectorPattern.DefaultBeamwidthDeg, 7, 0), 0);
        new LineSearch(null).Maximum([new Emitter(mast, new FreeSpace(new(3)), 30) { Antenna = antenna }], line);
    }

    /// <summary>Null unless every emitter of the calculator has a vector form.</summary>
    public Sifted? Sift(FieldCalculator calculator, SurfaceLine line)
    {
        if (!calculator.TryGetLanes(emitters))
        {
            return null;
        }

        open.Clear();
        (best, bestPoint) = (float.NegativeInfinity, default);
        var ceilingDb = Search(line.Fork);
        return float.IsFinite(best) ? new(bestPoint, ceilingDb + RoundingDb) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes PowerSum(Lanes firstDb, Lanes secondDb) =>
        Most(firstDb, secondDb) + (Lg(TenTo(Vector256.Abs(firstDb - secondDb) * -0.1f) + 1) * 10);

    /// <summary>Returns the highest bound that is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Search(LineFork whole)
    {
        NewStretch().Open(whole, UpperBounds(whole.Eighths));
        while (true)
        {
            ref var stretch = ref HighestStretch();
            if (stretch.HighestDb <= best + ToleranceDb || open.Count > MostCuts)
            {
                return stretch.HighestDb;
            }

            if (stretch.AwaitsSample)
            {
                Sample(ref stretch);
            }
            else
            {
                CutHighestPart(ref stretch);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CutHighestPart(ref OpenStretch stretch)
    {
        var lane = stretch.TakeHighest();
        if (stretch.ForkOf(lane) is { } fork)
        {
            NewStretch().Open(fork, UpperBounds(fork.Eighths));
            return;
        }

        var (start, end) = (stretch.Cut(lane), stretch.Cut(lane + 1));
        NewStretch().Open(start, end, UpperBounds(Eighths.OfStraight(start, end)));
    }

    /// <summary>Takes the highest field at the starts of its parts, if that is the best so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sample(ref OpenStretch stretch)
    {
        // The bound of a single point is its field, but for rare corners of a pattern.
        var parts = stretch.Parts;
        var (lane, field) = Highest(UpperBounds(new(parts.Origin, parts.Starts, parts.Starts, Lanes.Zero)) + stretch.GapsDb);
        if (field > best)
        {
            (best, bestPoint) = (field, stretch.Cut(lane));
        }

        stretch.AwaitsSample = false;
    }

    /// <summary>A stretch is large, so it is filled in where it stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref OpenStretch NewStretch()
    {
        CollectionsMarshal.SetCount(open, open.Count + 1);
        return ref CollectionsMarshal.AsSpan(open)[^1];
    }

    /// <summary>Of several that are as high, the one that was opened last. So a level stretch is followed down to a sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref OpenStretch HighestStretch()
    {
        var all = CollectionsMarshal.AsSpan(open);
        var (highest, highestDb) = (0, all[0].HighestDb);
        for (var i = 1; i < all.Length; i++)
        {
            var isHighest = all[i].HighestDb >= highestDb;
            highestDb = float.MaxNative(highestDb, all[i].HighestDb);
            highest = isHighest ? i : highest;
        }

        return ref all[highest];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes UpperBounds(in Eighths parts)
    {
        var group = CollectionsMarshal.AsSpan(emitters);
        var bounds = group[0].UpperBounds(parts);
        foreach (ref readonly var emitter in group[1..])
        {
            bounds = PowerSum(bounds, emitter.UpperBounds(parts));
        }

        return bounds;
    }
}
