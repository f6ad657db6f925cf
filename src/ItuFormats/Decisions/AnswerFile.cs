namespace ItuFormats;

/// <summary>One file of an answer: its tables that name assignments, and the lines of all else in it.</summary>
internal sealed record AnswerFile(string Name, List<AnswerTable> Tables, List<string> Prose)
{
    /// <summary>Null for a file of another kind, such as a scan.</summary>
    /// <param name="isOurs">Whether a text only repeats our own letter.</param>
    public static AnswerFile? Of(FileSample sample, TableProfile profile, Func<string, bool> isId, Func<string, bool> isOurs)
    {
        if (Formats.Of(sample) is not InventoryFormat)
        {
            return new(sample.Source.Name, [], []);
        }

        if (sample.Kind is not (FileKind.Text or FileKind.Workbook or FileKind.WordDocument or FileKind.WebPage))
        {
            return null;
        }

        var grids = new FileGrids(sample.Source, sample.Kind).Open(profile, new()).Where(grid => !grid.IsHidden);
        var read = grids.Select(grid => (Grid: grid, Table: AnswerTable.Read(WithoutOurWords(grid, isOurs), profile, isId))).ToList();

        // A text has one grid for each separator that it may have.
        if (sample.Kind == FileKind.Text)
        {
            read = [.. read.OrderByDescending(one => (one.Table?.HasResults, one.Table?.Rows.Count)).Take(1)];
        }

        var others = read.Where(one => one.Table is null).SelectMany(one => one.Grid.Rows, (_, row) => row.Text);
        var around = sample.Kind == FileKind.WordDocument
            ? [WordTables.Prose(sample.Source)]
            : read.SelectMany(one => new[] { one.Grid.Caption, one.Grid.Afterword });
        var lines = around.Concat(others).SelectMany(LinesOf);
        return new(sample.Source.Name, [.. read.Select(one => one.Table).OfType<AnswerTable>()], [.. lines.Distinct()]);
    }

    public static string[] LinesOf(string text) => text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>They may answer in the list of our own letter. What we wrote there beside an assignment is no part of that.</summary>
    private static Grid WithoutOurWords(Grid grid, Func<string, bool> isOurs)
    {
        GridRow Cleared(GridRow row) =>
            row with { Cells = [.. row.Cells.Select((cell, column) => column >= MailText.NamingColumns && isOurs(cell) ? "" : cell)] };
        return grid.IsListOfLetter ? grid with { Rows = [.. grid.Rows.Take(1), .. grid.Rows.Skip(1).Select(Cleared)] } : grid;
    }
}
