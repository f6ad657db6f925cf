using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static ItuFormats.Propagation.LaneMath;

namespace ItuFormats.Propagation;

/// <summary>A point of a line, and a field that no point of the line exceeds.</summary>
internal readonly record struct Sifted(EarthVector Point, double CeilingDb);

/// <summary>
/// A quick first search over land without terrain. It cuts a stretch in eight, bounds the parts together, and goes into each that may
/// beat the best point, the highest first. It only proposes: <see cref="LineSearch"/> works out the field at its point, and searches
/// itself unless the ceiling is near enough to that. Each thread needs its own.
/// </summary>
internal sealed class LineSieve
{
    /// <summary>The most that a field in floats lies below the true one.</summary>
    public const float RoundingDb = 0.002f;

    private const float ToleranceDb = (float)LineSearch.ToleranceDb - (2 * RoundingDb);

    /// <summary>A line takes 10 to 20 as a rule. In a rare corner of a pattern no bound gets tight, and the sieve gives up.</summary>
    private const int MostCuts = 1000;

    /// <summary>On a longer stretch, no sample comes near enough to the best point to pay.</summary>
    private const int MostSampledSegments = 16;

    private readonly List<LaneEmitter> emitters = [];
    private float best;
    private EarthVector bestPoint;
    private float ceiling;
    private int cutsLeft;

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

        (best, bestPoint, ceiling, cutsLeft) = (float.NegativeInfinity, default, float.NegativeInfinity, MostCuts);
        Search(line.Fork);
        return float.IsFinite(best) ? new(bestPoint, ceiling + RoundingDb) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes PowerSum(Lanes firstDb, Lanes secondDb) =>
        Most(firstDb, secondDb) + (Lg(TenTo(Vector256.Abs(firstDb - secondDb) * -0.1f) + 1) * 10);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static EarthVector Cut(in EarthVector start, in EarthVector end, int lane) => start + ((end - start) * (lane * (1.0 / Count)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(LineFork fork)
    {
        var bounds = UpperBounds(fork.Eighths) + fork.GapsDb;
        if (fork.SegmentCount <= MostSampledSegments && MayBeatBest(bounds) && BetterStart(fork.Eighths, fork.GapsDb) is { } better)
        {
            bestPoint = fork.Cut(better);
        }

        while (TakeHighest(ref bounds) is { } lane)
        {
            if (fork.ForkOf(lane) is { } part)
            {
                Search(part);
            }
            else
            {
                SearchStraight(fork.Cut(lane), fork.Cut(lane + 1));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SearchStraight(in EarthVector start, in EarthVector end)
    {
        var parts = Eighths.OfStraight(start, end);
        var bounds = UpperBounds(parts);
        if (MayBeatBest(bounds) && BetterStart(parts, Lanes.Zero) is { } better)
        {
            bestPoint = Cut(start, end, better);
        }

        while (TakeHighest(ref bounds) is { } lane)
        {
            SearchStraight(Cut(start, end, lane), Cut(start, end, lane + 1));
        }
    }

    private bool MayBeatBest(Lanes bounds) => Vector256.GreaterThanAny(bounds, All(best + ToleranceDb));

    /// <summary>The next part to search, whose bound is struck out. Null if none is left; the others then count for the ceiling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int? TakeHighest(ref Lanes bounds)
    {
        var lane = IndexOfHighest(bounds);
        if (bounds[lane] <= best + ToleranceDb || cutsLeft == 0)
        {
            ceiling = float.MaxNative(ceiling, bounds[lane]);
            return null;
        }

        cutsLeft--;
        bounds = Where(Vector256.Equals(Vector256<int>.Indices, Vector256.Create(lane)).AsSingle(), All(float.NegativeInfinity), bounds);
        return lane;
    }

    /// <summary>Takes the highest field at the parts' starts if it is the best so far, and then returns its lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? BetterStart(in Eighths parts, Lanes gapsDb)
    {
        // The bound of a single point is its field, but for rare corners of a pattern.
        var fields = UpperBounds(new(parts.Origin, parts.Starts, parts.Starts, Lanes.Zero)) + gapsDb;
        var lane = IndexOfHighest(fields);
        if (fields[lane] <= best)
        {
            return null;
        }

        best = fields[lane];
        return lane;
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
