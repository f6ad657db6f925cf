using System.Text.Json;
using ItuFormats.Propagation;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO.Converters;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace ItuFormats.AtlasMaker;

/// <summary>Between NetTopologySuite's shapes and our own.</summary>
internal static class Geometries
{
    private static readonly JsonSerializerOptions GeoJson = new() { Converters = { new GeoJsonConverterFactory() } };

    public static T Read<T>(string path) =>
        JsonSerializer.Deserialize<T>(File.ReadAllBytes(path), GeoJson) ?? throw new InvalidDataException($"{path} is empty.");

    public static IEnumerable<Polygon> Polygons(this Geometry geometry) =>
        PolygonExtracter.GetPolygons(geometry).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);

    public static IEnumerable<Ring> Rings(this Geometry geometry) =>
        geometry.Polygons().SelectMany(polygon =>
            polygon.Holes.Select(hole => new Ring(PointsOf(hole), IsHole: true)).Prepend(new(PointsOf(polygon.Shell), IsHole: false)));

    /// <summary>Only the areas of the result, without the lines where the two merely touch.</summary>
    public static Geometry Overlay(this Geometry one, SpatialFunction function, Geometry other) =>
        new MultiPolygon([.. OverlayNGRobust.Overlay(one, other, function).Polygons()]);

    public static Point AsGeometry(this GeoPoint point) => new(point.LongitudeDeg, point.LatitudeDeg);

    public static Geometry AsGeometry(this Box box) =>
        GeometryFactory.Default.ToGeometry(new(box.WestDeg, box.EastDeg, box.SouthDeg, box.NorthDeg));

    public static GeoPoint AsPoint(this Coordinate coordinate) => new(coordinate.Y, coordinate.X);

    private static GeoPoint[] PointsOf(LinearRing ring) => Array.ConvertAll(ring.Coordinates, AsPoint);
}
