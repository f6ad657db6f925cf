using ItuFormats.Coordination;
using ItuFormats.Propagation;
using NetTopologySuite.Geometries;

namespace ItuFormats.AtlasMaker;

/// <summary>The source's seas, cut into the atlas's squares.</summary>
internal sealed class SeaSquares(List<AtlasTile> tiles)
{
    private readonly Dictionary<Box, AtlasTile> bySquare = tiles.ToDictionary(tile => tile.Box);

    public List<AtlasTile> Tiles => tiles;

    public static SeaSquares Read(string path, List<CountryShape> countries)
    {
        var rings = Geometries.Read<Geometry>(path).Rings().ToList();
        var tiles = new List<AtlasTile>();
        foreach (var row in AtlasTile.SquaresOf(Box.World).GroupBy(square => square with { WestDeg = -180, EastDeg = 180 }))
        {
            var ofRow = Ring.Within(row.Key, rings);
            Ring[] RingsIn(Box square) => [.. Ring.Within(square, ofRow).OrderBy(ring => ZOrder(ring.Points[0]))];
            tiles.AddRange(row.Select(square => new AtlasTile(square, RingsIn(square), CountriesIn(square, countries))));
        }

        return new(tiles);
    }

    public bool Contains(GeoPoint point) => bySquare[AtlasTile.SquareAt(point)].IsSea(point);

    /// <summary>It keeps islands that are near each other together in the list. The search along a shore needs that.</summary>
    private static long ZOrder(GeoPoint point)
    {
        var (row, column) = ((long)((point.LatitudeDeg + 90) * 1000), (long)((point.LongitudeDeg + 180) * 1000));
        return Enumerable.Range(0, 20).Sum(bit => (((row >> bit) & 1) << ((2 * bit) + 1)) | (((column >> bit) & 1) << (2 * bit)));
    }

    private static string[] CountriesIn(Box square, List<CountryShape> countries)
    {
        var frame = square.AsGeometry();
        return [.. countries.Where(country => country.Prepared.Intersects(frame)).Select(country => country.Iso)];
    }
}
