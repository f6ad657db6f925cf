namespace ItuFormats.Propagation;

/// <summary>Measures the sea on paths as P.1546 needs it. Each thread needs its own.</summary>
internal sealed class SeaGauge(Sea sea)
{
    /// <summary>A receiver is beside the sea if any of this last part of the path is sea.</summary>
    private const double BesideKm = 0.1;

    /// <summary>Less sea or land than a metre is only the difference between two drawings of one coast.</summary>
    private const double NegligibleKm = 0.001;

    private const int MostRemembered = 1 << 14;

    private readonly SeaSurvey all = new(sea.All);
    private readonly SeaSurvey? warm = sea.Warm is { } area && area != sea.All ? new(area) : null;

    /// <summary>The sectors of a site ask about the same stretches.</summary>
    private readonly Dictionary<Fan, SeaRange> measured = [];
    private GeoPoint? measuredFrom;

    public SeaCrossing On(in SiteFrame frame, double distanceKm, double bearingDeg) => On(frame, new Fan(distanceKm, distanceKm, bearingDeg, 0)).Most;

    public SeaRange On(in SiteFrame frame, in Fan fan)
    {
        if (frame.Site != measuredFrom || measured.Count == MostRemembered)
        {
            measured.Clear();
            measuredFrom = frame.Site;
        }

        if (!measured.TryGetValue(fan, out var range))
        {
            measured[fan] = range = Measure(frame, fan);
        }

        return range;
    }

    private SeaRange Measure(in SiteFrame frame, in Fan fan)
    {
        all.Take(frame, fan);
        var toFarthest = all.Between(0, fan.FarthestKm);
        if (toFarthest.MostKm <= NegligibleKm)
        {
            return default;
        }

        // A path has no less sea, and no less land, than its part up to the nearest distance.
        var toNearest = all.Between(0, fan.NearestKm);
        var leastLandKm = fan.NearestKm - toNearest.MostKm;
        var mostFraction = leastLandKm <= NegligibleKm ? 1 : Math.Min(1 - (leastLandKm / fan.FarthestKm), toFarthest.MostKm / fan.NearestKm);
        var leastFraction = toNearest.LeastKm <= NegligibleKm ? 0 : Math.Min(mostFraction, toNearest.LeastKm / fan.FarthestKm);

        var mayEndAtSea = all.Between(fan.NearestKm - BesideKm, fan.FarthestKm).MostKm > NegligibleKm;
        var endsAtSea = all.Between(fan.FarthestKm - BesideKm, fan.NearestKm).LeastKm > NegligibleKm;
        var (isWarm, mayBeWarm) = Warmth(frame, fan);
        return new(new(leastFraction, isWarm, endsAtSea), new(mostFraction, mayBeWarm, mayEndAtSea));
    }

    private (bool IsWarm, bool MayBeWarm) Warmth(in SiteFrame frame, in Fan fan)
    {
        if (warm is null)
        {
            return (sea.Warm is not null, sea.Warm is not null);
        }

        warm.Take(frame, fan);
        return (warm.Between(0, fan.NearestKm).LeastKm > NegligibleKm, warm.Between(0, fan.FarthestKm).MostKm > NegligibleKm);
    }
}
