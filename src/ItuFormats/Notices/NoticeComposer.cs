namespace ItuFormats;

/// <summary>The values of a notice that belong to the sender, not to an assignment.</summary>
internal sealed record NoticeSettings(string Sender, DateOnly Date)
{
    public string? Email { get; init; }

    public string Fragment { get; init; } = "NTFD_RR";

    /// <summary>Null for the usual provision of the fragment and the notice type.</summary>
    public string? Provision { get; init; }

    public string NatureOfService { get; init; } = "CP";

    public string AddressCode { get; init; } = "A";

    public string? OperatingAgency { get; init; }

    public string EmissionClass { get; init; } = "W7W";
}

/// <summary>Makes a notice of each assignment, and says what had to be changed on the way.</summary>
internal sealed class NoticeComposer(IReadOnlyList<InputRow> rows, NoticeSettings settings)
{
    public static readonly FindingKind Renamed = new(
        "text-changed",
        Severity.Note,
        "A name or id was transliterated, shortened or put on one line to fit the target format."
    );
    public static readonly FindingKind Rounded = new(
        "value-rounded",
        Severity.Note,
        "The target holds fewer digits than the value has. In a notice, a remark keeps the exact one."
    );
    public static readonly FindingKind Standing = new(
        "standing-values",
        Severity.Note,
        "Names the values that every notice or HCM record gets from the settings and not from the inventory."
    );

    public static readonly FindingKind CodesInRemark = new(
        "codes-in-remark",
        Severity.Warning,
        "A notice has no key for HCM's antenna codes. They travel in a remark, which only this tool reads."
    );

    /// <summary>About 0.1 m; six decimals of a whole second are this near to it.</summary>
    private const double NegligibleDeg = 1e-6;

    private const int LongestLabel = 100;

    private readonly NoticeNames ids = NoticeNames.References(rows.SelectMany(row => new[] { row.Assignment.Id, row.Assignment.TargetId }));
    private readonly NoticeNames sites = NoticeNames.Labels(
        rows.SelectMany(row => new[] { row.Assignment.Site, row.Assignment.FarEndSite }),
        NoticeNames.LongestSite
    );
    private readonly NoticeNames labels = NoticeNames.Labels(
        rows.SelectMany(row => new[] { row.Assignment.Sector, row.Assignment.Operator }),
        LongestLabel
    );

    /// <summary>The keys that a notice needs and the assignment cannot fill, with our column for each.</summary>
    public static IEnumerable<(Field Field, string Key)> Lacking(Assignment a) =>
        a.IsRemoval
            ? []
            : new (bool IsLacking, Field Field, string Key)[]
            {
                (a.FrequencyMhz is null, Field.Frequency, "t_freq_assgn"),
                (a.BandwidthMhz is null, Field.Bandwidth, "t_bdwdth_cde"),
                (a.Position is null && a.AreaZone is null, Field.Latitude, "t_lat"),
                (a.Site is null && !a.IsTypical, Field.Site, "t_site_name"),
                (a.InService is null, Field.InService, "t_d_inuse"),
                (a.Power is null && a.Transmits, Field.Erp, "t_pwr_dbw"),
            }
                .Where(entry => entry.IsLacking)
                .Select(entry => (entry.Field, entry.Key));

    public IEnumerable<NoticeSection> Sections() =>
        rows.Select(Notice)
            .Prepend(
                new NoticeSection(NoticeSection.Head)
                    .With("t_char_set", NoticeWriter.CharacterSet)
                    .With("t_d_sent", settings.Date.Text())
                    .With("t_adm", settings.Sender)
                    .With("t_email_addr", settings.Email)
            )
            .Append(new NoticeSection(NoticeSection.Tail).With("t_num_notices", rows.Count.Text()));

    public IEnumerable<Finding> Changes()
    {
        yield return Standing.In(null, new(
            $"The notices carry the standing values t_fragment={settings.Fragment}, "
                + $"t_nat_srv={settings.NatureOfService}, t_addr_code={settings.AddressCode}, "
                + $"t_pwr_xyz=Y and 00:00-24:00, and t_emi_cls={settings.EmissionClass} where a row has none.",
            $"Change them with {Setting.Office}."));
        if (rows.Any(row => row.Assignment.HasAntennaCodes))
        {
            yield return CodesInRemark.In(null, new("A notice has no key for HCM's antenna codes, so they travel only in a remark.",
                "Other programs will not read it, and may predict another field."));
        }

        if (rows.Any(row => row.Assignment.HcmFields is not null))
        {
            yield return Converter.NotCarried.In(null, new("A notice has no place for HCM's own fields, such as 1Z, 6Z, 13Z and 2W.",
                "Keep the source if you need them."));
        }

        var told = new HashSet<(Field, string)>();
        foreach (var (a, origin) in rows.Select(row => (row.Assignment, row.Origin)))
        {
            (Field Field, string? Before, string? After)[] names =
            [
                (Field.Id, a.Id, ids.Of(a.Id)),
                (Field.Site, a.Site, sites.Of(a.Site)),
                (Field.FarSite, a.FarEndSite, sites.Of(a.FarEndSite)),
                (Field.Sector, a.Sector, labels.Of(a.Sector)),
                (Field.Operator, a.Operator, labels.Of(a.Operator)),
            ];
            foreach (var (field, before, after) in names.Where(name => name.Before != name.After && told.Add((name.Field, name.Before ?? ""))))
            {
                yield return Renamed.At(
                    origin,
                    field,
                    $"{Words.Quote(before ?? "")} is transliterated or shortened to {Words.Quote(after ?? "")} in the notice."
                );
            }

            (Field Field, string? Exact, string To)[] numbers =
            [
                (Field.Latitude, ExactPosition(a.Position), "whole seconds"),
                (Field.Height, ExactHeight(a), "whole metres"),
                (Field.Bandwidth, ExactWidth(a), "three digits"),
                (Field.FarLatitude, ExactPosition(a.FarEnd), "whole seconds"),
            ];
            foreach (var (field, exact, to) in numbers.Where(number => number.Exact is not null && told.Add((number.Field, number.Exact))))
            {
                yield return Rounded.At(
                    origin,
                    field,
                    $"{exact} is rounded to {to} in the notice{(field == Field.FarLatitude ? "" : "; a remark keeps the exact value")}."
                );
            }
        }
    }

    private static string? ExactPosition(Position? position) =>
        position is var (latitude, longitude) && (IsRounded(latitude) || IsRounded(longitude)) ? $"{latitude.Text()} {longitude.Text()}" : null;

    private static bool IsRounded(double degrees) => Math.Abs(degrees - (Math.Round(degrees * 3600) / 3600)) > NegligibleDeg;

    private static string? ExactHeight(Assignment a) => a.HeightM % 1 > 0 ? a.HeightM?.Text() : null;

    private static string? ExactWidth(Assignment a) =>
        a.BandwidthMhz is { } mhz && Designator.Parse(Designator.CodeOf(mhz))?.BandwidthMhz != mhz ? mhz.Text() : null;

    private static NoticeSection WithPosition(NoticeSection section, Position? position, string prefix = "t_") =>
        position is not var (latitude, longitude)
            ? section
            : section
                .With(prefix + "long", NoticeValues.Packed(longitude, Axis.Longitude))
                .With(prefix + "lat", NoticeValues.Packed(latitude, Axis.Latitude));

    private static NoticeSection WithTarget(NoticeSection notice, Assignment target) =>
        WithPosition(notice.With("t_trg_freq_assgn", target.FrequencyMhz?.Text(6)), target.Position, "t_trg_")
            .With("t_trg_emi_cls", target.EmissionClass)
            .With("t_trg_bdwdth_cde", target.BandwidthMhz is { } mhz ? Designator.CodeOf(mhz) : null);

    private NoticeSection Notice(InputRow row)
    {
        var a = row.Assignment;
        var type = a.IsTypical
            ? "T14"
            : a.Kind switch
            {
                StationKind.Fixed => "T11",
                StationKind.Receiving => "T13",
                _ => "T12",
            };
        var provision = settings.Provision
            ?? (
                settings.Fragment == "NTFD_RR"
                    ? type switch
                    {
                        "T14" => "RR11.17",
                        "T13" => "RR11.9",
                        _ => "RR11.2",
                    }
                    : "RR9.21"
            );
        var notice = new NoticeSection(NoticeSection.Notice)
            .With("t_notice_type", type)
            .With("t_fragment", settings.Fragment)
            .With("t_prov", provision)
            .With("t_action", a.Action.Text())
            .With("t_adm_ref_id", ids.Of(a.Id))
            .With("t_trg_adm_ref_id", ids.Of(a.TargetId));
        if (a.TargetId is null && (row.Target ?? (a.IsRemoval ? a : null)) is { } target)
        {
            WithTarget(notice, target);
        }

        var ofBureau = Remarks.Compose(("BR_ID", row.ItuId));
        if (a.IsRemoval)
        {
            return notice.With("t_remarks", ofBureau);
        }

        var code = a.BandwidthMhz is { } mhz ? Designator.CodeOf(mhz) : null;
        notice
            .With("t_freq_assgn", a.FrequencyMhz?.Fixed(6))
            .With("t_d_inuse", a.InService?.Text())
            .With("t_site_name", sites.Of(a.Site))
            .With("t_emi_cls", a.EmissionClass ?? settings.EmissionClass)
            .With("t_bdwdth_cde", code)
            .With(
                "t_stn_cls",
                a.Kind switch
                {
                    StationKind.Base => "FB",
                    StationKind.Fixed => "FX",
                    _ => "ML",
                }
            )
            .With("t_nat_srv", settings.NatureOfService)
            .With("t_op_hh_fr", "00:00")
            .With("t_op_hh_to", "24:00")
            .With("t_addr_code", settings.AddressCode)
            .With("t_op_agcy", settings.OperatingAgency)
            .With("t_ctry", a.Country ?? settings.Sender)
            .With(
                "t_geo_type",
                !a.IsTypical ? null
                    : a.AreaZone is null ? "CIRCLE"
                    : "ZONE"
            );
        WithPosition(notice, a.Position)
            .With("t_radius", a.AreaRadiusKm?.Text(6))
            .With("t_zone_id", a.AreaZone)
            .With("t_site_alt", a.SiteAltitudeM?.Text(6))
            .With(
                "t_remarks",
                Remarks.Compose(
                    ("TECH", a.Technology ?? (a.Pci.IsEmpty ? null : Remarks.UnknownTechnology)),
                    ("DUPLEX", a.Duplex?.Text()),
                    ("PCI", a.Pci.IsEmpty ? null : a.Pci.ToString().Replace(' ', ',')),
                    ("HEFF", a.EffectiveHeightM?.Text()),
                    ("TILT_E", a.ElectricalTiltDeg?.Text()),
                    ("TILT_M", a.MechanicalTiltDeg?.Text()),
                    ("SECTOR", labels.Of(a.Sector))
                )
            )
            .With(
                "t_remarks",
                Remarks.Compose(
                    ("OPERATOR", labels.Of(a.Operator)),
                    ("ANTENNA", a.Antenna),
                    ("9XH", a.HorizontalCode?.ToString()),
                    ("9XV", a.VerticalCode?.ToString()),
                    ("VBW", a.VerticalBeamwidthDeg?.Text()),
                    ("VSCAN", a.VerticalScanDeg?.Text()),
                    ("REPEATER", a.IsRepeater ? "YES" : null),
                    ("RXFREQ", a.ReceiveFrequencyMhz?.Text()),
                    ("POS", ExactPosition(a.Position)),
                    ("HAGL", ExactHeight(a)),
                    ("BW", ExactWidth(a))
                )
            );
        return notice
            .With("t_remarks", ofBureau)
            .With(Antenna(a))
            .With(
                a.AgreedBy?.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries)
                    .Aggregate(new NoticeSection(NoticeSection.Coord), (coord, adm) => coord.With("t_adm", adm))
            );
    }

    private NoticeSection Antenna(Assignment a)
    {
        var sweptToDeg = a.SweepDeg == 360 ? 360 : (a.AzimuthDeg + a.SweepDeg) % 360;
        var antenna = new NoticeSection(NoticeSection.Antenna)
            .With("t_pwr_xyz", "Y")
            .With("t_pwr_ant", (a.Power?.EirpDbw - a.Gain?.Dbi)?.Text(6))
            .With("t_pwr_dbw", a.Power?.EirpDbw.Text(6))
            .With("t_pwr_eiv", a.Power is null ? null : "I")
            .With("t_gain_type", a.Gain is null ? null : "I")
            .With("t_gain_max", a.Gain?.Dbi.Text(6))
            .With("t_ant_dir", a.AzimuthDeg is null ? "ND" : "D")
            .With("t_azm_max_e", a.SweepDeg is null ? a.AzimuthDeg?.Text(6) : null)
            .With(
                "t_azm_fr",
                a.SweepDeg is null || a.AzimuthDeg is null ? null
                    : a.SweepDeg == 360 ? "0"
                    : a.AzimuthDeg?.Text(6)
            )
            .With("t_azm_to", a.AzimuthDeg is null ? null : sweptToDeg?.Text(6))
            .With("t_bmwdth", a.BeamwidthDeg?.Text(6))
            .With("t_elev", (0 - a.TiltDeg)?.Text(6))
            .With("t_polar", NoticeValues.Polarisation(a.Polarisation))
            .With("t_hgt_agl", a.HeightM?.Text(0));
        NoticeSection Served(string shape) =>
            new NoticeSection(a.Kind == StationKind.Receiving ? NoticeSection.TxStation : NoticeSection.RxStation).With("t_geo_type", shape);
        return antenna
            .With(
                a.FarEnd is null
                    ? null
                    : WithPosition(Served("POINT").With("t_site_name", sites.Of(a.FarEndSite)).With("t_ctry", a.FarEndCountry), a.FarEnd)
            )
            .With(a.CoverageRadiusKm is { } radiusKm ? WithPosition(Served("CIRCLE"), a.Position).With("t_radius", radiusKm.Text(6)) : null)
            .With(
                a.CoverageZone?.Split(' ') switch
                {
                    null => null,
                    ["MULTIPOINT", .. var points] => points
                        .Where(point => point.Length == 15)
                        .Aggregate(Served("MULTIPOINT"), (area, point) =>
                            area.With(new NoticeSection(NoticeSection.Point).With("t_long", point[7..]).With("t_lat", point[..7]))
                        ),
                    _ => Served("ZONE").With("t_zone_id", a.CoverageZone),
                }
            );
    }
}
