namespace ItuFormats;

/// <summary>How a coordinate or an offset that is not read may move a row's site. Null where it cannot.</summary>
internal static class PositionReadings
{
    private const double SamePlaceDeg = 0.0003;

    /// <summary>A figure that is further off is no coordinate: in Latvian, one word means length and longitude.</summary>
    private const double FarthestDeg = 5;

    public static Reading[]? Of(UnreadCell cell)
    {
        if (cell.Words.Has("adjustment/dx/dy"))
        {
            return cell.Figure == 0 ? null : [Reading.Worst];
        }

        var (axis, readDeg) = cell.Column.PassedOverAs switch
        {
            Field.Latitude => (Axis.Latitude, cell.Row.Position?.LatitudeDeg),
            Field.Longitude => (Axis.Longitude, cell.Row.Position?.LongitudeDeg),
            _ => default,
        };
        var statedDeg = readDeg is null || cell.Figure == 0 ? null : CoordinateGrammar.Parse(cell.Text, axis);
        return Math.Abs((statedDeg - readDeg) ?? 0) is > SamePlaceDeg and < FarthestDeg && !cell.Words.Has("feeder") ? [] : null;
    }
}
