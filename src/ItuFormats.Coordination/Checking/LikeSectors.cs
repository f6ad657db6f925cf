namespace ItuFormats.Coordination;

/// <summary>One operator's transmitters at one position and in one direction are one sector, whatever their labels.</summary>
internal static class LikeSectors
{
    /// <summary>More than any mast holds. Among more, only the same spelling of the operator or the site is compared.</summary>
    public const int MostAtOnePlace = 64;

    public static readonly Reading AsOne = new("as one sector", a => a with { Site = null, Sector = null, Operator = null });

    public static readonly Doubt MayBeJoined = new(
        Field.Operator,
        "Another row has the same position and azimuth under other labels, and it is not known whether one operator runs both.",
        $"Name the operator in each row, or give {Setting.Default("operator", "NAME")}.",
        AsOne
    );

    public static (long Place, double? AzimuthDeg, string? Country) PlaceOf(Assignment a) =>
        (SameSector.Seconds(a.Position), a.PointingDeg, a.Country);

    /// <summary>They are one for certain, or only because nothing says otherwise.</summary>
    public static bool MayBeOne(Assignment a, Assignment b) =>
        SameSector.Comparer.Equals(a, b) || (AreAtOnePlace(a, b) && MayBeSameOperator(OperatorOf(a), OperatorOf(b)));

    public static bool AreOne(Assignment a, Assignment b)
    {
        if (!MayBeOne(a, b))
        {
            return false;
        }

        var isOneOperator = a.Operator is not null && OperatorOf(a) == OperatorOf(b);
        return isOneOperator || (MayBeSame(a.Site, b.Site) && MayBeSame(a.Sector, b.Sector));
    }

    /// <summary>Moves the rows of each sector into the first that is the same, and casts a doubt on those that only may be.</summary>
    /// <param name="mayAdd">Whether two rows would be in one block if they were in one sector.</param>
    public static void Join(List<List<Candidate>> sectors, Func<Candidate, Candidate, bool> mayAdd)
    {
        var crowds = Crowds(sectors);
        if (crowds.Count == 0)
        {
            return;
        }

        var homes = Enumerable.Range(0, sectors.Count).ToArray();
        int HomeOf(int sector) => homes[sector] == sector ? sector : homes[sector] = HomeOf(homes[sector]);
        var pairs = crowds.SelectMany(Pairs).Where(pair => MayBeSameOperator(pair.A.Operator, pair.B.Operator));
        foreach (var (a, b) in pairs.Where(pair => AreOne(pair.A.Row.Assignment, pair.B.Row.Assignment)))
        {
            var (first, second) = (HomeOf(a.Sector), HomeOf(b.Sector));
            homes[Math.Max(first, second)] = Math.Min(first, second);
        }

        bool IsInDoubt(Member a, Member b) =>
            HomeOf(a.Sector) != HomeOf(b.Sector) && mayAdd(a.Row, b.Row) && MayBeOne(a.Row.Assignment, b.Row.Assignment);
        var doubted = pairs.Where(pair => IsInDoubt(pair.A, pair.B)).SelectMany(pair => (Member[])[pair.A, pair.B]);
        foreach (var member in doubted.DistinctBy(member => member.Row.Index).ToList())
        {
            sectors[member.Sector][member.Place] = member.Row.After(new() { Doubts = [MayBeJoined] });
        }

        foreach (var sector in Enumerable.Range(0, sectors.Count).Where(sector => HomeOf(sector) != sector))
        {
            sectors[HomeOf(sector)].AddRange(sectors[sector]);
            sectors[sector].Clear();
        }

        sectors.RemoveAll(rows => rows.Count == 0);
    }

    /// <summary>The rows of each place and direction that several sectors share.</summary>
    private static List<List<Member>> Crowds(List<List<Candidate>> sectors)
    {
        var firstSector = new Dictionary<(long, double?, string?), int>(sectors.Count);
        var crowds = new Dictionary<(long, double?, string?), List<Member>>();
        foreach (var member in Members(sectors))
        {
            var place = PlaceOf(member.Row.Assignment);
            if (!firstSector.TryAdd(place, member.Sector) && firstSector[place] != member.Sector)
            {
                crowds.TryAdd(place, []);
            }
        }

        foreach (var member in crowds.Count > 0 ? Members(sectors) : [])
        {
            var a = member.Row.Assignment;
            crowds.GetValueOrDefault(PlaceOf(a))?.Add(member with { Operator = OperatorOf(a) });
        }

        return [.. crowds.Values];
    }

    private static IEnumerable<Member> Members(List<List<Candidate>> sectors)
    {
        for (var sector = 0; sector < sectors.Count; sector++)
        {
            for (var place = 0; place < sectors[sector].Count; place++)
            {
                yield return new(sector, place, sectors[sector][place]);
            }
        }
    }

    private static IEnumerable<(Member A, Member B)> Pairs(List<Member> crowd)
    {
        if (crowd.Count <= MostAtOnePlace)
        {
            return crowd.SelectMany((first, i) => crowd.Skip(i + 1).Select(second => (first, second)));
        }

        var byOperator = crowd.GroupBy(member => member.Operator ?? "");
        var alike = byOperator.Concat(crowd.GroupBy(member => Spelling(member.Row.Assignment.Site ?? "")));
        return alike.SelectMany(group => group.Skip(1).Select(member => (group.First(), member)));
    }

    private static bool AreAtOnePlace(Assignment a, Assignment b) =>
        a.Position is not null && !a.IsTypical && !b.IsTypical && PlaceOf(a) == PlaceOf(b);

    /// <summary>"Kārsava" is "KARSAVA", and "01" is "1".</summary>
    private static string Spelling(string name) => Words.Squeeze(NoticeNames.WithoutSpellingHash(NoticeNames.Latin(name))).TrimStart('0');

    private static bool MayBeSame(string? a, string? b) => a is null || b is null || Spelling(a) == Spelling(b);

    /// <summary>The same for every spelling of one name.</summary>
    public static string? OperatorOf(Assignment a) => a.Operator is null ? null : Spelling(a.Operator);

    /// <summary>Of two spellings. A name may come with or without its legal form, as in "Example Mobile SIA".</summary>
    private static bool MayBeSameOperator(string? a, string? b) => a is null || b is null || IsPartOf(a, b) || IsPartOf(b, a);

    /// <summary>A number counts whole: "Operator 1" is no part of "Operator 12".</summary>
    private static bool IsPartOf(string part, string whole)
    {
        bool CutsNumber(int at) => at > 0 && at < whole.Length && char.IsDigit(whole[at - 1]) && char.IsDigit(whole[at]);
        var start = whole.IndexOf(part, StringComparison.Ordinal);
        return start >= 0 && !CutsNumber(start) && !CutsNumber(start + part.Length);
    }

    private readonly record struct Member(int Sector, int Place, Candidate Row)
    {
        /// <summary>Spelt once for each row of a crowd, as it is compared with every other.</summary>
        public string? Operator { get; init; }
    }
}
