using System.Collections.Concurrent;
using System.Text.Json;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Cli;

/// <summary>All that viewer.js shows of a result. Cells are lists and repeated texts are numbered, to keep a large report small.</summary>
internal sealed class ReportData(CheckResult result, JobOptions options, IReadOnlyList<InputFile> inputs)
{
    /// <summary>Plots and advice take some 3 kB a block, so a larger network has them for the blocks with the least margin.</summary>
    private const int MostDetailed = 2000;

    private const int PlotSteps = 110;
    private const int MostOutlineVertices = 20_000;

    private readonly Dictionary<string, int> texts = [];
    private readonly ConcurrentDictionary<Block, FieldBudget?[][]> budgets = new();
    private readonly ConcurrentDictionary<Block, List<(double AlongKm, double Field)>[]> plots = new();

    public void Write(Utf8JsonWriter json)
    {
        Block[] detailed = [.. result.Blocks.OrderBy(block => block.MarginDb).Take(MostDetailed)];
        var chainages = new ConcurrentDictionary<SurfaceLine, double[]>();
        result.Checker.ForEachBlock(detailed, (predictor, block) =>
            plots[block] = Array.ConvertAll(block.Levels, level =>
                predictor.Profile(block, level, chainages.GetOrAdd(predictor.LineOf(block, level.Level), line => line.ChainageKm()), PlotSteps)
            )
        );
        result.Checker.ForEachBlock(result.Blocks, (predictor, block) =>
            budgets[block] = Array.ConvertAll(block.Levels, level => predictor.Budgets(block, level))
        );
        var advice = new NetworkAdvice(result, withAlternatives: true, detailed);
        var blockNumbers = result.Blocks.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var memberNumbers = result
            .Blocks.SelectMany(block => block.Members.Index())
            .ToDictionary(entry => entry.Item.Row.Origin, entry => entry.Index, ReferenceEqualityComparer.Instance as IEqualityComparer<Origin>);
        json.WriteStartObject();
        WriteAbout(json);
        WriteMap(json);
        json.WriteObjects("budgetRows", BudgetRows.All, row =>
        {
            json.WriteString("label", row.Label);
            json.WriteString("unit", row.Unit);
            json.WriteNumber("decimals", row.Decimals);
        });
        json.WriteList("blocks", result.Blocks.Select(BlockValues));
        json.WriteList(
            "cells",
            result.Verdicts.Select(verdict =>
                CellValues(
                    verdict,
                    verdict is { IsJudged: true, Block: { } block } ? blockNumbers[block] : null,
                    memberNumbers.GetValueOrDefault((verdict.Row.Repeats ?? verdict.Row).Origin),
                    advice
                )
            )
        );
        json.WriteTexts("texts", texts.Keys);
        json.WriteEndObject();
    }

    private static double? Round(double? value, int decimals) =>
        value is { } number && double.IsFinite(number) ? Math.Round(number, decimals) + 0.0 : null;

    private static IEnumerable<double?> Flat(IEnumerable<GeoPoint> points, int decimals) =>
        points.SelectMany(point => (double?[])[Round(point.LatitudeDeg, decimals), Round(point.LongitudeDeg, decimals)]);

    private int Number(string text) => texts.TryGetValue(text, out var number) ? number : texts[text] = texts.Count;

    private void WriteAbout(Utf8JsonWriter json)
    {
        var (arrangement, reading) = (result.Arrangement, options.Reading);
        json.WriteString("title", arrangement.Title);
        json.WriteString("date", options.Date.Text());
        json.WriteString("stations", string.Join(" and ", result.Parties.Select(party => party.Name)));
        json.WriteString("method", VerdictOutput.Method(result));
        json.WriteString("attribution", arrangement.Border.Attribution);
        json.WriteList(
            "findings",
            result.Findings.Select(finding =>
                new object[] { (int)finding.Severity, finding.Severity == Severity.Note ? finding.Message : finding.ToString() }
            )
        );
        IEnumerable<(string What, InputSource Source)> sources =
        [
            .. inputs.Select(file => ("Input", file.Source)),
            ("Arrangement", arrangement.Source),
            .. arrangement.Border.Sources.Select(source => ("Border", source)),
            .. result.Checker.Options.Neighbour is { } neighbour
                ? [("Neighbour's channels", neighbour.Source)]
                : Array.Empty<(string, InputSource)>(),
            .. File.Exists(reading.Profile) ? [("Profile", InputSource.FromFile(reading.Profile))] : Array.Empty<(string, InputSource)>(),
            .. (result.Checker.Patterns?.UsedPaths ?? []).Select(path => ("Antenna pattern", InputSource.FromFile(path))),
            .. (result.Checker.Terrain?.UsedPaths ?? []).Select(path => ("Terrain", InputSource.FromFile(path))),
        ];
        string?[] choices =
        [
            options.OurAdmin is { } admin ? $"--admin {admin}" : null,
            reading.Profile is { } profile ? $"--profile {Path.GetFileName(profile)}" : null,
            reading.Choices.Sheet is { } sheet ? $"--sheet \"{sheet}\"" : null,
            reading.Choices.Datum is { } datum ? $"--datum {TableProfile.DatumNames[(int)datum]}" : null,
            reading.Choices.Decimal is { } mark ? $"--decimal {TableProfile.DecimalNames[(int)mark]}" : null,
            .. reading.Choices.Columns.Select(entry => $"--column \"{entry.Key}={entry.Value}\""),
            .. options.Settings.Defaults.Concat(reading.Defaults).Select(entry => $"--set \"{entry.Key}={entry.Value}\""),
            $"--date {options.Date.Text()}",
        ];
        json.WriteList(
            "record",
            (string[][])
                [
                    ["Tool", $"itufmt {Tool.Version}", ""],
                    ["Options", string.Join(' ', choices.OfType<string>()), ""],
                    .. sources.Select(entry => new[] { entry.What, entry.Source.FileName, entry.Source.Sha256() }),
                ]
        );
    }

    private void WriteMap(Utf8JsonWriter json)
    {
        json.WriteObjects("lines", MapLines.Of(result), line =>
        {
            json.WriteString("name", line.Name);
            json.WriteList("pieces", line.Pieces.Select(piece => Flat(MapLines.Thinned(piece, (piece.Length / MostOutlineVertices) + 1), 5)));
        });
        json.WriteObjects("territories", result.Arrangement.Parties, party =>
        {
            json.WriteString("name", party.Name);
            json.WriteList(
                "rings",
                result
                    .Arrangement.Border.Territories[party.Code]
                    .Region.Rings.Select(ring => Flat(MapLines.Thinned(ring, (ring.Length / MostOutlineVertices) + 1), 4))
            );
        });
    }

    /// <summary>viewer.js names these positions.</summary>
    private object?[] BlockValues(Block block) =>
        [
            block.Case.Clause,
            block.Span.WidthMhz,
            block.Members.Length,
            block.Levels.Select(
                (level, i) =>
                    new object?[]
                    {
                        Number(level.Level.Place),
                        Round(level.Field, 4),
                        Round(level.Limit, 4),
                        Round(level.Position.LatitudeDeg, 5),
                        Round(level.Position.LongitudeDeg, 5),
                        level.IsExceeded ? 1 : 0,
                        plots.TryGetValue(block, out var plot)
                            ? plot[i].SelectMany(point => (double?[])[Round(point.AlongKm, 2), Round(point.Field, 1)])
                            : null,
                    }
            ),
        ];

    private object?[] CellValues(Verdict verdict, int? blockNumber, int member, NetworkAdvice advice)
    {
        var a = verdict.Assignment;
        return
        [
            a.Id,
            a.Site,
            (int)verdict.Status,
            Round(verdict.MarginDb, 4),
            a.Pci.ToString(),
            verdict.PciStatus is { } pci ? Number(pci.Name()) : null,
            Round(a.Position?.LatitudeDeg, 6),
            Round(a.Position?.LongitudeDeg, 6),
            a.IsOmnidirectional ? null : a.AzimuthDeg,
            a.BeamwidthDeg,
            a.FrequencyMhz,
            a.BandwidthMhz,
            Number($"{a.Technology} {a.Duplex?.Text()}".Trim()),
            Round(a.Power?.ErpDbw, 2),
            a.MastHeightM,
            a.ElectricalTiltDeg,
            a.MechanicalTiltDeg,
            blockNumber,
            verdict is { IsJudged: true, Block: { } block }
                ? budgets[block]
                    .Select(level => level[member] is { } budget ? BudgetRows.All.Select(row => Round(row.Value(budget), row.Decimals)) : null)
                : null,
            verdict.Findings.Select(finding =>
                new object?[] { (int)finding.Severity, Number(finding.IsError ? finding.ToString() : finding.Message) }
            ),
            advice.Sentences(verdict).Select(sentence => (object)Number(sentence)),
        ];
    }
}
