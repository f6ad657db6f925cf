namespace ItuFormats.Coordination;

/// <param name="OnlyIn">An id made of a line number, or one that several HCM records have, means something only in its own case.</param>
internal readonly record struct HoldingKey(NoticeId Id, string? OnlyIn = null);

/// <summary>A row or a stored record, for which the assignment that it speaks of is to be found.</summary>
/// <param name="Precision">Null unless it is an earlier record.</param>
internal sealed record Claim(Assignment Values, NoticeId Id, Precision? Precision = null)
{
    /// <summary>Such a cell is the last that an earlier record may be of.</summary>
    public bool IsFree { get; init; }

    /// <summary>Its id says that it is no earlier record with another id, even at the same place.</summary>
    public bool IsDistinct { get; init; }

    /// <summary>Their ADD may be a further transmitter of a block. Our own inventory shows which cells there are.</summary>
    public static Claim Of(Assignment row, NoticeId id, Whose whose) =>
        new(row, id) { IsDistinct = whose == Whose.Theirs && row.Action == NoticeAction.Add };

    public static Claim Of(StoredAssignment stored, Whose whose) =>
        stored.Earlier is { } facts
            ? new(stored.Assignment, stored.NoticeId, facts.Precision) { IsDistinct = facts.HasOwnId }
            : Of(stored.Assignment, stored.NoticeId, whose) with { IsFree = stored.Status == Status.Free };
}

/// <summary>
/// The assignments of one ledger, and which of them a record speaks of: by its HCM reference, by its id, or, where one of
/// the two is an earlier record, by position, channel and azimuth.
/// </summary>
internal sealed class Identities
{
    private readonly Dictionary<HoldingKey, Holding> holdings = [];
    private readonly Dictionary<string, List<HcmEntry>> hcmRecords = [];
    private readonly Dictionary<long, HashSet<HoldingKey>> byLatitude = [];
    private bool hasEarlier;

    public IEnumerable<Holding> All => holdings.Values;

    public Holding? this[HoldingKey key] => holdings.GetValueOrDefault(key);

    public void Put(HoldingKey key, Holding holding)
    {
        holdings[key] = holding;
        hasEarlier |= holding.Latest.Earlier is not null;
        if (holding.Latest.Assignment.Position is { } position)
        {
            byLatitude.TryAdd(Strip(position), []);
            byLatitude[Strip(position)].Add(key);
        }
    }

    public void Remove(HoldingKey key) => holdings.Remove(key);

    /// <summary>For the records of one file or case. No assignment is meant by two of them; null where none is meant.</summary>
    public HoldingKey?[] MeantBy(IReadOnlyList<Claim> claims)
    {
        var meant = claims.Select(ByName).ToArray();
        if (!hasEarlier && claims.All(claim => claim.Precision is null))
        {
            return meant;
        }

        // Old ids may have been given again, so an earlier record at the cell's place counts before one of its id elsewhere.
        bool IsElsewhere(int place) => meant[place] is { } key && IsLoose(claims[place], key) && !IsAtSamePlace(claims[place], key);
        var open = Enumerable.Range(0, claims.Count).Where(place => meant[place] is null || IsElsewhere(place)).ToList();
        var taken = Enumerable.Range(0, claims.Count).Except(open).Select(place => meant[place]).ToHashSet();
        var matched = MatchByPlace(claims, open, taken);
        foreach (var place in open)
        {
            var isAnothers = taken.Contains(meant[place]) || (meant[place] is { } named && IsNamesake(claims[place], named));
            meant[place] = matched.TryGetValue(place, out var key) ? key : isAnothers ? null : meant[place];
        }

        return meant;
    }

    /// <summary>The further antennas of the notice whose first this is.</summary>
    public List<HoldingKey> FurtherAntennas(Holding first)
    {
        var keys = Enumerable.Range(2, int.MaxValue - 2).Select(number => new HoldingKey(NoticeId.For($"{first.Latest.Id}/{number}")));
        return [.. keys.TakeWhile(key => this[key]?.Latest.AntennaOf is not null)];
    }

    /// <summary>The key under which a record of a case is kept, if it speaks of no assignment that the ledger has.</summary>
    public HoldingKey NewKey(StoredAssignment stored, string ownCase)
    {
        var key = new HoldingKey(stored.NoticeId);
        if (stored.Earlier is not null && holdings.ContainsKey(key))
        {
            return new(key.Id.Besides($"{ownCase} {stored.Id}"));
        }

        return stored.Id.IsMadeUp || holdings.ContainsKey(key) ? key with { OnlyIn = ownCase } : key;
    }

    public void KeepHcmReference(HoldingKey key, Assignment values)
    {
        if (HcmIdentity.ReferenceOf(values) is { } reference)
        {
            hcmRecords.TryAdd(reference, []);
            hcmRecords[reference].RemoveAll(record => record.Key == key);
            hcmRecords[reference].Add(new(key, values));
        }
    }

    /// <summary>A strip of latitude. What is near a position lies in its strip, or in one beside it.</summary>
    private static long Strip(Position position) => (long)Math.Floor(position.LatitudeDeg / LooseRecord.NearDeg);

    private static double PowerDbw(Assignment a) => a.Power?.ErpDbw ?? double.PositiveInfinity;

    /// <summary>Of records that fit alike, the one that allows least is taken first.</summary>
    private static (bool, bool, double) Rank(Holding holding) =>
        (
            holding.Latest.Assignment.AzimuthDeg is null,
            holding is { InForce: not null, Refused: null },
            PowerDbw(holding.InForce?.AsAllowed ?? holding.Latest.Assignment)
        );

    /// <summary>Each operator has its own ids, and one table of earlier records knows nothing of another.</summary>
    private bool IsNamesake(Claim claim, HoldingKey key) =>
        claim.Precision is not null && LooseRecord.AreApart(claim.Values.Position, holdings[key].Latest.Assignment.Position);

    private HoldingKey? ByName(Claim claim)
    {
        if (HcmIdentity.ReferenceOf(claim.Values) is { } reference && hcmRecords.TryGetValue(reference, out var records))
        {
            var current = records.FindAll(record => holdings.ContainsKey(record.Key));
            return HcmIdentity.Meant(claim.Values, current, record => record.Values)?.Key;
        }

        return !InventoryId.Of(claim.Values).IsMadeUp && holdings.ContainsKey(new(claim.Id)) ? new(claim.Id) : null;
    }

    /// <summary>The weakest cell is served first, which pairs the cells of a block with their records.</summary>
    private Dictionary<int, HoldingKey> MatchByPlace(IReadOnlyList<Claim> claims, List<int> open, HashSet<HoldingKey?> taken)
    {
        var fitting = open.ToDictionary(place => place, place => AtPlaceOf(claims[place]).ToList());
        var rivals = fitting.SelectMany(one => one.Value, (one, key) => (Key: key, Claim: claims[one.Key]))
            .ToLookup(one => (one.Key, one.Claim.IsFree), one => one.Claim.Values.AzimuthDeg);

        // A consent without an azimuth does not say which of a site's sectors it is for.
        bool IsInDoubt(HoldingKey key, Claim claim) =>
            holdings[key] is { InForce: not null, Latest.Assignment.AzimuthDeg: null }
            && claim.Values.AzimuthDeg is not null
            && rivals[(key, claim.IsFree)].Distinct().Count() > 1;

        var matched = new Dictionary<int, HoldingKey>();
        foreach (var place in open.OrderBy(place => (claims[place].IsFree, PowerDbw(claims[place].Values))))
        {
            var left = fitting[place].Where(key => !taken.Contains(key) && !IsInDoubt(key, claims[place]));
            var isOfAnySector = claims[place] is { Precision: not null, Values.AzimuthDeg: null }
                && fitting[place].DistinctBy(key => holdings[key].Latest.Assignment.AzimuthDeg).Count() > 1;
            foreach (var key in left.OrderBy(key => Rank(holdings[key])).Take(isOfAnySector ? 0 : 1))
            {
                matched[place] = key;
                taken.Add(key);
            }
        }

        return matched;
    }

    private IEnumerable<HoldingKey> AtPlaceOf(Claim claim)
    {
        long[] strips = claim.Values.Position is { } position ? [Strip(position) - 1, Strip(position), Strip(position) + 1] : [];
        var near = strips.SelectMany(strip => byLatitude.GetValueOrDefault(strip) ?? []).Distinct();
        bool HasOtherId(StoredAssignment held) => claim.IsDistinct && held.Earlier is { HasOwnId: true } && held.Id.Text != claim.Values.Id;
        var loose = near.Where(key => holdings.ContainsKey(key) && IsLoose(claim, key));
        return loose.Where(key => !HasOtherId(holdings[key].Latest) && IsAtSamePlace(claim, key));
    }

    private bool IsLoose(Claim claim, HoldingKey key) => claim.Precision is not null || holdings[key].Latest.Earlier is not null;

    private bool IsAtSamePlace(Claim claim, HoldingKey key)
    {
        var held = holdings[key].Latest;
        var heldFits = held.Earlier is { } facts && LooseRecord.IsOf(held.Assignment, facts.Precision, claim.Values);
        return heldFits || (claim.Precision is { } precision && LooseRecord.IsOf(claim.Values, precision, held.Assignment));
    }

    private sealed record HcmEntry(HoldingKey Key, Assignment Values);
}
