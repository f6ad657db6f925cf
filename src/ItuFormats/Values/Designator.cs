using System.Collections.Concurrent;
using Sprache;

namespace ItuFormats;

/// <summary>An emission designator (Radio Regulations Appendix 1): a bandwidth code such as 20M0, a class such as W7W, or both.</summary>
internal sealed record Designator(double? BandwidthMhz, string? EmissionClass)
{
    private const string Prefixes = "HKMG";
    private const int MostRemembered = 4096;

    private static readonly Parser<string> Digits = Sprache.Parse.Chars("0123456789").Many().Text();

    // The first sign is neither zero nor K, M or G: 500 kHz is 500K.
    private static readonly Parser<double?> Bandwidth =
        from whole in Digits
        from prefix in Sprache.Parse.Chars(Prefixes)
        from fraction in Sprache.Parse.Chars("0123456789").Repeat(Math.Max(0, 3 - whole.Length)).Text()
        let mhz = Numbers.Parse($"0{whole}.{fraction}0") * Math.Pow(1000, Prefixes.IndexOf(prefix) - 2)
        where whole.Length <= 3 && mhz > 0 && !whole.StartsWith('0') && (whole.Length > 0 || prefix == 'H')
        select (double?)Numbers.Tidy(mhz.GetValueOrDefault());

    private static readonly Parser<string> Class =
        from modulation in Sprache.Parse.Chars("NAHRJBCFGDPKLMQVWX")
        from signal in Sprache.Parse.Chars("0123789X")
        from information in Sprache.Parse.Chars("NABCDEFWX")
        from detail in Sprache.Parse.Chars("ABCDEFGHJKLMNWX-").Repeat(0, 1).Text()
        from multiplexing in Sprache.Parse.Chars("NCFTWX-").Repeat(0, detail.Length).Text()
        select $"{modulation}{signal}{information}{detail}{multiplexing}";

    private static readonly Parser<Designator> Whole = (
        from bandwidth in Bandwidth.Token()
        from emission in Class.Optional()
        select new Designator(bandwidth, emission.GetOrDefault())
    )
        .End()
        .Or(Class.End().Select(emission => new Designator(null, emission)));

    // A file has a handful of designators, each many thousand times.
    private static readonly ConcurrentDictionary<string, Designator?> Remembered = new();
    private static int remembered;

    public static Designator? Parse(string text)
    {
        if (!Remembered.TryGetValue(text, out var designator) && text.Length <= 12)
        {
            designator = Whole.TryParse(text.Trim().ToUpperInvariant().Replace('М', 'M').Replace('К', 'K')) is { WasSuccessful: true } result
                ? result.Value
                : null;
            if (Interlocked.Increment(ref remembered) < MostRemembered)
            {
                Remembered[text] = designator;
            }
        }

        return designator;
    }

    /// <summary>Three significant digits with the prefix as the decimal point.</summary>
    public static string CodeOf(double bandwidthMhz)
    {
        var (value, prefix) = (bandwidthMhz * 1e6, 0);
        for (; value >= 999.5 && prefix < 3; prefix++)
        {
            value /= 1000;
        }

        return value < 0.9995 ? "H" + value.Fixed(3)[2..]
            : value >= 99.95 ? value.Fixed(0) + Prefixes[prefix]
            : value.Fixed(value >= 9.995 ? 1 : 2).Replace('.', Prefixes[prefix]);
    }
}
