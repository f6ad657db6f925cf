using System.Runtime.InteropServices;

namespace ItuFormats.Propagation;

/// <summary>An area bounded by rings, holes and islands alike, straight in latitude and longitude.</summary>
internal sealed class Region
{
    private const int SquaresAcross = 200;

    // A ray from a point meets only the edges in the point's own band of latitude.
    private readonly List<int>?[] edgesByBand;
    private readonly GeoPoint[] vertices;
    private readonly double bandsPerDeg;
    private readonly double rowsPerDeg;
    private readonly double columnsPerDeg;

    // Most squares of a coarse grid have no edge in them, so the first point tried in one settles it for all.
    private readonly Square[] squares = new Square[(SquaresAcross + 1) * (SquaresAcross + 1)];

    public Region(IReadOnlyList<GeoPoint[]> rings)
    {
        Rings = rings;
        vertices = new GeoPoint[rings.Sum(ring => ring.Length + 1)];
        var count = 0;
        foreach (var ring in rings)
        {
            ring.CopyTo(vertices, count);
            count += ring.Length;
            vertices[count++] = ring[0];
        }

        (SouthDeg, NorthDeg, WestDeg, EastDeg) = Box.Around(vertices);
        edgesByBand = new List<int>?[Math.Clamp(count / 4, 1, 4096) + 1];
        bandsPerDeg = (edgesByBand.Length - 1) / Math.Max(1e-9, NorthDeg - SouthDeg);
        rowsPerDeg = SquaresAcross / Math.Max(1e-9, NorthDeg - SouthDeg);
        columnsPerDeg = SquaresAcross / Math.Max(1e-9, EastDeg - WestDeg);
        var edge = 0;
        foreach (var ring in rings)
        {
            for (var i = 0; i < ring.Length; i++, edge++)
            {
                int from = Band(vertices[edge].LatitudeDeg),
                    to = Band(vertices[edge + 1].LatitudeDeg);
                for (var band = Math.Min(from, to); band <= Math.Max(from, to); band++)
                {
                    (edgesByBand[band] ??= []).Add(edge);
                }

                MarkCrossed(vertices[edge], vertices[edge + 1]);
            }

            edge++;
        }
    }

    private enum Square : byte
    {
        Untried,
        Inside,
        Outside,
        Crossed,
    }

    public IReadOnlyList<GeoPoint[]> Rings { get; }

    public double SouthDeg { get; }

    public double NorthDeg { get; }

    public double WestDeg { get; }

    public double EastDeg { get; }

    /// <summary>Where polygons overlap, their rings do not cancel out.</summary>
    private bool IsUnion { get; init; }

    public static Region UnionOf(IReadOnlyList<Ring> rings) => new(Oriented(rings)) { IsUnion = true };

    /// <summary>Holes clockwise, and the others anticlockwise.</summary>
    public static GeoPoint[][] Oriented(IEnumerable<Ring> rings) =>
        [.. rings.Select(ring => IsAnticlockwise(ring.Points) == ring.IsHole ? Reversed(ring.Points) : ring.Points)];

    public bool Contains(GeoPoint point)
    {
        if (!(point.LatitudeDeg >= SouthDeg && point.LatitudeDeg <= NorthDeg && point.LongitudeDeg >= WestDeg && point.LongitudeDeg <= EastDeg))
        {
            return false;
        }

        ref var square = ref squares[(Row(point) * (SquaresAcross + 1)) + Column(point)];
        if (square == Square.Untried)
        {
            square = IsInsideByRay(point) ? Square.Inside : Square.Outside;
        }

        return square == Square.Crossed ? IsInsideByRay(point) : square == Square.Inside;
    }

    /// <summary>Whether it has a corner of the square that reaches this far from the point each way.</summary>
    public bool HasCornerAround(GeoPoint point, double offsetDeg) =>
        Array.Exists(Box.Around([point]).Grown(offsetDeg, offsetDeg).Frame, Contains);

    private static bool IsAnticlockwise(GeoPoint[] ring)
    {
        double twiceArea = 0;
        var from = ring[^1];
        foreach (var to in ring)
        {
            twiceArea += (from.LongitudeDeg - to.LongitudeDeg) * (from.LatitudeDeg + to.LatitudeDeg);
            from = to;
        }

        return twiceArea > 0;
    }

    private static GeoPoint[] Reversed(GeoPoint[] ring)
    {
        var copy = (GeoPoint[])ring.Clone();
        Array.Reverse(copy);
        return copy;
    }

    private int Row(GeoPoint point) => (int)((point.LatitudeDeg - SouthDeg) * rowsPerDeg);

    private int Column(GeoPoint point) => (int)((point.LongitudeDeg - WestDeg) * columnsPerDeg);

    private void MarkCrossed(GeoPoint a, GeoPoint b)
    {
        for (var row = Math.Min(Row(a), Row(b)); row <= Math.Max(Row(a), Row(b)); row++)
        {
            squares.AsSpan((row * (SquaresAcross + 1)) + Math.Min(Column(a), Column(b)), Math.Abs(Column(a) - Column(b)) + 1).Fill(Square.Crossed);
        }
    }

    private bool IsInsideByRay(GeoPoint point)
    {
        var (latitude, longitude) = point;
        var turns = 0;
        foreach (var edge in CollectionsMarshal.AsSpan(edgesByBand[Band(latitude)]))
        {
            GeoPoint a = vertices[edge],
                b = vertices[edge + 1];
            if (
                a.LatitudeDeg > latitude != b.LatitudeDeg > latitude
                && longitude < a.LongitudeDeg + ((latitude - a.LatitudeDeg) / (b.LatitudeDeg - a.LatitudeDeg) * (b.LongitudeDeg - a.LongitudeDeg))
            )
            {
                turns += b.LatitudeDeg > a.LatitudeDeg ? 1 : -1;
            }
        }

        return IsUnion ? turns > 0 : turns % 2 != 0;
    }

    private int Band(double latitudeDeg) => (int)((latitudeDeg - SouthDeg) * bandsPerDeg);
}
