using ItuFormats.Coordination;
using ItuFormats.Propagation;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;

namespace ItuFormats.AtlasMaker;

/// <summary>Finds which country lies beyond each edge of an outline, and where two countries overlap.</summary>
internal sealed class Outlines(List<CountryShape> countries, SeaSquares seas)
{
    /// <summary>An edge that no other country has is cut into pieces of this length, as its neighbour may change along it.</summary>
    private const double PieceKm = 0.5;

    /// <summary>Across more water than this, two outlines do not touch.</summary>
    private const double WidestSeaGapKm = 0.1;

    /// <summary>Land that neither country claims, such as Bir Tawil, still lies on their border.</summary>
    private const double WidestLandGapKm = 50;

    private const double LeastOverlapKm2 = 1;
    private const int SamplesAcross = 40;

    private readonly ILookup<Edge, string> owners = countries
        .SelectMany(country => country.Geometry.Rings().SelectMany(ring => EdgesOf(ring.Points)), (country, edge) => (country.Iso, edge))
        .ToLookup(one => one.edge.Undirected, one => one.Iso);

    public Outline Of(CountryShape country)
    {
        var others = countries.FindAll(other => other != country);
        var rings = country.Geometry.Rings().Select(ring => PartsOf(ring.Points, country, others));
        var overlaps = others.Where(other => country.Prepared.Intersects(other.Geometry)).Select(other => OverlapOf(country, other));
        return new([.. rings], [.. overlaps.OfType<Overlap>()]);
    }

    private static IEnumerable<Edge> EdgesOf(GeoPoint[] line) => line.Zip(line.Skip(1), (from, to) => new Edge(from, to));

    private static double AreaKm2(Polygon polygon) =>
        polygon.Area * GeoPoint.KmPerDeg * GeoPoint.KmPerDeg * Math.Cos(polygon.Centroid.Y * Angles.Degree);

    private static double DistanceKm(CountryShape country, GeoPoint point) =>
        country.Prepared.Intersects(point.AsGeometry())
            ? 0
            : point.RoughKmTo(country.Edges.NearestPoints(point.AsGeometry())[0].AsPoint());

    private OutlinePart[] PartsOf(GeoPoint[] ring, CountryShape country, List<CountryShape> others)
    {
        var parts = new List<(List<GeoPoint> Points, string Neighbour, bool IsShared)>();
        foreach (var piece in EdgesOf(ring).SelectMany(edge => PiecesOf(edge, country, others)))
        {
            if (parts.Count == 0 || (parts[^1].Neighbour, parts[^1].IsShared) != (piece.Neighbour, piece.IsShared))
            {
                parts.Add(([piece.Points[0]], piece.Neighbour, piece.IsShared));
            }

            parts[^1].Points.Add(piece.Points[1]);
        }

        return [.. parts.Select(part => new OutlinePart([.. part.Points], part.Neighbour, part.IsShared))];
    }

    private List<OutlinePart> PiecesOf(Edge edge, CountryShape country, List<CountryShape> others)
    {
        if (owners[edge.Undirected].FirstOrDefault(iso => iso != country.Iso) is { } sharer)
        {
            return [new([edge.From, edge.To], sharer, IsShared: true)];
        }

        var pieces = EdgesOf(Polylines.Divided([edge.From, edge.To], PieceKm))
            .Select(piece => new OutlinePart([piece.From, piece.To], NeighbourOf(piece, others), IsShared: false))
            .ToList();
        var hasOneNeighbour = pieces.TrueForAll(piece => piece.Neighbour == pieces[0].Neighbour);
        return hasOneNeighbour ? [pieces[0] with { Points = [edge.From, edge.To] }] : pieces;
    }

    private string NeighbourOf(Edge edge, List<CountryShape> others)
    {
        var middle = edge.From.Towards(edge.To, 0.5);
        var reach = Box.Around([middle]).Grown(1, 1).AsGeometry().EnvelopeInternal;
        var near = others.Where(other => other.Geometry.EnvelopeInternal.Intersects(reach));
        var (iso, gapKm) = near.Select(other => (other.Iso, Km: DistanceKm(other, middle))).OrderBy(one => one.Km).FirstOrDefault(("", 0));
        return gapKm <= WidestSeaGapKm || (gapKm <= WidestLandGapKm && IsInland(middle)) ? iso : "";
    }

    /// <summary>Some outlines follow the shore, and not the limit of the waters.</summary>
    private bool IsInland(GeoPoint point) =>
        !Box.Around([point]).Grown(0.01, 0.01).Within(Box.World).Frame.Append(point).Any(seas.Contains);

    private Overlap? OverlapOf(CountryShape country, CountryShape other)
    {
        // In one order, so that both countries get the same figures.
        var (first, second) = string.CompareOrdinal(country.Iso, other.Iso) < 0 ? (country, other) : (other, country);
        var patches = first.Geometry.Overlay(SpatialFunction.Intersection, second.Geometry).Polygons().OrderBy(AreaKm2).ToList();
        var areaKm2 = patches.Sum(AreaKm2);
        if (areaKm2 < LeastOverlapKm2)
        {
            return null;
        }

        var landKm2 = patches.Sum(patch => AreaKm2(patch) * LandShare(patch));
        return new(other.Iso, Math.Round(areaKm2), Math.Round(landKm2), patches[^1].InteriorPoint.Coordinate.AsPoint());
    }

    private double LandShare(Polygon patch)
    {
        var (bounds, region) = (patch.EnvelopeInternal, Region.UnionOf([.. patch.Rings()]));
        GeoPoint Sample(int i) =>
            new(
                double.Lerp(bounds.MinY, bounds.MaxY, (double)(i / SamplesAcross) / SamplesAcross),
                double.Lerp(bounds.MinX, bounds.MaxX, (double)(i % SamplesAcross) / SamplesAcross));

        var inside = Enumerable.Range(0, SamplesAcross * SamplesAcross).Select(Sample).Where(region.Contains);
        return inside.Append(patch.InteriorPoint.Coordinate.AsPoint()).Average(point => seas.Contains(point) ? 0 : 1);
    }

    private readonly record struct Edge(GeoPoint From, GeoPoint To)
    {
        public Edge Undirected =>
            (From.LatitudeDeg, From.LongitudeDeg).CompareTo((To.LatitudeDeg, To.LongitudeDeg)) < 0 ? this : new(To, From);
    }
}
