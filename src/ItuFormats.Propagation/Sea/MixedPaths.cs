using static ItuFormats.Propagation.SeaFormulas;

namespace ItuFormats.Propagation;

/// <summary>P.1546 for paths that are partly or wholly over sea.</summary>
/// <param name="tables">Without them, a field is the highest that any sea curve could give.</param>
internal sealed class MixedPaths(P1546 land, SeaTables? tables)
{
    private readonly SeaTables? tables = land.FrequencyMhz >= SeaTables.LowestFrequencyMhz ? tables : null;

    public bool GivesOnlyBounds => tables is null;

    public FieldTerms Terms(in PathGeometry path, in SeaCrossing sea)
    {
        var at = PointOf(path.DistanceKm, path.H1M, path.DropM, sea.Fraction);
        var landField = land.CurveField(at);
        var weight = BasicWeight(sea.Fraction);
        var seaDb = tables is null ? MostWithoutTablesDb(at, landField, weight) : MixedDb(weight, SeaField(tables, sea.IsWarm, at, at) - landField);
        var receiverDb = sea.EndsAtSea ? BesideSeaDb(at) : land.ReceiverDb(at.DistanceKm, at.DistanceKm, path.H1M, path.H1M);
        return land.Corrected(path, new(landField, seaDb, receiverDb, at.MaximumField), path.DistanceKm, path.DropM, 0);
    }

    /// <summary>As <see cref="P1546.UpperBound"/>, for any sea within the range.</summary>
    public double UpperBound(in PathGeometry best, double farthestKm, double greatestDropM, double leastH1M, in SeaRange sea)
    {
        var high = PointOf(best.DistanceKm, best.H1M, best.DropM, sea.Most.Fraction);
        var landField = land.CurveField(high);
        double seaDb;
        if (tables is null)
        {
            seaDb = MostWithoutTablesDb(high, landField, BasicWeight(sea.Most.Fraction));
        }
        else
        {
            var low = PointOf(farthestKm, leastH1M, greatestDropM, sea.Most.Fraction);
            seaDb = MostSeaDb(tables, sea.Most.IsWarm, high, low, landField, sea);
            if (sea.Least.IsWarm != sea.Most.IsWarm)
            {
                seaDb = Math.Max(seaDb, MostSeaDb(tables, sea.Least.IsWarm, high, low, landField, sea));
            }
        }

        var besideSeaDb = sea.Most.EndsAtSea ? BesideSeaDb(high) : double.NegativeInfinity;
        var inlandDb = sea.Least.EndsAtSea ? double.NegativeInfinity : land.ReceiverDb(high.DistanceKm, farthestKm, leastH1M, best.H1M);
        return land.Corrected(best, new(landField, seaDb, Math.Max(besideSeaDb, inlandDb), high.MaximumField), farthestKm, greatestDropM, 0).Field;
    }

    private static double MostWithoutTablesDb(in CurvePoint at, double landField, double weight) => weight * Math.Max(0, at.MaximumField - landField);

    private CurvePoint PointOf(double distanceKm, double h1M, double dropM, double seaFraction) =>
        new(distanceKm, h1M, P1546.FreeSpaceField(distanceKm, dropM) + (seaFraction * EnhancementDb(distanceKm, land.TimePercent)));

    private double BesideSeaDb(in CurvePoint at) => ReceiverDb(land.FrequencyMhz, at.DistanceKm, at.H1M, land.Receiver.HeightM);

    private double MostSeaDb(SeaTables known, bool isWarm, in CurvePoint high, in CurvePoint low, double landField, in SeaRange sea)
    {
        var mostField = SeaField(known, isWarm, high, low);
        var leastField = SeaField(known, isWarm, low, high);

        // The formula for low antennas does not quite meet the curves at 10 m.
        if (low.H1M < SeaTable.LowestTabulatedH1M && high.H1M >= SeaTable.LowestTabulatedH1M)
        {
            var justBelow = new CurvePoint(high.DistanceKm, Math.BitDecrement(SeaTable.LowestTabulatedH1M), high.MaximumField);
            var justAbove = new CurvePoint(low.DistanceKm, SeaTable.LowestTabulatedH1M, low.MaximumField);
            mostField = Math.Max(Math.Max(mostField, SeaField(known, isWarm, justBelow, low)), SeaField(known, isWarm, high, justAbove));
            leastField = Math.Min(Math.Min(leastField, SeaField(known, isWarm, justAbove, high)), SeaField(known, isWarm, low, justBelow));
        }

        // Where the sea's curves lie below the land's, the least sea gives the most.
        if (mostField <= landField)
        {
            return BasicWeight(sea.Least.Fraction) * (mostField - landField);
        }

        var weight = BasicWeight(sea.Most.Fraction);
        var excessDb = Math.Min(mostField - landField, Math.Max(leastField - landField, MostEffectiveExcessDb(weight)));
        return MixedDb(weight, excessDb);
    }

    /// <summary>§§6 and 7: interpolated for frequency and time.</summary>
    /// <param name="opposite">For a bound, the other end of the range: above 2000 MHz the field rises as that for 600 MHz falls.</param>
    private double SeaField(SeaTables known, bool isWarm, in CurvePoint at, in CurvePoint opposite)
    {
        var place = land.Place;
        var field = AtFrequency(known, isWarm, place.CommonerTime, at, opposite);
        return place.TimeFraction == 0 ? field : double.Lerp(field, AtFrequency(known, isWarm, place.CommonerTime + 1, at, opposite), place.TimeFraction);
    }

    private double AtFrequency(SeaTables known, bool isWarm, int timeIndex, in CurvePoint at, in CurvePoint opposite)
    {
        var place = land.Place;
        var isExtrapolated = place.FrequencyFraction > 1;
        var lower = known.For(place.LowerFrequency, timeIndex, isWarm).Field(isExtrapolated ? opposite : at, land.TimePercent);
        var upper = known.For(place.LowerFrequency + 1, timeIndex, isWarm).Field(at, land.TimePercent);
        var field = double.Lerp(lower, upper, place.FrequencyFraction);
        return isExtrapolated ? Math.Min(field, at.MaximumField) : field;
    }
}
