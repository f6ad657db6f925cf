namespace ItuFormats;

/// <summary>3GPP channel numbers and resource blocks. The figures are recalled, not checked against the specifications.</summary>
internal static class ChannelNumbers
{
    /// <summary>No NR band is this low. Only the uplinks of LTE's bands from 65 on are higher.</summary>
    private const int LowestNrArfcn = 100_000;

    private const int HighestNrArfcn = 2_016_666;
    private const int HighestEarfcn = 262_143;

    private static readonly (int Blocks, double WidthMhz)[] LteWidths = [(6, 1.4), (15, 3), (25, 5), (50, 10), (75, 15), (100, 20)];

    /// <summary>With subcarriers of 15 kHz, then of 30 kHz.</summary>
    private static readonly (int Blocks, double WidthMhz)[] NrWidths =
    [
        (52, 10), (79, 15), (106, 20), (133, 25), (160, 30), (216, 40), (270, 50),
        (11, 5), (24, 10), (38, 15), (51, 20), (65, 25), (78, 30), (106, 40), (133, 50), (162, 60), (189, 70), (217, 80), (245, 90), (273, 100),
    ];

    /// <summary>The centre frequency, or null for a number of no band in our table.</summary>
    public static double? FrequencyMhz(int? number, string? technology) =>
        (technology, number) switch
        {
            (_, null) => null,
            (Vocabulary.Umts, >= 2237 and <= 2563) => Numbers.Tidy(2175 + (0.2 * number.Value)),
            (Vocabulary.Umts, >= 2587 and <= 2912) when (number - 2587) % 25 == 0 => Numbers.Tidy(2105.1 + (0.2 * number.Value)),
            (Vocabulary.Umts, >= 1162 and <= 1513) => Numbers.Tidy(1575 + (0.2 * number.Value)),
            (Vocabulary.Umts, >= 2937 and <= 3088) => Numbers.Tidy(340 + (0.2 * number.Value)),
            (Vocabulary.Umts, >= 9500 and <= 13_450) => Numbers.Tidy(0.2 * number.Value),
            (Vocabulary.Gsm, <= 124) => Numbers.Tidy(935 + (0.2 * number.Value)),
            (Vocabulary.Gsm, >= 128 and <= 251) => Numbers.Tidy(869.2 + (0.2 * (number.Value - 128))),
            (Vocabulary.Gsm, >= 512 and <= 885) => Numbers.Tidy(1805.2 + (0.2 * (number.Value - 512))),
            (Vocabulary.Gsm, >= 955 and <= 1023) => Numbers.Tidy(935 + (0.2 * (number.Value - 1024))),
            (Vocabulary.Umts or Vocabulary.Gsm, _) or (_, > HighestNrArfcn) => null,
            _ when IsEarfcn(number.Value, technology) => LteBand.Of(number.Value)?.FrequencyMhz(number.Value),
            (_, >= 600_000) => Numbers.Tidy(3000 + (0.015 * (number.Value - 600_000))),
            _ => Numbers.Tidy(0.005 * number.Value),
        };

    public static bool MayBeNumber(double figure) => figure is >= 0 and <= HighestNrArfcn && figure % 1 == 0;

    /// <summary>The other half of a downlink's pair. Null outside the FDD bands of our table.</summary>
    public static double? UplinkMhz(double? downlinkMhz)
    {
        const int UplinkOffset = 18_000;
        static double LastMhz(LteBand one) => one.FirstMhz + (0.1 * (one.Last - one.First));
        var band = Array.Find(LteBand.All, one => downlinkMhz >= one.FirstMhz && downlinkMhz <= LastMhz(one));
        var uplink = band is null ? null : Array.Find(LteBand.All, one => one.First == band.First + UplinkOffset);
        return downlinkMhz - band?.FirstMhz + uplink?.FirstMhz is { } mhz ? Numbers.Tidy(mhz) : null;
    }

    /// <summary>Centre frequencies lie on a raster of 100 kHz: two on the same step are the same.</summary>
    public static long Raster(double frequencyMhz) => (long)Math.Round(frequencyMhz * 10);

    /// <summary>The narrowest first. Empty for a count that no LTE or NR channel has; 25 is 5 MHz in both.</summary>
    public static double[] WidthsOfBlocksMhz(double blocks) =>
        [.. LteWidths.Concat(NrWidths).Where(entry => entry.Blocks == blocks).Select(entry => entry.WidthMhz).Distinct().Order()];

    /// <summary>Where a band of this number begins.</summary>
    public static double? StartOfBandMhz(int band) => Array.Find(LteBand.All, known => known.Number == band)?.FirstMhz;

    public static int? BlocksOfWidth(double widthMhz) =>
        Array.Find(LteWidths, entry => entry.WidthMhz == widthMhz) is { Blocks: > 0 } found ? found.Blocks : null;

    /// <summary>An EARFCN names its band, and so its duplex mode: 2630 MHz is FDD in band 7 and TDD in band 41.</summary>
    public static Duplex? DuplexOf(int? number, string? technology) =>
        number is { } channel && IsEarfcn(channel, technology) ? LteBand.Of(channel)?.Duplex : null;

    private static bool IsEarfcn(int number, string? technology) =>
        technology is not (Vocabulary.Umts or Vocabulary.Gsm)
            && number < (technology == Vocabulary.Lte ? HighestEarfcn + 1 : LowestNrArfcn);

    private sealed record LteBand(double? Number, double First, double Last, double FirstMhz, Duplex Duplex)
    {
        public static readonly LteBand[] All = Array.ConvertAll(Embedded.Table("earfcn.txt"), row => new LteBand(
            Numbers.Parse(row[0]),
            Numbers.Parse(row[1]) ?? 0,
            Numbers.Parse(row[2]) ?? 0,
            Numbers.Parse(row[3]) ?? 0,
            Enum.Parse<Duplex>(row[4], ignoreCase: true)
        ));

        public double FrequencyMhz(int number) => Numbers.Tidy(FirstMhz + (0.1 * (number - First)));

        public static LteBand? Of(int number) => Array.Find(All, band => number >= band.First && number <= band.Last);
    }
}
