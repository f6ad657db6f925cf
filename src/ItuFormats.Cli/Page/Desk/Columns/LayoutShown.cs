namespace ItuFormats.Cli;

/// <param name="Taken">What a column that is not read is taken as; null for one that is.</param>
internal sealed record ColumnShown(string Header, string Rule, string? Taken);

/// <summary>The first rows of one table as they stand in the file, and how they are read.</summary>
/// <param name="Steps">How the row on <paramref name="SampleLine"/> is worked out.</param>
internal sealed record LayoutShown(string Description, ColumnShown[] Columns, string[][] Rows, int? SampleLine, Named[] Steps)
{
    private const int RowsShown = 3;
    private const int LongestCell = 60;

    public static LayoutShown Of(TableLayout layout)
    {
        var columns = LayoutSummary.Columns(layout).ConvertAll(entry => entry.Column);
        var accounts = layout.Unread.ToDictionary(unread => unread.Column.Index, LayoutSummary.TakenAs);
        static string Cut(string cell) => cell.Length > LongestCell ? $"{cell[..LongestCell]}…" : cell;
        var rows = layout.Rows.Take(RowsShown).Select(string[] (row) =>
            [row.Line.Text(), .. columns.Select(column => Cut(row[column.Index]))]);
        var sample = SampleRow.Of(layout);
        return new(
            LayoutSummary.Heading(layout),
            [.. columns.Select(column => new ColumnShown(column.Label, column.Rule.ToString(), accounts.GetValueOrDefault(column.Index)))],
            [.. rows],
            sample?.Line,
            [.. sample?.Steps.Select(step => new Named(step.How, step.What)) ?? []]);
    }
}
