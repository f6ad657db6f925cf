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
        "A decision given now replaces the opposite one, from the workbook or from an answer that was sent."
    );

    private readonly List<Finding> reversals = [];
    private readonly ILookup<InventoryId, Verdict> byId = examined.ToLookup(proposal => InventoryId.Of(proposal.Verdict.Assignment), proposal => proposal.Verdict);

    public IEnumerable<Finding> Findings =>
        choices
            .Where(entry => entry.Key.Status == Status.OutOfScope && entry.Value.Answer != Answer.Undecided)
            .Select(entry => NotNeeded.At(entry.Key.Row.Origin, null, $"{entry.Key.Assignment.Id} is out of scope, so it is neither agreed nor refused."))
            .Concat(reversals);

    public Proposal[] Proposals() => [.. examined.Select(proposal => proposal.With(ChoiceFor(proposal.Verdict)))];

    /// <summary>An answer that was sent stands until another is chosen, even if the reply is drafted anew in an empty folder.</summary>
    public void TakeSent(CaseView view)
    {
        var final = new CaseView(view.Case, DateOnly.MaxValue);
        foreach (var proposal in examined.Where(proposal => ChoiceFor(proposal.Verdict) == Choice.None && proposal.Answer != Answer.Noted))
        {
            var entry = final.DecidingEntry(InventoryId.Of(proposal.Verdict.Assignment));
            var sent = entry?.Kind == EntryKind.Objected ? Answer.Object : Answer.Agree;
            if (entry is { IsAnswer: true } && sent != proposal.Answer)
            {
                choices[proposal.Verdict] = new(sent, entry.Note);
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
            var meant = isBlanket ? [.. examined.Select(proposal => proposal.Verdict).Where(IsOpenToBlanket)] : Named(decision.Id, names);
            foreach (var verdict in meant)
            {
                var earlier = ChoiceFor(verdict);
                if (drafted.Contains(verdict) && earlier.Answer != decision.Answer)
                {
                    var message = $"{verdict.Assignment.Id} was decided as {earlier.Answer.Word()}, and is now {decision.Answer.Word()}.";
                    reversals.Add(Reversed.At(verdict.Row.Origin, null, message));
                }

                choices[verdict] = new(decision.Answer, decision.Comment ?? earlier.Comment) { IsBlanket = isBlanket };
            }
        }
    }

    private Choice ChoiceFor(Verdict verdict) => choices.GetValueOrDefault(verdict, Choice.None);

    private bool IsOpenToBlanket(Verdict verdict) =>
        verdict.Status != Status.OutOfScope && ChoiceFor(verdict) is { Answer: Answer.Undecided } or { IsBlanket: true };

    private Verdict[] Named(string name, AssignmentNames names)
    {
        var ids = names.Resolve(name);
        if (ids.Length == 0)
        {
            throw new UsageException($"{Setting.Decisions}: the request has no assignment {Words.Quote(name)}.{names.DidYouMean(name)}");
        }

        return [.. ids.SelectMany(id => byId[id])];
    }
}
