using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>
/// A line on the ground, in one or more pieces. Halving its vertex range again and again gives a tree of stretches,
/// each enclosed by a radius around its chord. Node 1 is the whole line; node n has the halves 2n and 2n + 1.
/// </summary>
internal sealed class SurfaceLine
{
    /// <summary>With terrain the field is computed at vertices, so this is also the sampling step.</summary>
    public const double VertexSpacingKm = 0.05;

    private readonly bool[] gapAfter;
    private readonly double[] radiusKm;

    public SurfaceLine(IEnumerable<List<EarthVector>> pieces)
    {
        var vertices = new List<EarthVector>();
        var ends = new List<int>();
        foreach (var piece in pieces)
        {
            vertices.AddRange(piece);
            ends.Add(vertices.Count - 1);
        }

        Vertices = [.. vertices];
        gapAfter = new bool[Vertices.Length];
        foreach (var end in ends)
        {
            gapAfter[end] = true;
        }

        radiusKm = new double[(4 * Vertices.Length) + 2];
        if (!IsEmpty)
        {
            Enclose(1, 0, Vertices.Length - 1);
        }
    }

    public EarthVector[] Vertices { get; }

    public bool IsEmpty => Vertices.Length < 2;

    public int NodeCount => radiusKm.Length;

    /// <summary>The whole line, cut in eight.</summary>
    public LineFork Fork => field ??= LineFork.Of(this);

    /// <summary>Joins the points by lines straight in latitude and longitude, as GeoJSON defines them.</summary>
    public static SurfaceLine Through(IReadOnlyList<GeoPoint[]> pieces, double spacingKm = VertexSpacingKm) =>
        new(pieces.Where(piece => piece.Length > 1).Select(piece => Densify(piece, spacingKm)));

    /// <summary>True where a piece ends: the chord to the next vertex is no part of the line.</summary>
    public bool HasGapAfter(int vertex) => gapAfter[vertex];

    public double RadiusKm(int node) => radiusKm[node];

    public double LengthKm() => Enumerable.Range(0, Vertices.Length).Where(i => !gapAfter[i]).Sum(i => (Vertices[i + 1] - Vertices[i]).Length);

    /// <summary>The nearest point of the line, if one is nearer than <paramref name="withinKm"/>.</summary>
    public LinePoint? Nearest(EarthVector point, double withinKm = double.MaxValue)
    {
        var best = new LinePoint(-1, 0, withinKm);
        if (!IsEmpty)
        {
            Descend(point, 1, 0, Vertices.Length - 1, ref best);
        }

        return best.Vertex < 0 ? null : best with { DistanceKm = EarthVector.ArcKm(best.DistanceKm) };
    }

    public EarthVector At(LinePoint point) => Vertices[point.Vertex] + ((Vertices[point.Vertex + 1] - Vertices[point.Vertex]) * point.Fraction);

    /// <summary>The point at a vertex index, which within a segment has a fraction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EarthVector AtIndex(double index)
    {
        var vertex = double.ConvertToIntegerNative<int>(index);
        return index == vertex ? Vertices[vertex] : At(new(vertex, index - vertex, 0));
    }

    /// <summary>The distance along the line to each vertex; gaps count as the crow flies.</summary>
    public double[] ChainageKm()
    {
        var chainage = new double[Vertices.Length];
        for (var i = 1; i < chainage.Length; i++)
        {
            chainage[i] = chainage[i - 1] + (Vertices[i] - Vertices[i - 1]).Length;
        }

        return chainage;
    }

    private static List<EarthVector> Densify(GeoPoint[] piece, double spacingKm)
    {
        var vertices = new List<EarthVector> { EarthVector.Of(piece[0]) };
        for (var i = 1; i < piece.Length; i++)
        {
            var from = piece[i - 1];
            double northDeg = piece[i].LatitudeDeg - from.LatitudeDeg,
                eastDeg = Angles.Signed(piece[i].LongitudeDeg - from.LongitudeDeg);
            var steps = (int)Math.Ceiling((EarthVector.Of(piece[i]) - vertices[^1]).Length / spacingKm);
            for (var step = 1; step <= steps; step++)
            {
                vertices.Add(EarthVector.Of(new(from.LatitudeDeg + (northDeg * step / steps), from.LongitudeDeg + (eastDeg * step / steps))));
            }
        }

        return vertices;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enclose(int node, int first, int last)
    {
        if (last - first < 2)
        {
            return;
        }

        double radius = 0;
        for (var i = first + 1; i < last; i++)
        {
            radius = Math.Max(radius, Vertices[i].DistanceToChord(Vertices[first], Vertices[last], out _));
        }

        radiusKm[node] = radius;
        Enclose(2 * node, first, (first + last) / 2);
        Enclose((2 * node) + 1, (first + last) / 2, last);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Descend(in EarthVector point, int node, int first, int last, ref LinePoint best)
    {
        if (last - first == 1)
        {
            var distanceKm = point.DistanceToChord(Vertices[first], Vertices[last], out var fraction);
            if (!gapAfter[first] && distanceKm < best.DistanceKm)
            {
                best = new(first, fraction, distanceKm);
            }

            return;
        }

        var middle = (first + last) / 2;
        var leftKm = point.DistanceToChord(Vertices[first], Vertices[middle], out _) - radiusKm[2 * node];
        var rightKm = point.DistanceToChord(Vertices[middle], Vertices[last], out _) - radiusKm[(2 * node) + 1];
        if (leftKm <= rightKm && leftKm < best.DistanceKm)
        {
            Descend(point, 2 * node, first, middle, ref best);
        }

        if (rightKm < best.DistanceKm)
        {
            Descend(point, (2 * node) + 1, middle, last, ref best);
        }

        if (leftKm > rightKm && leftKm < best.DistanceKm)
        {
            Descend(point, 2 * node, first, middle, ref best);
        }
    }
}

/// <summary>A place on a line, <c>Fraction</c> of the way from <c>Vertex</c> to the next, and its distance from the point asked about.</summary>
internal readonly record struct LinePoint(int Vertex, double Fraction, double DistanceKm);
