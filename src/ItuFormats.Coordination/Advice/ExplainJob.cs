using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <param name="Budgets">The assignment's own share of the field, for each of its levels.</param>
internal sealed record Explanation(CheckResult Check, Verdict Verdict, IReadOnlyList<FieldBudget?> Budgets, IReadOnlyList<string> Advice)
{
    public Finding[] Findings => [.. Check.Findings, .. Verdict.Findings];
}

/// <summary>How one assignment's field comes about.</summary>
internal static class ExplainJob
{
    public static Explanation Run(JobContext context, IReadOnlyList<InputSource> sources, InventoryId id)
    {
        var check = context.Check(sources, Whose.Ours);
        var verdict = check.Verdicts.FirstOrDefault(one => InventoryId.Of(one.Assignment) == id) ?? throw NoSuchAssignment(check, id);
        if (verdict.JudgedBlock is not { } block)
        {
            return new(check, verdict, [], []);
        }

        var predictor = check.Checker.NewPredictor();
        var member = Array.FindIndex(block.Members, one => InventoryId.Of(one.Assignment) == id);
        var budgets = Array.ConvertAll(block.Levels, level => predictor.Budgets(block, level)[member]);
        var advice = NetworkAdvice.Of(check, withAlternatives: true, [block]);
        return new(check, verdict, budgets, [.. advice.Sentences(verdict)]);
    }

    private static UsageException NoSuchAssignment(CheckResult check, InventoryId id)
    {
        var hint = Words.DidYouMean(id.Text, check.Verdicts.Select(one => one.Assignment.Id));
        return new($"The file has no assignment {Words.Quote(id.Text)}.{hint} {Setting.ListVerdicts} lists the ids.");
    }
}
