using ItuFormats.Propagation;
using static ItuFormats.Coordination.ArrangementReader;

namespace ItuFormats.Coordination;

/// <summary>What a file or one of its cases says of the prediction. A case takes from the file what it leaves out.</summary>
internal sealed record CaseDefaults(ReferenceWidth Width, double? HeightM, Surroundings? Surroundings, double? TimePercent)
{
    /// <summary>Null unless all of it is given.</summary>
    public Reception? Reception =>
        this is { HeightM: { } heightM, Surroundings: { } surroundings, TimePercent: { } percent }
            ? new(new(heightM, surroundings), percent)
            : null;

    public static CaseDefaults OfFile(JsonItem root) =>
        new CaseDefaults(new(root["referenceWidthMhz"].Number(NarrowestMhz, WidestMhz)), null, null, null).With(root);

    public CaseDefaults With(JsonItem item)
    {
        var receiver = item["receiver"].Optional;
        return new(
            WidthOf(item, Width),
            receiver?["heightM"].Number(1, 3000) ?? HeightM,
            (Surroundings?)receiver?["surroundings"].Optional?.Choice(SurroundingsNames) ?? Surroundings,
            item["timePercent"].Optional?.Number(1, 50) ?? TimePercent);
    }
}

/// <summary>Reads an arrangement's cases, and makes sure that one fits every block and that each can be reached.</summary>
internal static class CaseReader
{
    private const int FarthestLineKm = 300;
    private const double LowestLevel = -50;
    private const double HighestLevel = 150;

    public static List<LevelCase> Read(JsonItem root, IReadOnlyList<Party> parties, IReadOnlyList<Band> bands, CaseDefaults ofFile)
    {
        var list = root["cases"];
        var cases = new List<LevelCase>();
        foreach (var item in Few(list))
        {
            var stated = ofFile.With(item);
            var read = Case(item, stated.Width, stated.Reception ?? Lacking(root, stated));
            if (cases.Exists(earlier => earlier.TakesAllThatMeet(read.Conditions)))
            {
                item.Reject(new("An earlier case already takes everything that this one could.", "Put the narrower case first."));
            }

            if (read.Condition<OnChannels>() is not null && parties.All(party => party.PreferentialRanges.Length == 0))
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
        bool Cover(OnChannels channels) => cases.Exists(one => one.TakesAllThatMeet(new InMode(duplex), channels));
        return Cover(new(ArePreferential: true)) && Cover(new(ArePreferential: false));
    }

    /// <summary>What a case lacks, the file must give. Reading it there notes the fault.</summary>
    private static Reception Lacking(JsonItem root, CaseDefaults stated)
    {
        var heightM = stated.HeightM ?? root["receiver"]["heightM"].Number();
        var surroundings = stated.Surroundings ?? (Surroundings)root["receiver"]["surroundings"].Choice(SurroundingsNames);
        return new(new(heightM, surroundings), stated.TimePercent ?? root["timePercent"].Number());
    }

    private static LevelCase Case(JsonItem item, ReferenceWidth width, Reception reception) =>
        new(item["clause"].Text(), [.. Conditions(item)], Levels(item["levels"], reception), width)
        {
            MinDistanceKm = item["minDistanceKm"].Optional?.Number(0, FarthestLineKm) ?? 0,
        };

    /// <summary>In the order in which they are tried.</summary>
    private static IEnumerable<CaseCondition> Conditions(JsonItem item)
    {
        var duplex = DuplexOf(item["duplex"]);
        yield return new InMode(duplex);
        if (item["channels"].Optional is { } channels)
        {
            yield return new OnChannels(ArePreferential: channels.Choice("preferential", "non-preferential") == 0);
        }

        if (item["technology"].Optional is { } own)
        {
            yield return new OfTechnology(KnownTechnology(own));
        }

        if (item["technologyOnBothSides"].Optional is { } both)
        {
            item["technology"].Optional?.Reject("Give either technology or technologyOnBothSides.");
            yield return new OfTechnology(TechnologyOf(both));
            yield return new NeighbourUsesOnly(TechnologyOf(both), duplex);
        }

        if (item["synchronised"].Optional?.Flag() == true)
        {
            yield return new Synchronised();
        }
    }

    private static Level[] Levels(JsonItem list, Reception reception)
    {
        Level[] levels = [.. Few(list).Select(level => LevelOf(level, reception)).OrderBy(level => level.InsideKm)];
        if (levels.DistinctBy(level => level.InsideKm).Count() < levels.Length)
        {
            list.Reject(new("Two levels are for the same distance.", "Delete one."));
        }

        return levels;
    }

    private static Level LevelOf(JsonItem item, Reception reception)
    {
        var insideKm = item["insideKm"].Number(0, FarthestLineKm);
        if (item["dbwPerM2"].Optional is not { } flux)
        {
            return new(insideKm, item["dbuvPerM"].Number(LowestLevel, HighestLevel), reception);
        }

        item["dbuvPerM"].Optional?.Reject("Give either dbuvPerM or dbwPerM2.");
        var dbwPerM2 = flux.Number(LowestLevel - Level.FieldOverFluxDb, HighestLevel - Level.FieldOverFluxDb);
        return new(insideKm, Numbers.Tidy(dbwPerM2 + Level.FieldOverFluxDb), reception) { IsFlux = true };
    }
}
