namespace ItuFormats;

/// <summary>A row of a table that holds a record, and where it stands.</summary>
internal readonly record struct DataRow(GridRow Row, Origin Origin);

/// <param name="NamesScope">It has a cell that says which systems its list is about.</param>
internal readonly record struct ReadRow(GridRow Row, InputRow Read, bool NamesScope);

/// <summary>Reads single rows of one table, each without regard to the others. Each thread needs its own.</summary>
/// <param name="lender">The column that names the rows, if the table has no ids.</param>
/// <param name="prefix">For the ids that are made up.</param>
internal sealed class RowReader(TableLayout layout, TableColumn? lender, string prefix, StatedFieldColumns fieldColumns)
{
    private readonly RowCells cells = new(layout);

    /// <summary>Moves the cells to the row. False if the row is not whole, and then it has its finding.</summary>
    public static bool Open(RowCells cells, DataRow data)
    {
        var layout = cells.Layout;
        var row = data.Row;
        cells.MoveTo(row, data.Origin);
        if (row.Fault is not null || (!layout.Grid.IsOfWorkbook && InventoryReader.IsBroken(row, layout)))
        {
            var counts = $"The row has {Numbers.Count(row.Cells.Length, "cell")}, and the header {layout.Columns.Length}.";
            var fault = row.Fault ?? new(counts, "Look for a missing or unquoted separator, or a file cut short.");
            cells.Report(InventoryReader.BrokenRow, null, fault);
        }
        else if (row.IsInactive)
        {
            cells.Report(JoinedTable.Inactive, null, "The row is marked as not active, so it is listed, not checked.");
        }
        else if (row.KeyFault is { } fault)
        {
            cells.Report(JoinedTable.BadKey, null, fault);
        }
        else if (layout.Obstacles is [var first, ..])
        {
            cells.Report(InventoryReader.NotRead, null, $"Not read until the column {Words.Quote(first.Column ?? "")} is settled.");
        }

        return cells.Findings.Count == 0;
    }

    public ReadRow Read(DataRow data)
    {
        var row = data.Row;
        var isWhole = Open(cells, data);
        var ownId = cells.Label(lender?.Field ?? Field.Id);
        var id = ownId ?? MadeUpId(row);
        var kind = row.IsInactive ? StationKind.Other : StationKind.Base;
        var read = isWhole ? Whole(id) : new InputRow(new() { Id = id, Kind = kind }, cells.Origin, cells.Findings);
        read = lender is null ? read : read with { IsIdBorrowed = true };
        read = ownId is null ? read with { IsIdMadeUp = true } : read;
        read = fieldColumns.In(row) is [_, ..] stated ? read with { StatedFields = stated } : read;
        return new(row, read, NamesScope: cells.Text(Field.ListScope) is not null);
    }

    private InputRow Whole(string id)
    {
        if (layout.Profile.Meanings is not { } meanings)
        {
            return cells.Assignment(id);
        }

        var decision = cells.Decision(meanings).WithConditionsIn(cells);
        var row = cells.Assignment(id);
        return row with { Decision = decision, Precision = Precision.Of(cells, row.Assignment) };
    }

    private string MadeUpId(GridRow row)
    {
        var id = $"{prefix}{(layout.IsTransposed ? "COLUMN" : "LINE")}-{row.Line}";
        if (layout[Field.Id] is not null && !layout.Profile.HasDecisions)
        {
            cells.Report(InventoryReader.NoId, Field.Id, new($"The row has no id, and is called {id}.", "Fill it in."));
        }

        return id;
    }
}
