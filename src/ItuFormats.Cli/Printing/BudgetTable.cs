using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Cli;

/// <summary>The table of explain: a row for each term, with a column for each level, and one for the user's own point.</summary>
internal sealed class BudgetTable(Explanation explanation, Verdict verdict, PredictedBlock block, PointBudget? point)
{
    public string[] Header =>
        ["Term", "Unit", .. verdict.Levels.Select(level => ">" + level.Level.Place), .. point is null ? [] : (string[])[">at the point"]];

    /// <summary>Null if there is no field to show.</summary>
    public static BudgetTable? Of(Explanation explanation, Verdict verdict)
    {
        var point = explanation.AtPointFor(verdict);
        return verdict.Block is { } block && (verdict.IsJudged || point is not null) ? new(explanation, verdict, block, point) : null;
    }

    public IEnumerable<object?[]> Rows()
    {
        var place = point is null ? "Worst point" : "Point";
        yield return Row($"{place}, latitude", "°", 5, level => level.Position.LatitudeDeg, point?.Point.LatitudeDeg);
        yield return Row($"{place}, longitude", "°", 5, level => level.Position.LongitudeDeg, point?.Point.LongitudeDeg);

        var budgets = verdict.Levels.Zip(explanation.BudgetsIn(verdict.JudgedBlock)).ToList();
        foreach (var term in BudgetRows.For(explanation.Check))
        {
            double? ValueIn(FieldBudget? budget) => budget is null ? null : term.Value(budget);
            double? OnLine(LevelResult level) => ValueIn(budgets.Find(one => one.First == level).Second);
            yield return Row(term.Label, term.Unit, term.Decimals, OnLine, ValueIn(point?.Budget));
        }

        var transmitters = Numbers.Count(block.Members.Length, "transmitter");
        yield return Row($"Field of the block ({transmitters})", "dBµV/m", 2, level => level.Field, point?.BlockField);
        yield return Row($"Limit for {block.Span.WidthMhz.Text()} MHz", "dBµV/m", 2, level => level.Limit, null);
        yield return Row("Margin", "dB", 2, level => level.MarginDb, null);
        foreach (var comparison in verdict.StatedFields)
        {
            var (stated, line) = (comparison.Stated, comparison.Level);
            var per = stated.PerMhz is { } mhz ? $", per {mhz.Text()} MHz" : "";
            double? OnItsLine(LevelResult level, double? value) => level == line ? value : null;
            yield return Row($"Field that the file states{per}", "dBµV/m", 2, level => OnItsLine(level, stated.DbuvPerM), stated.DbuvPerM);

            var atPointDb = point?.DifferenceDb(comparison);
            yield return Row($"Ours less that{per}", "dB", 2, level => OnItsLine(level, comparison.DifferenceDb), atPointDb);
        }
    }

    private object?[] Row(string label, string unit, int decimals, Func<LevelResult, double?> onLine, double? atPoint)
    {
        double?[] values = [.. verdict.Levels.Select(onLine), .. point is null ? [] : (double?[])[atPoint]];
        return [label, unit, .. values.Select(value => value is { } figure && double.IsFinite(figure) ? figure.Fixed(decimals) : null)];
    }
}
