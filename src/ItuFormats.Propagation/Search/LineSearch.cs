namespace ItuFormats.Propagation;

/// <summary>The highest field on a line. It is not to be trusted if there are <c>Gaps</c>: the true maximum may lie behind them.</summary>
internal readonly record struct LineMaximum(double Field, GeoPoint Point, IReadOnlyList<TerrainGap> Gaps);

/// <summary>A node of a line's tree, from one vertex index to another; within one segment the indices have fractions.</summary>
internal readonly record struct Stretch(int Node, double From, double To, double StartBearingDeg, double EndBearingDeg)
{
    /// <summary>With terrain: the field that the ground around each end may still give.</summary>
    public double StartHope { get; init; }

    public double EndHope { get; init; }

    /// <summary>It lies within one segment.</summary>
    public bool IsStraight => To - From <= 1;

    public bool IsNarrow => IsStraight || (Math.Abs(StartBearingDeg - EndBearingDeg) < 4 && To - From < 128);

    /// <summary>The index at which it is halved.</summary>
    public double Middle => IsStraight ? (From + To) / 2 : Math.Floor((From + To) / 2);

    /// <param name="bearingDeg">That of the middle, like <paramref name="hope"/>.</param>
    public Stretch FirstHalf(double bearingDeg, double hope) =>
        this with { Node = IsStraight ? Node : 2 * Node, To = Middle, EndBearingDeg = bearingDeg, EndHope = hope };

    public Stretch SecondHalf(double bearingDeg, double hope) =>
        this with { Node = IsStraight ? Node : (2 * Node) + 1, From = Middle, StartBearingDeg = bearingDeg, StartHope = hope };
}

/// <summary>
/// Finds the highest field on a line by branch and bound: the stretch with the highest upper bound is halved
/// until none can beat the best point found by more than the tolerance. Each thread needs its own.
/// </summary>
internal sealed class LineSearch(TerrainModel? terrain, Sea? sea = null)
{
    public const double ToleranceDb = 0.03;

    /// <summary>Holds instead while it is open whether the level is exceeded, so that the tolerance never makes a cell free.</summary>
    public const double ToleranceAtLevelDb = 0.0005;

    /// <summary>Ends the halving at a step in a pattern, where no bound gets tight.</summary>
    private const double ShortestStretchKm = 0.00001;

    /// <summary>With terrain, every stretch is halved until it subtends less than this, in radians: 0.6°.</summary>
    private const double FinestTerrainAngle = 0.01;

    private const double ShortestTerrainKm = 0.0002;

    /// <summary>With terrain, a segment is sampled every 3 m if an end is as good as the best, or would be with up to this much less shadow.</summary>
    private const double TerrainPolishDb = 0.5;

    private const double TerrainPolishKm = 0.005;

    private readonly PriorityQueue<int, double> open = new();
    private readonly List<Stretch> stretches = [];
    private readonly List<(double Bound, TerrainGap Gap)> hidden = [];
    private SurfaceLine line = new([]);
    private double level;
    private double best;

    /// <summary>A stretch is worth halving only if its bound is above this.</summary>
    private double threshold;
    private EarthVector bestPoint;

    /// <summary>Null for halving alone. That finds the same field within the tolerance, but at a slightly other point.</summary>
    public LineSieve? Sieve { get; init; } = new();

    public FieldCalculator Calculator { get; } = new(terrain, sea);

    /// <param name="decisiveLevel">A level that the maximum will be compared with.</param>
    public LineMaximum Maximum(IReadOnlyList<Emitter> emitters, SurfaceLine target, double decisiveLevel = double.NaN)
    {
        Calculator.Use(emitters);
        if (Calculator.GapAtMast is { } gap)
        {
            return new(double.NaN, default, [gap]);
        }

        (line, level, best, threshold) = (target, decisiveLevel, double.NegativeInfinity, double.NegativeInfinity);
        return IsSettledBySieve() ? new(best, bestPoint.ToPoint(), []) : ByHalving();
    }

    /// <summary>The sieve's point is the best so far in any case.</summary>
    private bool IsSettledBySieve()
    {
        if (Sieve?.Sift(Calculator, line) is not { } sifted)
        {
            return false;
        }

        Visit(sifted.Point, Calculator.Frame.BearingDeg(sifted.Point));

        // Right under a mast, floats lose the direction, and the ceiling may be below the sieve's own point.
        return sifted.CeilingDb >= best && sifted.CeilingDb <= threshold;
    }

    private LineMaximum ByHalving()
    {
        open.Clear();
        stretches.Clear();
        hidden.Clear();
        var last = line.Vertices.Length - 1;
        var whole = new Stretch(1, 0, last, Calculator.Frame.BearingDeg(line.Vertices[0]), Calculator.Frame.BearingDeg(line.Vertices[last]));
        Offer(
            whole with
            {
                StartHope = Visit(line.Vertices[0], whole.StartBearingDeg),
                EndHope = Visit(line.Vertices[last], whole.EndBearingDeg),
            },
            line.Vertices[0],
            line.Vertices[last]
        );
        while (open.TryDequeue(out var index, out var negatedBound) && -negatedBound > threshold)
        {
            Halve(stretches[index], -negatedBound);
        }

        return new(best, bestPoint.ToPoint(), hidden.Count == 0 ? Array.Empty<TerrainGap>() : GapsThatMatter());
    }

    private List<TerrainGap> GapsThatMatter() =>
        [
            .. hidden
                .Where(entry => entry.Bound > threshold)
                .Select(entry => entry.Gap)
                .DistinctBy(gap => gap.TileName)
                .OrderBy(gap => gap.TileName, StringComparer.Ordinal),
        ];

    private void Halve(Stretch stretch, double bound)
    {
        EarthVector start = line.AtIndex(stretch.From),
            end = line.AtIndex(stretch.To);
        if (stretch.IsStraight && !IsWorthHalving(stretch, start, end))
        {
            NoteGap(stretch.StartHope, start, stretch.StartBearingDeg, bound);
            NoteGap(stretch.EndHope, end, stretch.EndBearingDeg, bound);
            return;
        }

        var middle = line.AtIndex(stretch.Middle);
        var bearingDeg = Calculator.Frame.BearingDeg(middle);

        // The queue needs only bounds. Points are needed to end the search, and only those of short stretches come near enough for that.
        var hope = Calculator.UsesTerrain || stretch.IsNarrow ? Visit(middle, bearingDeg) : 0;
        Offer(stretch.FirstHalf(bearingDeg, hope), start, middle);
        Offer(stretch.SecondHalf(bearingDeg, hope), middle, end);
    }

    private bool IsWorthHalving(in Stretch stretch, in EarthVector start, in EarthVector end)
    {
        // Bounds over terrain never get tight, so there the spacing decides.
        var lengthKm = (end - start).Length;
        return !Calculator.UsesTerrain
            ? lengthKm > ShortestStretchKm
            : lengthKm > Math.Max(ShortestTerrainKm, FinestTerrainAngle * Calculator.Frame.DistanceKm(start))
                || (lengthKm > TerrainPolishKm && (stretch.StartHope > best - ToleranceDb || stretch.EndHope > best - ToleranceDb));
    }

    /// <summary>Takes the point if it is the best so far. Returns what its surroundings may reach, or NaN if the terrain hides it.</summary>
    private double Visit(in EarthVector point, double bearingDeg)
    {
        if (Calculator.UsesTerrain && Calculator.QuickBound(point, bearingDeg) is var bound && bound < best - TerrainPolishDb)
        {
            return bound;
        }

        var field = Calculator.Field(point, bearingDeg, out _, out var shadowDb);
        if (field > best)
        {
            (best, bestPoint) = (field, point);
            var isLevelOpen = best <= level && best + ToleranceDb > level;
            threshold = best + (isLevelOpen ? Math.Max(ToleranceAtLevelDb, level - best) : ToleranceDb);
        }

        return field + Math.Min(TerrainPolishDb, shadowDb);
    }

    private void NoteGap(double hope, in EarthVector point, double bearingDeg, double bound)
    {
        if (double.IsNaN(hope) && double.IsNaN(Calculator.Field(point, bearingDeg, out var gap)) && gap is not null)
        {
            hidden.Add((bound, gap));
        }
    }

    private void Offer(in Stretch stretch, in EarthVector start, in EarthVector end)
    {
        if (
            stretch.IsStraight
            && (
                line.HasGapAfter((int)stretch.From)
                || (Calculator.UsesTerrain && !double.IsNaN(stretch.StartHope + stretch.EndHope) && !IsWorthHalving(stretch, start, end))
            )
        )
        {
            return;
        }

        var bound = Calculator.UpperBound(line, stretch, start, end);
        if (bound > threshold)
        {
            open.Enqueue(stretches.Count, -bound);
            stretches.Add(stretch);
        }
    }
}
