using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

internal sealed record Explanation(CheckResult Check, Verdict Verdict, IReadOnlyList<string> Advice)
{
    /// <summary>Under each arrangement. Empty unless the user names a point.</summary>
    public IReadOnlyDictionary<PredictedBlock, PointBudget> AtPoint { get; init; } = new Dictionary<PredictedBlock, PointBudget>();

    /// <summary>Those on the assignment and on the point.</summary>
    public Finding[] OwnFindings => [.. Verdict.Findings.Union(AtPoint.Values.SelectMany(point => point.Findings))];

    public Finding[] Findings => [.. Check.Findings, .. OwnFindings];

    public static int PlaceIn(Block block, Verdict verdict) =>
        Array.FindIndex(block.Members, one => InventoryId.Of(one.Assignment) == InventoryId.Of(verdict.Assignment));

    public PointBudget? AtPointFor(Verdict verdict) => verdict.Block is { } block ? AtPoint.GetValueOrDefault(block) : null;

    /// <summary>The assignment's own share of a block's field, for each of its levels.</summary>
    public FieldBudget?[] BudgetsIn(PredictedBlock? block)
    {
        if (block is null)
        {
            return [];
        }

        var predictor = Check.CheckerOf(block).NewPredictor();
        var member = PlaceIn(block, Verdict);
        return Array.ConvertAll(block.Levels, level => predictor.Budgets(block, level)[member]);
    }
}

/// <summary>How one assignment's field comes about.</summary>
internal static class ExplainJob
{
    /// <param name="point">Null for the worst points alone.</param>
    public static Explanation Run(CheckResult check, InventoryId id, Position? point)
    {
        var verdict = check.Verdicts.FirstOrDefault(one => InventoryId.Of(one.Assignment) == id) ?? throw NoSuchAssignment(check, id);
        var explanation = new Explanation(check, verdict, AdviceOn(verdict, check));
        if (point is not { } at)
        {
            return explanation;
        }

        // A block that a doubt or missing terrain leaves without a verdict still has a field here, as it is read.
        PointBudget BudgetOf(PredictedBlock block) =>
            PointBudget.Of(check.CheckerOf(block), verdict, block, Explanation.PlaceIn(block, verdict), at);
        var blocks = verdict.ByArrangement.Select(one => one.Block).OfType<PredictedBlock>().ToList();
        if (blocks.Count == 0)
        {
            return explanation with { Advice = [$"There is no budget at the point, because the row is {verdict.Status.Name()}."] };
        }

        return explanation with { AtPoint = TerrainFiles.Guarded(() => blocks.ToDictionary(block => block, BudgetOf)) };
    }

    private static string[] AdviceOn(Verdict verdict, CheckResult check)
    {
        if (!verdict.IsJudged)
        {
            return [];
        }

        var blocks = verdict.ByArrangement.Select(one => one.JudgedBlock).OfType<PredictedBlock>();
        var advice = NetworkAdvice.Of(check, withAlternatives: true, blocks);
        return [.. advice.Sentences(verdict)];
    }

    private static UsageException NoSuchAssignment(CheckResult check, InventoryId id)
    {
        var hint = Words.DidYouMean(id.Text, check.Verdicts.Select(one => one.Assignment.Id));
        return new($"The file has no assignment {Words.Quote(id.Text)}.{hint} {Setting.ListVerdicts} lists the ids.");
    }
}
