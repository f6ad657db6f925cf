namespace ItuFormats;

/// <summary>Reads records that are given by the names of our own columns: XML, options and the register.</summary>
internal sealed class OwnRecordReader
{
    private readonly RowCells cells = new(
        new(
            new("", []) { Sheet = "", IsOfWorkbook = true },
            new() { Decimal = DecimalMark.Both },
            0,
            [.. OwnColumns.All.Select((column, i) => new TableColumn(i, column.Name, column.Rule))],
            []
        )
    );

    public InputRow Read(Origin origin, IEnumerable<(OwnColumn Column, string Text)> values)
    {
        var texts = Array.ConvertAll(OwnColumns.All, _ => "");
        foreach (var (column, text) in values)
        {
            texts[cells.Layout[column.Field]?.Index ?? 0] = text;
        }

        cells.MoveTo(new(origin.Line, texts), origin);
        return cells.Assignment(cells.Label(Field.Id) ?? $"LINE-{origin.Line}");
    }
}
