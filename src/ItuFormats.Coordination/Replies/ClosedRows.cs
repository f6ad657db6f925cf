namespace ItuFormats.Coordination;

/// <summary>The assignments of a request that no answer can change any more. The letter says how they stand.</summary>
/// <param name="own">The request's case, if it has one.</param>
/// <param name="day">That of the answer.</param>
internal sealed class ClosedRows(CaseView? own, DateOnly? lastDay, DateOnly day)
{
    public static readonly FindingKind Stands = new(
        "answer-comes-late",
        Severity.Warning,
        "A reply is for assignments that are withdrawn, or past the last day. The letter says how they stand, whatever was decided."
    );

    private readonly List<(string Id, string State)> overruled = [];

    public IEnumerable<Finding> Findings =>
        overruled.GroupBy(row => row.State, row => row.Id).Select(same => Stands.In(null, new(
            $"The letter only says how these stand: {CaseRemarks.Listed([.. same.Distinct()])}. They are {same.Key}.",
            "If that is wrong, check the days of receipt and of sending.")));

    public static ClosedRows Of(CaseView? own, Arrangement arrangement, ReplyOptions options, DateOnly day)
    {
        // A case that is found by its file, under another reference, keeps its own days.
        var keepsItsDay = own is not null && !CaseRegister.IsNamed(own.Case, options.Reference ?? own.Reference);
        var receivedOn = keepsItsDay ? own?.Received : options.ReceivedOn ?? own?.Received;
        var deadlines = own is null ? arrangement.Deadlines : own.Case.Deadlines;
        return new(own, deadlines?.LastDayAfter(receivedOn), day);
    }

    public Proposal AsItStands(Proposal proposal)
    {
        var deciding = own?.DecidingEntry(InventoryId.Of(proposal.Verdict.Assignment));
        if (proposal.Answer == Answer.Noted)
        {
            return proposal;
        }

        if (deciding is { Kind: EntryKind.Withdrawn } && deciding.Date <= day)
        {
            return Noted(proposal, $"withdrawn since {deciding.Date.Text()}", new("ground.withdrawn", ("date", deciding.Date)));
        }

        if (lastDay?.AddDays(1) is not { } since || day < since)
        {
            return proposal;
        }

        if (deciding is null)
        {
            var state = $"coordinated by silence since {since.Text()}";

            // The register takes a late agreement, with its condition, so a letter that gives one contradicts nothing.
            var isAgreed = proposal.Answer == Answer.Agree;
            return isAgreed ? proposal.Closed(state) : Noted(proposal, state, new("ground.silence", ("date", since)));
        }

        if (deciding.Kind != EntryKind.Agreed || proposal.Answer == Answer.Agree)
        {
            return proposal;
        }

        var agreed = $"agreed since {deciding.Date.Text()}, and past the last day";
        return Noted(proposal, agreed, new("ground.agreed-before", ("date", deciding.Date)));
    }

    /// <summary>The choice stays in the workbook, as it counts again if a day was wrong.</summary>
    private Proposal Noted(Proposal proposal, string state, Sentence fact)
    {
        overruled.Add((proposal.Verdict.Assignment.Id, state));
        return new Proposal(proposal.Verdict, Answer.Noted, new([], [fact]), proposal.Choice).Closed(state);
    }
}
