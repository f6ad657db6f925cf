using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

internal sealed record Explanation(CheckResult Check, Verdict Verdict, IReadOnlyList<string> Advice)
{
    public Finding[] Findings => [.. Check.Findings, .. Verdict.Findings];

    /// <summary>The assignment's own share of a block's field, for each of its levels.</summary>
    public FieldBudget?[] BudgetsIn(PredictedBlock? block)
    {
        if (block is null)
        {
            return [];
        }

        var predictor = Check.CheckerOf(block).NewPredictor();
        var member = Array.FindIndex(block.Members, one => InventoryId.Of(one.Assignment) == InventoryId.Of(Verdict.Assignment));
        return Array.ConvertAll(block.Levels, level => predictor.Budgets(block, level)[member]);
    }
}

/// <summary>How one assignment's field comes about.</summary>
internal static class ExplainJob
{
    public static Explanation Run(CheckResult check, InventoryId id)
    {
        var verdict = check.Verdicts.FirstOrDefault(one => InventoryId.Of(one.Assignment) == id) ?? throw NoSuchAssignment(check, id);
        if (!verdict.IsJudged)
        {
            return new(check, verdict, []);
        }

        var blocks = verdict.ByArrangement.Select(one => one.JudgedBlock).OfType<PredictedBlock>();
        var advice = NetworkAdvice.Of(check, withAlternatives: true, blocks);
        return new(check, verdict, [.. advice.Sentences(verdict)]);
    }

    private static UsageException NoSuchAssignment(CheckResult check, InventoryId id)
    {
        var hint = Words.DidYouMean(id.Text, check.Verdicts.Select(one => one.Assignment.Id));
        return new($"The file has no assignment {Words.Quote(id.Text)}.{hint} {Setting.ListVerdicts} lists the ids.");
    }
}
