namespace ItuFormats.Coordination;

/// <summary>What speaks for or against each assignment of an incoming request.</summary>
/// <param name="mayBeCutShort">Then any block may lack a transmitter.</param>
internal sealed class Examination(NetworkAdvice advice, Arrangement arrangement, Wording wording, bool mayBeCutShort)
{
    private const double LeastDifferenceDb = 1;

    public bool NamesVictims { get; init; }

    /// <summary>See <see cref="Grounds.ByHalvingAlone"/>. They are by the places of their rows.</summary>
    public Lazy<Dictionary<int, Proposal>>? ByHalvingAlone { get; init; }

    public Proposal Propose(Verdict verdict)
    {
        var suggestion = Suggest(verdict);
        var found = GroundsOf(verdict);
        var grounds = found with
        {
            Wants = suggestion is Answer.Agree or Answer.Noted ? [] : [.. Wants(verdict)],
            Victims = NamesVictims ? HarmOffers.VictimsOf(verdict) : null,
            AsFirstReleased = () => ReleasedExamination.Of(verdict, found, wording),
            ByHalvingAlone = () => ByHalvingAlone?.Value[verdict.Place],
        };
        return new(verdict, suggestion, grounds, Response.None) { Offer = HarmOffers.For(verdict) };
    }

    private static bool IsGround(Finding finding) =>
        PciRule.IsBreach(finding) || finding.Is(PciRule.NeedsCoordination)
        || finding.Is(DistanceRule.TooNear) || finding.Is(Siblings.Added);

    private static Sentence PlaceOf(LevelResult level) =>
        level.InsideKm == 0 ? new Sentence("ground.at-border") : new("ground.inside", ("distance", level.InsideKm));

    /// <summary>Where the figure in their column for a line is not ours, the letter says both.</summary>
    private static IEnumerable<Sentence> Differences(Verdict verdict)
    {
        foreach (var comparison in verdict.StatedFields.Where(one => one is { IsLikeForLike: true, Stated.Wording: null }))
        {
            if (comparison is { Level: { } level, Ours: { } ours, DifferenceDb: <= -LeastDifferenceDb or >= LeastDifferenceDb })
            {
                var (stated, _, perMhz) = comparison.Stated;
                var place = perMhz is { } mhz ? new("ground.per-width", ("width", mhz), ("place", PlaceOf(level))) : PlaceOf(level);
                yield return new("ground.stated", ("stated", stated), ("place", place), ("field", new Figure(ours, 1)));
            }
        }
    }

    private static Sentence Excess(LevelResult level)
    {
        return new(
            "ground.exceeded",
            ("limit", new Figure(level.Limit, 1)),
            ("place", PlaceOf(level)),
            ("clause", level.Clause),
            ("excess", new Figure(-level.MarginDb, level.MarginDb > -0.1 ? 2 : 1)),
            ("position", level.Position));
    }

    private static IEnumerable<Sentence> Wants(Verdict verdict)
    {
        var faults = FaultSentences.Of(verdict.Findings.Where(finding => !PciRule.IsBreach(finding)));
        var ofSiblings = FaultSentences.OfKind(verdict.Findings, SiblingRule.Incomplete);
        var lacking = verdict.AsRow().IsUnread ? [] : Annex4Items.ToAskFor(verdict.AsRow());
        var items = Series.OfClauses(lacking.Select(item => Series.OfSentences($"{item.Letter})", item.InWords)));
        return faults.Concat(ofSiblings).Concat(items.Items.Count > 0 ? [new Sentence("ground.lacking", ("items", items))] : []);
    }

    /// <summary>What needs no coordination needs no data either, unless its verdict or its PCI depends on them.</summary>
    private Answer Suggest(Verdict verdict)
    {
        if (verdict.Status == Status.OutOfScope)
        {
            return Answer.Noted;
        }

        if (verdict.Status == Status.Coordinate || verdict.PciStatus == PciStatus.Violation)
        {
            return Answer.Object;
        }

        var isSure = verdict.Status == Status.Free && !verdict.HasErrorThatMatters && !verdict.Findings.Has(SiblingRule.Incomplete);
        return isSure && !mayBeCutShort ? Answer.Agree : Answer.Ask;
    }

    private Grounds GroundsOf(Verdict verdict)
    {
        if (verdict.Status == Status.OutOfScope)
        {
            return new([], [WhyOutOfScope(verdict.Assignment)]);
        }

        var facts = verdict.Findings.Where(IsGround).Select(FaultSentences.Of);
        var isFree = verdict.Status == Status.Free;
        return new([.. verdict.Levels.Where(level => level.IsExceeded).Select(Excess)], [.. facts, .. isFree ? [] : Differences(verdict)])
        {
            MetAt = MetAt(verdict),
            Within = isFree ? new(mayBeCutShort ? "ground.cut-short" : "ground.free") : null,
        };
    }

    private Sentence? MetAt(Verdict verdict)
    {
        // While the sea is in doubt, that power and the excess in the letter may be of different readings.
        if (arrangement.Border.Seas.Doubt is not null || advice.HighestErpDbw(verdict) is not { } erpDbw)
        {
            return null;
        }

        var askedDbw = Math.Round(verdict.Assignment.Power?.ErpDbw ?? 0, 2, MidpointRounding.AwayFromZero);
        return new("ground.met-at", ("erp", new Figure(erpDbw, 1)), ("asked", askedDbw));
    }

    private Sentence WhyOutOfScope(Assignment a) =>
        a switch
        {
            { IsRemoval: true } => new("ground.removal"),
            { Transmits: false } => new("ground.no-transmitter"),
            _ => new("ground.outside", ("range", arrangement.Range.InWords())),
        };
}
