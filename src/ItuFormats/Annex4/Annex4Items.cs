namespace ItuFormats;

internal sealed record Annex4Item(string Letter, OwnColumn[] Columns, string NoticeKey, Setting? ForAllRows)
{
    public Sentence InWords => new($"item.{Letter}");

    public string Content => Language.English.Spell(InWords);
}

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
        [.. Embedded.Items(row[1]).Select(OwnColumns.Named).OfType<OwnColumn>()],
        row[2],
        SettingOf(row[3])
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
                    "l" => a.IsLte && !a.IsRepeater,
                    _ => true,
                }
            );

    /// <summary>Without the items that the row's own format has no place for.</summary>
    public static IEnumerable<Annex4Item> ToAskFor(InputRow row) =>
        Lacking(row.Assignment).Where(item => row.Original?.Format.CannotState.Contains(item.Columns[0].Field) != true);

    /// <summary>In our own record a missing item is an error, which the user can mend. In theirs it is a warning: only the sender can.</summary>
    public static IEnumerable<Finding> Findings(InputRow row, Whose whose)
    {
        var lacking = whose == Whose.Ours ? Lacking(row.Assignment) : ToAskFor(row);
        foreach (var item in lacking.Where(item => !HasErrorOn(row, item)))
        {
            var remedy = whose == Whose.Ours ? OurRemedy(row.Assignment, item) : $"Ask the sender for it (in a notice: {item.NoticeKey}).";
            var finding = Missing.At(row.Origin, item.Columns[0].Field, new(
                $"{row.Assignment.Id} lacks Annex 4 item {item.Letter}, the {item.Content}.", remedy));
            finding = finding with { SharedCause = item.Letter };
            yield return whose == Whose.Ours ? finding : finding.AsWarning();
        }
    }

    /// <summary>The column's title, after the letter of its item if it has one.</summary>
    public static string Header(OwnColumn column, string title) => ItemOf(column) is { } item ? $"{item.Letter}. {title}" : title;

    /// <summary>The id, the items in their order, and then what a verdict needs besides.</summary>
    public static OwnColumn[] Columns(IReadOnlyList<Assignment> assignments) =>
        [.. OwnColumns.For(assignments).OrderBy(column => column.Field == Field.Id ? "" : ItemOf(column)?.Letter ?? "z", StringComparer.Ordinal)];

    private static Setting? SettingOf(string entry) =>
        entry.Split('=') switch
        {
            ["country", _] => Setting.Admin,
            [var column, var value] => Setting.Default(column, value),
            _ => null,
        };

    private static bool HasErrorOn(InputRow row, Annex4Item item)
    {
        bool FeedsItem(Field? field) => field is { } faulty && item.Columns.Any(column => OwnColumns.Feeds(faulty, column.Field));
        return row.Findings.Errors().Any(error => error.Column == item.NoticeKey || FeedsItem(error.Field));
    }

    private static Phrase OurRemedy(Assignment assignment, Annex4Item item)
    {
        if (item.Letter == "j" && assignment.Kind == StationKind.Fixed)
        {
            return "Give the link's far end in far_latitude and far_longitude.";
        }

        if (item.ForAllRows is not { } setting)
        {
            return "Fill it in.";
        }

        return $"Fill it in, or give {setting} for all rows.";
    }

    /// <summary>The columns that only stand in for an item get no letter.</summary>
    private static Annex4Item? ItemOf(OwnColumn column) =>
        column.Field is Field.Height or Field.AreaZone or Field.AreaRadius or Field.FarLatitude
            ? null
            : Array.Find(All, item => item.Columns.Contains(column));
}
