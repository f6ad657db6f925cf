namespace ItuFormats.Propagation;

/// <summary>
/// Derives the points at a fixed distance from a border. Each lies beside a segment or on an arc round a corner or an end,
/// so those curves are traced, and cut wherever another part of the border is nearer or the territory ends.
/// </summary>
internal sealed class OffsetLine
{
    /// <summary>A straight chord of this length leaves the surface, and a GeoJSON segment, by a few centimetres.</summary>
    private const double SegmentKm = 1;

    private const double ToleranceKm = 0.0001;

    /// <summary>For a short border, starting the other cores takes longer than they save.</summary>
    private const int MostStepsOnOneCore = 10_000;

    private const int StepsPerBatch = 1024;

    private readonly SurfaceLine border;
    private readonly double distanceKm;
    private readonly double stepKm;
    private readonly Func<GeoPoint, bool> isInTerritory;
    private readonly List<List<EarthVector>> pieces = [];
    private double lastEnd;
    private bool keepsLastEnd;

    private OffsetLine(SurfaceLine border, double distanceKm, Func<GeoPoint, bool> isInTerritory)
    {
        this.border = border;
        this.distanceKm = distanceKm;
        this.isInTerritory = isInTerritory;

        // A sliver shorter than a step can be missed; at 1/120 of the distance that costs under 0.01 dB.
        stepKm = Math.Clamp(distanceKm / 120, 0.005, SurfaceLine.VertexSpacingKm);
    }

    /// <summary>The line's pieces.</summary>
    /// <param name="untraced">Further pieces of the border, which only keep the line away.</param>
    public static List<List<EarthVector>> Derive(
        IReadOnlyList<GeoPoint[]> borderPieces, IEnumerable<GeoPoint[]> untraced, double distanceKm, Func<GeoPoint, bool> isInTerritory)
    {
        var border = SurfaceLine.Through([.. borderPieces, .. untraced], SegmentKm);
        var steps = WalksRound(border, borderPieces.Count).ToArray();
        OffsetLine Traced(Step[] batch)
        {
            var offset = new OffsetLine(border, distanceKm, isInTerritory);
            Array.ForEach(batch, offset.Take);
            return offset;
        }

        return (steps.Length <= MostStepsOnOneCore ? Traced(steps) : OnEveryCore(steps, Traced)).pieces;
    }

    private static OffsetLine OnEveryCore(Step[] steps, Func<Step[], OffsetLine> trace)
    {
        var batches = steps.Chunk(StepsPerBatch).ToArray();
        var traced = new OffsetLine[batches.Length];
        Parallel.For(0, batches.Length, batch => traced[batch] = trace(batches[batch]));

        var whole = traced[0];
        foreach (var piece in traced.Skip(1).SelectMany(offset => offset.pieces))
        {
            whole.Add(piece[0], piece[1]);
            whole.pieces[^1].AddRange(piece.Skip(2));
        }

        return whole;
    }

    /// <summary>Out along the left of each piece and back along its right, so that the list keeps the order on the ground.</summary>
    private static IEnumerable<Step> WalksRound(SurfaceLine border, int pieces)
    {
        for (int first = 0, last = 0; last < border.Vertices.Length && pieces > 0; last++)
        {
            if (!border.HasGapAfter(last))
            {
                continue;
            }

            var (start, steps) = (first, 2 * (last - first));
            int Stop(int index) => start + Math.Min(index % steps, steps - (index % steps));
            for (var i = 0; i < steps; i++)
            {
                yield return new(Stop(i), Stop(i + 1), Stop(i + 2));
            }

            (first, pieces) = (last + 1, pieces - 1);
        }
    }

    private void Take(Step step)
    {
        var (from, corner, next) = (border.Vertices[step.From], border.Vertices[step.Corner], border.Vertices[step.Next]);
        var up = corner.Up;
        var left = up.Cross(corner - from).Unit;
        Trace(new Curve(from, corner, left, 0));

        var nextLeft = up.Cross(next - corner).Unit;
        var isEnd = step.Next == step.From;
        var rightTurnRad = isEnd ? Math.PI : Math.Atan2(nextLeft.Cross(left).Dot(up), left.Dot(nextLeft));
        if (rightTurnRad > 0)
        {
            Trace(new Curve(corner, corner, left, rightTurnRad));
        }
    }

    private void Trace(in Curve curve)
    {
        lastEnd = double.NaN;
        Trace(curve, 0, 1, (curve.To - curve.From).Length + (curve.TurnRad * distanceKm));
    }

    private void Trace(in Curve curve, double from, double to, double lengthKm)
    {
        var middle = (from + to) / 2;

        // The test only saves work, and on the last few steps of a longer curve it costs more than it saves.
        var isWorthTesting = to - from == 1 || lengthKm > 4 * stepKm;
        if (isWorthTesting && IsCovered(curve, from, to, lengthKm))
        {
            return;
        }

        if (lengthKm > stepKm)
        {
            Trace(curve, from, middle, lengthKm / 2);
            Trace(curve, middle, to, lengthKm / 2);
            return;
        }

        // A step starts where the one before it has ended.
        var keepsStart = from == lastEnd ? keepsLastEnd : Keeps(curve, from);
        var keepsEnd = Keeps(curve, to);
        (lastEnd, keepsLastEnd) = (to, keepsEnd);
        if (keepsStart || keepsEnd || Keeps(curve, middle))
        {
            var kept =
                keepsStart ? from
                : keepsEnd ? to
                : middle;
            Add(At(curve, keepsStart ? from : Edge(curve, kept, from)), At(curve, keepsEnd ? to : Edge(curve, kept, to)));
        }
    }

    /// <summary>True if one border segment is too near to the whole of this part, which distance being convex lets its ends show.</summary>
    private bool IsCovered(in Curve curve, double from, double to, double lengthKm)
    {
        var bulgeKm = lengthKm * lengthKm / (8 * distanceKm);
        var tooNearKm = distanceKm - ToleranceKm - bulgeKm;
        if (border.Nearest(At(curve, (from + to) / 2), tooNearKm) is not { } near)
        {
            return false;
        }

        EarthVector a = border.Vertices[near.Vertex],
            b = border.Vertices[near.Vertex + 1];
        return At(curve, from).DistanceToChord(a, b, out _) < tooNearKm && At(curve, to).DistanceToChord(a, b, out _) < tooNearKm;
    }

    private bool Keeps(in Curve curve, double fraction)
    {
        var point = At(curve, fraction);
        return isInTerritory(point.ToPoint()) && border.Nearest(point, distanceKm - ToleranceKm) is null;
    }

    private double Edge(in Curve curve, double kept, double dropped)
    {
        for (var i = 0; i < 8; i++)
        {
            var middle = (kept + dropped) / 2;
            (kept, dropped) = Keeps(curve, middle) ? (middle, dropped) : (kept, middle);
        }

        return kept;
    }

    private EarthVector At(in Curve curve, double fraction)
    {
        var foot = curve.From + ((curve.To - curve.From) * fraction);
        var up = foot.Up;
        var (sin, cos) = Math.SinCos(curve.TurnRad * fraction);
        var dropKm = distanceKm * distanceKm / (2 * EarthVector.MeanRadiusKm);
        var outwards = (curve.Left * cos) + (curve.Left.Cross(up) * sin);
        return (foot + (outwards * Math.Sqrt((distanceKm * distanceKm) - (dropKm * dropKm))) - (up * dropKm)).OnSurface;
    }

    private void Add(EarthVector start, EarthVector end)
    {
        // Curves that meet in a cusp end a little apart, by the tolerance over the sine of their angle.
        if (pieces.Count == 0 || (pieces[^1][^1] - start).Length > stepKm / 5)
        {
            pieces.Add([start]);
        }
        else if ((pieces[^1][^1] - start).Length > 10 * ToleranceKm)
        {
            pieces[^1].Add(start);
        }

        pieces[^1].Add(end);
    }

    /// <summary>A segment and the corner at its end, by their vertices.</summary>
    private sealed record Step(int From, int Corner, int Next);

    private readonly record struct Curve(EarthVector From, EarthVector To, EarthVector Left, double TurnRad);
}
