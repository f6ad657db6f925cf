using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>How a band, frequency or width that is not read may move a row's channel. Null where it cannot.</summary>
internal static partial class ChannelReadings
{
    /// <summary>A band is named by a round figure, such as 700 for 758–803 MHz.</summary>
    private const double BandNameRatio = 1.15;

    /// <summary>An occupied width is nine tenths of its channel.</summary>
    private const double NarrowerRatio = 0.85;

    private const double LowestNamedMhz = 400;
    private const double HighestNamedMhz = 6000;

    public static Reading[]? Of(UnreadCell cell)
    {
        var a = cell.Row;
        if (cell.Words.Has("bandwidth/width"))
        {
            return Narrower(WidthMhz(cell), a);
        }

        if (cell.Words.Has("band"))
        {
            var isLayer = cell.Words.All.Contains("layer");
            return (isLayer ? OtherBand(cell.Text, a) : OtherNumberedBand(cell.Text, a))
                ?? Narrower(ChannelCells.WidthInName(cell.Text), a);
        }

        // The synchronisation signal lies off the centre of its own channel.
        if (cell.Words.All.Contains("ssb"))
        {
            return null;
        }

        var others = cell.Header.Is("added") ? ShiftedMhz(cell) : NamedMhz(cell);
        var uplinkMhz = ChannelNumbers.UplinkMhz(a.FrequencyMhz);
        Reading[] readings = [.. others.Where(mhz => mhz != a.FrequencyMhz && mhz != uplinkMhz).Distinct().Select(AtFrequency)];
        return readings.Length > 0 ? readings : null;
    }

    /// <summary>The same power is then weaker in each MHz.</summary>
    public static Reading? Wider(UnreadCell cell)
    {
        var widthMhz = cell.Words.Has("bandwidth/width") ? WidthMhz(cell) : null;
        return NarrowerRatio * widthMhz > cell.Row.BandwidthMhz ? WithWidth(widthMhz) : null;
    }

    /// <summary>"LTE2600". A row without a frequency gets the standing one, which the user has settled.</summary>
    public static Reading[]? OtherBand(string text, Assignment a) => InNoneOf(FiguresIn(text).Where(IsNamed), a);

    /// <summary>"2,6 GHz", "B3+B7" or "n38" too.</summary>
    public static Reading[]? OtherNumberedBand(string text, Assignment a)
    {
        static double? BandMhz(double figure) =>
            figure switch
            {
                _ when IsNamed(figure) => figure,
                < 6 when figure % 1 > 0 => figure * 1000,
                < 100 => ChannelNumbers.StartOfBandMhz((int)figure),
                _ => null,
            };

        return InNoneOf(FiguresIn(ChannelCells.WithoutWidth(text)).Select(BandMhz).OfType<double>(), a);
    }

    public static Phrase Remedy(TableColumn band, TableColumn channel)
    {
        var withinBand = new SettingPair(Setting.Column(channel.Label, "ignore"), " and ", Setting.Default("frequency_mhz", "VALUE"));
        var setAside = Setting.Column(band.Label, "ignore");
        return $"If it is wrong, give {setAside}. If the channel is counted within the band, give {withinBand}.";
    }

    private static Reading AtFrequency(double mhz) => new($"at {mhz.Text()} MHz", a => a with { FrequencyMhz = mhz });

    private static bool IsNamed(double mhz) => mhz is >= LowestNamedMhz and <= HighestNamedMhz;

    private static IEnumerable<double> FiguresIn(string text) =>
        Figure().Matches(text).Take(8).Select(figure => Numbers.Parse(figure.Value)).OfType<double>();

    private static Reading[]? InNoneOf(IEnumerable<double> bandsMhz, Assignment a)
    {
        var named = bandsMhz.Take(4).ToList();
        var isInNone = a.FrequencyMhz is { } own && named.Count > 0
            && named.TrueForAll(mhz => Math.Max(own / mhz, mhz / own) > BandNameRatio);
        return isInNone ? [.. named.Select(AtFrequency)] : null;
    }

    private static Reading[]? Narrower(double? widthMhz, Assignment a) =>
        widthMhz > 0 && widthMhz < NarrowerRatio * a.BandwidthMhz ? [WithWidth(widthMhz)] : null;

    private static Reading WithWidth(double? widthMhz) => new("with that bandwidth", row => row with { BandwidthMhz = widthMhz });

    private static double? WidthMhz(UnreadCell cell) =>
        cell.Figure is { } figure ? Dimension.Bandwidth.ToOwn(figure, cell.UnitFor(Field.Bandwidth) ?? Dimension.Bandwidth.Own) : null;

    private static IEnumerable<double> ShiftedMhz(UnreadCell cell)
    {
        var shiftMhz = Dimension.Frequency.ToOwn(cell.Figure ?? 0, cell.UnitFor(Field.Frequency) ?? Dimension.Frequency.Own);
        return cell.Row.FrequencyMhz is { } mhz ? [mhz + shiftMhz, mhz - shiftMhz] : [];
    }

    /// <summary>A cell may list several, in the header's unit, in MHz, or as channel numbers.</summary>
    private static IEnumerable<double> NamedMhz(UnreadCell cell)
    {
        var figures = FiguresIn(cell.Text).ToList();
        if (cell.Words.Has("channelnumber") || (cell.Words.Has("channel") && !cell.Words.Has("frequency/MHz")))
        {
            return figures.Select(number => ChannelNumbers.FrequencyMhz((int)number, cell.Row.Technology)).OfType<double>();
        }

        var unit = cell.UnitFor(Field.Frequency) ?? Dimension.Frequency.Own;
        return figures.Select(figure => Dimension.Frequency.ToOwn(figure, unit)).Concat(figures).Where(IsNamed);
    }

    [GeneratedRegex("[0-9]+([.,][0-9]+)?(?![0-9]|[Gg](?![Hh]))")]
    private static partial Regex Figure();
}
