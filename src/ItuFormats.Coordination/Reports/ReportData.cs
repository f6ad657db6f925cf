using System.Collections.Concurrent;
using System.Text.Json;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>All that viewer.js shows of a result. Cells are lists and repeated texts are numbered, to keep a large report small.</summary>
internal sealed class ReportData(CheckResult result, CoordinatorOptions options, IReportView view)
{
    /// <summary>Plots and advice take some 3 kB a block, so a larger network has them for the blocks with the least margin.</summary>
    private const int MostDetailed = 2000;

    private const int PlotSteps = 110;
    private const int MostOutlineVertices = 20_000;

    private readonly BudgetRow[] budgetRows = BudgetRows.For(result);
    private readonly Dictionary<string, int> texts = [];
    private readonly ConcurrentDictionary<Block, FieldBudget?[][]> budgets = new();
    private readonly ConcurrentDictionary<Block, List<(double AlongKm, double Field)>[]> plots = new();

    /// <summary>How its findings name what settles them.</summary>
    public Wording Wording { get; set; } = PlainWording.Spell;

    /// <summary>The report lists the options that were applied, and our settings are not applied to their request.</summary>
    public static ReportData Of(CheckResult check, CoordinatorOptions options, IReadOnlyList<InputFile> inputs) =>
        new(check, check.Whose == Whose.Ours ? options : options with { Settings = new() }, new OwnView(inputs));

    public void Write(Utf8JsonWriter json)
    {
        PredictedBlock[] detailed = [.. result.Blocks.OrderBy(block => block.MarginDb).Take(MostDetailed)];
        PredictDetails(detailed, result.Blocks);
        WriteAll(json, Cells(view.AdviceOn(result, detailed), whole => whole.Lines));
    }

    /// <summary>For the page: one cell for each assignment. Its plots, budgets and advice come from <see cref="WriteDetails"/>.</summary>
    public void WriteBrief(Utf8JsonWriter json) => WriteAll(json, Cells(advice: null, whole => [whole]));

    /// <param name="place">That of the assignment among the verdicts.</param>
    public void WriteDetails(Utf8JsonWriter json, int place)
    {
        var verdict = result.Verdicts[place];
        PredictedBlock[] blocks = verdict.JudgedBlock is { } judged ? [judged] : [];
        PredictDetails(blocks, blocks);
        var ofAll = verdict.Lines.Select(line => line.JudgedBlock).OfType<PredictedBlock>();
        var origin = (verdict.Row.Repeats ?? verdict.Row).Origin;
        int MemberIn(Block block) => Math.Max(0, Array.FindIndex(block.Members, member => member.Row.Origin == origin));
        json.WriteStartObject();
        json.WriteList("plots", blocks.SelectMany(block => plots[block]).Select(PlotValues));
        json.WriteList("budgets", blocks.SelectMany(block => BudgetValues(block, MemberIn(block)) ?? []));
        json.WriteTexts("advice", view.AdviceOn(result, ofAll)?.Sentences(verdict) ?? []);
        json.WriteEndObject();
    }

    private void WriteAll(Utf8JsonWriter json, IEnumerable<object?[]> cells)
    {
        json.WriteStartObject();
        WriteAbout(json);
        WriteMap(json);
        json.WriteObjects("budgetRows", budgetRows, row =>
        {
            json.WriteString("label", row.Label);
            json.WriteString("unit", row.Unit);
            json.WriteNumber("decimals", row.Decimals);
        });
        json.WriteList("blocks", result.Blocks.Select(BlockValues));
        json.WriteList("cells", cells);
        json.WriteTexts("texts", texts.Keys);
        if (view.ShowsHarm && result.HasHarm)
        {
            new ReportHarm(result).Write(json);
        }

        json.WriteEndObject();
    }

    /// <summary>What is not finite is written as null.</summary>
    private static double Round(double? value, int decimals) => Math.Round(value ?? double.NaN, decimals) + 0.0;

    private static double[] Flat(GeoPoint[] points, int decimals)
    {
        var values = new double[2 * points.Length];
        for (var i = 0; i < points.Length; i++)
        {
            values[2 * i] = Round(points[i].LatitudeDeg, decimals);
            values[(2 * i) + 1] = Round(points[i].LongitudeDeg, decimals);
        }

        return values;
    }

    private int Number(string text) => texts.TryGetValue(text, out var number) ? number : texts[text] = texts.Count;

    private string TextOf(Finding finding, bool withPlace)
    {
        if (!withPlace || !view.ShowsPlaces)
        {
            var subject = finding.Is(StandingValues.Supplied) ? finding.Column : null;
            return PlainWording.Sentence(finding with { File = null, Line = null, Column = subject }, Wording);
        }

        var isOnlyFile = result.Files is [var only] && only.Source.Name == finding.File;
        var placed = finding with { File = finding.File is { } path && !isOnlyFile ? WithoutFolders(path) : null };
        return PlainWording.Sentence(placed, Wording);
    }

    /// <summary>A note stands beside every cell, so among several files it names its own.</summary>
    private string GeneralText(Finding finding)
    {
        var isNote = finding.Severity == Severity.Note;
        var text = TextOf(finding, withPlace: !isNote);
        var hasSeveralFiles = result.Files.Count > 1 || result.HasHarm;
        return isNote && hasSeveralFiles && finding.File is { } path ? $"{WithoutFolders(path)}: {text}" : text;
    }

    /// <summary>Our folders mean nothing to another reader. An attachment keeps the name of its mail before it.</summary>
    private string WithoutFolders(string path)
    {
        var input = result.Files.Select(file => file.Source).FirstOrDefault(source => path.StartsWith(source.Name, StringComparison.Ordinal));
        return input is null ? Path.GetFileName(path) : input.FileName + path[input.Name.Length..];
    }

    private void PredictDetails(PredictedBlock[] detailed, IReadOnlyList<PredictedBlock> budgeted)
    {
        var chainages = new ConcurrentDictionary<SurfaceLine, double[]>();
        List<(double, double)> Plot(BlockPredictor predictor, Block block, LevelResult level)
        {
            var chainageKm = chainages.GetOrAdd(predictor.LineOf(block, level.Level), line => line.ChainageKm());
            return predictor.Profile(block, level, chainageKm, PlotSteps);
        }

        result.ForEach(detailed, reportsProgress: false, (predictorOf, block) =>
            plots[block] = Array.ConvertAll(block.Levels, level => Plot(predictorOf(block), block, level))
        );
        result.ForEach(budgeted, reportsProgress: false, (predictorOf, block) =>
            budgets[block] = Array.ConvertAll(block.Levels, level => predictorOf(block).Budgets(block, level))
        );
    }

    private IEnumerable<object?[]> Cells(NetworkAdvice? advice, Func<Verdict, Verdict[]> linesOf)
    {
        var blockNumbers = result.Blocks.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var memberNumbers = new Dictionary<(Block, Origin), int>();
        foreach (var block in result.Blocks)
        {
            foreach (var (number, member) in block.Members.Index())
            {
                memberNumbers[(block, member.Row.Origin)] = number;
            }
        }

        // An assignment has a line for each of its arrangements, and one advice for them all.
        foreach (var whole in result.Verdicts)
        {
            var origin = (whole.Row.Repeats ?? whole.Row).Origin;
            foreach (var verdict in linesOf(whole))
            {
                yield return verdict.JudgedBlock is { } block
                    ? CellValues(verdict, blockNumbers[block], memberNumbers.GetValueOrDefault((block, origin)),
                        advice?.Sentences(whole) ?? [])
                    : CellValues(verdict, null, 0, []);
            }
        }
    }

    private void WriteAbout(Utf8JsonWriter json)
    {
        json.WriteString("title", MapLines.Title(result));
        json.WriteString("date", options.Date.Text());
        json.WriteString("stations", string.Join(" and ", result.Parties.Select(party => party.Name)));
        json.WriteString("method", result.Method());
        json.WriteString("attribution", MapLines.Attribution(result));
        json.WriteList("counts", Enum.GetValues<Status>().Select(result.Count));
        var states = result.HasStandings ? Enum.GetValues<StandingState>() : [];
        json.WriteList("standings", states.Select(state => new object[] { state.Label(), state.Colour(), result.Count(state) }));
        var methods = result.Parts.Select(part => new[] { part.Arrangement.Name, part.Alone().Method() });
        json.WriteList("arrangements", result.NamesArrangements ? methods : []);
        var general = view.Shown(result.Findings);
        json.WriteList("findings", general.Select(finding => new object[] { (int)finding.Severity, GeneralText(finding) }));
        json.WriteString("uncovered", result.Findings.FirstOrDefault(finding => finding.Is(UncoveredBands.Uncovered))?.Message);
        json.WriteList("record", view.RecordOf(result, options));
    }

    private static IEnumerable<double[]> Outlines(List<GeoPoint[]> rings) => rings.Select(ring => Flat(ring, 4));

    private static void WriteAreas(Utf8JsonWriter json, string name, IEnumerable<MapArea> areas) =>
        json.WriteObjects(name, areas, area =>
        {
            json.WriteString("name", area.Name);
            json.WriteList("rings", Outlines(area.Rings));
        });

    private void WriteMap(Utf8JsonWriter json)
    {
        json.WriteObjects("lines", MapLines.Of(result), line =>
        {
            json.WriteString("name", line.Name);
            json.WriteNumber("insideKm", line.InsideKm);
            json.WriteList("pieces", line.Pieces.Select(piece => Flat(MapLines.Thinned(piece, (piece.Length / MostOutlineVertices) + 1), 5)));
        });

        var borders = result.Parts.Select(part => part.Arrangement).DistinctBy(arrangement => arrangement.Border);
        var focus = MapAreas.FocusOf(result.Blocks);
        var areas = borders.Select(arrangement => new MapAreas(arrangement, focus)).ToList();
        WriteAreas(json, "territories", areas.SelectMany(one => one.Territories));
        WriteAreas(json, "others", areas.SelectMany(one => one.ThirdCountries));
        json.WriteList("seas", areas.Select(one => one.Sea).OfType<List<GeoPoint[]>>().Select(Outlines));
        json.WriteList("unusedSeas", areas.Select(one => Outlines(one.UnusedSea)));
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
                        plots.TryGetValue(block, out var plot) ? PlotValues(plot[i]) : null,
                    }
            ),
        ];

    private static double[] PlotValues(List<(double AlongKm, double Field)> plot)
    {
        var values = new double[2 * plot.Count];
        for (var i = 0; i < plot.Count; i++)
        {
            values[2 * i] = Round(plot[i].AlongKm, 2);
            values[(2 * i) + 1] = Round(plot[i].Field, 1);
        }

        return values;
    }

    private IEnumerable<double[]?>? BudgetValues(Block block, int member) =>
        budgets.GetValueOrDefault(block)?.Select(level =>
            level[member] is { } budget ? Array.ConvertAll(budgetRows, row => Round(row.Value(budget), row.Decimals)) : null);

    private static string? GroundsOf(Standing? standing) =>
        standing?.Case is { } reference
            ? Words.Joined(standing.Date is { } day ? $"case {reference}, {day.Text()}" : $"case {reference}", standing.Terms)
            : null;

    private object?[] CellValues(Verdict verdict, int? blockNumber, int member, IEnumerable<string> advice)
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
            a.IsOmnidirectional ? null : verdict.Row.AzimuthAsStated(a),
            a.BeamwidthDeg,
            a.FrequencyMhz,
            a.BandwidthMhz,
            Number($"{a.Technology} {a.Duplex?.Text()}".Trim()),
            Round(a.Power?.ErpDbw, 2),
            a.MastHeightM,
            a.ElectricalTiltDeg,
            a.MechanicalTiltDeg,
            blockNumber,
            verdict.JudgedBlock is { } block ? BudgetValues(block, member) : null,
            view.Shown(verdict.Findings).Select(finding =>
                new object?[] { (int)finding.Severity, Number(TextOf(finding, withPlace: finding.IsError)) }
            ),
            advice.Select(sentence => (object)Number(sentence)),
            result.NamesArrangements && verdict.Arrangement is { } arrangement ? Number(arrangement.Name) : null,
            (int?)verdict.Standing?.State,
            GroundsOf(verdict.Standing) is { } grounds ? Number(grounds) : null,
        ];
    }
}
