using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The findings on the cells that may be harmed: which are not assessed, and what is assumed of the others.</summary>
internal sealed class HarmRemarks(Checker checker, HarmCriteria criteria)
{
    public static readonly FindingKind Criterion =
        new("harm-criterion", Severity.Note, "States what counts as harm, with the settings in use.");

    public static readonly FindingKind Unknown = new(
        "harm-not-known",
        Severity.Warning,
        "An assignment has no harmless power: it, or a cell that it may harm, could not be assessed; or no power is low enough."
    );

    public static readonly FindingKind OnlyBooked = new(
        "harm-to-register-alone",
        Severity.Note,
        "Harm is assessed only for the cells in the register. It lacks those that needed no coordination, so no agreement is proposed."
    )
    {
        IsAside = false,
    };

    public static readonly FindingKind AtWorst = new(
        "harm-at-worst",
        Severity.Note,
        "A row on either side allows two readings, and the harm is that of the worst. The message names what settles it."
    )
    {
        IsAside = false,
    };

    public static readonly FindingKind Assumed = new(
        "harm-default",
        Severity.Note,
        "A cell that may be harmed names no operator, or is TDD and has no gain. The message says what is taken."
    )
    {
        IsAside = false,
    };

    public static readonly FindingKind NeedsProfile = new(
        "ours-need-profile",
        Severity.Warning,
        "A file of our cells has a column to settle. The options for columns are for the request alone, so that takes a profile."
    );

    private static readonly Setting[] ForRequestAlone =
        [Setting.Columns, Setting.Sheet, Setting.Datum, Setting.Crs, Setting.DecimalMark, Setting.DateOrder, Setting.Encoding];

    public List<Finding> Findings { get; } = [Criterion.In(null, criteria.ToString())];

    public List<string> Against { get; } = [];

    /// <summary>The verdict, with what there is to say of its own harm.</summary>
    public static Verdict On(Verdict verdict)
    {
        var origin = verdict.Row.Origin;
        var doubts = verdict.Block?.Members.Where(member => member.Index == verdict.Place).SelectMany(member => member.Doubts) ?? [];
        List<Finding> remarks = [.. doubts.Select(doubt => OnDoubt(origin, doubt))];
        if (verdict.Harm is { HarmlessErpDbw: null } harm)
        {
            var id = Words.Quote(verdict.Assignment.Id);
            var cause = HarmWords.WhyNoPower(harm);
            remarks.Add(Unknown.At(origin, null, $"{id} has no harmless power, because {cause}.") with { SharedCause = cause });
        }

        return remarks.Count == 0 ? verdict : verdict.WithFindings([.. verdict.Findings, .. remarks]);
    }

    public void Add(CellSource source, HarmStudy study)
    {
        var examined = study.Examined.ToList();
        List<Finding> findings =
        [
            .. source.Files.SelectMany(file => file.Findings).Where(finding => !finding.Is(ProfileShelf.Unused)),
            .. OnUnassessed(source, study),
            .. examined.SelectMany(row => row.Doubts, (row, doubt) => OnDoubt(row.Row.Origin, doubt)),
            .. OnDefaults(examined),
        ];
        Against.Add(source.ToString());
        Findings.AddRange([.. findings, .. OnOptions(findings), .. OnSource(source), .. OnPrediction()]);
    }

    private static Finding OnDoubt(Origin origin, Doubt doubt) =>
        AtWorst.At(origin, doubt.Field, new(doubt.Cause, $"The harm is that of the worst reading. {doubt.Remedy}"));

    private static IEnumerable<Finding> OnUnassessed(CellSource source, HarmStudy study)
    {
        var all = study.InTheWay.Values.UnionBy(study.Cells.Unassessed, cell => cell.Row.Index);
        foreach (var cell in all.OrderBy(cell => cell.Row.Index))
        {
            var finding = cell.AsFinding();
            if (source.IsOfRegister(cell.Row))
            {
                Phrase remedy = source.IsOurs ? (Phrase)$"Give its values in a file of {Setting.Ours}." : "Ask them for its values.";
                finding = finding with { Statement = finding.Statement with { Remedy = remedy }, Line = null };
            }

            if (!study.InTheWay.ContainsKey(cell.Row.Index))
            {
                var statement = finding.Statement with { Remedy = "It is far from these assignments, or on another channel." };
                yield return finding with { Statement = statement, Severity = Severity.Note, IsAside = true };
            }
            else
            {
                yield return cell.IsInvalid && !source.IsOfRegister(cell.Row) ? finding with { Severity = Severity.Error } : finding;
            }
        }
    }

    private static IEnumerable<Finding> OnOptions(List<Finding> findings)
    {
        static bool AsksForOption(Finding finding) =>
            finding.Statement.Whole.Settings.Any(setting => ForRequestAlone.Contains(setting.Bare));
        Statement message = new(
            $"{Setting.Columns} and the like are for the request alone, and do not reach this file.",
            $"Give them to {Setting.ListColumns} and save a profile there. Then name it with {Setting.Profile}.");
        var files = findings.Where(finding => !finding.IsAside && AsksForOption(finding)).Select(finding => finding.File);
        return files.Distinct().Select(file => NeedsProfile.In(file, message));
    }

    private static Finding[] OnSource(CellSource source)
    {
        if (source.InFiles > 0 || source.InRegister == 0)
        {
            return [];
        }

        Statement message = source.IsOurs
            ? new Statement("Harm is assessed only for your cells in the register.",
                $"It lacks those that are free. Give all with {Setting.Ours}.")
            : new($"Harm is assessed only for the cells of {source.Party.Name} in the register.", "They may have more.");
        return [OnlyBooked.In(null, message)];
    }

    /// <summary>A note stands once for all the cells that it holds for.</summary>
    private IEnumerable<Finding> OnDefaults(List<Candidate> examined)
    {
        Finding[] ForFirst(Field field, Predicate<Assignment> lacks, string taken) =>
            examined.FindAll(row => lacks(row.Assignment)) is [var first, ..] rows
                ? [first.Finding(Assumed, field, $"{Numbers.Count(rows.Count, "cell")} without {taken}.")]
                : [];
        bool LacksGain(Assignment a) =>
            a.Duplex == Duplex.Tdd && !checker.Options.IsSynchronised && BaseStationNoise.StatedGainDbi(a, checker.Emitters) is null;

        var ofRows = examined.SelectMany(row => row.Findings).Where(finding => !finding.IsError).ToLookup(one => one.Severity);
        return
        [
            .. ForFirst(Field.Operator, a => a.Operator is null, "an operator: they are taken as one operator's"),
            .. ForFirst(Field.Gain, LacksGain, $"a gain: {SectorPattern.DefaultGainDbi.Text()} dBi is taken for receiving"),
            .. ofRows[Severity.Warning],
            .. ofRows[Severity.Note].DistinctBy(note => note.Statement),
        ];
    }

    private IEnumerable<Finding> OnPrediction()
    {
        Statement bounded = $"Without {Setting.Curves}, a field that harms across the sea is taken as the most that it can be.";
        var isOnlyBound = checker.Arrangement.Border.Sea is not null && !checker.Emitters.HasSeaTables;
        Finding[] onSea = isOnlyBound ? [SeaRule.Bounded.In(null, bounded)] : [];
        return [.. onSea, .. checker.Terrain is { } terrain ? TerrainRule.OnCoarseFiles(terrain) : []];
    }
}
