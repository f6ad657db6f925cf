namespace ItuFormats;

/// <summary>One row of an answer, under the id that it names.</summary>
/// <param name="Stated">The assignment's values, as far as the row repeats them.</param>
internal sealed record AnswerRow(TableLayout Layout, InputRow Stated, RowDecision Decision)
{
    /// <summary>Its other cells. One that only repeats the request is harmless, and any other may be a condition.</summary>
    public IReadOnlyList<OtherCell> Others { get; init; } = [];

    public string Id => Stated.Assignment.Id;
}

internal sealed record OtherCell(TableColumn Column, string Text)
{
    /// <summary>As it is kept among an answer's words.</summary>
    public string Words => Column.Header.Length > 0 ? $"{Column.Header}: {Text}" : Text;
}

/// <summary>Anyone's table of ids and results. The known ids show where it is, and which column names its rows.</summary>
/// <param name="Heading">The rows above the header, and any comments on it.</param>
/// <param name="Footing">The rows under the header that have neither an id nor a known result.</param>
internal sealed record AnswerTable(TableLayout Layout, List<AnswerRow> Rows, List<string> Heading, List<GridRow> Footing)
{
    /// <summary>Without any, it may still hold conditions on another table's agreements.</summary>
    public bool HasResults => Layout[Field.Outcome] is not null && Rows.Exists(row => row.Decision != new RowDecision(null, null));

    /// <summary>Null if no cell names an assignment.</summary>
    /// <param name="profile">With the meanings that the user gives to words.</param>
    public static AnswerTable? Read(Grid grid, TableProfile profile, Func<string, bool> isId)
    {
        var rows = grid.Rows.Take(Limits.AnswerRows + 1).ToList();
        if (rows.Count > Limits.AnswerRows)
        {
            throw Limits.Passed(grid.File, "rows", Limits.AnswerRows);
        }

        if (LayoutOf(grid, rows, profile, isId) is not { } layout)
        {
            return null;
        }

        var heading = rows.TakeWhile(row => row.Line < layout.HeaderLine).Select(row => row.Text);
        var header = rows.Find(row => row.Line == layout.HeaderLine);
        var table = new AnswerTable(layout, [], [.. heading.Append(header?.Comments ?? "").Where(text => text.Length > 0)], []);
        var cells = new RowCells(layout);
        Spot[] spots = [.. layout.Columns.Select(column => new Spot(column.Field, 0, column.Label))];
        foreach (var row in layout.Rows.Where(row => !row.Cells.SequenceEqual(header?.Cells ?? [])))
        {
            cells.MoveTo(row, new(grid.File, row.Line, spots));
            var id = cells.Label(Field.Id) ?? "";
            if (isId(id) || DecisionWords.Parse(cells.Text(Field.Outcome) ?? "") is not null)
            {
                table.Rows.Add(RowOf(cells, row, id));
            }
            else if (id.Length == 0 && table.Rows is [.., var above] && GoesOn(row, layout))
            {
                var more = layout.Columns.Where(column => column.Field.IsOfDecision()).Select(column => cells.Text(column));
                var comment = Words.Joined([above.Decision.Comment, .. more]);
                table.Rows[^1] = above with { Decision = above.Decision with { Comment = comment } };
            }
            else
            {
                table.Footing.Add(row);
            }
        }

        return table;
    }

    /// <summary>Long words may go on in the row below their own.</summary>
    private static bool GoesOn(GridRow row, TableLayout layout) =>
        layout.Columns.Any(column => column.Field is Field.Condition or Field.Comment or Field.MaxErp && column.CellIn(row).Length > 0);

    private static AnswerRow RowOf(RowCells cells, GridRow row, string id)
    {
        var decision = cells.Decision(cells.Layout.Profile.Meanings ?? new Dictionary<string, Said>());
        var stated = cells.Values(id);
        bool IsOther(TableColumn column) =>
            column.Field switch
            {
                Field.MaxErp or Field.MaxEirp => stated.Findings.Any(finding => finding.Field == column.Field),
                Field.Reference or Field.ItuId => DecisionWords.SoundsRestricting(column.CellIn(row)),
                Field.Ignore => !column.IsSetAside && !DecisionWords.NumbersRows(column.Header),
                _ => column.Field != Field.Id && !column.Field.IsOfDecision(),
            };
        var others = cells.Layout.Columns.Where(IsOther).Select(column => new OtherCell(column, column.CellIn(row)));
        return new(cells.Layout, stated with { Precision = Precision.Of(cells, stated.Assignment) }, decision)
        {
            Others = [.. others.Where(cell => !RowCells.IsBlank(cell.Text))],
        };
    }

    /// <summary>Null if no cell is an id.</summary>
    private static TableLayout? LayoutOf(Grid grid, List<GridRow> rows, TableProfile profile, Func<string, bool> isId)
    {
        var width = rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        int IdsIn(int column) => rows.Count(row => isId(row[column].Trim()));
        var counts = Enumerable.Range(0, width).Select(IdsIn).ToList();
        if (counts.DefaultIfEmpty().Max() == 0)
        {
            return null;
        }

        // Ids such as 1 and 2 also stand in a column that numbers the rows.
        var fullest = counts.IndexOf(counts.Max());
        var first = rows.FindIndex(row => isId(row[fullest].Trim()));
        var header = rows.Take(first).LastOrDefault(IsHeader);
        var headers = Enumerable.Range(0, width).Select(column => header?[column].Trim() ?? "").ToArray();
        var (columns, chosen) = ColumnNaming.Name(headers, profile);
        var likeliest = columns.Where(column => counts[column.Index] > 0)
            .OrderByDescending(column => column is { IsChosen: true, Field: Field.Id })
            .ThenBy(column => DecisionWords.NumbersRows(column.Header))
            .ThenByDescending(column => counts[column.Index])
            .First();
        var otherIds = Array.FindAll(columns, column => (column.PassedOverAs ?? column.Field) == Field.Id);
        Array.ForEach(otherIds, column => columns[column.Index] = column with { Rule = new(Field.Ignore), IsSetAside = true });
        columns[likeliest.Index] = likeliest with { Rule = new(Field.Id) };

        var headerLine = header?.Line ?? 0;
        var layout = new TableLayout(grid, chosen, headerLine, columns, rows.FindAll(row => row.Line > headerLine));
        DecisionCells.Settle(layout);
        return layout;
    }

    private static bool IsHeader(GridRow row) =>
        row.Cells.Count(LayoutFinder.IsWording) > 1
        && (Array.Exists(row.Cells, cell => new HeaderWords(cell) is { Unknown: [] } words && words.Has("id/cell"))
            || !Array.Exists(row.Cells, cell => DecisionWords.Parse(cell.Trim()) is not null && DecisionWords.ColumnOf(cell) is null));
}
