using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Reads the parts of an arrangement file, and rejects those that contradict each other.</summary>
internal static class ArrangementReader
{
    public static readonly string[] SurroundingsNames = ["rural", "suburban", "urban", "dense-urban"];

    public const double NarrowestMhz = 0.001;
    public const double WidestMhz = 1000;

    private const int MostItems = 100;

    public static Party[] Parties(JsonItem list, IReadOnlyList<Band> bands)
    {
        var taken = new List<FrequencyRange>();
        Party[] parties = [.. Few(list).Select(item => Party(item) with { PreferentialRanges = Preferential(item["preferentialMhz"].Optional, bands, taken) })];
        if (list.IsPresent && (parties.Length != 2 || parties[0].Code == parties[1].Code))
        {
            list.Reject("Give exactly two different parties.");
        }

        return parties;
    }

    public static FrequencyRange Range(JsonItem item)
    {
        var edges = item.Items().Select(edge => edge.Number(P1546.LowestFrequencyMhz, P1546.HighestFrequencyMhz)).ToArray();
        if (item.IsPresent && (edges.Length != 2 || edges[0] >= edges[1]))
        {
            item.Reject("Give the lower and the upper edge, as in [2620, 2690].");
        }

        return edges is [var low, var high] ? new(low, high) : default;
    }

    public static List<Band> Bands(JsonItem list, FrequencyRange range)
    {
        var bands = new List<Band>();
        foreach (var item in Few(list))
        {
            var band = Band(item);
            if (range != default && band.Transmit != default && (!range.Contains(band.Transmit) || !range.Contains(band.Receive ?? range)))
            {
                item.Reject(new($"The band reaches outside rangeMhz ({range}).", "Widen that, or correct the band."));
            }

            if (bands.Exists(other => other.Duplex == band.Duplex && other.Transmit.Overlaps(band.Transmit)))
            {
                item.Reject(new("The band overlaps an earlier one of the same duplex mode.", "Join or correct them."));
            }

            bands.Add(band);
        }

        return bands;
    }

    public static bool IsPartyCode(string code) => code.Length is > 0 and <= 3 && code.All(char.IsAsciiLetterUpper);

    public static Duplex DuplexOf(JsonItem item) => (Duplex)item.Choice("FDD", "TDD");

    /// <summary>What the item leaves out is as usual.</summary>
    public static ReferenceWidth WidthOf(JsonItem item, ReferenceWidth usual) =>
        new(
            item["referenceWidthMhz"].Optional?.Number(NarrowestMhz, WidestMhz) ?? usual.Mhz,
            item["narrowCorrection"].Optional?.Flag() ?? usual.CorrectsNarrow);

    public static Technology TechnologyOf(JsonItem item) => new(Vocabulary.TechnologyIn(item.Text()) ?? item.Text());

    /// <summary>A misspelt one would fit no row, and its rule would never be applied.</summary>
    public static Technology KnownTechnology(JsonItem item)
    {
        var technology = TechnologyOf(item);
        if (item.IsPresent && !technology.IsKnown)
        {
            item.Reject(new($"{Words.Quote(technology.Name)} is no known technology.", "Give GSM, UMTS, LTE, NR or WiMAX."));
        }

        return technology;
    }

    public static IEnumerable<JsonItem> Few(JsonItem list)
    {
        if (list.Items().Count is 0 or > MostItems && list.IsPresent)
        {
            list.Reject($"Give 1 to {MostItems} entries.");
        }

        return list.Items().Take(MostItems);
    }

    private static Party Party(JsonItem item)
    {
        var code = item["code"].Text();
        if (item["code"].IsPresent && !IsPartyCode(code))
        {
            item["code"].Reject("Give the ITU symbol: one to three capital letters.");
        }

        return new(code, item["name"].Optional?.Text() ?? code);
    }

    private static FrequencyRange[] Preferential(JsonItem? list, IReadOnlyList<Band> bands, List<FrequencyRange> taken)
    {
        var own = new List<FrequencyRange>();
        foreach (var item in list is null ? [] : Few(list))
        {
            var range = Range(item);
            if (!bands.Any(band => band.Transmit.Contains(range)))
            {
                item.Reject(new("The range is in no band's transmitMhz.", "Give the frequencies on which base stations transmit."));
            }

            if (taken.Exists(range.Overlaps))
            {
                item.Reject(new("The range overlaps an earlier one.", "A channel is preferential to one party only."));
            }

            taken.Add(range);
            own.Add(range);
        }

        return FrequencyRange.Merged(own);
    }

    private static Band Band(JsonItem item)
    {
        FrequencyRange? receive = item["receiveMhz"].Optional is { } range ? Range(range) : null;
        var band = new Band(DuplexOf(item["duplex"]), Range(item["transmitMhz"]), receive) { IsDownlinkOnly = item["downlinkOnly"].Optional?.Flag() ?? false };
        if (band.IsDownlinkOnly && (receive is not null || band.Duplex != Duplex.Fdd))
        {
            item["downlinkOnly"].Reject(new("A downlink-only band counts as FDD, and has no receiveMhz.", "Correct one of them."));
        }

        return band;
    }
}
