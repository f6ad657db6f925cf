using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ItuFormats.Propagation;

/// <summary>Eight offsets in km, along the axes of <see cref="EarthVector"/>.</summary>
internal readonly record struct Offsets(Lanes X, Lanes Y, Lanes Z)
{
    /// <summary>These shares of one offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Offsets Of(in EarthVector whole, Lanes shares) =>
        new(shares * (float)whole.X, shares * (float)whole.Y, shares * (float)whole.Z);

    public static Offsets Of(ReadOnlySpan<EarthVector> points, EarthVector origin)
    {
        LaneValues x = default, y = default, z = default;
        for (var lane = 0; lane < LaneMath.Count; lane++)
        {
            var offset = points[lane] - origin;
            (x[lane], y[lane], z[lane]) = ((float)offset.X, (float)offset.Y, (float)offset.Z);
        }

        return new(x.Lanes, y.Lanes, z.Lanes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Along(in EarthVector unit) => (X * (float)unit.X) + (Y * (float)unit.Y) + (Z * (float)unit.Z);
}

/// <summary>
/// A stretch of line in eight parts. Each lies within its radius of the chord from its start to its end. The offsets are from the
/// stretch's own start, since a float cannot hold a place on the globe to a metre.
/// </summary>
internal readonly struct Eighths(EarthVector origin, Offsets starts, Offsets ends, Lanes radiusKm)
{
    /// <summary>The share of a stretch's size that rounding to floats may move a point by.</summary>
    public const float Rounding = 1e-6f;

    public readonly EarthVector Origin = origin;
    public readonly Offsets Starts = starts;
    public readonly Offsets Ends = ends;
    public readonly Lanes RadiusKm = radiusKm;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Eighths OfStraight(in EarthVector start, in EarthVector end)
    {
        var whole = end - start;
        var startShares = Vector256.Create(0, 0.125f, 0.25f, 0.375f, 0.5f, 0.625f, 0.75f, 0.875f);
        var radiusKm = LaneMath.All(Rounding * (float)whole.Length);
        return new(start, Offsets.Of(whole, startShares), Offsets.Of(whole, startShares + 0.125f), radiusKm);
    }
}
