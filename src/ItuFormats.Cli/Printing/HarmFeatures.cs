using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Cli;

/// <summary>The victims on a map: their sites, the ground that they serve, and what each assignment overpowers of it.</summary>
internal static class HarmFeatures
{
    public static (string, object?)[] PropertiesOf(Verdict verdict) =>
        verdict.Harm is { } harm ? [("harmlessErpDbw", harm.HarmlessErpDbw), ("victims", (double)harm.Victims.Count)] : [];

    public static IEnumerable<MapFeature> Of(CheckResult check)
    {
        var pairs = check.Verdicts.SelectMany(HarmTables.PairsOf).ToList();
        var sites = pairs.GroupBy(pair => pair.Victim.Assignment).Select(Site);

        // Under another reading of its doubts, a cell has another area.
        var served = pairs.Where(pair => pair.Victim.Served is not null).GroupBy(pair => (pair.Victim.Assignment, pair.Victim.Served));
        var overpowered = pairs.Where(pair => pair.Victim.OverpoweredKm2 > 0);
        var servedAreas = served.AsParallel().AsOrdered().Select(Served);
        var lostAreas = overpowered.AsParallel().AsOrdered().Select(Overpowered);
        return sites.Concat(servedAreas).Concat(lostAreas);
    }

    private static (string, object?)[] Names(Assignment victim) => [("victim", victim.Id), ("operator", victim.Operator)];

    /// <summary>Each id has a semicolon on either side, so that a filter can find it whole.</summary>
    private static (string, object?) VictimOf(IEnumerable<HarmPair> pairs) =>
        ("victimOf", $";{string.Join(';', pairs.Select(pair => pair.Verdict.Assignment.Id))};");

    private static GeoPoint[][][] Outline(GridArea? area) => area is null ? [] : AreaOutline.Of(area);

    private static MapFeature Site(IGrouping<Assignment, HarmPair> pairs)
    {
        var victim = pairs.Key;
        GeoPoint[] points = victim.Position is { } position ? [position.ToPoint()] : [];
        return new("victim", victim.Id, points, null, [.. Names(victim), VictimOf(pairs), ("azimuthDeg", victim.PointingDeg)]);
    }

    private static MapFeature Served(IEnumerable<HarmPair> pairs)
    {
        var victim = pairs.First().Victim;
        (string, object?)[] properties = [.. Names(victim.Assignment), VictimOf(pairs), ("servedKm2", victim.ServedKm2)];
        return new("served", victim.Assignment.Id, [], null, properties) { Polygons = Outline(victim.Served) };
    }

    private static MapFeature Overpowered(HarmPair pair)
    {
        var (id, victim) = (pair.Verdict.Assignment.Id, pair.Victim);
        (string, object?)[] properties =
        [
            ("id", id),
            .. Names(victim.Assignment),
            VictimOf([pair]),
            ("servedKm2", victim.ServedKm2),
            ("overpoweredKm2", victim.OverpoweredKm2),
            ("harmlessErpDbw", pair.Harm.HarmlessErpFor(victim)),
        ];
        return new("overpowered", $"{victim.Assignment.Id} by {id}", [], null, properties) { Polygons = Outline(victim.Overpowered) };
    }
}
