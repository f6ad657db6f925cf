using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>The doubts that one row's own values raise: an implausible one, or one that a column which is not read speaks against.</summary>
internal sealed partial class RowDoubts(TableLayout layout)
{
    /// <summary>No mast is this low; exports put 0 or 1 where the height is unknown.</summary>
    public const double PlaceholderHeightM = 1;

    /// <summary>A band is named by a round figure, such as 700 for 758–803 MHz.</summary>
    private const double BandNameRatio = 1.15;

    private readonly TableColumn[] unread = Array.FindAll(layout.Columns, IsUnreadButTelling);

    public void Raise(RowCells cells, Assignment a)
    {
        foreach (var (column, doubt) in layout.Doubts)
        {
            if (cells.Text(column) is not null)
            {
                cells.Doubt(doubt);
            }
        }

        if (a.HeightM <= PlaceholderHeightM && layout[Field.Height] is { IsConfirmed: false } height && layout.Grid.File.Length > 0 && !IsAnnex4(height))
        {
            cells.Doubt(height, "A height of 1 m or less may only stand for an unknown one.", Reading.Tallest);
        }

        if (a.Kind == StationKind.Base)
        {
            RaiseOnUpwardTilts(cells, a);
        }

        foreach (var column in unread)
        {
            if (cells.Text(column) is { } text && Contradiction(column, text, a) is var (field, reading))
            {
                var cause = $"{Words.Quote(column.Header)} is not read, and speaks against the {field.Name().Replace('_', ' ')} that is.";
                cells.Doubt(new(field, cause, Remedy(column, field), reading) { Column = column.Label });
            }
        }
    }

    public static bool NamesOmniAntenna(string label) => Words.Split(label).Any(word => word.Length > 3 && word is not "false" && Vocabulary.Code("directional", word) is "no");

    /// <summary>A request states its heights on purpose, and its reader cannot confirm them.</summary>
    private static bool IsAnnex4(TableColumn height) => height.Header == OwnColumns.Of(Field.Height).Title;

    private static bool IsUnreadButTelling(TableColumn column) =>
        column is { Field: Field.Ignore, IsChosen: false, Words: { } words }
        && !words.Has("rx/stale/unrelated/far")
        && words.Has("power/erp/eirp/height/band/antenna/model/adjustment");

    private static (Field, Reading)? Contradiction(TableColumn column, string text, Assignment a)
    {
        var words = column.Words ?? new("");
        var number = Numbers.Parse(text.Replace(',', '.'));
        if (words.Has("adjustment") && words.Has("north/east"))
        {
            return number is not (null or 0) ? (Field.Latitude, Reading.Strongest) : null;
        }

        if (words.Has("power/erp/eirp") && words.UnitFor(Field.Erp) is { } unit && number is { } power)
        {
            // Unless it says that it is radiated, the antenna's gain may be still to come.
            var gainDb = words.Has("erp") ? 0 : (words.Has("eirp/radiated") ? 0 : a.Gain?.Dbi ?? 0) - AntennaGain.DipoleDbi;
            var excessDb = Dimension.Power.ToOwn(power, unit) + gainDb - a.Power?.ErpDbw;
            return excessDb > PowerCells.ToleranceDb ? (Field.Erp, Reading.StrongerBy(excessDb.Value, "with that power")) : null;
        }

        if (words.Has("height") && !words.Has("structure/sea/site") && number > a.HeightM + 1)
        {
            return (Field.Height, new("with that height", row => row with { HeightM = number }));
        }

        if (words.Has("band") && !words.Has("width") && BandMhz(text) is { } bandMhz && !IsInBand(a.FrequencyMhz, bandMhz))
        {
            return (Field.Frequency, new($"in the band at {bandMhz.Text()} MHz", row => row with { FrequencyMhz = bandMhz }));
        }

        return words.Has("antenna/model") && a.AzimuthDeg is not null && NamesOmniAntenna(text) ? (Field.Azimuth, Reading.AllRound) : null;
    }

    /// <summary>A row without a frequency gets the standing one, which the user has settled.</summary>
    private static bool IsInBand(double? frequencyMhz, double bandMhz) =>
        frequencyMhz is not { } mhz || Math.Max(mhz / bandMhz, bandMhz / mhz) <= BandNameRatio;

    /// <summary>"LTE2600", "2,6 GHz", "B7" or "n38".</summary>
    private static double? BandMhz(string text) =>
        Numbers.Parse(Figure().Match(text).Value.Replace(',', '.')) switch
        {
            >= 400 and <= 6000 and var mhz => mhz,
            { } ghz when ghz % 1 > 0 && ghz < 6 => ghz * 1000,
            { } band when band < 100 => ChannelNumbers.StartOfBandMhz((int)band),
            _ => null,
        };

    [GeneratedRegex("[0-9]+([.,][0-9]+)?(?![0-9]|[Gg](?![Hh]))")]
    private static partial Regex Figure();

    private Phrase Remedy(TableColumn unreadColumn, Field field)
    {
        var ignore = Setting.Column(unreadColumn.Label, "ignore");
        if (field != Field.Frequency || layout[Field.Channel] is not { } channel)
        {
            return $"Name its field; if it is wrong, give {ignore}.";
        }

        var frequency = Setting.Default("frequency_mhz", "VALUE");
        return $"If it is wrong, give {ignore}. If the channel is counted within the band, give {Setting.Column(channel.Label, "ignore")} and {frequency}.";
    }

    /// <summary>Licence data has downtilts with either sign.</summary>
    private void RaiseOnUpwardTilts(RowCells cells, Assignment a)
    {
        if (!(a.TiltDeg < 0 || a.ElectricalTiltDeg < 0))
        {
            return;
        }

        foreach (var column in layout.Columns.Where(column => Dimension.Of(column.Field) == Dimension.Tilt))
        {
            var isOwn = column is { Words: null, IsChosen: false };
            var tiltDeg = column.Field == Field.TiltElectrical ? a.ElectricalTiltDeg : a.MechanicalTiltDeg;
            if (!isOwn && !column.IsConfirmed && tiltDeg < 0)
            {
                var downwards = ColumnDoubts.WithTilt(column.Field, Math.Abs, "as a downtilt");
                cells.Doubt(column, "The antenna points upwards, which is rare for a base station: the sign may be the other.", downwards);
            }
        }
    }
}
