namespace ItuFormats;

/// <summary>Which record of an earlier list a record speaks of. Real lists give one reference to many stations, so an id does not tell.</summary>
internal static class HcmIdentity
{
    /// <summary>Null unless the assignment is a record that is known by its reference alone.</summary>
    public static string? ReferenceOf(Assignment a)
    {
        if (a.HcmFields is null)
        {
            return null;
        }

        var extras = HcmExtras.Of(a);
        return extras.AreOfRecord && extras[HcmLayout.Reference] is { } reference && a.Id.StartsWith(reference, StringComparison.Ordinal) ? reference : null;
    }

    /// <summary>A request restates only the same transmitter. A change or a removal means the station's only one, too. In doubt, none is meant.</summary>
    /// <param name="earlier">Those with the record's reference.</param>
    public static T? Meant<T>(Assignment record, IReadOnlyList<T> earlier, Func<T, Assignment> valuesOf)
        where T : class
    {
        var ofStation = earlier.Where(one => IsSameStation(record, valuesOf(one))).ToList();
        var same = ofStation.Find(one => IsSameTransmitter(record, valuesOf(one)));
        return same ?? (record.Action != NoticeAction.Add && ofStation is [var only] ? only : null);
    }

    /// <summary>A removal may give nothing but the reference.</summary>
    private static bool IsSameStation(Assignment record, Assignment earlier) =>
        (record.Site is not null && record.Site == earlier.Site) || record.Position == earlier.Position || record is { Site: null, Position: null };

    private static bool IsSameTransmitter(Assignment record, Assignment earlier) =>
        record.Position == earlier.Position && record.FrequencyMhz == earlier.FrequencyMhz && record.AzimuthDeg == earlier.AzimuthDeg;
}
