using System.Runtime.InteropServices;

namespace ItuFormats.Coordination;

/// <summary>Joins the sectors that <see cref="LikeSectors"/> takes for one, and casts a doubt on those that only may be.</summary>
internal sealed class SectorJoiner
{
    private readonly Candidate[][] sectors;

    /// <summary>For each sector, itself or an earlier one that it is joined to.</summary>
    private readonly int[] homes;

    private readonly Dictionary<string, string?> spellings = [];

    private SectorJoiner(Candidate[][] sectors)
    {
        this.sectors = sectors;
        homes = [.. Enumerable.Range(0, sectors.Length)];
    }

    /// <returns>Each joined sector in the place of its first part.</returns>
    /// <param name="mayAdd">Whether two rows would be in one block if they were in one sector.</param>
    public static Candidate[][] Join(Candidate[][] sectors, Func<Candidate, Candidate, bool> mayAdd)
    {
        var joiner = new SectorJoiner(sectors);
        var pairs = new List<Pair>();
        foreach (var crowd in joiner.Crowds())
        {
            pairs.AddRange(joiner.PairsOfOneOperator(crowd));
        }

        joiner.JoinThoseThatAreOne(pairs);
        joiner.DoubtTheOthers(pairs, mayAdd);
        return joiner.Joined();
    }

    private ref Candidate RowOf(Member member) => ref sectors[member.Sector][member.Place];

    private int HomeOf(int sector) => homes[sector] == sector ? sector : homes[sector] = HomeOf(homes[sector]);

    private void JoinThoseThatAreOne(List<Pair> pairs)
    {
        foreach (var (a, b) in pairs.Where(pair => LikeSectors.AreOne(RowOf(pair.A).Assignment, RowOf(pair.B).Assignment)))
        {
            var (first, second) = (HomeOf(a.Sector), HomeOf(b.Sector));
            homes[Math.Max(first, second)] = Math.Min(first, second);
        }
    }

    private void DoubtTheOthers(List<Pair> pairs, Func<Candidate, Candidate, bool> mayAdd)
    {
        bool MayAddUp(Candidate a, Candidate b) => mayAdd(a, b) && LikeSectors.MayBeOne(a.Assignment, b.Assignment);
        var doubted = pairs.Where(pair => HomeOf(pair.A.Sector) != HomeOf(pair.B.Sector) && MayAddUp(RowOf(pair.A), RowOf(pair.B)));
        foreach (var member in doubted.SelectMany(pair => (Member[])[pair.A, pair.B]).ToHashSet())
        {
            RowOf(member) = RowOf(member).After(new() { Doubts = [LikeSectors.MayBeJoined] });
        }
    }

    private Candidate[][] Joined()
    {
        var moved = Enumerable.Range(0, sectors.Length).Where(sector => HomeOf(sector) != sector).ToList();
        foreach (var parts in moved.GroupBy(HomeOf))
        {
            sectors[parts.Key] = [.. sectors[parts.Key], .. parts.SelectMany(part => sectors[part])];
        }

        return moved.Count > 0 ? [.. sectors.Where((_, sector) => homes[sector] == sector)] : sectors;
    }

    /// <summary>The rows of each place and direction that several sectors share.</summary>
    private IEnumerable<List<Member>> Crowds()
    {
        var firstAt = new Dictionary<MastPlace, Member>(sectors.Length);
        var crowds = new Dictionary<Member, List<Member>>();
        for (var sector = 0; sector < sectors.Length; sector++)
        {
            for (var place = 0; place < sectors[sector].Length; place++)
            {
                var member = new Member(sector, place);
                ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(firstAt, PlaceOf(member), out var isTaken);
                if (isTaken)
                {
                    (CollectionsMarshal.GetValueRefOrAddDefault(crowds, first, out _) ??= [first]).Add(member);
                }
                else
                {
                    first = member;
                }
            }
        }

        return crowds.Values.Where(crowd => crowd[0].Sector != crowd[^1].Sector);
    }

    private MastPlace PlaceOf(Member member) => LikeSectors.PlaceOf(RowOf(member).Assignment);

    /// <summary>Those that one operator may run.</summary>
    private List<Pair> PairsOfOneOperator(List<Member> crowd)
    {
        if (crowd.Count > LikeSectors.MostAtOnePlace)
        {
            var byOperator = AlikeIn(crowd, member => OperatorOf(member) ?? "");
            var bySite = AlikeIn(crowd, member => LikeSectors.Spelling(RowOf(member).Assignment.Site ?? ""));
            return [.. byOperator, .. bySite.Where(pair => LikeSectors.MayBeSameOperator(OperatorOf(pair.A), OperatorOf(pair.B)))];
        }

        var operators = crowd.ConvertAll(OperatorOf);
        var pairs = new List<Pair>();
        for (var first = 0; first < crowd.Count; first++)
        {
            for (var second = first + 1; second < crowd.Count; second++)
            {
                if (LikeSectors.MayBeSameOperator(operators[first], operators[second]))
                {
                    pairs.Add(new(crowd[first], crowd[second]));
                }
            }
        }

        return pairs;
    }

    /// <summary>Pairs each member with the first that has its name.</summary>
    private static IEnumerable<Pair> AlikeIn(List<Member> crowd, Func<Member, string> nameOf)
    {
        var firstOf = new Dictionary<string, Member>(crowd.Count);
        foreach (var member in crowd)
        {
            var name = nameOf(member);
            if (!firstOf.TryAdd(name, member))
            {
                yield return new(firstOf[name], member);
            }
        }
    }

    private string? OperatorOf(Member member) =>
        RowOf(member).Assignment is { Operator: { } name } assignment
            ? CollectionsMarshal.GetValueRefOrAddDefault(spellings, name, out _) ??= LikeSectors.OperatorOf(assignment)
            : null;

    private readonly record struct Member(int Sector, int Place);

    private readonly record struct Pair(Member A, Member B);
}
