namespace ItuFormats.Coordination;

/// <summary>What a case holds. The names of these values are stored in registers, and never change.</summary>
internal enum CaseKind
{
    Request,

    /// <summary>Records from before the register, with their outcomes.</summary>
    Earlier,

    /// <summary>The same, of agreements between the operators themselves.</summary>
    Operators,

    /// <summary>A party's systems of other technologies. It asks for no answer.</summary>
    Notification,

    /// <summary>Notices that were sent to the ITU.</summary>
    Itu,
}

/// <summary>One request and all that became of it. The periods are the arrangement's when the case was added.</summary>
/// <param name="From">The party whose stations they are. Like the other, it is empty while an unread request does not tell.</param>
/// <param name="Deadlines">Null if silence gives no consent.</param>
/// <param name="OutOfScope">Those of its assignments that the arrangement does not cover.</param>
internal sealed record Case(
    long Number,
    string Reference,
    Whose Whose,
    string Arrangement,
    string From,
    string To,
    Deadlines? Deadlines,
    IReadOnlyList<InventoryId> AssignmentIds,
    IReadOnlySet<InventoryId> OutOfScope,
    IReadOnlyList<Entry> History
)
{
    /// <summary>Stands for the assignments of a request that cannot be read yet.</summary>
    private static readonly InventoryId[] Unread = [new("")];

    public CaseKind Kind { get; init; }

    /// <summary>Those of its latest reading.</summary>
    public List<UnreadRow> Rows { get; init; } = [];

    public bool IsIncoming => Whose == Whose.Theirs;

    public bool IsUnread => AssignmentIds.Count == 0;

    public bool IsAdopted => Kind is CaseKind.Earlier or CaseKind.Operators;

    /// <summary>What an answer is due for.</summary>
    public IReadOnlyList<InventoryId> Subjects => IsUnread ? Unread : AssignmentIds;
}

/// <summary>What an earlier record has beside its values. It may lack any value, and gives the others only to some digits.</summary>
/// <param name="HasOwnId">Otherwise its id is one that we gave it, and that nobody else knows.</param>
internal sealed record EarlierFacts(Precision Precision, bool HasOwnId, string? ItuId);

/// <summary>An assignment of a case, with its verdict at the time.</summary>
internal sealed record StoredAssignment(StoredValues Values, Status Status, PciStatus? PciStatus)
{
    public StoredAssignment(Assignment values, Status status, PciStatus? pciStatus)
        : this(new StoredValues(values), status, pciStatus) { }

    /// <summary>Reading it takes time. What goes through all records asks <see cref="Values"/> for the few that it needs.</summary>
    public Assignment Assignment
    {
        get => Values.Whole;
        init => Values = new(value);
    }

    public InventoryId Id => Values.Id;

    public required NoticeId NoticeId { get; init; }

    /// <summary>The assignment that this record changes or removes; without one, its own.</summary>
    public required NoticeId Target { get; init; }

    /// <summary>For the second and further antennas of a notice: the id of the first.</summary>
    public InventoryId? AntennaOf { get; init; }

    /// <summary>Null unless it was taken over from an office's own records.</summary>
    public EarlierFacts? Earlier { get; init; }

    /// <summary>The notice that it came in.</summary>
    public NoticeId Notice => AntennaOf is { } first ? NoticeId.For(first.Text) : NoticeId;

    public AssignmentName Name => new(Id, NoticeId, AntennaOf);
}
