namespace ItuFormats;

/// <summary>A value that the user has typed for one empty cell. It is read as if it stood in the file.</summary>
/// <param name="Table">The file or sheet, as findings name it.</param>
internal sealed record TypedCell(string Table, int Line, string Column, string Text);

/// <summary>The typed values of one table.</summary>
internal sealed class TypedCells(TableLayout layout, string table)
{
    private readonly ILookup<int, TypedCell> byLine = layout.Profile.Typed.Where(cell => cell.Table == table).ToLookup(cell => cell.Line);

    /// <summary>A cell that has a value keeps it, and a row that is cut short stays so.</summary>
    public GridRow Fill(GridRow row, FindingLog log)
    {
        foreach (var typed in byLine[row.Line])
        {
            var index = Array.FindIndex(layout.Columns, column => column.Label == typed.Column);
            if (index < 0 || !RowCells.IsBlank(row[index].Trim()) || (index >= row.Cells.Length && !layout.Grid.IsOfWorkbook))
            {
                continue;
            }

            var width = Math.Max(row.Cells.Length, index + 1);
            row = row with { Cells = [.. Enumerable.Range(0, width).Select(i => i == index ? typed.Text : row[i])] };
            var note = StandingValues.Supplied.At(table, row.Line, typed.Column, $"{Words.Quote(typed.Text)} was typed for this row.");
            log.Add(note with { IsAside = false });
        }

        return row;
    }
}
