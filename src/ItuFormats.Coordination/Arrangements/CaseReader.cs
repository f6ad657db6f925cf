using static ItuFormats.Coordination.ArrangementReader;

namespace ItuFormats.Coordination;

/// <summary>Reads an arrangement's cases, and makes sure that one fits every block and that each can be reached.</summary>
internal static class CaseReader
{
    private const int FarthestLineKm = 300;

    public static List<LevelCase> Read(JsonItem list, IReadOnlyList<Party> parties, IReadOnlyList<Band> bands, double referenceWidthMhz)
    {
        var cases = new List<LevelCase>();
        foreach (var item in Few(list))
        {
            var read = Case(item, referenceWidthMhz);
            if (cases.Exists(earlier => earlier.TakesAllOf(read)))
            {
                item.Reject(new("An earlier case already takes everything that this one could.", "Put the narrower case first."));
            }

            if (read.IsForPreferential is not null && parties.All(party => party.PreferentialRanges.Length == 0))
            {
                item["channels"].Reject(new("No party has preferentialMhz.", "Add them, or delete this."));
            }

            cases.Add(read);
        }

        foreach (var duplex in bands.Select(band => band.Duplex).Distinct().Where(duplex => list.IsPresent && !CoverEveryBlock(cases, duplex)))
        {
            list.Reject(new($"No case covers {duplex.Text()} of any technology, on any channel, synchronised or not.",
                "Add one without conditions."));
        }

        return cases;
    }

    private static bool CoverEveryBlock(List<LevelCase> cases, Duplex duplex)
    {
        bool Cover(bool isPreferential) => cases.Exists(one => one.TakesAllOf(new("", duplex, [], 0) { IsForPreferential = isPreferential }));
        return Cover(isPreferential: true) && Cover(isPreferential: false);
    }

    private static LevelCase Case(JsonItem item, double referenceWidthMhz)
    {
        Technology? onBothSides = item["technologyOnBothSides"].Optional is { } both ? TechnologyOf(both) : null;
        Technology? own = item["technology"].Optional is { } one ? KnownTechnology(one) : null;
        if (onBothSides is not null && own is not null)
        {
            item["technology"].Reject("Give either technology or technologyOnBothSides.");
        }

        var widthMhz = ReferenceWidth(item["referenceWidthMhz"].Optional) ?? referenceWidthMhz;
        return new(item["clause"].Text(), DuplexOf(item["duplex"]), Levels(item["levels"]), widthMhz)
        {
            Technology = onBothSides ?? own,
            IsForBothSides = onBothSides is not null,
            IsForPreferential = item["channels"].Optional is { } channels ? channels.Choice("preferential", "non-preferential") == 0 : null,
            NeedsSynchronisation = item["synchronised"].Optional?.Flag() ?? false,
        };
    }

    private static Level[] Levels(JsonItem list)
    {
        var read = Few(list).Select(level => new Level(level["insideKm"].Number(0, FarthestLineKm), level["dbuvPerM"].Number(-50, 150)));
        Level[] levels = [.. read.OrderBy(level => level.InsideKm)];
        if (levels.DistinctBy(level => level.InsideKm).Count() < levels.Length)
        {
            list.Reject(new("Two levels are for the same distance.", "Delete one."));
        }

        return levels;
    }
}
