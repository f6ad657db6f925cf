using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>
/// Finds where in its area a typical station does the most harm: tries the centre, rings, and the border within the area,
/// then climbs from the best. Unlike the search along a line, this has no proof of finding the highest field.
/// </summary>
internal sealed class AreaSearch(Border border, Block block, Func<GeoPoint, double> fieldFrom)
{
    private const int Directions = 36;
    private const int BorderPoints = 150;
    private const int Starts = 4;
    private const double FinestStepKm = 0.002;
    private const double LeastGainDb = 0.001;
    private const int MostMoves = 200;

    private readonly Circle area = AreaOf(border, block);

    /// <summary>The border, and the party's own coast.</summary>
    private readonly SurfaceLine edge = border.LineInside(block.Party, 0);

    public GeoPoint WorstSite(SurfaceLine line)
    {
        var visits = StartingPoints(line).Distinct().Select(VisitAt);
        var starts = visits.OrderByDescending(visit => visit.Field).Take(Starts);
        return starts.Select(Climb).MaxBy(visit => visit.Field).Point;
    }

    /// <summary>A zone is taken as the party's whole territory, whatever it is called.</summary>
    private static Circle AreaOf(Border border, Block block)
    {
        if (block.First is { AreaZone: null, AreaRadiusKm: { } radiusKm } && block.Site is { } site)
        {
            return new(site, radiusKm);
        }

        return new(border.LineInside(block.Party, 0).Vertices[0].ToPoint(), double.PositiveInfinity);
    }

    private List<GeoPoint> StartingPoints(SurfaceLine line)
    {
        var onBorder = Array.FindAll(edge.Vertices, area.Holds);
        var step = (onBorder.Length / BorderPoints) + 1;
        List<GeoPoint> points = [.. onBorder.Where((_, i) => i % step == 0).Select(vertex => vertex.ToPoint()), area.Centre];
        if (double.IsFinite(area.RadiusKm))
        {
            // The rim, then a ring halfway in.
            for (var i = 0; i < 2 * Directions; i++)
            {
                var distanceKm = i < Directions ? area.RadiusKm : area.RadiusKm / 2;
                points.Add(Confined(Geodesic.Destination(area.Centre, i * 360.0 / Directions, distanceKm)));
            }

            var nearestOnLine = line.At(line.Nearest(area.Middle) ?? default);
            points.Add(Confined(nearestOnLine.ToPoint()));
        }

        return points;
    }

    /// <summary>The point, or one near it, that is in the area and on the party's own side.</summary>
    private GeoPoint Confined(GeoPoint point)
    {
        var (distanceKm, bearingDeg) = Geodesic.Between(area.Centre, point);
        if (distanceKm > area.RadiusKm)
        {
            point = Geodesic.Destination(area.Centre, bearingDeg, area.RadiusKm);
        }

        if (border.IsIn(block.Party.Code, point))
        {
            return point;
        }

        if (edge.Nearest(EarthVector.Of(point)) is { } nearest && area.Holds(edge.At(nearest)))
        {
            return edge.At(nearest).ToPoint();
        }

        return area.Centre;
    }

    private Visit VisitAt(GeoPoint point) => new(point, fieldFrom(point));

    private Visit Climb(Visit best)
    {
        var stepKm = Math.Min(1, area.RadiusKm / 4);
        for (var moves = 0; stepKm > FinestStepKm && moves < MostMoves; moves++)
        {
            var around = Enumerable.Range(0, 8).Select(i => Confined(Geodesic.Destination(best.Point, i * 45, stepKm)));
            var next = around.Select(VisitAt).MaxBy(visit => visit.Field);
            if (next.Field > best.Field + LeastGainDb)
            {
                best = next;
            }
            else
            {
                stepKm /= 2;
            }
        }

        return best;
    }

    private readonly record struct Visit(GeoPoint Point, double Field);

    private sealed record Circle(GeoPoint Centre, double RadiusKm)
    {
        public EarthVector Middle { get; } = EarthVector.Of(Centre);

        public bool Holds(EarthVector point) => EarthVector.ArcKm((point - Middle).Length) <= RadiusKm;
    }
}
