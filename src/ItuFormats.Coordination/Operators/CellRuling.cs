namespace ItuFormats.Coordination;

/// <summary>Whether one cell may go on air, by its verdict and its standing. No doubt gives a yes.</summary>
/// <param name="mayBeQuoted">Whether the words of a condition may be shown to the cell's operator.</param>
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

    /// <summary>The highest e.r.p. that all the agreements which the cell needs allow. Null if it lacks one.</summary>
    public double? AgreedUpToDbw()
    {
        var ceilings = cell.ByArrangement.Where(one => one.Status == Status.Coordinate).Select(CeilingDbw).ToList();
        return cell.IsJudged && !ceilings.Contains(null) ? ceilings.Min() : null;
    }

    private static (string, object?) NeighbourOf(Verdict one) =>
        ("country", one.Block is { } block ? new ProperName(block.Arrangement.Other(block.Party).Name) : null);

    /// <summary>The register takes another name at the same place for a change of name. It may as well be a second transmitter.</summary>
    private static bool IsAgreedForAnother(Verdict one) =>
        (one.Standing?.InForce?.Values.Operator, one.Assignment.Operator) is ({ } agreedFor, { } name)
        && !NoticeNames.MayStandFor(agreedFor, name)
        && one.Findings.Has(StandingRemarks.Changed);

    private static CellAnswer Free(Verdict one)
    {
        if (FaultSentences.OfKind(one.Findings, SiblingRule.Incomplete) is [_, ..] unknown)
        {
            return new(Permission.Unchecked, unknown);
        }

        return FaultSentences.OfKind(one.Findings, StandingRemarks.AbsentSibling) is [_, ..] provisos
            ? new(Permission.Conditional, provisos)
            : new(Permission.May, new Sentence("inform.free"));
    }

    private static CellAnswer Pending(Verdict one, Registered request)
    {
        var view = request.Case;
        CellAnswer Wait(string key) => new(Permission.Wait, new Sentence(key, NeighbourOf(one), ("date", view.ExpectedLastDay)));
        return request switch
        {
            { Response.Answer: Coordination.Answer.Ask } => Wait("inform.pending-asked"),
            { Response: not null } or { Case.Case.IsAdopted: true, Case.LastDay: null } => Wait("inform.pending-open"),
            { Case.LastDay: { } lastDay } => Wait("inform.pending") with { LastDay = lastDay },
            { HasLeft: false } => new(Permission.Wait, ToRequest(one)),
            { Case.Case.Deadlines: null } => Wait("inform.pending-open"),
            _ => Wait(view.ExpectedLastDay >= view.Today ? "inform.pending-provisional" : "inform.pending-unconfirmed"),
        };
    }

    private static Sentence ToRequest(Verdict one) =>
        one.Block?.Arrangement.Deadlines is { } deadlines
            ? new("inform.to-request", NeighbourOf(one), ("days", deadlines.ReplyDays + deadlines.ReminderDays))
            : new("inform.to-request-open", NeighbourOf(one));

    private static CellAnswer NeedsNewRequest(Verdict one) =>
        new(Permission.Wait, new Sentence("inform.not-covered", NeighbourOf(one)), ToRequest(one));

    private CellAnswer Under(Verdict one)
    {
        var (standing, country, isFree) = (one.Standing, NeighbourOf(one), one.Status == Status.Free);
        if (standing?.Record is not { } record)
        {
            return isFree ? Free(one) : new(Permission.Wait, ToRequest(one));
        }

        if (standing.State == StandingState.Refused)
        {
            return WithOlderAgreement(new(Permission.Refused, new Sentence("inform.refused", country)), one);
        }

        if (IsAgreedForAnother(one))
        {
            return isFree ? Free(one) : NeedsNewRequest(one);
        }

        var agreed = new Sentence(standing.Date is null ? "inform.agreed-undated" : "inform.agreed", country, ("date", standing.Date));
        return standing.State switch
        {
            StandingState.Conditional => Conditional(one, record),
            StandingState.Agreed => new(Permission.May, agreed),
            _ when isFree && standing.InForce is { } limited && limited.IsOverLimit(one.Assignment) =>
                new(Permission.Change, Limit(one, limited.MaxErpDbw)),
            _ when isFree => Free(one),
            StandingState.Pending => WithOlderAgreement(Pending(one, record), one),
            _ when CeilingDbw(one) is not null => WithOlderAgreement(new(Permission.Change), one),
            _ => NeedsNewRequest(one),
        };
    }

    /// <summary>The power up to which its agreement covers it. Null if there is none, or the operator cannot be told its terms.</summary>
    private double? CeilingDbw(Verdict one)
    {
        if (one.Standing is not { CoveredUpToDbw: not null, InForce: { } agreement } || IsAgreedForAnother(one) || !IsClear(agreement))
        {
            return null;
        }

        return agreement.HighestErpDbw(one.Assignment);
    }

    /// <summary>Only what our user has stated is quoted. Other words may be a private note, or come from anywhere in a mail.</summary>
    private bool IsClear(Registered agreement) =>
        agreement.Response is not { } terms || (!terms.IsUnsettled && (terms.Condition is null || mayBeQuoted(terms.Condition)));

    private Sentence Limit(Verdict one, double? erpDbw) => new("inform.limit", NeighbourOf(one), ("power", Power?.At(erpDbw ?? 0)));

    private Sentence[] ConditionOf(Verdict one, Registered agreement) =>
        agreement.Response?.Condition is { } words && mayBeQuoted(words)
            ? [new("inform.condition", NeighbourOf(one), ("words", words))] : [];

    private CellAnswer Conditional(Verdict one, Registered agreement)
    {
        Sentence[] limit = agreement.MaxErpDbw is null ? [] : [Limit(one, agreement.HighestErpDbw(one.Assignment))];
        Sentence[] terms = [.. limit, .. ConditionOf(one, agreement)];
        return IsClear(agreement)
            ? new(Permission.Conditional, terms)
            : new(Permission.Wait, [new("inform.unsettled", NeighbourOf(one)), .. terms]);
    }

    /// <summary>The cell may still run as it was agreed before, and on the conditions of then.</summary>
    private CellAnswer WithOlderAgreement(CellAnswer answer, Verdict one)
    {
        if (CeilingDbw(one) is null || one.Standing is not { CoveredUpToDbw: { } dbw, InForce: { } agreement })
        {
            return answer;
        }

        var covered = new Sentence("inform.covered", NeighbourOf(one), ("power", Power?.ChangedTo(dbw)));
        return answer with { Reasons = [.. answer.Reasons, covered, .. ConditionOf(one, agreement)] };
    }
}
