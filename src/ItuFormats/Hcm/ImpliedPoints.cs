using static ItuFormats.HcmLayout;

namespace ItuFormats;

/// <summary>A number without a point has implied decimals. A writer who sets points elsewhere may have meant a whole number.</summary>
internal static class ImpliedPoints
{
    /// <summary>No one who writes more means a whole number.</summary>
    private const double HighestWholeDbw = 60;

    public static IEnumerable<Doubt> Doubts(HcmFieldReader fields)
    {
        if (WholeIn(fields, Transmit) is > 0 and < 100_000 && HcmValues.FrequencyMhz(fields.Text(Transmit) ?? "", 0) is { } mhz)
        {
            yield return Of(Transmit, Field.Frequency, a => a with { FrequencyMhz = mhz });
        }

        if (!Array.Exists([Transmit, PowerDbw, AzimuthDeg, ElevationDeg], field => fields.Text(field)?.Contains('.') == true))
        {
            yield break;
        }

        if (WholeIn(fields, PowerDbw) is > 0 and <= HighestWholeDbw and var dbw)
        {
            yield return Of(PowerDbw, Field.Erp, Reading.StrongerBy(dbw - (dbw / 10), "").Apply);
        }

        if (WholeIn(fields, AzimuthDeg) is > 0 and < 360 and var azimuthDeg)
        {
            yield return Of(AzimuthDeg, Field.Azimuth, a => a with { AzimuthDeg = a.AzimuthDeg is null ? null : azimuthDeg });
        }

        if (WholeIn(fields, ElevationDeg) is >= -ColumnDoubts.SteepestElectricalDeg and < 0)
        {
            yield return Of(ElevationDeg, Field.TiltMechanical, TenTimesTilted);
        }
    }

    /// <summary>9B is the mechanical tilt, unless the vertical code makes it the electrical one.</summary>
    private static Assignment TenTimesTilted(Assignment a) =>
        a.VerticalCode is { TiltsElectrically: true }
            ? a with { ElectricalTiltDeg = 10 * a.ElectricalTiltDeg }
            : a with { MechanicalTiltDeg = 10 * a.MechanicalTiltDeg };

    private static double? WholeIn(HcmFieldReader fields, HcmField field) =>
        fields.Text(field) is { } text && !HcmValues.HasPoint(text)
            ? HcmValues.Number(text.TrimEnd('K', 'M', 'G', 'k', 'm', 'g', ' '), 0)
            : null;

    private static Doubt Of(HcmField field, Field about, Func<Assignment, Assignment> asWhole) =>
        new(about, $"{field.Name} has no point, and is read with its implied decimals.", "Ask the sender, and put the point in.",
            new Reading("as a whole number", asWhole));
}
