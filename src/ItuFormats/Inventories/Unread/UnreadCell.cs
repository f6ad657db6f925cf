namespace ItuFormats;

/// <summary>One value of a column that is not read, beside the row as it is read.</summary>
internal readonly record struct UnreadCell(
    RowCells Cells,
    Assignment Row,
    TableColumn Column,
    UnreadHeader Header,
    string Text,
    CellMarks Marks
)
{
    public TableLayout Layout => Cells.Layout;

    public HeaderWords Words => Header.Words;

    /// <summary>Null unless the cell is one number, with or without a unit.</summary>
    public double? Figure { get; } = NumberText.Split(Text) is var (_, suffix) && IsUnit(suffix) ? NumberText.FigureIn(Text) : null;

    /// <summary>The cell's own unit, or else the header's, if it is one of the field.</summary>
    public string? UnitFor(Field field) =>
        NumberText.Split(Text) is (_, [_, ..] suffix) ? Dimension.Of(field)?.Find(HeaderWords.UnitOf(suffix)) : Words.UnitFor(field);

    /// <summary>As "AGL" under "Height type": the cell only says how a column is read already.</summary>
    public bool OnlyDescribes(Func<Field, bool> isOfTopic)
    {
        if (!Words.Has("model/signal") || Figure is not null || new HeaderWords(Text) is not { } said || said.Has("port"))
        {
            return false;
        }

        var read = Array.FindAll(Layout.Columns, column => isOfTopic(column.Field));
        return Array.Exists(read, column => said.Unaccounted(column.Field).Length == 0);
    }

    private static bool IsUnit(string suffix) => suffix.Length == 0 || HeaderWords.UnitOf(suffix) is not null;
}
