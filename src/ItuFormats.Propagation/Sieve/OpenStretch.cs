using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ItuFormats.Propagation.LaneMath;

namespace ItuFormats.Propagation;

/// <summary>A stretch that the sieve has cut in eight, with the bounds of the parts that it has not gone into.</summary>
internal struct OpenStretch
{
    /// <summary>On a longer stretch, no sample comes near enough to the best point to pay.</summary>
    private const int MostSampledSegments = 16;

    /// <summary>Null for a straight stretch, which has its ends instead.</summary>
    private LineFork? fork;
    private EarthVector start;
    private EarthVector end;
    private Lanes bounds;

    /// <summary>The field at the starts of its parts is still to be tried.</summary>
    public bool AwaitsSample { get; set; }

    /// <summary>The first of the parts with the highest bound.</summary>
    public int HighestLane { get; private set; }

    public float HighestDb { get; private set; }

    public readonly Eighths Parts => fork?.Eighths ?? Eighths.OfStraight(start, end);

    public readonly Lanes GapsDb => fork?.GapsDb ?? Lanes.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(LineFork whole, Lanes partsDb)
    {
        fork = whole;
        AwaitsSample = whole.SegmentCount <= MostSampledSegments;
        Keep(partsDb + whole.GapsDb);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(in EarthVector from, in EarthVector to, Lanes partsDb)
    {
        (fork, start, end) = (null, from, to);
        AwaitsSample = true;
        Keep(partsDb);
    }

    /// <summary>Strikes out the highest part, and returns its lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeHighest()
    {
        var lane = HighestLane;
        var isTaken = Vector256.Equals(Vector256<int>.Indices, Vector256.Create(lane)).AsSingle();
        Keep(Where(isTaken, All(float.NegativeInfinity), bounds));
        return lane;
    }

    /// <summary>Null for a straight part.</summary>
    public readonly LineFork? ForkOf(int lane) => fork?.ForkOf(lane);

    /// <summary>Where a part starts, and the one before it ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly EarthVector Cut(int lane) => fork?.Cut(lane) ?? start + ((end - start) * (lane * (1.0 / Count)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(Lanes partsDb)
    {
        bounds = partsDb;
        (HighestLane, HighestDb) = Highest(partsDb);
    }
}
