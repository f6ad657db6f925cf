namespace ItuFormats.Coordination;

/// <summary>An assignment with one of its victims.</summary>
internal sealed record HarmPair(Verdict Verdict, Harm Harm, Victim Victim);

/// <param name="Key">Its name for scripts.</param>
/// <param name="Title">Its name for people.</param>
internal sealed record HarmColumn<TRow>(string Key, string Title, Func<TRow, object?> Value)
{
    /// <summary>Null for text, and for a figure that is shown as it is.</summary>
    public int? Decimals { get; init; }

    /// <summary>It holds words, and no figures.</summary>
    public bool IsText { get; init; }

    /// <summary>It holds a power, which shows its tenths even where they are 0.</summary>
    public bool IsPower { get; init; }

    public object? Rounded(TRow row) =>
        Value(row) switch
        {
            double figure when Decimals is { } places => figure.Rounded(places),
            var other => other,
        };
}

/// <summary>The two tables of harm, the same in the terminal, in CSV and in a workbook.</summary>
internal static class HarmTables
{
    public const string WorkbookName = "harm.xlsx";

    /// <summary>Between TDD base stations, one assignment may have thousands.</summary>
    public const int MostVictimsShown = 50;

    public static readonly HarmColumn<Verdict> HarmlessPower =
        new("harmless_erp_dbw", "Harmless dBW", verdict => verdict.Harm?.HarmlessErpDbw) { IsPower = true };

    public static readonly HarmColumn<Verdict>[] OfAssignments =
    [
        new("id", "Id", verdict => verdict.Assignment.Id) { IsText = true },
        new("site", "Site", verdict => verdict.Assignment.Site) { IsText = true },
        new("frequency_mhz", "MHz", verdict => verdict.Assignment.FrequencyMhz),
        new("status", "Status", verdict => verdict.Status.Name()) { IsText = true },
        new("erp_dbw", "E.r.p. dBW", verdict => verdict.Assignment.Power?.ErpDbw) { IsPower = true },
        HarmlessPower,
        new("victims", "Victims", verdict => verdict.Harm?.Victims.Count),
        new("harmed", "Harmed", verdict => verdict.Harm?.Victims.Count(victim => victim.IsHarmed)),
        new("not_assessed", "Not assessed", verdict => verdict.Harm?.NotAssessed.Count),
    ];

    public static readonly HarmColumn<HarmPair>[] OfVictims =
    [
        new("victim", "Victim", pair => pair.Victim.Assignment.Id) { IsText = true },
        new("victim_operator", "Operator", pair => pair.Victim.Assignment.Operator) { IsText = true },
        new("distance_km", "km", pair => pair.Victim.DistanceKm) { Decimals = 1 },
        new("served_km2", "Served km²", pair => pair.Victim.ServedKm2) { Decimals = 2 },
        new("overpowered_km2", "Overpowered km²", pair => pair.Victim.OverpoweredKm2) { Decimals = 2 },
        new("overpowered_percent", "%", pair => pair.Victim.OverpoweredPercent) { Decimals = 1 },
        new("interference_to_noise_db", "I/N dB", pair => pair.Victim.InterferenceToNoiseDb) { Decimals = 1 },
        new("same_pci", "Same PCI", pair => pair.Victim.HasSamePci) { IsText = true },
        new("victim_harmless_erp_dbw", "Harmless dBW", pair => pair.Victim.IsHarmed ? pair.Harm.HarmlessErpFor(pair.Victim) : null)
        {
            Decimals = 1,
        },
    ];

    /// <summary>The worst first.</summary>
    public static IEnumerable<HarmPair> PairsOf(Verdict verdict) =>
        verdict.Harm is { } harm ? harm.Victims.Select(victim => new HarmPair(verdict, harm, victim)) : [];

    /// <summary>The criterion, and the cells that it was applied to.</summary>
    public static IEnumerable<string> Basis(CheckResult check)
    {
        string Named(HarmBasis basis, string line) => check.NamesArrangements ? $"{basis.Checker.Arrangement.Name}: {line}" : line;
        var against = check.HarmBases.SelectMany(basis => basis.Against, Named);
        return check.HarmBases.Take(1).Select(basis => basis.Criteria.ToString()).Concat(against);
    }

    public static OutputFile Workbook(CheckResult check, DateOnly date, Wording wording)
    {
        Sheet[] Sheets() => [AssignmentSheet(check, date), VictimSheet(check), FindingSheet.Of(check, wording)];
        return new(WorkbookName, stream => WorkbookWriter.Write(stream, date, Sheets()));
    }

    /// <summary>A person reads "yes" more easily than "true", and an empty cell than "false".</summary>
    public static object? ForPeople(object? value) => value is bool isSo ? (isSo ? "yes" : null) : value;

    private static Sheet AssignmentSheet(CheckResult check, DateOnly date)
    {
        static string? InWords(Verdict verdict) => verdict.Harm is { } harm ? string.Join(' ', HarmWords.Sentences(harm)) : null;
        static object?[] RowOf(Verdict verdict) => [.. OfAssignments.Select(column => column.Rounded(verdict)), InWords(verdict)];
        var rows = check.Verdicts.Select(RowOf);
        string[] header = [.. OfAssignments.Select(column => column.Title), "In words"];
        return new("Assignments", "Harm to cells. For your own office: it names the operators' cells.", header, [.. rows])
        {
            Subtitle = $"{date.Text()}. {string.Join(' ', Basis(check))}",
            HasFilter = true,
        };
    }

    private static Sheet VictimSheet(CheckResult check)
    {
        var pairs = check.Verdicts.SelectMany(verdict => PairsOf(verdict).Take(MostVictimsShown));
        static object?[] RowOf(HarmPair pair) =>
            [pair.Verdict.Assignment.Id, .. OfVictims.Select(column => ForPeople(column.Rounded(pair)))];
        var isCut = check.Verdicts.Any(verdict => verdict.Harm?.Victims.Count > MostVictimsShown);
        string[] header = ["Id", .. OfVictims.Select(column => column.Title)];
        return new("Victims", "The victims of each assignment, the worst first", header, [.. pairs.Select(RowOf)])
        {
            Subtitle = isCut ? $"Only the first {MostVictimsShown} of each stand here. CSV and JSON have them all." : "",
            HasFilter = true,
        };
    }
}
