using System.Collections.Concurrent;
using System.Text.Json;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>All that viewer.js shows of a result. Cells are lists and repeated texts are numbered, to keep a large report small.</summary>
internal sealed class ReportData(CheckResult result, CoordinatorOptions options, IReadOnlyList<InputFile> inputs)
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
        PredictedBlock[] detailed = [.. result.Blocks.OrderBy(block => block.MarginDb).Take(MostDetailed)];
        PredictDetails(detailed);
        var advice = NetworkAdvice.Of(result, withAlternatives: true, detailed);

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
        json.WriteList("cells", Cells(advice));
        json.WriteTexts("texts", texts.Keys);
        json.WriteEndObject();
    }

    private static double? Round(double? value, int decimals) =>
        value is { } number && double.IsFinite(number) ? Math.Round(number, decimals) + 0.0 : null;

    private static IEnumerable<double?> Flat(IEnumerable<GeoPoint> points, int decimals) =>
        points.SelectMany(point => (double?[])[Round(point.LatitudeDeg, decimals), Round(point.LongitudeDeg, decimals)]);

    private int Number(string text) => texts.TryGetValue(text, out var number) ? number : texts[text] = texts.Count;

    private string TextOf(Finding finding, bool withPlace)
    {
        if (!withPlace)
        {
            return finding.MessageIn(options.Wording);
        }

        var placed = finding with { File = finding.File is { } path ? WithoutFolders(path) : null };
        return placed.ToString(options.Wording);
    }

    /// <summary>The report goes abroad, where our folders mean nothing. An attachment keeps the name of its mail before it.</summary>
    private string WithoutFolders(string path)
    {
        var input = result.Files.Select(file => file.Source).FirstOrDefault(source => path.StartsWith(source.Name, StringComparison.Ordinal));
        return input is null ? Path.GetFileName(path) : input.FileName + path[input.Name.Length..];
    }

    private void PredictDetails(PredictedBlock[] detailed)
    {
        var chainages = new ConcurrentDictionary<SurfaceLine, double[]>();
        List<(double, double)> Plot(BlockPredictor predictor, Block block, LevelResult level)
        {
            var chainageKm = chainages.GetOrAdd(predictor.LineOf(block, level.Level), line => line.ChainageKm());
            return predictor.Profile(block, level, chainageKm, PlotSteps);
        }

        result.Checker.ForEachBlock(detailed, (predictor, block) => plots[block] = Array.ConvertAll(block.Levels, level => Plot(predictor, block, level)));
        result.Checker.ForEachBlock(result.Blocks, (predictor, block) =>
            budgets[block] = Array.ConvertAll(block.Levels, level => predictor.Budgets(block, level))
        );
    }

    private IEnumerable<object?[]> Cells(NetworkAdvice advice)
    {
        var blockNumbers = result.Blocks.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var memberNumbers = new Dictionary<Origin, int>(ReferenceEqualityComparer.Instance);
        foreach (var (number, member) in result.Blocks.SelectMany(block => block.Members.Index()))
        {
            memberNumbers[member.Row.Origin] = number;
        }

        foreach (var verdict in result.Verdicts)
        {
            int? blockNumber = verdict.JudgedBlock is { } block ? blockNumbers[block] : null;
            var original = verdict.Row.Repeats ?? verdict.Row;
            yield return CellValues(verdict, blockNumber, memberNumbers.GetValueOrDefault(original.Origin), advice);
        }
    }

    private void WriteAbout(Utf8JsonWriter json)
    {
        json.WriteString("title", result.Arrangement.Title);
        json.WriteString("date", options.Date.Text());
        json.WriteString("stations", string.Join(" and ", result.Parties.Select(party => party.Name)));
        json.WriteString("method", result.Method());
        json.WriteString("attribution", result.Arrangement.Border.Attribution);
        json.WriteList(
            "findings",
            result.Findings.Select(finding => new object[] { (int)finding.Severity, TextOf(finding, withPlace: finding.Severity > Severity.Note) })
        );
        json.WriteList("record", ReportRecord.Of(result, options, inputs));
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

    /// <summary>dom.js names these positions.</summary>
    private object?[] BlockValues(PredictedBlock block) =>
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
            verdict.JudgedBlock is { } block
                ? budgets[block]
                    .Select(level => level[member] is { } budget ? BudgetRows.All.Select(row => Round(row.Value(budget), row.Decimals)) : null)
                : null,
            verdict.Findings.Select(finding =>
                new object?[] { (int)finding.Severity, Number(TextOf(finding, withPlace: finding.IsError)) }
            ),
            advice.Sentences(verdict).Select(sentence => (object)Number(sentence)),
        ];
    }
}
