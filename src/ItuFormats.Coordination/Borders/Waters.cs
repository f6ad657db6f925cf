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

    public const double TouchingKm = 1;

    private const string ColdRole = "sea";
    private const string WarmRole = "warmsea";
    private const string CoastRole = "coast";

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

    private static Party? Named(Shape shape, IReadOnlyList<Party> parties) =>
        shape.Properties.TryGetValue("party", out var name) ? parties.FirstOrDefault(party => party.IsCalled(name)) : null;

    private static bool RunsAlong(Shape shape, Territory? territory) =>
        territory is not null && shape.Points.Count(point => territory.IsNear(point, TouchingKm)) > shape.Points.Length / 2;
}
