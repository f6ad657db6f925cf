namespace ItuFormats;

/// <summary>A value that the user has typed for one empty cell. It is read as if it stood in the file.</summary>
/// <param name="Table">The <see cref="TableLayout.FullName"/>.</param>
internal sealed record TypedCell(string Table, int Line, string Column, string Text)
{
    /// <summary>It takes the place of the cell's own value, to try a change.</summary>
    internal bool Replaces { get; init; }
}

/// <summary>The typed values of one table.</summary>
/// <param name="table">What findings call it.</param>
internal sealed class TypedCells(TableLayout layout, string table)
{
    private readonly ILookup<int, TypedCell> byLine =
        layout.Profile.Typed.Where(cell => cell.Table == layout.FullName).ToLookup(cell => cell.Line);

    /// <summary>A cell that has a value keeps it, and a row that is cut short stays so.</summary>
    public GridRow Fill(GridRow row, FindingLog log) => byLine.Contains(row.Line) ? Filled(row, log) : row;

    private GridRow Filled(GridRow row, FindingLog log)
    {
        foreach (var typed in byLine[row.Line])
        {
            var index = Array.FindIndex(layout.Columns, column => column.Label == typed.Column);
            var isThere = index >= 0 && (index < row.Cells.Length || layout.Grid.IsOfWorkbook);
            if (!isThere || !(typed.Replaces || RowCells.IsBlank(row[index].Trim())))
            {
                continue;
            }

            var width = Math.Max(row.Cells.Length, index + 1);
            row = row with { Cells = [.. Enumerable.Range(0, width).Select(i => i == index ? typed.Text : row[i])] };
            log.Add(Note(typed));
        }

        return row;
    }

    /// <summary>A value for which the table has no column is typed under the name of our own.</summary>
    public InputRow Complete(InputRow row, int line, FindingLog log)
    {
        if (!byLine.Contains(line) || byLine[line].Where(IsBeyond).ToList() is not [_, ..] beyond)
        {
            return row;
        }

        log.AddRange(beyond.Select(Note));
        var values = new StandingValues(beyond.ToDictionary(typed => typed.Column, typed => typed.Text));
        return row with { Assignment = values.Fill(row.Assignment) };
    }

    private bool IsBeyond(TypedCell typed) => !Array.Exists(layout.Columns, column => column.Label == typed.Column);

    private Finding Note(TypedCell typed) =>
        StandingValues.Supplied.At(table, typed.Line, typed.Column, $"{Words.Quote(typed.Text)} was typed for this row.")
            with
        { IsAside = false };
}
