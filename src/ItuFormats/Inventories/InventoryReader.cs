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
    public static readonly FindingKind RepeatedHeader = new("repeated-header", Severity.Note, "The header is repeated among the rows, and skipped.");
    public static readonly FindingKind RepeatedRow = new(
        "repeated-row",
        Severity.Note,
        "A row repeats an earlier one exactly, and the profile counts the two as one transmitter."
    );
    public static readonly FindingKind NoId = new("id-made-up", Severity.Warning, "A record has no id, and is named after its place in the file.");

    public static void Read(InputFile file, List<TableLayout> layouts, Action<InputRow> accept)
    {
        foreach (var layout in layouts)
        {
            file.Layouts.Add(layout);
            new LayoutChecks(layout, file.Log).Run();
            var name = layouts.Count > 1 ? $"{layout.Grid.File}[{layout.Grid.Sheet}]" : layout.Grid.File;
            if (layout[Field.Id] is null)
            {
                file.Log.Add(
                    NoId.At(
                        name,
                        layout.HeaderLine,
                        "id",
                        "No column gives an id, so rows are named after their lines. Add one: a request is known by its ids."
                    )
                );
            }

            var earlier = layout.Profile.MergesRepeatedRows ? new Dictionary<string, InputRow>() : null;
            foreach (var (cells, row, isWhole) in Rows(layout, name, file.Log))
            {
                var id = cells.Label(Field.Id) ?? MadeUpId(cells, row, layouts.Count > 1 ? $"S{layouts.IndexOf(layout) + 1}-" : "");
                var read = isWhole ? cells.Assignment(id) : new InputRow(new() { Id = id }, cells.Origin, cells.Findings);
                file.OmitsLte |= cells.Text(Field.ListScope) is not null;
                if (earlier is not null && string.Join('\n', row.Cells) is var key && !earlier.TryAdd(key, read))
                {
                    read = read with
                    {
                        Repeats = earlier[key],
                        Findings =
                        [
                            RepeatedRow.At(cells.Origin, null, $"This repeats line {earlier[key].Origin.Line} exactly, and is the same transmitter."),
                        ],
                    };
                }

                accept(read);
            }
        }
    }

    /// <summary>Each data row in turn. A row that is not whole already has its error.</summary>
    public static IEnumerable<(RowCells Cells, GridRow Row, bool IsWhole)> Rows(TableLayout layout, string name, FindingLog log)
    {
        var cells = new RowCells(layout);
        var read = Array.FindAll(layout.Columns, column => column.Field != Field.Ignore);
        var (spots, needed) = (Spots(read, ""), read.Max(column => column.Index) + 1);
        foreach (var row in layout.Rows.Prefetched())
        {
            if (row[read[0].Index].AsSpan().Trim().SequenceEqual(read[0].Header) && IsHeader(row, read))
            {
                log.Add(RepeatedHeader.At(name, row.Line, null, "The header is repeated here, and skipped."));
                continue;
            }

            cells.MoveTo(row, layout.IsTransposed ? new(name, layout.HeaderLine, Spots(read, $" (column {row.Line})")) : new(name, row.Line, spots));
            var fault = row.Fault
                ?? (
                    layout.Grid.Sheet is null && (row.Cells.Length < needed || IsTooLong(row, layout.Columns))
                        ? $"The row has {Numbers.Count(row.Cells.Length, "cell")}, and the header {layout.Columns.Length}. Look for a missing or unquoted separator, or a file cut short."
                        : null
                );
            if (fault is not null)
            {
                cells.Report(BrokenRow, null, fault);
            }
            else if (layout.Obstacles is [var first, ..])
            {
                cells.Report(NotRead, null, $"Not read until the column {Words.Quote(first.Column ?? "")} is settled.");
            }

            yield return (cells, row, cells.Findings.Count == 0);
        }
    }

    private static bool IsHeader(GridRow row, TableColumn[] columns) =>
        Array.TrueForAll(columns, column => row[column.Index].Trim() == column.Header);

    private static bool IsTooLong(GridRow row, TableColumn[] columns) =>
        row.Cells.Length > columns.Length && row.Cells.Skip(columns.Length).Any(cell => !string.IsNullOrWhiteSpace(cell));

    /// <summary>Each column under its own field, and then under the field of ours that it feeds.</summary>
    private static Spot[] Spots(TableColumn[] columns, string suffix) =>
        [
            .. columns.Select(column => new Spot(column.Field, column.Line, column.Label + suffix)),
            .. new[] { Field.Latitude, Field.Height, Field.Frequency, Field.Bandwidth, Field.Erp, Field.TiltMechanical }.SelectMany(own =>
                columns
                    .Where(column =>
                        column.Field is not (Field.Gain or Field.Loss or Field.Ports or Field.Datum) && OwnColumns.Feeds(column.Field, own)
                    )
                    .Take(1)
                    .Select(column => new Spot(own, column.Line, column.Label + suffix))
            ),
        ];

    private static string MadeUpId(RowCells cells, GridRow row, string prefix)
    {
        var id = $"{prefix}{(cells.Layout.IsTransposed ? "COLUMN" : "LINE")}-{row.Line}";
        if (cells.Layout[Field.Id] is not null)
        {
            cells.Report(NoId, Field.Id, $"The row has no id, and is called {id}. Fill it in.");
        }

        return id;
    }
}
