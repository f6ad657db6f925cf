namespace ItuFormats.Coordination;

/// <summary>What the harm of an assignment means for its answer. An offer is never a decision.</summary>
internal static class HarmOffers
{
    public static readonly FindingKind OverHarmless = new(
        "agreed-over-harmless",
        Severity.Warning,
        "A reply agrees to more power than is harmless to our cells, or to one whose harm is not known. The decision stands."
    );

    private const int MostVictimsNamed = 10;

    /// <summary>An agreement up to the harmless power, or a plain one if it does no harm. See <see cref="WhyNone"/>.</summary>
    public static Response? For(Verdict verdict) =>
        verdict.Harm is { } harm && WhyNone(verdict) is null
            ? new(Answer.Agree) { MaxErpDbw = harm.IsHarmful ? harm.HarmlessErpDbw : null }
            : null;

    /// <summary>Null if only a level speaks against the assignment, and its harm is surely known. It completes "because …".</summary>
    public static Phrase? WhyNone(Verdict verdict)
    {
        if (verdict.Harm is not { } harm)
        {
            return (Phrase)$"no cells of yours are given with {Setting.Ours}";
        }

        var isOnlyOverLevel = verdict is { Status: Status.Coordinate, HasErrorThatMatters: false }
            && !verdict.Findings.Has(SiblingRule.Incomplete);
        return harm switch
        {
            { HarmlessErpDbw: null } => (Phrase)HarmWords.WhyNoPower(harm),
            { IsOfRegisterAlone: true } => (Phrase)$"the register lacks your free cells, and none are given with {Setting.Ours}",
            { HasPciClash: true } => (Phrase)"it has the PCI of a cell nearby",
            { IsAveraged: true } => (Phrase)"its block is much stronger in a part of its channel than on average",
            _ when !isOnlyOverLevel => (Phrase)(verdict.Findings.Any(PciRule.IsBreach) ? "it breaks the PCI rule" : "it has an error"),
            { IsHarmful: true, HarmlessErpDbw: { } dbw } when !DecisionCells.IsPossibleLimit(dbw) => (Phrase)"no real power is so low",
            _ => (Phrase?)null,
        };
    }

    /// <summary>For the letter, if our user wants our cells named there. Null if it has no such victim.</summary>
    public static Sentence? VictimsOf(Verdict verdict)
    {
        var victims = verdict.Status == Status.Free ? [] : verdict.Harm?.Victims ?? [];
        Sentence[] named = [.. victims.Where(victim => victim.IsHarmed || victim.HasPciClash).Select(InLetter)];
        return named.Length == 0 ? null : new("ground.victims", ("list", Series.OfFirst(named, MostVictimsNamed)));
    }

    public static IEnumerable<Finding> Warnings(IEnumerable<Proposal> proposals)
    {
        foreach (var proposal in proposals.Where(proposal => proposal is { Answer: Answer.Agree, Verdict.Status: not Status.Free }))
        {
            var (a, harm) = (proposal.Verdict.Assignment, proposal.Verdict.Harm);
            var agreedDbw = new[] { proposal.Choice.MaxErpDbw, a.Power?.ErpDbw }.Min();
            if (harm is { Victims: [{ IsHarmed: true } worst, ..] } && !(agreedDbw <= harm.HarmlessErpFor(worst)))
            {
                var harmless = harm.HarmlessErpFor(worst) is { } dbw ? $"above {dbw.Fixed(1)} dBW" : "at any power";
                yield return OverHarmless.At(proposal.Verdict.Row.Origin, null, new(
                    $"{a.Id} is agreed at {agreedDbw?.Text(2)} dBW e.r.p., and harms {worst.Assignment.Id} {harmless}.",
                    "Check the decision."));
            }
            else if (harm is { IsComplete: false })
            {
                var cause = $"{a.Id} is agreed, and its harm is not known, because {HarmWords.WhyNoPower(harm)}.";
                yield return OverHarmless.At(proposal.Verdict.Row.Origin, null, new(cause, "Check the decision."));
            }
        }
    }

    private static Sentence InLetter(Victim victim)
    {
        var id = victim.Assignment.Id;
        if (victim.OverpoweredPercent is > 100 * HarmCriteria.ToleratedShare and var percent)
        {
            return new("ground.victim-area", ("id", id), ("percent", new Figure(percent, 0)));
        }

        return victim is { IsHarmed: true, InterferenceToNoiseDb: { } ratioDb }
            ? new("ground.victim-noise", ("id", id), ("ratio", new Figure(ratioDb, 1)))
            : new("ground.victim-pci", ("id", id));
    }
}
