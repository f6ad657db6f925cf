namespace ItuFormats.Coordination;

/// <summary>A case as it stands on one day. Answers and reminders dated later do not count yet.</summary>
public sealed class CaseView
{
    private readonly Dictionary<InventoryId, Outcome> answered = [];
    private readonly HashSet<Outcome> outcomesInForce;

    internal CaseView(Case stored, DateOnly today)
    {
        Case = stored;
        Today = today;
        Cancelled = CancelledIn(stored.History);
        var entries = stored.History.Where(entry => !Cancelled.Contains(entry.Number)).ToList();
        Sent = entries.FindLast(entry => entry.Kind == EntryKind.Sent)?.Date;
        Received = entries.FindLast(entry => entry.Kind == EntryKind.Received)?.Date;

        entries.RemoveAll(entry => entry.Date > today);
        Reminded = entries.FindLast(entry => entry.Kind == EntryKind.Reminder)?.Date;
        entries.ForEach(TakeAnswer);
        outcomesInForce = [.. stored.AssignmentIds.Select(OutcomeOf).Where(outcome => outcome != Outcome.Withdrawn)];
    }

    public string Reference => Case.Reference;

    /// <summary>Whose request it is.</summary>
    public Whose Whose => Case.Whose;

    public CaseState State => IsOpen ? StateWhileOpen() : StateWhenClosed();

    public DateOnly? Sent { get; }

    /// <summary>The periods run from this day. While it is null, so are they.</summary>
    public DateOnly? Received { get; }

    public DateOnly? ReplyBy => Received?.AddDays(Case.Deadlines.ReplyDays);

    /// <summary>From the next day, what is unanswered counts as coordinated. No reminder moves it.</summary>
    public DateOnly? LastDay => ReplyBy?.AddDays(Case.Deadlines.ReminderDays);

    /// <summary>Each assignment's id, with what has become of it.</summary>
    public IReadOnlyDictionary<string, Outcome> Outcomes => field ??= Case.AssignmentIds.ToDictionary(id => id.Text, OutcomeOf);

    internal Case Case { get; }

    internal DateOnly Today { get; }

    /// <summary>The numbers of the entries that do not count.</summary>
    internal IReadOnlySet<long> Cancelled { get; }

    internal DateOnly? Reminded { get; }

    /// <summary>Some assignment still waits for an answer.</summary>
    internal bool IsOpen => outcomesInForce.Contains(Outcome.Pending);

    internal bool HasSilence => outcomesInForce.Contains(Outcome.Deemed);

    /// <summary>Until the last day.</summary>
    internal int? DaysLeft => IsOpen ? LastDay?.DayNumber - Today.DayNumber : null;

    internal Outcome OutcomeOf(InventoryId id)
    {
        if (answered.TryGetValue(id, out var outcome))
        {
            return outcome;
        }

        return Today > LastDay ? Outcome.Deemed : Outcome.Pending;
    }

    /// <summary>An objection after the last day comes too late to undo what silence did.</summary>
    internal bool IsTooLate(Entry entry) => entry.Kind == EntryKind.Objected && entry.Date > LastDay;

    /// <summary>A cancellation can be cancelled in its turn, so they are followed from the last one back.</summary>
    private static HashSet<long> CancelledIn(IReadOnlyList<Entry> history)
    {
        var cancelled = new HashSet<long>();
        foreach (var entry in history.Reverse())
        {
            if (entry.Cancels is { } number && !cancelled.Contains(entry.Number))
            {
                cancelled.Add(number);
            }
        }

        return cancelled;
    }

    private void TakeAnswer(Entry entry)
    {
        Outcome? outcome = entry.Kind switch
        {
            EntryKind.Agreed => Outcome.Agreed,
            EntryKind.Objected => Outcome.Objected,
            EntryKind.Withdrawn => Outcome.Withdrawn,
            _ => null,
        };
        if (outcome is null || IsTooLate(entry))
        {
            return;
        }

        foreach (var id in entry.Assignment is { } only ? [only] : Case.AssignmentIds)
        {
            // A withdrawal is final.
            if (answered.GetValueOrDefault(id) != Outcome.Withdrawn)
            {
                answered[id] = outcome.Value;
            }
        }
    }

    private CaseState StateWhileOpen()
    {
        if (Reminded is not null)
        {
            return CaseState.Reminded;
        }

        return Today > ReplyBy ? CaseState.ReminderDue : CaseState.Waiting;
    }

    private CaseState StateWhenClosed()
    {
        if (outcomesInForce.Count == 0)
        {
            return CaseState.Withdrawn;
        }

        if (outcomesInForce.Contains(Outcome.Objected))
        {
            return outcomesInForce.Count == 1 ? CaseState.Objected : CaseState.PartlyAgreed;
        }

        return HasSilence ? CaseState.DeemedCoordinated : CaseState.Agreed;
    }
}
