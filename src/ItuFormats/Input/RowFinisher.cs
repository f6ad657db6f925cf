namespace ItuFormats;

/// <summary>What happens to every row, whatever its format: defaults are filled in, and it is checked as a whole.</summary>
internal sealed class RowFinisher(InputFile file, ReadOptions options, TableProfile profile, Action<InputRow> accept)
{
    public static readonly FindingKind RepeatedId = new("repeated-id", Severity.Error, "Two records have the same id.");
    public static readonly FindingKind MissingColumn = new(
        "missing-column",
        Severity.Error,
        "The table has no column for a value that a verdict needs."
    );
    public static readonly FindingKind PciOutOfRange = new(
        "pci-out-of-range",
        Severity.Error,
        "An LTE PCI lies outside 0–503, a UMTS scrambling code outside 0–511, or another outside 0–1007."
    );

    /// <summary>10 MW. No base station or fixed link comes near; a value in the wrong unit often does.</summary>
    private const double HighestErpDbw = 70;

    /// <summary>Low enough for the advice to a cell on the border line itself.</summary>
    private const double LowestErpDbw = -120;

    private readonly Dictionary<string, int> lineOfId = [];
    private readonly List<StandingValues> used = [];
    private readonly StandingValues forOthers = new(options.Defaults);
    private readonly HashSet<Field> absent = [];
    private readonly int errorsBefore = file.Log.Errors;
    private int count;

    /// <summary>The values that a verdict needs and the assignment lacks, each with its words.</summary>
    public static IEnumerable<(Field Field, string What)> Lacking(Assignment assignment) =>
        assignment switch
        {
            { Transmits: false } or { Position: not null, HeightM: not null, FrequencyMhz: not null, BandwidthMhz: not null, Power: not null } => [],
            _ => new (bool IsLacking, Field Field, string What)[]
            {
                (assignment.Position is null && assignment.AreaZone is null, Field.Latitude, "position (latitude and longitude)"),
                (assignment.MastHeightM is null, Field.Height, "antenna height"),
                (assignment.FrequencyMhz is null, Field.Frequency, "frequency"),
                (assignment.BandwidthMhz is null, Field.Bandwidth, "bandwidth"),
                (assignment.Power is null, Field.Erp, "radiated power (e.r.p., e.i.r.p., or transmitter power with gain)"),
            }
                .Where(entry => entry.IsLacking)
                .Select(entry => (entry.Field, entry.What)),
        };

    public void Add(InputRow row)
    {
        if (++count > Limits.Rows)
        {
            throw Limits.Passed(row.Origin.File, "rows", Limits.Rows, row.Origin.Line);
        }

        var assignment = StandingOf(row).Fill(row.Assignment);
        List<Finding>? more = null;
        void Report(Finding finding) => (more ??= [.. row.Findings]).Add(finding);
        // Earlier records may hold a cell once for each of its requests.
        if (row.Repeats is null && !lineOfId.TryAdd(assignment.Id, row.Origin.Locate(Field.Id).Line) && !profile.HasDecisions)
        {
            Report(
                RepeatedId.At(row.Origin, Field.Id, new(
                    $"The id {Words.Quote(assignment.Id)} is already used on line {lineOfId[assignment.Id]}.",
                    "Give each record its own, or delete the copy."))
            );
        }

        if (assignment is { Transmits: true, Power.ErpDbw: (> HighestErpDbw or < LowestErpDbw) and var erpDbw })
        {
            Report(
                ValueFindings.Impossible.At(row.Origin, Field.Erp, new(
                    $"An e.r.p. of {erpDbw.Text(1)} dBW is not possible for such a station ({LowestErpDbw} to {HighestErpDbw}).",
                    "Check the value and its unit."))
            );
        }

        var highestPci = Vocabulary.HighestCode(assignment.Technology);
        if (!assignment.Pci.IsWithin(highestPci))
        {
            Report(
                PciOutOfRange.At(row.Origin, Field.Pci, new(
                    $"PCI {assignment.Pci} does not exist{(assignment.IsLte ? " in LTE" : "")}.", $"Use 0-{highestPci}."))
            );
        }

        // A notice that lacks a value is still well formed; only a verdict on it fails.
        foreach (var (field, what) in file.Parts.Exists(static part => part.Format.MayLackValues) ? [] : Lacking(assignment))
        {
            if (!IsExcused(row, field))
            {
                Report(Lack(row, field, what));
            }
        }

        accept(
            more is null && ReferenceEquals(assignment, row.Assignment) ? row : row with { Assignment = assignment, Findings = more ?? row.Findings }
        );
    }

    public void Finish()
    {
        file.Log.AddRange(used.SelectMany(standing => standing.Notes(file.Source.Name)));
        var documents = file.Layouts.Select(layout => layout.Grid).Where(grid => grid.IsOfDocument);
        file.Log.AddRange(documents.Select(grid => MailText.Remark(grid, lineOfId.Keys)).OfType<Finding>());
        if (count == 0 && file.Log.Errors == errorsBefore)
        {
            file.Log.Add(
                InputReader.Empty.At(file.Source.Name, file.Layouts.FirstOrDefault()?.HeaderLine ?? 1, null, new(
                    "The file holds no assignment.", "Check that the right file was saved, and all of it."))
            );
        }
    }

    private StandingValues StandingOf(InputRow row)
    {
        var standing = (file.IsInventory ? row.Standing ?? profile.Offered.ForOpening(profile).Standing : null) ?? forOthers;
        if (!used.Contains(standing))
        {
            used.Add(standing);
        }

        return standing;
    }

    private bool IsExcused(InputRow row, Field field) =>
        profile.HasDecisions
        || (options.ChannelsOnly && field is not (Field.Frequency or Field.Bandwidth))
        || (field == Field.Frequency && row.HasUnknownChannel)
        || row.Findings.Any(finding => finding.IsError && (finding.Field is not { } faulty || OwnColumns.Feeds(faulty, field)));

    private Finding Lack(InputRow row, Field field, string what)
    {
        if (row.Origin.Spots.Any(spot => spot.Field == field) || file.Layouts.Count == 0)
        {
            return ValueFindings.Missing.At(row.Origin, field, new($"The {what} is missing, and a verdict needs it.", "Fill it in."));
        }

        if (absent.Add(field))
        {
            var own = OwnColumns.Of(field);
            var forAllRows = own.Fill is null ? default : (Phrase)$" For one value in all rows, give {Setting.Default(own.Name, "VALUE")}.";
            file.Log.Add(
                MissingColumn.At(row.Origin.File, file.Layouts[^1].HeaderLine, OwnColumns.NameOf(field), new(
                    $"No column gives the {what}.",
                    $"Add one, or name it with {Setting.Column("HEADER", field.Name())}; "
                        + $"{Setting.ListColumns} shows how each was read.{forAllRows}"))
            );
        }

        return ValueFindings.Missing.At(row.Origin, field, $"The {what} is missing, as the file has no column for it.");
    }
}
