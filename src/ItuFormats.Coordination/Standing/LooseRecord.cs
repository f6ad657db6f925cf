namespace ItuFormats.Coordination;

/// <summary>Compares a row of somebody's own table with a cell. The row may lack any value, and may round the others.</summary>
internal static class LooseRecord
{
    /// <summary>Three seconds of arc.</summary>
    public const double NearDeg = (3.0 / 3600) + 1e-6;

    /// <summary>The cell, with the record's values where they differ. Names and dates are the cell's.</summary>
    public static Assignment Beside(Assignment record, Precision precision, Assignment cell)
    {
        double? Figure(Field field, Func<Assignment, double?> value) =>
            value(record) is not { } stated || Math.Abs(stated - (value(cell) ?? double.NaN)) <= precision.Of(field) ? value(cell) : stated;

        var erpDbw = Figure(Field.Erp, a => a.Power?.ErpDbw);
        var gainDbi = Figure(Field.Gain, a => a.Gain?.Dbi);
        return WithTiltOf(record, precision, cell) with
        {
            Position = record.Position is null || AreNear(record.Position, cell.Position) ? cell.Position : record.Position,
            HeightM = Figure(Field.Height, a => a.HeightM),
            EffectiveHeightM = Figure(Field.EffectiveHeight, a => a.EffectiveHeightM),
            FrequencyMhz = Figure(Field.Frequency, a => a.FrequencyMhz),
            BandwidthMhz = Figure(Field.Bandwidth, a => a.BandwidthMhz),
            Power = erpDbw is { } dbw ? RadiatedPower.FromErpDbw(dbw) : null,
            Gain = gainDbi is { } dbi ? AntennaGain.FromDbi(dbi) : null,
            AzimuthDeg = PointsAlike(record, precision, cell) ? cell.AzimuthDeg : record.AzimuthDeg,
            SweepDeg = Figure(Field.Sweep, a => a.SweepDeg),
            BeamwidthDeg = Figure(Field.Beamwidth, a => a.BeamwidthDeg),
            VerticalBeamwidthDeg = Figure(Field.VerticalBeamwidth, a => a.VerticalBeamwidthDeg),
            VerticalScanDeg = Figure(Field.VerticalScanRange, a => a.VerticalScanDeg),
            AreaRadiusKm = Figure(Field.AreaRadius, a => a.AreaRadiusKm),
            Duplex = record.Duplex ?? cell.Duplex,
            Technology = record.Technology ?? cell.Technology,
            Pci = record.Pci.IsEmpty ? cell.Pci : record.Pci,
            Polarisation = record.Polarisation ?? cell.Polarisation,
            Antenna = record.Antenna ?? cell.Antenna,
            HorizontalCode = record.HorizontalCode ?? cell.HorizontalCode,
            VerticalCode = record.VerticalCode ?? cell.VerticalCode,
        };
    }

    /// <summary>By position, channel and azimuth.</summary>
    public static bool IsOf(Assignment record, Precision precision, Assignment cell) =>
        AreNear(record.Position, cell.Position)
        && Math.Abs((record.FrequencyMhz - cell.FrequencyMhz) ?? double.NaN) <= precision.Of(Field.Frequency)
        && PointsAlike(record, precision, cell);

    public static bool AreNear(Position? a, Position? b) =>
        (a, b) is ({ } one, { } other)
        && Math.Abs(one.LatitudeDeg - other.LatitudeDeg) <= NearDeg
        && Math.Abs(one.LongitudeDeg - other.LongitudeDeg) <= NearDeg;

    public static bool AreApart(Position? a, Position? b) => a is not null && b is not null && !AreNear(a, b);

    private static bool PointsAlike(Assignment record, Precision precision, Assignment cell)
    {
        var turnDeg = Math.IEEERemainder((record.AzimuthDeg - cell.AzimuthDeg) ?? double.NaN, 360);
        return record.AzimuthDeg is null || Math.Abs(turnDeg) <= precision.Of(Field.Azimuth);
    }

    /// <summary>A record's one tilt may be the total, or only a part of it.</summary>
    private static Assignment WithTiltOf(Assignment record, Precision precision, Assignment cell)
    {
        var withinDeg = Math.Max(precision.Of(Field.TiltElectrical), precision.Of(Field.TiltMechanical));
        bool IsSame(double? stated, double? actual) => stated is not { } deg || Math.Abs(deg - (actual ?? 0)) <= withinDeg;

        var addedDeg = (cell.TiltDeg ?? 0) - (record.TiltDeg ?? 0);
        var hasSameParts = IsSame(record.ElectricalTiltDeg, cell.ElectricalTiltDeg)
            && IsSame(record.MechanicalTiltDeg, cell.MechanicalTiltDeg);
        if (IsSame(record.TiltDeg, cell.TiltDeg) || (hasSameParts && addedDeg > 0))
        {
            return cell;
        }

        if (record is { ElectricalTiltDeg: not null, MechanicalTiltDeg: not null } || cell.ElectricalTiltDeg is null)
        {
            return cell with { ElectricalTiltDeg = record.ElectricalTiltDeg, MechanicalTiltDeg = record.MechanicalTiltDeg };
        }

        return cell with { ElectricalTiltDeg = Numbers.Tidy(cell.ElectricalTiltDeg.Value - addedDeg) };
    }
}
