namespace ItuFormats;

/// <summary>Reads the rows of tables. Every row that is not empty comes out, as an assignment or with its error.</summary>
internal static class InventoryReader
{
    public static readonly FindingKind BrokenRow = new(
        "broken-row",
        Severity.Error,
        "A row has more or fewer cells than the header, so its values may stand in the wrong columns."
    );
    public static readonly FindingKind NotRead = new(
        "row-not-read",
        Severity.Error,
        "The row was not read, because a column of its table is ambiguous."
    );
    public static readonly FindingKind RepeatedHeader = new("repeated-header", Severity.Note,
        "The header is repeated among the rows, or a row only numbers the columns. It is skipped.");
    public static readonly FindingKind Totals = new("row-of-totals", Severity.Note, "A row that begins with a word such as Total, and has no position, is skipped.");
    public static readonly FindingKind RepeatedRow = new(
        "repeated-row",
        Severity.Note,
        "A row repeats an earlier one exactly, and the profile counts the two as one transmitter."
    );
    public static readonly FindingKind NoId = new("id-made-up", Severity.Warning, "A record has no id, and is named after its place in the file.");

    public static void Read(InputFile file, List<TableLayout> layouts, TableProfile profile, Action<InputRow> accept)
    {
        foreach (var layout in LayoutFinder.WithThoseBelow(layouts, profile, file.Log))
        {
            file.Layouts.Add(layout);
            layout.IsOnDisk = file.Source.Path is not null;
            StatedFieldColumns.TakeAll(layout);
            new LayoutChecks(layout, file.Log) { MayRepeat = StatedFieldColumns.HoldsFields }.Run();
            var name = layouts.Count > 1 ? $"{layout.Grid.File}[{layout.Grid.Sheet}]" : layout.Grid.File;
            var lender = layout[Field.Id] is null ? LenderOfIds(layout) : null;
            if (layout[Field.Id] is null && !profile.HasDecisions)
            {
                var source = lender is null ? "their lines" : Words.Quote(lender.Label);
                file.Log.Add(NoId.At(name, layout.HeaderLine, "id", new(
                    $"No column gives an id, so rows are named after {source}.", "Add one: a request is known by its ids.")));
            }

            var prefix = layouts.Count > 1 ? $"S{layouts.FindIndex(top => top.Grid.Sheet == layout.Grid.Sheet) + 1}-" : "";
            var earlier = layout.Profile.MergesRepeatedRows ? new Dictionary<string, InputRow>() : null;
            var typed = new TypedCells(layout, name);
            var fieldColumns = new StatedFieldColumns(layout);
            RowReader NewReader() => new(layout, lender, prefix, fieldColumns);
            var rows = DataRows(layout, name, file.Log).MappedAhead(NewReader, (reader, row) => reader.Read(row));
            foreach (var (row, asRead, namesScope) in rows)
            {
                var read = typed.Complete(asRead, row.Line, file.Log);
                file.OmitsLte |= namesScope;
                if (earlier is not null && string.Join('\n', row.Cells) is var key && !earlier.TryAdd(key, read))
                {
                    read = read with
                    {
                        Repeats = earlier[key],
                        Findings =
                        [
                            RepeatedRow.At(read.Origin, null,
                                $"This repeats line {earlier[key].Origin.Line} exactly, and is the same transmitter."),
                        ],
                    };
                }

                accept(read);
            }
        }
    }

    /// <summary>The rows that hold a record.</summary>
    public static IEnumerable<DataRow> DataRows(TableLayout layout, string name, FindingLog log)
    {
        var read = Array.FindAll(layout.Columns, column => column.Field != Field.Ignore);
        var spots = Spots(read, "");
        var typed = new TypedCells(layout, name);
        foreach (var asSaved in layout.Rows)
        {
            var row = typed.Fill(asSaved, log);
            if (row.RepeatsHeader)
            {
                log.Add(RepeatedHeader.At(name, row.Line, null, "This row only repeats or numbers the header, and is skipped."));
                continue;
            }

            if (IsRowOfTotals(row, layout))
            {
                log.Add(Totals.At(name, row.Line, null, "This is a row of totals, and skipped."));
                continue;
            }

            foreach (var unread in layout.Unread)
            {
                unread.Sample(row);
            }

            Origin origin = layout.IsTransposed
                ? new(name, layout.HeaderLine, Spots(read, $" (column {row.Line})"))
                : new(name, row.Line, spots);
            yield return new(row, origin);
        }
    }

    /// <summary>It ends before a column that is read, or goes on past the header.</summary>
    public static bool IsBroken(GridRow row, TableLayout layout)
    {
        for (var i = row.Cells.Length; i < layout.Columns.Length; i++)
        {
            if (layout.Columns[i].Field != Field.Ignore)
            {
                return true;
            }
        }

        return IsTooLong(row, layout.Columns);
    }

    /// <summary>A sector's id, or in a letter's table the station's name, names the rows if no two share one.</summary>
    private static TableColumn? LenderOfIds(TableLayout layout)
    {
        static bool IsName(string cell) => cell.Length > 1 && cell.Any(char.IsLetter);
        bool NamesEachRow(TableColumn column) =>
            layout.Values(column).Where(IsName).Distinct().Count() == layout.Rows.Count(row => !row.RepeatsHeader);

        var sector = layout[Field.Sector]?.Words?.Has("id/name") == true ? layout[Field.Sector] : null;
        var station = layout.Grid.IsOfDocument ? layout[Field.Site] : null;
        return new[] { sector, station }.OfType<TableColumn>().FirstOrDefault(NamesEachRow);
    }

    private static bool IsRowOfTotals(GridRow row, TableLayout layout)
    {
        var place = layout[Field.Latitude] ?? layout[Field.Position] ?? layout[Field.Northing];
        if (place is null || (HasDigit(row[place.Index]) && !IsSumOfLatitudes(place, row)))
        {
            return false;
        }

        // "Total", "Total:" or "Total 155 cells", but not a cell named Total-Ludza-1.
        var label = Array.Find(row.Cells, cell => !string.IsNullOrWhiteSpace(cell)) ?? "";
        var hasTechnology = layout[Field.Technology] is { } technology && Vocabulary.TechnologyIn(row[technology.Index]) is not null;
        return !hasTechnology && Vocabulary.Code("total", label.Trim().Split(' ', ':')[0]) is not null;
    }

    private static bool HasDigit(string cell) => cell is [>= '0' and <= '9', ..] || cell.Any(char.IsAsciiDigit);

    private static bool IsSumOfLatitudes(TableColumn place, GridRow row) =>
        place.Field == Field.Latitude && row[place.Index] is var cell && Numbers.Parse(cell) is > 90 and < 100_000;

    private static bool IsTooLong(GridRow row, TableColumn[] columns) =>
        row.Cells.Length > columns.Length && row.Cells.Skip(columns.Length).Any(cell => !string.IsNullOrWhiteSpace(cell));

    /// <summary>Each column under its own field, and then under the field of ours that it feeds.</summary>
    private static Spot[] Spots(TableColumn[] columns, string suffix) =>
        [
            .. columns.Select(column => new Spot(column.Field, column.Line, column.Label + suffix)),
            .. new[] { Field.Latitude, Field.Height, Field.Frequency, Field.Bandwidth, Field.Erp, Field.TiltMechanical }.SelectMany(own =>
                columns
                    .Where(column =>
                        column.Field is not (Field.Gain or Field.Loss or Field.Ports or Field.PowerOffset or Field.Datum)
                            && OwnColumns.Feeds(column.Field, own)
                    )
                    .Take(1)
                    .Select(column => new Spot(own, column.Line, column.Label + suffix))
            ),
        ];
}
