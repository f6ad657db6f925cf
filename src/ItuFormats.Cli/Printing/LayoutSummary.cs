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

    /// <summary>Those that need a look first.</summary>
    public static List<UnreadColumn> NotRead(TableLayout layout)
    {
        var shown = layout.Unread.Where(unread => unread.Column.Header.Length > 0 || unread.Values.Count > 0);
        return [.. shown.OrderBy(unread => unread.Account is not (Account.Radio or Account.Unknown))];
    }

    public static string TakenAs(UnreadColumn unread) =>
        unread.Account switch
        {
            Account.SetAside => "set aside",
            Account.Harmless => "bearing on no verdict",
            Account.Radio => unread.HasCastDoubt ? "a doubt" : "radio, raising no row",
            _ => "unknown",
        };

    public static string NameOf(Account account) =>
        account switch
        {
            Account.SetAside => "set-aside",
            Account.Harmless => "harmless",
            Account.Radio => "radio",
            _ => "unknown",
        };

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
            json.WriteObjects("notRead", NotRead(layout), unread =>
            {
                json.WriteString("header", unread.Column.Label);
                json.WriteString("account", NameOf(unread.Account));
                json.WriteTexts("values", unread.Values);
            });
            json.WriteObjects("sampleRow", SampleRow.Of(layout)?.Steps ?? [], step =>
            {
                json.WriteString("what", step.What);
                json.WriteString("how", step.How);
            });
        });
}
