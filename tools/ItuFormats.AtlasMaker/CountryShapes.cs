using ItuFormats.Coordination;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Distance;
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
        var source = Geometries.Read<FeatureCollection>(path).ToDictionary(one => $"{one.Attributes["A3"]}", one => Repaired(one.Geometry));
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

    /// <summary>The source gives a hole, such as Lesotho in South Africa, as one more polygon.</summary>
    private static Geometry Repaired(Geometry drawn) =>
        drawn.Polygons().Select(GeometryFixer.Fix).Aggregate((shape, polygon) => shape.Overlay(SymDifference, polygon));

    /// <summary>An overseas part goes whole, with any waters that the area's own shape lacks.</summary>
    private static Geometry Without(Geometry country, Geometry area)
    {
        var mainland = country.Polygons().MaxBy(polygon => polygon.Area);
        var kept = country.Polygons().Where(polygon => ReferenceEquals(polygon, mainland) || !polygon.Intersects(area));
        return new MultiPolygon([.. kept]).Overlay(Difference, area);
    }
}
