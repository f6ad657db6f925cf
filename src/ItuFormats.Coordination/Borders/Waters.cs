using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A line at which the levels hold for the stations of the other party.</summary>
internal sealed record Coast(string Party, GeoPoint[] Points)
{
    /// <summary>It only closes a gap. It adds to the lines inside the border, and takes nothing from them.</summary>
    public bool IsAdded { get; init; }
}

/// <summary>The sea and the coasts of a border file.</summary>
internal static class Waters
{
    public static readonly FindingKind Unused = new(
        "sea-not-used",
        Severity.Warning,
        "A sea or coast of a border file is not used, as it has the wrong shape or no party; or your own border lacks the arrangement's sea."
    );

    public static readonly FindingKind Outlined = new(
        "outline-as-coast",
        Severity.Warning,
        "A part of a territory lies across the sea and has no coast of its own, so the levels are held at its outline."
    );

    /// <summary>About a kilometre.</summary>
    private const double OffshoreDeg = 0.01;

    private const string ColdRole = "sea";
    private const string WarmRole = "warmsea";
    private const string CoastRole = "coast";
    private const double TouchingKm = 1;

    public static Sea? SeaOf(BorderShapes shapes, string file)
    {
        var all = shapes.Shapes.FindAll(shape => shape is { IsArea: true, Role: ColdRole or WarmRole });
        if (all.Count == 0)
        {
            return null;
        }

        BorderLoader.RequireLength([.. all.Select(shape => shape.Points)], file, "km of shore", Limits.ShoreKm);
        static SeaArea AreaOf(List<Shape> rings) => new(rings.ConvertAll(ring => new Ring(ring.Points, ring.IsHole)));
        var area = AreaOf(all);
        var warm = all.FindAll(shape => shape.Role == WarmRole);
        if (warm.Count == 0)
        {
            return new(area, null);
        }

        return new(area, warm.Count == all.Count ? area : AreaOf(warm));
    }

    /// <summary>A coast that does not name one of the parties is that of the territory along which it runs, if any: it may be a third country's.</summary>
    public static List<Coast> CoastsOf(BorderShapes shapes, IReadOnlyList<Party> parties, IReadOnlyDictionary<string, Territory> territories)
    {
        var coasts = new List<Coast>();
        foreach (var shape in shapes.Shapes.Where(shape => shape.Role == CoastRole))
        {
            var owners = Named(shape, parties) is { } named ? [named] : parties.Where(party => RunsAlong(shape, territories.GetValueOrDefault(party.Code)));
            coasts.AddRange(owners.Select(party => new Coast(party.Code, shape.Points)));
        }

        return coasts;
    }

    /// <summary>The outlines of islands that no line comes near. Without them nothing would protect the island.</summary>
    public static List<Coast> Islands(Sea sea, IReadOnlyDictionary<string, Territory> territories, List<GeoPoint[]> shared, List<Coast> coasts)
    {
        var islands = new List<Coast>();
        foreach (var (party, territory) in territories)
        {
            var drawn = SurfaceLine.Through([.. shared, .. coasts.Where(coast => coast.Party == party).Select(coast => coast.Points)], spacingKm: 1);
            bool IsDrawn(GeoPoint[] ring) => SurfaceLine.Through([ring], spacingKm: 1).Vertices.Any(vertex => drawn.Nearest(vertex, TouchingKm) is not null);
            var undrawn = territory.Region.Rings.Where(ring => ring.Any(point => IsBesideSea(point, sea)) && !IsDrawn(ring));
            islands.AddRange(drawn.IsEmpty ? [] : undrawn.Select(ring => new Coast(party, ring)));
        }

        return islands;
    }

    public static Finding OnIslands(List<Coast> islands, string file) =>
        Outlined.In(file, new(
            $"The outline of {Numbers.Count(islands.Count, "island")} without a line of role = coast is taken as coast, "
                + $"the first at {islands[0].Points[0].ToPosition().Text()}.",
            "Draw the coast if it differs."));

    public static IEnumerable<Finding> Doubts(BorderShapes shapes, IReadOnlyList<Coast> coasts, string file)
    {
        if (shapes.Shapes.Exists(shape => shape is { IsArea: false, Role: ColdRole or WarmRole }))
        {
            yield return Unused.In(file, new("A sea is drawn as a line, and so is taken as land, which understates the field.",
                "Draw it as a polygon."));
        }

        var unowned = shapes.Shapes.Where(shape => shape.Role == CoastRole && !coasts.Any(coast => coast.Points == shape.Points));
        if (unowned.Any(shape => shape.Properties.GetValueOrDefault("party", "").Length == 0))
        {
            yield return Unused.In(file, new("A coast names no party, and runs along neither territory, so no level is held there.",
                "Give it the property party."));
        }
    }

    public static Finding Lost(string file) =>
        Unused.In(file, new("The arrangement's own border file has sea, and this one has none, so every path is taken as land.",
            "Add the sea to it."));

    /// <summary>Where the territories' outlines face each other across the sea. An island has its whole outline already.</summary>
    public static List<Coast> Facing(Sea sea, AtlasWindow window, IReadOnlyDictionary<string, Territory> territories, List<Coast> islands)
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

    public static Finding OnFacing(string file) =>
        Outlined.In(file, new(
            "The territories face each other across the sea, and the file has no coast. So the levels also hold at their outlines there.",
            "Draw lines with role = coast if they hold elsewhere."));

    private static bool IsBesideSea(GeoPoint point, Sea sea)
    {
        double[] steps = [-OffshoreDeg, OffshoreDeg];
        return steps.Any(north => steps.Any(east => sea.All.Region.Contains(new(point.LatitudeDeg + north, point.LongitudeDeg + east))));
    }

    private static Party? Named(Shape shape, IReadOnlyList<Party> parties) =>
        shape.Properties.TryGetValue("party", out var name) ? parties.FirstOrDefault(party => party.IsCalled(name)) : null;

    private static bool RunsAlong(Shape shape, Territory? territory) =>
        territory is not null && shape.Points.Count(point => territory.IsNear(point, TouchingKm)) > shape.Points.Length / 2;
}
