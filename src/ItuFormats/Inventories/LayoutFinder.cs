namespace ItuFormats;

/// <summary>Finds the tables in a file: the separator or the sheets, the header row, and whether records run down or across.</summary>
internal static class LayoutFinder
{
    public static readonly FindingKind NoHeader = new("no-header", Severity.Error, "No row looks like the header of a table of assignments.");
    public static readonly FindingKind Below = new(
        "table-below",
        Severity.Note,
        "Another header stands among the rows. The rows under it are read by it."
    )
    {
        IsAside = false,
    };

    public const int RowsSearched = 60;

    /// <summary>No export has more named columns. A longer row of words belongs to a form with one record a column.</summary>
    public const int MostHeaders = 1000;

    /// <summary>A header has at least this many known columns; a title or a note hardly has.</summary>
    private const int FewestFields = 2;

    /// <summary>A sheet beside a better one needs this many to count as a table of assignments too.</summary>
    public const int FewestFieldsOfFurtherTable = 5;

    public static List<TableLayout> Find(InputFile file, InputSource source, FileKind kind, TableProfile profile)
    {
        var content = new FileGrids(source, kind);
        var grids = content.Open(Opening(content, profile), file.Log);
        file.IsRequestWorkbook |= kind == FileKind.Workbook && Annex4Writer.IsRequest([.. content.All]);
        if (kind == FileKind.Text)
        {
            // Our own columns need no search, which keeps the usual start quick.
            var only = Own(grids[0], profile) ?? Candidates(grids, profile).FirstOrDefault();
            file.Log.AddRange(only is null ? WithoutHeader(source, grids) : []);
            return only is null ? [] : [only];
        }

        grids.RemoveAll(AnswerSheet.Is);
        var layouts = kind == FileKind.Workbook ? OfWorkbook(grids, profile, file.Log) : OfDocument(file, source, grids, profile);
        file.Log.AddRange(layouts.Count == 0 ? WithoutHeader(source, grids) : []);
        return layouts;
    }

    /// <summary>Each table, and after it those under it. The caller walks a table's rows before it asks for the next.</summary>
    public static IEnumerable<TableLayout> WithThoseBelow(IEnumerable<TableLayout> layouts, TableProfile profile, FindingLog log)
    {
        foreach (var top in layouts)
        {
            var layout = top;
            yield return layout;
            for (var count = 2; layout.Next is { } next; count++)
            {
                if (count > Limits.TablesUnderEachOther)
                {
                    throw Limits.Passed(top.Grid.File, "tables under each other", Limits.TablesUnderEachOther, next.HeaderLine);
                }

                layout = TableAt(next, layout, profile);
                log.Add(Below.At(top.Grid.File, next.HeaderLine, null, "Another table starts here."));
                yield return layout;
            }
        }
    }

    public static bool IsWording(string cell) =>
        cell.Count(char.IsLetter) > cell.Count(char.IsDigit) || (!string.IsNullOrWhiteSpace(cell) && !cell.Any(char.IsDigit));

    /// <summary>A profile may name the encoding or the sheet under which its headers show.</summary>
    private static TableProfile Opening(FileGrids content, TableProfile profile)
    {
        bool Shows(TableProfile own) =>
            Candidates(content.Under(profile.Over(own)), profile).Exists(layout => layout.Profile.Path == own.Path);
        var particular = profile.Offered.Recognisable.Where(own => own.Encoding is not null || own.Sheet is not null);
        return particular.FirstOrDefault(Shows) is { } shown ? profile.Over(shown) : profile.Offered.ForOpening(profile);
    }

    /// <summary>The best first.</summary>
    private static List<TableLayout> Candidates(List<Grid> grids, TableProfile profile) =>
        [.. grids.Select(grid => Best(grid, profile)).OfType<TableLayout>().OrderByDescending(layout => layout.FieldCount)];

    private static List<TableLayout> OfWorkbook(List<Grid> sheets, TableProfile profile, FindingLog log)
    {
        var found = Candidates(sheets, profile);
        var joined = JoinedTable.Among(found.FindAll(layout => !layout.Grid.IsHidden));
        if (joined is not null)
        {
            found = [joined.Layout(profile, log), .. found.Except(joined.Tables)];
        }

        bool Counts(TableLayout layout) =>
            found.Count == 1 || (!layout.Grid.IsHidden && (layout == found[0] || layout.FieldCount >= FewestFieldsOfFurtherTable));
        List<TableLayout> layouts = [.. found.Where(Counts).OrderBy(layout => sheets.FindIndex(grid => grid.Sheet == layout.Grid.Sheet))];
        log.AddRange(layouts.Count > 0 ? NotRead(sheets, [.. layouts, .. joined?.Tables ?? []]) : []);
        return layouts;
    }

    /// <summary>A letter sets its date and its addresses in tables too.</summary>
    private static List<TableLayout> OfDocument(InputFile file, InputSource source, List<Grid> tables, TableProfile profile)
    {
        var layouts = tables.Select(grid => Best(grid, profile)).OfType<TableLayout>().Where(IsInventory).ToList();
        if (layouts.Count == 0)
        {
            throw new UnreadableFileException(source.Name, new("The document holds no table of assignments with their positions.",
                "If it lists some, copy them into a workbook, under one row of headers."));
        }

        // A table of figures that is as wide as one that is read is likely its next page, with more of the same sectors.
        bool GoesOn(Grid table) =>
            layouts.Exists(layout => table.Rows.Any(row => row.Cells.Length == layout.Columns.Length && HasFigures(row)));
        var others = tables.FindAll(table => table.Rows.Any(HasFigures));
        var lost = NotRead(others.FindAll(GoesOn), layouts).Select(finding => finding with { Severity = Severity.Error }).ToList();
        file.Log.AddRange([.. lost, .. NotRead(others.FindAll(table => !GoesOn(table)), layouts)]);
        file.MayBeCutShort |= lost.Count > 0;
        return layouts;
    }

    private static bool IsInventory(TableLayout layout) =>
        layout.FieldCount >= FewestFieldsOfFurtherTable && JoinedTable.HasPosition(layout) && !OnlyNamesAssignments(layout);

    /// <summary>Our letter's list does, unless someone has added their power to it.</summary>
    private static bool OnlyNamesAssignments(TableLayout layout) =>
        layout.Grid.IsListOfLetter && !layout.Columns.Any(column => OwnColumns.Feeds(column.Field, Field.Erp));

    private static bool HasFigures(GridRow row) => row.Figures > 1;

    private static IEnumerable<Finding> NotRead(List<Grid> sheets, List<TableLayout> read)
    {
        var others = sheets.Where(grid => !read.Exists(layout => layout.Grid.Sheet == grid.Sheet));
        foreach (var grid in others.Where(grid => grid.Rows.Any(row => row.Cells.Count(cell => cell.Length > 0) > 2)))
        {
            var why = grid.IsHidden ? "is hidden" : "has no header of an inventory";
            var remedy = grid.IsOfWorkbook
                ? (Phrase)$"To read it, give {Setting.Sheet}."
                : "If it goes on from another, repeat the header in it.";
            yield return InputReader.Skipped.In(grid.File, new($"The {grid.Description} was not read: it {why}.", remedy));
        }
    }

    private static IEnumerable<Finding> WithoutHeader(InputSource source, List<Grid> grids)
    {
        if (grids.SelectMany(grid => grid.Rows.Take(1)).FirstOrDefault() is { } first)
        {
            yield return NoHeader.At(source.Name, first.Line, null, new(
                $"No header was found in the first {RowsSearched} rows, so no row was read.",
                $"Add one with our column names (id, latitude, longitude, height_m, frequency_mhz, bandwidth_mhz, erp_dbw…), "
                    + $"or name the columns with {Setting.Columns} or {Setting.Profile}."));
        }
    }

    /// <summary>What the title of the table above says, such as its datum, holds on.</summary>
    private static TableLayout TableAt(NextTable next, TableLayout above, TableProfile profile)
    {
        var rest = above.Grid with { Rows = above.Grid.Rows.SkipWhile(row => row.Line < next.FirstLine), Caption = above.Title };
        var top = rest.Rows.Take(RowsSearched).ToArray();
        var layout = Across(rest, profile, top, Array.FindIndex(top, row => row.Line == next.HeaderLine));
        if (layout.FieldCount >= FewestFieldsOfFurtherTable)
        {
            return new(above.Grid, layout.Profile, layout.HeaderLine, layout.Columns, layout.Rows)
            {
                Title = layout.Title,
                IsBelowAnother = true,
            };
        }

        var rowsBelow = rest.Rows.Where(row => row.Line > next.HeaderLine);
        var unsettled = new TableLayout(above.Grid, above.Profile, next.HeaderLine, above.Columns, rowsBelow)
        {
            IsBelowAnother = true,
        };
        var column = Array.Find(above.Columns, one => top.Any(row => row.Line == next.HeaderLine && row[one.Index].Length > 0));
        unsettled.Obstacles.Add(LayoutChecks.Ambiguous.At(above.Grid.File, next.HeaderLine, column?.Label, new(
            "This line names other units than the header does, and is no whole header.",
            "Repeat the whole header here, with those units.")));
        return unsettled;
    }

    private static TableLayout? Own(Grid grid, TableProfile profile) =>
        grid.Rows.FirstOrDefault() is { } header
        && header.Cells.Count(cell => OwnColumns.Named(cell.Trim()) is not null) > Math.Max(4, header.Cells.Length / 2)
            ? Across(grid, profile, [.. grid.Rows.Take(2)], 0)
            : null;

    private static TableLayout? Best(Grid grid, TableProfile profile)
    {
        var top = grid.Rows.Take(RowsSearched).ToArray();
        var candidates = new List<TableLayout>();

        // A header is mostly words; a row that is mostly figures is not tried.
        for (var i = 0; i < top.Length && !candidates.Exists(layout => IsSettled(layout, top[i - 1])); i++)
        {
            var texts = top[i].Cells.Count(IsWording);
            if (texts is >= FewestFields and <= MostHeaders && texts >= top[i].Cells.Count(cell => !string.IsNullOrWhiteSpace(cell)) * 0.6)
            {
                candidates.Add(Across(grid, profile, top, i));
            }
        }

        for (var column = 0; column < 3 && !candidates.Exists(layout => layout.FieldCount >= FewestFieldsOfFurtherTable); column++)
        {
            candidates.AddRange(Down(grid, profile, column) is { FieldCount: >= FewestFieldsOfFurtherTable } form ? [form] : []);
        }

        return candidates
            .Where(layout => layout.FieldCount >= FewestFields)
            .OrderBy(layout => layout.Columns.Sum(column => column.Words?.Unknown.Count ?? 0))
            .MaxBy(layout => layout.FieldCount);
    }

    /// <summary>The row after a good header is tried too, as that may be only a heading. One after its data is another table's.</summary>
    private static bool IsSettled(TableLayout layout, GridRow tried) =>
        layout.HeaderLine < tried.Line
            && (layout.FieldCount >= 2 * FewestFieldsOfFurtherTable || (IsInventory(layout) && HasFigures(tried)));

    private static bool IsUnitsLine(IEnumerable<string> cells) =>
        cells.Where(cell => !RowCells.IsBlank(cell.Trim())).ToArray() is { Length: > 0 } filled
        && Array.TrueForAll(filled, cell => Numbers.Parse(cell.Trim()) is null)
        && filled.Count(cell => new HeaderWords(cell).IsOnlyUnits) * 2 >= filled.Length;

    private static TableLayout Across(Grid grid, TableProfile profile, GridRow[] top, int index)
    {
        var headers = Array.ConvertAll(top[index].Cells, cell => cell.Trim());
        var second = index + 1 < top.Length && IsUnitsLine(top[index + 1].Cells) ? top[index + 1] : null;
        if (second is not null)
        {
            // A heading merged over several columns stands in the first of them.
            var heading = "";
            headers =
            [
                .. Enumerable
                    .Range(0, Math.Max(headers.Length, second.Cells.Length))
                    .Select(column =>
                    {
                        var (above, below) = (top[index][column].Trim(), second[column].Trim());
                        heading = above.Length > 0 || below.Length == 0 ? above : heading;
                        return below == heading ? heading : $"{heading} {below}".Trim();
                    }),
            ];
        }

        var (columns, chosen) = ColumnNaming.Name(headers, profile);
        var rows = new TableRows(grid.Rows.Skip(index + (second is null ? 1 : 2)), top[index], columns, profile);
        return new(grid, chosen, top[index].Line, columns, rows)
        {
            Title = string.Join(' ', top[..index].SelectMany(row => row.Cells).Prepend(grid.Caption)).Trim(),
        };
    }

    /// <summary>A form: the items' names in one column, perhaps their units in the next, then a column for each record.</summary>
    private static TableLayout? Down(Grid grid, TableProfile profile, int labels)
    {
        var items = grid.Rows.Take(2 * RowsSearched).ToArray();
        if (items.Length is 0 or 2 * RowsSearched || items.Count(item => item[labels].Length > 2 && IsWording(item[labels])) < items.Length * 0.6)
        {
            return null;
        }

        var title = items.TakeWhile(item => item.Cells.Skip(labels + 1).All(string.IsNullOrWhiteSpace)).ToArray();
        items = items[title.Length..];
        var hasUnits = IsUnitsLine(items.Select(item => item[labels + 1]));
        var (columns, chosen) = ColumnNaming.Name(
            Array.ConvertAll(items, item => $"{item[labels].Trim()} {(hasUnits ? item[labels + 1] : "")}".Trim()),
            profile
        );
        var first = labels + (hasUnits ? 2 : 1);
        var records = Enumerable
            .Range(first, Math.Max(0, items.Select(item => item.Cells.Length).DefaultIfEmpty().Max() - first))
            .Select(column => new GridRow(column + 1, Array.ConvertAll(items, item => item[column])))
            .Where(record => !record.IsEmpty)
            .ToArray();
        return items.Length == 0
            ? null
            : new(
                grid with
                {
                    Description = grid.Description + ", one record a column",
                },
                chosen,
                items[0].Line,
                [.. columns.Select(column => column with { Line = items[column.Index].Line })],
                records
            )
            {
                IsTransposed = true,
                Title = string.Join(' ', title.SelectMany(row => row.Cells).Prepend(grid.Caption)).Trim(),
            };
    }
}
