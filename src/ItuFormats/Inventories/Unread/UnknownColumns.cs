namespace ItuFormats;

/// <summary>
/// Columns that are not read, and of which nothing is known, get one warning where a verdict is close enough to rest on
/// them.
/// </summary>
internal static class UnknownColumns
{
    public const double CloseMarginDb = 20;

    public static readonly FindingKind Kind = new(
        "columns-unknown",
        Severity.Warning,
        "Some columns were not read, nothing is known of them, and a row is free by less than 20 dB."
    );

    private const int MostNamed = 12;

    /// <summary>Null if the file has none.</summary>
    public static Finding? In(InputFile file)
    {
        var unread = file.Layouts.SelectMany(layout => layout.Unread);
        var unknown = unread.Where(one => one is { Account: Account.Unknown, Values: [_, ..] })
            .DistinctBy(one => one.Column.Label).ToList();
        if (unknown.Count == 0)
        {
            return null;
        }

        var named = string.Join("; ", unknown.Take(MostNamed).Select(WithValues));
        var more = unknown.Count > MostNamed ? $"; and {unknown.Count - MostNamed} more" : "";
        Phrase byProfile = $"A profile that {Setting.ListColumns} saves ends this warning.";
        return Kind.In(file.Source.Name, new(
            $"A row is free by less than {CloseMarginDb} dB, and these columns are not known: {named}{more}.",
            $"If one bears on the field, say what it holds with {Setting.Columns}. {byProfile}"));
    }

    private static string WithValues(UnreadColumn unread) =>
        $"{Words.Quote(unread.Column.Label)} ({string.Join(", ", unread.Values.Take(2).Select(Words.Quote))})";
}
