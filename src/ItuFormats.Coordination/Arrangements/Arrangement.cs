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

    internal Arrangement(JsonItem root, InputSource source, Func<Arrangement, Border> loadBorder)
    {
        Source = source;
        border = new(() => loadBorder(this));
        Name = root["name"].Text();
        Title = root["title"].Optional?.Text() ?? Name;
        (InForceFrom, InForceUntil) = (root["inForceFrom"].Optional?.Date(), root["inForceUntil"].Optional?.Date());
        BorderFile = root["border"].Optional?.Text();
        Parties = ArrangementReader.Parties(root["parties"]);
        Range = ArrangementReader.Range(root["rangeMhz"]);
        Bands = ArrangementReader.Bands(root["bands"], Range);
        ReferenceWidthMhz = root["referenceWidthMhz"].Number(0.001, 1000);
        Receiver = new(
            root["receiver"]["heightM"].Number(1, 3000),
            (Surroundings)root["receiver"]["surroundings"].Choice(ArrangementReader.SurroundingsNames)
        );
        TimePercent = root["timePercent"].Number(1, 50);
        Cases = ArrangementReader.Cases(root["cases"], Bands);
        Pci = root["pci"].Optional is { } pci ? ArrangementReader.Pci(pci, Parties) : null;
        Deadlines = new(root["deadlines"]["replyDays"].Whole(1, 3650), root["deadlines"]["reminderDays"].Whole(0, 3650));
        Complaints = root["complaints"].Optional is { } terms
            ? new(terms["fewestPoints"].Whole(1, 1000), terms["leastSpanM"].Number(0, 1e6), terms["nearBorderM"].Number(1, 1e6))
            : null;
        clauses = root["clauses"].ByName(entry => entry.Text());
    }

    /// <summary>The arrangements that come with the product; the first is the default.</summary>
    public static IReadOnlyList<string> BuiltInNames { get; } = Embedded.Names(typeof(Arrangement).Assembly, Ending);

    public string Name { get; }

    public string Title { get; }

    internal InputSource Source { get; }

    internal string? BorderFile { get; }

    internal DateOnly? InForceFrom { get; }

    internal DateOnly? InForceUntil { get; }

    internal IReadOnlyList<Party> Parties { get; }

    /// <summary>Such as "LVA or RUS".</summary>
    internal string PartyCodes => $"{Parties[0].Code} or {Parties[1].Code}";

    /// <summary>All that the arrangement covers; a channel outside it is out of scope.</summary>
    internal FrequencyRange Range { get; }

    internal IReadOnlyList<Band> Bands { get; }

    internal double ReferenceWidthMhz { get; }

    internal Receiver Receiver { get; }

    internal double TimePercent { get; }

    /// <summary>The first that fits a block holds.</summary>
    internal IReadOnlyList<LevelCase> Cases { get; }

    internal PciTerms? Pci { get; }

    internal Deadlines Deadlines { get; }

    internal ComplaintTerms? Complaints { get; }

    /// <summary>Read on first use.</summary>
    internal Border Border => border.Value;

    /// <summary>The files that it has been read from so far.</summary>
    internal IEnumerable<InputSource> LoadedSources => border.IsValueCreated ? [Source, .. Border.Sources] : [Source];

    /// <param name="nameOrPath">A built-in name or the path of an arrangement file; null for the default.</param>
    /// <param name="borderPath">A border file to use in place of the arrangement's own.</param>
    /// <exception cref="UnreadableFileException">The file is absent or has faults.</exception>
    public static Arrangement Load(string? nameOrPath = null, string? borderPath = null)
    {
        static InputSource BuiltIn(string file) => InputSource.FromBytes(file, Embedded.Bytes(typeof(Arrangement).Assembly, file));
        nameOrPath ??= BuiltInNames[0];
        var name = BuiltInNames.FirstOrDefault(known => known.Equals(nameOrPath, StringComparison.OrdinalIgnoreCase));
        var source =
            name is not null ? BuiltIn(name + Ending)
            : File.Exists(nameOrPath) ? InputSource.FromFile(nameOrPath)
            : throw new UnreadableFileException(
                nameOrPath,
                $"There is no such arrangement. Give an arrangement file, or one of {string.Join(", ", BuiltInNames)}."
            );

        // A file may name a built-in border, so that another band on the same border needs no copy of it.
        InputSource? Own(Arrangement arrangement) =>
            arrangement.BorderFile is not { } file ? null
            : Path.Combine(Path.GetDirectoryName(nameOrPath) ?? "", file) is var beside
            && (name is not null || (!File.Exists(beside) && typeof(Arrangement).Assembly.GetManifestResourceNames().Contains(file)))
                ? BuiltIn(file)
            : InputSource.FromFile(beside);
        return JsonItem.Read(source, root => new Arrangement(root, source, arrangement =>
            BorderLoader.Load(
                arrangement,
                borderPath is null ? null : InputSource.FromFile(borderPath),
                () => Own(arrangement),
                isTrusted: name is not null && borderPath is null
            )
        ));
    }

    /// <summary>Derives the lines that one party's stations are judged on, which otherwise happens on first use.</summary>
    internal void PrepareLines(Party stations)
    {
        foreach (var level in Cases.SelectMany(one => one.Levels))
        {
            Border.LineInside(Other(stations), level.InsideKm);
        }
    }

    internal Party? PartyOf(string? code) =>
        code == Parties[0].Code ? Parties[0]
        : code == Parties[1].Code ? Parties[1]
        : null;

    /// <summary>The parties that the assignments belong to, in their order.</summary>
    internal Party[] PartiesOf(IEnumerable<Assignment> assignments) =>
        [.. assignments.Select(assignment => assignment.Country).Distinct().Select(PartyOf).OfType<Party>()];

    internal Party Other(Party party) => ReferenceEquals(party, Parties[0]) ? Parties[1] : Parties[0];

    /// <summary>A block wider than the reference width raises every level.</summary>
    internal double LimitFor(double levelDbuvPerM, double blockWidthMhz) =>
        blockWidthMhz <= ReferenceWidthMhz ? levelDbuvPerM : levelDbuvPerM + Decibels.FromPowerRatio(blockWidthMhz / ReferenceWidthMhz);

    /// <summary>" [clause 2.4]", or nothing if the file does not number this subject.</summary>
    internal string Cite(string subject) => clauses.TryGetValue(subject, out var clause) ? $" [clause {clause}]" : "";

    internal Finding[] CheckDate(DateOnly date) =>
        date < InForceFrom || date > InForceUntil
            ?
            [
                NotInForce.In(
                    null,
                    $"{date.Text()} is {(date < InForceFrom ? $"before {Name} came into force on {InForceFrom?.Text()}" : $"after {Name} ended on {InForceUntil?.Text()}")}. Check {Setting.Date} and {Setting.Arrangement}."
                ),
            ]
            : [];
}
