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

/// <summary>One line of a case's history.</summary>
internal sealed record Entry(EntryKind Kind, DateOnly Date)
{
    public long Number { get; init; }

    /// <summary>Null where the entry concerns the whole case.</summary>
    public InventoryId? Assignment { get; init; }

    public string? Note { get; init; }

    /// <summary>The number of the entry that this one cancels.</summary>
    public long? Cancels { get; init; }

    public DateOnly RecordedOn { get; init; }

    public bool IsAnswer => Kind is EntryKind.Agreed or EntryKind.Objected;

    /// <summary>It gives assignments an outcome.</summary>
    public bool Decides => IsAnswer || Kind == EntryKind.Withdrawn;

    /// <summary>The same fact, whenever it was recorded.</summary>
    public bool Says(Entry? other) => other is not null && this with { Number = other.Number, RecordedOn = other.RecordedOn } == other;

    public static Entry Of(Answer answer, DateOnly date) =>
        answer switch
        {
            Answer.Agree => new(EntryKind.Agreed, date),
            Answer.Object => new(EntryKind.Objected, date),
            _ => throw new UsageException("Only an agreement or an objection can be recorded as an answer."),
        };

    public Entry[] ForEach(IEnumerable<string> ids) => [.. ids.Select(id => this with { Assignment = new(id) })];
}
