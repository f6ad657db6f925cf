using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>A block as it does harm, under one reading of its doubts.</summary>
internal sealed class SourceBlock
{
    /// <param name="isUnchanging">Tells the members that earlier requests have brought. A condition cannot lower their power.</param>
    public SourceBlock(Checker checker, Candidate[] members, Predicate<Candidate> isUnchanging)
    {
        Emitter EmitterOf(Candidate row) => checker.Emitters.Create(row.Assignment, row.Assignment.Position?.ToPoint() ?? default);
        Members = members;
        Span = Channels.SpanOf(members);
        Carrier = new(Array.ConvertAll(members, EmitterOf), Span.WidthMhz);
        IsUnchanging = Array.ConvertAll(members, member => isUnchanging(member));
        Unchanging = [.. Carrier.Emitters.Where((_, i) => IsUnchanging[i])];
        Site = EarthVector.Of(Carrier.Emitters[0].Mast.Position);
        IsHeardByBaseStations = members[0].Assignment.Duplex == Duplex.Tdd && !checker.Options.IsSynchronised;
    }

    public Candidate[] Members { get; }

    public FrequencyRange Span { get; }

    public Carrier Carrier { get; }

    /// <summary>For each member.</summary>
    public bool[] IsUnchanging { get; }

    public Emitter[] Unchanging { get; }

    public EarthVector Site { get; }

    public bool IsHeardByBaseStations { get; }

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
