namespace ItuFormats.Coordination;

/// <summary>One request and all that became of it. The periods are the arrangement's when the case was added.</summary>
/// <param name="From">The party whose stations they are.</param>
/// <param name="OutOfScope">Those of its assignments that the arrangement does not cover.</param>
internal sealed record Case(
    long Number,
    string Reference,
    Whose Whose,
    string Arrangement,
    string From,
    string To,
    Deadlines Deadlines,
    IReadOnlyList<InventoryId> AssignmentIds,
    IReadOnlySet<InventoryId> OutOfScope,
    IReadOnlyList<Entry> History
)
{
    public bool IsIncoming => Whose == Whose.Theirs;
}

/// <summary>An assignment of a case, with its verdict at the time.</summary>
internal sealed record StoredAssignment(Assignment Assignment, Status Status, PciStatus? PciStatus)
{
    public InventoryId Id => InventoryId.Of(Assignment);

    public required NoticeId NoticeId { get; init; }

    /// <summary>The assignment that this record changes or removes; without one, its own.</summary>
    public required NoticeId Target { get; init; }

    /// <summary>For the second and further antennas of a notice: the id of the first.</summary>
    public InventoryId? AntennaOf { get; init; }

    /// <summary>The notice that it came in.</summary>
    public NoticeId Notice => AntennaOf is { } first ? NoticeId.For(first.Text) : NoticeId;

    public AssignmentName Name => new(Id, NoticeId, AntennaOf);
}
