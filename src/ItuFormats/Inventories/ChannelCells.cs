using System.Text.RegularExpressions;

namespace ItuFormats;

/// <param name="Duplex">What a channel number implies.</param>
/// <param name="IsUnknown">There is only a channel number, of no band that we know.</param>
internal readonly record struct RowChannel(double? FrequencyMhz, double? BandwidthMhz, string? EmissionClass, Duplex? Duplex, bool IsUnknown);

/// <summary>A row's channel, from frequencies, ranges, channel numbers and designators.</summary>
internal static partial class ChannelCells
{
    public const double LowestMhz = 0.003;
    public const double HighestMhz = 3_000_000;

    public static readonly FindingKind UnknownChannel = new(
        "unknown-channel",
        Severity.Warning,
        "A channel number belongs to no band in the product's table, so the row is out of scope."
    );

    /// <summary>The channel raster is 0.1 MHz.</summary>
    private const double ToleranceMhz = 0.051;

    /// <summary>A GSM channel is 200 kHz wide, and its emission 271.</summary>
    private const double WidestGsmMhz = 0.3;

    public static RowChannel Channel(this RowCells cells, string? technology)
    {
        var (lowMhz, highMhz) = (cells.Number(Field.FrequencyFrom, LowestMhz, HighestMhz), cells.Number(Field.FrequencyTo, LowestMhz, HighestMhz));
        double? statedMhz = null;
        if (cells.Text(Field.Frequency) is { } text)
        {
            if (Numbers.Parse(text) is null && text.IndexOfAny(['-', '–', '—', '…'], 1) is > 0 and var dash)
            {
                var (low, high) = (text[..dash].Trim(), text[(dash + 1)..].Trim());
                var unit = NumberText.Split(low)?.Suffix is "" ? NumberText.Split(high)?.Suffix : "";
                (lowMhz, highMhz) = (
                    cells.Number(Field.Frequency, low + unit, LowestMhz, HighestMhz),
                    cells.Number(Field.Frequency, high, LowestMhz, HighestMhz)
                );
            }
            else
            {
                statedMhz = cells.Number(Field.Frequency, text, LowestMhz, HighestMhz);
            }
        }

        if (highMhz <= lowMhz)
        {
            lowMhz = cells.Reject<double?>(ValueFindings.Impossible, Field.Frequency, new(
                $"The range {lowMhz?.Text()}-{highMhz?.Text()} MHz does not rise.", "Put the lower edge first."));
        }

        var number = cells.ChannelNumber(Field.Channel);
        var (widthMhz, emissionClass) = Width(cells);
        technology ??= number is null ? null : TechnologyOfNumber(cells.Layout[Field.Channel], widthMhz);
        var numberedMhz = ChannelNumbers.FrequencyMhz(number, technology);
        var frequencyMhz = Agreed(cells, Field.Frequency, statedMhz ?? ((lowMhz + highMhz) / 2), numberedMhz, "channel number");
        var isUnknown = number is not null && numberedMhz is null && frequencyMhz is null;
        if (isUnknown)
        {
            cells.Report(UnknownChannel, Field.Channel, new(
                $"Channel {cells.Text(Field.Channel)} is in no band that itufmt knows.",
                "If it should be checked, give its frequency in MHz."));
        }

        if (technology is null && statedMhz is null && ChannelNumbers.FrequencyMhz(number, Vocabulary.Umts) is { } umtsMhz && cells.Layout[Field.Channel] is { IsConfirmed: false } column && column.Words?.Has("channelnumber") != true)
        {
            cells.Doubt(column, "The row names no technology, and its channel number is one of UMTS too.", AsUmts(umtsMhz));
        }

        return new(
            Tidy(frequencyMhz),
            Tidy(Agreed(cells, Field.Bandwidth, widthMhz, highMhz - lowMhz, "frequency range")),
            emissionClass,
            ChannelNumbers.DuplexOf(number, technology),
            isUnknown
        );
    }

    public static int? ChannelNumber(this RowCells cells, Field field) =>
        cells.Number(field, 0, 4_000_000) is var number && number % 1 > 0
            ? cells.Reject<int?>(ValueFindings.Unreadable, field, new(
                $"{Words.Quote(cells.Text(field) ?? "")} is not a channel number.",
                $"For a frequency give {Setting.Column(cells.Layout[field]?.Label, "frequency:MHz")}."))
            : (int?)number;

    /// <summary>The 20 of "E-UTRA Band 7 - 20MHz". Null unless it is a channel's width, beside the name of a band.</summary>
    public static double? WidthInName(string band) =>
        TrailingWidth().Match(band) is { Success: true, Index: > 0 } width ? Numbers.Parse(width.Groups["mhz"].Value) : null;

    public static string WithoutWidth(string band) => WidthInName(band) is null ? band : TrailingWidth().Replace(band, "");

    /// <summary>For a row that names no technology, the header or the width may tell whose numbers they are.</summary>
    private static string? TechnologyOfNumber(TableColumn? column, double? widthMhz)
    {
        var words = column?.Words?.All.ToList() ?? [];
        if (column?.Words?.Has("umts") == true)
        {
            return Vocabulary.Umts;
        }

        if (words.Exists(word => word.Contains("earfcn", StringComparison.Ordinal)))
        {
            return words.Exists(word => word.StartsWith("nr", StringComparison.Ordinal)) ? null : Vocabulary.Lte;
        }

        return widthMhz <= WidestGsmMhz ? Vocabulary.Gsm : null;
    }

    private static Reading AsUmts(double mhz) => new("as UMTS", a => a with { FrequencyMhz = mhz });

    private static Reading WithWiderSubcarriers(double mhz) => new("with the wider subcarriers", a => a with { BandwidthMhz = mhz });

    private static double? Tidy(double? value) => value is { } number ? Numbers.Tidy(number) : null;

    private static (double? WidthMhz, string? EmissionClass) Width(RowCells cells)
    {
        var designator = (Designator?)cells.Coded(Field.Designator, Designator.Parse, "an emission designator such as 20M0W7W");
        if (cells.Text(Field.Bandwidth) is not { } text)
        {
            return (designator?.BandwidthMhz ?? WidthInName(cells.Text(Field.Band) ?? ""), designator?.EmissionClass);
        }

        var coded = Numbers.Parse(text) is null ? Designator.Parse(text) : null;
        var widthMhz = coded?.BandwidthMhz ?? NamedWidthMhz(text) ?? cells.Number(Field.Bandwidth, text, 1e-9, 100_000);

        if (cells.Layout[Field.Bandwidth] is { Rule.Unit: Dimension.ResourceBlocks } && ChannelNumbers.WidthsOfBlocksMhz(Numbers.Parse(text) ?? 0) is [_, var widerMhz])
        {
            var wider = WithWiderSubcarriers(widerMhz);
            cells.Doubt(new(Field.Bandwidth, $"{text} resource blocks are read as {widthMhz?.Text()} MHz, and may be {widerMhz.Text()}.", "Give the bandwidth in MHz.", wider));
        }

        // A designator may give the occupied width, which is nine tenths of an LTE channel.
        if (designator?.BandwidthMhz / widthMhz is < 0.85 or > 1.05)
        {
            cells.Report(ValueFindings.Inconsistent, Field.Designator, new(
                $"The designator means {designator?.BandwidthMhz?.Text()} MHz, "
                    + $"but the bandwidth is {widthMhz?.Text()} MHz, which was used.",
                "Correct one of them."));
        }

        return (widthMhz, designator?.EmissionClass ?? coded?.EmissionClass);
    }

    /// <summary>A band's name with its width, or a maker's CELL_BW_N100, which counts resource blocks (recalled).</summary>
    private static double? NamedWidthMhz(string text)
    {
        const string BlocksPrefix = "CELL_BW_N";
        if (!text.StartsWith(BlocksPrefix, StringComparison.OrdinalIgnoreCase))
        {
            return char.IsLetter(text[0]) ? WidthInName(text) : null;
        }

        return ChannelNumbers.WidthsOfBlocksMhz(Numbers.Parse(text.AsSpan(BlocksPrefix.Length)) ?? 0) is [var only] ? only : null;
    }

    private static double? Agreed(RowCells cells, Field field, double? statedMhz, double? derivedMhz, string from) =>
        Math.Abs((statedMhz - derivedMhz) ?? 0) > ToleranceMhz
            ? cells.Reject<double?>(ValueFindings.Conflicting, field, new(
                $"The {field.Name()} is {statedMhz?.Text(6)} MHz, but the {from} gives {derivedMhz?.Text(6)} MHz.",
                "Correct one of them."))
            : statedMhz ?? derivedMhz;

    [GeneratedRegex(
        @"(?<![0-9.,])(?<mhz>1[.,]4|3|5|[1-9][05]|100)\s*(MHz|МГц|M)\b(?=\)?\s*(FDD|TDD)?\s*\z)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TrailingWidth();
}
