namespace ItuFormats.Coordination;

/// <summary>The rows of a block and of its companions under one reading of all their doubts together.</summary>
/// <param name="Words">How it differs from the reading taken.</param>
/// <param name="Rows">Not yet screened. Null if nothing can be said of them.</param>
internal sealed record BlockVersion(string Words, Candidate[]? Rows)
{
    /// <summary>Some value is not known, and only its upper bound stands in the rows.</summary>
    public bool HasStandIn { get; init; }
}

/// <summary>A block with the doubts that bear on it.</summary>
/// <param name="companions">The rows of other blocks that a reading may join to it.</param>
internal sealed class DoubtedBlock(BlockRows rows, Candidate[] companions)
{
    private const int MostCombinations = 64;

    private static readonly BlockVersion Unknown = new("otherwise", null);

    private readonly Candidate[] all = [.. rows.Members, .. companions];
    private readonly HashSet<int> memberPlaces = [.. rows.Members.Select(member => member.Index)];
    private readonly HashSet<int> sectorPlaces = [.. rows.Sector.Select(row => row.Index)];

    public BlockRows Rows => rows;

    public Doubt FirstDoubt => all.SelectMany(row => row.Doubts).First();

    private bool MayChangeChannel => all.Any(row => row.OtherForms().Any(form => form.Channel() != row.Channel));

    /// <summary>Whether a reading gives the field of every member that stays in scope.</summary>
    public bool IsKnownIn(BlockVersion version, BlockReading reading) =>
        version.Rows is not null && !reading.Unpredicted.Any(row => HasMember(row) && row.Status != Status.OutOfScope);

    public bool HasMember(Candidate row) => memberPlaces.Contains(row.Index);

    public bool MayTurn(PredictedBlock block) => block.MayGetWorse || (block.IsKnown && MayChangeChannel);

    /// <summary>Each doubt as read or in one of its other ways. Where those are too many, versions that none of them exceeds.</summary>
    public IEnumerable<BlockVersion> Versions()
    {
        if (all.SelectMany(row => row.Doubts).Any(doubt => doubt.Others.Length == 0))
        {
            return [Unknown];
        }

        List<Change[]> combinations = [[]];
        foreach (var alternatives in Alternatives())
        {
            var extended = alternatives.SelectMany(changes => combinations.Select(Change[] (taken) => [.. taken, .. changes]));
            combinations.AddRange([.. extended]);
            if (combinations.Count > MostCombinations)
            {
                return WorstVersions();
            }
        }

        return combinations.Skip(1).Select(VersionWith);
    }

    /// <summary>Rows that were one sector stay so, since "in every direction" may stand for any one direction.</summary>
    public Candidate[] SectorAmong(Candidate[] screened)
    {
        var predictable = screened.Where(row => row.CanBePredicted).ToList();
        var members = predictable.FindAll(HasMember);
        bool JoinsSector(Candidate row) => members.Exists(member => LikeSectors.AreOne(member.Assignment, row.Assignment));
        return [.. predictable.Where(row => sectorPlaces.Contains(row.Index) || JoinsSector(row))];
    }

    private static bool IsBound(Doubt doubt) => doubt.Others is [{ IsBound: true }] or [{ IsBound: true }, { IsBound: true }];

    /// <summary>Ten columns that each may mean "in every direction" are one alternative.</summary>
    private static IEnumerable<Doubt> WithOtherReadings(Candidate row) =>
        row.Doubts.DistinctBy(doubt => IsBound(doubt) ? (doubt.Others[0], doubt.Others[^1]) : (object)doubt);

    /// <summary>They cover more power, height and directions, and a shared carrier, but no other channel, place or code.</summary>
    private BlockVersion[] WorstVersions()
    {
        bool MayChange<T>(Func<Assignment, T> value) =>
            all.Any(row => row.OtherForms().Any(form => !Equals(value(form), value(row.Assignment))));
        var doubted = Array.FindAll(all, row => row.Doubts.Count > 0);
        var joins = doubted.Where(row => row.Doubts.Contains(LikeSectors.MayBeJoined))
            .Select(row => new Change(row.Index, LikeSectors.AsOne));
        BlockVersion With(Reading worst) => VersionWith([.. doubted.Select(row => new Change(row.Index, worst)), .. joins]);

        if (MayChangeChannel || MayChange(a => (a.Position, a.Pci, a.Duplex)))
        {
            return [Unknown];
        }

        return MayChange(a => a.Technology) ? [With(Reading.Worst), With(Reading.WorstSharedWithNr)] : [With(Reading.Worst)];
    }

    /// <summary>For each doubt, what each of its readings changes. The companions' doubts of one cause count as one.</summary>
    private IEnumerable<Change[][]> Alternatives()
    {
        var doubts = all.SelectMany(WithOtherReadings, (row, doubt) => (Row: row, Doubt: doubt));
        foreach (var same in doubts.GroupBy(one => (HasMember(one.Row) ? one.Row.Index : -1, one.Doubt.Field, one.Doubt.Cause)))
        {
            var readings = same.SelectMany(one => one.Doubt.Others.Select(other => new Change(one.Row.Index, other)).Index());
            yield return [.. readings.GroupBy(reading => reading.Index, reading => reading.Item).Select(changes => changes.ToArray())];
        }
    }

    private BlockVersion VersionWith(Change[] changes)
    {
        var readings = changes.ToLookup(change => change.Row, change => change.Reading);
        var words = string.Join(" and ", changes.Select(change => change.Reading.Words).Distinct());
        return new(words, Array.ConvertAll(all, row => row.ReadAs(readings[row.Index])))
        {
            HasStandIn = Array.Exists(changes, change => change.Reading.IsStandIn),
        };
    }

    private sealed record Change(int Row, Reading Reading);
}
