namespace ItuFormats;

/// <summary>A column of our own layout. Its name is also the element of Annex 4 XML, and its title the header of Annex 4 tables.</summary>
internal sealed record OwnColumn(string Name, string Title, Field Field, Func<Assignment, object?> Value)
{
    /// <summary>Copies the value from the second assignment into the first; null where one value cannot serve many rows.</summary>
    public Func<Assignment, Assignment, Assignment>? Fill { get; init; }

    /// <summary>Written only if some row has a value.</summary>
    public bool IsExtra { get; init; }

    /// <summary>Two forms of one request must agree within this.</summary>
    public double Tolerance { get; init; } = 0.001;

    public ColumnRule Rule => new(Field, Dimension.Of(Field)?.Own);
}

internal static class OwnColumns
{
    /// <summary>Notices round to whole arc-seconds.</summary>
    private const double ArcSecondDeg = 1.0 / 3600;

    /// <summary>A new column goes last: the marks in stored reply workbooks depend on this order.</summary>
    public static readonly OwnColumn[] All =
    [
        new("id", "Assignment id", Field.Id, a => a.Id),
        new("site", "Name of the station", Field.Site, a => a.Site) { Fill = (a, b) => a with { Site = b.Site } },
        new("sector", "Sector", Field.Sector, a => a.Sector),
        new("operator", "Operator", Field.Operator, a => a.Operator) { Fill = (a, b) => a with { Operator = b.Operator } },
        new("country", "Country", Field.Country, a => a.Country) { Fill = (a, b) => a with { Country = b.Country } },
        new("latitude", "Latitude (WGS 84)", Field.Latitude, a => a.Position?.LatitudeDeg) { Tolerance = ArcSecondDeg },
        new("longitude", "Longitude (WGS 84)", Field.Longitude, a => a.Position?.LongitudeDeg) { Tolerance = ArcSecondDeg },
        new("height_m", "Height above ground (m)", Field.Height, a => a.HeightM) { Fill = (a, b) => a with { HeightM = b.HeightM }, Tolerance = 0.5 },
        new("effective_height_m", "Effective antenna height (m)", Field.EffectiveHeight, a => a.EffectiveHeightM)
        {
            Fill = (a, b) => a with { EffectiveHeightM = b.EffectiveHeightM },
            Tolerance = 0.5,
        },
        new("frequency_mhz", "Carrier frequency (MHz)", Field.Frequency, a => a.FrequencyMhz) { Fill = (a, b) => a with { FrequencyMhz = b.FrequencyMhz } },
        new("bandwidth_mhz", "Bandwidth (MHz)", Field.Bandwidth, a => a.BandwidthMhz)
        {
            Fill = (a, b) => a with { BandwidthMhz = b.BandwidthMhz },
            Tolerance = 0.05,
        },
        new("duplex", "Duplex mode", Field.Duplex, a => a.Duplex?.Text()) { Fill = (a, b) => a with { Duplex = b.Duplex } },
        new("technology", "Technology", Field.Technology, a => a.Technology) { Fill = (a, b) => a with { Technology = b.Technology } },
        new("pci", "PCI", Field.Pci, a => a.Pci.Values switch
            {
                [] => null,
                [var only] => only,
                _ => a.Pci.ToString(),
            }),
        new("erp_dbw", "Effective radiated power (dBW)", Field.Erp, a => a.Power?.ErpDbw)
        {
            Fill = (a, b) => a with { Power = b.Power },
            Tolerance = 0.1,
        },
        new("gain_dbi", "Antenna gain (dBi)", Field.Gain, a => a.Gain?.Dbi) { Fill = (a, b) => a with { Gain = b.Gain }, Tolerance = 0.1 },
        new("azimuth_deg", "Azimuth (°; empty if omni)", Field.Azimuth, a => a.AzimuthDeg) { Tolerance = 0.5 },
        new("beamwidth_deg", "Horizontal beamwidth (°)", Field.Beamwidth, a => a.BeamwidthDeg)
        {
            Fill = (a, b) => a.AzimuthDeg is null ? a : a with { BeamwidthDeg = b.BeamwidthDeg },
            Tolerance = 0.5,
        },
        new("tilt_electrical_deg", "Electrical downtilt (°)", Field.TiltElectrical, a => a.ElectricalTiltDeg)
        {
            Fill = (a, b) => a with { ElectricalTiltDeg = b.ElectricalTiltDeg },
        },
        new("tilt_mechanical_deg", "Mechanical downtilt (°)", Field.TiltMechanical, a => a.MechanicalTiltDeg)
        {
            Fill = (a, b) => a with { MechanicalTiltDeg = b.MechanicalTiltDeg },
        },
        new("polarisation", "Polarisation", Field.Polarisation, a => a.Polarisation) { Fill = (a, b) => a with { Polarisation = b.Polarisation } },
        new("coverage_radius_km", "Coverage radius (km)", Field.CoverageRadius, a => a.CoverageRadiusKm)
        {
            Fill = (a, b) => a.Kind == StationKind.Fixed ? a : a with { CoverageRadiusKm = b.CoverageRadiusKm },
        },
        new("in_service", "Date of entry into service", Field.InService, a => a.InService) { Fill = (a, b) => a with { InService = b.InService } },
        new("vertical_beamwidth_deg", "Vertical beamwidth (°)", Field.VerticalBeamwidth, a => a.VerticalBeamwidthDeg)
        {
            IsExtra = true,
            Fill = (a, b) => a with { VerticalBeamwidthDeg = b.VerticalBeamwidthDeg },
        },
        new("antenna", "Antenna model", Field.Antenna, a => a.Antenna) { IsExtra = true, Fill = (a, b) => a with { Antenna = b.Antenna } },
        new("service", "Service", Field.Service, a => a.Kind == StationKind.Base ? null : a.Kind.ToString().ToLowerInvariant()) { IsExtra = true },
        new("far_site", "Far end: name", Field.FarSite, a => a.FarEndSite) { IsExtra = true },
        new("far_country", "Far end: country", Field.FarCountry, a => a.FarEndCountry) { IsExtra = true },
        new("far_latitude", "Far end: latitude (WGS 84)", Field.FarLatitude, a => a.FarEnd?.LatitudeDeg) { IsExtra = true, Tolerance = ArcSecondDeg },
        new("far_longitude", "Far end: longitude (WGS 84)", Field.FarLongitude, a => a.FarEnd?.LongitudeDeg) { IsExtra = true, Tolerance = ArcSecondDeg },
        new("receive_frequency_mhz", "Receive frequency (MHz)", Field.ReceiveFrequency, a => a.ReceiveFrequencyMhz) { IsExtra = true },
        new("site_altitude_m", "Site altitude (m)", Field.SiteAltitude, a => a.SiteAltitudeM) { IsExtra = true, Tolerance = 0.5 },
        new("sweep_deg", "Sweep clockwise of the azimuth (°)", Field.Sweep, a => a.SweepDeg) { IsExtra = true },
        new("coverage_zone", "Coverage zone", Field.CoverageZone, a => a.CoverageZone)
        {
            IsExtra = true,
            Fill = (a, b) => a with { CoverageZone = b.CoverageZone },
        },
        new("emission_class", "Class of emission", Field.Designator, a => a.EmissionClass)
        {
            IsExtra = true,
            Fill = (a, b) => a with { EmissionClass = b.EmissionClass },
        },
        new("area_radius_km", "Typical station: radius of its area (km)", Field.AreaRadius, a => a.AreaRadiusKm) { IsExtra = true },
        new("area_zone", "Typical station: zone", Field.AreaZone, a => a.AreaZone) { IsExtra = true },
        new("action", "Action", Field.Action, a => a.Action == NoticeAction.Add ? null : a.Action.Text()) { IsExtra = true },
        new("target_id", "Target of the action", Field.TargetId, a => a.TargetId) { IsExtra = true },
        new("agreed_by", "Agreed by", Field.AgreedBy, a => a.AgreedBy) { IsExtra = true },
        new("antenna_code_h", "HCM antenna code, horizontal", Field.AntennaCodeH, a => a.HorizontalCode?.ToString()) { IsExtra = true },
        new("antenna_code_v", "HCM antenna code, vertical", Field.AntennaCodeV, a => a.VerticalCode?.ToString()) { IsExtra = true },
        new("hcm_fields", "Further HCM fields", Field.HcmFields, a => a.HcmFields) { IsExtra = true },
        new("vertical_scan_range_deg", "Vertical scan range (°)", Field.VerticalScanRange, a => a.VerticalScanDeg) { IsExtra = true },
        new("repeater", "Repeater", Field.Repeater, a => a.IsRepeater ? "yes" : null) { IsExtra = true },
    ];

    private static readonly string?[] Names = new string?[Fields.Count];

    public static OwnColumn? Named(string name) => Array.Find(All, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static OwnColumn Of(Field field) => All.First(column => column.Field == field);

    public static string NameOf(Field field) => Names[(int)field] ??= FindName(field);

    /// <summary>The standard columns, and the extra ones that these assignments use.</summary>
    public static OwnColumn[] For(IReadOnlyList<Assignment> assignments) =>
        Array.FindAll(All, column => !column.IsExtra || assignments.Any(a => column.Value(a) is not null));

    /// <summary>Whether a file's column goes into one of our own.</summary>
    public static bool Feeds(Field column, Field own) =>
        column == own
        || own switch
        {
            Field.Latitude => column is >= Field.Latitude and <= Field.OffsetNorth,
            Field.Height => column is Field.EffectiveHeight or Field.HeightAboveSea,
            Field.Frequency => column is Field.Channel or Field.FrequencyFrom or Field.FrequencyTo,
            Field.Bandwidth => column is Field.Band or Field.Designator or Field.FrequencyFrom or Field.FrequencyTo,
            Field.Erp => column is >= Field.Eirp and <= Field.Gain,
            Field.TiltMechanical => column is Field.Tilt or Field.TiltTotal,
            _ => false,
        };

    /// <param name="unresolved">For each assignment, the errors that stand against it; they keep it invalid when the file is read again.</param>
    public static void WriteCsv(Stream stream, IReadOnlyList<Assignment> assignments, IReadOnlyList<string?>? unresolved = null)
    {
        var columns = For(assignments);
        var extra = unresolved is not null && unresolved.Any(text => text is not null) ? new[] { unresolved } : [];
        CsvOutput.Write(
            stream,
            columns.Select(column => column.Name).Concat(extra.Select(_ => Field.Unresolved.Name())),
            assignments.Select((a, row) => columns.Select(column => column.Value(a)).Concat(extra.Select(texts => texts[row])))
        );
    }

    private static string FindName(Field field) => Array.Find(All, column => column.Field == field)?.Name ?? field.Name();
}
