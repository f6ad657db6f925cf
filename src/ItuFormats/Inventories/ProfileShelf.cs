namespace ItuFormats;

/// <summary>The profiles of one run. Each table gets the one whose headers it has, or else the one that keeps no headers.</summary>
internal sealed class ProfileShelf
{
    public static readonly FindingKind Used = new("profile-used", Severity.Note, "Names the profile that a table was known by.")
    {
        IsAside = false,
    };

    public static readonly FindingKind Unused = new(
        "profile-not-used",
        Severity.Warning,
        "A profile fits no file of the run. It is a note for one out of a folder, unless a table has most of its headers."
    );

    public static readonly FindingKind Rivals = new(
        "profiles-fit-alike",
        Severity.Error,
        "Two profiles fit one table. It is a warning if only one of them has all the table's headers, and that one is used."
    );

    private const int MostProfiles = 1000;

    private readonly List<Entry> entries;

    private ProfileShelf(List<Entry> entries) => this.entries = entries;

    public static ProfileShelf Empty { get; } = new([]);

    /// <summary>Those that are known by their headers.</summary>
    public IEnumerable<TableProfile> Recognisable => entries.Select(entry => entry.Profile).Where(profile => profile.Headers.Count > 0);

    private TableProfile? ForAnyTable => entries.Find(entry => entry.IsForAnyTable)?.Profile;

    /// <param name="names">Built-in names, files and folders.</param>
    public static ProfileShelf Load(IEnumerable<string> names)
    {
        var named = names.SelectMany(FilesOf, (name, file) => (File: file, IsOfFolder: file != name)).OrderBy(one => one.IsOfFolder);
        var once = named.DistinctBy(one => File.Exists(one.File) ? Path.GetFullPath(one.File) : one.File);
        var entries = UnreadableFileException.Gather(once, one => new Entry(TableProfile.Load(one.File), one.IsOfFolder));
        if (entries.FindAll(entry => entry.IsForAnyTable) is [var first, var second, ..])
        {
            throw new UsageException($"The profiles {NameOf(first.Profile)} and {NameOf(second.Profile)} keep no headers, so both fit "
                + $"every file. Give one of them, or save each again with {Setting.ListColumns}.");
        }

        return new(entries);
    }

    /// <summary>The files that a name stands for.</summary>
    public static IEnumerable<string> FilesOf(string name)
    {
        if (!Directory.Exists(name) || TableProfile.BuiltIn.Any(profile => profile.Name == name))
        {
            return [name];
        }

        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var files = Directory.EnumerateFiles(name, "*.json", anyCase).Take(MostProfiles + 1).Order(StringComparer.Ordinal).ToList();
        return files.Count <= MostProfiles ? files : throw Limits.Passed(name, "profiles", MostProfiles);
    }

    /// <summary>The table has all the headers that the profile keeps; if it keeps none, all the columns that it names.</summary>
    public static bool IsMeantFor(TableProfile profile, TableLayout layout) =>
        profile.Headers.Count > 0
            ? new Entry(profile, IsOfFolder: false).Fits(KeysOf(layout))
            : profile.Columns.Count > 0 && profile.Columns.All(rule => layout.Columns.Any(column => column.Label == rule.Key));

    /// <summary>Each profile with its own standing values.</summary>
    public ProfileShelf With(Func<TableProfile, StandingValues> standing) =>
        new(entries.ConvertAll(entry => entry with { Profile = entry.Profile with { Standing = standing(entry.Profile) } }));

    /// <summary>The user's choices over the profile for a table with these squeezed headers, if there is one.</summary>
    public TableProfile AppliedTo(string[] keys, TableProfile choices) => choices.Over(Best(keys) ?? ForAnyTable);

    /// <summary>For a file whose headers are not known yet: an encoding or a sheet must be.</summary>
    public TableProfile ForOpening(TableProfile choices) => choices.Over(ForAnyTable);

    public IEnumerable<Finding> Findings(TableLayout layout)
    {
        var keys = KeysOf(layout);
        if (Best(keys) is not { } best)
        {
            yield break;
        }

        yield return Used.At(layout.Grid.File, layout.HeaderLine, null, $"The table is read with the profile {NameOf(best)}.");
        foreach (var other in Fitting(keys).Append(ForAnyTable).OfType<TableProfile>().Where(other => other != best))
        {
            var cause = $"The profile {NameOf(other)} fits too. {NameOf(best)} is used, as it was made from these very headers.";
            yield return Rivals.At(layout.Grid.File, layout.HeaderLine, null, cause).AsWarning();
        }
    }

    /// <summary>Two operators may use the same headers for other units.</summary>
    public IEnumerable<Finding> Obstacles(TableLayout layout)
    {
        var keys = KeysOf(layout);
        if (Best(keys) is null && Fitting(keys) is [_, _, ..] rivals)
        {
            Statement message = new($"The profiles {string.Join(" and ", rivals.Select(NameOf))} fit this table alike.",
                $"Give only the right one as {Setting.Profile}.");
            yield return Rivals.At(layout.Grid.File, layout.HeaderLine, layout.Columns[0].Label, message);
        }
    }

    /// <summary>Says which profiles fit none of the tables of a run.</summary>
    public IEnumerable<Finding> NotUsed(IReadOnlyList<TableLayout> tables)
    {
        var keys = tables.Select(KeysOf).ToList();
        var open = tables.Where(table => table.Profile.Headers.Count == 0).ToList();
        foreach (var entry in entries.Where(entry => !entry.IsForAnyTable && !keys.Exists(entry.Fits)))
        {
            yield return NotUsed(entry, open);
        }
    }

    private static Finding NotUsed(Entry entry, List<TableLayout> open)
    {
        var (profile, file) = (entry.Profile, entry.Profile.Path);
        if (profile.Headers.Count == 0)
        {
            return Unused.In(file, new("The profile keeps no headers, so it fits no file by itself.",
                $"Give it alone as {Setting.Profile}, or save it again with {Setting.ListColumns}."));
        }

        var nearest = open.MinBy(table => entry.Lacking(KeysOf(table)).Count());
        var lacking = nearest is null ? [] : entry.Lacking(KeysOf(nearest)).ToList();
        var why = nearest is null ? "" : $" {nearest.Grid.File} lacks its column {Words.Quote(lacking[0])}.";
        var chosen = profile.Columns.Where(column => column.Value is { Source: RuleSource.Profile, Field: not Field.Ignore }).Take(3);
        var choices = string.Join(", ", chosen.Select(column => $"{Words.Quote(column.Key)} as {column.Value}"));
        var lost = nearest is null || choices.Length == 0 ? "" : $" It would have read {choices}.";
        var finding = Unused.In(file, new($"The profile fits no file, and is not used.{why}{lost}",
            $"If it is meant for one, do not rely on these verdicts: save a new profile from that file with {Setting.ListColumns}."));
        var isNear = nearest is not null && 2 * lacking.Count < profile.Headers.Count;
        return entry.IsOfFolder && !isNear ? finding with { Severity = Severity.Note, IsAside = true } : finding;
    }

    private static string NameOf(TableProfile profile) => Words.Quote(Path.GetFileName(profile.Path) ?? profile.Name ?? "");

    private static string[] KeysOf(TableLayout layout) => Array.ConvertAll(layout.Columns, column => Words.Squeeze(column.Header));

    private List<TableProfile> Fitting(string[] keys) => [.. entries.Where(entry => entry.Fits(keys)).Select(entry => entry.Profile)];

    /// <summary>The one that fits; of several, the one that has seen every column.</summary>
    private TableProfile? Best(string[] keys)
    {
        var fitting = Fitting(keys);
        if (fitting.Count > 1)
        {
            fitting.RemoveAll(profile => !Array.TrueForAll(keys, key => key.Length == 0 || profile.HasSeen(key)));
        }

        return fitting is [var only] ? only : null;
    }

    private sealed record Entry(TableProfile Profile, bool IsOfFolder)
    {
        public bool IsForAnyTable => Profile.Headers.Count == 0 && !IsOfFolder;

        public bool Fits(string[] keys) => Profile.Headers.Count > 0 && !Lacking(keys).Any();

        /// <summary>A joined table calls the last table's "Name" "Cell Name".</summary>
        public IEnumerable<string> Lacking(string[] keys) =>
            Profile.Headers.Where(header => !keys.Contains(Words.Squeeze(header)) && !keys.Contains(Words.Squeeze($"cell {header}")));
    }
}
