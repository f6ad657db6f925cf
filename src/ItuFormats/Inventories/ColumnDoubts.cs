namespace ItuFormats;

/// <summary>The doubts that a header, or a column as a whole, casts on every row that has a value in it.</summary>
internal static class ColumnDoubts
{
    /// <summary>Antennas are made for electrical tilts of up to 16°.</summary>
    public const double SteepestElectricalDeg = 16;

    public static IEnumerable<(TableColumn Column, Doubt Doubt)> Of(TableLayout layout)
    {
        foreach (var column in layout.Columns.Where(column => column is { IsConfirmed: false, Words: not null, Field: not Field.Ignore }))
        {
            Doubt?[] doubts = [OddWords(layout, column), Tenths(layout, column), AllZero(layout, column)];
            foreach (var doubt in doubts.OfType<Doubt>())
            {
                yield return (column, doubt with { Column = column.Label });
            }
        }
    }

    public static Phrase Confirm(TableColumn column) => $"If it is right as read, give {Setting.Column(column.Label, column.Rule.ToString())}.";

    public static Reading WithTilt(Field field, Func<double, double> change, string words) =>
        new(words, a => field == Field.TiltElectrical
            ? a with { ElectricalTiltDeg = change(a.ElectricalTiltDeg ?? 0) }
            : a with { MechanicalTiltDeg = change(a.MechanicalTiltDeg ?? 0) });

    private static Doubt? OddWords(TableLayout layout, TableColumn column)
    {
        if (column.Unaccounted.Length == 0 || WorstReadings(layout, column.Field) is not { } others)
        {
            return null;
        }

        var cause = $"{Words.Quote(column.Header)} is read as {column.Field.Name()}, but {Words.Quote(string.Join(' ', column.Unaccounted))} in it is not understood.";
        return new(column.Field, cause, Confirm(column), others);
    }

    /// <summary>Null for a field that changes no verdict, or whose doubt depends on the row's own value.</summary>
    private static Reading[]? WorstReadings(TableLayout layout, Field field) =>
        field switch
        {
            Field.Loss => null,
            Field.Gain when (layout[Field.Erp] ?? layout[Field.Eirp]) is not null => [Reading.AllRound],
            Field.Gain => [Reading.StandIn("as any antenna", a => Reading.Strongest.Apply(Reading.AllRound.Apply(a)))],
            Field.Height or Field.EffectiveHeight => [Reading.Tallest],
            _ when OwnColumns.Feeds(field, Field.Erp) => [Reading.Strongest],
            _ when Dimension.Of(field) == Dimension.Angle || Dimension.Of(field) == Dimension.Tilt => [Reading.AllRound],
            _ when OwnColumns.Feeds(field, Field.Latitude) || OwnColumns.Feeds(field, Field.Frequency) || field == Field.Bandwidth => [],
            _ => null,
        };

    private static Doubt? Tenths(TableLayout layout, TableColumn column)
    {
        var mayBeTenths = Dimension.Of(column.Field) == Dimension.Tilt && column.Words?.Has("deg/tenths") == false;
        if (!mayBeTenths || !layout.Values(column).Any(cell => Math.Abs(Numbers.Parse(cell) ?? 0) > SteepestElectricalDeg))
        {
            return null;
        }

        var inTenths = Setting.Column(column.Label, $"{column.Field.Name()}:{Dimension.TenthsDown}");
        var cause = $"{Words.Quote(column.Header)} has no unit, and values over {SteepestElectricalDeg.Text()}: it may count tenths of a degree.";
        var reading = column.Field is Field.TiltElectrical or Field.TiltMechanical or Field.Tilt ? WithTilt(column.Field, deg => deg / 10, "as tenths") : Reading.AllRound;
        return new(column.Field, cause, $"If so, give {inTenths}. {Confirm(column)}", reading);
    }

    private static Doubt? AllZero(TableLayout layout, TableColumn column)
    {
        if (column.Field != Field.Azimuth || !layout.Values(column).All(cell => Numbers.Parse(cell) is 0 or 360))
        {
            return null;
        }

        // A beam may point north, but hardly those of several sectors.
        var hasBeam = layout[Field.Beamwidth] is not null || layout[Field.Directional] is not null;
        var hasSectors = layout[Field.Sector] is { } sector && layout.Values(sector).Distinct().Skip(1).Any();
        if (hasBeam && !hasSectors)
        {
            return null;
        }

        return new(Field.Azimuth, "Every azimuth is north, which may only stand for none.", Confirm(column), Reading.AllRound);
    }
}
