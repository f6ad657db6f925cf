namespace ItuFormats.Propagation;

/// <summary>The highest field on a line. It is not to be trusted if there are <c>Gaps</c>: the true maximum may lie behind them.</summary>
internal readonly record struct LineMaximum(double Field, GeoPoint Point, IReadOnlyList<TerrainGap> Gaps);

/// <summary>A node of a line's tree, from one vertex index to another; within one segment the indices have fractions.</summary>
internal readonly record struct Stretch(int Node, double From, double To, double StartBearingDeg, double EndBearingDeg);

/// <summary>
/// Finds the highest field on a line by branch and bound: the stretch with the highest upper bound is halved
/// until none can beat the best point found by more than the tolerance. Each thread needs its own.
/// </summary>
internal sealed class LineSearch(TerrainModel? terrain)
{
    public const double ToleranceDb = 0.03;

    /// <summary>Holds instead while it is open whether the level is exceeded, so that the tolerance never makes a cell free.</summary>
    public const double ToleranceAtLevelDb = 0.0005;

    /// <summary>Ends the halving at a step in a pattern, where no bound gets tight.</summary>
    private const double ShortestStretchKm = 0.00001;

    /// <summary>With terrain, no stretch is halved once it subtends less than this, in radians: 0.1°.</summary>
    private const double FinestTerrainAngle = 0.002;

    /// <summary>With terrain, points this near the best have their segment sampled every 3 m.</summary>
    private const double TerrainPolishDb = 1;

    private const double TerrainPolishKm = 0.005;

    private readonly PriorityQueue<int, double> open = new();
    private readonly List<Stretch> stretches = [];
    private readonly List<(double Bound, TerrainGap Gap)> hidden = [];
    private SurfaceLine line = new([]);
    private double level;
    private double best;
    private EarthVector bestPoint;

    public FieldCalculator Calculator { get; } = new(terrain);

    private double Threshold => best + (best <= level && best + ToleranceDb > level ? Math.Max(ToleranceAtLevelDb, level - best) : ToleranceDb);

    /// <param name="decisiveLevel">A level that the maximum will be compared with.</param>
    public LineMaximum Maximum(IReadOnlyList<Emitter> emitters, SurfaceLine target, double decisiveLevel = double.NaN)
    {
        Calculator.Use(emitters);
        if (Calculator.GapAtMast is { } gap)
        {
            return new(double.NaN, default, [gap]);
        }

        (line, level, best) = (target, decisiveLevel, double.NegativeInfinity);
        open.Clear();
        stretches.Clear();
        hidden.Clear();
        var last = line.Vertices.Length - 1;
        var whole = new Stretch(1, 0, last, Calculator.Frame.BearingDeg(line.Vertices[0]), Calculator.Frame.BearingDeg(line.Vertices[last]));
        Visit(line.Vertices[0], whole.StartBearingDeg, double.NaN);
        Visit(line.Vertices[last], whole.EndBearingDeg, double.NaN);
        Offer(whole, line.Vertices[0], line.Vertices[last]);
        while (open.TryDequeue(out var index, out var negatedBound) && -negatedBound > Threshold)
        {
            Halve(stretches[index], -negatedBound);
        }

        return new(best, bestPoint.ToPoint(), hidden.Count == 0 ? [] : GapsThatMatter());
    }

    private List<TerrainGap> GapsThatMatter() =>
        [.. hidden.Where(entry => entry.Bound > Threshold).Select(entry => entry.Gap).DistinctBy(gap => gap.TileName).OrderBy(gap => gap.TileName, StringComparer.Ordinal)];

    private EarthVector At(double index)
    {
        var vertex = double.ConvertToIntegerNative<int>(index);
        return index == vertex ? line.Vertices[vertex] : line.At(new(vertex, index - vertex, 0));
    }

    private void Halve(Stretch stretch, double bound)
    {
        EarthVector start = At(stretch.From), end = At(stretch.To);
        var isSegment = stretch.To - stretch.From <= 1;
        if (isSegment && !IsWorthHalving(stretch, start, end, bound))
        {
            return;
        }

        var index = isSegment ? (stretch.From + stretch.To) / 2 : Math.Floor((stretch.From + stretch.To) / 2);
        var middle = At(index);
        var bearingDeg = Calculator.Frame.BearingDeg(middle);
        Visit(middle, bearingDeg, bound);
        Offer(stretch with { Node = isSegment ? stretch.Node : 2 * stretch.Node, To = index, EndBearingDeg = bearingDeg }, start, middle);
        Offer(stretch with { Node = isSegment ? stretch.Node : (2 * stretch.Node) + 1, From = index, StartBearingDeg = bearingDeg }, middle, end);
    }

    private bool IsWorthHalving(in Stretch stretch, in EarthVector start, in EarthVector end, double bound)
    {
        var lengthKm = (end - start).Length;
        if (!Calculator.UsesTerrain)
        {
            return lengthKm > ShortestStretchKm;
        }

        // Bounds over terrain never get tight, so here the spacing decides. It is also the first tight bound on an end that a gap hides.
        double atStart = Visit(start, stretch.StartBearingDeg, bound, keepsGap: true), atEnd = Visit(end, stretch.EndBearingDeg, bound, keepsGap: true);
        return lengthKm > Math.Max(0.0002, FinestTerrainAngle * Calculator.Frame.DistanceKm(start))
            || (lengthKm > TerrainPolishKm && Math.Max(atStart, atEnd) > best - TerrainPolishDb);
    }

    private double Visit(in EarthVector point, double bearingDeg, double bound, bool keepsGap = false)
    {
        var field = Calculator.Field(point, bearingDeg, out var gap);
        if (field > best)
        {
            (best, bestPoint) = (field, point);
        }
        else if (keepsGap && gap is not null)
        {
            hidden.Add((bound, gap));
        }

        return field;
    }

    private void Offer(in Stretch stretch, in EarthVector start, in EarthVector end)
    {
        if (stretch.To - stretch.From == 1 && line.HasGapAfter((int)stretch.From))
        {
            return;
        }

        var bound = Calculator.UpperBound(line, stretch, start, end);
        if (bound > best)
        {
            open.Enqueue(stretches.Count, -bound);
            stretches.Add(stretch);
        }
    }
}
