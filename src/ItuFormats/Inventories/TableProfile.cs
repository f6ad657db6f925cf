using System.Text;
using System.Text.Json;

namespace ItuFormats;

internal enum DecimalMark
{
    Point,
    Comma,
    Both,
}

internal enum RuleSource
{
    /// <summary>An option, or a choice on the page.</summary>
    Run,
    Profile,

    /// <summary>A profile holds it only because the column was read so when that was saved.</summary>
    Seen,
}

/// <summary>What a column holds. Without a unit, each cell must bring its own.</summary>
internal sealed record ColumnRule(Field Field, string? Unit = null)
{
    public RuleSource Source { get; init; }

    /// <summary>Reads "field", "field:unit" or the name of one of our own columns.</summary>
    public static ColumnRule Parse(string text)
    {
        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        if (parts.Length == 1 && Fields.Parse(parts[0]) is null && OwnColumns.Named(parts[0]) is { } own)
        {
            return own.Rule;
        }

        if (text.Trim().Equals("max_erp_dbw", StringComparison.OrdinalIgnoreCase))
        {
            return new(Field.MaxErp, Dimension.Power.Own);
        }

        var field = Fields.Parse(parts[0])
            ?? throw new UsageException(
                $"{Words.Quote(parts[0])} is no field.{Words.DidYouMean(parts[0], Fields.Names)} The fields are: {string.Join(", ", Fields.Names)}."
            );
        if (parts.Length == 1)
        {
            return new(field);
        }

        var units = Dimension.UnitsOf(field).ToList();
        if (units.Find(unit => unit.Equals(parts[1], StringComparison.OrdinalIgnoreCase)) is { } named)
        {
            return new(field, named);
        }

        var taken = units.Count == 0 ? "no unit" : $"the unit {string.Join(", ", units)}, not {Words.Quote(parts[1])}";
        throw new UsageException($"{field.Name()} takes {taken}.");
    }

    public override string ToString() => Unit is null ? Field.Name() : $"{Field.Name()}:{Unit}";
}

/// <summary>How to read one operator's tables. Whatever it leaves open is found from the file.</summary>
internal sealed record TableProfile
{
    public static readonly string[] DatumNames = ["wgs84", "lks92", "pulkovo1942"];
    public static readonly string[] DecimalNames = ["point", "comma", "both"];
    public static readonly string[] DateOrderNames = ["dmy", "mdy"];

    private const string Ending = ".profile.json";

    public string? Name { get; init; }

    /// <summary>By header, or by #n for the nth column. The first entry that fits a column counts.</summary>
    public IReadOnlyList<KeyValuePair<string, ColumnRule>> Columns { get; init; } = [];

    /// <summary>The columns that the profile does not name are ignored, not recognised by their words.</summary>
    public bool IgnoresOthers { get; init; }

    /// <summary>A table with all these headers gets this profile without being asked.</summary>
    public IReadOnlyList<string> Signature { get; init; } = [];

    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// The headers of the file that it was made from. It is applied only to tables that have them all; with none, to
    /// any.
    /// </summary>
    public IReadOnlyList<string> Headers { get; init; } = [];

    /// <summary>The profiles that a table gets if it has their headers.</summary>
    public ProfileShelf Offered { get; init; } = ProfileShelf.Empty;

    /// <summary>Null unless it was read from a file.</summary>
    public string? Path { get; init; }

    /// <summary>Its defaults with those of the run. A row needs them while it is read: a power comes from a gain, or a bandwidth.</summary>
    public StandingValues? Standing { get; init; }

    /// <summary>They are for the rows of one file, and so are never written into a profile.</summary>
    public IReadOnlyList<TypedCell> Typed { get; init; } = [];

    /// <summary>Naming a reference signal's column does not say that there is one port. With an option it does, as released.</summary>
    public bool AsksForPorts { get; init; }

    public bool MergesRepeatedRows { get; init; }

    /// <summary>Set for a table that says what was decided on its rows: what the user says that its words mean.</summary>
    public IReadOnlyDictionary<string, Said>? Meanings { get; init; }

    public bool HasDecisions => Meanings is not null;

    /// <summary>Its cells are read for the harm that they suffer, so a value that may weaken one is a doubt too.</summary>
    public bool IsOfVictims { get; init; }

    /// <summary>Set where the file in hand is the last of several tables that belong together.</summary>
    public JoinedTable? Joined { get; init; }

    /// <summary>A UTM zone, or the path of a .prj file.</summary>
    public string? Crs { get; init; }

    public Datum? Datum { get; init; }

    public DecimalMark? Decimal { get; init; }

    public DateOrder? DateOrder { get; init; }

    public Encoding? Encoding { get; init; }

    public string? Sheet { get; init; }

    public static IReadOnlyList<TableProfile> BuiltIn =>
        field ??= Array.ConvertAll(Embedded.Names(typeof(TableProfile).Assembly, Ending), name =>
            Read(InputSource.FromBytes(name, Embedded.Bytes(typeof(TableProfile).Assembly, name + Ending)))
        );

    public static TableProfile Load(string nameOrPath) =>
        BuiltIn.FirstOrDefault(profile => nameOrPath.Equals(profile.Name, StringComparison.OrdinalIgnoreCase))
        ?? (
            File.Exists(nameOrPath)
                ? Read(InputSource.FromFile(nameOrPath))
                : throw new UnreadableFileException(nameOrPath, new("There is no such profile.",
                    $"Give a profile file, or one of {string.Join(", ", BuiltIn.Select(profile => profile.Name))}."))
        );

    public static TableProfile Read(InputSource source) => JsonItem.Read(source, root =>
        {
            _ = root["description"].Optional?.Text();
            HashSet<string> unconfirmed = [.. root["unconfirmed"].Optional?.Texts() ?? []];
            ColumnRule RuleOf(JsonItem entry) =>
                (Checked(entry, ColumnRule.Parse) ?? new(Field.Ignore)) with
                {
                    Source = unconfirmed.Contains(entry.Name) ? RuleSource.Seen : RuleSource.Profile,
                };
            return new TableProfile
            {
                Name = root["name"].Optional?.Text() ?? source.FileName,
                Columns = [.. root["columns"].Entries().Select(entry => KeyValuePair.Create(entry.Name, RuleOf(entry)))],
                Path = source.Path,
                Headers = [.. root["headers"].Optional?.Texts() ?? []],
                IgnoresOthers = root["ignoreOtherColumns"].Optional?.Flag() ?? false,
                Signature = [.. root["recognisedBy"].Optional?.Items().Select(item => item.Text()) ?? []],
                Defaults = root["defaults"].ByName(entry => entry.Literal()),
                MergesRepeatedRows = root["mergeRepeatedRows"].Optional?.Flag() ?? false,
                Datum = (Datum?)root["datum"].Optional?.Choice(DatumNames),
                Decimal = (DecimalMark?)root["decimal"].Optional?.Choice(DecimalNames),
                DateOrder = (DateOrder?)root["dateOrder"].Optional?.Choice(DateOrderNames),
                Encoding = root["encoding"].Optional is { } encoding ? Checked(encoding, TextEncodings.Named) : null,
                Crs = root["crs"].Optional?.Text(),
                Sheet = root["sheet"].Optional?.Text(),
            };
        });

    /// <summary>Whoever made the profile had this column before them.</summary>
    public bool HasSeen(string header) => Headers.Any(seen => Words.Squeeze(seen) == Words.Squeeze(header));

    public bool IsNewColumn(string header) => Headers.Count > 0 && !HasSeen(header);

    /// <summary>These choices, and the other profile's where these are silent.</summary>
    public TableProfile Over(TableProfile? other) =>
        other is null
            ? this
            : other with
            {
                Columns = [.. Columns, .. other.Columns],
                Standing = other.Standing ?? Standing,
                Offered = Offered,
                Typed = Typed,
                AsksForPorts = AsksForPorts,
                Joined = Joined,
                Meanings = Meanings,
                IsOfVictims = IsOfVictims,
                Crs = Crs ?? other.Crs,
                Defaults = Defaults.Concat(other.Defaults).GroupBy(entry => entry.Key).ToDictionary(group => group.Key, group => group.Last().Value),
                Datum = Datum ?? other.Datum,
                Decimal = Decimal ?? other.Decimal,
                DateOrder = DateOrder ?? other.DateOrder,
                Encoding = Encoding ?? other.Encoding,
                Sheet = Sheet ?? other.Sheet,
            };

    public void Write(Stream stream)
    {
        using var json = JsonOutput.Writer(stream, indented: true);
        json.WriteStartObject();
        json.WriteNumber("version", 1);
        (string Name, string? Value)[] texts =
        [
            ("name", Name),
            ("datum", Datum is { } datum ? DatumNames[(int)datum] : null),
            ("decimal", Decimal is { } mark ? DecimalNames[(int)mark] : null),
            ("dateOrder", DateOrder is { } order ? DateOrderNames[(int)order] : null),
            ("encoding", Encoding?.WebName),
            ("sheet", Sheet),
            ("crs", Crs),
        ];
        foreach (var (name, value) in texts.Where(entry => entry.Value is not null))
        {
            json.WriteString(name, value);
        }

        if (Headers.Count > 0)
        {
            json.WriteTexts("headers", Headers);
        }

        json.WriteBoolean("mergeRepeatedRows", MergesRepeatedRows);
        WriteEntries(json, "defaults", Defaults);
        WriteEntries(json, "columns", Columns.Select(entry => KeyValuePair.Create(entry.Key, entry.Value.ToString())));
        if (Columns.Where(entry => entry.Value.Source == RuleSource.Seen).Select(entry => entry.Key).ToList() is [_, ..] seen)
        {
            json.WriteTexts("unconfirmed", seen);
        }

        json.WriteEndObject();
    }

    private static void WriteEntries(Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, string>> entries)
    {
        json.WriteStartObject(name);
        foreach (var (key, value) in entries)
        {
            json.WriteString(key, value);
        }

        json.WriteEndObject();
    }

    private static T? Checked<T>(JsonItem item, Func<string, T> parse)
        where T : class
    {
        try
        {
            return parse(item.Text());
        }
        catch (UsageException e)
        {
            item.Reject(e.Message);
            return null;
        }
    }
}
