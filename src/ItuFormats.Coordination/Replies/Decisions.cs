namespace ItuFormats.Coordination;

/// <summary>The engineer's choices on the rows of one request, from all the places where they are made.</summary>
internal sealed class Decisions(IReadOnlyList<Proposal> examined, Dictionary<Verdict, Response> choices)
{
    public static readonly FindingKind NotNeeded = new(
        "decision-not-taken",
        Severity.Warning,
        "A decision names a record that is out of scope. The answer only notes it."
    );

    public static readonly FindingKind Reversed = new(
        "decision-reversed",
        Severity.Warning,
        "Two decisions on an assignment are opposite: in the workbook, in an answer that was sent, or given now. The message says which counts."
    );

    public static readonly FindingKind NoOffer = new(
        "harmless-not-offered",
        Severity.Warning,
        "All assignments were to be agreed up to their harmless power, and this one has no such proposal. It stays undecided."
    );

    private readonly List<Finding> remarks = [];
    private readonly ILookup<InventoryId, Verdict> byId = examined.ToLookup(proposal => InventoryId.Of(proposal.Verdict.Assignment), proposal => proposal.Verdict);

    private Dictionary<Verdict, Proposal> ByVerdict => field ??= examined.ToDictionary(proposal => proposal.Verdict);

    private AssignmentNames Names => field ??= new(AssignmentNames.Of(examined.Select(proposal => proposal.Verdict.Row)));

    public IEnumerable<Finding> Findings =>
        choices
            .Where(entry => entry.Key.Status == Status.OutOfScope && entry.Value.Answer != Answer.Undecided)
            .Select(entry => NotNeeded.At(entry.Key.Row.Origin, null, $"{entry.Key.Assignment.Id} is out of scope, so it is neither agreed nor refused."))
            .Concat(remarks);

    public Proposal[] Proposals() => [.. examined.Select(proposal => proposal.With(ChoiceFor(proposal.Verdict)))];

    /// <summary>An answer that was sent stands until another is chosen. Only a decision made after it makes it milder.</summary>
    public void TakeSent(CaseView final, DraftFolder drafts)
    {
        foreach (var proposal in examined.Where(proposal => proposal.Answer != Answer.Noted))
        {
            var verdict = proposal.Verdict;
            if (final.DecidingEntry(InventoryId.Of(verdict.Assignment)) is not { Response: { } sent } entry || !sent.Answer.IsDecision())
            {
                continue;
            }

            var drafted = ChoiceFor(verdict);
            var wouldSay = proposal.With(drafted).Response;
            if (wouldSay.Answer == sent.Answer && !sent.Restricts(wouldSay))
            {
                continue;
            }

            if (drafted.Answer == Answer.Undecided)
            {
                choices[verdict] = sent with { Comment = drafted.Comment ?? sent.Comment };
            }
            else if (sent.Restricts(drafted) && !drafts.IsDecidedAfter(verdict, entry))
            {
                choices[verdict] = sent;
                var said = sent.Answer == Answer.Object ? "objected to" : sent.Name;
                Remark(verdict, $"was {said} on {entry.Date.Text()}, and that stands: the workbook that says {WordOf(drafted)} is older");
            }
            else
            {
                Remark(verdict, $"was answered with {WordOf(sent)} on {entry.Date.Text()}, and the workbook now says {WordOf(drafted)}");
            }
        }
    }

    /// <summary>A refusal, a limit or a question on a notice's first line holds for its further antennas that have no decision.</summary>
    public void ExtendObjections()
    {
        foreach (var verdict in examined.Select(proposal => proposal.Verdict).Where(IsOpenToBlanket))
        {
            var ofFirst = verdict.Row.AntennaOf is { } first ? byId[first].Select(ChoiceFor) : [];
            var restricting = ofFirst.FirstOrDefault(choice => !choice.IsBlanket && (choice.Answer is Answer.Object or Answer.Ask));
            var own = ChoiceFor(verdict);
            if (restricting is not null)
            {
                choices[verdict] = new(restricting.Answer, own.Comment);
            }
            else if (ofFirst.FirstOrDefault(choice => choice is { IsBlanket: false, HasTerms: true }) is { } terms)
            {
                choices[verdict] = terms with { Comment = own.Comment };
            }
        }
    }

    public void Apply(IEnumerable<Decision> decisions)
    {
        var drafted = choices.Where(entry => entry.Value.Answer != Answer.Undecided).Select(entry => entry.Key).ToHashSet();
        bool IsBlanket(Decision decision) =>
            decision is { Id: Decision.AllOthers, IsForOneLine: false } && !byId.Contains(new(decision.Id));
        var byKind = decisions.ToLookup(decision => IsBlanket(decision) && decision.TakesHarmlessPower);
        foreach (var decision in byKind[false])
        {
            var stated = decision.Response();
            var isBlanket = IsBlanket(decision);
            var meant = isBlanket ? [.. examined.Select(proposal => proposal.Verdict).Where(IsOpenToBlanket)] : Named(decision);
            foreach (var verdict in meant)
            {
                var given = decision.TakesHarmlessPower ? stated with { MaxErpDbw = HarmlessLimitOf(verdict) } : stated;
                var earlier = ChoiceFor(verdict);
                if (drafted.Contains(verdict) && earlier.Answer != given.Answer)
                {
                    Remark(verdict, $"was decided as {earlier.Answer.Word()}, and is now {given.Answer.Word()}");
                }

                var comment = decision.IsForOneLine ? given.Comment : given.Comment ?? earlier.Comment;
                choices[verdict] = WithTermsOf(earlier, given) with { Comment = comment, IsBlanket = isBlanket };
            }
        }

        if (byKind[true].Any())
        {
            TakeEveryOffer();
        }
    }

    /// <summary>It comes last, so that no other decision on all agrees to more than is harmless.</summary>
    private void TakeEveryOffer()
    {
        foreach (var proposal in examined.Where(proposal => proposal.Suggestion != Answer.Agree && IsOpenToBlanket(proposal.Verdict)))
        {
            var verdict = proposal.Verdict;
            var earlier = ChoiceFor(verdict);
            if (proposal.Offer is { } offer)
            {
                var lowerDbw = new[] { offer.MaxErpDbw, earlier.MaxErpDbw }.Min();
                choices[verdict] = earlier with { Answer = Answer.Agree, MaxErpDbw = lowerDbw, IsBlanket = true };
            }
            else if (earlier.Answer is Answer.Agree or Answer.Undecided)
            {
                choices[verdict] = Response.None with { Comment = earlier.Comment };
                remarks.Add(NoOffer.At(verdict.Row.Origin, null, WithoutOffer(verdict)));
            }
        }
    }

    /// <summary>Agreeing once more lifts no condition. Only the workbook does.</summary>
    private static Response WithTermsOf(Response earlier, Response given) =>
        given.Answer == Answer.Agree
            ? given with { MaxErpDbw = given.MaxErpDbw ?? earlier.MaxErpDbw, Condition = given.Condition ?? earlier.Condition }
            : given;

    /// <summary>Null where the power that is asked for needs no limit.</summary>
    private double? HarmlessLimitOf(Verdict verdict)
    {
        var proposal = ByVerdict[verdict];
        if (proposal is { Offer: null, Suggestion: not (Answer.Agree or Answer.Noted) })
        {
            throw new UsageException(WithoutOffer(verdict).Whole);
        }

        return proposal.Offer?.MaxErpDbw;
    }

    private static Statement WithoutOffer(Verdict verdict) =>
        new($"No harmless power is proposed for {verdict.Assignment.Id}, because {HarmOffers.WhyNone(verdict)}.",
            "Decide on it otherwise.");

    private static string? WordOf(Response choice) => ReplyWorkbook.DecisionWord(choice);

    private void Remark(Verdict verdict, string what) =>
        remarks.Add(Reversed.At(verdict.Row.Origin, null, $"{verdict.Assignment.Id} {what}."));

    private Response ChoiceFor(Verdict verdict) => choices.GetValueOrDefault(verdict, Response.None);

    private bool IsOpenToBlanket(Verdict verdict) =>
        verdict.Status != Status.OutOfScope && ChoiceFor(verdict) is { Answer: Answer.Undecided } or { IsBlanket: true };

    private Verdict[] Named(Decision decision)
    {
        var name = decision.Id;
        if (decision.IsForOneLine)
        {
            return [.. byId[new(name)]];
        }

        var ids = Names.Resolve(name);
        if (ids.Length == 0)
        {
            throw new UsageException($"{Setting.Decisions}: the request has no assignment {Words.Quote(name)}.{Names.DidYouMean(name)}");
        }

        return [.. ids.SelectMany(id => byId[id])];
    }
}
