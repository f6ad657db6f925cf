namespace ItuFormats.Coordination;

/// <summary>Whether one cell may go on air, by its verdict and its standing. No doubt gives a yes.</summary>
/// <param name="mayBeQuoted">Whether these words of an answer may be shown to the cell's operator.</param>
internal sealed class CellRuling(Verdict cell, Func<string, bool> mayBeQuoted)
{
    private OwnPower? Power => OwnPower.Of(cell);

    public CellAnswer Answer()
    {
        if (cell.Status == Status.OutOfScope)
        {
            return new(Permission.Outside, new Sentence("inform.outside"));
        }

        if (!cell.IsJudged)
        {
            return new(Permission.Unchecked, [.. FaultSentences.Of(cell.Findings)]);
        }

        List<CellAnswer> each = [.. cell.ByArrangement.Select(Under)];
        if (cell.HasErrorThatMatters)
        {
            each.Add(new(Permission.Change, [.. FaultSentences.Of(cell.Findings)]));
        }

        return CellAnswer.Gravest(each);
    }

    /// <summary>The highest e.r.p. that every agreement which the cell needs allows. Null if one is lacking or unsettled.</summary>
    public double? AgreedUpToDbw()
    {
        var needing = cell.ByArrangement.Where(one => one.Status == Status.Coordinate).Select(one => one.Standing).ToList();
        return needing.TrueForAll(HasUsableAgreement) ? needing.Min(standing => standing?.CoveredUpToDbw) : null;
    }

    private static bool HasUsableAgreement(Standing? standing) =>
        standing is { CoveredUpToDbw: not null, InForce: { Response: null or { IsUnsettled: false } } };

    private static (string, object?) NeighbourOf(Verdict one) =>
        ("country", one.Block is { } block ? new ProperName(block.Arrangement.Other(block.Party).Name) : null);

    private static CellAnswer Free(Verdict one)
    {
        Sentence[] FactsOf(FindingKind kind) => [.. one.Findings.Where(finding => finding.Is(kind)).Select(FaultSentences.Of)];
        if (FactsOf(SiblingRule.Incomplete) is [_, ..] unknown)
        {
            return new(Permission.Unchecked, unknown);
        }

        return FactsOf(StandingRemarks.AbsentSibling) is [_, ..] provisos
            ? new(Permission.Conditional, provisos)
            : new(Permission.May, new Sentence("inform.free"));
    }

    private static CellAnswer Pending(Verdict one, Registered request)
    {
        var (view, country) = (request.Case, NeighbourOf(one));
        if (request.Response is not null || view.ExpectedLastDay is not { } lastDay || (view.IsProvisional && lastDay < view.Today))
        {
            return new(Permission.Wait, new Sentence("inform.pending-open", country));
        }

        return view.IsProvisional
            ? new(Permission.Wait, new Sentence("inform.pending-provisional", country, ("date", lastDay)))
            : new(Permission.Wait, new Sentence("inform.pending", country, ("date", lastDay))) { LastDay = lastDay };
    }

    private static Sentence ToRequest(Verdict one)
    {
        var deadlines = one.Block?.Arrangement.Deadlines;
        return new("inform.to-request", NeighbourOf(one), ("days", deadlines?.ReplyDays + deadlines?.ReminderDays));
    }

    private CellAnswer Under(Verdict one)
    {
        var (standing, country) = (one.Standing, NeighbourOf(one));
        if (standing?.Record is not { } record)
        {
            return one.Status == Status.Free ? Free(one) : new(Permission.Wait, ToRequest(one));
        }

        var agreed = new Sentence(standing.Date is null ? "inform.agreed-undated" : "inform.agreed", country, ("date", standing.Date));
        return standing.State switch
        {
            StandingState.Refused => WithOlderAgreement(new(Permission.Refused, new Sentence("inform.refused", country)), one),
            StandingState.Conditional => Conditional(one, record),
            StandingState.Agreed => new(Permission.May, agreed),
            _ when one.Status == Status.Free && standing.InForce?.IsOverLimit(one.Assignment) != true => Free(one),
            StandingState.Pending => WithOlderAgreement(Pending(one, record), one),
            _ when HasUsableAgreement(standing) => WithOlderAgreement(new(Permission.Change), one),
            _ => new(Permission.Wait, new Sentence("inform.not-covered", country), ToRequest(one)),
        };
    }

    private CellAnswer Conditional(Verdict one, Registered agreement)
    {
        var country = NeighbourOf(one);
        var limit = agreement.MaxErpDbw is { } dbw ? new Sentence("inform.limit", country, ("power", Power?.At(dbw))) : null;
        var words = agreement.Response?.Wording;
        var isQuoted = words is not null && mayBeQuoted(words);
        if (agreement.Response is { IsUnsettled: true } || (words is not null && !isQuoted))
        {
            var remark = isQuoted ? new Sentence("inform.remark", ("words", words)) : null;
            return new(Permission.Wait, [.. new[] { new("inform.unsettled", country), limit, remark }.OfType<Sentence>()]);
        }

        var condition = isQuoted ? new Sentence("inform.condition", country, ("words", words)) : null;
        return new(Permission.Conditional, [.. new[] { limit, condition }.OfType<Sentence>()]);
    }

    /// <summary>The cell may still run as it was agreed before, and on the conditions of then.</summary>
    private CellAnswer WithOlderAgreement(CellAnswer answer, Verdict one)
    {
        if (one.Standing is not { CoveredUpToDbw: { } dbw, InForce: { } agreement } standing || !HasUsableAgreement(standing))
        {
            return answer;
        }

        var words = agreement.Response?.Wording;
        if (words is not null && !mayBeQuoted(words))
        {
            return answer with { Reasons = [.. answer.Reasons, new("inform.unsettled", NeighbourOf(one))] };
        }

        var covered = new Sentence("inform.covered", NeighbourOf(one), ("power", Power?.ChangedTo(dbw)));
        Sentence[] condition = words is null ? [] : [new("inform.condition", NeighbourOf(one), ("words", words))];
        return answer with { Reasons = [.. answer.Reasons, covered, .. condition] };
    }
}
