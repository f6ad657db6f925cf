using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Predicts blocks on the arrangement's lines. Each thread needs its own.</summary>
internal sealed class BlockPredictor(Arrangement arrangement, EmitterFactory factory, TerrainModel? terrain)
{
    /// <summary>A plot gets this many extra points on either side of the worst one, each half as far again as the last.</summary>
    private const int PointsNearWorst = 18;

    private readonly LineSearch search = new(terrain, arrangement.Border.Sea);

    public List<TerrainGap> Gaps { get; } = [];

    public PredictedBlock Predict(Block block)
    {
        Gaps.Clear();
        var emitters = Emitters(block);
        var levels = new LevelResult[block.Case.Levels.Count];
        for (var i = 0; i < levels.Length; i++)
        {
            levels[i] = Predict(block, emitters, block.Case.Levels[i]);
        }

        var borderField = BorderField(block, emitters, levels[0]);
        if (Gaps.Count > 0)
        {
            return new(block) { Gaps = [.. Gaps] };
        }

        return SeaRule.HidesVerdict(block, levels) ? new(block) { IsHiddenBySea = true } : new(block) { Levels = levels, BorderField = borderField };
    }

    public Emitter[] Emitters(Block block, Func<Assignment, Assignment>? change = null)
    {
        var emitters = new Emitter[block.Members.Length];
        for (var i = 0; i < emitters.Length; i++)
        {
            var assignment = block.Members[i].Assignment;
            emitters[i] = factory.Create(change?.Invoke(assignment) ?? assignment);
        }

        return emitters;
    }

    /// <summary>The block's highest field on one level's line. Terrain that hides it is added to <see cref="Gaps"/>.</summary>
    public LevelResult Predict(Block block, Emitter[] emitters, Level level) => Predict(block, emitters, level, block.Case.LimitFor(level, block.Span.WidthMhz));

    /// <summary>The field at the point of an earlier result.</summary>
    public double FieldAt(Emitter[] emitters, LevelResult result) =>
        Field(Moved(emitters, result.WorstSite), EarthVector.Of(result.Position.ToPoint()));

    public List<double> Fields(Emitter[] emitters, List<EarthVector> points) => points.ConvertAll(point => Field(emitters, point));

    /// <summary>Each member's share of the field at a level's worst point.</summary>
    public FieldBudget?[] Budgets(Block block, LevelResult result)
    {
        var calculator = CalculatorFor(block, result);
        return [.. block.Members.Select((_, i) => calculator.Budget(i, result.Position.ToPoint()))];
    }

    /// <summary>The predictor's own calculator, set to the block as it stands for this result.</summary>
    public FieldCalculator CalculatorFor(Block block, LevelResult? result)
    {
        search.Calculator.Use(Moved(Emitters(block), result?.WorstSite));
        return search.Calculator;
    }

    /// <summary>The field along a level's line, for a plot: at even steps, and ever more finely towards the worst point.</summary>
    public List<(double AlongKm, double Field)> Profile(Block block, LevelResult result, double[] chainageKm, int steps)
    {
        var line = LineOf(block, result.Level);
        var emitters = Moved(Emitters(block), result.WorstSite);
        var worst = line.Nearest(EarthVector.Of(result.Position.ToPoint())) ?? default;
        var points = new List<(double AlongKm, double Field)>();
        foreach (var vertex in PlottedVertices(line.Vertices.Length - 1, steps, worst.Vertex))
        {
            var field = Field(emitters, line.Vertices[vertex]);
            if (double.IsFinite(field))
            {
                points.Add((chainageKm[vertex], field));
            }
        }

        var worstKm = double.Lerp(chainageKm[worst.Vertex], chainageKm[worst.Vertex + 1], worst.Fraction);
        points.Add((worstKm, result.Field));
        return [.. points.OrderBy(point => point.AlongKm)];
    }

    public SurfaceLine LineOf(Block block, Level level) => arrangement.Border.LineInside(arrangement.Other(block.Party), level.InsideKm);

    private static IEnumerable<int> PlottedVertices(int last, int steps, int worst)
    {
        var even = Enumerable.Range(0, steps + 1).Select(i => (int)((long)i * last / steps));
        var offsets = Enumerable.Range(0, PointsNearWorst).Select(i => (int)Math.Pow(1.5, i));
        var near = offsets.SelectMany(offset => (int[])[worst - offset, worst + 1 + offset]);
        return even.Concat(near).Where(vertex => vertex >= 0 && vertex <= last).Distinct();
    }

    private static Emitter[] Moved(Emitter[] emitters, GeoPoint? site) => site is { } point ? MovedTo(emitters, point) : emitters;

    private static Emitter[] MovedTo(Emitter[] emitters, GeoPoint site) =>
        Array.ConvertAll(emitters, emitter => emitter with { Mast = emitter.Mast with { Position = site } });

    private LevelResult Predict(Block block, Emitter[] emitters, Level level, double limit)
    {
        var line = LineOf(block, level);
        GeoPoint? site = block.First.IsTypical ? WorstSite(block, emitters, line) : null;
        var maximum = search.Maximum(Moved(emitters, site), line, limit);
        Gaps.AddRange(maximum.Gaps);
        var isOnlyBound = search.Calculator.IsOnlyBoundAt(maximum.Point);
        return new(block.Case.Clause, level, maximum.Field, limit, maximum.Point.ToPosition()) { WorstSite = site, IsOnlyBound = isOnlyBound };
    }

    /// <summary>The search is exact only around the level that it is given, so a field just below a level for codes is searched again.</summary>
    private double BorderField(Block block, Emitter[] emitters, LevelResult nearest)
    {
        var field = nearest.InsideKm == 0 ? nearest.Field : double.NegativeInfinity;
        foreach (var terms in arrangement.Codes)
        {
            var limit = terms.LimitFor(block.Span.WidthMhz);
            var isCloseCall = limit - field is >= 0 and <= LineSearch.ToleranceDb;
            if (nearest.InsideKm > 0 || isCloseCall)
            {
                field = Math.Max(field, Predict(block, emitters, new(0, terms.FreeUpToDbuvPerM), limit).Field);
            }
        }

        return field;
    }

    private GeoPoint WorstSite(Block block, Emitter[] emitters, SurfaceLine line)
    {
        double FieldFrom(GeoPoint site)
        {
            var maximum = search.Maximum(Moved(emitters, site), line);
            return maximum.Gaps.Count == 0 ? maximum.Field : double.PositiveInfinity;
        }

        return new AreaSearch(arrangement.Border, block, FieldFrom).WorstSite(line);
    }

    private double Field(Emitter[] emitters, EarthVector point)
    {
        search.Calculator.Use(emitters);
        return search.Calculator.Field(point, out _);
    }
}
