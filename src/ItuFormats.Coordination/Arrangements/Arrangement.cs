using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>What two administrations agreed for one band along their border. docs/arrangements.md describes its file.</summary>
public sealed class Arrangement
{
    internal const string Ending = ".arrangement.json";

    internal static readonly FindingKind NotInForce = new(
        "arrangement-not-in-force",
        Severity.Warning,
        "The work is dated before the arrangement came into force, or after it ended."
    );

    private readonly Dictionary<string, string> clauses;
    private readonly Lazy<Border> border;

    internal Arrangement(JsonItem root, InputSource source, Func<Arrangement, Lazy<Border>> borderOf)
    {
        Source = source;
        Name = root["name"].Text();
        Title = root["title"].Optional?.Text() ?? Name;
        (InForceFrom, InForceUntil) = (root["inForceFrom"].Optional?.Date(), root["inForceUntil"].Optional?.Date());
        BorderFile = root["border"].Optional?.Text();
        BorderTerms = BorderTerms.Read(root);
        Range = ArrangementReader.Range(root["rangeMhz"]);
        Bands = ArrangementReader.Bands(root["bands"], Range);
        Parties = ArrangementReader.Parties(root["parties"], Bands);
        Method = Method.Read(root);
        var defaults = Method.Defaults(CaseDefaults.OfFile(root));
        Width = defaults.Width;
        Cases = CaseReader.Read(root, Parties, Bands, defaults);
        Reception = defaults.Reception ?? Cases.SelectMany(one => one.Receptions).FirstOrDefault(new Reception(new(0), 0));
        Codes = CodeReader.Read(root, Parties, Width);
        Deadlines = root["deadlines"].Optional is { } days
            ? new(days["replyDays"].Whole(1, 3650), days["reminderDays"].Whole(0, 3650))
            : null;
        Complaints = root["complaints"].Optional is { } terms
            ? new(terms["fewestPoints"].Whole(1, 1000), terms["leastSpanM"].Number(0, 1e6), terms["nearBorderM"].Number(1, 1e6))
            : null;
        WantsHcm = root["hcm"].Optional?.Flag() ?? false;
        clauses = root["clauses"].ByName(entry => entry.Text());
        border = borderOf(this);
    }

    /// <summary>The arrangements that come with the product; the first is the default.</summary>
    public static IReadOnlyList<string> BuiltInNames { get; } = Embedded.Names(typeof(Arrangement).Assembly, Ending);

    public string Name { get; }

    public string Title { get; }

    internal InputSource Source { get; }

    internal string? BorderFile { get; }

    internal BorderTerms BorderTerms { get; }

    internal DateOnly? InForceFrom { get; }

    internal DateOnly? InForceUntil { get; }

    internal IReadOnlyList<Party> Parties { get; }

    /// <summary>Such as "LVA or RUS".</summary>
    internal string PartyCodes => $"{Parties[0].Code} or {Parties[1].Code}";

    /// <summary>All that the arrangement covers; a channel outside it is out of scope.</summary>
    internal FrequencyRange Range { get; }

    internal IReadOnlyList<Band> Bands { get; }

    /// <summary>For the cases and codes that give none of their own.</summary>
    internal ReferenceWidth Width { get; }

    /// <summary>The most that a narrow channel is widened to, under any case.</summary>
    internal double WidestLeastChannelMhz => Cases.Max(one => one.Width.LeastChannelMhz);

    internal Method Method { get; }

    /// <summary>For the fields that are held against no level: the file's own, or else that of its first case.</summary>
    internal Reception Reception { get; }

    /// <summary>The first that fits a block holds.</summary>
    internal IReadOnlyList<LevelCase> Cases { get; }

    /// <summary>Those that have a case for when both sides use nothing else.</summary>
    internal IEnumerable<NeighbourUsesOnly> SystemsOnBothSides => Cases.SelectMany(one => one.Conditions).OfType<NeighbourUsesOnly>();

    internal List<CodeTerms> Codes { get; }

    /// <summary>What a field is predicted for, in words.</summary>
    internal string Conditions
    {
        get
        {
            var byReception = ClausesBy(Method.InWords);
            return byReception is [var only]
                ? only.Key
                : string.Join("; ", byReception.Select(clauses => $"clause {string.Join(", ", clauses.Distinct())}: {clauses.Key}"));
        }
    }

    /// <summary>What every result under it must say.</summary>
    internal IEnumerable<string> Caveats =>
        new[] { Method.Caveat, Border.WhereLevelsHold is null ? null : Atlas.Caveat, Border.Seas.Assumed }.OfType<string>();

    /// <summary>Its name, as far as a folder's can hold it on every system.</summary>
    internal string FolderName => FileNames.Safe(Name);

    /// <summary>Null if silence gives no consent.</summary>
    internal Deadlines? Deadlines { get; }

    internal ComplaintTerms? Complaints { get; }

    /// <summary>Its requests have an HCM list beside their notices.</summary>
    internal bool WantsHcm { get; }

    /// <summary>Read on first use.</summary>
    internal Border Border => border.Value;

    /// <summary>The files that it has been read from so far.</summary>
    internal IEnumerable<InputSource> LoadedSources => border.IsValueCreated ? [Source, .. Border.Sources] : [Source];

    /// <param name="nameOrPath">A built-in name or the path of an arrangement file; null for the default.</param>
    /// <param name="borderPath">A border file to use in place of the arrangement's own.</param>
    /// <exception cref="UnreadableFileException">The file is absent or has faults.</exception>
    public static Arrangement Load(string? nameOrPath = null, string? borderPath = null) => new ArrangementFiles(borderPath).Load(nameOrPath ?? BuiltInNames[0]);

    /// <summary>The cases' clauses, by what is said of their receiver and time.</summary>
    internal List<IGrouping<T, string>> ClausesBy<T>(Func<Reception, T> said) =>
        [.. Cases.GroupBy(one => said(one.Receptions[0]), one => one.Clause)];

    /// <summary>Derives the lines that one party's stations are judged on, which otherwise happens on first use.</summary>
    internal void PrepareLines(Party stations)
    {
        foreach (var level in Cases.SelectMany(one => one.Levels))
        {
            LineSieve.Prepare(Border.LineInside(Other(stations), level.InsideKm));
        }
    }

    internal static Party? PartyAmong(IEnumerable<Arrangement> arrangements, string? code) =>
        arrangements.Select(one => one.PartyOf(code)).FirstOrDefault(party => party is not null);

    internal Party? PartyOf(string? code) =>
        code == Parties[0].Code ? Parties[0]
        : code == Parties[1].Code ? Parties[1]
        : null;

    /// <summary>The parties that the assignments belong to, in their order.</summary>
    internal Party[] PartiesOf(IEnumerable<Assignment> assignments) =>
        [.. assignments.Select(assignment => assignment.Country).Distinct().Select(PartyOf).OfType<Party>()];

    internal Party Other(Party party) => ReferenceEquals(party, Parties[0]) ? Parties[1] : Parties[0];

    /// <summary>" [clause 2.4]", or nothing if the file does not number this subject.</summary>
    internal string Cite(string subject) => ClauseOn(subject) is { } clause ? $" [clause {clause}]" : "";

    internal string? ClauseOn(string? subject) => clauses.GetValueOrDefault(subject ?? "");

    internal Finding[] CheckDate(DateOnly date)
    {
        Finding[] Outside(string when) =>
            [NotInForce.In(null, new($"{date.Text()} is {when}.", $"Check {Setting.Date} and {Setting.Arrangement}."))];
        if (date < InForceFrom)
        {
            return Outside($"before {Name} came into force on {InForceFrom?.Text()}");
        }

        return date > InForceUntil ? Outside($"after {Name} ended on {InForceUntil?.Text()}") : [];
    }
}
