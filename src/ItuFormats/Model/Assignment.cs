namespace ItuFormats;

/// <summary>One transmitter on one channel. A value is null where the file does not give it.</summary>
public sealed record Assignment
{
    private readonly Optional heightM;
    private readonly Optional effectiveHeightM;
    private readonly Optional siteAltitudeM;
    private readonly Optional frequencyMhz;
    private readonly Optional receiveFrequencyMhz;
    private readonly Optional bandwidthMhz;
    private readonly Optional azimuthDeg;
    private readonly Optional beamwidthDeg;
    private readonly Optional verticalBeamwidthDeg;
    private readonly Optional electricalTiltDeg;
    private readonly Optional mechanicalTiltDeg;
    private readonly Optional coverageRadiusKm;

    private readonly RareValues rare = RareValues.None;

    public required string Id { get; init; }

    public string? Site { get; init; }

    public string? Sector { get; init; }

    public string? Operator { get; init; }

    /// <summary>The ITU symbol, such as LVA.</summary>
    public string? Country { get; init; }

    public Position? Position { get; init; }

    /// <summary>Above ground.</summary>
    public double? HeightM { get => heightM.Value; init => heightM = new(value); }

    public double? EffectiveHeightM { get => effectiveHeightM.Value; init => effectiveHeightM = new(value); }

    public double? SiteAltitudeM { get => siteAltitudeM.Value; init => siteAltitudeM = new(value); }

    /// <summary>The centre of the transmitted channel.</summary>
    public double? FrequencyMhz { get => frequencyMhz.Value; init => frequencyMhz = new(value); }

    public double? ReceiveFrequencyMhz { get => receiveFrequencyMhz.Value; init => receiveFrequencyMhz = new(value); }

    public double? BandwidthMhz { get => bandwidthMhz.Value; init => bandwidthMhz = new(value); }

    public Duplex? Duplex { get; init; }

    /// <summary>LTE, NR, WiMAX, UMTS, GSM, or the file's own word for another.</summary>
    public string? Technology { get; init; }

    public PciList Pci { get; init; }

    public RadiatedPower? Power { get; init; }

    public AntennaGain? Gain { get; init; }

    /// <summary>Clockwise from true north; null for an omnidirectional antenna.</summary>
    public double? AzimuthDeg { get => azimuthDeg.Value; init => azimuthDeg = new(value); }

    /// <summary>How far clockwise of <see cref="AzimuthDeg"/> the beam may be turned.</summary>
    public double? SweepDeg
    {
        get => rare.SweepDeg;
        init => rare = value == SweepDeg ? rare : rare with { SweepDeg = value };
    }

    public double? BeamwidthDeg { get => beamwidthDeg.Value; init => beamwidthDeg = new(value); }

    public double? VerticalBeamwidthDeg { get => verticalBeamwidthDeg.Value; init => verticalBeamwidthDeg = new(value); }

    /// <summary>Positive downwards, like <see cref="MechanicalTiltDeg"/>.</summary>
    public double? ElectricalTiltDeg { get => electricalTiltDeg.Value; init => electricalTiltDeg = new(value); }

    public double? MechanicalTiltDeg { get => mechanicalTiltDeg.Value; init => mechanicalTiltDeg = new(value); }

    /// <summary>The antenna's model, which names its pattern file.</summary>
    public string? Antenna { get; init; }

    /// <summary>An ITU code, or X for cross-polar, which notices write as M.</summary>
    public string? Polarisation { get; init; }

    public double? CoverageRadiusKm { get => coverageRadiusKm.Value; init => coverageRadiusKm = new(value); }

    public string? CoverageZone
    {
        get => rare.CoverageZone;
        init => rare = value == CoverageZone ? rare : rare with { CoverageZone = value };
    }

    public DateOnly? InService { get; init; }

    public StationKind Kind { get; init; }

    public string? FarEndSite
    {
        get => rare.FarEndSite;
        init => rare = value == FarEndSite ? rare : rare with { FarEndSite = value };
    }

    public string? FarEndCountry
    {
        get => rare.FarEndCountry;
        init => rare = value == FarEndCountry ? rare : rare with { FarEndCountry = value };
    }

    public Position? FarEnd
    {
        get => rare.FarEnd;
        init => rare = value == FarEnd ? rare : rare with { FarEnd = value };
    }

    public string? EmissionClass { get; init; }

    public NoticeAction Action { get; init; }

    /// <summary>The earlier assignment that this one modifies, suppresses or withdraws.</summary>
    public string? TargetId
    {
        get => rare.TargetId;
        init => rare = value == TargetId ? rare : rare with { TargetId = value };
    }

    /// <summary>A typical station may stand anywhere within this distance of <see cref="Position"/>, or in <see cref="AreaZone"/>.</summary>
    public double? AreaRadiusKm
    {
        get => rare.AreaRadiusKm;
        init => rare = value == AreaRadiusKm ? rare : rare with { AreaRadiusKm = value };
    }

    public string? AreaZone
    {
        get => rare.AreaZone;
        init => rare = value == AreaZone ? rare : rare with { AreaZone = value };
    }

    /// <summary>The administrations that have agreed, separated by blanks.</summary>
    public string? AgreedBy
    {
        get => rare.AgreedBy;
        init => rare = value == AgreedBy ? rare : rare with { AgreedBy = value };
    }

    /// <summary>With <see cref="VerticalCode"/>, it gives the pattern in place of the beamwidths and the antenna's model.</summary>
    internal AntennaCode? HorizontalCode
    {
        get => rare.HorizontalCode;
        init => rare = value == HorizontalCode ? rare : rare with { HorizontalCode = value };
    }

    internal AntennaCode? VerticalCode
    {
        get => rare.VerticalCode;
        init => rare = value == VerticalCode ? rare : rare with { VerticalCode = value };
    }

    /// <summary>The fields of an HCM record that have no other place here. Nothing is predicted from them.</summary>
    internal string? HcmFields
    {
        get => rare.HcmFields;
        init => rare = value == HcmFields ? rare : rare with { HcmFields = value };
    }

    /// <summary>An active antenna steers its beam over this angle, half above its tilt and half below.</summary>
    internal double? VerticalScanDeg
    {
        get => rare.VerticalScanDeg;
        init => rare = value == VerticalScanDeg ? rare : rare with { VerticalScanDeg = value };
    }

    /// <summary>It sends another cell's signal on, and has no PCI of its own.</summary>
    internal bool IsRepeater { get; init; }

    internal bool IsSteered => SweepDeg > 0 || VerticalScanDeg > 0;

    /// <summary>The middle of the sweep, if there is one.</summary>
    internal double? PointingDeg =>
        (AzimuthDeg, SweepDeg) is ({ } fromDeg, { } sweepDeg) ? Numbers.Tidy((fromDeg + (sweepDeg / 2)) % 360) % 360 : AzimuthDeg;

    internal bool HasAntennaCodes => HorizontalCode is not null || VerticalCode is not null;

    internal bool IsRemoval => Action is NoticeAction.Suppress or NoticeAction.Withdraw;

    internal bool Transmits => !IsRemoval && Kind is (StationKind.Base or StationKind.Fixed);

    internal bool IsTypical => AreaRadiusKm is not null || AreaZone is not null;

    internal bool IsOmnidirectional => AzimuthDeg is null || (HasAntennaCodes ? HorizontalCode?.IsNonDirectional != false : BeamwidthDeg >= 360);

    internal bool IsLte => Technology == Vocabulary.Lte;

    /// <summary>The effective height serves where there is no height above ground.</summary>
    internal double? MastHeightM => HeightM ?? EffectiveHeightM;

    internal double? TiltDeg => ElectricalTiltDeg is null && MechanicalTiltDeg is null ? null : (ElectricalTiltDeg ?? 0) + (MechanicalTiltDeg ?? 0);
}

public enum Duplex
{
    Fdd,
    Tdd,
}

public enum StationKind
{
    Base,
    Fixed,
    Receiving,
    Other,
}

public enum NoticeAction
{
    Add,
    Modify,
    Suppress,
    Withdraw,
}
