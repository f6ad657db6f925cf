namespace ItuFormats;

/// <summary>
/// Something that the caller can set or do to settle a matter.
/// A message names it, and the caller's <see cref="ItuFormats.Wording"/> spells it:
/// as an option, or as a control on the page.
/// </summary>
/// <param name="Name">What a program that uses the library knows it as.</param>
internal sealed record Setting(string Name)
{
    public static readonly Setting Admin = new("the option Admin");
    public static readonly Setting Date = new("the option Date");
    public static readonly Setting Terrain = new("the option TerrainFolder");
    public static readonly Setting Antennas = new("the option AntennaFolder");
    public static readonly Setting Curves = new("the option CurvesFile");
    public static readonly Setting Synchronised = new("the settings' entry synchronised");
    public static readonly Setting Neighbour = new("the option Neighbour");
    public static readonly Setting Ours = new("the option Ours");
    public static readonly Setting Office = new("the option Settings");
    public static readonly Setting Register = new("the option RegisterFile");
    public static readonly Setting Profile = new("the option Profile");
    public static readonly Setting Defaults = new("the option Defaults");
    public static readonly Setting Reference = new("the option Reference");
    public static readonly Setting ReceivedOn = new("the option ReceivedOn");
    public static readonly Setting SentOn = new("the option SentOn");
    public static readonly Setting Decisions = new("the option Decisions");
    public static readonly Setting Folder = new("the option DraftFolder");
    public static readonly Setting SkipInvalid = new("the option SkipsInvalid");
    public static readonly Setting Whole = new("the option IsWholeInventory");
    public static readonly Setting Since = new("the option Since");
    public static readonly Setting Language = new("the option Language");
    public static readonly Setting Wording = new("the option WordingFolder");
    public static readonly Setting Arrangement = new("the argument nameOrPath of Arrangement.Load");
    public static readonly Setting Border = new("the argument borderPath of Arrangement.Load");
    public static readonly Setting Columns = new("the profile's entry columns");
    public static readonly Setting Datum = new("the profile's entry datum");
    public static readonly Setting Crs = new("the profile's entry crs");
    public static readonly Setting DecimalMark = new("the profile's entry decimal");
    public static readonly Setting DateOrder = new("the profile's entry dateOrder");
    public static readonly Setting Encoding = new("the profile's entry encoding");
    public static readonly Setting Sheet = new("the profile's entry sheet");
    public static readonly Setting Word = new("the tool's meaning of a word");
    public static readonly Setting AnsweredOn = new("the argument date");
    public static readonly Setting MaxErp = new("the option MaxErpDbw");
    public static readonly Setting Moved = new("the option MovedIds");
    public static readonly Setting Inventory = new("the option Inventories");
    public static readonly Setting Adopt = new("the method Coordinator.Adopt");
    public static readonly Setting AddCase = new("the tool's command register add");
    public static readonly Setting RecordNotified = new("the tool's command register notified");
    public static readonly Setting ComplaintItem = new("the complaint's item");
    public static readonly Setting ListColumns = new("the tool's command inspect");
    public static readonly Setting ShowCase = new("the tool's command register show");
    public static readonly Setting ListVerdicts = new("the method Coordinator.Check");
    public static readonly Setting ListCases = new("the method CaseRegister.Cases");
    public static readonly Setting DraftRequest = new("the method Coordinator.Request");
    public static readonly Setting DraftReply = new("the method Coordinator.Reply");
    public static readonly Setting RecordSending = new("the method CaseRegister.RecordSent");
    public static readonly Setting RecordAnswer = new("the method CaseRegister.RecordAnswer");
    public static readonly Setting RecordWithdrawal = new("the method CaseRegister.RecordWithdrawal");
    public static readonly Setting RecordReceipt = new("the method CaseRegister.RecordReceived");
    public static readonly Setting RecordReminder = new("the method CaseRegister.RecordReminder");

    /// <summary>Which of several entries is meant, such as a column's header.</summary>
    public string? Key { get; private init; }

    public string? Value { get; private init; }

    /// <summary>The message has named the setting already, so only its value is spelt.</summary>
    public bool IsExample { get; private init; }

    /// <summary>The setting itself, without a key or value.</summary>
    public Setting Bare => new(Name);

    /// <summary>Says what a column holds.</summary>
    public static Setting Column(string? header, string rule) => Columns.To(header ?? "", rule);

    /// <summary>What a column holds, as a message mentions it.</summary>
    public static Setting Meaning(string rule) => Column("", rule).AsExample();

    /// <summary>Gives one of our own columns a value in the rows that lack it.</summary>
    public static Setting Default(string column, string value) => Defaults.To(column, value);

    public Setting AsExample() => this with { IsExample = true };

    public Setting To(string value) => this with { Value = value };

    public Setting To(string key, string value) => this with { Key = key, Value = value };

    /// <summary>With a word in capitals in place of a value that is only one of several readings, so that pasting it picks none.</summary>
    public Setting LeftOpen()
    {
        if (Bare == Columns)
        {
            var isOpen = Key == "HEADER" || Value?.Split(':') is ["KIND", ..] or [_, "UNIT"];
            return isOpen ? this : To("FIELD");
        }

        return Bare == DecimalMark ? To("MARK") : Bare == DateOrder ? To("ORDER") : Bare == Datum ? To("DATUM") : this;
    }

    public override string ToString()
    {
        if (IsExample)
        {
            return Value ?? "";
        }

        if (Key is not null)
        {
            return $"{Name} with \"{Key}\" = \"{Value}\"";
        }

        return Value is null ? Name : $"{Name} = {Value}";
    }
}

/// <summary>Two settings that settle a matter only together.</summary>
internal sealed record SettingPair(Setting First, string Between, Setting Second);

/// <summary>How one kind of caller spells a setting.</summary>
internal delegate string Wording(Setting setting);

internal static class Wordings
{
    public static string Library(Setting setting) => setting.ToString();
}
