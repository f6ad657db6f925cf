using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The parts of a border file's territories that lie across the sea, and for which the file has no line.</summary>
internal sealed record UndrawnCoasts(List<Coast> Islands, List<Coast> Facing)
{
    public static readonly FindingKind Outlined = new(
        "outline-as-coast",
        Severity.Warning,
        "A part of a territory lies across the sea and has no coast of its own, so the levels are held at its outline."
    );

    /// <summary>About a kilometre.</summary>
    private const double OffshoreDeg = 0.01;

    /// <param name="territories">The file's own. One that borrows them has borrowed their coasts too.</param>
    public static UndrawnCoasts Of(
        SeaReadings seas, AtlasWindow? window, Dictionary<string, Territory> territories, List<GeoPoint[]> shared, List<Coast> coasts)
    {
        if (seas.Most is not { } sea)
        {
            return new([], []);
        }

        // A file that was drawn without any sea or coast has not said where the levels hold across the atlas's sea.
        var islands = IslandsOf(sea, territories, shared, coasts);
        var isSilent = seas.Marked is null && coasts.Count == 0;
        return new(islands, isSilent && window is not null ? FacingOf(sea, window, territories, islands) : []);
    }

    public IEnumerable<Finding> Findings(string file)
    {
        if (Islands.Count > 0)
        {
            yield return OnIslands(Islands, file);
        }

        if (Facing.Count > 0)
        {
            yield return OnFacing(file);
        }
    }

    /// <summary>The outlines of islands that no line comes near. Without them nothing would protect the island.</summary>
    private static List<Coast> IslandsOf(Sea sea, Dictionary<string, Territory> territories, List<GeoPoint[]> shared, List<Coast> coasts)
    {
        bool IsBesideSea(GeoPoint point) => sea.All.Region.HasCornerAround(point, OffshoreDeg);
        var islands = new List<Coast>();
        foreach (var (party, territory) in territories)
        {
            var own = coasts.Where(coast => coast.Party == party).Select(coast => coast.Points);
            var drawn = SurfaceLine.Through([.. shared, .. own], spacingKm: 1);
            bool IsDrawn(GeoPoint[] ring) =>
                SurfaceLine.Through([ring], spacingKm: 1).Vertices.Any(vertex => drawn.Nearest(vertex, Waters.TouchingKm) is not null);
            var undrawn = territory.Region.Rings.Where(ring => ring.Any(IsBesideSea) && !IsDrawn(ring));
            islands.AddRange(drawn.IsEmpty ? [] : undrawn.Select(ring => new Coast(party, ring)));
        }

        return islands;
    }

    /// <summary>Where the territories' outlines face each other across the sea. An island has its whole outline already.</summary>
    private static List<Coast> FacingOf(Sea sea, AtlasWindow window, Dictionary<string, Territory> territories, List<Coast> islands)
    {
        var facing = new List<Coast>();
        foreach (var (party, territory) in territories)
        {
            var other = territories.First(one => one.Key != party).Value.Region;
            var mainland = territory.Region.Rings.Except(islands.Select(island => island.Points));
            var lines = new FacingLimits(territory.Region, other, window, sea.All.Region).Among(mainland, other.Rings);
            facing.AddRange(lines.Select(line => new Coast(party, line) { IsAdded = true }));
        }

        return facing;
    }

    private static Finding OnIslands(List<Coast> islands, string file) =>
        Outlined.In(file, new(
            $"The outline of {Numbers.Count(islands.Count, "island")} without a line of role = coast is taken as coast, "
                + $"the first at {islands[0].Points[0].ToPosition().Text()}.",
            "Draw the coast if it differs."));

    private static Finding OnFacing(string file) =>
        Outlined.In(file, new(
            "The territories face each other across the sea, and the file has no coast. So the levels also hold at their outlines there.",
            "Draw lines with role = coast if they hold elsewhere."));
}
