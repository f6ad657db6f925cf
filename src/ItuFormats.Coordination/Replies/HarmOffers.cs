namespace ItuFormats.Coordination;

/// <summary>What the harm of an assignment means for its answer. An offer is never a decision.</summary>
internal static class HarmOffers
{
    public static readonly FindingKind OverHarmless = new(
        "agreed-over-harmless",
        Severity.Warning,
        "A reply agrees to more power than is harmless to our cells. The decision stands."
    );

    private const int MostVictimsNamed = 10;

    /// <summary>An agreement up to the harmless power; a plain one if it does no harm. Null if there is no such power.</summary>
    public static Response? AgreementOn(Harm? harm) =>
        harm switch
        {
            { IsComplete: true, IsHarmful: false } => new(Answer.Agree),
            { HarmlessErpDbw: { } dbw } when DecisionCells.IsPossibleLimit(dbw) => new(Answer.Agree) { MaxErpDbw = dbw },
            _ => null,
        };

    /// <summary>Null unless only a level speaks against the assignment, and all our cells that it may harm are assessed.</summary>
    public static Response? For(Verdict verdict)
    {
        var isOnlyOverLevel = verdict is { Status: Status.Coordinate, HasErrorThatMatters: false }
            && !verdict.Findings.Has(SiblingRule.Incomplete);
        return isOnlyOverLevel && verdict.Harm is { IsOfRegisterAlone: false, HasPciClash: false } harm ? AgreementOn(harm) : null;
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
