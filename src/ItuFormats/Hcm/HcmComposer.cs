using static ItuFormats.HcmLayout;

namespace ItuFormats;

/// <summary>Makes the record of one assignment, and says what had to be changed on the way.</summary>
internal sealed class HcmComposer(InputRow row, NoticeSettings settings)
{
    public static readonly FindingKind DoesNotFit = new(
        "hcm-does-not-fit",
        Severity.Warning,
        "A value is too long for its field of an HCM record, or the remark has no room for it. For a number it is an error."
    );

    private readonly Assignment a = row.Assignment;
    private readonly HcmExtras extras = HcmExtras.Of(row.Assignment);
    private string record = Blank;

    public List<Finding> Findings { get; } = [];

    /// <summary>So common, and so harmless, that it is said once for the list.</summary>
    public bool HasNoRoomForOperator { get; private set; }

    /// <summary>The elevation, with the codes, says all that the row says of its antenna.</summary>
    public static bool HoldsAntennaOf(Assignment a)
    {
        var holdsTilts = a.VerticalCode switch
        {
            { TiltsElectrically: true } => a.MechanicalTiltDeg is null or 0,
            { OwnDowntiltDeg: { } ownDeg } => (a.ElectricalTiltDeg ?? ownDeg) == ownDeg,
            _ => true,
        };
        return a.HasAntennaCodes && holdsTilts && !a.IsSteered;
    }

    /// <param name="site">The station's name, made to fit.</param>
    public string Compose(string reference, string? site)
    {
        PutChannel();
        PutStation(site);
        PutAntenna();
        Put(HcmLayout.Remarks, Remark(reference));
        var kept = extras[Status] is { } status && HcmStatus.ActionOf(status.ToUpperInvariant()) == a.Action ? status : null;
        Put(Status, row.HcmStatus ?? kept ?? HcmStatus.Of(a.Action));
        PutKept(RequestedOn, HcmValues.Date(settings.Date));
        PutKept(EndedOn, null);
        Put(Reference, reference);
        return record;
    }

    /// <summary>The field ends at 359.9.</summary>
    private static double BelowFullTurn(double azimuthDeg) =>
        Math.Round(azimuthDeg, 1, MidpointRounding.AwayFromZero) >= 360 ? 0 : azimuthDeg;

    private void Put(HcmField field, string? text)
    {
        text = NoticeNames.Latin(text ?? "");
        if (text.Length <= field.Length)
        {
            record = field.Put(record, text);
            return;
        }

        Statement message = new($"{Words.Quote(text)} is longer than the {field.Length} characters of field {field.Name}.",
            "Correct it.");
        Findings.Add(DoesNotFit.At(row.Origin, null, message) with { Severity = Severity.Error });
    }

    /// <param name="usual">For an assignment that was never an HCM record.</param>
    private void PutKept(HcmField field, string? usual) => Put(field, extras[field] ?? (extras.AreOfRecord ? null : usual));

    private void PutNumber(HcmField field, double? value) => Put(field, value is { } number ? HcmValues.Number(number, field) : null);

    private void PutChannel()
    {
        var isReceiver = a.Kind == StationKind.Receiving;
        string? Frequency(double? mhz) => mhz is { } value ? HcmValues.Frequency(value) : null;
        Put(Transmit, isReceiver ? null : Frequency(a.FrequencyMhz));
        Put(Receive, Frequency(isReceiver ? a.FrequencyMhz : a.ReceiveFrequencyMhz));
        Put(Emission, EmissionText());

        var isIsotropic = extras[PowerKind] is "I" or "i";
        PutNumber(PowerDbw, isIsotropic ? a.Power?.EirpDbw : a.Power?.ErpDbw);
        Put(PowerKind, a.Power is null ? extras[PowerKind] : isIsotropic ? "I" : "E");
    }

    private string? EmissionText()
    {
        if (extras[Emission] is { } kept && HcmValues.Emission(kept) == new Designator(a.BandwidthMhz, a.EmissionClass))
        {
            return kept;
        }

        var emissionClass = a.EmissionClass ?? (extras.AreOfRecord ? null : settings.EmissionClass);
        return a.BandwidthMhz is { } mhz ? Designator.CodeOf(mhz) + emissionClass : a.EmissionClass;
    }

    private void PutStation(string? site)
    {
        PutKept(Category, "2");
        Put(StationClass, ClassOfStation());
        PutKept(Nature, Nature.Codes.Contains(settings.NatureOfService) ? settings.NatureOfService : null);
        PutKept(Use, a.Kind == StationKind.Base ? "L" : null);
        PutKept(Occupancy, "1");
        Put(InUseOn, a.InService is { } date ? HcmValues.Date(date) : null);
        Put(Station, site);
        Put(Country, a.Country);
        Put(HcmLayout.Position, a.Position is { } position ? HcmValues.Position(position) : null);
        Put(RadiusKm, Math.Ceiling(a.AreaRadiusKm ?? 0).Text());
        if (a is { Transmits: true, AreaRadiusKm: > 0 })
        {
            Findings.Add(DoesNotFit.At(row.Origin, Field.AreaRadius, new(
                "HCM gives a radius to mobiles only, and 4D has the typical station's.",
                "Ask whether the neighbour's program takes it.")));
        }

        Put(AltitudeM, a.SiteAltitudeM?.Text(0));
        Put(HeightM, a.MastHeightM?.Text(0));
    }

    /// <summary>The record's own class, while it still gives the row's service.</summary>
    private string? ClassOfStation() =>
        (a.Kind, extras[StationClass]) switch
        {
            (StationKind.Receiving, var kept) => kept,
            (StationKind.Fixed, _) => "FX",
            (StationKind.Other, var kept) => kept is ['M', _] or "FW" ? kept : "ML",
            (_, var kept) => kept is ['F', not ('X' or 'W')] ? kept : "FB",
        };

    /// <summary>Without codes that hold, the antenna is stated as non-directional, which understates nothing.</summary>
    private void PutAntenna()
    {
        var holds = HoldsAntennaOf(a);
        var downtiltDeg = !holds ? a.TiltDeg : a.VerticalCode is { TiltsElectrically: true } ? a.ElectricalTiltDeg : a.MechanicalTiltDeg;
        PutNumber(AzimuthDeg, a is { IsSteered: false, AzimuthDeg: { } azimuthDeg } ? BelowFullTurn(azimuthDeg) : null);
        PutNumber(ElevationDeg, 0 - (downtiltDeg ?? (a.TiltDeg is null ? null : 0)));
        PutCode(HorizontalCode, holds ? a.HorizontalCode : null);
        PutCode(VerticalCode, holds ? a.VerticalCode : null);
        PutKept(ReceiverGain, null);

        var polarisation = NoticeValues.Polarisation(a.Polarisation);
        Put(Polarisation, Polarisation.Codes.Contains(polarisation) ? polarisation : null);
    }

    private void PutCode(HcmField field, AntennaCode? code)
    {
        code ??= AntennaCode.NonDirectional;
        Put(field, code.IsNonDirectional && extras[field] == "" ? null : code.ToString());
    }

    private string Remark(string reference)
    {
        // A removal is known only by what it removes.
        var id = a.IsRemoval ? a.TargetId ?? a.Id : a.Id;
        var isToldByReference = extras[Reference] == reference && id.StartsWith(reference, StringComparison.Ordinal);
        var wanted = HcmRemark.Of(a, isToldByReference ? null : id);
        var kept = extras[HcmLayout.Remarks];
        if (kept is not null && HcmRemark.Read(kept, []).Said == wanted)
        {
            return kept;
        }

        var (text, leftOut) = wanted.Compose();
        HasNoRoomForOperator = leftOut.Remove(Field.Operator);
        if (leftOut.Count > 0)
        {
            var names = string.Join(", ", leftOut.Select(OwnColumns.NameOf));
            var consequence = leftOut.Exists(field => field != Field.Id) ? "A check of the list alone may differ." : "";
            Findings.Add(DoesNotFit.At(row.Origin, leftOut[0], new($"The remark, field 13Z, has no room for: {names}.", consequence)));
        }

        if (kept is not null)
        {
            Findings.Add(NoticeComposer.Renamed.At(row.Origin, Field.HcmFields, $"The remark {Words.Quote(kept)} is replaced by the row's own values."));
        }

        return text;
    }
}
