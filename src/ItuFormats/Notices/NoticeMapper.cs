namespace ItuFormats;

/// <summary>Makes an assignment of each antenna of one notice.</summary>
internal sealed class NoticeMapper(string file, NoticeSection notice, string type, Remarks remarks, List<Finding> findings)
{
    /// <summary>What the notice's antennas share.</summary>
    public Assignment Station(string id, NoticeAction action)
    {
        var prefix = action is NoticeAction.Suppress or NoticeAction.Withdraw && notice.Find("t_freq_assgn") is null ? "t_trg_" : "t_";
        var (width, emission) = (Designator.Parse(notice.Text(prefix + "bdwdth_cde") ?? ""), Designator.Parse(notice.Text(prefix + "emi_cls") ?? ""));
        var widthMhz = width?.BandwidthMhz ?? emission?.BandwidthMhz;
        if (remarks.UnreadablePci is { } list)
        {
            findings.Add(
                ValueFindings.Unreadable.At(file, remarks.PciLine, "t_remarks", new(
                    $"{Words.Quote(list)} is not a list of PCIs.", "Write it as PCI=12,13,14.")) with
                {
                    Field = Field.Pci,
                }
            );
        }

        return new()
        {
            Id = id,
            Action = action,
            TargetId = notice.Text("t_trg_adm_ref_id"),
            Kind =
                type == "T13" ? StationKind.Receiving
                : notice.Code("t_stn_cls")
                    is "ML"
                        or "MO"
                        or "MA"
                        or "MS"
                        or "MR"
                        or "LR"
                        or "RN"
                        or "NL"
                        or "NR"
                        or "AL"
                        or "AM"
                        or "OD"
                        or "OE"
                        or "SM"
                        or "SS"
                        or "SA"
                    ? StationKind.Other
                : type == "T11" || notice.Code("t_stn_cls") == "FX" ? StationKind.Fixed
                : StationKind.Base,
            Site = notice.Text("t_site_name"),
            Sector = remarks.Text("SECTOR"),
            Operator = remarks.Text("OPERATOR") ?? notice.Text("t_op_agcy"),
            Country = Country(notice),
            Position = ExactPosition(NoticeValues.Position(notice, prefix + "lat", prefix + "long")),
            SiteAltitudeM = notice.Number("t_site_alt"),
            EffectiveHeightM = Remark("HEFF", -3000, 3000),
            FrequencyMhz = notice.Number(prefix + "freq_assgn") is >= ChannelCells.LowestMhz and <= ChannelCells.HighestMhz and var mhz ? mhz : null,
            ReceiveFrequencyMhz = Remark("RXFREQ", ChannelCells.LowestMhz, ChannelCells.HighestMhz),
            BandwidthMhz = Exact("BW", "t_bdwdth_cde", Remark("BW", 1e-9, 100_000), widthMhz, widthMhz * 0.005),
            EmissionClass = emission?.EmissionClass ?? width?.EmissionClass,
            Technology = remarks.Technology,
            Duplex = remarks.Duplex,
            VerticalBeamwidthDeg = Remark("VBW", 0.1, 180),
            VerticalScanDeg = Remark("VSCAN", 0, 180),
            IsRepeater = remarks.IsRepeater,
            Antenna = remarks.Text("ANTENNA"),
            HorizontalCode = Code("9XH"),
            VerticalCode = Code("9XV"),
            InService = NoticeValues.Date(notice.Text("t_d_inuse")),
            AreaRadiusKm = type == "T14" ? notice.Number("t_radius") : null,
            AreaZone =
                type == "T14" && (notice.Code("t_geo_type") != "CIRCLE" || notice.Find("t_radius") is null || notice.Find("t_lat") is null)
                    ? notice.Code("t_zone_id")
                    : null,
            AgreedBy = string.Join(
                ' ',
                notice
                    .All(NoticeSection.Coord)
                    .SelectMany(coord => coord.Entries)
                    .Where(entry => entry is { Key: "t_adm", Value.Length: > 0 })
                    .Select(entry => entry.Value)
            )
                is { Length: > 0 } agreed
                ? agreed
                : null,
        };
    }

    public Assignment WithAntenna(Assignment station, NoticeSection antenna, int index, int count)
    {
        var (azimuthDeg, sweepDeg) = antenna.Code("t_ant_dir") == "ND" ? default : Direction(antenna);
        var (electricalDeg, mechanicalDeg) = Tilts(0 - antenna.Number("t_elev"));
        NoticeSection? Served(string shape) => antenna.Sections.Find(section => section.Code("t_geo_type") == shape);
        var farEnd = Served("POINT");
        return station with
        {
            Id = index == 0 ? station.Id : $"{station.Id}/{index + 1}",

            // Labels, like PCIs, may be listed one for each antenna.
            Sector =
                count > 1 && station.Sector?.Split(',', StringSplitOptions.TrimEntries) is { } labels && labels.Length == count
                    ? labels[index]
                    : station.Sector,
            Pci = remarks.PciOf(index, count),
            HeightM = Exact("HAGL", "t_hgt_agl", Remark("HAGL", 0, 1000), antenna.Number("t_hgt_agl"), 0.5),
            Power = NoticePower.Stated(antenna) ?? NoticePower.Derived(antenna),
            Gain = NoticePower.Gain(antenna),
            AzimuthDeg = azimuthDeg,
            SweepDeg = sweepDeg,
            BeamwidthDeg = antenna.Number("t_bmwdth") is > 0 and var beamwidthDeg ? beamwidthDeg : null,
            ElectricalTiltDeg = electricalDeg,
            MechanicalTiltDeg = mechanicalDeg,
            Polarisation = antenna.Code("t_polar") switch
            {
                null => null,
                "M" => Vocabulary.CrossPolar,
                var code => Vocabulary.Code("polarisation", code),
            },
            CoverageRadiusKm = Served("CIRCLE")?.Number("t_radius"),
            CoverageZone = Served("ZONE")?.Text("t_zone_id") ?? (Served("MULTIPOINT") is { } area ? Outline(area) : null),
            FarEnd = farEnd is null ? null : NoticeValues.Position(farEnd),
            FarEndSite = farEnd?.Text("t_site_name"),
            FarEndCountry = farEnd is null ? null : Country(farEnd),
        };
    }

    public Origin OriginOf(NoticeSection? antenna)
    {
        var spots = new List<Spot>(7);
        void Add(Field field, NoticeSection? section, string key) => spots.Add(new(field, section?.Find(key)?.Line ?? section?.Line ?? 0, key));
        Add(Field.Id, notice, "t_adm_ref_id");
        Add(Field.Frequency, notice, "t_freq_assgn");
        Add(Field.Bandwidth, notice, "t_bdwdth_cde");
        Add(Field.Latitude, notice, "t_lat");
        Add(Field.Erp, antenna, "t_pwr_dbw");
        Add(Field.Height, antenna, "t_hgt_agl");
        spots.Add(new(Field.Pci, remarks.PciLine, "t_remarks"));
        return new(file, notice.Line, [.. spots]);
    }

    private static string? Country(NoticeSection section) =>
        section.Text("t_ctry") is { } text
            ? text.Length == 3
                ? text.ToUpperInvariant()
                : Vocabulary.Country(text) ?? text
            : null;

    private static string Outline(NoticeSection area) =>
        string.Join(' ', area.Sections.Select(point => $"{point.Text("t_lat")}{point.Text("t_long")}").Prepend("MULTIPOINT"));

    /// <summary>The shortest arc that holds every direction that the beam may take.</summary>
    private static (double? AzimuthDeg, double? SweepDeg) Direction(NoticeSection antenna)
    {
        static double Turn(double fromDeg, double toDeg) => toDeg - fromDeg == 360 ? 360 : (((toDeg - fromDeg) % 360) + 360) % 360;
        var azimuthDeg = antenna.Number("t_azm_max_e") % 360;
        if (antenna.Find("t_azm_fr") is null && antenna.Find("t_azm_to") is null && !antenna.All(NoticeSection.Rotational).Any())
        {
            return (azimuthDeg, null);
        }

        var arcs = antenna
            .All(NoticeSection.Rotational)
            .Prepend(antenna)
            .Select(section => (From: section.Number("t_azm_fr"), To: section.Number("t_azm_to")))
            .Where(arc => arc.From is not null || arc.To is not null)
            .Select(arc => arc is ({ } from, { } to) ? (From: from % 360, Width: Turn(from, to)) : (From: 0, Width: 360))
            .Concat(azimuthDeg is { } main ? [(main, 0)] : [])
            .Take(101)
            .ToArray();
        var (startDeg, widthDeg) = arcs.Length is 0 or > 100
            ? (0, 360)
            : arcs.Select(start => (start.From, Width: arcs.Max(arc => Turn(start.From, arc.From) + arc.Width))).MinBy(arc => arc.Width);
        return (startDeg, Numbers.Tidy(Math.Min(360, widthDeg)));
    }

    private double? Remark(string key, double least, double most)
    {
        if (remarks.Text(key) is not { } text)
        {
            return null;
        }

        var value = Numbers.Parse(text);
        if (value is null || value < least || value > most)
        {
            findings.Add(
                ValueFindings.Unreadable.At(file, remarks.LineOf(key), "t_remarks", new(
                    $"{key}={Words.Quote(text)} is not a number from {least.Text()} to {most.Text()}.", "Correct it."))
            );
            return null;
        }

        return value;
    }

    private AntennaCode? Code(string key)
    {
        var code = AntennaCode.Parse(remarks.Text(key) ?? "");
        if (code is null && remarks.Text(key) is { } text)
        {
            findings.Add(ValueFindings.Unreadable.At(file, remarks.LineOf(key), "t_remarks", new(
                $"{key}={Words.Quote(text)} is not {AntennaCode.Expected}.",
                "Correct it.")));
        }

        return code;
    }

    /// <summary>A remark gives what its key rounds. If the two disagree the key counts, since that is what other programs read.</summary>
    private double? Exact(string remark, string key, double? exact, double? rounded, double? tolerance)
    {
        if (Math.Abs((exact - rounded) ?? 0) <= (tolerance ?? 0) + 1e-6)
        {
            return exact ?? rounded;
        }

        findings.Add(
            ValueFindings.Inconsistent.At(file, remarks.LineOf(remark), "t_remarks", new(
                $"{remark} does not agree with {key}, which was used.", "Correct one of them."))
        );
        return rounded;
    }

    private Position? ExactPosition(Position? rounded)
    {
        const double HalfSecondDeg = 0.5 / 3600;
        return rounded is not var (latitude, longitude) || remarks.Text("POS")?.Split(' ') is not [var north, var east]
            ? rounded
            : new(
                Math.Clamp(Exact("POS", "t_lat", Numbers.Parse(north), latitude, HalfSecondDeg) ?? latitude, -90, 90),
                Math.Clamp(Exact("POS", "t_long", Numbers.Parse(east), longitude, HalfSecondDeg) ?? longitude, -180, 180)
            );
    }

    private (double? ElectricalDeg, double? MechanicalDeg) Tilts(double? totalDeg)
    {
        var (electricalDeg, mechanicalDeg) = (Remark("TILT_E", -89, 89), Remark("TILT_M", -90, 90));
        var restDeg = Numbers.Tidy((totalDeg - (electricalDeg ?? 0) - (mechanicalDeg ?? 0)) ?? 0);
        return (electricalDeg, mechanicalDeg) switch
        {
            (null, null) => (null, totalDeg),
            _ when Math.Abs(restDeg) <= 0.051 => (electricalDeg, mechanicalDeg),
            (_, null) => (electricalDeg, Math.Clamp(restDeg, -90, 90)),
            _ => (null, Exact("TILT_M", "t_elev", totalDeg - restDeg, totalDeg, 0)),
        };
    }
}
