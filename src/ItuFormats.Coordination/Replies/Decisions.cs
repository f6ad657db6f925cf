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

    private readonly List<Finding> reversals = [];
    private readonly ILookup<InventoryId, Verdict> byId = examined.ToLookup(proposal => InventoryId.Of(proposal.Verdict.Assignment), proposal => proposal.Verdict);

    public IEnumerable<Finding> Findings =>
        choices
            .Where(entry => entry.Key.Status == Status.OutOfScope && entry.Value.Answer != Answer.Undecided)
            .Select(entry => NotNeeded.At(entry.Key.Row.Origin, null, $"{entry.Key.Assignment.Id} is out of scope, so it is neither agreed nor refused."))
            .Concat(reversals);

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
        var names = new AssignmentNames(AssignmentNames.Of(examined.Select(proposal => proposal.Verdict.Row)));
        var drafted = choices.Where(entry => entry.Value.Answer != Answer.Undecided).Select(entry => entry.Key).ToHashSet();
        foreach (var decision in decisions)
        {
            var stated = decision.Response();
            var isBlanket = decision.Id == Decision.AllOthers && !byId.Contains(new(decision.Id));
            var covered = examined.Where(proposal => !decision.TakesHarmlessPower || proposal.Offer is not null);
            var open = covered.Select(proposal => proposal.Verdict);
            var meant = isBlanket ? [.. open.Where(IsOpenToBlanket)] : Named(decision, names);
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
    }

    /// <summary>Agreeing once more lifts no condition. Only the workbook does.</summary>
    private static Response WithTermsOf(Response earlier, Response given) =>
        given.Answer == Answer.Agree
            ? given with { MaxErpDbw = given.MaxErpDbw ?? earlier.MaxErpDbw, Condition = given.Condition ?? earlier.Condition }
            : given;

    /// <summary>Null where the power that is asked for needs no limit.</summary>
    private static double? HarmlessLimitOf(Verdict verdict)
    {
        if (verdict.Status is Status.Free or Status.OutOfScope)
        {
            return null;
        }

        if (HarmOffers.AgreementOn(verdict.Harm) is { } agreement)
        {
            return agreement.MaxErpDbw;
        }

        Phrase cause = verdict.Harm is { } harm ? HarmWords.WhyNoPower(harm) : (Phrase)$"no cells of yours are given with {Setting.Ours}";
        throw new UsageException($"{verdict.Assignment.Id} has no harmless power, because {cause}. Decide on it otherwise.");
    }

    private static string? WordOf(Response choice) => ReplyWorkbook.DecisionWord(choice);

    private void Remark(Verdict verdict, string what) => reversals.Add(Reversed.At(verdict.Row.Origin, null, $"{verdict.Assignment.Id} {what}."));

    private Response ChoiceFor(Verdict verdict) => choices.GetValueOrDefault(verdict, Response.None);

    private bool IsOpenToBlanket(Verdict verdict) =>
        verdict.Status != Status.OutOfScope && ChoiceFor(verdict) is { Answer: Answer.Undecided } or { IsBlanket: true };

    private Verdict[] Named(Decision decision, AssignmentNames names)
    {
        var name = decision.Id;
        var ids = decision.IsForOneLine && byId.Contains(new(name)) ? [new(name)] : names.Resolve(name);
        if (ids.Length == 0)
        {
            throw new UsageException($"{Setting.Decisions}: the request has no assignment {Words.Quote(name)}.{names.DidYouMean(name)}");
        }

        return [.. ids.SelectMany(id => byId[id])];
    }
}
