namespace ItuFormats.Coordination;

/// <summary>A case for one technology that does not hold for a block: because of the neighbour's systems, or else of the block's own.</summary>
internal sealed record PassedOverCase(string Clause, Technology Technology, bool IsForNeighbour);

internal readonly record struct CaseChoice(LevelCase Case, PassedOverCase[] PassedOver);

/// <summary>The first of the arrangement's cases that fits a block holds. One for a single technology needs it on both sides.</summary>
internal sealed class CaseRule : IRule<BlockMember>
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

    /// <summary>The case names the lines, so it is chosen before the prediction.</summary>
    public static CaseChoice Choose(Arrangement arrangement, NeighbourChannels neighbour, Party party, Candidate[] members, FrequencyRange span)
    {
        PassedOverCase[] passedOver = [];
        foreach (var levelCase in arrangement.Cases)
        {
            if (levelCase.Duplex != members[0].Assignment.Duplex)
            {
                continue;
            }

            if (levelCase.Technology is not { } technology)
            {
                return new(levelCase, passedOver);
            }

            var holdsForUs = AreAll(members, technology);
            if (holdsForUs && !neighbour.HasOtherSystem(party, levelCase, span))
            {
                return new(levelCase, passedOver);
            }

            passedOver = [.. passedOver, new(levelCase.Clause, technology, IsForNeighbour: holdsForUs)];
        }

        throw new InvalidOperationException("An arrangement is only loaded if it has a case for every band.");
    }

    /// <summary>Says why a more lenient case does not hold, where the row itself does not show it.</summary>
    public Ruling Judge(BlockMember member)
    {
        Finding[] findings = [];
        foreach (var passedOver in member.Block.Choice.PassedOver)
        {
            if (passedOver.IsForNeighbour)
            {
                findings = [.. findings, NeighbourDiffers(member.Row, passedOver)];
            }
            else if (Technology.Of(member.Row.Assignment) is not { IsKnown: true })
            {
                findings = [.. findings, NotKnown(member.Row, passedOver)];
            }
        }

        return new(findings);
    }

    private static bool AreAll(Candidate[] members, Technology technology) =>
        Array.TrueForAll(members, member => Technology.Of(member.Assignment) == technology);

    private static Finding NeighbourDiffers(Candidate row, PassedOverCase passedOver) =>
        row.Finding(
            OtherSystem,
            null,
            $"The neighbour has a system other than {passedOver.Technology} on an overlapping channel, so clause {passedOver.Clause} does not hold."
        );

    private static Finding NotKnown(Candidate row, PassedOverCase passedOver)
    {
        var stated = row.Assignment.Technology is { } name ? $"{Words.Quote(name)}, which is not known" : "not given";
        var setting = Setting.Default("technology", passedOver.Technology.Name);
        return row.Finding(
            UnknownTechnology,
            Field.Technology,
            $"The technology is {stated}, so clause {passedOver.Clause} is not used and the PCI is not checked. "
                + $"If it is {passedOver.Technology}, write that; {setting} fills empty cells."
        );
    }
}
