namespace ItuFormats;

internal sealed record Annex4Item(string Letter, string Content, OwnColumn[] Columns, string NoticeKey, string Option);

/// <summary>What a request must tell, from Data/annex4-items.txt.</summary>
internal static class Annex4Items
{
    public static readonly FindingKind Missing = new(
        "annex4-item-missing",
        Severity.Error,
        "A record lacks an item of Annex 4. It is an error in what we write, and a warning in what we receive."
    );

    private static readonly Annex4Item[] All = Array.ConvertAll(Embedded.Table("annex4-items.txt"), row => new Annex4Item(
        row[0],
        row[1],
        [.. Embedded.Items(row[2]).Select(OwnColumns.Named).OfType<OwnColumn>()],
        row[3],
        row[4]
    ));

    public static IEnumerable<Annex4Item> Lacking(Assignment a) =>
        !a.Transmits
            ? []
            : All.Where(item =>
                !Array.Exists(item.Columns, column => column.Value(a) is not null)
                && item.Letter switch
                {
                    "b" or "c" => !a.IsTypical,

                    // An antenna with no azimuth and no beam is omnidirectional, which is an answer too.
                    "g" => a.BeamwidthDeg < 360,
                    "l" => a.IsLte,
                    _ => true,
                }
            );

    /// <param name="isOurs">We are writing the record, so the user can supply the item; otherwise only its sender can.</param>
    public static IEnumerable<Finding> Findings(InputRow row, bool isOurs) =>
        Lacking(row.Assignment)
            .Where(item =>
                !row.Findings.Any(finding =>
                    finding.IsError
                    && (
                        finding.Column == item.NoticeKey
                        || item.Columns.Any(column => finding.Field is { } field && OwnColumns.Feeds(field, column.Field))
                    )
                )
            )
            .Select(item =>
                Missing.At(
                    row.Origin,
                    item.Columns[0].Field,
                    $"{row.Assignment.Id} lacks Annex 4 item {item.Letter}, the {item.Content}. "
                        + (
                            !isOurs ? $"Ask the sender for it (in a notice: {item.NoticeKey})."
                            : item.Letter == "j" && row.Assignment.Kind == StationKind.Fixed
                                ? "Give the link's far end in far_latitude and far_longitude."
                            : $"Fill it in{(item.Option.Length > 0 ? $", or give {item.Option} for all rows" : "")}."
                        )
                ) with
                {
                    Severity = isOurs ? Severity.Error : Severity.Warning,
                }
            );

    /// <summary>The column's title, after the letter of its item if it has one.</summary>
    public static string Header(OwnColumn column) => ItemOf(column) is { } item ? $"{item.Letter}. {column.Title}" : column.Title;

    /// <summary>The id, the items in their order, and then what a verdict needs besides.</summary>
    public static OwnColumn[] Columns(IReadOnlyList<Assignment> assignments) =>
        [.. OwnColumns.For(assignments).OrderBy(column => column.Field == Field.Id ? "" : ItemOf(column)?.Letter ?? "z", StringComparer.Ordinal)];

    /// <summary>The columns that only stand in for an item get no letter.</summary>
    private static Annex4Item? ItemOf(OwnColumn column) =>
        column.Field is Field.Height or Field.AreaZone or Field.AreaRadius or Field.FarLatitude
            ? null
            : Array.Find(All, item => item.Columns.Contains(column));
}
