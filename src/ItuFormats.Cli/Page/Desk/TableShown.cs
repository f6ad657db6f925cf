namespace ItuFormats.Cli;

internal sealed record ColumnShown(string Header, string Rule, string? Sample);

/// <summary>How the columns of one table were read.</summary>
internal sealed record TableShown(string Description, ColumnShown[] Columns)
{
    public static TableShown[] Of(IEnumerable<InputFile> files) => [.. files.SelectMany(file => file.Layouts).Select(Of)];

    private static TableShown Of(TableLayout layout) =>
        new(LayoutSummary.Heading(layout), [.. LayoutSummary.Columns(layout).Select(entry => new ColumnShown(entry.Column.Label, entry.Column.Rule.ToString(), entry.Sample))]);
}
