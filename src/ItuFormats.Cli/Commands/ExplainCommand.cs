using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Cli;

internal sealed class ExplainCommand(SharedOptions shared)
{
    private readonly Argument<string> file = Symbols.One("FILE", "Any supported file.");
    private readonly Argument<string> id = Symbols.One("ID", "The assignment's id.");
    private readonly Option<string> at = Symbols.Text("--at", "LATITUDE,LONGITUDE", "Also give the budget at this point, in WGS 84.");

    public Command Create() =>
        shared.Command("explain", "Show how one assignment's field comes about.", [file, id, at, shared.Register, .. shared.Reading], Run);

    private static void WriteJson(Utf8JsonWriter json, Explanation explanation)
    {
        void WriteTerms(FieldBudget? budget)
        {
            foreach (var term in BudgetRows.For(explanation.Check))
            {
                json.WriteRounded(term.Key, budget is null ? null : term.Value(budget), term.Decimals);
            }
        }

        void WriteBudgets(Verdict verdict)
        {
            json.WriteObjects("budgets", explanation.BudgetsIn(verdict.JudgedBlock), WriteTerms);
            if (explanation.AtPointFor(verdict) is { } point)
            {
                json.WriteStartObject("at");
                json.WriteRounded("latitude", point.Point.LatitudeDeg, 6);
                json.WriteRounded("longitude", point.Point.LongitudeDeg, 6);
                WriteTerms(point.Budget);
                json.WriteRounded("blockField", point.BlockField, 2);
                json.WriteObjects("statedFields", verdict.StatedFields, comparison =>
                {
                    json.WriteRounded("stated", comparison.Stated.DbuvPerM, 2);
                    json.WriteRounded("differenceDb", point.DifferenceDb(comparison), 2);
                });
                json.WriteEndObject();
            }
        }

        VerdictJson.WriteVerdict(json, explanation.Verdict.WithFindings(explanation.OwnFindings));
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

    private static void PrintBudget(Invocation run, Explanation explanation, Verdict verdict)
    {
        if (BudgetTable.Of(explanation, verdict) is not { } table)
        {
            return;
        }

        run.PrintTable(table.Header, table.Rows());
        if (run.IsText)
        {
            run.Terminal.PrintLine(explanation.AtPointFor(verdict) is { } point ? point.Whereabouts + "\n" : "");
        }
    }

    private int Run(Invocation run)
    {
        var explanation = run.Coordinator.Explain(run.Parsed.Sources(file), new(run.Parsed.GetRequiredValue(id)), run.Parsed.Point(at));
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
