using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>Holds the columns that are not read against a row's values. One that speaks against them is a doubt.</summary>
internal sealed partial class UnreadColumns(TableLayout layout)
{
    /// <summary>A band is named by a round figure, such as 700 for 758–803 MHz.</summary>
    private const double BandNameRatio = 1.15;

    private const double SamePlaceDeg = 0.0003;

    /// <summary>An occupied width is nine tenths of its channel.</summary>
    private const double NarrowerRatio = 0.85;

    private readonly TableColumn[] telling = Array.FindAll(
        layout.Columns,
        column => column is { Field: Field.Ignore, IsChosen: false, Words: { } words } && !words.Has("stale/unrelated/far") && (!words.Has("rx") || words.Has("tx"))
    );

    /// <summary>The cell's number, without any unit after it.</summary>
    public static double? FigureIn(string text) => NumberText.Split(text) is var (number, _) ? Numbers.Parse(number.Replace(',', '.')) : null;

    public void Raise(RowCells cells, Assignment a)
    {
        foreach (var column in telling)
        {
            if (cells.Text(column) is { } text && column.Words is { } words && Contradiction(column, words, text, a) is var (field, readings))
            {
                var cause = $"{Words.Quote(column.Header)} is not read, and speaks against the {field.Name().Replace('_', ' ')} that is.";
                cells.Doubt(new(field, cause, Remedy(column, field), readings) { Column = column.Label });
            }
        }

        // As in LTE2600.
        if (layout[Field.Channel] is { IsConfirmed: false } channel && cells.Text(Field.Technology) is { Length: > 4 } technology
            && OtherBand(technology, a, byNumberToo: false) is var (_, bands))
        {
            cells.Doubt(channel, "The technology names another band than the channel number's.", bands);
        }
    }

    /// <summary>A column of the same field that lost to one with a plainer header.</summary>
    private static (Field, Reading[])? OtherValue(Field field, double number, Assignment a) =>
        field switch
        {
            Field.Latitude when Math.Abs(number - (a.Position?.LatitudeDeg ?? number)) > SamePlaceDeg => (field, []),
            Field.Longitude when Math.Abs(number - (a.Position?.LongitudeDeg ?? number)) > SamePlaceDeg => (field, []),
            Field.Gain when number > 0 && number != a.Gain?.Dbi => (field, [Reading.StrongerBy(number, "with that gain besides")]),
            Field.Azimuth when number != a.AzimuthDeg && a.AzimuthDeg is not null => (field, [Reading.AllRound]),
            Field.Beamwidth or Field.VerticalBeamwidth => (field, [Reading.AllRound]),
            Field.Bandwidth when number > 0 && number < NarrowerRatio * a.BandwidthMhz =>
                (field, [new("with that bandwidth", row => row with { BandwidthMhz = number })]),
            Field.Channel when ChannelNumbers.FrequencyMhz((int)number, a.Technology) is { } mhz && mhz != a.FrequencyMhz => (Field.Frequency, [AtFrequency(mhz)]),
            Field.EffectiveHeight when number > (a.EffectiveHeightM ?? a.HeightM) => (field, [new("with that height", row => row with { EffectiveHeightM = number })]),
            _ => null,
        };

    /// <summary>A cell may list several. The row's own uplink is no other reading.</summary>
    private static (Field, Reading[])? OtherFrequencies(HeaderWords words, string text, Assignment a)
    {
        var unit = words.UnitFor(Field.Frequency) ?? Dimension.Frequency.Own;
        var figures = Figure().Matches(text).Select(figure => FigureIn(figure.Value)).Append(FigureIn(text)).OfType<double>();
        var named = figures.SelectMany(IEnumerable<double> (figure) => [Dimension.Frequency.ToOwn(figure, unit), figure]).Distinct();
        var others = named.Where(mhz => mhz is > 30 and < 6000 && mhz != a.FrequencyMhz && mhz != ChannelNumbers.UplinkMhz(a.FrequencyMhz));
        return others.Select(AtFrequency).ToArray() is [_, ..] readings ? (Field.Frequency, readings) : null;
    }

    private static (Field, Reading[])? OtherTechnology(string text, Assignment a) =>
        Vocabulary.TechnologyIn(text) is { } other && Technology.Of(a) is { } own && !new Technology(other).Includes(own)
            ? (Field.Technology, [new($"as {other}", row => row with { Technology = other })])
            : null;

    private static Reading AtFrequency(double mhz) => new($"at {mhz.Text()} MHz", row => row with { FrequencyMhz = mhz });

    private static (Field, Reading[])? OtherHeight(HeaderWords words, double metres, Assignment a)
    {
        if (words.Has("sea") || a.HeightM is not { } heightM || metres <= heightM + 1)
        {
            return null;
        }

        if (words.Has("antenna") || !words.Has("structure/roof/site"))
        {
            return (Field.Height, [new("with that height", row => row with { HeightM = metres })]);
        }

        // An antenna below its own roof is likelier measured from the roof.
        return words.Has("roof") ? (Field.Height, [new("as above the roof", row => row with { HeightM = heightM + metres })]) : null;
    }

    /// <summary>"LTE2600", "2,6 GHz", "B3+B7" or "n38". A row without a frequency gets the standing one, which the user has settled.</summary>
    private static (Field, Reading[])? OtherBand(string text, Assignment a, bool byNumberToo)
    {
        double? BandMhz(Match figure) =>
            Numbers.Parse(figure.Value.Replace(',', '.')) switch
            {
                >= 400 and <= 6000 and var mhz => mhz,
                { } ghz when byNumberToo && ghz % 1 > 0 && ghz < 6 => ghz * 1000,
                { } band when byNumberToo && band < 100 => ChannelNumbers.StartOfBandMhz((int)band),
                _ => null,
            };

        var named = Figure().Matches(text).Select(BandMhz).OfType<double>().Take(4).ToList();
        var isInNone = a.FrequencyMhz is { } own && named.Count > 0 && named.TrueForAll(mhz => Math.Max(own / mhz, mhz / own) > BandNameRatio);
        return isInNone ? (Field.Frequency, [.. named.Select(AtFrequency)]) : null;
    }

    [GeneratedRegex("[0-9]+([.,][0-9]+)?(?![0-9]|[Gg](?![Hh]))")]
    private static partial Regex Figure();

    [GeneratedRegex(@"\A([0-9]{1,3})\s*(T\s*[0-9]+\s*R|[xх×][0-9]+)\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PortsAndReceivers();

    private (Field, Reading[])? Contradiction(TableColumn column, HeaderWords words, string text, Assignment a)
    {
        if (words.Has("band") && !words.Has("width"))
        {
            var namesNumber = !column.Header.Contains("layer", StringComparison.OrdinalIgnoreCase);
            if (OtherBand(text, a, namesNumber) is { } band)
            {
                return band;
            }
        }

        var saysOmni = words.Has("omni") ? Vocabulary.Code("directional", text) is "yes" : words.Has("antenna/model/beam") && RowDoubts.NamesOmniAntenna(text);
        if (saysOmni && a.AzimuthDeg is not null)
        {
            return (Field.Azimuth, [Reading.AllRound]);
        }

        if (PortsAndReceivers().Match(text) is { Success: true } ports)
        {
            var isPowerOfUnknownPorts = layout[Field.Ports] is null && layout[Field.TxPower] is { IsChosen: false, Words: { } power } && !power.Has("total/all");
            var count = Numbers.Parse(ports.Groups[1].Value) ?? 1;
            return isPowerOfUnknownPorts && count > 1 ? (Field.Erp, [Reading.StrongerBy(Dimension.Decibels(count), "as the power of each port")]) : null;
        }

        if (column.PassedOverAs is Field.Frequency or Field.Technology)
        {
            return column.PassedOverAs == Field.Frequency ? OtherFrequencies(words, text, a) : OtherTechnology(text, a);
        }

        if (FigureIn(text) == 0 && a.TiltDeg > 0 && IsSecondTilt(column))
        {
            return (Field.TiltMechanical, [ColumnDoubts.WithTilt(column.PassedOverAs ?? default, _ => 0, "with that tilt")]);
        }

        var isAboutAFigure = column.PassedOverAs is not null || words.Has("power/erp/eirp/height/adjustment");
        return isAboutAFigure && FigureIn(text) is { } number and not 0 ? OtherFigure(column, words, number, a) : null;
    }

    private (Field, Reading[])? OtherFigure(TableColumn column, HeaderWords words, double number, Assignment a)
    {
        if (words.Has("adjustment") && words.Has("north/east"))
        {
            return (Field.Latitude, [Reading.Strongest]);
        }

        if (words.Has("power/erp/eirp") && !words.Has("dB/beamwidth/width") && (words.UnitFor(Field.Erp) ?? UnitOfPowerRead()) is { } unit)
        {
            // Unless it says that it is radiated, the antenna's gain may be still to come.
            var gainDb = words.Has("erp") ? 0 : (words.Has("eirp/radiated") ? 0 : a.Gain?.Dbi ?? 0) - AntennaGain.DipoleDbi;
            var excessDb = Dimension.Power.ToOwn(number, unit) + gainDb - a.Power?.ErpDbw;
            return excessDb > PowerCells.ToleranceDb ? (Field.Erp, [Reading.StrongerBy(Math.Min(excessDb.Value, 60), "with that power")]) : null;
        }

        if (words.Has("height") && column.PassedOverAs != Field.EffectiveHeight)
        {
            return OtherHeight(words, number, a);
        }

        return column.PassedOverAs is { } field ? OtherValue(field, number, a) : null;
    }

    /// <summary>A 0 is as a rule only a value that was not computed, but not in "Tilt 2" beside "Tilt".</summary>
    private bool IsSecondTilt(TableColumn column)
    {
        static IEnumerable<char> Letters(TableColumn one) => Words.Fold(one.Header).Where(char.IsLetter);
        var read = column.PassedOverAs is { } field && Dimension.Of(field) == Dimension.Tilt ? layout[field] : null;
        return read is not null && Letters(read).SequenceEqual(Letters(column));
    }

    private string? UnitOfPowerRead() => Array.Find(layout.Columns, column => Dimension.Of(column.Field) == Dimension.Power)?.Rule.Unit;

    private Phrase Remedy(TableColumn unread, Field field)
    {
        var ignore = Setting.Column(unread.Label, "ignore");
        if (field != Field.Frequency || layout[Field.Channel] is not { } channel)
        {
            return $"Name its field; if it is wrong, give {ignore}.";
        }

        var withinBand = new SettingPair(Setting.Column(channel.Label, "ignore"), " and ", Setting.Default("frequency_mhz", "VALUE"));
        return $"If it is wrong, give {ignore}. If the channel is counted within the band, give {withinBand}.";
    }
}
