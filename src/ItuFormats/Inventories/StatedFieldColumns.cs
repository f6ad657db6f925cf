namespace ItuFormats;

/// <summary>The field strengths that a table states: in a column of dBµV/m for each line, or in a remark.</summary>
internal sealed class StatedFieldColumns(TableLayout layout)
{
    private readonly TableColumn[] ofFigures = Array.FindAll(layout.Columns, HoldsFields);

    private readonly TableColumn[] ofWords = Array.FindAll(
        layout.Columns, column => column is { Field: Field.Ignore or Field.FieldStrength, IsSetAside: false });

    /// <summary>"Field 2" may be anything, so the header must name the unit, unless the user has named the column.</summary>
    public static bool HoldsFields(TableColumn column) =>
        column.Field == Field.FieldStrength && (column.IsChosen || FieldText.NamesUnit(column.Header));

    /// <summary>Takes up those that gave way to another, as if a table could have only one.</summary>
    public static void TakeAll(TableLayout layout)
    {
        var passedOver = Array.FindAll(layout.Columns, column => column.PassedOverAs == Field.FieldStrength);
        foreach (var column in passedOver.Where(column => FieldText.NamesUnit(column.Header)))
        {
            layout.Replace(column, new(Field.FieldStrength, Dimension.FieldStrength.Own));
        }
    }

    public StatedField[] In(GridRow row)
    {
        StatedField[] stated = [];
        foreach (var column in ofFigures)
        {
            if (Numbers.Parse(row[column.Index].Trim()) is { } dbuvPerM && FieldText.Described(dbuvPerM, column.Header) is { } field)
            {
                stated = [.. stated, field];
            }
        }

        foreach (var column in ofWords)
        {
            var cell = row[column.Index];
            stated = FieldText.In(cell).Any() ? [.. stated, .. FieldText.In($"{column.Header} {cell}")] : stated;
        }

        return stated;
    }
}
