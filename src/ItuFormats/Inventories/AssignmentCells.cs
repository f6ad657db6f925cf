namespace ItuFormats;

/// <summary>Puts a row's cells together into an assignment.</summary>
internal static class AssignmentCells
{
    public static readonly FindingKind Unresolved = new(
        "unresolved-error",
        Severity.Error,
        "The row was copied from a file in which it had an error. Mend it, then empty its cell in the column \"unresolved\"."
    );

    public static InputRow Assignment(this RowCells cells, string id)
    {
        var row = cells.Values(id);
        var (findings, doubts) = (cells.Findings.Count, cells.Doubts.Count);
        ReportDoubts(cells, row.Assignment);
        cells.RowDoubts.Raise(cells, row);
        var isAsItWas = findings == cells.Findings.Count && doubts == cells.Doubts.Count;
        return isAsItWas ? row : row with { Findings = cells.Findings, Doubts = cells.Doubts };
    }

    /// <summary>Whether a cell of the column for DSS says that the carrier is shared with NR; null if it says neither.</summary>
    public static bool? SaysShared(string text)
    {
        if (Vocabulary.SaysNo(text))
        {
            return false;
        }

        return Vocabulary.SaysYes(text) || Vocabulary.TechnologyIn(text) is "NR" or "LTE+NR" ? true : null;
    }

    /// <summary>The row before it is held against the columns that are not read.</summary>
    public static InputRow Values(this RowCells cells, string id)
    {
        var standing = cells.Layout.Profile.Standing?.Given;
        var technologyText = cells.Text(Field.Technology);
        var (technology, impliedDuplex) = technologyText is null
            ? default
            : cells.Remembered(Field.Technology, technologyText, TechnologyOf) as (string?, Duplex?)? ?? default;
        var (frequencyMhz, bandwidthMhz, emissionClass, channelDuplex, isUnknownChannel) = cells.Channel(technology ?? standing?.Technology);
        if (cells.Text(Field.Dss) is { } dss && SaysShared(dss) == true)
        {
            technology = Vocabulary.WithNr(technology);
        }

        var siteAltitudeM = SiteAltitudeM(cells);
        AntennaGain? gain = cells.Number(Field.Gain, -30, 80) is { } dbi ? AntennaGain.FromDbi(dbi) : null;
        var power = new PowerCells(cells, gain ?? standing?.Gain, bandwidthMhz ?? standing?.BandwidthMhz).Read();
        var (electricalDeg, mechanicalDeg) = Tilts(cells);
        var assignment = new Assignment
        {
            Id = id,
            Site = cells.Label(Field.Site),
            Sector = cells.Label(Field.Sector),
            Operator = cells.Label(Field.Operator),
            Country = Country(cells, Field.Country),
            Position = cells.WithOffsets(cells.Position()),
            HeightM = HeightM(cells, siteAltitudeM),
            EffectiveHeightM = cells.Number(Field.EffectiveHeight, -3000, 3000),
            SiteAltitudeM = siteAltitudeM,
            FrequencyMhz = frequencyMhz,
            ReceiveFrequencyMhz = (
                cells.Number(Field.ReceiveFrequency, 0, ChannelCells.HighestMhz) is > 0 and var receiveMhz ? receiveMhz : (double?)null
            ) ?? ChannelNumbers.FrequencyMhz(cells.ChannelNumber(Field.ReceiveChannel), technology),
            BandwidthMhz = bandwidthMhz,
            Duplex = Duplex(cells, impliedDuplex, channelDuplex),
            Technology = technology,
            Pci = (PciList?)cells.Coded(Field.Pci, text => Vocabulary.Pcis(text), "a PCI", "Give a whole number, or several with blanks between them.")
                ?? default,
            Power = power.Radiated,
            Gain = gain,
            AzimuthDeg = Azimuth(cells),
            SweepDeg = cells.Number(Field.Sweep, 0, 360),
            BeamwidthDeg = cells.Number(Field.Beamwidth, cells.Text(Field.Azimuth) is null ? 0 : 0.1, 360) is > 0 and var beamwidthDeg
                ? beamwidthDeg
                : null,
            VerticalBeamwidthDeg = cells.Number(Field.VerticalBeamwidth, 0.1, 180),
            ElectricalTiltDeg = electricalDeg,
            MechanicalTiltDeg = mechanicalDeg,
            Antenna = cells.Label(Field.Antenna),
            Polarisation = Polarisation(cells),
            CoverageRadiusKm = cells.Number(Field.CoverageRadius, 0, 20_000),
            CoverageZone = cells.Label(Field.CoverageZone),
            InService = cells.Date(Field.InService),
            Kind = Kind(cells),
            IsRepeater = IsRepeater(cells),
            FarEndSite = cells.Label(Field.FarSite),
            FarEndCountry = Country(cells, Field.FarCountry),
            FarEnd = cells.Pair(Field.FarLatitude, Field.FarLongitude),
            EmissionClass = emissionClass,
            Action = (NoticeAction?)
                cells.Coded(
                    Field.Action,
                    text => Vocabulary.Code("action", text) is { } code ? Enum.Parse<NoticeAction>(code) : null,
                    "ADD, MODIFY, SUPPRESS or WITHDRAW"
                )
                ?? default,
            TargetId = cells.Label(Field.TargetId),
            AreaRadiusKm = cells.Number(Field.AreaRadius, 0, 20_000),
            AreaZone = cells.Label(Field.AreaZone),
            AgreedBy = cells.Label(Field.AgreedBy),
            HorizontalCode = (AntennaCode?)cells.Coded(Field.AntennaCodeH, AntennaCode.Parse, AntennaCode.Expected),
            VerticalCode = (AntennaCode?)cells.Coded(Field.AntennaCodeV, AntennaCode.Parse, AntennaCode.Expected),
            HcmFields = cells.Text(Field.HcmFields),
        };
        return new(cells.WithScanRanges(assignment), cells.Origin, cells.Findings)
        {
            Standing = cells.Layout.Profile.Standing,
            HasScanRange = cells.Text(Field.ScanRange) is not null,
            HasUnknownChannel = isUnknownChannel,
            Doubts = cells.Doubts,
            TiltGivenAs = electricalDeg is null && cells.Text(Field.TiltMechanical) is null ? TiltField(cells) : Field.TiltMechanical,
            PowerAtAntennaDbw = power.AtAntennaDbw,
            StatedPower = cells.StatedPower,
        };
    }

    private static Field TiltField(RowCells cells) => cells.Text(Field.TiltTotal) is null ? Field.Tilt : Field.TiltTotal;

    /// <summary>A planning tool puts in brackets what it has only taken from its own map.</summary>
    private static double? SiteAltitudeM(RowCells cells) => cells.Text(Field.SiteAltitude) is ['[', .., ']'] ? null : cells.Number(Field.SiteAltitude, -500, 9000);

    private static double? HeightM(RowCells cells, double? siteAltitudeM)
    {
        if (cells.Number(Field.Height, 0, 1000) is { } heightM)
        {
            return heightM + (cells.Number(Field.RoofHeight, 0, 1000) ?? 0);
        }

        if (cells.Number(Field.HeightAboveSea, -500, 9000) is not { } aboveSeaM)
        {
            return null;
        }

        Statement fault = new("A height above the sea needs the site's altitude, and must not lie below it.", "Check both.");
        return aboveSeaM - siteAltitudeM is >= 0 and <= 1000 and var aboveGroundM
            ? Numbers.Tidy(aboveGroundM)
            : cells.Reject<double?>(ValueFindings.Impossible, Field.HeightAboveSea, fault);
    }

    /// <summary>No list has every word for it. A request stops without one.</summary>
    private static string? Polarisation(RowCells cells)
    {
        if (cells.Text(Field.Polarisation) is not { } text)
        {
            return null;
        }

        return (string?)cells.Remembered(Field.Polarisation, text, word => Vocabulary.Code("polarisation", word))
            ?? cells.Reject<string>(ValueFindings.UnknownCode, Field.Polarisation, new(
                $"{Words.Quote(text)} is no known polarisation, and is not used.", "Write X (cross-polar), V, H, D, SL, SR, CL or CR."));
    }

    private static bool IsRepeater(RowCells cells)
    {
        bool Names(Field field) => cells.Text(field) is { Length: > 6 } text && Vocabulary.NamesRepeater(text);
        var isTicked = cells.Text(Field.Repeater) is { } mark && Vocabulary.SaysYes(mark)
            && cells.Layout[Field.Repeater]?.Words?.Has("model/class") != true;
        return isTicked || Names(Field.Repeater) || Names(Field.Service) || Names(Field.Technology);
    }

    private static object? TechnologyOf(string text) => (Vocabulary.TechnologyIn(text) ?? CsvOutput.Unguard(text), Vocabulary.DuplexIn(text));

    private static string? Country(RowCells cells, Field field) =>
        (string?)cells.Coded(field, Vocabulary.Country, "an ITU country symbol such as LVA or RUS");

    private static Duplex? Duplex(RowCells cells, Duplex? ofTechnology, Duplex? ofChannel)
    {
        var duplex = (Duplex?)cells.Coded(Field.Duplex, text => Vocabulary.DuplexIn(text), "FDD or TDD") ?? ofTechnology ?? ofChannel;
        var fitsChannel = (ofChannel ?? duplex) == duplex;
        if (fitsChannel && (ofTechnology ?? duplex) == duplex)
        {
            return duplex;
        }

        var other = fitsChannel ? "technology" : "channel number";
        Statement fault = new($"The duplex mode is {duplex?.Text()}, but the {other} says otherwise.", "Correct one of them.");
        return cells.Reject<Duplex?>(ValueFindings.Conflicting, Field.Duplex, fault);
    }

    private static StationKind Kind(RowCells cells)
    {
        if (cells.Text(Field.Service) is not { } text)
        {
            return StationKind.Base;
        }

        var code = (string?)cells.Remembered(Field.Service, text, word => Vocabulary.Code("service", word));
        return Enum.Parse<StationKind>(
            code
                ?? cells.Reject<string>(
                    ValueFindings.UnknownCode,
                    Field.Service,
                    $"{Words.Quote(text)} is neither mobile nor fixed; the row is checked as a base station."
                )
                ?? nameof(StationKind.Base)
        );
    }

    private static double? Azimuth(RowCells cells)
    {
        if (
            cells.Coded(Field.Directional, text => Vocabulary.Code("directional", text), "D (directional) or N") is "no"
            || cells.Text(Field.Azimuth) is not { } text
            || (cells.Text(Field.Antenna) is { } model && RowDoubts.NamesOmniAntenna(model))
            || (char.IsLetter(text[0]) && Vocabulary.Code("directional", text) is "no" && text.Length > 1 && Words.Fold(text) != "ne")
        )
        {
            return null;
        }

        var offsetDeg = cells.Number(Field.AzimuthOffset, -360, 360) is { } turnDeg ? 360 + turnDeg : 0;
        return (cells.Number(Field.Azimuth, text, 0, 360) + offsetDeg) % 360;
    }

    private static (double? ElectricalDeg, double? MechanicalDeg) Tilts(RowCells cells)
    {
        double? Read(Field field) => cells.Number(field, -90, 90);
        var (electricalDeg, mechanicalDeg, totalDeg, plainDeg) = (
            cells.Number(Field.TiltElectrical, -89, 89),
            Read(Field.TiltMechanical),
            Read(Field.TiltTotal),
            Read(Field.Tilt)
        );

        // An antenna code may state the electrical part.
        if (mechanicalDeg is null && (totalDeg ?? plainDeg) is not null && cells.Text(Field.AntennaCodeV) is { } code)
        {
            electricalDeg ??= AntennaCode.Parse(code)?.OwnDowntiltDeg;
        }

        // A tilt of unknown kind counts as mechanical; beside a mechanical one it can only be the total.
        (mechanicalDeg, totalDeg) = mechanicalDeg is null ? (plainDeg, totalDeg) : (mechanicalDeg, totalDeg ?? plainDeg);
        if (Math.Abs((electricalDeg + mechanicalDeg - totalDeg) ?? 0) > 0.11)
        {
            cells.Report(ValueFindings.Conflicting, Field.TiltMechanical, new(
                $"The electrical and mechanical tilts do not add up to the total of {totalDeg?.Text()}°.", "Correct one of them."));
        }

        return totalDeg is not { } total ? (electricalDeg, mechanicalDeg)
            : mechanicalDeg is { } mechanical ? (electricalDeg ?? Math.Clamp(Numbers.Tidy(total - mechanical), -89, 89), mechanical)
            : (electricalDeg, Math.Clamp(Numbers.Tidy(total - (electricalDeg ?? 0)), -90, 90));
    }

    private static void ReportDoubts(RowCells cells, Assignment assignment)
    {
        if (assignment.HeightM <= RowDoubts.PlaceholderHeightM)
        {
            cells.Report(ValueFindings.Doubtful, Field.Height, new(
                $"A height of {assignment.HeightM?.Text()} m looks like a placeholder.",
                "It is used, but the true height would give a higher field."));
        }

        if (assignment is { Kind: StationKind.Base, TiltDeg: < 0 and var tiltDeg })
        {
            cells.Report(ValueFindings.Doubtful, Field.TiltMechanical, new(
                $"The antenna is tilted {(-tiltDeg).Text()}° upwards, which is rare for a base station.", "Check the sign."));
        }

        if (cells.Text(Field.Unresolved) is { } error)
        {
            cells.Report(Unresolved, Field.Unresolved, $"Mend this, then empty the cell: {error}");
        }
    }
}
