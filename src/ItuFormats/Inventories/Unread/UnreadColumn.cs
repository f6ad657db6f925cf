namespace ItuFormats;

/// <summary>Why a column need not be read, or what is feared of it.</summary>
internal enum Account
{
    /// <summary>By the user, or by a profile.</summary>
    SetAside,
    Harmless,

    /// <summary>It speaks of radio, and each of its values is held against its row.</summary>
    Radio,
    Unknown,
}

/// <summary>A column that is not read, with some of its values.</summary>
internal sealed class UnreadColumn(TableColumn column, TableProfile profile)
{
    private const int MostValues = 4;

    private readonly List<string> values = [];

    public TableColumn Column => column;

    /// <summary>Null for a column that is set aside.</summary>
    public UnreadHeader? Header { get; } = column.IsSetAside ? null : new(column.Words ?? new(column.Header));

    /// <summary>The first that differ, among the rows read so far.</summary>
    public IReadOnlyList<string> Values => values;

    public bool HasCastDoubt { get; set; }

    public Account Account =>
        Header switch
        {
            null => Account.SetAside,
            _ when HasCastDoubt => Account.Radio,
            { Topics: [_, ..] } => Account.Radio,
            { IsHarmless: true } or { IsOrdinary: true } or { TopicsOfFigure: [_, ..] } => Account.Harmless,
            _ => profile.HasSeen(column.Header) ? Account.SetAside : Account.Unknown,
        };

    public void Sample(GridRow row)
    {
        if (values.Count < MostValues && row[column.Index].Trim() is var cell && !RowCells.IsBlank(cell) && !values.Contains(cell))
        {
            values.Add(cell);
        }
    }
}
