using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

internal sealed record MapLine(string Name, double InsideKm, IReadOnlyList<GeoPoint[]> Pieces);

/// <summary>The lines that a result was judged on, thinned for drawing.</summary>
internal static class MapLines
{
    private const int MostVertices = 3000;

    public static List<MapLine> Of(CheckResult result)
    {
        var borders = result.Parts.Select(part => part.Arrangement).DistinctBy(arrangement => arrangement.Border);
        var outer = borders.Select(one => new MapLine(NameOfBorder(one, result.NamesArrangements), 0, one.Border.Pieces));
        var cases = result.Blocks.DistinctBy(block => (block.Arrangement, block.Party.Code, block.Case.Clause));
        var levels = cases.SelectMany(block => block.Case.Levels, (block, level) => (block.Arrangement.Border, Party: block.Arrangement.Other(block.Party), level.InsideKm));
        var inner = levels.Where(line => line.InsideKm > 0).DistinctBy(line => (line.Border, line.Party.Code, line.InsideKm));
        return [.. outer, .. inner.Select(line => Inside(line.Border, line.Party, line.InsideKm))];
    }

    public static string Attribution(CheckResult result) =>
        string.Join("; ", result.Parts.Select(part => part.Arrangement.Border.Attribution).Where(text => text.Length > 0).Distinct());

    public static string Title(CheckResult result) =>
        string.Join(", ", result.Parts.Select(part => result.NamesArrangements ? part.Arrangement.Name : part.Arrangement.Title));

    /// <summary>Every nth point, and the last.</summary>
    public static GeoPoint[] Thinned(GeoPoint[] points, int step) => [.. points.Where((_, i) => i % step == 0 || i == points.Length - 1)];

    private static string NameOfBorder(Arrangement arrangement, bool isOneOfSeveral)
    {
        var kind = arrangement.Border.SharedLine.IsEmpty ? "Coasts" : "Border";
        return isOneOfSeveral ? $"{kind} {arrangement.Parties[0].Code}–{arrangement.Parties[1].Code}" : kind;
    }

    private static MapLine Inside(Border border, Party party, double insideKm) =>
        new($"{insideKm.Text()} km inside {party.Name}", insideKm, Pieces(border.LineInside(party, insideKm)));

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
