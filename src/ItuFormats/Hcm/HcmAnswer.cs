namespace ItuFormats;

/// <summary>A record as an answer shows it: its status, and what tells which record was asked for.</summary>
internal sealed class HcmAnswer(InputRow row)
{
    private readonly string record = row.Original?.Text ?? HcmLayout.Blank;

    public InputRow Row => row;

    public string Status => HcmLayout.Status.In(record).ToUpperInvariant();

    public bool IsAgreement => Status == HcmStatus.Agreed;

    public bool IsConditional => HcmStatus.IsConditional(Status);

    public bool IsUnknown => Status.Length > 0 && !HcmLayout.Status.Codes.Contains(Status);

    /// <summary>Its status is no longer that of a request.</summary>
    public bool Decides => IsAgreement || IsConditional || HcmStatus.IsRefusal(Status) || IsUnknown;

    public string Reference => HcmLayout.Reference.In(record);

    public string Remark => HcmLayout.Remarks.In(record);

    public DateOnly? RequestedOn => HcmValues.Date(HcmLayout.RequestedOn.In(record));

    public DateOnly? EndedOn => HcmValues.Date(HcmLayout.EndedOn.In(record));

    /// <summary>The reference, and all that the field depends on. Not the remark, which may hold the answer's reasons.</summary>
    public Assignment Subject =>
        new()
        {
            Id = Reference,
            Position = row.Assignment.Position,
            AreaRadiusKm = row.Assignment.AreaRadiusKm,
            HeightM = row.Assignment.HeightM,
            FrequencyMhz = row.Assignment.FrequencyMhz,
            BandwidthMhz = row.Assignment.BandwidthMhz,
            Power = row.Assignment.Power,
            AzimuthDeg = row.Assignment.AzimuthDeg,
            ElectricalTiltDeg = row.Assignment.ElectricalTiltDeg,
            MechanicalTiltDeg = row.Assignment.MechanicalTiltDeg,
            HorizontalCode = row.Assignment.HorizontalCode,
            VerticalCode = row.Assignment.VerticalCode,
        };

    /// <summary>False if its remark states other values than the request's did. It may also state none.</summary>
    public bool RemarkFits(HcmAnswer asked)
    {
        var (said, sent) = (row.Assignment, asked.Row.Assignment);
        return (said.Technology is null || row.IsTechnologyAssumed || said.Technology == sent.Technology)
            && (said.Duplex is null || said.Duplex == sent.Duplex)
            && (said.Pci.IsEmpty || said.Pci.Equals(sent.Pci))
            && (said.EffectiveHeightM is null || said.EffectiveHeightM == sent.EffectiveHeightM);
    }
}
