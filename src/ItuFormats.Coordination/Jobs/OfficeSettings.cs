namespace ItuFormats.Coordination;

/// <summary>Who writes to whom, and the standing values of an office. docs/formats.md describes the file.</summary>
public sealed class OfficeSettings
{
    internal static readonly FindingKind NoAddress = new(
        "no-address",
        Severity.Note,
        "The e-mail draft has no sender or addressee, as no settings file gives them."
    );

    internal OfficeSettings() { }

    internal InputSource? Source { get; private init; }

    internal string? Admin { get; private init; }

    internal Correspondent Sender { get; private init; } = new(null, null);

    internal Correspondent Addressee { get; private init; } = new(null, null);

    /// <summary>By the name of an arrangement, or by a neighbour's code.</summary>
    internal IReadOnlyList<(string Key, Correspondent Addressee)> Addressees { get; private init; } = [];

    /// <summary>By their names in the inventories.</summary>
    internal IReadOnlyList<(string Key, Correspondent Addressee)> Operators { get; private init; } = [];

    /// <summary>The lines under a letter's signature.</summary>
    internal IReadOnlyList<string> Signatory { get; private init; } = [];

    /// <summary>For the addressees that have none of their own, as is <see cref="TemplateFile"/>.</summary>
    internal string? Language { get; private init; }

    internal string? TemplateFile { get; private init; }

    internal string? WordingFolder { get; private init; }

    internal IEnumerable<string?> TemplateFiles =>
        [TemplateFile, Addressee.TemplateFile, .. Addressees.Concat(Operators).Select(entry => entry.Addressee.TemplateFile)];

    /// <summary>Built-in names, files and folders.</summary>
    internal IReadOnlyList<string> Arrangements { get; private init; } = [];

    /// <summary>The names of the arrangements under which both networks are synchronised.</summary>
    internal IReadOnlyList<string> Synchronised { get; private init; } = [];

    /// <summary>Every request has an HCM list beside its notices.</summary>
    internal bool WantsHcm { get; private init; }

    /// <summary>A folder of profiles, if the settings name one.</summary>
    internal IReadOnlyList<string> Profiles { get; private init; } = [];

    /// <summary>The files that hold our cells, for the harm that a request does to them.</summary>
    internal IReadOnlyList<string> OurCells { get; private init; } = [];

    internal HarmCriteria Harm { get; private init; } = HarmCriteria.Usual;

    internal string? TerrainFolder { get; private init; }

    internal string? AntennaFolder { get; private init; }

    internal string? CurvesFile { get; private init; }

    internal IReadOnlyDictionary<string, string> Defaults { get; private init; } = new Dictionary<string, string>();

    internal NoticeSettings Notice { get; private init; } = new("", default);

    /// <exception cref="UnreadableFileException">The file has faults.</exception>
    public static OfficeSettings Read(InputSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return Read(source, Path.GetDirectoryName(source.Path) ?? "");
    }

    /// <param name="folder">Where its paths start from.</param>
    internal static OfficeSettings Read(InputSource source, string folder)
    {
        string Placed(string path) => Path.Combine(folder, path);
        string? PathIn(JsonItem item) => item.Optional?.Text() is { } path ? Placed(path) : null;
        Correspondent AddresseeIn(JsonItem? item) =>
            ReadCorrespondent(item, mostAddresses: int.MaxValue) with
            {
                Language = item?["language"].Optional?.Text(),
                TemplateFile = item is null ? null : PathIn(item["template"]),
            };
        (string, Correspondent)[] AddresseesIn(JsonItem item) =>
            [.. (item.Optional?.Entries() ?? []).Select(entry => (entry.Name, AddresseeIn(entry)))];
        return JsonItem.Read(source, root => new OfficeSettings
        {
            Source = source,
            Admin = root["admin"].Optional?.Text(),
            Sender = ReadCorrespondent(root["sender"].Optional, mostAddresses: 1),
            Addressee = AddresseeIn(root["addressee"].Optional),
            Addressees = AddresseesIn(root["addressees"]),
            Operators = AddresseesIn(root["operators"]),
            Signatory = [.. root["signatory"].Optional?.Texts() ?? []],
            Language = root["language"].Optional?.Text(),
            TemplateFile = PathIn(root["template"]),
            WordingFolder = PathIn(root["wording"]),
            Arrangements = [.. (root["arrangements"].Optional?.Texts() ?? []).Select(name => ArrangementFiles.BuiltInName(name) ?? Placed(name))],
            Synchronised = [.. root["synchronised"].Optional?.Texts() ?? []],
            WantsHcm = root["hcm"].Optional?.Flag() ?? false,
            Profiles = PathIn(root["profiles"]) is { } profiles ? [profiles] : [],
            OurCells = [.. (root["ours"].Optional?.Texts() ?? []).Select(Placed)],
            Harm = HarmCriteria.Read(root["harm"].Optional),
            TerrainFolder = PathIn(root["terrain"]),
            AntennaFolder = PathIn(root["antennas"]),
            CurvesFile = PathIn(root["curves"]),
            Defaults = root["defaults"].ByName(entry => entry.Literal()),
            Notice = ReadNotice(root["notice"].Optional),
        });
    }

    internal NoticeSettings NoticeFrom(string sender, DateOnly date) => Notice with { Sender = sender, Date = date, Email = Sender.Email };

    /// <param name="hasOneNeighbour">The plain addressee serves only then: with several, a letter could go to the wrong one.</param>
    internal Correspondent AddresseeOf(Arrangement arrangement, Party? them, bool hasOneNeighbour)
    {
        var named = Under(arrangement.Name, Addressees) ?? Under(them?.Code, Addressees);
        return named ?? (hasOneNeighbour && Addressees.Count == 0 ? Addressee : new(null, null));
    }

    /// <param name="isNeighbours">The name is also that of a party or an arrangement, whose entry is not the operator's.</param>
    internal Correspondent OperatorNamed(string name, bool isNeighbours) =>
        Under(name, isNeighbours ? Operators : Operators.Concat(Addressees)) ?? new(null, null);

    private static Correspondent? Under(string? key, IEnumerable<(string Key, Correspondent Addressee)> entries) =>
        entries.FirstOrDefault(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase)).Addressee;

    private static NoticeSettings ReadNotice(JsonItem? notice)
    {
        string? Value(string name, string key) => notice?[name].Optional is { } item ? NoticeValue(item, key) : null;
        var standard = new NoticeSettings("", default);
        return standard with
        {
            Fragment = Value("fragment", "t_fragment") ?? standard.Fragment,
            Provision = notice?["provision"].Optional?.Text(),
            NatureOfService = Value("natureOfService", "t_nat_srv") ?? standard.NatureOfService,
            AddressCode = Value("addressCode", "t_addr_code") ?? standard.AddressCode,
            OperatingAgency = Value("operatingAgency", "t_op_agcy"),
            EmissionClass = Value("emissionClass", "t_emi_cls") ?? standard.EmissionClass,
        };
    }

    private static string NoticeValue(JsonItem item, string key)
    {
        var text = item.Text();
        var rule = KeyTable.Of(NoticeSection.Notice)?[key];
        if (rule is not null && NoticeValues.Check(rule, text) is var (_, fault))
        {
            item.Reject(fault.LedBy($"{Words.Quote(text)} "));
        }

        return text;
    }

    private static Correspondent ReadCorrespondent(JsonItem? item, int mostAddresses)
    {
        var email = item?["email"].Optional?.Text();
        var addresses = MailDraft.AddressesIn(email ?? "");
        var isUsable = addresses.Length > 0 && addresses.Length <= mostAddresses && addresses.All(MailDraft.IsAddress);
        if (email is not null && (!isUsable || Words.OneLine(email) != email))
        {
            item?["email"].Reject(new($"{Words.Quote(email)} is not one e-mail address.", "Write it as name@example.org."));
        }

        return new(item?["name"].Optional?.Text(), email) { Address = [.. item?["address"].Optional?.Texts() ?? []] };
    }
}
