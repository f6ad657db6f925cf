using ItuFormats.Propagation;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;

namespace ItuFormats.Coordination;

/// <summary>The squares of an area as polygons, for a GIS.</summary>
internal static class AreaOutline
{
    /// <summary>Each polygon is its outer ring, anticlockwise, and then its holes. A ring ends where it began.</summary>
    public static GeoPoint[][][] Of(GridArea area)
    {
        // In rows and columns all corners are whole numbers, so the union is exact.
        var factory = new GeometryFactory();
        Geometry Strip(Run run) => factory.ToGeometry(new(run.FirstColumn, run.FirstColumn + run.Length, run.Row, run.Row + 1));
        var strips = area.Runs().ConvertAll(Strip);
        var polygons = strips.Count == 0 ? [] : Polygons(UnaryUnionOp.Union(strips));
        return [.. polygons.Select(polygon => Rings(polygon, area.Grid))];
    }

    private static IEnumerable<Polygon> Polygons(Geometry union) =>
        Enumerable.Range(0, union.NumGeometries).Select(union.GetGeometryN).OfType<Polygon>();

    private static GeoPoint[][] Rings(Polygon polygon, AreaGrid grid)
    {
        GeoPoint PositionOf(Coordinate corner) =>
            new(grid.SouthWest.LatitudeDeg + (corner.Y * grid.StepNorthDeg), grid.SouthWest.LongitudeDeg + (corner.X * grid.StepEastDeg));
        GeoPoint[] Points(LinearRing ring) => Array.ConvertAll(ring.Coordinates, PositionOf);
        GeoPoint[] Anticlockwise(LinearRing ring) => ring.IsCCW ? Points(ring) : [.. Enumerable.Reverse(Points(ring))];
        return [Anticlockwise(polygon.Shell), .. polygon.Holes.Select(hole => Enumerable.Reverse(Anticlockwise(hole)).ToArray())];
    }
}
