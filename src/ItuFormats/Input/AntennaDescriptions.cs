namespace ItuFormats;

/// <summary>Two attachments may describe one antenna in two ways, by a beamwidth and by HCM's codes. Those cannot be compared value by value.</summary>
internal static class AntennaDescriptions
{
    /// <summary>The first row keeps its description. The second's becomes a doubt, so that a verdict must hold under both.</summary>
    public static (InputRow First, InputRow Second) Reconciled(InputRow first, InputRow second)
    {
        var (a, b) = (first.Assignment, second.Assignment);
        var isFitted = second.Original is { IsAntennaFitted: true };
        var isDescribed = a.HasAntennaCodes || a.BeamwidthDeg is not null || a.AzimuthDeg is null;
        var isOtherWay = a.HasAntennaCodes ? !b.HasAntennaCodes && b.BeamwidthDeg is not null : b.HasAntennaCodes && isDescribed;
        if (!isFitted && !isOtherWay)
        {
            return (first, second);
        }

        var reading = new Reading($"with the antenna of {second.Origin.File}", one => WithAntennaOf(b, one));
        var doubt = new Doubt(Field.Antenna, "One attachment gives the antenna's codes, and another its beamwidth.", "Ask the sender which holds, and give that file alone.", reading);
        var withoutAntenna = WithAntennaOf(new() { Id = b.Id, AzimuthDeg = b.IsOmnidirectional && a.IsOmnidirectional ? null : b.AzimuthDeg }, b);
        return (isFitted ? first : first with { Doubts = [.. first.Doubts, doubt] }, second with { Assignment = withoutAntenna });
    }

    private static Assignment WithAntennaOf(Assignment source, Assignment a) =>
        a with
        {
            AzimuthDeg = source.AzimuthDeg,
            BeamwidthDeg = source.BeamwidthDeg,
            VerticalBeamwidthDeg = source.VerticalBeamwidthDeg,
            ElectricalTiltDeg = source.ElectricalTiltDeg,
            MechanicalTiltDeg = source.MechanicalTiltDeg,
            HorizontalCode = source.HorizontalCode,
            VerticalCode = source.VerticalCode,
        };
}
