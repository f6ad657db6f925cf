namespace ItuFormats.Coordination;

/// <summary>What speaks for or against each assignment of an incoming request.</summary>
/// <param name="mayBeCutShort">Then any block may lack a transmitter.</param>
internal sealed class Examination(NetworkAdvice advice, Wording wording, bool mayBeCutShort)
{
    public Proposal Propose(Verdict verdict)
    {
        var lacking = LackingItems(verdict);
        return new(verdict, Suggest(verdict, lacking), string.Join(' ', Reasons(verdict, lacking)), Response.None);
    }

    /// <summary>The remedy in a finding speaks to our user, so only the cause goes abroad.</summary>
    public string CauseOf(Finding finding) => finding.Statement.Cause.In(wording);

    private Answer Suggest(Verdict verdict, Annex4Item[] lacking)
    {
        if (verdict.Status == Status.OutOfScope)
        {
            return Answer.Noted;
        }

        if (verdict.Status == Status.Coordinate || verdict.PciStatus == PciStatus.Violation)
        {
            return Answer.Object;
        }

        var isIncomplete = mayBeCutShort || verdict.HasError || lacking.Length > 0 || verdict.Findings.Has(SiblingRule.Incomplete);
        return isIncomplete ? Answer.Ask : Answer.Agree;
    }

    private static Annex4Item[] LackingItems(Verdict verdict) =>
        verdict.Status == Status.OutOfScope || verdict.AsRow().IsUnread ? [] : [.. Annex4Items.ToAskFor(verdict.AsRow())];

    private static string Excess(LevelResult level)
    {
        var excess = (-level.MarginDb).Fixed(level.MarginDb > -0.1 ? 2 : 1);
        return $"The level of {level.Limit.Fixed(1)} dBµV/m {level.Level.Place} (clause {level.Clause}) "
            + $"is exceeded by {excess} dB at {level.Position.Text()}.";
    }

    private IEnumerable<string> Reasons(Verdict verdict, Annex4Item[] lacking)
    {
        foreach (var level in verdict.Levels.Where(level => level.IsExceeded))
        {
            yield return Excess(level);
        }

        if (advice.HighestErpDbw(verdict) is { } erpDbw)
        {
            yield return $"The levels would be met at an e.r.p. of {erpDbw.Fixed(1)} dBW in place of {verdict.Assignment.Power?.ErpDbw.Text(2)} dBW.";
        }

        if (verdict.Status == Status.Free)
        {
            yield return mayBeCutShort ? "No level is exceeded by the records that arrived, but some may be missing." : "No coordination was needed: no level is exceeded.";
        }

        foreach (var finding in verdict.Findings)
        {
            if (finding.Is(ScopeRule.OutOfScope) || finding.Is(PciRule.NotPreferential) || finding.Is(PciRule.Missing) || finding.Is(Siblings.Added))
            {
                yield return finding.MessageIn(wording);
            }
            else if (finding.IsError)
            {
                var column = finding.Column is { } key ? $", {key}" : "";
                yield return $"Line {finding.Line}{column}: {CauseOf(finding)}";
            }
        }

        if (lacking.Length > 0)
        {
            yield return $"Data are missing, by Annex 4: {string.Join("; ", lacking.Select(item => $"{item.Letter}) {item.Content}"))}.";
        }
    }
}
