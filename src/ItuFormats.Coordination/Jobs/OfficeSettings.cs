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

    internal IReadOnlyDictionary<string, string> Defaults { get; private init; } = new Dictionary<string, string>();

    internal NoticeSettings Notice { get; private init; } = new("", default);

    /// <exception cref="UnreadableFileException">The file has faults.</exception>
    public static OfficeSettings Read(InputSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return JsonItem.Read(source, root => new OfficeSettings
        {
            Source = source,
            Admin = root["admin"].Optional?.Text(),
            Sender = ReadCorrespondent(root["sender"].Optional),
            Addressee = ReadCorrespondent(root["addressee"].Optional),
            Defaults = root["defaults"].ByName(entry => entry.Literal()),
            Notice = ReadNotice(root["notice"].Optional),
        });
    }

    internal NoticeSettings NoticeFrom(string sender, DateOnly date) => Notice with { Sender = sender, Date = date, Email = Sender.Email };

    /// <param name="knownAddressee">An address that serves where the settings have none.</param>
    internal Finding[] AddressFindings(string? knownAddressee = null)
    {
        if (Sender.Email is not null && (Addressee.Email ?? knownAddressee) is not null)
        {
            return [];
        }

        return [NoAddress.In(null, $"The e-mail draft lacks a sender or an addressee. Fill them in before sending, or give them in {Setting.Office}.")];
    }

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
            item.Reject($"{Words.Quote(text)} {fault}.");
        }

        return text;
    }

    private static Correspondent ReadCorrespondent(JsonItem? item)
    {
        var email = item?["email"].Optional?.Text();
        if (email is not null && !MailDraft.IsAddress(email))
        {
            item?["email"].Reject($"{Words.Quote(email)} is not one e-mail address. Write it as name@example.org.");
        }

        return new(item?["name"].Optional?.Text(), email);
    }
}
