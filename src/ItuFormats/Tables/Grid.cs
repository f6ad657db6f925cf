namespace ItuFormats;

/// <summary>The cells of one row, and the line on which it starts. A <c>Fault</c> says why they are not to be trusted.</summary>
internal sealed record GridRow(int Line, string[] Cells, Statement? Fault = null)
{
    // Boxed: few rows have one, and unboxed they would take more room than all the rest.
    private readonly object? fault = Fault;
    private readonly object? keyFault;

    public Statement? Fault => (Statement?)fault;

    /// <summary>In a joined table: why the row has no site or transmitter.</summary>
    public Statement? KeyFault { get => (Statement?)keyFault; init => keyFault = value; }

    /// <summary>A planning tool has switched it off, or the transmitter or site that it belongs to.</summary>
    public bool IsInactive { get; init; }

    /// <summary>It is the header again, or the numbers of the columns.</summary>
    public bool RepeatsHeader { get; init; }

    /// <summary>Excel's comments on its cells. Like <see cref="IsStruck"/>, they are read only for a table of decisions.</summary>
    public string? Comments { get; init; }

    /// <summary>Some of its text is struck through.</summary>
    public bool IsStruck { get; init; }

    /// <summary>How many cells start with a number.</summary>
    public int Figures => Cells.Count(cell => NumberText.Split(cell) is not null);

    /// <summary>All that it shows, as one line.</summary>
    public string Text => string.Join(' ', Cells.Append(Comments ?? "").Select(cell => cell.Trim()).Where(cell => cell.Length > 0));

    /// <summary>A row of dashes is a ruled line.</summary>
    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.AsSpan().Trim().Trim('-').IsEmpty);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>A sheet or a text table. <c>Rows</c> can be walked again and again, and has no empty ones.</summary>
internal sealed record Grid(string File, IEnumerable<GridRow> Rows)
{
    /// <summary>Null for a text table.</summary>
    public string? Sheet { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>A workbook keeps numbers as numbers, and cells in their columns. Any other table is text as someone typed it.</summary>
    public bool IsOfWorkbook { get; init; }

    /// <summary>Of a Word file or a web page.</summary>
    public bool IsOfDocument => Sheet is not null && !IsOfWorkbook;

    /// <summary>In a document, it is marked as the list in a letter of ours.</summary>
    public bool IsListOfLetter { get; init; }

    /// <summary>In a document, the text just before the table.</summary>
    public string Caption { get; init; } = "";

    /// <summary>In a document, the text just after the table.</summary>
    public string Afterword { get; init; } = "";

    /// <summary>How the file was taken apart, for <c>inspect</c>.</summary>
    public string Description { get; init; } = "";
}
