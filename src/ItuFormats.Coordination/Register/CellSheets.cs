namespace ItuFormats.Coordination;

/// <summary>The export's sheets that go by the cell: each with its standing on record, and their totals.</summary>
internal static class CellSheets
{
    private const int StandingColumn = 4;

    private static readonly string[] Header =
    [
        "Assignment",
        "Direction",
        "Operator",
        "Station",
        "Standing",
        "Since",
        "Case",
        "Highest e.r.p. allowed (dBW)",
        "Words of the answer",
        "Later request",
        "Latitude",
        "Longitude",
        "Frequency (MHz)",
        "Bandwidth (MHz)",
        "Technology",
        "E.r.p. (dBW)",
        "Height (m)",
        "Azimuth (°)",
        "Arrangement",
        "Told to the ITU in",
        "ITU id",
    ];

    private static readonly string[] Totalled = ["pending", "agreed", "conditional", "refused", "given up"];

    public static Sheet[] Of(RegisterSnapshot book, Period period)
    {
        var picture = new ItuPicture(book);
        var cells = CellStory.All(book).Where(cell => period.Has(cell.Standing.Date)).Select(cell => cell.WithItu(picture)).ToList();
        var groups = cells.GroupBy(cell => (cell.Ledger.Whose, Operator: ValuesOf(cell.Holding).Operator))
            .OrderBy(group => group.Key.Whose);
        var totals = groups.Select(group => TotalRow(group.Key.Whose.Direction(), group.Key.Operator ?? "not named", [.. group]));
        return
        [
            new("Cells", "Where each cell stands", Header, cells.ConvertAll(Row))
            {
                Colours = (StandingColumn, StandingNames.ColoursByName),
            },
            new("Totals", "Cells by standing", ["Direction", "Operator", .. Totalled, "All"], [.. totals, TotalRow("all", "all", cells)]),
        ];
    }

    /// <summary>A record that was suppressed or withdrawn needs nothing, which is not the same as being free.</summary>
    public static string NameOf(Standing onRecord) => onRecord.State == StandingState.NotNeeded ? Totalled[^1] : onRecord.State.Name();

    private static object?[] TotalRow(string direction, string name, List<CellStory> cells) =>
        [direction, name, .. Totalled.Select(state => (object)cells.Count(cell => NameOf(cell.Standing) == state)), cells.Count];

    /// <summary>A later request may name the operator that an earlier record lacks.</summary>
    private static Assignment ValuesOf(Holding holding)
    {
        var lastWithValues = holding.IsEnded ? holding.Story.FindLast(record => !record.Values.IsRemoval) : null;
        return RecordedValues.WithAbsent(holding.Latest.Assignment, (lastWithValues ?? holding.Main).Values);
    }

    private static object?[] Row(CellStory cell)
    {
        var (holding, standing) = (cell.Holding, cell.Standing);
        var a = ValuesOf(holding);
        var later = new[] { holding.Pending, holding.Refused }.FirstOrDefault(record => record is not null && record != holding.Main);
        return
        [
            holding.Latest.Id.Text,
            cell.Ledger.Whose.Direction(),
            a.Operator,
            a.Site,
            NameOf(standing),
            standing.Date,
            standing.Case,
            standing.MaxErpDbw,
            standing.Condition ?? standing.Comment,
            later is null ? null : $"{later.Reference}: {later.Outcome.Name()}",
            a.Position?.LatitudeDeg,
            a.Position?.LongitudeDeg,
            a.FrequencyMhz,
            a.BandwidthMhz,
            a.Technology,
            a.Power?.ErpDbw,
            a.MastHeightM,
            a.AzimuthDeg,
            cell.Ledger.Arrangement,
            cell.Told?.Case.Reference,
            cell.Told?.ItuId,
        ];
    }
}
