namespace ItuFormats;

/// <summary>3GPP channel numbers and resource blocks. The figures are recalled, not checked against the specifications.</summary>
internal static class ChannelNumbers
{
    /// <summary>No EARFCN in use is this high, and no NR band this low.</summary>
    private const int LowestNrArfcn = 100_000;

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
            (Vocabulary.Umts or Vocabulary.Gsm, _) => null,
            (_, > 2_016_666) => null,
            (_, >= 600_000) => Numbers.Tidy(3000 + (0.015 * (number.Value - 600_000))),
            (_, >= LowestNrArfcn) => Numbers.Tidy(0.005 * number.Value),
            _ => LteBand.Of(number.Value) is { } band ? Numbers.Tidy(band.FirstMhz + (0.1 * (number.Value - band.First))) : null,
        };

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
        number is null || technology is Vocabulary.Umts or Vocabulary.Gsm ? null : LteBand.Of(number.Value)?.Duplex;

    private sealed record LteBand(double? Number, double First, double Last, double FirstMhz, Duplex Duplex)
    {
        public static readonly LteBand[] All = Array.ConvertAll(Embedded.Table("earfcn.txt"), row => new LteBand(
            Numbers.Parse(row[0]),
            Numbers.Parse(row[1]) ?? 0,
            Numbers.Parse(row[2]) ?? 0,
            Numbers.Parse(row[3]) ?? 0,
            Enum.Parse<Duplex>(row[4], ignoreCase: true)
        ));

        public static LteBand? Of(int number) => Array.Find(All, band => number >= band.First && number <= band.Last);
    }
}
