namespace ItuFormats.Coordination;

/// <summary>The names of these values are stored in registers, and never change.</summary>
internal enum EntryKind
{
    Added,
    Sent,
    Received,
    Reminder,
    Agreed,
    Objected,
    Withdrawn,

    /// <summary>Says that an earlier entry was wrong.</summary>
    Cancelled,
}

/// <summary>One line of a case's history. <c>Assignment</c> is null where it concerns the whole case.</summary>
internal sealed record Entry(EntryKind Kind, DateOnly Date)
{
    public long Number { get; init; }

    public string? Assignment { get; init; }

    public string? Note { get; init; }

    /// <summary>The number of the entry that this one cancels.</summary>
    public long? Cancels { get; init; }

    public DateOnly RecordedOn { get; init; }
}

internal sealed record StoredLevel(double InsideKm, double Field, double Limit);

/// <summary>An assignment of a case, with its verdict at the time.</summary>
internal sealed record StoredAssignment(Assignment Assignment, string Status, string? PciStatus, IReadOnlyList<StoredLevel> Levels);

/// <summary>One request and all that became of it. The periods are the arrangement's when the case was added.</summary>
/// <param name="From">The party whose stations they are.</param>
internal sealed record Case(
    string Reference,
    bool IsIncoming,
    string Arrangement,
    string From,
    string To,
    Deadlines Deadlines,
    IReadOnlyList<string> AssignmentIds,
    IReadOnlyList<Entry> History
)
{
    public long Number { get; init; }

    public string Direction => IsIncoming ? "in" : "out";
}
