namespace ItuFormats.Coordination;

/// <summary>Who writes to whom, and the standing values of an office. docs/formats.md describes the file.</summary>
internal sealed record Settings
{
    public static readonly FindingKind NoAddress = new(
        "no-address",
        Severity.Note,
        "The e-mail draft has no sender or addressee, as no settings file gives them."
    );

    public string? Admin { get; init; }

    public Correspondent Sender { get; init; } = new(null, null);

    public Correspondent Addressee { get; init; } = new(null, null);

    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    public NoticeSettings Notice { get; init; } = new("", default);

    public static Settings Read(InputSource source) => JsonItem.Read(source, root =>
        {
            var notice = root["notice"].Optional;
            string? Key(string name, string key) => notice?[name].Optional is { } item ? NoticeValue(item, key) : null;
            var standard = new NoticeSettings("", default);
            return new Settings
            {
                Admin = root["admin"].Optional?.Text(),
                Sender = Correspondent(root["sender"].Optional),
                Addressee = Correspondent(root["addressee"].Optional),
                Defaults = root["defaults"].ByName(entry => entry.Literal()),
                Notice = standard with
                {
                    Fragment = Key("fragment", "t_fragment") ?? standard.Fragment,
                    Provision = notice?["provision"].Optional?.Text(),
                    NatureOfService = Key("natureOfService", "t_nat_srv") ?? standard.NatureOfService,
                    AddressCode = Key("addressCode", "t_addr_code") ?? standard.AddressCode,
                    OperatingAgency = Key("operatingAgency", "t_op_agcy"),
                    EmissionClass = Key("emissionClass", "t_emi_cls") ?? standard.EmissionClass,
                },
            };
        });

    public NoticeSettings NoticeFrom(string sender, DateOnly date) => Notice with { Sender = sender, Date = date, Email = Sender.Email };

    public Finding[] AddressFindings() =>
        Sender.Email is null || Addressee.Email is null
            ? [NoAddress.In(null, "The e-mail draft lacks a sender or an addressee. Fill them in before sending, or give them in --settings.")]
            : [];

    private static string NoticeValue(JsonItem item, string key)
    {
        if (KeyTable.Of(NoticeSection.Notice)?[key] is { } rule && NoticeValues.Check(rule, item.Text()) is var (_, message))
        {
            item.Reject($"{Words.Quote(item.Text())} {message}.");
        }

        return item.Text();
    }

    private static Correspondent Correspondent(JsonItem? item)
    {
        var email = item?["email"].Optional?.Text();
        if (email is not null && !MailDraft.IsAddress(email))
        {
            item?["email"].Reject($"{Words.Quote(email)} is not one e-mail address. Write it as name@example.org.");
        }

        return new(item?["name"].Optional?.Text(), email);
    }
}
