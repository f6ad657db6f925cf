namespace ItuFormats.Coordination;

/// <summary>The changes that a request counts on: cells that the operator is to change, so that they need no coordination.</summary>
internal sealed record TakenAdvice(IReadOnlyList<OwnChange> Changes, IReadOnlyList<Finding> Findings)
{
    public static readonly FindingKind InDoubt = new(
        "change-in-doubt",
        Severity.Error,
        "A request counts on the change of a cell whose row allows two readings. The change may be too small for the other."
    );

    public static readonly FindingKind NoChange = new(
        "change-not-made",
        Severity.Warning,
        "A request was to count on the change of a cell that the files lack, or that no such change helps."
    );

    public static readonly FindingKind NotStated = new(
        "change-not-stated",
        Severity.Error,
        "A request counts on the change of a cell, and its row, with that change filled in, is not read as the changed cell."
    );

    public static TakenAdvice None { get; } = new([], []);

    /// <summary>Makes the changes in the rows of the files. The files themselves stay as they are.</summary>
    public static TakenAdvice MakeIn(OurStations stations, JobContext context, IReadOnlyDictionary<string, Remedy> chosen)
    {
        var log = new FindingLog(int.MaxValue);
        var check = CheckJob.Run(context, stations);
        var advised = check.Findings.HasError() ? [] : AdviceJob.Take(check, chosen, log);
        log.AddRange(advised.SelectMany(row => row.Before.Row.Doubts.Take(1), OnDoubt));

        var unchanged = chosen.Keys.Except(advised.Select(row => row.Before.Assignment.Id)).ToList();
        if (unchanged.Count > 0)
        {
            log.Add(NoChange.In(null, $"No change is made in {CaseRemarks.Listed(unchanged)}. None is needed, or none helps."));
        }

        var changes = OwnChange.Of(advised, stations.Files);
        log.AddRange(Unfaithful(changes, check, stations, context));
        var places = stations.Files.SelectMany(file => Enumerable.Range(0, file.Rows.Count), (file, index) => (file, index)).ToList();
        foreach (var (before, after) in advised)
        {
            var (file, index) = places[before.Place];
            file.RowList[index] = after with { PowerAtAntennaDbw = null, StatedFields = [] };
        }

        return new(changes, log.ToList());
    }

    /// <summary>One for each operator, as none is shown another's cells.</summary>
    public OutputFile[] Workbooks(DateOnly date)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        OutputFile Workbook(IGrouping<string, OwnChange> own)
        {
            var name = Words.Numbered($"changes {FileNames.Safe(own.Key)}").First(taken.Add);
            var rows = own.Select(change => change.AsRow()).ToList();
            var sheet = new Sheet("Changes", "Make these changes before the cells go on air", OwnChange.Header, rows);
            return new OutputFile($"{name}.xlsx", stream => WorkbookWriter.Write(stream, date, sheet)).FrozenOnFirstUse();
        }

        return [.. Changes.GroupBy(change => change.Owner).Select(Workbook)];
    }

    /// <summary>The operator will fill the changes in. So the files are read that way, and must give what the request counts on.</summary>
    private static IEnumerable<Finding> Unfaithful(List<OwnChange> changes, CheckResult check, OurStations stations, JobContext context)
    {
        var inCells = changes.GroupBy(change => change.Row).Where(row => row.All(change => change.Cell is not null)).ToList();
        if (inCells.Count == 0)
        {
            return [];
        }

        TypedCell[] cells = [.. inCells.SelectMany(row => row).Select(change => change.Cell).OfType<TypedCell>()];
        InputSource Changed(InputSource source)
        {
            var reading = source.Reading ?? new(new());
            return source.ReadAs(reading with { Choices = reading.Choices with { Typed = [.. reading.Choices.Typed, .. cells] } });
        }

        var read = new IntakeReader(context).ReadOurs([.. stations.Sources.Select(Changed)]).Network;
        var places = ChangedRows.Around(inCells.ConvertAll(row => row.Key.Before.Place), read.Rows);
        var again = places.Zip(check.Again(ChangedRows.At(places, read)).Verdicts).ToDictionary();
        return inCells.Select(row => row.Key).Where(row => !Gives(again[row.Before.Place], row.After.Assignment)).Select(OnUnfaithful);
    }

    private static bool Gives(Verdict read, Assignment wanted)
    {
        const double Tolerance = 0.011;
        var a = read.Assignment;
        double?[] differences =
        [
            Math.Max(0, a.Power?.ErpDbw - wanted.Power?.ErpDbw ?? 0), (a.TiltDeg ?? 0) - (wanted.TiltDeg ?? 0),
            a.AzimuthDeg - wanted.AzimuthDeg, a.HeightM - wanted.HeightM, a.EffectiveHeightM - wanted.EffectiveHeightM,
        ];
        return read.IsJudged && Array.TrueForAll(differences, difference => Math.Abs(difference ?? 0) < Tolerance);
    }

    private static Finding OnUnfaithful(AdvisedRow row) =>
        NotStated.At(row.Before.Row.Origin, null, new(
            $"The operator's columns cannot state this change of {row.Before.Assignment.Id}: filled in, it gives other values, or none.",
            "Choose another remedy, or request it as it is."));

    private static Finding OnDoubt(AdvisedRow row, Doubt doubt) =>
        InDoubt.At(row.Before.Row.Origin, doubt.Field, new(
            $"{row.Before.Assignment.Id} cannot be changed while it is in doubt. {doubt.Cause}",
            $"{doubt.Remedy} Or request it as it is."));
}
