using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A part of a country's outline that has one neighbour, or none.</summary>
/// <param name="Neighbour">The ISO code of the country on its other side; empty if there is none.</param>
/// <param name="IsShared">The neighbour's outline has the same points. Otherwise it runs a little apart.</param>
internal sealed record OutlinePart(GeoPoint[] Points, string Neighbour, bool IsShared);

/// <summary>The ground that the atlas gives both to a country and to this neighbour.</summary>
internal sealed record Overlap(string Neighbour, double AreaKm2, double LandKm2, GeoPoint Where);

/// <summary>A country with its waters.</summary>
/// <param name="Rings">Each part of a ring starts where the one before it ends. A ring inside another is a hole in it.</param>
internal sealed record Outline(OutlinePart[][] Rings, Overlap[] Overlaps)
{
    public IEnumerable<OutlinePart> Parts => Rings.SelectMany(ring => ring);

    public Region Region => field ??= new(Array.ConvertAll(Rings, Joined));

    public static GeoPoint[] Joined(OutlinePart[] ring) => [ring[0].Points[0], .. ring.SelectMany(part => part.Points.Skip(1))];
}

/// <summary>One square of the atlas.</summary>
/// <param name="Sea">Its rings are cut off at the square's frame.</param>
/// <param name="Countries">The ISO codes of those that reach into it.</param>
internal sealed record AtlasTile(Box Box, Ring[] Sea, string[] Countries)
{
    public const int SizeDeg = 5;

    private Region SeaRegion => field ??= Region.UnionOf(Sea);

    /// <summary>The squares that a box reaches into.</summary>
    public static IEnumerable<Box> SquaresOf(Box box)
    {
        for (var south = Floor(box.SouthDeg); south < box.NorthDeg; south += SizeDeg)
        {
            for (var west = Floor(box.WestDeg); west < box.EastDeg; west += SizeDeg)
            {
                yield return SquareAt(new(south, west));
            }
        }
    }

    public static Box SquareAt(GeoPoint point)
    {
        var south = Math.Min(90 - SizeDeg, Floor(point.LatitudeDeg));
        var west = Math.Min(180 - SizeDeg, Floor(point.LongitudeDeg));
        return new(south, south + SizeDeg, west, west + SizeDeg);
    }

    public bool IsSea(GeoPoint point) => Sea.Length > 0 && SeaRegion.Contains(point);

    private static int Floor(double degrees) => (int)Math.Floor(degrees / SizeDeg) * SizeDeg;
}
