using System.Text.Json;

namespace ItuFormats.Cli;

/// <summary>How the columns of a table were understood, for <c>inspect</c> and for the page.</summary>
internal static class LayoutSummary
{
    /// <summary>A sample is sought this far down.</summary>
    private const int RowsSampled = 200;

    public static string Heading(TableLayout layout) =>
        $"{layout.Grid.File}: {layout.Grid.Description}; header on line {layout.HeaderLine}{(layout.Profile.Name is { } name ? $"; profile {name}" : "")}"
        + (layout.Datum is { } datum ? $"; datum {TableProfile.DatumNames[(int)datum]}" : "");

    public static List<(TableColumn Column, string? Sample)> Columns(TableLayout layout)
    {
        var rows = layout.Rows.Take(RowsSampled).ToArray();
        return
        [
            .. layout
                .Columns.Select(column =>
                    (Column: column, Sample: rows.Select(row => row[column.Index].Trim()).FirstOrDefault(cell => cell.Length > 0))
                )
                .Where(entry => entry.Column.Header.Length > 0 || entry.Sample is not null)
                .Select(entry => (entry.Column, entry.Sample?[..Math.Min(entry.Sample.Length, 60)])),
        ];
    }

    public static void WriteJson(Utf8JsonWriter json, InputFile file) => json.WriteObjects("tables", file.Layouts, layout =>
        {
            json.WriteString("description", Heading(layout));
            json.WriteObjects("columns", Columns(layout), entry =>
            {
                json.WriteString("header", entry.Column.Label);
                json.WriteString("field", entry.Column.Field.Name());
                json.WriteString("unit", entry.Column.Rule.Unit);
                json.WriteString("sample", entry.Sample);
            });
        });
}
