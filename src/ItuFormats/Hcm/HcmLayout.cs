namespace ItuFormats;

/// <summary>One field of a record, under the name that HCM gives it.</summary>
/// <param name="Codes">The values that it may have, if there is a list.</param>
internal sealed record HcmField(string Name, int Offset, int Length, params string[] Codes)
{
    /// <summary>Numbers stand at the right, and texts at the left.</summary>
    public bool IsNumber { get; init; }

    /// <summary>How many of its last digits are decimals, in a number that is written without a point.</summary>
    public int ImpliedDecimals { get; init; }

    public string RawIn(string record) => record.Substring(Offset, Length);

    public string In(string record) => RawIn(record).Trim();

    /// <summary>A short symbol may be padded with underscores, as in F__.</summary>
    public string SymbolIn(string record) => In(record).TrimEnd('_');

    /// <summary>The record with this field replaced. The text must fit.</summary>
    public string Put(string record, string text) => record.Remove(Offset, Length).Insert(Offset, IsNumber ? text.PadLeft(Length) : text.PadRight(Length));
}

/// <summary>The record of a transmitter or a receiver of the land mobile service.</summary>
internal static class HcmLayout
{
    public const int RecordLength = 219;

    public static readonly string Blank = new(' ', RecordLength);

    public static readonly HcmField Transmit = new("1A", 0, 12) { IsNumber = true, ImpliedDecimals = 5 };
    public static readonly HcmField Category = new("1Z", 12, 1, "1", "2", "3", "4", "5", "6", "7", "8");
    public static readonly HcmField StationClass = new("6A", 13, 2, "FB", "FC", "FL", "FP", "FS", "FW", "FX", "ML", "MO", "MR", "MS");
    public static readonly HcmField Nature = new("6B", 15, 2, "CO", "CP", "CR", "CV", "OT");
    public static readonly HcmField Use = new("6Z", 17, 2);
    public static readonly HcmField Occupancy = new("10Z", 19, 1, "0", "1");
    public static readonly HcmField InUseOn = new("2C", 20, 8);
    public static readonly HcmField Station = new("4A", 28, 20);
    public static readonly HcmField Country = new("4B", 48, 3);
    public static readonly HcmField Position = new("4C", 51, 15);
    public static readonly HcmField RadiusKm = new("4D", 66, 5) { IsNumber = true };
    public static readonly HcmField AltitudeM = new("4Z", 71, 4) { IsNumber = true };
    public static readonly HcmField Emission = new("7A", 75, 9);
    public static readonly HcmField PowerDbw = new("8B1", 84, 6) { IsNumber = true, ImpliedDecimals = 1 };
    public static readonly HcmField PowerKind = new("8B2", 90, 1, "E", "I");
    public static readonly HcmField AzimuthDeg = new("9A", 91, 5) { IsNumber = true, ImpliedDecimals = 1 };
    public static readonly HcmField ElevationDeg = new("9B", 96, 5) { IsNumber = true, ImpliedDecimals = 1 };
    public static readonly HcmField Polarisation = new("9D", 101, 2, "H", "V", "SR", "SL", "CR", "CL", "D", "M");
    public static readonly HcmField ReceiverGain = new("9G", 103, 4) { IsNumber = true };
    public static readonly HcmField HeightM = new("9Y", 107, 4) { IsNumber = true };
    public static readonly HcmField HorizontalCode = new("9XH", 111, 7);
    public static readonly HcmField VerticalCode = new("9XV", 118, 7);
    public static readonly HcmField Receive = new("1Y", 125, 12) { IsNumber = true, ImpliedDecimals = 5 };
    public static readonly HcmField Remarks = new("13Z", 137, 50);
    public static readonly HcmField Status = new("13Y", 187, 1, "A", "B", "C", "D", "E", "F", "G", "H", "M", "P", "R", "W", "Y", "Z");
    public static readonly HcmField RequestedOn = new("2W", 188, 8);
    public static readonly HcmField EndedOn = new("2Z", 196, 8);
    public static readonly HcmField Reference = new("13X", 204, 15);
}

/// <summary>The first record of a list.</summary>
internal static class HcmHeader
{
    public static readonly HcmField FileNumber = new("file number", 0, 2);
    public static readonly HcmField Contents = new("contents", 2, 80);
    public static readonly HcmField ContentsCode = new("contents code", 82, 1, "N", "O", "A");
    public static readonly HcmField Origin = new("originating country", 83, 3);
    public static readonly HcmField Email = new("e-mail", 86, 40);
    public static readonly HcmField Contact = new("contact", 126, 60);
    public static readonly HcmField Count = new("number of records", 186, 6);
    public static readonly HcmField WrittenOn = new("date", 192, 8);
    public static readonly HcmField Destination = new("destination country", 200, 3);
    public static readonly HcmField UniqueNumber = new("unique file number", 203, 6);
    public static readonly HcmField Version = new("version", 209, 3);
}

/// <summary>The values of field 13Y.</summary>
internal static class HcmStatus
{
    public const string Information = "A";
    public const string Request = "B";
    public const string Modified = "M";
    public const string Agreed = "C";
    public const string Conditional = "E";
    public const string Refused = "Z";

    /// <summary>Y refuses with another proposal in the remark.</summary>
    public static bool IsRefusal(string status) => status is Refused or "Y";

    public static bool IsConditional(string status) => status is "D" or "E" or "F" or "G" or "H";

    /// <summary>A record that asks for nothing still describes a station on the air, and so counts as an addition.</summary>
    public static NoticeAction ActionOf(string status) =>
        status switch
        {
            Modified => NoticeAction.Modify,
            "R" => NoticeAction.Suppress,
            "W" => NoticeAction.Withdraw,
            _ => NoticeAction.Add,
        };

    public static string Of(NoticeAction action) =>
        action switch
        {
            NoticeAction.Modify => Modified,
            NoticeAction.Suppress => "R",
            NoticeAction.Withdraw => "W",
            _ => Request,
        };
}
