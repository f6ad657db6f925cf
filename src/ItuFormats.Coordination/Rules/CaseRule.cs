namespace ItuFormats.Coordination;

internal sealed record PassedOverCase(LevelCase Case, CaseCondition Unmet);

internal readonly record struct CaseChoice(LevelCase Case, PassedOverCase[] PassedOver);

/// <summary>The first of the arrangement's cases that fits a block holds.</summary>
/// <param name="isSynchronised">The user has stated that both networks are.</param>
internal sealed class CaseRule(Arrangement arrangement, NeighbourChannels neighbour, bool isSynchronised) : IRule<BlockMember>
{
    private readonly bool hasOneWidth = arrangement.Cases.All(one => one.Width == arrangement.Width);

    /// <summary>The technologies that have a case of their own.</summary>
    private readonly OfTechnology[] technologies =
        [.. arrangement.Cases.Select(one => one.OwnTechnology).OfType<OfTechnology>().Distinct()];

    /// <summary>The case names the lines, so it is chosen before the prediction.</summary>
    public CaseChoice Choose(Party party, Candidate[] members, FrequencyRange span)
    {
        var block = new BlockFacts(party, members, span, neighbour, isSynchronised);
        var choice = FirstFitting(block);
        return technologies.Length > 0 ? choice with { Case = WithOwnLimits(choice.Case, block) } : choice;
    }

    /// <summary>A narrow channel may count as wider, for the test of overlap alone.</summary>
    public FrequencyRange Widened(Candidate row) =>
        FrequencyRange.Around(row.Channel.CentreMhz, Math.Max(row.Channel.WidthMhz, LeastChannelMhz(row)));

    /// <summary>The row's technology, if that has a case of its own.</summary>
    public Technology? OwnTechnology(Candidate row) =>
        technologies.Length > 0 && Technology.Of(row.Assignment) is { } own && technologies.Contains(new(own)) ? own : null;

    /// <summary>Says why the case holds and a more lenient one does not, where the row itself does not show it.</summary>
    public Ruling Judge(BlockMember member)
    {
        var (row, block) = member;
        Finding[] findings = [];
        foreach (var condition in block.Case.Conditions)
        {
            findings = With(findings, condition.OnMet(row, block.Case));
        }

        foreach (var (passedOver, unmet) in block.Choice.PassedOver)
        {
            findings = With(findings, unmet.OnUnmet(row, passedOver, arrangement));
        }

        return new(findings);
    }

    private static Finding[] With(Finding[] findings, Finding? more) => more is null ? findings : [.. findings, more];

    private CaseChoice FirstFitting(in BlockFacts block)
    {
        PassedOverCase[] passedOver = [];
        for (var i = 0; i < arrangement.Cases.Count; i++)
        {
            var levelCase = arrangement.Cases[i];
            if (levelCase.Unmet(block) is not { } unmet)
            {
                return new(levelCase, passedOver);
            }

            passedOver = unmet.IsPlain ? passedOver : [.. passedOver, new(levelCase, unmet)];
        }

        throw new InvalidOperationException("An arrangement is only loaded if it has a case for every band.");
    }

    /// <summary>A carrier does not escape its technology's levels by sharing a channel with another, or by leaving its technology unsaid.</summary>
    private LevelCase WithOwnLimits(LevelCase chosen, BlockFacts block)
    {
        var strictest = chosen;
        foreach (var technology in technologies.Where(one => !one.IsMetBy(block)).Select(one => one.Technology))
        {
            var mayBeOfIt = block.Members.Where(member => technology.MayBeThatOf(member.Assignment));
            Candidate AsIfOfIt(Candidate row) => row with { Assignment = row.Assignment with { Technology = technology.Name } };
            Candidate[] asIfOfIt = [.. mayBeOfIt.Select(AsIfOfIt)];
            if (asIfOfIt.Length > 0 && FirstFitting(block with { Members = asIfOfIt }).Case is { OwnTechnology: not null } own)
            {
                strictest = strictest.WithLimitsOf(own, asIfOfIt.Min(member => member.Channel.WidthMhz), block.Span.WidthMhz);
            }
        }

        return strictest;
    }

    /// <summary>That of the row's own case; for a row too faulty to have one, the widest.</summary>
    private double LeastChannelMhz(Candidate row)
    {
        if (hasOneWidth)
        {
            return arrangement.Width.LeastChannelMhz;
        }

        return row.CanBePredicted && arrangement.PartyOf(row.Assignment.Country) is { } party
            ? FirstFitting(new(party, [row], row.Channel, neighbour, isSynchronised)).Case.Width.LeastChannelMhz
            : arrangement.WidestLeastChannelMhz;
    }
}
