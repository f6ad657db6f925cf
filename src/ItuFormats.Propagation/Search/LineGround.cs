using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>The range of the ground on, and within the receiver's horizon of, each stretch of a line.</summary>
internal sealed class LineGround
{
    /// <summary>Stretches with fewer vertices share the surroundings of their parent.</summary>
    private const int VerticesPerSurroundings = 64;

    private static readonly ConditionalWeakTable<TerrainModel, ConditionalWeakTable<SurfaceLine, Lazy<LineGround>>> Cache = [];

    private readonly (double LowestM, double HighestM, double LowestAroundM)[] nodes;

    private LineGround(SurfaceLine line, TerrainModel terrain)
    {
        nodes = new (double, double, double)[line.NodeCount];
        var points = Array.ConvertAll(line.Vertices, vertex => vertex.ToPoint());
        var groundM = Array.ConvertAll(points, terrain.HeightM);
        Fill(1, 0, points.Length - 1, null);

        void Fill(int node, int first, int last, double? aroundM)
        {
            aroundM ??=
                last - first <= VerticesPerSurroundings && line.RadiusKm(node) + (line.Vertices[last] - line.Vertices[first]).Length < 10
                    ? LowestAround(points[first..(last + 1)], terrain)
                    : null;
            if (last - first == 1)
            {
                var isKnown = !double.IsNaN(groundM[first] + groundM[last]);
                nodes[node] = (
                    isKnown ? Math.Min(groundM[first], groundM[last]) : TerrainTile.LowestGroundM,
                    isKnown ? Math.Max(groundM[first], groundM[last]) : TerrainTile.HighestGroundM,
                    aroundM ?? Math.Min(LowestAround([points[first]], terrain), LowestAround([points[last]], terrain))
                );
                return;
            }

            Fill(2 * node, first, (first + last) / 2, aroundM);
            Fill((2 * node) + 1, (first + last) / 2, last, aroundM);
            var (left, right) = (nodes[2 * node], nodes[(2 * node) + 1]);
            nodes[node] = (
                Math.Min(left.LowestM, right.LowestM),
                Math.Max(left.HighestM, right.HighestM),
                Math.Min(left.LowestAroundM, right.LowestAroundM)
            );
        }
    }

    public static LineGround Of(SurfaceLine line, TerrainModel terrain)
    {
        var lines = Cache.GetOrCreateValue(terrain);
        return (lines.TryGetValue(line, out var ground) ? ground : Build(lines, line, terrain)).Value;
    }

    public (double LowestM, double HighestM) Range(int node) => (nodes[node].LowestM, nodes[node].HighestM);

    public double LowestAroundM(int node) => nodes[node].LowestAroundM;

    private static Lazy<LineGround> Build(ConditionalWeakTable<SurfaceLine, Lazy<LineGround>> lines, SurfaceLine line, TerrainModel terrain) =>
        lines.GetValue(line, _ => new(() => new(line, terrain)));

    private static double LowestAround(GeoPoint[] points, TerrainModel terrain)
    {
        // 110 km is less than any degree of latitude, so the box is wide enough.
        double northDeg = TerrainProfile.ReceiverRangeKm / 110,
            eastDeg = northDeg / Math.Max(0.05, Math.Cos((Math.Abs(points[0].LatitudeDeg) + 0.3) * Angles.Degree));
        return terrain.LowestM(
            points.Min(p => p.LatitudeDeg) - northDeg,
            points.Max(p => p.LatitudeDeg) + northDeg,
            points.Min(p => p.LongitudeDeg) - eastDeg,
            points.Max(p => p.LongitudeDeg) + eastDeg
        );
    }
}
