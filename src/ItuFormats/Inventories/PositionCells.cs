using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>A row's position, from whichever columns hold it, in WGS 84.</summary>
internal static partial class PositionCells
{
    private const double FarthestOffsetM = 20_000;

    public static Position? Position(this RowCells cells)
    {
        var datum = cells.Layout.Profile.Datum
            ?? (Datum?)cells.Coded(Field.Datum, DatumOf, "a known datum (WGS 84, LKS-92 or Pulkovo 1942)")
            ?? cells.Layout.Datum;
        if (cells.Layout[Field.Latitude] is null && cells.Layout[Field.Position] is null && cells.Layout[Field.Northing] is not null)
        {
            return FromGrid(cells, datum);
        }

        var position =
            cells.Layout[Field.Latitude] is null && cells.Text(Field.Position) is { } both
                ? FromOneCell(cells, both)
                : cells.Pair(Field.Latitude, Field.Longitude);
        return (position, datum) switch
        {
            ({ } found, Datum.Pulkovo1942) => Datums.FromPulkovo(found),
            ({ }, null) when cells.Layout[Field.Datum] is not null && cells.Text(Field.Datum) is null => cells.Reject<Position?>(
                ValueFindings.Ambiguous,
                Field.Datum,
                new("The row states no datum.", $"Fill it in, or give {Setting.Datum}.")
            ),
            _ => position,
        };
    }

    /// <summary>A planning tool gives the antenna's place in metres east and north of its site.</summary>
    public static Position? WithOffsets(this RowCells cells, Position? site)
    {
        var eastM = cells.Number(Field.OffsetEast, -FarthestOffsetM, FarthestOffsetM) ?? 0;
        var northM = cells.Number(Field.OffsetNorth, -FarthestOffsetM, FarthestOffsetM) ?? 0;
        return site is { } position && (eastM != 0 || northM != 0) ? Datums.Moved(position, eastM, northM) : site;
    }

    public static Position? Pair(this RowCells cells, Field latitudeField, Field longitudeField)
    {
        var (latitudeText, longitudeText) = (Joined(cells, latitudeField), Joined(cells, longitudeField));
        if (latitudeText is null != longitudeText is null)
        {
            var absent = latitudeText is null ? latitudeField : longitudeField;
            Phrase addColumn = $"Add its column, or name it with {Setting.Column("HEADER", absent.Name())}.";
            var remedy = cells.Layout[absent] is null ? addColumn : "Fill it in.";
            cells.Report(ValueFindings.Missing, absent, new($"The {absent.Name().Replace('_', ' ')} is missing.", remedy));
        }

        return
            (Coordinate(cells, latitudeField, latitudeText, Axis.Latitude), Coordinate(cells, longitudeField, longitudeText, Axis.Longitude))
                is ({ } latitude, { } longitude)
            ? new(latitude, longitude)
            : null;
    }

    /// <summary>56.2319 as "56 23 19". Null unless the text is a number with decimals.</summary>
    public static string? Unpacked(string? text)
    {
        if (WithDecimals().Match(text ?? "") is not { Success: true } number)
        {
            return null;
        }

        var digits = number.Groups["decimals"].Value.PadRight(5, '0');
        return $"{number.Groups["degrees"].Value} {digits[..2]} {digits[2..4]}.{digits[4..]}{number.Groups["side"].Value}";
    }

    private static object? DatumOf(string text) => Vocabulary.Code("datum", text) is { } code ? Enum.Parse<Datum>(code, ignoreCase: true) : null;

    private static string? Joined(RowCells cells, Field field)
    {
        var minutes = field switch
        {
            Field.Latitude => Field.LatitudeMinutes,
            Field.Longitude => Field.LongitudeMinutes,
            _ => Field.Ignore,
        };
        if (cells.Layout[field]?.Rule.Unit == Dimension.PackedDms)
        {
            return Unpacked(cells.Text(field)) ?? cells.Text(field);
        }

        return cells.Text(field) is not { } degrees ? null
            : minutes == Field.Ignore || (cells.Layout[minutes] is null && cells.Layout[minutes + 2] is null) ? degrees
            : $"{degrees} {cells.Text(minutes) ?? (cells.Text(minutes + 1) is null ? "" : "0")} {cells.Text(minutes + 1)} {cells.Text(minutes + 2)}".Trim();
    }

    private static double? InWords(RowCells cells, Field field, string text, Axis axis) =>
        (double?)cells.Remembered(field, text, cell => CoordinateGrammar.Parse(cell, axis));

    private static double? Coordinate(RowCells cells, Field field, string? text, Axis axis)
    {
        if (text is null)
        {
            return null;
        }

        var (most, other) = axis == Axis.Latitude ? (90, Axis.Longitude) : (180, Axis.Latitude);
        var isPacked = text.Length >= 6 && !text.AsSpan(0, 6).ContainsAny('.', ',');
        return (
            !isPacked && Numbers.Parse(text) is { } plain
                ? plain
                : InWords(cells, field, text, axis)
        ) switch
        {
            { } degrees when Math.Abs(degrees) <= most => Numbers.Tidy(degrees),
            { } => cells.Reject<double?>(ValueFindings.Impossible, field, new(
                $"{Words.Quote(text)} is beyond ±{most}°.", "Check the value, and whether latitude and longitude are swapped.")),
            _ => cells.Reject<double?>(
                ValueFindings.Unreadable,
                field,
                $"{Words.Quote(text)} is not a {axis.ToString().ToLowerInvariant()}. "
                    + (
                        CoordinateGrammar.Parse(text, other) is null
                            ? "Write degrees, as in 56.3886 or 56°23'19\"N."
                            : "Latitude and longitude seem to be swapped."
                    )
            ),
        };
    }

    /// <summary>A latitude and then a longitude. Null unless the text can be cut into such a pair in exactly one way.</summary>
    public static Position? PairIn(string text)
    {
        (double? Latitude, double? Longitude) CutAt(Match separator) =>
            (CoordinateGrammar.Parse(text[..separator.Index], Axis.Latitude),
                CoordinateGrammar.Parse(text[(separator.Index + separator.Length)..], Axis.Longitude));
        var cuts = text.Length > 100 ? [] : Separators().Matches(text).Select(CutAt);
        var pairs = cuts.Where(pair => Math.Abs(pair.Latitude ?? 99) <= 90 && Math.Abs(pair.Longitude ?? 999) <= 180).Distinct().ToArray();
        return pairs is [({ } latitude, { } longitude)] ? new(Numbers.Tidy(latitude), Numbers.Tidy(longitude)) : null;
    }

    private static Position? FromOneCell(RowCells cells, string text) =>
        PairIn(text) ?? cells.Reject<Position?>(ValueFindings.Unreadable, Field.Position, new(
            $"{Words.Quote(text)} is not one latitude followed by one longitude.", "Put ; between them, or use two columns."));

    private static Position? FromGrid(RowCells cells, Datum? datum)
    {
        if ((cells.Number(Field.Northing, -1e8, 1e8), cells.Number(Field.Easting, -1e8, 1e8)) is not ({ } northingM, { } eastingM))
        {
            return null;
        }

        if (cells.Layout.Projection is { } projection)
        {
            return FromProjection(cells, projection, eastingM, northingM);
        }

        var system = datum ?? Datum.Wgs84;
        if (Datums.FromGrid(system, northingM, eastingM) is { } position)
        {
            return position;
        }

        Phrase remedy = $"Check the values and {Setting.Datum}.";
        if (Datums.FromGrid(system, eastingM, northingM) is not null)
        {
            var asEasting = Setting.Column(cells.Layout[Field.Northing]?.Label, "easting");
            var asNorthing = Setting.Column(cells.Layout[Field.Easting]?.Label, "northing");
            remedy = $"They seem to be swapped: give {new SettingPair(asEasting, " ", asNorthing)}.";
        }

        return cells.Reject<Position?>(ValueFindings.Impossible, Field.Northing, new(
            $"Northing {northingM.Text()} with easting {eastingM.Text()} is outside the {TableProfile.DatumNames[(int)system]} grid.",
            remedy));
    }

    private static Position? FromProjection(RowCells cells, Projection projection, double eastingM, double northingM)
    {
        if (cells.Layout is { AreAxesAssumed: true } layout && layout[Field.Easting] is { } x && projection.ToWgs84(northingM, eastingM) is { } swapped)
        {
            var northing = Setting.Column(layout[Field.Northing]?.Label, "northing");
            var asTaken = new SettingPair(Setting.Column(x.Label, "easting"), " ", northing);
            var other = new Reading("with the axes swapped", a => a with { Position = swapped });
            cells.Doubt(new(Field.Latitude, $"{Words.Quote(x.Header)} is taken as the easting.", $"If it is, give {asTaken}.", other) { Column = x.Label });
        }

        Statement message = new($"Easting {eastingM.Text()} with northing {northingM.Text()} is outside {projection.Name}.",
            "Check the values.");
        return projection.ToWgs84(eastingM, northingM) ?? cells.Reject<Position?>(ValueFindings.Impossible, Field.Northing, message);
    }

    [GeneratedRegex(@"\A(?<degrees>[-+]?[0-9]{1,3})[.,](?<decimals>[0-9]+)(?<side>\s*\p{L}?)\z")]
    private static partial Regex WithDecimals();

    [GeneratedRegex(@"\s*[;,/]\s*|\s+")]
    private static partial Regex Separators();
}
