namespace ItuFormats.Coordination;

/// <summary>Why a case does not hold for a block.</summary>
internal enum Misfit
{
    OwnTechnology,
    NeighboursTechnology,
    NotSynchronised,
}

internal sealed record PassedOverCase(LevelCase Case, Misfit Misfit);

internal readonly record struct CaseChoice(LevelCase Case, PassedOverCase[] PassedOver);

/// <summary>The first of the arrangement's cases that fits a block holds.</summary>
/// <param name="isSynchronised">The user has stated that both networks are.</param>
internal sealed class CaseRule(Arrangement arrangement, NeighbourChannels neighbour, bool isSynchronised) : IRule<BlockMember>
{
    public static readonly FindingKind OtherSystem = new(
        "neighbour-other-system",
        Severity.Note,
        "The neighbour has notified another system on an overlapping channel, so the stricter levels hold."
    );
    public static readonly FindingKind UnknownTechnology = new(
        "default-technology",
        Severity.Warning,
        "The technology is not given or not known, so the levels for any system hold, and the PCI is not checked."
    );
    public static readonly FindingKind Synchronisation = new(
        "synchronisation",
        Severity.Note,
        "The levels depend on whether the two networks are synchronised. Unless that is stated, they are taken not to be."
    )
    {
        IsAside = false,
    };

    private readonly bool hasOneWidth = arrangement.Cases.All(one => one.ReferenceWidthMhz == arrangement.ReferenceWidthMhz);

    private readonly bool hasOwnCases = arrangement.Cases.Any(one => one.IsForOneTechnology);

    /// <summary>The case names the lines, so it is chosen before the prediction.</summary>
    public CaseChoice Choose(Party party, ReadOnlySpan<Candidate> members, FrequencyRange span)
    {
        var choice = FirstFitting(party, members, span);
        return hasOwnCases ? choice with { Case = WithOwnLimits(choice.Case, party, members, span) } : choice;
    }

    /// <summary>A channel narrower than its case's reference width counts as that wide, for the test of overlap alone.</summary>
    public FrequencyRange Widened(Candidate row) => FrequencyRange.Around(row.Channel.CentreMhz, Math.Max(row.Channel.WidthMhz, ReferenceWidthMhz(row)));

    /// <summary>The row's technology, if that has a case of its own.</summary>
    public Technology? OwnTechnology(Candidate row) =>
        hasOwnCases && Technology.Of(row.Assignment) is var technology && arrangement.Cases.Any(one => one.IsForOneTechnology && one.Technology == technology) ? technology : null;

    /// <summary>Says why a more lenient case does not hold, where the row itself does not show it.</summary>
    public Ruling Judge(BlockMember member)
    {
        var (row, block) = member;
        Finding[] findings = block.Case.NeedsSynchronisation ? [IsSynchronised(row, block.Case)] : [];
        foreach (var (passedOver, misfit) in block.Choice.PassedOver)
        {
            if (misfit == Misfit.NeighboursTechnology)
            {
                findings = [.. findings, NeighbourDiffers(row, passedOver)];
            }
            else if (misfit == Misfit.NotSynchronised)
            {
                findings = [.. findings, IsNotSynchronised(row, passedOver)];
            }
            else if (Technology.Of(row.Assignment) is not { IsKnown: true })
            {
                findings = [.. findings, NotKnown(row, passedOver)];
            }
        }

        return new(findings);
    }

    /// <summary>A block is on preferential channels only if all its members are.</summary>
    private static bool FitsChannels(LevelCase levelCase, Party party, ReadOnlySpan<Candidate> members)
    {
        if (levelCase.IsForPreferential is not { } wanted)
        {
            return true;
        }

        var isPreferential = true;
        foreach (var member in members)
        {
            isPreferential &= party.Prefers(member.Channel);
        }

        return isPreferential == wanted;
    }

    private static bool AreAll(ReadOnlySpan<Candidate> members, Technology technology)
    {
        foreach (var member in members)
        {
            if (Technology.Of(member.Assignment) != technology)
            {
                return false;
            }
        }

        return true;
    }

    private static Finding NeighbourDiffers(Candidate row, LevelCase passedOver) =>
        row.Finding(
            OtherSystem,
            null,
            $"The neighbour has a system other than {passedOver.Technology} on an overlapping channel, so clause {passedOver.Clause} does not hold."
        );

    private static Finding NotKnown(Candidate row, LevelCase passedOver)
    {
        var stated = row.Assignment.Technology is { } name ? $"{Words.Quote(name)}, which is not known" : "not given";
        var setting = Setting.Default("technology", $"{passedOver.Technology}");
        var effect = passedOver.IsForOneTechnology ? "can only lower a limit," : "is not used";
        return row.Finding(UnknownTechnology, Field.Technology, new(
            $"The technology is {stated}, so clause {passedOver.Clause} {effect} and the PCI is not checked.",
            $"If it is {passedOver.Technology}, write that; {setting} fills empty cells."));
    }

    private static Finding IsSynchronised(Candidate row, LevelCase chosen) =>
        row.Finding(Synchronisation, null, $"The two networks are stated to be synchronised, so clause {chosen.Clause} holds.");

    private Finding IsNotSynchronised(Candidate row, LevelCase passedOver) =>
        row.Finding(Synchronisation, null, new(
            $"The two networks are taken as not synchronised, so clause {passedOver.Clause} is not used.",
            $"If they are, give {Setting.Synchronised.To(arrangement.Name)}."));

    private CaseChoice FirstFitting(Party party, ReadOnlySpan<Candidate> members, FrequencyRange span)
    {
        PassedOverCase[] passedOver = [];
        for (var i = 0; i < arrangement.Cases.Count; i++)
        {
            var levelCase = arrangement.Cases[i];
            if (levelCase.Duplex != members[0].Assignment.Duplex || !FitsChannels(levelCase, party, members))
            {
                continue;
            }

            if (MisfitOf(levelCase, party, members, span) is not { } misfit)
            {
                return new(levelCase, passedOver);
            }

            passedOver = [.. passedOver, new(levelCase, misfit)];
        }

        throw new InvalidOperationException("An arrangement is only loaded if it has a case for every band.");
    }

    /// <summary>A carrier does not escape its technology's levels by sharing a channel with another, or by leaving its technology unsaid.</summary>
    private LevelCase WithOwnLimits(LevelCase chosen, Party party, ReadOnlySpan<Candidate> members, FrequencyRange span)
    {
        var technologies = arrangement.Cases.Where(one => one.IsForOneTechnology).Select(one => one.Technology).OfType<Technology>().Distinct();
        var strictest = chosen;
        foreach (var technology in technologies)
        {
            var mayBeOfIt = Array.FindAll(members.ToArray(), member => Technology.Of(member.Assignment) is not { IsKnown: true } stated || stated.Includes(technology));
            if (mayBeOfIt.Length == 0 || AreAll(members, technology))
            {
                continue;
            }

            Candidate[] asIfOfIt = [.. mayBeOfIt.Select(member => member with { Assignment = member.Assignment with { Technology = technology.Name } })];
            bool Fits(LevelCase one) => one.Duplex == chosen.Duplex && FitsChannels(one, party, asIfOfIt) && MisfitOf(one, party, asIfOfIt, span) is null;
            if (arrangement.Cases.FirstOrDefault(Fits) is { IsForOneTechnology: true } own)
            {
                strictest = strictest.WithLimitsOf(own, asIfOfIt.Min(member => member.Channel.WidthMhz), span.WidthMhz);
            }
        }

        return strictest;
    }

    private Misfit? MisfitOf(LevelCase levelCase, Party party, ReadOnlySpan<Candidate> members, FrequencyRange span)
    {
        if (levelCase.Technology is { } technology && !AreAll(members, technology))
        {
            return Misfit.OwnTechnology;
        }

        if (levelCase.IsForBothSides && neighbour.HasOtherSystem(party, levelCase, span))
        {
            return Misfit.NeighboursTechnology;
        }

        return levelCase.NeedsSynchronisation && !isSynchronised ? Misfit.NotSynchronised : null;
    }

    /// <summary>That of the row's own case; for a row too faulty to have one, the widest.</summary>
    private double ReferenceWidthMhz(Candidate row)
    {
        if (hasOneWidth)
        {
            return arrangement.ReferenceWidthMhz;
        }

        return row.CanBePredicted && arrangement.PartyOf(row.Assignment.Country) is { } party
            ? FirstFitting(party, [row], row.Channel).Case.ReferenceWidthMhz
            : arrangement.Cases.Max(one => one.ReferenceWidthMhz);
    }
}
