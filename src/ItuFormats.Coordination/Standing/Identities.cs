namespace ItuFormats.Coordination;

/// <param name="OnlyIn">An id made of a line number, or one that several HCM records have, means something only in its own case.</param>
internal readonly record struct HoldingKey(NoticeId Id, string? OnlyIn = null);

/// <summary>A row or a stored record, for which the assignment that it speaks of is to be found.</summary>
/// <param name="Precision">Null unless it is an earlier record.</param>
internal sealed record Claim(StoredValues Stated, NoticeId Id, Precision? Precision = null)
{
    public Assignment Values => Stated.Whole;

    /// <summary>Such a cell is the last that an earlier record may be of.</summary>
    public bool IsFree { get; init; }

    /// <summary>Its id says that it is no earlier record with another id, even at the same place.</summary>
    public bool IsDistinct { get; init; }

    public static Claim Of(Assignment row, NoticeId id, Whose whose) =>
        new(new(row), id) { IsDistinct = IsTheirAddition(row.Action, whose) };

    public static Claim Of(StoredAssignment stored, Whose whose) =>
        new(stored.Values, stored.NoticeId, stored.Earlier?.Precision)
        {
            IsDistinct = stored.Earlier?.HasOwnId ?? IsTheirAddition(stored.Values.Action, whose),
            IsFree = stored is { Earlier: null, Status: Status.Free },
        };

    /// <summary>Their ADD may be a further transmitter of a block. Our own inventory shows which cells there are.</summary>
    private static bool IsTheirAddition(NoticeAction action, Whose whose) => whose == Whose.Theirs && action == NoticeAction.Add;
}

/// <summary>
/// The assignments of one ledger, and which of them a record speaks of: by its HCM reference, by its id, or, where one of
/// the two is an earlier record, by position, channel and azimuth.
/// </summary>
/// <param name="capacity">How many records are to come, if that is known.</param>
internal sealed class Identities(int capacity = 0)
{
    private readonly Dictionary<HoldingKey, Listing> holdings = new(capacity);
    private readonly Dictionary<string, List<HcmEntry>> hcmRecords = [];
    private readonly Places places = new(capacity);

    public Dictionary<HoldingKey, Listing>.ValueCollection All => holdings.Values;

    public Holding? this[HoldingKey key] => holdings.TryGetValue(key, out var listing) ? listing.Holding : null;

    public void Put(HoldingKey key, Holding holding)
    {
        holdings[key] = new(holding);
        places.Add(key, new(holding));
        if (holding.Latest.Earlier is not null)
        {
            places.AddEarlier(holding.Latest.Values);
        }
    }

    /// <summary>For a plain record: neither its id nor its place can make it speak of an assignment that is here.</summary>
    public bool IsNew(Listing record) =>
        !holdings.ContainsKey(new(record.NoticeId)) && !(places.HasEarlier && MayBeOfEarlier(record.Values));

    /// <summary>False if its id is taken.</summary>
    public bool TryAdd(Listing listing)
    {
        var key = new HoldingKey(listing.NoticeId);
        if (!holdings.TryAdd(key, listing))
        {
            return false;
        }

        places.Add(key, listing);
        return true;
    }

    public void Remove(HoldingKey key) => holdings.Remove(key);

    /// <summary>For the records of one file or case. No assignment is meant by two of them; null where none is meant.</summary>
    public HoldingKey?[] MeantBy(IReadOnlyList<Claim> claims)
    {
        var meant = claims.Select(ByName).ToArray();
        if (!places.HasEarlier && claims.All(claim => claim.Precision is null))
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

    public void KeepHcmReference(HoldingKey key, StoredValues values)
    {
        if (values.HcmReference is { } reference)
        {
            hcmRecords.TryAdd(reference, []);
            hcmRecords[reference].RemoveAll(record => record.Key == key);
            hcmRecords[reference].Add(new(key, values));
        }
    }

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
        claim.Precision is not null && LooseRecord.AreApart(claim.Values.Position, holdings[key].Holding.Latest.Assignment.Position);

    private HoldingKey? ByName(Claim claim)
    {
        if (claim.Stated.HcmReference is { } reference && hcmRecords.TryGetValue(reference, out var records))
        {
            var current = records.FindAll(record => holdings.ContainsKey(record.Key));
            return HcmIdentity.Meant(claim.Values, current, record => record.Values.Whole)?.Key;
        }

        return holdings.ContainsKey(new(claim.Id)) && !claim.Stated.Id.IsMadeUp ? new(claim.Id) : null;
    }

    /// <summary>The weakest cell is served first, which pairs the cells of a block with their records.</summary>
    private Dictionary<int, HoldingKey> MatchByPlace(IReadOnlyList<Claim> claims, List<int> open, HashSet<HoldingKey?> taken)
    {
        var fitting = open.ToDictionary(place => place, place => AtPlaceOf(claims[place]).ToList());
        var rivals = fitting.SelectMany(one => one.Value, (one, key) => (Key: key, Claim: claims[one.Key]))
            .ToLookup(one => (one.Key, one.Claim.IsFree), one => one.Claim.Values.AzimuthDeg);

        // A consent without an azimuth does not say which of a site's sectors it is for.
        bool IsInDoubt(HoldingKey key, Claim claim) =>
            holdings[key].Holding is { InForce: not null, Latest.Assignment.AzimuthDeg: null }
            && claim.Values.AzimuthDeg is not null
            && rivals[(key, claim.IsFree)].Distinct().Count() > 1;

        var matched = new Dictionary<int, HoldingKey>();
        var contenders = open.Where(place => fitting[place].Count > 0);
        foreach (var place in contenders.OrderBy(place => (claims[place].IsFree, PowerDbw(claims[place].Values))))
        {
            var left = fitting[place].Where(key => !taken.Contains(key) && !IsInDoubt(key, claims[place]));
            var isOfAnySector = claims[place] is { Precision: not null, Values.AzimuthDeg: null }
                && fitting[place].DistinctBy(key => holdings[key].Holding.Latest.Assignment.AzimuthDeg).Count() > 1;
            foreach (var key in left.OrderBy(key => Rank(holdings[key].Holding)).Take(isOfAnySector ? 0 : 1))
            {
                matched[place] = key;
                taken.Add(key);
            }
        }

        return matched;
    }

    private IEnumerable<HoldingKey> AtPlaceOf(Claim claim)
    {
        if ((claim.Precision is null && !MayBeOfEarlier(claim.Stated)) || claim.Stated.Position is not { } position)
        {
            return [];
        }

        var near = places.InStripsAround(position);
        bool HasOtherId(StoredAssignment held) => claim.IsDistinct && held.Earlier is { HasOwnId: true } && held.Id.Text != claim.Values.Id;
        var loose = near.Where(key => holdings.ContainsKey(key) && IsLoose(claim, key));
        return loose.Where(key => !HasOtherId(holdings[key].Holding.Latest) && IsAtSamePlace(claim, key));
    }

    private bool MayBeOfEarlier(StoredValues values) => values.Position is { } position && places.MayHaveEarlierNear(position);

    private bool IsLoose(Claim claim, HoldingKey key) => claim.Precision is not null || holdings[key].Holding.Latest.Earlier is not null;

    private bool IsAtSamePlace(Claim claim, HoldingKey key)
    {
        var held = holdings[key].Holding.Latest;
        var heldFits = held.Earlier is { } facts && LooseRecord.IsOf(held.Assignment, facts.Precision, claim.Values);
        return heldFits || (claim.Precision is { } precision && LooseRecord.IsOf(claim.Values, precision, held.Assignment));
    }

    private sealed record HcmEntry(HoldingKey Key, StoredValues Values);
}
