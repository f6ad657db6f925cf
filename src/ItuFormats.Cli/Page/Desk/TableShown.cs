using System.Text.Json;

namespace ItuFormats.Cli;

/// <summary>A table of texts, figures and dates. The page sorts and filters it, and may send it back to be downloaded.</summary>
internal sealed record TableShown(string Title, IReadOnlyList<string> Header, IReadOnlyList<object?[]> Rows)
{
    private static readonly string[] AssignmentHeader =
        ["Id", "Site", "MHz", "Width, MHz", "E.r.p., dBW", "Height, m", "Azimuth, °", "PCI"];

    /// <summary>A row for each assignment, with its usual values and then further ones.</summary>
    public static TableShown Of<T>(string title, IEnumerable<T> items, Func<T, Assignment> values, string[] more, Func<T, object?[]> moreOf)
    {
        object?[] Row(T item)
        {
            var a = values(item);
            double? erpDbw = a.Power is { } power ? Math.Round(power.ErpDbw, 2) : null;
            return [a.Id, a.Site, a.FrequencyMhz, a.BandwidthMhz, erpDbw, a.MastHeightM, a.PointingDeg, a.Pci.ToString(), .. moreOf(item)];
        }

        return new(title, [.. AssignmentHeader, .. more], [.. items.Select(Row)]);
    }

    public static TableShown OfNotices(string title, IEnumerable<InputRow> rows) =>
        Of(title, rows, row => row.Assignment, ["Action"], row => [row.Assignment.Action.Text()]);

    /// <summary>For a table that the page has sent.</summary>
    public OutputFile Workbook(DateOnly today)
    {
        static object? ValueOf(object? cell) =>
            cell is JsonElement { ValueKind: JsonValueKind.Number } number ? number.GetDouble() : cell?.ToString();
        var sheet = new Sheet("Table", Title, Header, [.. Rows.Select(row => Array.ConvertAll(row, ValueOf))]) { HasFilter = true };
        return new("table.xlsx", stream => WorkbookWriter.Write(stream, today, sheet));
    }
}
