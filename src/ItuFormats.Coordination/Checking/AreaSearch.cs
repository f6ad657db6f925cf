using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>
/// Finds where in its area a typical station does the most harm: tries the centre, rings, and the border within the area,
/// then climbs from the best. Unlike the search along a line, this has no proof of finding the highest field.
/// </summary>
internal static class AreaSearch
{
    private const int Directions = 36;
    private const int BorderPoints = 150;
    private const int Starts = 4;
    private const double FinestStepKm = 0.002;
    private const int MostMoves = 200;

    public static GeoPoint WorstSite(Border border, Block block, SurfaceLine line, Func<GeoPoint, double> fieldFrom)
    {
        // A zone is taken as the party's whole territory, whatever it is called.
        var (centre, radiusKm) =
            block.First is { AreaZone: null, AreaRadiusKm: { } radius } && block.Site is { } site
                ? (site, radius)
                : (border.Pieces[0][0], double.PositiveInfinity);
        var middle = EarthVector.Of(centre);
        GeoPoint Confined(GeoPoint point)
        {
            point =
                Geodesic.Between(centre, point) is var (distanceKm, bearingDeg) && distanceKm > radiusKm
                    ? Geodesic.Destination(centre, bearingDeg, radiusKm)
                    : point;
            return border.IsIn(block.Party.Code, point) ? point
                : border.Line.Nearest(EarthVector.Of(point)) is { } nearest
                && EarthVector.ArcKm((border.Line.At(nearest) - middle).Length) <= radiusKm
                    ? border.Line.At(nearest).ToPoint()
                : centre;
        }

        var within = Array.FindAll(border.Line.Vertices, vertex => EarthVector.ArcKm((vertex - middle).Length) <= radiusKm);
        var candidates = within
            .Where((_, i) => i % ((within.Length / BorderPoints) + 1) == 0)
            .Select(vertex => vertex.ToPoint())
            .Append(centre)
            .ToList();
        if (double.IsFinite(radiusKm))
        {
            candidates.AddRange(
                Enumerable
                    .Range(0, 2 * Directions)
                    .Select(i => Confined(Geodesic.Destination(centre, i * 360.0 / Directions, radiusKm / (1 + (i / Directions)))))
            );
            candidates.Add(Confined(line.At(line.Nearest(middle) ?? default).ToPoint()));
        }

        (GeoPoint Point, double Field) Visit(GeoPoint point) => (point, fieldFrom(point));
        return candidates
            .Distinct()
            .Select(Visit)
            .OrderByDescending(entry => entry.Field)
            .Take(Starts)
            .Select(start => Climb(start, Math.Min(1, radiusKm / 4), point => Visit(Confined(point))))
            .MaxBy(entry => entry.Field)
            .Point;
    }

    private static (GeoPoint Point, double Field) Climb(
        (GeoPoint Point, double Field) best,
        double stepKm,
        Func<GeoPoint, (GeoPoint Point, double Field)> visit
    )
    {
        for (var moves = 0; stepKm > FinestStepKm && moves < MostMoves; moves++)
        {
            var next = Enumerable.Range(0, 8).Select(i => visit(Geodesic.Destination(best.Point, i * 45, stepKm))).MaxBy(entry => entry.Field);
            (best, stepKm) = next.Field > best.Field + 0.001 ? (next, stepKm) : (best, stepKm / 2);
        }

        return best;
    }
}
