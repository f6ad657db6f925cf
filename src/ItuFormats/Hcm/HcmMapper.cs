using static ItuFormats.HcmLayout;

namespace ItuFormats;

/// <summary>Makes an assignment of one record.</summary>
internal sealed class HcmMapper(HcmFieldReader fields)
{
    public static readonly FindingKind Odd = new(
        "hcm-oddity",
        Severity.Warning,
        "A field of an HCM list is blank or not quite in its form. The message says how it was taken."
    );
    public static readonly FindingKind NoRequest = new(
        "hcm-no-request",
        Severity.Note,
        "Field 13Y says that the record is for information or already answered. It is checked as an addition."
    )
    {
        IsAside = false,
    };

    /// <summary>Our own columns, each with the field that it comes from.</summary>
    public static readonly Spot[] Spots =
    [
        new(Field.Id, 0, Reference.Name),
        new(Field.Frequency, 0, Transmit.Name),
        new(Field.ReceiveFrequency, 0, Receive.Name),
        new(Field.Site, 0, Station.Name),
        new(Field.Country, 0, Country.Name),
        new(Field.Latitude, 0, HcmLayout.Position.Name),
        new(Field.AreaRadius, 0, RadiusKm.Name),
        new(Field.SiteAltitude, 0, AltitudeM.Name),
        new(Field.Bandwidth, 0, Emission.Name),
        new(Field.Erp, 0, PowerDbw.Name),
        new(Field.Azimuth, 0, AzimuthDeg.Name),
        new(Field.TiltElectrical, 0, ElevationDeg.Name),
        new(Field.TiltMechanical, 0, ElevationDeg.Name),
        new(Field.Polarisation, 0, Polarisation.Name),
        new(Field.Height, 0, HeightM.Name),
        new(Field.AntennaCodeH, 0, HorizontalCode.Name),
        new(Field.AntennaCodeV, 0, VerticalCode.Name),
        new(Field.InService, 0, InUseOn.Name),
        new(Field.Pci, 0, HcmLayout.Remarks.Name),
        new(Field.Technology, 0, HcmLayout.Remarks.Name),
        new(Field.EffectiveHeight, 0, HcmLayout.Remarks.Name),
    ];

    private static readonly HcmField[] KeptAsText = [Category, StationClass, Nature, Use, Occupancy, PowerKind, ReceiverGain, HcmLayout.Remarks, Status, RequestedOn, EndedOn, Reference];

    private readonly HcmExtras extras = new();

    public Assignment Map(string id, HcmRemark remark)
    {
        CheckWhatIsOnlyKept();
        var action = Action();
        var transmitMhz = fields.FrequencyMhz(Transmit, Field.Frequency);
        var isReceiver = HcmValues.IsBlankFrequency(fields.Text(Transmit) ?? "") && !HcmValues.IsBlankFrequency(fields.Text(Receive) ?? "");
        var receiveMhz = fields.FrequencyMhz(Receive, isReceiver ? Field.Frequency : Field.ReceiveFrequency);
        var kind = Kind(isReceiver);
        var emission = ReadEmission();
        var station = new Assignment
        {
            Id = id,
            Action = action,
            TargetId = action == NoticeAction.Add ? null : id,
            Kind = kind,
            Site = fields.Text(Station),
            Country = fields.Symbol(Country),
            Position = fields.Position(HcmLayout.Position),
            AreaRadiusKm = fields.Number(RadiusKm, Field.AreaRadius) is not 0 and var radiusKm ? radiusKm : null,
            SiteAltitudeM = fields.Number(AltitudeM, Field.SiteAltitude),
            HeightM = fields.Number(HeightM, Field.Height),
            FrequencyMhz = isReceiver ? receiveMhz : transmitMhz,
            ReceiveFrequencyMhz = isReceiver ? null : receiveMhz,
            BandwidthMhz = emission?.BandwidthMhz,
            EmissionClass = emission?.EmissionClass,
            Power = Power(isReceiver),
            Polarisation = fields.Code(Polarisation, Field.Polarisation),
            InService = fields.Date(InUseOn, Field.InService),
            Technology = remark.Technology,
            Duplex = remark.Duplex,
            Pci = remark.Pci,
            EffectiveHeightM = EffectiveHeightM(remark),
            Sector = remark.Sector,
            Operator = remark.Operator,
            IsRepeater = remark.IsRepeater,
        };
        RequireChannelAndPlace(station);
        if (station is { Transmits: true, AreaRadiusKm: > 0 })
        {
            fields.Report(Odd, RadiusKm, Field.AreaRadius,
                new("Only a mobile has a radius.", "The station is taken at its worst position within it."));
        }

        return WithAntenna(station) with { HcmFields = ExtrasText() };
    }

    private void CheckWhatIsOnlyKept()
    {
        fields.Code(Category, Field.HcmFields);
        fields.Code(Nature, Field.HcmFields);
        fields.Code(Occupancy, Field.HcmFields);
        fields.Number(ReceiverGain, Field.HcmFields);
        fields.Date(RequestedOn, Field.HcmFields);
        fields.Date(EndedOn, Field.HcmFields);
    }

    private NoticeAction Action()
    {
        var status = fields.Code(Status, Field.Action);
        var action = HcmStatus.ActionOf(status ?? HcmStatus.Request);
        if (fields.Text(Status) is null)
        {
            fields.Report(Odd, Status, null, "The status is blank, and is taken as a request.");
        }
        else if (status is not null && status != HcmStatus.Of(action))
        {
            fields.Report(NoRequest, Status, null, new($"The status {status} asks for nothing.",
                "The station is checked all the same."));
        }

        return action;
    }

    private StationKind Kind(bool isReceiver) =>
        fields.Code(StationClass, Field.Service) switch
        {
            _ when isReceiver => StationKind.Receiving,
            ['M', _] or "FW" => StationKind.Other,
            "FX" => StationKind.Fixed,
            _ => StationKind.Base,
        };

    private Designator? ReadEmission()
    {
        var emission = fields.Emission(Emission);
        var text = fields.Text(Emission) ?? "";
        if (emission is { BandwidthMhz: { } mhz } && Designator.Parse(text) is null)
        {
            extras[Emission] = text;
            fields.Report(Odd, Emission, Field.Designator, new($"{Words.Quote(text)} does not have a bandwidth of four signs.",
                $"It is taken as {mhz.Text()} MHz."));
        }

        return emission;
    }

    private RadiatedPower? Power(bool isReceiver)
    {
        var kind = fields.Code(PowerKind, Field.Erp);
        if (fields.Number(PowerDbw, Field.Erp) is not { } dbw)
        {
            return null;
        }

        if (fields.Text(PowerKind) is null)
        {
            Statement fault = new("The power does not say whether it is e.r.p. or e.i.r.p.", "Put E or I, or ask the sender.");
            fields.Report(ValueFindings.Ambiguous, PowerKind, Field.Erp, fault with { Fact = new("fault.power-kind") });
        }

        if (isReceiver)
        {
            fields.Report(Odd, Transmit, Field.Frequency, new("There is a power and no transmit frequency.",
                "The record is taken as a receiver's, and not predicted."));
        }

        return kind is null ? null : kind == "E" ? RadiatedPower.FromErpDbw(dbw) : RadiatedPower.FromEirpDbw(dbw);
    }

    private double? EffectiveHeightM(HcmRemark remark)
    {
        var heightM = Numbers.Parse(remark.EffectiveHeightM);
        if (remark.EffectiveHeightM is { } text && heightM is null)
        {
            fields.Report(ValueFindings.Unreadable, HcmLayout.Remarks, Field.EffectiveHeight, new(
                $"HEFF={Words.Quote(text)} is not a number.",
                "Correct it."));
        }

        return heightM;
    }

    private void RequireChannelAndPlace(Assignment a)
    {
        if (!a.IsRemoval && HcmValues.IsBlankFrequency(fields.Text(Transmit) ?? "") && a.Kind != StationKind.Receiving)
        {
            fields.Report(ValueFindings.Missing, Transmit, Field.Frequency, new("There is neither a transmit nor a receive frequency.",
                "Ask the sender."));
        }

        if (!a.IsRemoval && fields.Text(HcmLayout.Position) is null)
        {
            fields.Report(ValueFindings.Missing, HcmLayout.Position, Field.Latitude, new("The position is blank.", "Ask the sender."));
        }
    }

    private Assignment WithAntenna(Assignment a)
    {
        var azimuthDeg = fields.Number(AzimuthDeg, Field.Azimuth);
        if (azimuthDeg == 360)
        {
            fields.Report(Odd, AzimuthDeg, Field.Azimuth, new("An azimuth runs from 0 to 359.9.", "360 is taken as north."));
        }

        var downtiltDeg = 0 - fields.Number(ElevationDeg, Field.TiltMechanical);
        var horizontal = CodeOrNone(HorizontalCode, Field.AntennaCodeH, a.Transmits);
        var vertical = CodeOrNone(VerticalCode, Field.AntennaCodeV, a.Transmits);
        var isElectrical = vertical is { TiltsElectrically: true };

        // 9B and the code state the whole tilt, so no standing value may add to it.
        double? noneDeg = downtiltDeg is null ? null : 0;
        return a with
        {
            AzimuthDeg = azimuthDeg,
            HorizontalCode = horizontal,
            VerticalCode = vertical,
            ElectricalTiltDeg = isElectrical || downtiltDeg is null ? downtiltDeg : vertical?.OwnDowntiltDeg ?? 0,
            MechanicalTiltDeg = isElectrical ? noneDeg : downtiltDeg,
        };
    }

    private AntennaCode? CodeOrNone(HcmField field, Field about, bool transmits)
    {
        if (fields.Text(field) is not null)
        {
            return fields.Antenna(field, about);
        }

        extras[field] = "";
        if (transmits)
        {
            fields.Report(Odd, field, about, "The antenna code is blank, and is taken as non-directional.");
        }

        return AntennaCode.NonDirectional;
    }

    private string ExtrasText()
    {
        foreach (var field in KeptAsText)
        {
            extras[field] = fields.Text(field);
        }

        // Without them, the writer would fill in its own.
        extras[Status] ??= "";
        extras[Reference] ??= "";
        return extras.Text() ?? "";
    }
}
