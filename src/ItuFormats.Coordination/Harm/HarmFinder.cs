using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A block that a source may harm, with all that is known without its served area.</summary>
internal sealed record Exposure(VictimBlock Block, double DistanceKm, bool MayBeOverpowered, bool HasSamePci)
{
    /// <summary>Null unless its base station hears the source.</summary>
    public Hearing? Hearing { get; init; }

    /// <summary>It hides the path between the two base stations.</summary>
    public TerrainGap? Gap { get; init; }

    public bool IsVictimAnyway => Hearing?.HeadroomDb < 0 || HarmCriteria.IsPciClash(HasSamePci, DistanceKm);
}

/// <summary>Finds what one source does to a network. Each thread needs its own.</summary>
internal sealed class HarmFinder(Checker checker, HarmCriteria criteria)
{
    private readonly FieldCalculator whole = checker.NewCalculator();
    private readonly BaseStationNoise noise = new(checker.Emitters, criteria);

    /// <summary>Leaves out the blocks that bounds on the field show to be safe, so that their areas need no survey.</summary>
    public List<Exposure> Exposures(SourceBlock source, VictimNetwork network)
    {
        var interferer = InterfererOf(source);
        var pciRange = new Disc(source.Site, HarmCriteria.SamePciWithinKm);
        var exposures = new List<Exposure>();
        foreach (var cluster in network.Targets.Where(cluster => cluster.Span.Overlaps(source.Span)))
        {
            var isHeard = source.IsHeardByBaseStations && cluster.IsTdd;
            var mayOverpower = interferer.MayExceed(cluster.LeastField, cluster.Disc);
            foreach (var block in isHeard || mayOverpower || pciRange.Touches(cluster.Disc) ? cluster.Blocks : [])
            {
                var mayBeOverpowered = mayOverpower && block.Footprint is { } own && interferer.MayExceed(own.LeastField, own.Disc);
                TerrainGap? gap = null;
                var hearing = isHeard ? noise.Of(source, block, whole, out gap) : null;
                var distanceKm = EarthVector.ArcKm((block.Site - source.Site).Length);
                var hasSamePci = source.SharesPciWith(block);
                var exposure = new Exposure(block, distanceKm, mayBeOverpowered, hasSamePci) { Hearing = hearing, Gap = gap };
                if (mayBeOverpowered || exposure.IsVictimAnyway || gap is not null)
                {
                    exposures.Add(exposure);
                }
            }
        }

        return exposures;
    }

    /// <param name="areas">Of every block that may be overpowered, or is a victim anyway, and that has a footprint.</param>
    public void Assess(SourceBlock source, List<Exposure> exposures, Dictionary<VictimBlock, ServedArea> areas, HarmTally tally)
    {
        var interferer = InterfererOf(source);
        foreach (var exposure in exposures)
        {
            var area = areas.GetValueOrDefault(exposure.Block);
            var known = area is { BlindSpot: null } ? area : null;
            var lost = exposure.MayBeOverpowered && known is not null ? interferer.Against(known, HarmCriteria.ToleratedShare) : null;
            var ofOwnField = exposure.MayBeOverpowered ? area?.BlindSpot : null;
            if ((exposure.Gap is { } gap ? new(gap) : ofOwnField ?? lost?.BlindSpot) is { } blindSpot)
            {
                tally.Miss(exposure.Block, blindSpot, source);
            }

            if (exposure.IsVictimAnyway || lost?.Ground.Count > 0)
            {
                tally.Add(exposure, known?.Ground, lost);
            }
        }
    }

    private Interferer InterfererOf(SourceBlock source)
    {
        whole.Use(source.Carrier.Emitters);
        var unchanging = source.Unchanging.Length > 0 ? checker.NewCalculator() : null;
        unchanging?.Use(source.Unchanging);
        return new(whole, unchanging, source.Carrier.PerMhzDb + criteria.ProtectionRatioDb);
    }
}
