using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Predicts blocks on the arrangement's lines. Each thread needs its own.</summary>
internal sealed class BlockPredictor(Arrangement arrangement, EmitterFactory factory, TerrainModel? terrain)
{
    private readonly LineSearch search = new(terrain);

    public List<TerrainGap> Gaps { get; } = [];

    public Emitter[] Emitters(Block block, Func<Assignment, Assignment>? change = null) =>
        Array.ConvertAll(block.Members, member =>
            factory.Create(change?.Invoke(member.Assignment) ?? member.Assignment, member.Assignment.Position?.ToPoint() ?? default)
        );

    /// <summary>The block's highest field on one level's line. Terrain that hides it is added to <see cref="Gaps"/>.</summary>
    public LevelResult Predict(Block block, Emitter[] emitters, Level level)
    {
        var (line, limit) = (LineOf(block, level), arrangement.LimitFor(level.DbuvPerM, block.Span.WidthMhz));
        GeoPoint? site = block.First.IsTypical ? WorstSite(block, emitters, line) : null;
        var maximum = search.Maximum(Moved(emitters, site), line, limit);
        Gaps.AddRange(maximum.Gaps);
        return new(block.Case.Clause, level, maximum.Field, limit, maximum.Point.ToPosition()) { WorstSite = site };
    }

    /// <summary>The field at the point of an earlier result.</summary>
    public double FieldAt(Emitter[] emitters, LevelResult result) =>
        Field(Moved(emitters, result.WorstSite), EarthVector.Of(result.Position.ToPoint()));

    /// <summary>Each member's share of the field at a level's worst point.</summary>
    public FieldBudget?[] Budgets(Block block, LevelResult result)
    {
        search.Calculator.Use(Moved(Emitters(block), result.WorstSite));
        return [.. block.Members.Select((_, i) => search.Calculator.Budget(i, result.Position.ToPoint()))];
    }

    /// <summary>The field along a level's line, for a plot: at even steps, and ever more finely towards the worst point.</summary>
    public List<(double AlongKm, double Field)> Profile(Block block, LevelResult result, double[] chainageKm, int steps)
    {
        var (line, emitters) = (LineOf(block, result.Level), Moved(Emitters(block), result.WorstSite));
        var worst = line.Nearest(EarthVector.Of(result.Position.ToPoint())) ?? default;
        var last = line.Vertices.Length - 1;
        var near = Enumerable
            .Range(0, 18)
            .Select(i => (int)Math.Pow(1.5, i))
            .SelectMany(offset => (int[])[worst.Vertex - offset, worst.Vertex + 1 + offset]);
        return
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(i => (int)((long)i * last / steps))
                .Concat(near)
                .Where(vertex => vertex >= 0 && vertex <= last)
                .Distinct()
                .Select(vertex => (AlongKm: chainageKm[vertex], Field: Field(emitters, line.Vertices[vertex])))
                .Where(point => double.IsFinite(point.Field))
                .Append((AlongKm: double.Lerp(chainageKm[worst.Vertex], chainageKm[worst.Vertex + 1], worst.Fraction), result.Field))
                .OrderBy(point => point.AlongKm),
        ];
    }

    public SurfaceLine LineOf(Block block, Level level) => arrangement.Border.LineInside(arrangement.Other(block.Party), level.InsideKm);

    private static Emitter[] Moved(Emitter[] emitters, GeoPoint? site) =>
        site is { } point ? Array.ConvertAll(emitters, emitter => emitter with { Mast = emitter.Mast with { Position = point } }) : emitters;

    private GeoPoint WorstSite(Block block, Emitter[] emitters, SurfaceLine line) =>
        AreaSearch.WorstSite(arrangement.Border, block, line, point =>
            search.Maximum(Moved(emitters, point), line) is { Gaps.Count: 0 } found ? found.Field : double.PositiveInfinity
        );

    private double Field(Emitter[] emitters, EarthVector point)
    {
        search.Calculator.Use(emitters);
        return search.Calculator.Field(point, search.Calculator.Frame.BearingDeg(point), out _);
    }
}
