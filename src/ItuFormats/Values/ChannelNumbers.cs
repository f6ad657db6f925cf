namespace ItuFormats;

/// <summary>3GPP channel numbers and resource blocks. The figures are recalled, not checked against the specifications.</summary>
internal static class ChannelNumbers
{
    /// <summary>No EARFCN in use is this high, and no NR band this low.</summary>
    private const int LowestNrArfcn = 100_000;

    private static readonly (int Blocks, double WidthMhz)[] LteWidths = [(6, 1.4), (15, 3), (25, 5), (50, 10), (75, 15), (100, 20)];

    /// <summary>The centre frequency, or null for a number of no band in our table.</summary>
    public static double? FrequencyMhz(int number, string? technology) => (technology, number) switch
    {
        (Vocabulary.Umts, >= 2237 and <= 2563) => Numbers.Tidy(2175 + (0.2 * number)),
        (Vocabulary.Umts or Vocabulary.Gsm, _) => null,
        (_, > 2_016_666) => null,
        (_, >= 600_000) => Numbers.Tidy(3000 + (0.015 * (number - 600_000))),
        (_, >= LowestNrArfcn) => Numbers.Tidy(0.005 * number),
        _ => Array.Find(Lte.Ranges, range => number >= range[0] && number <= range[1]) is { } found ? Numbers.Tidy(found[2] + (0.1 * (number - found[0]))) : null,
    };

    /// <summary>NaN for a count that no LTE channel has.</summary>
    public static double WidthOfBlocksMhz(double blocks) => Array.Find(LteWidths, entry => entry.Blocks == blocks) is { Blocks: > 0 } found ? found.WidthMhz : double.NaN;

    public static int? BlocksOfWidth(double widthMhz) => Array.Find(LteWidths, entry => entry.WidthMhz == widthMhz) is { Blocks: > 0 } found ? found.Blocks : null;

    private static class Lte
    {
        public static readonly double[][] Ranges = Array.ConvertAll(Embedded.Table("earfcn.txt"), row => Array.ConvertAll(row[1..], cell => Numbers.Parse(cell) ?? double.NaN));
    }
}
