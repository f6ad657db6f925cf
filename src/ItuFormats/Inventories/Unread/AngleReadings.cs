namespace ItuFormats;

/// <summary>How an angle or a kind of antenna that is not read may turn a row's beam. Null where it cannot.</summary>
internal static class AngleReadings
{
    public static bool IsAboutBeam(UnreadCell cell) => SaysOmni(cell) || SaysActive(cell);

    public static Reading[]? Of(UnreadCell cell)
    {
        if (cell.Row is { AzimuthDeg: null, HasAntennaCodes: false })
        {
            return null;
        }

        if (SaysActive(cell) && !SaysOmni(cell))
        {
            return ActiveAntennas.WithoutRange(cell.Cells);
        }

        return !SaysOmni(cell) && Agrees(cell) ? null : [Reading.AllRound];
    }

    private static bool SaysOmni(UnreadCell cell) =>
        cell.Words.Has("omni") ? Vocabulary.SaysYes(cell.Text) : cell.Words.Has("antenna/model/beam") && cell.Marks.NamesOmniAntenna;

    private static bool SaysActive(UnreadCell cell)
    {
        var branches = cell.Header.Topics.Contains(Topic.Branches) ? cell.Figure : null;
        var isNamed = ActiveAntennas.IsNamed(cell.Cells, cell.Text, cell.Words.Has("antenna") && cell.Words.Has("model"), branches);
        return isNamed || (cell.Words.Has("active") && !Vocabulary.SaysNo(cell.Text));
    }

    private static bool Agrees(UnreadCell cell)
    {
        if (cell.Figure is not { } figure)
        {
            return cell.OnlyDescribes(field => field == Field.Azimuth || Dimension.Of(field) == Dimension.Tilt);
        }

        var isDirection = cell.Words.Has("azimuth/tilt/elevation") && !cell.Header.Is("added");
        if (figure == 0 && (!isDirection || cell.Words.Has("scan/sweep")))
        {
            return true;
        }

        return (cell.Header.IsPlain || figure == 0) && figure == SameAngleDeg(cell);
    }

    /// <summary>The row's own value of what the header names.</summary>
    private static double? SameAngleDeg(UnreadCell cell)
    {
        var a = cell.Row;
        return cell.Column.PassedOverAs switch
        {
            Field.Azimuth => a.PointingDeg,
            Field.Beamwidth => a.BeamwidthDeg,
            Field.VerticalBeamwidth => a.VerticalBeamwidthDeg,
            Field.TiltElectrical => a.ElectricalTiltDeg ?? 0,
            Field.TiltMechanical => a.MechanicalTiltDeg ?? 0,
            Field.Tilt or Field.TiltTotal => a.TiltDeg ?? 0,
            _ => null,
        };
    }
}
