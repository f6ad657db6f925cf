using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal static class ExplainCommand
{
    public static Command Create(SharedOptions shared)
    {
        var (file, id) = (SharedOptions.One("FILE", "Any supported file."), SharedOptions.One("ID", "The assignment's id."));
        return shared.Command("explain", "Show how one assignment's field comes about.", [file, id, .. shared.Reading], (parsed, job) =>
        {
            var (result, wanted) = (job.Check([parsed.GetValue(file) ?? ""]), parsed.GetValue(id) ?? "");
            var verdict = result.Verdicts.FirstOrDefault(one => one.Assignment.Id == wanted)
                ?? throw new UsageException(
                    $"The file has no assignment {Words.Quote(wanted)}.{Words.DidYouMean(wanted, result.Verdicts.Select(one => one.Assignment.Id))} itufmt check lists the ids."
                );
            var predictor = result.Checker.NewPredictor();
            var budgets = verdict
                .Levels.Select(level =>
                    (
                        Level: level,
                        Budget: verdict.Block is { } block
                            ? predictor.Budgets(block, level)[Array.FindIndex(block.Members, member => member.Assignment.Id == wanted)]
                            : null
                    )
                )
                .ToArray();
            Finding[] findings = [.. result.Findings, .. verdict.Findings];
            if (job.Options.Format == "json")
            {
                Terminal.PrintJson(job.Terminal.Output, json =>
                {
                    VerdictOutput.WriteVerdict(json, verdict);
                    json.WriteObjects("budgets", budgets, entry =>
                        Array.ForEach(BudgetRows.All, row =>
                            json.WriteRounded(row.Key, entry.Budget is { } budget ? row.Value(budget) : null, row.Decimals)
                        )
                    );
                });
                return Job.ExitCode(findings);
            }

            var isText = job.Options.Format == "text";
            job.Terminal.Print(writer =>
            {
                writer.Write(
                    isText
                        ? Words.OneLine(
                            $"{wanted} ({verdict.Assignment.Site}): {verdict.Status.Name()}{(verdict.PciStatus is { } pci ? $", clause {verdict.Block?.Case.Clause}; PCI {pci.Name()}" : "")}"
                        ) + "\n\n"
                        : ""
                );
                if (budgets.Length > 0)
                {
                    object?[] Row(string label, string unit, Func<LevelResult, object?> value) => [label, unit, .. verdict.Levels.Select(value)];
                    TextTable.Write(
                        writer,
                        job.Options.Format,
                        ["Term", "Unit", .. verdict.Levels.Select(level => ">" + level.Level.Place)],
                        [
                            Row("Worst point, latitude", "°", level => level.Position.LatitudeDeg.Fixed(5)),
                            Row("Worst point, longitude", "°", level => level.Position.LongitudeDeg.Fixed(5)),
                            .. BudgetRows.All.Select(row =>
                                (object?[])
                                    [
                                        row.Label,
                                        row.Unit,
                                        .. budgets.Select(entry => entry.Budget is { } budget ? row.Value(budget).Fixed(row.Decimals) : null),
                                    ]
                            ),
                            Row($"Field of the block ({Numbers.Count(verdict.Block?.Members.Length ?? 0, "transmitter")})", "dBµV/m", level =>
                                level.Field.Fixed(2)
                            ),
                            Row($"Limit for {verdict.Block?.Span.WidthMhz.Text()} MHz", "dBµV/m", level => level.Limit.Fixed(2)),
                            Row("Margin", "dB", level => level.MarginDb.Fixed(2)),
                        ]
                    );
                    writer.Write(isText ? "\n" : "");
                }
            });
            return isText
                ? job.Conclude(
                    findings,
                    [],
                    [
                        VerdictOutput.Method(result),
                        .. new NetworkAdvice(result, withAlternatives: true, verdict is { IsJudged: true, Block: { } own } ? [own] : []).Sentences(
                            verdict
                        ),
                    ]
                )
                : Job.ExitCode(findings);
        });
    }
}
