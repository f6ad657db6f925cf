using ItuFormats.Coordination;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.Overlay;
using static NetTopologySuite.Operation.Overlay.SpatialFunction;

namespace ItuFormats.AtlasMaker;

internal sealed record CountryShape(string Iso, Geometry Geometry)
{
    public IPreparedGeometry Prepared { get; } = PreparedGeometryFactory.Prepare(Geometry);

    public IndexedFacetDistance Edges { get; } = new(Geometry);
}

/// <summary>The source's countries as valid shapes, divided as the ITU's symbols divide them.</summary>
internal static class CountryShapes
{
    /// <summary>Areas that have no symbol of their own.</summary>
    private static readonly Dictionary<string, string[]> Joined = new()
    {
        ["FIN"] = ["ALA"],
        ["GBR"] = ["GGY", "IMN", "JEY"],
        ["NOR"] = ["SJM"],
    };

    /// <summary>Areas that the source has twice. Left in, they would make France and the Netherlands neighbours on Saint Martin.</summary>
    private static readonly Dictionary<string, string[]> Detached = new()
    {
        ["AUS"] = ["CCK", "CXR", "HMD", "NFK"],
        ["CHN"] = ["HKG", "MAC"],
        ["FRA"] = ["ATF", "BLM", "GLP", "GUF", "MAF", "MTQ", "MYT", "NCL", "PYF", "REU", "SPM", "WLF"],
        ["NLD"] = ["ABW", "BES", "CUW", "SXM"],
        ["NOR"] = ["BVT"],
        ["USA"] = ["ASM", "GUM", "MNP", "PRI", "UMI", "VIR"],
    };

    public static List<CountryShape> Read(string path)
    {
        var drawn = Geometries.Read<FeatureCollection>(path).ToDictionary(one => $"{one.Attributes["A3"]}", one => one.Geometry);
        var holed = drawn.ToDictionary(one => one.Key, one => Combined(one.Value, SymDifference));
        var source = drawn.ToDictionary(one => one.Key, one => WithOwnIslands(holed[one.Key], one.Value, holed.Values));
        var known = Country.All.Select(country => country.Iso).Concat(Joined.Values.SelectMany(areas => areas));
        if (source.Keys.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new InvalidDataException($"countries.txt lacks {unknown}.");
        }

        CountryShape ShapeOf(string iso)
        {
            var whole = Joined.GetValueOrDefault(iso, []).Aggregate(source[iso], (shape, area) => shape.Overlay(Union, source[area]));
            return new(iso, Detached.GetValueOrDefault(iso, []).Aggregate(whole, (shape, area) => Without(shape, source[area])));
        }

        return [.. Country.All.Select(country => ShapeOf(country.Iso))];
    }

    private static Geometry Combined(Geometry drawn, SpatialFunction function) =>
        drawn.Polygons().Select(GeometryFixer.Fix).Aggregate((shape, polygon) => shape.Overlay(function, polygon));

    /// <summary>
    /// The source draws a hole as one more polygon, such as Lesotho in South Africa. It draws some islands the same way, such as
    /// Phu Quoc in Viet Nam's waters. So a hole that no country has is filled.
    /// </summary>
    private static Geometry WithOwnIslands(Geometry holed, Geometry drawn, IEnumerable<Geometry> countries)
    {
        var holes = Combined(drawn, Union).Overlay(Difference, holed).Polygons();
        var islands = holes.Where(hole => !countries.Any(country => country.Intersects(hole.InteriorPoint)));
        return islands.Aggregate(holed, (shape, island) => shape.Overlay(Union, island));
    }

    /// <summary>An overseas part goes whole, with any waters that the area's own shape lacks.</summary>
    private static Geometry Without(Geometry country, Geometry area)
    {
        var mainland = country.Polygons().MaxBy(polygon => polygon.Area);
        var kept = country.Polygons().Where(polygon => ReferenceEquals(polygon, mainland) || !polygon.Intersects(area));
        return new MultiPolygon([.. kept]).Overlay(Difference, area);
    }
}
