using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A block as it does harm, under one reading of its doubts.</summary>
internal sealed class SourceBlock
{
    /// <param name="isUnchanging">Tells the members that earlier requests have brought. A condition cannot lower their power.</param>
    public SourceBlock(Checker checker, Candidate[] members, Predicate<Candidate> isUnchanging)
    {
        Members = members;
        Span = Channels.SpanOf(members);
        Carrier = new(Array.ConvertAll(members, member => checker.Emitters.Create(member.Assignment)), Span.WidthMhz);
        IsUnchanging = Array.ConvertAll(members, member => isUnchanging(member));
        Unchanging = [.. Carrier.Emitters.Where((_, i) => IsUnchanging[i])];
        Site = EarthVector.Of(Carrier.Emitters[0].Mast.Position);
        IsHeardByBaseStations = BaseStationNoise.Concerns(members[0].Assignment, checker);
    }

    public Candidate[] Members { get; }

    public FrequencyRange Span { get; }

    public Carrier Carrier { get; }

    /// <summary>For each member.</summary>
    public bool[] IsUnchanging { get; }

    public Emitter[] Unchanging { get; }

    public EarthVector Site { get; }

    public bool IsHeardByBaseStations { get; }

    /// <summary>Some MHz of it has over twice the mean power, as where a weak, wide carrier overlaps a strong, narrow one.</summary>
    public bool IsUneven
    {
        get
        {
            static double Watts(Candidate row) => Decibels.ToPowerRatio(row.Assignment.Power?.ErpDbw ?? 0);
            double WattsPerMhzAt(double mhz) =>
                Members.Where(row => row.Channel.LowMhz <= mhz && mhz < row.Channel.HighMhz).Sum(row => Watts(row) / row.Channel.WidthMhz);
            var mean = Members.Sum(Watts) / Span.WidthMhz;
            return Members.Any(row => WattsPerMhzAt(row.Channel.LowMhz) > 2 * mean);
        }
    }

    public bool SharesPciWith(VictimBlock victim)
    {
        foreach (var own in Members)
        {
            foreach (var other in victim.Members)
            {
                if (SharePci(own.Assignment, other.Assignment))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool SharePci(Assignment a, Assignment b) =>
        ChannelNumbers.Raster(a.FrequencyMhz ?? 0) == ChannelNumbers.Raster(b.FrequencyMhz ?? 0)
        && a.Pci.Overlaps(b.Pci)
        && MayBeSame(Technology.Of(a), Technology.Of(b));

    /// <summary>One that is not known may be any. A shared carrier is each of its systems.</summary>
    private static bool MayBeSame(Technology? a, Technology? b) =>
        a is not { IsKnown: true } first || b is not { IsKnown: true } second || first.Includes(second) || second.Includes(first);
}
