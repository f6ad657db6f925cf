namespace ItuFormats;

/// <summary>Finds the tables in a file: the separator or the sheets, the header row, and whether records run down or across.</summary>
internal static class LayoutFinder
{
    public static readonly FindingKind NoHeader = new("no-header", Severity.Error, "No row looks like the header of a table of assignments.");
    public static readonly FindingKind Guessed = new(
        "encoding-detected",
        Severity.Note,
        "A text file is not Unicode, and its code page was told from its letters."
    );

    private const int RowsSearched = 60;

    /// <summary>No export has more named columns. A longer row of words belongs to a form with one record a column.</summary>
    private const int MostHeaders = 1000;

    /// <summary>A header has at least this many known columns; a title or a note hardly has.</summary>
    private const int FewestFields = 2;

    /// <summary>A sheet beside a better one needs this many to count as a table of assignments too.</summary>
    private const int FewestFieldsOfFurtherSheet = 5;

    public static List<TableLayout> Find(InputFile file, InputSource source, FileKind kind, TableProfile profile)
    {
        List<Grid> grids = kind switch
        {
            FileKind.Workbook => WorkbookReader.Sheets(source),
            FileKind.Text => [.. DelimitedText.Readings(source, EncodingOf(file, source, profile))],
            _ => throw new UnreadableFileException(source.Name, new("The file is of no supported kind.",
                "Give ITU notices, an HCM list, Annex 4 XML, CSV, an Excel workbook, or a .zip, .eml or .msg with those.")),
        };
        file.IsRequestWorkbook |= kind == FileKind.Workbook && Annex4Writer.IsRequest(grids);
        if (kind == FileKind.Workbook && profile.Sheet is { } wanted)
        {
            grids =
            [
                grids.Find(grid => wanted.Equals(grid.Sheet, StringComparison.OrdinalIgnoreCase))
                    ?? throw new UnreadableFileException(source.Name, new($"There is no sheet {Words.Quote(wanted)}.",
                        $"Give {Setting.Sheet} one of: {string.Join(", ", grids.Select(grid => grid.Sheet))}.")),
            ];
        }

        // Our own columns need no search, which keeps the usual start quick.
        var layouts =
            kind == FileKind.Text && Own(grids[0], profile) is { } own
                ? [own]
                : grids.Select(grid => Best(grid, profile)).OfType<TableLayout>().OrderByDescending(layout => layout.FieldCount).ToList();
        var joined = kind == FileKind.Workbook ? JoinedTable.Among(layouts.FindAll(layout => !layout.Grid.IsHidden)) : null;
        var joinedSheets = joined?.Tables.Select(table => table.Grid.Sheet).ToHashSet() ?? [];
        if (joined is not null)
        {
            layouts = [joined.Layout(profile, file.Log), .. layouts.Except(joined.Tables)];
        }

        layouts =
            kind == FileKind.Text
                ? [.. layouts.Take(1)]
                :
                [
                    .. layouts
                        .Where(layout =>
                            layouts.Count == 1 || (!layout.Grid.IsHidden && (layout == layouts[0] || layout.FieldCount >= FewestFieldsOfFurtherSheet))
                        )
                        .OrderBy(layout => grids.FindIndex(grid => grid.Sheet == layout.Grid.Sheet)),
                ];
        if (layouts.Count == 0 && grids.Select(grid => grid.Rows.FirstOrDefault()).FirstOrDefault(row => row is not null) is { } first)
        {
            file.Log.Add(
                NoHeader.At(source.Name, first.Line, null, new(
                    $"No header was found in the first {RowsSearched} rows, so no row was read.",
                    $"Add one with our column names "
                        + $"(id, latitude, longitude, height_m, frequency_mhz, bandwidth_mhz, erp_dbw…), "
                        + $"or name the columns with {Setting.Columns} or {Setting.Profile}."))
            );
        }

        foreach (
            var grid in grids.Where(grid =>
                layouts.Count > 0
                && grid.Sheet is not null
                && !joinedSheets.Contains(grid.Sheet)
                && !layouts.Exists(layout => layout.Grid.Sheet == grid.Sheet)
                && grid.Rows.Any(row => row.Cells.Count(cell => cell.Length > 0) > 2)
            )
        )
        {
            file.Log.Add(
                InputReader.Skipped.In(source.Name, new(
                    $"The {grid.Description} was not read: it {(grid.IsHidden ? "is hidden" : "has no header of an inventory")}.",
                    $"To read it, give {Setting.Sheet}."))
            );
        }

        return layouts;
    }

    private static System.Text.Encoding EncodingOf(InputFile file, InputSource source, TableProfile profile)
    {
        var detected = TextEncodings.Detect(source);
        file.Log.AddRange(
            profile.Encoding is null && detected.IsSingleByte
                ? [Guessed.In(source.Name, new($"The text is read as {detected.WebName}.",
                    $"If names look wrong, give {Setting.Encoding}."))]
                : []
        );
        return profile.Encoding ?? detected;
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

        // A header is mostly words; a row that is mostly figures is not tried. The row after a good one is, as that one may be only a heading above it.
        for (
            var i = 0;
            i < top.Length
                && !candidates.Exists(layout => layout.FieldCount >= 2 * FewestFieldsOfFurtherSheet && layout.HeaderLine < top[i - 1].Line);
            i++
        )
        {
            var texts = top[i].Cells.Count(IsWording);
            candidates.AddRange(
                texts is >= FewestFields and <= MostHeaders && texts >= top[i].Cells.Count(cell => !string.IsNullOrWhiteSpace(cell)) * 0.6
                    ? [Across(grid, profile, top, i)]
                    : []
            );
        }

        for (var column = 0; column < 3 && !candidates.Exists(layout => layout.FieldCount >= FewestFieldsOfFurtherSheet); column++)
        {
            candidates.AddRange(Down(grid, profile, column) is { FieldCount: >= FewestFieldsOfFurtherSheet } form ? [form] : []);
        }

        return candidates
            .Where(layout => layout.FieldCount >= FewestFields)
            .OrderBy(layout => layout.Columns.Sum(column => column.Words?.Unknown.Count ?? 0))
            .MaxBy(layout => layout.FieldCount);
    }

    private static bool IsWording(string cell) =>
        cell.Count(char.IsLetter) > cell.Count(char.IsDigit) || (!string.IsNullOrWhiteSpace(cell) && !cell.Any(char.IsDigit));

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
        return new(grid, chosen, top[index].Line, columns, grid.Rows.Skip(index + (second is null ? 1 : 2)))
        {
            Title = string.Join(' ', top[..index].SelectMany(row => row.Cells)).Trim(),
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
                Title = string.Join(' ', title.SelectMany(row => row.Cells)).Trim(),
            };
    }
}
