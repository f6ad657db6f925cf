using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Every path is taken as land. One that leaves both territories may cross the sea, where the field is higher.</summary>
internal static class LandPathRule
{
    public static readonly FindingKind Leaves = new(
        "path-leaves-territories",
        Severity.Warning,
        "The path to the worst point runs over 3 km outside both territories. It is taken as land, which understates the field over sea."
    );

    private const double AllowedKm = 3;
    private const double StepKm = 2.5;
    private const int MostSteps = 200;

    public static void Check(Arrangement arrangement, Block block)
    {
        var (own, other) = (
            arrangement.Border.Territories[block.Party.Code].Region,
            arrangement.Border.Territories[arrangement.Other(block.Party).Code].Region
        );
        foreach (var level in block.Levels)
        {
            if ((level.WorstSite ?? block.Site) is { } site && OutsideKm(own, other, site, level.Position.ToPoint()) is > AllowedKm and var outsideKm)
            {
                Array.ForEach(block.Members, member =>
                    member.Report(
                        Leaves,
                        null,
                        $"About {outsideKm.Text(0)} km of the path to the worst point {level.Level.Place} lie outside both territories, and are taken as land. If they are sea, the field is higher: check it otherwise."
                    )
                );
                return;
            }
        }
    }

    /// <summary>Along the straight line in degrees, which is near enough to the path for this purpose.</summary>
    private static double OutsideKm(Region own, Region other, GeoPoint from, GeoPoint to)
    {
        double northDeg = to.LatitudeDeg - from.LatitudeDeg,
            eastDeg = Angles.Signed(to.LongitudeDeg - from.LongitudeDeg);
        var lengthKm = 111.2 * double.Hypot(northDeg, eastDeg * Math.Cos(from.LatitudeDeg * Angles.Degree));
        var (steps, outside) = (Math.Min(MostSteps, (int)(lengthKm / StepKm)), 0);
        for (var i = 0.5; i < steps; i++)
        {
            var point = new GeoPoint(from.LatitudeDeg + (northDeg * i / steps), from.LongitudeDeg + (eastDeg * i / steps));
            if (!own.Contains(point))
            {
                // The next point is most likely in the same territory as this one.
                (own, other, outside) = other.Contains(point) ? (other, own, outside) : (own, other, outside + 1);
            }
        }

        return outside == 0 ? 0 : lengthKm * outside / steps;
    }
}
