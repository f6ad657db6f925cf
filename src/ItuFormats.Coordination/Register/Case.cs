namespace ItuFormats.Coordination;

/// <summary>One request and all that became of it. The periods are the arrangement's when the case was added.</summary>
/// <param name="From">The party whose stations they are.</param>
internal sealed record Case(
    long Number,
    string Reference,
    Whose Whose,
    string Arrangement,
    string From,
    string To,
    Deadlines Deadlines,
    IReadOnlyList<InventoryId> AssignmentIds,
    IReadOnlyList<Entry> History
)
{
    public bool IsIncoming => Whose == Whose.Theirs;
}

internal sealed record StoredLevel(double InsideKm, double Field, double Limit);

/// <summary>An assignment of a case, with its verdict at the time.</summary>
internal sealed record StoredAssignment(Assignment Assignment, Status Status, PciStatus? PciStatus, IReadOnlyList<StoredLevel> Levels)
{
    public InventoryId Id => InventoryId.Of(Assignment);
}
