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

    private readonly SurfaceLine border;
    private readonly double distanceKm;
    private readonly double stepKm;
    private readonly Func<GeoPoint, bool> isInTerritory;
    private readonly List<List<EarthVector>> pieces = [];

    private OffsetLine(SurfaceLine border, double distanceKm, Func<GeoPoint, bool> isInTerritory)
    {
        this.border = border;
        this.distanceKm = distanceKm;
        this.isInTerritory = isInTerritory;

        // A sliver shorter than a step can be missed; at 1/120 of the distance that costs under 0.01 dB.
        stepKm = Math.Clamp(distanceKm / 120, 0.005, SurfaceLine.VertexSpacingKm);
    }

    public static SurfaceLine Derive(IReadOnlyList<GeoPoint[]> borderPieces, double distanceKm, Func<GeoPoint, bool> isInTerritory)
    {
        var offset = new OffsetLine(SurfaceLine.Through(borderPieces, SegmentKm), distanceKm, isInTerritory);
        var vertices = offset.border.Vertices;
        for (int first = 0, last = 0; last < vertices.Length; last++)
        {
            if (offset.border.HasGapAfter(last))
            {
                offset.WalkRound(vertices[first..(last + 1)]);
                first = last + 1;
            }
        }

        return new(offset.pieces);
    }

    /// <summary>Out along the left of a piece and back along its right, so that neighbours on the ground are neighbours in the list.</summary>
    private void WalkRound(EarthVector[] piece)
    {
        var steps = 2 * (piece.Length - 1);
        for (var i = 0; i < steps; i++)
        {
            EarthVector from = Stop(i),
                corner = Stop(i + 1),
                next = Stop(i + 2),
                up = corner.Up;
            var left = up.Cross(corner - from).Unit;
            Trace(new Curve(from, corner, left, 0));

            var nextLeft = up.Cross(next - corner).Unit;
            var isEnd = i + 1 == steps || i + 1 == piece.Length - 1;
            var rightTurnRad = isEnd ? Math.PI : Math.Atan2(nextLeft.Cross(left).Dot(up), left.Dot(nextLeft));
            if (rightTurnRad > 0)
            {
                Trace(new Curve(corner, corner, left, rightTurnRad));
            }
        }

        EarthVector Stop(int index) => piece[Math.Min(index % steps, steps - (index % steps))];
    }

    private void Trace(in Curve curve) => Trace(curve, 0, 1, (curve.To - curve.From).Length + (curve.TurnRad * distanceKm));

    private void Trace(in Curve curve, double from, double to, double lengthKm)
    {
        var middle = (from + to) / 2;
        if (IsCovered(curve, from, to, lengthKm))
        {
            return;
        }

        if (lengthKm > stepKm)
        {
            Trace(curve, from, middle, lengthKm / 2);
            Trace(curve, middle, to, lengthKm / 2);
            return;
        }

        bool keepsStart = Keeps(curve, from),
            keepsEnd = Keeps(curve, to);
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

    private readonly record struct Curve(EarthVector From, EarthVector To, EarthVector Left, double TurnRad);
}
