using static ItuFormats.Coordination.ArrangementReader;

namespace ItuFormats.Coordination;

/// <summary>Reads how an arrangement shares codes: its rule "pci" with the parties' "pciSets", and any further rules in "codes".</summary>
internal static class CodeReader
{
    public static List<CodeTerms> Read(JsonItem root, IReadOnlyList<Party> parties, ReferenceWidth width)
    {
        var pciSets = new List<CodeSet>();
        foreach (var (item, party) in root["parties"].Items().Zip(parties))
        {
            AddSets(pciSets, item["pciSets"].Optional, party, Vocabulary.HighestCode(null));
        }

        var rules = new List<CodeTerms>();
        if (root["pci"].Optional is { } pci)
        {
            if (parties.Any(party => !pciSets.Exists(set => set.Party == party.Code)))
            {
                pci.Reject(new("A PCI rule needs pciSets for both parties.", "Add them, or delete the rule."));
            }

            rules.Add(Rule(pci, width, pciSets));
        }

        foreach (var item in root["codes"].Optional is { } list ? Few(list) : [])
        {
            var rule = RuleWithOwnSets(item, parties, width);
            if (rules.Exists(other => other.Technology == rule.Technology && (other.Duplex is null || rule.Duplex is null || other.Duplex == rule.Duplex)))
            {
                item.Reject(new($"An earlier rule is for {rule.Technology} too.", "Delete one."));
            }

            rules.Add(rule);
        }

        return rules;
    }

    private static CodeTerms RuleWithOwnSets(JsonItem item, IReadOnlyList<Party> parties, ReferenceWidth width)
    {
        var technology = KnownTechnology(item["technology"]);
        var sets = new List<CodeSet>();
        foreach (var party in parties)
        {
            AddSets(sets, item["sets"][party.Code], party, Vocabulary.HighestCode(technology.Name));
        }

        return Rule(item, WidthOf(item, width), sets);
    }

    private static CodeTerms Rule(JsonItem item, ReferenceWidth width, List<CodeSet> sets)
    {
        Duplex? duplex = item["duplex"].Optional is { } mode ? DuplexOf(mode) : null;
        return new(TechnologyOf(item["technology"]), duplex, item["freeUpToDbuvPerM"].Number(-200, 150), width, [.. sets])
        {
            OtherwiseCoordinates = item["otherwise"].Optional?.Choice("error", "coordinate") == 1,
        };
    }

    private static void AddSets(List<CodeSet> taken, JsonItem? list, Party party, int highestCode)
    {
        foreach (var item in list is null ? [] : Few(list))
        {
            var from = item["from"].Whole(0, highestCode);
            var to = item["to"].Whole(0, highestCode);
            if (from > to)
            {
                item.Reject(new("The set ends before it starts.", "Swap from and to."));
            }

            foreach (var other in taken.Where(set => set.From <= to && from <= set.To))
            {
                item.Reject(new($"The PCI set {from}-{to} overlaps {other.Party}'s set {other.From}-{other.To}.",
                    "A PCI can be in one set only."));
            }

            taken.Add(new(party.Code, item["name"].Optional?.Text() ?? $"{from}-{to}", from, to));
        }
    }
}
