using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <param name="IsComplete">False if the outline is cut off somewhere far from the border.</param>
internal sealed record Territory(Region Region, bool IsComplete)
{
    /// <summary>Whether it comes within this distance, tried in sixteen directions.</summary>
    public bool IsNear(GeoPoint point, double distanceKm) =>
        Enumerable.Range(0, 48).Any(i => Region.Contains(Geodesic.Destination(point, i % 16 * 22.5, distanceKm / (1 << (2 * (i / 16))))));
}

/// <summary>The border line, the coasts, the two territories, the sea, and the lines derived from them.</summary>
internal sealed class Border(IReadOnlyList<GeoPoint[]> shared, IReadOnlyList<Coast> coasts, IReadOnlyDictionary<string, Territory> territories)
{
    public static readonly FindingKind NoLine = new(
        "no-line-inside",
        Severity.Error,
        "A territory has no point at the distance from the border that a level is set for."
    );

    /// <summary>Further from a user's own line than this, the territories need no correction.</summary>
    private const double CorrectedWithinKm = 50;

    private readonly ConcurrentDictionary<LineKey, Lazy<SurfaceLine>> inside = new();

    /// <summary>The border that the parties share, then their coasts.</summary>
    public IReadOnlyList<GeoPoint[]> Pieces => field ??= [.. shared, .. coasts.Select(coast => coast.Points)];

    public IReadOnlyList<Coast> Coasts => coasts;

    /// <summary>Null if all is land.</summary>
    public Sea? Sea => Seas.AsRead;

    public required SeaReadings Seas { get; init; }

    /// <summary>Null for made-up countries.</summary>
    public AtlasWindow? Window { get; init; }

    /// <summary>The territories have their waters, and a line inside the coast keeps to the land.</summary>
    public bool IsInsideOnlyLand { get; init; }

    /// <summary>Some ground is in both territories.</summary>
    public bool HasOverlap { get; init; }

    /// <summary>So much is in both that the atlas has no line between them.</summary>
    public bool IsDisputed { get; init; }

    /// <summary>In a sentence. Null unless the line is the atlas's.</summary>
    public string? WhereLevelsHold { get; init; }

    public IReadOnlyDictionary<string, Territory> Territories => territories;

    /// <summary>Without the coasts.</summary>
    public SurfaceLine SharedLine { get => field ??= SurfaceLine.Through(shared); init; }

    /// <summary>With both parties' coasts.</summary>
    public SurfaceLine Line => field ??= coasts.Count == 0 ? SharedLine : SurfaceLine.Through(Pieces);

    /// <summary>The line that the territories were drawn to, where the user has given another.</summary>
    public SurfaceLine? TerritoriesLine { get; init; }

    public required IReadOnlyList<InputSource> Sources { get; init; }

    public string Attribution { get; init; } = "";

    public List<Finding> Findings { get; } = [];

    /// <summary>The border with the party's coast, or every point of its territory at this distance from them.</summary>
    public SurfaceLine LineInside(Party party, double insideKm)
    {
        var line = insideKm == 0 && coasts.Count == 0 ? SharedLine : inside.GetOrAdd(new(party.Code, insideKm), static (key, self) => self.Derive(key), this).Value;
        if (!line.IsEmpty)
        {
            return line;
        }

        Statement cause = PiecesFacing(party.Code).Count == 0
            ? new($"The file has neither a border nor a coast of {party.Code}.",
                $"Add a line with the properties role = coast and party = {party.Code}.")
            : new($"No point of {party.Code}'s territory is {insideKm.Text()} km from the border.",
                WhereLevelsHold is null ? "Give a territory that reaches further." : "Set the level for a line that the country has.");
        throw new UnreadableFileException(NoLine, Sources[0].Name, cause);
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

    public bool IsNear(string party, GeoPoint point, double distanceKm) => territories[party].IsNear(point, distanceKm);

    public double DistanceKm(GeoPoint point) => Line.Nearest(EarthVector.Of(point))?.DistanceKm ?? double.NaN;

    /// <summary>It has no point so far from its shore. Finland has thousands, which are not worth tracing.</summary>
    private static bool IsIslet(GeoPoint[] piece, double insideKm) =>
        piece[0] == piece[^1] && Array.TrueForAll(piece, point => piece[0].RoughKmTo(point) < insideKm);

    private List<GeoPoint[]> PiecesFacing(string party) => [.. shared, .. coasts.Where(coast => coast.Party == party).Select(coast => coast.Points)];

    private Lazy<SurfaceLine> Derive(LineKey key) =>
        new(() => key.InsideKm == 0 ? SurfaceLine.Through(PiecesFacing(key.Party)) : Inside(key.Party, key.InsideKm));

    private SurfaceLine Inside(string party, double insideKm)
    {
        bool IsInside(GeoPoint point) => IsIn(party, point) && !(IsInsideOnlyLand && Sea?.All.Region.Contains(point) == true);
        var (traced, islets, added) = (new List<GeoPoint[]>(shared), new List<GeoPoint[]>(), new List<GeoPoint[]>());
        foreach (var coast in coasts.Where(coast => coast.Party == party))
        {
            var kind = coast.IsAdded ? added : IsInsideOnlyLand && IsIslet(coast.Points, insideKm) ? islets : traced;
            kind.Add(coast.Points);
        }

        var pieces = OffsetLine.Derive(traced, islets, insideKm, IsInside);
        if (added.Count > 0)
        {
            pieces.AddRange(OffsetLine.Derive(added, traced.Concat(islets), insideKm, IsInside));
        }

        return new(pieces);
    }

    private readonly record struct LineKey(string Party, double InsideKm);
}

internal static class Positions
{
    public static GeoPoint ToPoint(this Position position) => new(position.LatitudeDeg, position.LongitudeDeg);

    public static Position ToPosition(this GeoPoint point) => new(point.LatitudeDeg, point.LongitudeDeg);

    public static string Text(this Position position) =>
        $"{Math.Abs(position.LatitudeDeg).Fixed(5)}° {(position.LatitudeDeg < 0 ? 'S' : 'N')}, {Math.Abs(position.LongitudeDeg).Fixed(5)}° {(position.LongitudeDeg < 0 ? 'W' : 'E')}";
}
