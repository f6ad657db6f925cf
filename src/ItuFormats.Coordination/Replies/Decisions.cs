namespace ItuFormats.Coordination;

/// <summary>The engineer's choices on the rows of one request, from all the places where they are made.</summary>
internal sealed class Decisions(IReadOnlyList<Proposal> examined, Dictionary<Verdict, Choice> choices)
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

    /// <summary>An answer that was sent stands until another is chosen. An objection is only overturned by a decision made after it.</summary>
    public void TakeSent(CaseView final, DraftFolder drafts)
    {
        foreach (var proposal in examined.Where(proposal => proposal.Answer != Answer.Noted))
        {
            var verdict = proposal.Verdict;
            if (final.DecidingEntry(InventoryId.Of(verdict.Assignment)) is not { IsAnswer: true } entry)
            {
                continue;
            }

            var sent = entry.Kind == EntryKind.Objected ? Answer.Object : Answer.Agree;
            var drafted = ChoiceFor(verdict);
            if (proposal.With(drafted).Answer == sent)
            {
                continue;
            }

            if (drafted.Answer == Answer.Undecided)
            {
                choices[verdict] = new(sent, drafted.Comment ?? entry.Note);
            }
            else if (sent == Answer.Object && !drafts.IsDecidedAfterObjection(verdict))
            {
                choices[verdict] = new(sent, entry.Note);
                Remark(verdict, $"was objected to on {entry.Date.Text()}, and that stands: the workbook that says agree is older");
            }
            else
            {
                Remark(verdict, $"was answered with {sent.Word()} on {entry.Date.Text()}, and the workbook now says {drafted.Answer.Word()}");
            }
        }
    }

    /// <summary>An objection on a notice's first line holds for its further antennas, unless they have a decision of their own.</summary>
    public void ExtendObjections()
    {
        foreach (var verdict in examined.Select(proposal => proposal.Verdict).Where(IsOpenToBlanket))
        {
            if (verdict.Row.AntennaOf is { } first && byId[first].Any(one => ChoiceFor(one) is { Answer: Answer.Object, IsBlanket: false }))
            {
                choices[verdict] = new(Answer.Object, ChoiceFor(verdict).Comment);
            }
        }
    }

    public void Apply(IEnumerable<Decision> decisions)
    {
        var names = new AssignmentNames(AssignmentNames.Of(examined.Select(proposal => proposal.Verdict.Row)));
        var drafted = choices.Where(entry => entry.Value.Answer != Answer.Undecided).Select(entry => entry.Key).ToHashSet();
        foreach (var decision in decisions)
        {
            if (decision.Answer is not (Answer.Agree or Answer.Object))
            {
                throw new UsageException($"The decision on {Words.Quote(decision.Id)} is neither to agree nor to object.");
            }

            var isBlanket = decision.Id == Decision.AllOthers && !byId.Contains(new(decision.Id));
            var meant = isBlanket ? [.. examined.Select(proposal => proposal.Verdict).Where(IsOpenToBlanket)] : Named(decision, names);
            foreach (var verdict in meant)
            {
                var earlier = ChoiceFor(verdict);
                if (drafted.Contains(verdict) && earlier.Answer != decision.Answer)
                {
                    Remark(verdict, $"was decided as {earlier.Answer.Word()}, and is now {decision.Answer.Word()}");
                }

                var comment = decision.IsForOneLine ? decision.Comment : decision.Comment ?? earlier.Comment;
                choices[verdict] = new(decision.Answer, comment) { IsBlanket = isBlanket };
            }
        }
    }

    private void Remark(Verdict verdict, string what) => reversals.Add(Reversed.At(verdict.Row.Origin, null, $"{verdict.Assignment.Id} {what}."));

    private Choice ChoiceFor(Verdict verdict) => choices.GetValueOrDefault(verdict, Choice.None);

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
