namespace ItuFormats;

/// <summary>One transmitter on one channel. A value is null where the file does not give it.</summary>
public sealed record Assignment
{
    public required string Id { get; init; }

    public string? Site { get; init; }

    public string? Sector { get; init; }

    public string? Operator { get; init; }

    /// <summary>The ITU symbol, such as LVA.</summary>
    public string? Country { get; init; }

    public Position? Position { get; init; }

    /// <summary>Above ground.</summary>
    public double? HeightM { get; init; }

    public double? EffectiveHeightM { get; init; }

    public double? SiteAltitudeM { get; init; }

    /// <summary>The centre of the transmitted channel.</summary>
    public double? FrequencyMhz { get; init; }

    public double? ReceiveFrequencyMhz { get; init; }

    public double? BandwidthMhz { get; init; }

    public Duplex? Duplex { get; init; }

    /// <summary>LTE, NR, WiMAX, UMTS, GSM, or the file's own word for another.</summary>
    public string? Technology { get; init; }

    public PciList Pci { get; init; }

    public RadiatedPower? Power { get; init; }

    public AntennaGain? Gain { get; init; }

    /// <summary>Clockwise from true north; null for an omnidirectional antenna.</summary>
    public double? AzimuthDeg { get; init; }

    /// <summary>How far clockwise of <see cref="AzimuthDeg"/> the beam may be turned.</summary>
    public double? SweepDeg { get; init; }

    public double? BeamwidthDeg { get; init; }

    public double? VerticalBeamwidthDeg { get; init; }

    /// <summary>Positive downwards, like <see cref="MechanicalTiltDeg"/>.</summary>
    public double? ElectricalTiltDeg { get; init; }

    public double? MechanicalTiltDeg { get; init; }

    /// <summary>The antenna's model, which names its pattern file.</summary>
    public string? Antenna { get; init; }

    /// <summary>An ITU code, or X for cross-polar, which notices write as M.</summary>
    public string? Polarisation { get; init; }

    public double? CoverageRadiusKm { get; init; }

    public string? CoverageZone { get; init; }

    public DateOnly? InService { get; init; }

    public StationKind Kind { get; init; }

    public string? FarEndSite { get; init; }

    public string? FarEndCountry { get; init; }

    public Position? FarEnd { get; init; }

    public string? EmissionClass { get; init; }

    public NoticeAction Action { get; init; }

    /// <summary>The earlier assignment that this one modifies, suppresses or withdraws.</summary>
    public string? TargetId { get; init; }

    /// <summary>A typical station may stand anywhere within this distance of <see cref="Position"/>, or in <see cref="AreaZone"/>.</summary>
    public double? AreaRadiusKm { get; init; }

    public string? AreaZone { get; init; }

    /// <summary>The administrations that have agreed, separated by blanks.</summary>
    public string? AgreedBy { get; init; }

    /// <summary>With <see cref="VerticalCode"/>, it gives the pattern in place of the beamwidths and the antenna's model.</summary>
    internal AntennaCode? HorizontalCode { get; init; }

    internal AntennaCode? VerticalCode { get; init; }

    /// <summary>The fields of an HCM record that have no other place here. Nothing is predicted from them.</summary>
    internal string? HcmFields { get; init; }

    /// <summary>An active antenna steers its beam over this angle, half above its tilt and half below.</summary>
    internal double? VerticalScanDeg { get; init; }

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
