using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class ExplainCommand(SharedOptions shared)
{
    private readonly Argument<string> file = Symbols.One("FILE", "Any supported file.");
    private readonly Argument<string> id = Symbols.One("ID", "The assignment's id.");

    public Command Create() =>
        shared.Command("explain", "Show how one assignment's field comes about.", [file, id, shared.Register, .. shared.Reading], Run);

    private static void WriteJson(Utf8JsonWriter json, Explanation explanation)
    {
        void WriteBudgets(Verdict verdict) =>
            json.WriteObjects("budgets", explanation.BudgetsIn(verdict.JudgedBlock), budget =>
            {
                foreach (var term in BudgetRows.For(explanation.Check))
                {
                    json.WriteRounded(term.Key, budget is null ? null : term.Value(budget), term.Decimals);
                }
            });

        VerdictJson.WriteVerdict(json, explanation.Verdict);
        WriteBudgets(explanation.Verdict);
        if (explanation.Check.NamesArrangements)
        {
            VerdictJson.WriteEach(json, explanation.Verdict, WriteBudgets);
        }
    }

    private static string Heading(Verdict verdict, bool namesArrangement)
    {
        var under = namesArrangement && verdict.Arrangement is { } arrangement ? $" under {arrangement.Name}" : "";
        var grounds = verdict.PciStatus is { } pci ? $", clause {verdict.Block?.Case.Clause}; PCI {pci.Name()}" : "";
        return Words.OneLine($"{verdict.Assignment.Id} ({verdict.Assignment.Site}): {verdict.Status.Name()}{under}{grounds}");
    }

    /// <summary>A row for each term, with a column for each level.</summary>
    private static IEnumerable<object?[]> Rows(Explanation explanation, PredictedBlock block)
    {
        object?[] Row(string label, string unit, Func<LevelResult, string> value) => [label, unit, .. block.Levels.Select(value)];

        yield return Row("Worst point, latitude", "°", level => level.Position.LatitudeDeg.Fixed(5));
        yield return Row("Worst point, longitude", "°", level => level.Position.LongitudeDeg.Fixed(5));
        var budgets = explanation.BudgetsIn(block);
        foreach (var term in BudgetRows.For(explanation.Check))
        {
            var values = budgets.Select(budget => budget is null ? null : term.Value(budget).Fixed(term.Decimals));
            yield return [term.Label, term.Unit, .. values];
        }

        yield return Row($"Field of the block ({Numbers.Count(block.Members.Length, "transmitter")})", "dBµV/m", level => level.Field.Fixed(2));
        yield return Row($"Limit for {block.Span.WidthMhz.Text()} MHz", "dBµV/m", level => level.Limit.Fixed(2));
        yield return Row("Margin", "dB", level => level.MarginDb.Fixed(2));
    }

    private static void PrintBudget(Invocation run, Explanation explanation, Verdict verdict)
    {
        if (verdict.JudgedBlock is not { } block)
        {
            return;
        }

        run.PrintTable(["Term", "Unit", .. block.Levels.Select(level => ">" + level.Level.Place)], Rows(explanation, block));
        if (run.IsText)
        {
            run.Terminal.PrintLine();
        }
    }

    private int Run(Invocation run)
    {
        var explanation = run.Coordinator.Explain(run.Parsed.Sources(file), new(run.Parsed.GetRequiredValue(id)));
        switch (run.Format)
        {
            case OutputFormat.Json:
                run.Terminal.PrintJson(json => WriteJson(json, explanation));
                return Tool.ExitCode(explanation.Findings);
            case OutputFormat.Csv:
                PrintBudget(run, explanation, explanation.Verdict);
                return Tool.ExitCode(explanation.Findings);
            default:
                foreach (var verdict in explanation.Verdict.Lines)
                {
                    run.Terminal.PrintLine(Heading(verdict, explanation.Check.NamesArrangements) + "\n");
                    PrintBudget(run, explanation, verdict);
                }

                return run.Conclude(explanation.Findings, [], [explanation.Check.Method(), .. explanation.Advice]);
        }
    }
}
