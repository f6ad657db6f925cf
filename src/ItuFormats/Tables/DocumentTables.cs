using System.Text;

namespace ItuFormats;

/// <summary>Gathers the tables of a Word file or a web page as they are met. A table in another's cell is a table of its own.</summary>
internal sealed class DocumentTables(string file)
{
    /// <summary>Stands before raised, struck or hidden text, so that 40 with a footnote 1 is an error, and not 401.</summary>
    public const string Marked = "^";

    /// <summary>The label of the list in a letter of ours.</summary>
    public const string LetterMark = "itufmt";

    private const int LongestCaption = 500;

    private readonly List<Table> tables = [];
    private readonly Stack<Table> open = [];
    private readonly StringBuilder outside = new();
    private readonly StringBuilder beforeLastTable = new();
    private long cells;

    public string Prose => $"{beforeLastTable}{outside}";

    public void OpenTable()
    {
        if (tables.Count == Limits.Tables)
        {
            throw Limits.Passed(file, "tables", Limits.Tables);
        }

        // What the outer cell holds besides is not all of its value.
        if (open.TryPeek(out var outer) && outer.Current is not null)
        {
            Append(Marked);
        }

        tables.Add(new(outside.ToString()));
        open.Push(tables[^1]);
        beforeLastTable.Append(outside).Append('\n');
        outside.Clear();
    }

    /// <param name="label">The title in a Word table's alternative text, or the class of a web page's.</param>
    public void Mark(string? label)
    {
        if (label == LetterMark && open.TryPeek(out var table))
        {
            table.IsListOfLetter = true;
        }
    }

    public void CloseTable() => open.TryPop(out _);

    public void OpenRow()
    {
        if (open.TryPeek(out var table))
        {
            table.Rows.Add([]);
            table.Current = null;
        }
    }

    /// <summary>For a row that is struck out as a whole.</summary>
    public void DropRow()
    {
        if (open.TryPeek(out var table))
        {
            table.Dropped.Add(table.Rows.Count - 1);
        }
    }

    /// <param name="rows">How many rows it covers, this one included.</param>
    public void OpenCell(int rows = 1)
    {
        if (!open.TryPeek(out var table))
        {
            return;
        }

        if (table.Rows.Count == 0)
        {
            OpenRow();
        }

        FillFromAbove(table);
        table.Current = new(table.Rows.Count - 1 + rows);
        Add(table, table.Current);
    }

    /// <summary>A cell merged over several columns stands in the first of them, as in a workbook.</summary>
    public void Widen(int columns)
    {
        for (var i = 1; i < columns && open.TryPeek(out var table) && table.Current is { } cell; i++)
        {
            Add(table, new(cell.EndRow));
        }
    }

    /// <summary>The present cell is the lower part of the one above it.</summary>
    public void ContinueCell()
    {
        if (open.TryPeek(out var table) && table is { Rows: [.., var above, var row], Current: { } cell }
            && row.LastIndexOf(cell) is var column && column < above.Count)
        {
            row[column] = above[column];
        }
    }

    public void CloseCell()
    {
        if (open.TryPeek(out var table) && table.Rows.Count > 0)
        {
            FillFromAbove(table);
            table.Current = null;
        }
    }

    public void Append(string text)
    {
        if (open.TryPeek(out var table) && table.Current is { } cell)
        {
            cell.Text.Append(text);
            if (cell.Text.Length > Limits.LineBytes)
            {
                throw Limits.Passed(file, "characters in one cell", Limits.LineBytes);
            }

            return;
        }

        if (outside.Length < Limits.LineBytes)
        {
            outside.Append(text);
        }
    }

    public List<Grid> Grids() => [.. tables.Select(GridOf)];

    private Grid GridOf(Table table, int index)
    {
        var rows = table.Rows.Select((row, i) => new GridRow(i + 1, [.. row.Select(cell => cell.Finished)]));
        var name = $"table {index + 1}";
        return new(file, rows.Where(row => !row.IsEmpty && !table.Dropped.Contains(row.Line - 1)).ToList())
        {
            Sheet = name,
            IsListOfLetter = table.IsListOfLetter,
            Description = name,
            Caption = table.TextBefore[^Math.Min(table.TextBefore.Length, LongestCaption)..].Trim(),
            Afterword = index + 1 < tables.Count ? tables[index + 1].TextBefore : outside.ToString(),
        };
    }

    /// <summary>A cell merged down over a site's sectors holds for each of them.</summary>
    private void FillFromAbove(Table table)
    {
        while (table.Rows is [.., var above, var row] && row.Count < above.Count && above[row.Count].EndRow >= table.Rows.Count)
        {
            Add(table, above[row.Count]);
        }
    }

    private void Add(Table table, Cell cell)
    {
        if (++cells > Limits.DocumentCells)
        {
            throw Limits.Passed(file, "cells", Limits.DocumentCells);
        }

        if (table.Rows[^1].Count == Limits.Columns)
        {
            throw Limits.Passed(file, "columns", Limits.Columns);
        }

        table.Rows[^1].Add(cell);
    }

    /// <param name="endRow">The count of rows with its last one.</param>
    private sealed class Cell(int endRow)
    {
        private StringBuilder? text;

        public int EndRow => endRow;

        public StringBuilder Text => text ??= new();

        public string Finished => field ??= text?.Replace('\u00a0', ' ').ToString().Trim() ?? "";
    }

    private sealed class Table(string textBefore)
    {
        public string TextBefore => textBefore;

        public List<List<Cell>> Rows { get; } = [];

        public HashSet<int> Dropped { get; } = [];

        public bool IsListOfLetter { get; set; }

        public Cell? Current { get; set; }
    }
}
