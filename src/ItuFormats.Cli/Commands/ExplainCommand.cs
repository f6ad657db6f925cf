using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class ExplainCommand(SharedOptions shared)
{
    private readonly Argument<string> file = Symbols.One("FILE", "Any supported file.");
    private readonly Argument<string> id = Symbols.One("ID", "The assignment's id.");

    public Command Create() => shared.Command("explain", "Show how one assignment's field comes about.", [file, id, .. shared.Reading], Run);

    private static void WriteJson(Utf8JsonWriter json, Explanation explanation)
    {
        VerdictJson.WriteVerdict(json, explanation.Verdict);
        json.WriteObjects("budgets", explanation.Budgets, budget =>
        {
            foreach (var term in BudgetRows.All)
            {
                json.WriteRounded(term.Key, budget is null ? null : term.Value(budget), term.Decimals);
            }
        });
    }

    private static string Heading(Verdict verdict)
    {
        var grounds = verdict.PciStatus is { } pci ? $", clause {verdict.Block?.Case.Clause}; PCI {pci.Name()}" : "";
        return Words.OneLine($"{verdict.Assignment.Id} ({verdict.Assignment.Site}): {verdict.Status.Name()}{grounds}");
    }

    /// <summary>A row for each term, with a column for each level.</summary>
    private static IEnumerable<object?[]> Rows(Explanation explanation, PredictedBlock block)
    {
        object?[] Row(string label, string unit, Func<LevelResult, string> value) => [label, unit, .. block.Levels.Select(value)];

        yield return Row("Worst point, latitude", "°", level => level.Position.LatitudeDeg.Fixed(5));
        yield return Row("Worst point, longitude", "°", level => level.Position.LongitudeDeg.Fixed(5));
        foreach (var term in BudgetRows.All)
        {
            var values = explanation.Budgets.Select(budget => budget is null ? null : term.Value(budget).Fixed(term.Decimals));
            yield return [term.Label, term.Unit, .. values];
        }

        yield return Row($"Field of the block ({Numbers.Count(block.Members.Length, "transmitter")})", "dBµV/m", level => level.Field.Fixed(2));
        yield return Row($"Limit for {block.Span.WidthMhz.Text()} MHz", "dBµV/m", level => level.Limit.Fixed(2));
        yield return Row("Margin", "dB", level => level.MarginDb.Fixed(2));
    }

    private static void PrintBudget(Invocation run, Explanation explanation)
    {
        if (explanation.Verdict.JudgedBlock is not { } block)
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
                PrintBudget(run, explanation);
                return Tool.ExitCode(explanation.Findings);
            default:
                run.Terminal.PrintLine(Heading(explanation.Verdict) + "\n");
                PrintBudget(run, explanation);
                return run.Conclude(explanation.Findings, [], [explanation.Check.Method(), .. explanation.Advice]);
        }
    }
}
