namespace ItuFormats.Coordination;

/// <summary>The records of one case, each with the assignments that it spoke of before the case was taken.</summary>
internal sealed class IdentifiedRecords(CaseView view, List<StoredAssignment> stored)
{
    public HoldingKey?[] Meant { get; } = new HoldingKey?[stored.Count];

    public HoldingKey?[] Targets { get; } = new HoldingKey?[stored.Count];

    public HashSet<Registered> Spared { get; } = [];

    /// <summary>Where each id of the case has gone so far.</summary>
    public Dictionary<InventoryId, HoldingKey> Taken { get; } = [];

    public HashSet<HoldingKey> Restated => field ??= [.. stored.Select(one => new HoldingKey(one.NoticeId))];

    public IEnumerable<int> Refused => Enumerable.Range(0, stored.Count).Where(IsRefused);

    public Registered this[int place] => Registered.Of(stored[place], view);

    private bool IsRefused(int place) => view.OutcomeOf(stored[place].Id) == Outcome.Objected;
}
