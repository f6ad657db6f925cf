using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <param name="IsComplete">False if the outline is cut off somewhere far from the border.</param>
internal sealed record Territory(Region Region, bool IsComplete);

/// <summary>The border line, the two territories, and the lines derived from them.</summary>
internal sealed class Border(IReadOnlyList<GeoPoint[]> pieces, IReadOnlyDictionary<string, Territory> territories)
{
    public static readonly FindingKind NoLine = new(
        "no-line-inside",
        Severity.Error,
        "A territory has no point at the distance from the border that a level is set for."
    );

    /// <summary>Further from a user's own line than this, the territories need no correction.</summary>
    private const double CorrectedWithinKm = 50;

    private readonly ConcurrentDictionary<LineKey, Lazy<SurfaceLine>> inside = new();

    public IReadOnlyList<GeoPoint[]> Pieces => pieces;

    public IReadOnlyDictionary<string, Territory> Territories => territories;

    public SurfaceLine Line { get; } = SurfaceLine.Through(pieces);

    /// <summary>The line that the territories were drawn to, where the user has given another.</summary>
    public SurfaceLine? TerritoriesLine { get; init; }

    public required IReadOnlyList<InputSource> Sources { get; init; }

    public string Attribution { get; init; } = "";

    public List<Finding> Findings { get; } = [];

    /// <summary>The border itself, or every point of the party's territory at this distance from it.</summary>
    public SurfaceLine LineInside(Party party, double insideKm)
    {
        var line = insideKm == 0 ? Line : inside.GetOrAdd(new(party.Code, insideKm), Derive).Value;
        return line.IsEmpty
            ? throw new UnreadableFileException(
                NoLine,
                Sources[0].Name,
                $"No point of {party.Code}'s territory is {insideKm.Text()} km from the border. Give a territory that reaches further."
            )
            : line;
    }

    public bool IsIn(string party, GeoPoint point)
    {
        // The point is moved as far as the user's line is from the territories' own, so that it keeps its side.
        if (
            TerritoriesLine is { } drawn
            && EarthVector.Of(point) is var at
            && Line.Nearest(at, CorrectedWithinKm) is { } onLine
            && drawn.Nearest(Line.At(onLine)) is { } onDrawn
        )
        {
            point = (at + drawn.At(onDrawn) - Line.At(onLine)).ToPoint();
        }

        return territories[party].Region.Contains(point);
    }

    /// <summary>Whether the territory comes within this distance, tried in sixteen directions.</summary>
    public bool IsNear(string party, GeoPoint point, double distanceKm) =>
        Enumerable
            .Range(0, 48)
            .Any(i => territories[party].Region.Contains(Geodesic.Destination(point, i % 16 * 22.5, distanceKm / (1 << (2 * (i / 16))))));

    public double DistanceKm(GeoPoint point) => Line.Nearest(EarthVector.Of(point))?.DistanceKm ?? double.NaN;

    private Lazy<SurfaceLine> Derive(LineKey key) => new(() => OffsetLine.Derive(pieces, key.InsideKm, point => IsIn(key.Party, point)));

    private sealed record LineKey(string Party, double InsideKm);
}

internal static class Positions
{
    public static GeoPoint ToPoint(this Position position) => new(position.LatitudeDeg, position.LongitudeDeg);

    public static Position ToPosition(this GeoPoint point) => new(point.LatitudeDeg, point.LongitudeDeg);

    public static string Text(this Position position) =>
        $"{Math.Abs(position.LatitudeDeg).Fixed(5)}° {(position.LatitudeDeg < 0 ? 'S' : 'N')}, {Math.Abs(position.LongitudeDeg).Fixed(5)}° {(position.LongitudeDeg < 0 ? 'W' : 'E')}";
}
