namespace ItuFormats.Coordination;

/// <summary>Sectors that may be one: at one position and in one direction, with names that are only spelt otherwise or left out.</summary>
internal static class LikeSectors
{
    /// <summary>More than any mast holds. Among more, only the same spelling of the site is compared.</summary>
    public const int MostAtOnePlace = 64;

    public static (long Place, double? AzimuthDeg, string? Country) PlaceOf(Assignment a) => (SameSector.Seconds(a.Position), a.AzimuthDeg, a.Country);

    public static bool MayBeOne(Assignment a, Assignment b)
    {
        if (SameSector.Comparer.Equals(a, b))
        {
            return true;
        }

        var isSamePlace = a.Position is not null && !a.IsTypical && !b.IsTypical && PlaceOf(a) == PlaceOf(b);
        return isSamePlace && MayBeSame(a.Site, b.Site) && MayBeSame(a.Sector, b.Sector) && MayBeSameOperator(a.Operator, b.Operator);
    }

    /// <summary>Moves the rows of each sector into the first that may be the same.</summary>
    public static void Join(Dictionary<Assignment, List<Candidate>> sectors)
    {
        var firstAtPlace = new Dictionary<(long, double?, string?), Assignment>(sectors.Count);
        var crowded = new Dictionary<(long, double?, string?), List<Assignment>>();
        foreach (var sector in sectors.Keys)
        {
            var place = PlaceOf(sector);
            if (!firstAtPlace.TryAdd(place, sector))
            {
                crowded.TryAdd(place, [firstAtPlace[place]]);
                crowded[place].Add(sector);
            }
        }

        foreach (var atPlace in crowded.Values)
        {
            var groups = atPlace.GroupBy(sector => atPlace.Count <= MostAtOnePlace ? "" : Spelling(sector.Site ?? ""));
            foreach (var group in groups.SelectMany(group => group.Chunk(MostAtOnePlace)))
            {
                JoinAmong(group, sectors);
            }
        }
    }

    private static void JoinAmong(Assignment[] atPlace, Dictionary<Assignment, List<Candidate>> sectors)
    {
        var joined = new List<List<Assignment>>();
        foreach (var sector in atPlace)
        {
            var alike = joined.FindAll(group => group.Exists(other => MayBeOne(sector, other)));
            joined.RemoveAll(alike.Contains);
            joined.Add([.. alike.SelectMany(group => group), sector]);
        }

        foreach (var group in joined)
        {
            foreach (var other in group.Skip(1))
            {
                sectors[group[0]].AddRange(sectors[other]);
                sectors.Remove(other);
            }
        }
    }

    /// <summary>"Kārsava" is "KARSAVA", and "01" is "1".</summary>
    private static string Spelling(string name) => Words.Squeeze(NoticeNames.WithoutSpellingHash(NoticeNames.Latin(name))).TrimStart('0');

    private static bool MayBeSame(string? a, string? b) => a is null || b is null || Spelling(a) == Spelling(b);

    /// <summary>With or without its legal form, as in "Example Mobile SIA".</summary>
    private static bool MayBeSameOperator(string? a, string? b) =>
        a is null || b is null || Spelling(a).Contains(Spelling(b), StringComparison.Ordinal) || Spelling(b).Contains(Spelling(a), StringComparison.Ordinal);
}
