using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>An active antenna steers its beam. Its scan range is read as a sweep, and one without a range is a doubt.</summary>
internal static partial class ActiveAntennas
{
    private static readonly Reading AtAnyTilt = new("with the beam at any tilt", a => a with { VerticalScanDeg = 180 });

    /// <summary>The azimuth is the middle of the scan range, and a sweep starts at its anticlockwise end.</summary>
    public static Assignment WithScanRanges(this RowCells cells, Assignment a)
    {
        if (cells.Layout[Field.ScanRange] is null && cells.Layout[Field.VerticalScanRange] is null)
        {
            return a;
        }

        a = a with { VerticalScanDeg = VerticalRangeDeg(cells, a.TiltDeg ?? 0) };
        if (a.AzimuthDeg is not { } azimuthDeg || HorizontalRangeDeg(cells, azimuthDeg) is not (> 0 and var rangeDeg))
        {
            return a;
        }

        var fromDeg = Numbers.Tidy((azimuthDeg - (rangeDeg / 2) + 360) % 360);
        return a with { AzimuthDeg = fromDeg, SweepDeg = Math.Min(360, rangeDeg + (a.SweepDeg ?? 0)) };
    }

    /// <param name="isAntennaType">There, a lone "Active" is no status.</param>
    /// <param name="branches">The cell's figure, if its column counts branches.</param>
    public static bool IsNamed(RowCells cells, string text, bool isAntennaType, double? branches) =>
        cells.MarksOf(isAntennaType ? $"{text} antenna" : text).NamesActiveAntenna || branches >= CellMarks.FewestActiveBranches;

    /// <summary>For a row that is known to have an active antenna. Null if it gives both ranges.</summary>
    public static Reading[]? WithoutRange(RowCells cells)
    {
        if ((cells.Text(Field.ScanRange) ?? cells.Text(Field.Sweep)) is null)
        {
            return [Reading.AllRound];
        }

        return cells.Text(Field.VerticalScanRange) is null ? [AtAnyTilt] : null;
    }

    public static Doubt? DoubtOf(RowCells cells, TableColumn naming)
    {
        if (WithoutRange(cells) is not { } others)
        {
            return null;
        }

        var cause = $"{Words.Quote(naming.Label)} shows an active antenna, and its scan range is not given in both planes.";
        var asRead = Setting.Column(naming.Label, naming.Rule.ToString());
        Phrase remedy = $"Add the columns \"Horizontal scan range\" and \"Vertical scan range\". If the beam is fixed, give {asRead}.";
        return new(Field.ScanRange, cause, remedy, others) { Column = naming.Label };
    }

    private static double? HorizontalRangeDeg(RowCells cells, double azimuthDeg)
    {
        if (EndsIn(cells, Field.ScanRange) is not var (fromDeg, toDeg))
        {
            return WidthDeg(cells, Field.ScanRange, 360);
        }

        // Ends without a sign are bearings, or else angles from the azimuth: the wider of the two counts.
        var fromAzimuthDeg = Math.Max(Math.Abs(fromDeg), Math.Abs(toDeg));
        var (beforeDeg, afterDeg) = ((azimuthDeg - fromDeg + 720) % 360, (toDeg - azimuthDeg + 720) % 360);
        var asBearingsDeg = Math.Max(beforeDeg, afterDeg);
        var halfDeg = fromDeg < 0 ? fromAzimuthDeg : Math.Max(asBearingsDeg, fromAzimuthDeg <= 90 ? fromAzimuthDeg : 0);
        return Math.Min(360, 2 * halfDeg);
    }

    /// <summary>Ends may be tilts or elevations, from the horizon or from the beam: the range covers each.</summary>
    private static double? VerticalRangeDeg(RowCells cells, double tiltDeg) =>
        EndsIn(cells, Field.VerticalScanRange) is var (fromDeg, toDeg)
            ? Math.Min(180, 2 * (Math.Max(Math.Abs(fromDeg), Math.Abs(toDeg)) + Math.Abs(tiltDeg)))
            : WidthDeg(cells, Field.VerticalScanRange, 180);

    /// <summary>"120", or "±60".</summary>
    private static double? WidthDeg(RowCells cells, Field field, double mostDeg)
    {
        if (cells.Text(field) is not { } text)
        {
            return null;
        }

        var isHalf = EitherWay().IsMatch(text) || EitherWay().IsMatch(cells.Layout[field]?.Header ?? "");
        var factor = isHalf ? 2 : 1;
        return factor * cells.Number(field, EitherWay().Replace(text, "").Trim(), 0, mostDeg / factor);
    }

    /// <summary>"-60..60" or "110–230".</summary>
    private static (double FromDeg, double ToDeg)? EndsIn(RowCells cells, Field field)
    {
        var ends = Ends().Match(cells.Text(field) ?? "");
        var (fromDeg, toDeg) = (Numbers.Parse(ends.Groups["from"].Value), Numbers.Parse(ends.Groups["to"].Value));
        return fromDeg is >= -360 and <= 360 && toDeg is >= -360 and <= 360 ? (fromDeg.Value, toDeg.Value) : null;
    }

    [GeneratedRegex(@"±|\+/?[-−]")]
    private static partial Regex EitherWay();

    [GeneratedRegex(@"\A(?<from>[-−+]?[0-9]+(\.[0-9]+)?)°?\s*(\.{2,3}|…|~|–|-|/|to)\s*(?<to>[-−+]?[0-9]+(\.[0-9]+)?)°?\z")]
    private static partial Regex Ends();
}
