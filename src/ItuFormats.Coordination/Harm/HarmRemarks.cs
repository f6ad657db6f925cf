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
        "Something is not known of a cell that may be harmed, such as whether it is on air. The message says what is taken."
    )
    {
        IsAside = false,
    };

    public static readonly FindingKind Uneven = new(
        "harm-averaged",
        Severity.Warning,
        "A block is much stronger in a part of its channel than on average. Its harm may be understated, so no agreement is proposed."
    );

    private static readonly Setting[] ForRequestAlone =
    [
        Setting.Columns, Setting.Defaults, Setting.Sheet, Setting.Datum, Setting.Crs, Setting.DecimalMark, Setting.DateOrder,
        Setting.Encoding,
    ];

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

        if (verdict.Harm is { IsAveraged: true })
        {
            remarks.Add(Uneven.At(origin, Field.Bandwidth, new(
                "Its block is over twice as strong in a part of its channel as on average, and the harm is that of the average.",
                "Assess its strongest carrier alone.")));
        }

        return remarks.Count == 0 ? verdict : verdict.WithFindings([.. verdict.Findings, .. remarks]);
    }

    public void Add(CellSource source, HarmStudy study)
    {
        var examined = study.Examined.ToList();
        List<Finding> findings =
        [
            .. source.Files.SelectMany(file => file.Findings).Where(finding => !finding.Is(ProfileShelf.Unused)).Select(ShownIfDecisive),
            .. OnUnassessed(source, study),
            .. examined.SelectMany(row => row.Doubts, (row, doubt) => OnDoubt(row.Row.Origin, doubt)),
            .. OnDefaults(examined, study.Cells),
        ];
        Against.Add(source.ToString());
        Findings.AddRange([.. findings.Select(WithRemedyForCells), .. OnSource(source), .. OnPrediction()]);
    }

    private static Finding OnDoubt(Origin origin, Doubt doubt) =>
        AtWorst.At(origin, doubt.Field, new(doubt.Cause, $"The harm is that of the worst reading. {doubt.Remedy}"));

    private static IEnumerable<Finding> OnUnassessed(CellSource source, HarmStudy study)
    {
        var all = study.InTheWay.Values.UnionBy(study.Cells.Unassessed, cell => cell.Row.Index);
        foreach (var cell in all.OrderBy(cell => cell.Row.Index))
        {
            var finding = cell.AsFinding();
            var isOfRegister = study.Cells.Known.IsOfRegister(cell.Row);
            if (isOfRegister)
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
                yield return cell.IsInvalid && !isOfRegister ? finding with { Severity = Severity.Error } : finding;
            }
        }
    }

    /// <summary>The run's options for reading are for the request. A profile takes them to the cells' file.</summary>
    private static Finding WithRemedyForCells(Finding finding)
    {
        static bool IsForRequestAlone(Setting setting) =>
            ForRequestAlone.Contains(setting.Bare) && OwnColumns.Named(setting.Key ?? "")?.Field != Field.CoverageRadius;
        if (!finding.Statement.Remedy.Settings.Any(IsForRequestAlone))
        {
            return finding;
        }

        Phrase byProfile = $"For this file, give that to {Setting.ListColumns}, save a profile, and name it with {Setting.Profile}.";
        return finding with { Statement = new(finding.Statement.Whole, byProfile) };
    }

    /// <summary>These defaults are on the safe side in a check, but not for a victim.</summary>
    private static Finding ShownIfDecisive(Finding finding)
    {
        var isRadius = finding.Is(StandingValues.Supplied) && finding.Column == OwnColumns.NameOf(Field.CoverageRadius);
        var isDecisive = isRadius || finding.Is(AntennaRule.DefaultOmni) || finding.Is(PowerCells.NoLoss);
        return isDecisive ? finding with { IsAside = false } : finding;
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
    private IEnumerable<Finding> OnDefaults(List<Candidate> examined, VictimCells cells)
    {
        Finding[] ForFirst(Field? field, Predicate<Candidate> isSo, string what) =>
            examined.FindAll(isSo) is [var first, ..] rows
                ? [first.Finding(Assumed, field, $"{Numbers.Count(rows.Count, "cell")} {what}.")]
                : [];
        static bool LacksOperator(Candidate row) => row.Assignment.Operator is null;
        bool LacksGain(Candidate row) =>
            BaseStationNoise.Concerns(row.Assignment, checker) && BaseStationNoise.StatedGainDbi(row.Assignment, checker.Emitters) is null;
        bool IsTwin(Candidate row) => cells.Absences.Twins.Contains(row.Index);
        bool IsOnlyBooked(Candidate row) =>
            cells.Known.RowsOfFiles > 0 && cells.Known.IsOfRegister(row) && !cells.Absences.IsPlanned(row);

        var ofRows = examined.SelectMany(row => row.Findings).Where(finding => !finding.IsError).ToLookup(one => one.Severity);
        return
        [
            .. ForFirst(Field.Operator, LacksOperator, "without an operator: each file is taken as one operator's"),
            .. ForFirst(Field.Gain, LacksGain, $"without a gain: {SectorPattern.DefaultGainDbi.Text()} dBi is taken for receiving"),
            .. ForFirst(null, cells.Absences.IsPlanned, "that may not be on air yet: the others are assessed both with and without them"),
            .. ForFirst(Field.Id, IsTwin, "that may repeat others of their sector: they are assessed both together and alone"),
            .. ForFirst(null, IsOnlyBooked, "that only the register has: they are taken as on air"),
            .. ofRows[Severity.Warning],
            .. ofRows[Severity.Note].DistinctBy(note => note.Statement).Select(ShownIfDecisive),
        ];
    }

    private IEnumerable<Finding> OnPrediction()
    {
        Statement bounded = $"Without {Setting.Curves}, a field that harms across the sea is taken as the most that it can be.";
        var isOnlyBound = checker.Arrangement.Border.Seas.Most is not null && !checker.Emitters.HasSeaTables;
        Finding[] onSea = isOnlyBound ? [SeaRule.Bounded.In(null, bounded)] : [];
        return [.. onSea, .. checker.Terrain is { } terrain ? TerrainRule.OnCoarseFiles(terrain) : []];
    }
}
