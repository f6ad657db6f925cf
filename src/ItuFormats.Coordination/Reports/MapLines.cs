using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

internal sealed record MapLine(string Name, double InsideKm, IReadOnlyList<GeoPoint[]> Pieces);

/// <summary>The lines that a result was judged on, thinned for drawing.</summary>
internal static class MapLines
{
    private const int MostVertices = 3000;

    public static List<MapLine> Of(CheckResult result) =>
        [
            new("Border", 0, result.Arrangement.Border.Pieces),
            .. result
                .Blocks.DistinctBy(block => (block.Party.Code, block.Case.Clause))
                .SelectMany(block => block.Case.Levels.Select(level => (Party: result.Arrangement.Other(block.Party), level.InsideKm)))
                .Where(line => line.InsideKm > 0)
                .Distinct()
                .Select(line => new MapLine(
                    $"{line.InsideKm.Text()} km inside {line.Party.Name}",
                    line.InsideKm,
                    Pieces(result.Arrangement.Border.LineInside(line.Party, line.InsideKm))
                )),
        ];

    /// <summary>Every nth point, and the last.</summary>
    public static GeoPoint[] Thinned(GeoPoint[] points, int step) => [.. points.Where((_, i) => i % step == 0 || i == points.Length - 1)];

    private static List<GeoPoint[]> Pieces(SurfaceLine line)
    {
        var (pieces, start) = (new List<GeoPoint[]>(), 0);
        foreach (var end in Enumerable.Range(0, line.Vertices.Length).Where(line.HasGapAfter))
        {
            pieces.Add(
                Thinned(Array.ConvertAll(line.Vertices[start..(end + 1)], vertex => vertex.ToPoint()), (line.Vertices.Length / MostVertices) + 1)
            );
            start = end + 1;
        }

        return pieces.FindAll(piece => piece.Length > 1);
    }
}
