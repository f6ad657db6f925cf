using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Predicts blocks on the arrangement's lines. Each thread needs its own.</summary>
internal sealed class BlockPredictor(Arrangement arrangement, EmitterFactory factory, LineSearch search)
{
    /// <summary>A plot gets extra points on either side of the worst one, each half as far again as the last.</summary>
    private static readonly int[] OffsetsNearWorst = [.. Enumerable.Range(0, 18).Select(i => (int)Math.Pow(1.5, i))];

    public List<TerrainGap> Gaps { get; } = [];

    /// <summary>For the other reading of the sea; null if that is not in doubt.</summary>
    public BlockPredictor? WithMostSea { get; init; }

    public Prediction Predict(Block block)
    {
        Gaps.Clear();
        var levels = new LevelResult[block.Case.Levels.Length];
        var borderField = double.NegativeInfinity;
        foreach (var reception in block.Case.Receptions)
        {
            borderField = Math.Max(borderField, PredictFor(reception, block, levels));
        }

        if (Gaps.Count > 0)
        {
            return new() { Gaps = [.. Gaps] };
        }

        return SeaRule.HidesVerdict(block, levels) ? new() { IsHiddenBySea = true } : new() { Levels = levels, BorderField = borderField };
    }

    /// <summary>
    /// The highest field on one level's line if the members were changed, under either reading of the sea. Terrain that hides it is
    /// added to <see cref="Gaps"/>.
    /// </summary>
    public LevelResult HighestIf(Block block, Level level, Func<Assignment, Assignment> change)
    {
        var asRead = Predict(block, Emitters(block, level.Reception, change), level, block.Case.LimitFor(level, block.Span.WidthMhz));
        if (WithMostSea is null)
        {
            return asRead;
        }

        WithMostSea.Gaps.Clear();
        var overSea = WithMostSea.HighestIf(block, level, change);
        Gaps.AddRange(WithMostSea.Gaps);
        return overSea.Field > asRead.Field ? overSea : asRead;
    }

    /// <summary>The field at the point of an earlier result if the members were changed.</summary>
    public double FieldAt(Block block, LevelResult result, Func<Assignment, Assignment> change) =>
        Field(Moved(Emitters(block, result.Level.Reception, change), result.WorstSite), EarthVector.Of(result.Position.ToPoint()));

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
        search.Calculator.Use(Moved(Emitters(block, (result?.Level ?? block.Case.Levels[0]).Reception), result?.WorstSite));
        return search.Calculator;
    }

    /// <summary>The field along a level's line, for a plot: at even steps, and ever more finely towards the worst point.</summary>
    public List<(double AlongKm, double Field)> Profile(Block block, LevelResult result, double[] chainageKm, int steps)
    {
        var line = LineOf(block, result.Level);
        var emitters = Moved(Emitters(block, result.Level.Reception), result.WorstSite);
        var worst = line.Nearest(EarthVector.Of(result.Position.ToPoint())) ?? default;
        var vertices = PlottedVertices(line.Vertices.Length - 1, steps, worst.Vertex);
        var points = new List<(double AlongKm, double Field)>(vertices.Count + 1);
        foreach (var vertex in vertices)
        {
            var field = Field(emitters, line.Vertices[vertex]);
            if (double.IsFinite(field))
            {
                points.Add((chainageKm[vertex], field));
            }
        }

        var worstKm = double.Lerp(chainageKm[worst.Vertex], chainageKm[worst.Vertex + 1], worst.Fraction);
        points.Insert(points.FindLastIndex(point => point.AlongKm <= worstKm) + 1, (worstKm, result.Field));
        return points;
    }

    public SurfaceLine LineOf(Block block, Level level) => arrangement.Border.LineInside(arrangement.Other(block.Party), level.InsideKm);

    /// <summary>In their order along the line, each once.</summary>
    private static List<int> PlottedVertices(int last, int steps, int worst)
    {
        var vertices = new List<int>(steps + 1 + (2 * OffsetsNearWorst.Length));
        for (var step = 0; step <= steps; step++)
        {
            vertices.Add((int)((long)step * last / steps));
        }

        foreach (var offset in OffsetsNearWorst)
        {
            vertices.Add(Math.Max(0, worst - offset));
            vertices.Add(Math.Min(last, worst + 1 + offset));
        }

        vertices.Sort();
        var distinct = new List<int>(vertices.Count) { vertices[0] };
        foreach (var vertex in vertices)
        {
            if (vertex != distinct[^1])
            {
                distinct.Add(vertex);
            }
        }

        return distinct;
    }

    private static Emitter[] Moved(Emitter[] emitters, GeoPoint? site) => site is { } point ? MovedTo(emitters, point) : emitters;

    private static Emitter[] MovedTo(Emitter[] emitters, GeoPoint site) =>
        Array.ConvertAll(emitters, emitter => emitter with { Mast = emitter.Mast with { Position = site } });

    private Emitter[] Emitters(Block block, Reception reception, Func<Assignment, Assignment>? change = null)
    {
        var emitters = new Emitter[block.Members.Length];
        for (var i = 0; i < emitters.Length; i++)
        {
            var assignment = block.Members[i].Assignment;
            emitters[i] = factory.ForLevel(change?.Invoke(assignment) ?? assignment, reception);
        }

        return emitters;
    }

    /// <summary>Fills in the results of the levels that are for this receiver, and returns its field at the border.</summary>
    private double PredictFor(Reception reception, Block block, LevelResult[] results)
    {
        var emitters = Emitters(block, reception);
        LevelResult? nearest = null;
        for (var i = 0; i < results.Length; i++)
        {
            var level = block.Case.Levels[i];
            if (level.Reception == reception)
            {
                results[i] = Predict(block, emitters, level, block.Case.LimitFor(level, block.Span.WidthMhz));
                nearest ??= results[i];
            }
        }

        return nearest is null ? double.NegativeInfinity : BorderField(block, emitters, nearest);
    }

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
                field = Math.Max(field, Predict(block, emitters, nearest.Level with { InsideKm = 0 }, limit).Field);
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
