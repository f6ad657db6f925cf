namespace ItuFormats.Propagation;

/// <summary>One ring of a polygon.</summary>
internal sealed record Ring(GeoPoint[] Points, bool IsHole)
{
    /// <summary>The parts of these rings that lie in the box.</summary>
    public static Ring[] Within(Box box, IEnumerable<Ring> rings) =>
        [.. rings.Select(ring => ring with { Points = box.Clip(ring.Points) }).Where(ring => ring.Points.Length > 0)];
}

/// <summary>All that lies in any of some polygons, which may touch or overlap.</summary>
internal sealed class SeaArea
{
    /// <summary>A chord of this length stays within a few centimetres of the polygon's edge.</summary>
    private const double EdgeKm = 1;

    public SeaArea(IReadOnlyList<Ring> rings)
    {
        Region = Region.UnionOf(rings);
        Shore = SurfaceLine.Through([.. Region.Rings.Select(GeoPoint[] (ring) => [.. ring, ring[0]])], EdgeKm);
    }

    public Region Region { get; }

    /// <summary>Every edge of the polygons, also where two of them meet in open water.</summary>
    public SurfaceLine Shore { get; }
}

/// <param name="All">Cold and warm together.</param>
/// <param name="Warm">Null if none is warm; the same as <paramref name="All"/> if all is.</param>
internal sealed record Sea(SeaArea All, SeaArea? Warm);
