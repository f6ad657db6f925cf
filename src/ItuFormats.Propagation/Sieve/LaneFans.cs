using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ItuFormats.Propagation.LaneMath;

namespace ItuFormats.Propagation;

/// <summary>Eight points on the horizontal plane of a site, in km to the right of an antenna's beam and along it.</summary>
internal readonly record struct PlanePoints(Lanes Across, Lanes Ahead)
{
    public Lanes Distance2 => (Across * Across) + (Ahead * Ahead);
}

/// <summary>Eight parts of a line as an antenna sees them. Each lies within its radius of the chord from its start to its end.</summary>
internal readonly struct LaneFans
{
    /// <summary>The earth's greatest radius of curvature, with which no distance is overstated.</summary>
    private const float FlattestRadiusKm = 6400;

    public readonly PlanePoints Starts;
    public readonly PlanePoints Ends;
    public readonly Lanes RadiusKm;

    /// <summary>From the site, on its plane.</summary>
    public readonly Lanes ToChordKm;

    /// <summary>Along the ground, like <see cref="FarthestKm"/>.</summary>
    public readonly Lanes NearestKm;
    public readonly Lanes FarthestKm;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneFans(PlanePoints starts, PlanePoints ends, Lanes radiusKm)
    {
        Starts = starts;
        Ends = ends;
        RadiusKm = radiusKm;
        var chord = new PlanePoints(ends.Across - starts.Across, ends.Ahead - starts.Ahead);
        var towardsSite = -(starts.Across * chord.Across) - (starts.Ahead * chord.Ahead);
        var share = Clamp(towardsSite / (chord.Distance2 + Tiny), 0, 1);
        var nearest = new PlanePoints(starts.Across + (chord.Across * share), starts.Ahead + (chord.Ahead * share));
        ToChordKm = Vector256.Sqrt(nearest.Distance2);
        NearestKm = ArcKm(Most(ToChordKm - radiusKm, Lanes.Zero));
        FarthestKm = ArcKm(Vector256.Sqrt(Most(starts.Distance2, ends.Distance2)) + radiusKm);
    }

    /// <summary>The series of the arcsine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes ArcKm(Lanes planeKm)
    {
        var ratio2 = planeKm * planeKm * (1 / (FlattestRadiusKm * FlattestRadiusKm));
        return planeKm * ((ratio2 * ((ratio2 * 0.075f) + (1f / 6))) + 1);
    }
}
