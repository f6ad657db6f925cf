using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Reads the parts of an arrangement file, and rejects those that contradict each other.</summary>
internal static class ArrangementReader
{
    public static readonly string[] SurroundingsNames = ["rural", "suburban", "urban", "dense-urban"];

    private const int FarthestLineKm = 300;
    private const int MostItems = 100;

    public static Party[] Parties(JsonItem list)
    {
        var taken = new List<(string Code, PciSet Set)>();
        Party[] parties =
        [
            .. Few(list)
                .Select(item =>
                {
                    var code = item["code"].Text();
                    if (item["code"].IsPresent && (code.Length is 0 or > 3 || !code.All(char.IsAsciiLetterUpper)))
                    {
                        item["code"].Reject("Give the ITU symbol: one to three capital letters.");
                    }

                    return new Party(
                        code,
                        item["name"].Optional?.Text() ?? code,
                        [.. (item["pciSets"].Optional is { } sets ? Few(sets) : []).Select(set => PciSet(set, code, taken))]
                    );
                }),
        ];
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
            var band = new Band(
                Duplex(item["duplex"]),
                Range(item["transmitMhz"]),
                item["receiveMhz"].Optional is { } receive ? Range(receive) : null
            );
            if (range != default && band.Transmit != default && (!range.Contains(band.Transmit) || !range.Contains(band.Receive ?? range)))
            {
                item.Reject($"The band reaches outside rangeMhz ({range}). Widen that, or correct the band.");
            }

            if (bands.Exists(other => other.Duplex == band.Duplex && other.Transmit.Overlaps(band.Transmit)))
            {
                item.Reject("The band overlaps an earlier one of the same duplex mode. Join or correct them.");
            }

            bands.Add(band);
        }

        return bands;
    }

    public static List<LevelCase> Cases(JsonItem list, IReadOnlyList<Band> bands)
    {
        var cases = new List<LevelCase>();
        foreach (var item in Few(list))
        {
            Level[] levels =
            [
                .. Few(item["levels"])
                    .Select(level => new Level(level["insideKm"].Number(0, FarthestLineKm), level["dbuvPerM"].Number(-50, 150)))
                    .OrderBy(level => level.InsideKm),
            ];
            var read = new LevelCase(item["clause"].Text(), Duplex(item["duplex"]), Technology(item["technologyOnBothSides"].Optional), levels);
            if (levels.DistinctBy(level => level.InsideKm).Count() < levels.Length)
            {
                item["levels"].Reject("Two levels are for the same distance. Delete one.");
            }

            if (cases.Exists(earlier => earlier.Duplex == read.Duplex && (earlier.Technology is null || earlier.Technology == read.Technology)))
            {
                item.Reject("An earlier case already takes everything that this one could. Put the narrower case first.");
            }

            cases.Add(read);
        }

        foreach (
            var duplex in bands
                .Select(band => band.Duplex)
                .Distinct()
                .Where(duplex => list.IsPresent && !cases.Exists(one => one.Duplex == duplex && one.Technology is null))
        )
        {
            list.Reject($"No case covers {duplex.Text()} of any technology. Add one without technologyOnBothSides.");
        }

        return cases;
    }

    public static PciTerms Pci(JsonItem item, IReadOnlyList<Party> parties)
    {
        if (parties.Any(party => party.PciSets.Length == 0))
        {
            item.Reject("A PCI rule needs pciSets for both parties. Add them, or delete the rule.");
        }

        return new(
            Technology(item["technology"]) ?? new(""),
            item["duplex"].Optional is { } duplex ? Duplex(duplex) : null,
            item["freeUpToDbuvPerM"].Number(-200, 150)
        );
    }

    private static Duplex Duplex(JsonItem item) => (Duplex)item.Choice("FDD", "TDD");

    private static Technology? Technology(JsonItem? item) => item?.Text() is { } text ? new(Vocabulary.TechnologyIn(text) ?? text) : null;

    private static IEnumerable<JsonItem> Few(JsonItem list)
    {
        if (list.Items().Count is 0 or > MostItems && list.IsPresent)
        {
            list.Reject($"Give 1 to {MostItems} entries.");
        }

        return list.Items().Take(MostItems);
    }

    private static PciSet PciSet(JsonItem item, string code, List<(string Code, PciSet Set)> taken)
    {
        var (from, to) = (item["from"].Whole(0, 1007), item["to"].Whole(0, 1007));
        var set = new PciSet(item["name"].Optional?.Text() ?? $"{from}-{to}", from, to);
        if (from > to)
        {
            item.Reject("The set ends before it starts. Swap from and to.");
        }

        foreach (var (owner, other) in taken.Where(entry => entry.Set.From <= to && from <= entry.Set.To))
        {
            item.Reject($"The PCI set {from}-{to} overlaps {owner}'s set {other.From}-{other.To}. A PCI can be in one set only.");
        }

        taken.Add((code, set));
        return set;
    }
}
