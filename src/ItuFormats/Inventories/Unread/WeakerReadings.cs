namespace ItuFormats;

/// <summary>
/// How a value that is not read may weaken a cell, or change its area. No level depends on that, but a weaker cell is
/// harmed more. Null where it cannot.
/// </summary>
internal static class WeakerReadings
{
    private const double SameRadiusKm = 0.05;

    /// <summary>It changes nothing, and only says that a value is not known.</summary>
    private static readonly Reading Unknown = Reading.StandIn("with a value that is not known", a => a);

    public static bool IsAboutRadius(UnreadCell cell) =>
        cell.Figure is not null && (cell.Words.Has("radius") || cell.Column.PassedOverAs == Field.CoverageRadius);

    public static Reading? Of(Topic topic, UnreadCell cell) =>
        (topic, cell.Figure) switch
        {
            (_, 0) => null,
            (Topic.Power, null) => cell.Header.Is("loss") ? Unknown : null,
            (Topic.Power, { } figure) => OfPower(cell, figure),
            (Topic.Branches, _) => OfBranches(cell),
            (Topic.Height, _) => HeightReadings.Lower(cell),
            (Topic.Frequency, _) => ChannelReadings.Wider(cell),

            // A row without an azimuth is taken to serve all round, and so to lose a smaller share.
            (Topic.Angle, not null) => cell.Row.AzimuthDeg is null && cell.Words.Has("azimuth") ? Unknown : null,
            (Topic.Radius, { } figure) => OfRadius(cell, figure),
            _ => null,
        };

    private static Reading? OfPower(UnreadCell cell, double figure)
    {
        if (PowerReadings.IsInDecibels(cell))
        {
            return PowerReadings.ChangesNoPower(cell) ? null : Reading.StrongerBy(-Math.Abs(figure), "with that many dB less");
        }

        if (cell.Header.Is("loss"))
        {
            return Unknown;
        }

        var excessDb = PowerReadings.ExcessDb(cell, figure);
        return excessDb is < -PowerCells.ToleranceDb and var db ? Reading.StrongerBy(db, "with that power") : null;
    }

    private static Reading? OfBranches(UnreadCell cell)
    {
        var counted = cell.Cells.Text(Field.Ports) is { } text ? PowerCells.PortsIn(text) : null;
        var ratio = (cell.Marks.Branches ?? cell.Figure) / counted;
        return ratio is > 0 and < 1 && PowerReadings.MayBeOfOneBranch(cell.Cells, cell.Column)
            ? Reading.StrongerBy(Dimension.Decibels(ratio.Value), "with that many branches")
            : null;
    }

    private static Reading? OfRadius(UnreadCell cell, double figure)
    {
        var takenKm = cell.Row.CoverageRadiusKm;
        if (cell.UnitFor(Field.CoverageRadius) is not { } unit)
        {
            return figure == takenKm ? null : Unknown;
        }

        var radiusKm = Dimension.Distance.ToOwn(figure, unit);
        var isSame = Math.Abs(radiusKm - (takenKm ?? 0)) <= SameRadiusKm;
        return isSame ? null : new("with that radius", a => a with { CoverageRadiusKm = radiusKm });
    }
}
