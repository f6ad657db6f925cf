using System.Text.Json;

namespace ItuFormats;

/// <summary>What a column can hold. Users name these in snake case, so a name is never changed.</summary>
internal enum Field
{
    Ignore,
    Id,
    Site,
    Sector,
    Operator,
    Country,
    Latitude,
    Longitude,
    Position,
    Northing,
    Easting,
    Datum,
    LatitudeMinutes,
    LatitudeSeconds,
    LatitudeHemisphere,
    LongitudeMinutes,
    LongitudeSeconds,
    LongitudeHemisphere,
    OffsetEast,
    OffsetNorth,
    Height,
    EffectiveHeight,
    SiteAltitude,
    RoofHeight,
    HeightAboveSea,
    Band,
    Frequency,
    Channel,
    FrequencyFrom,
    FrequencyTo,
    ReceiveFrequency,
    ReceiveChannel,
    Bandwidth,
    Designator,
    Duplex,
    Technology,
    Dss,
    Repeater,
    Pci,
    Erp,
    Eirp,
    TxPower,
    AntennaPower,
    PortPower,
    Ports,
    ReferencePower,
    PowerOffset,
    Loss,
    Gain,
    Azimuth,
    AzimuthOffset,
    Sweep,
    ScanRange,
    VerticalScanRange,
    Directional,
    Beamwidth,
    VerticalBeamwidth,
    TiltElectrical,
    TiltMechanical,
    TiltTotal,
    Tilt,
    Antenna,
    Polarisation,
    CoverageRadius,
    CoverageZone,
    InService,
    Service,
    FarSite,
    FarCountry,
    FarLatitude,
    FarLongitude,
    Action,
    TargetId,
    AreaRadius,
    AreaZone,
    AgreedBy,
    AntennaCodeH,
    AntennaCodeV,
    HcmFields,
    Unit,
    Unresolved,
    ListScope,
    FieldStrength,
    Time,
    Outcome,
    DecidedOn,
    Reference,
    MaxErp,
    MaxEirp,
    Condition,
    Comment,
    ItuId,
}

internal static class Fields
{
    public const int Count = (int)Field.ItuId + 1;

    private static readonly string[] AllNames = Array.ConvertAll(Enum.GetNames<Field>(), JsonNamingPolicy.SnakeCaseLower.ConvertName);

    public static IReadOnlyList<string> Names => AllNames;

    public static string Name(this Field field) => AllNames[(int)field];

    public static Field? Parse(string name) => Array.IndexOf(AllNames, name.Trim().ToLowerInvariant()) is >= 0 and var index ? (Field)index : null;

    /// <summary>It says what was decided on an assignment, and is read only from answers and earlier records.</summary>
    public static bool IsOfDecision(this Field field) => field >= Field.Outcome;

    /// <summary>False where an unreadable value leaves the transmitter's field strength known.</summary>
    public static bool BearsOnField(this Field field) =>
        field
            is not (
                Field.Id
                or Field.Pci
                or Field.Polarisation
                or Field.CoverageRadius
                or Field.InService
                or Field.SiteAltitude
                or Field.FarLatitude
                or Field.FarLongitude
                or Field.FarCountry
                or Field.ReceiveFrequency
                or Field.ReceiveChannel
                or Field.HcmFields
                or Field.Repeater
            );

    /// <summary>No rule of an arrangement looks at it.</summary>
    public static bool OnlyDescribes(this Field field) =>
        field is Field.Polarisation or Field.CoverageRadius or Field.InService or Field.SiteAltitude or Field.FarCountry;
}
