namespace ItuFormats.Coordination;

/// <summary>Gives the rows of a request the decisions that name them.</summary>
internal static class Decisions
{
    public static void Apply(IEnumerable<Decision> decisions, IReadOnlyList<Verdict> verdicts, Dictionary<Verdict, Choice> choices)
    {
        var byId = verdicts.ToLookup(verdict => verdict.Assignment.Id);
        Choice ChoiceFor(Verdict verdict) => choices.GetValueOrDefault(verdict, Choice.None);
        foreach (var decision in decisions)
        {
            if (decision.Answer is not (Answer.Agree or Answer.Object))
            {
                throw new UsageException($"The decision on {Words.Quote(decision.Id)} is neither to agree nor to object.");
            }

            var meant = byId[decision.Id];
            if (!byId.Contains(decision.Id))
            {
                meant = decision.Id == Decision.AllOthers
                    ? verdicts.Where(verdict => ChoiceFor(verdict).Answer == Answer.Undecided)
                    : throw NoSuchAssignment(decision.Id, byId.Select(group => group.Key));
            }

            foreach (var verdict in meant)
            {
                choices[verdict] = new(decision.Answer, decision.Comment ?? ChoiceFor(verdict).Comment);
            }
        }
    }

    private static UsageException NoSuchAssignment(string id, IEnumerable<string> known) =>
        new($"{Setting.Decisions}: the request has no assignment {Words.Quote(id)}.{Words.DidYouMean(id, known)}");
}
