namespace ItuFormats.Propagation;

/// <summary>One ring of a polygon.</summary>
internal sealed record Ring(GeoPoint[] Points, bool IsHole)
{
    /// <summary>The parts of these rings that lie in the box.</summary>
    public static Ring[] Within(Box box, IEnumerable<Ring> rings) =>
        [.. rings.Select(ring => ring with { Points = box.Clip(ring.Points) }).Where(ring => ring.Points.Length > 0)];
}

/// <summary>Polygons of sea, which may touch or overlap.</summary>
/// <param name="Shore">Their edges. Those along which they were only cut apart may be left out.</param>
/// <param name="Cuts">The boxes at which they are cut off.</param>
internal sealed record SeaOutline(Ring[] Rings, GeoPoint[][] Shore, Box[] Cuts)
{
    public bool IsEmpty => Rings.Length == 0;

    public static SeaOutline Of(IReadOnlyList<Ring> rings) => new([.. rings], [.. Region.Oriented(rings).Select(Polylines.Closed)], []);

    /// <summary>A null is left out.</summary>
    public static SeaOutline Joined(IEnumerable<SeaOutline?> parts)
    {
        var all = parts.OfType<SeaOutline>().ToList();
        return new([.. all.SelectMany(one => one.Rings)], [.. all.SelectMany(one => one.Shore)], [.. all.SelectMany(one => one.Cuts)]);
    }
}

/// <summary>All that lies in any of some polygons.</summary>
internal sealed class SeaArea(SeaOutline outline)
{
    /// <summary>A chord of this length stays within a few centimetres of the polygon's edge.</summary>
    private const double EdgeKm = 1;

    public SeaArea(IReadOnlyList<Ring> rings)
        : this(SeaOutline.Of(rings)) { }

    public SeaOutline Outline => outline;

    public Region Region { get; } = Region.UnionOf(outline.Rings);

    /// <summary>Every line at which a path may enter or leave it, and perhaps some in open water.</summary>
    public SurfaceLine Shore { get; } = SurfaceLine.Through([.. outline.Shore, .. outline.Cuts.Select(box => box.Frame)], EdgeKm);
}

/// <param name="All">Cold and warm together.</param>
/// <param name="Warm">Null if none is warm; the same as <paramref name="All"/> if all is.</param>
internal sealed record Sea(SeaArea All, SeaArea? Warm);
