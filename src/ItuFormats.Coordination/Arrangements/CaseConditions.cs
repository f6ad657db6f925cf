namespace ItuFormats.Coordination;

/// <summary>What a case's conditions may ask about a block.</summary>
/// <param name="IsSynchronised">The user has stated that both networks are.</param>
internal readonly record struct BlockFacts(
    Party Party, Candidate[] Members, FrequencyRange Span, NeighbourChannels Neighbour, bool IsSynchronised);

/// <summary>One condition under which a case holds. Two that are equal ask the same.</summary>
internal abstract record CaseCondition
{
    /// <summary>For a list of the arrangement's terms.</summary>
    public abstract string InWords { get; }

    /// <summary>The row itself shows whether it is met, so nothing need be said of it.</summary>
    public virtual bool IsPlain => false;

    public abstract bool IsMetBy(in BlockFacts block);

    /// <summary>What a row is told if the case holds.</summary>
    public virtual Finding? OnMet(Candidate row, LevelCase chosen) => null;

    /// <summary>What a row is told if the case is passed over for this condition.</summary>
    public virtual Finding? OnUnmet(Candidate row, LevelCase passedOver, Arrangement arrangement) => null;
}

internal sealed record InMode(Duplex Duplex) : CaseCondition
{
    public override string InWords => Duplex.Text();

    public override bool IsPlain => true;

    public override bool IsMetBy(in BlockFacts block) => block.Members[0].Assignment.Duplex == Duplex;
}

/// <summary>A block is on preferential channels only if all its members are.</summary>
internal sealed record OnChannels(bool ArePreferential) : CaseCondition
{
    public override string InWords => ArePreferential ? "on preferential channels" : "off preferential channels";

    public override bool IsPlain => true;

    public override bool IsMetBy(in BlockFacts block)
    {
        var party = block.Party;
        return Array.TrueForAll(block.Members, member => party.Prefers(member.Channel)) == ArePreferential;
    }
}

/// <summary>Every member of the block is of this technology.</summary>
internal sealed record OfTechnology(Technology Technology) : CaseCondition
{
    public static readonly FindingKind Unknown = new(
        "default-technology",
        Severity.Warning,
        "The technology is not given or not known, so the levels for any system hold. "
            + "The PCI is checked only if it can call for coordination."
    );

    public override string InWords => Technology.Name;

    public override bool IsMetBy(in BlockFacts block)
    {
        foreach (var member in block.Members)
        {
            if (ItuFormats.Technology.Of(member.Assignment) != Technology)
            {
                return false;
            }
        }

        return true;
    }

    public override Finding? OnUnmet(Candidate row, LevelCase passedOver, Arrangement arrangement)
    {
        if (ItuFormats.Technology.Of(row.Assignment) is { IsKnown: true })
        {
            return null;
        }

        var stated = row.Assignment.Technology is { } name ? $"{Words.Quote(name)}, which is not known" : "not given";
        var setting = Setting.Default("technology", $"{Technology}");
        var effect = passedOver.OwnTechnology is null ? "is not used" : "can only lower a limit";
        var onCodes = arrangement.Codes.Exists(terms => terms.Covers(row.Assignment)) ? "" : ", and the PCI is not checked";
        return row.Finding(Unknown, Field.Technology, new(
            $"The technology is {stated}, so clause {passedOver.Clause} {effect}{onCodes}.",
            $"If it is {Technology}, write that; {setting} fills empty cells."));
    }
}

/// <summary>The neighbour has notified no system but this on a channel that overlaps the block.</summary>
internal sealed record NeighbourUsesOnly(Technology Technology, Duplex Duplex) : CaseCondition
{
    public static readonly FindingKind OtherSystem = new(
        "neighbour-other-system",
        Severity.Note,
        "The neighbour has notified another system on an overlapping channel, so the stricter levels hold."
    );

    public override string InWords => $"{Technology} on both sides";

    public override bool IsMetBy(in BlockFacts block) => !block.Neighbour.HasOtherSystem(block.Party, this, block.Span);

    public override Finding OnUnmet(Candidate row, LevelCase passedOver, Arrangement arrangement) =>
        row.Finding(
            OtherSystem,
            null,
            $"The neighbour has a system other than {Technology} on an overlapping channel, so clause {passedOver.Clause} does not hold.");
}

internal sealed record Synchronised : CaseCondition
{
    public static readonly FindingKind Synchronisation = new(
        "synchronisation",
        Severity.Note,
        "The levels depend on whether the two networks are synchronised. Unless that is stated, they are taken not to be."
    )
    {
        IsAside = false,
    };

    public override string InWords => "synchronised";

    public override bool IsMetBy(in BlockFacts block) => block.IsSynchronised;

    public override Finding OnMet(Candidate row, LevelCase chosen) =>
        row.Finding(Synchronisation, null, $"The two networks are stated to be synchronised, so clause {chosen.Clause} holds.");

    public override Finding OnUnmet(Candidate row, LevelCase passedOver, Arrangement arrangement) =>
        row.Finding(Synchronisation, null, new(
            $"The two networks are taken as not synchronised, so clause {passedOver.Clause} is not used.",
            $"If they are, give {Setting.Synchronised.To(arrangement.Name)}."));
}
