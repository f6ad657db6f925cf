namespace ItuFormats.Coordination;

/// <summary>A case as it stands on one day. Its entries count in the order of their dates, and those dated later do not count yet.</summary>
public sealed class CaseView
{
    /// <summary>For each assignment, the answer or withdrawal that counts.</summary>
    private readonly Dictionary<InventoryId, Entry> deciding = [];
    private readonly HashSet<Outcome> outcomesInForce;

    internal CaseView(Case stored, DateOnly today)
    {
        Case = stored;
        Today = today;
        Cancelled = CancelledIn(stored.History);
        Entries = [.. stored.History.Where(entry => !Cancelled.Contains(entry.Number))];

        // A case has one day of sending and one of receipt, so a further entry corrects the one before.
        Sent = Entries.LastOrDefault(entry => entry.Kind == EntryKind.Sent)?.Date;
        RecordedReceipt = Entries.LastOrDefault(entry => entry.Kind == EntryKind.Received)?.Date;

        // A register may hold a receipt before the sending. It must not make silence into the neighbour's consent.
        Received = !stored.IsIncoming && RecordedReceipt < Sent ? null : RecordedReceipt;

        var byDate = Entries.Where(entry => entry.Date <= today).OrderBy(entry => entry.Date).ToList();
        Reminded = byDate.FindLast(entry => entry.Kind == EntryKind.Reminder)?.Date;
        byDate.ForEach(TakeAnswer);
        outcomesInForce = [.. stored.AssignmentIds.Select(OutcomeOf).Where(outcome => outcome is not (Outcome.Withdrawn or Outcome.None))];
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

    /// <summary>Those that are not cancelled, in the order of their recording.</summary>
    internal IReadOnlyList<Entry> Entries { get; }

    /// <summary>Even if it is impossible.</summary>
    internal DateOnly? RecordedReceipt { get; }

    internal DateOnly? Reminded { get; }

    /// <summary>Some assignment still waits for an answer.</summary>
    internal bool IsOpen => outcomesInForce.Contains(Outcome.Pending);

    internal bool HasSilence => outcomesInForce.Contains(Outcome.Deemed);

    /// <summary>Until the last day.</summary>
    internal int? DaysLeft => IsOpen ? LastDay?.DayNumber - Today.DayNumber : null;

    internal Outcome OutcomeOf(InventoryId id)
    {
        if (Case.OutOfScope.Contains(id))
        {
            return Outcome.None;
        }

        return DecidingEntry(id)?.Kind switch
        {
            EntryKind.Agreed => Outcome.Agreed,
            EntryKind.Objected => Outcome.Objected,
            EntryKind.Withdrawn => Outcome.Withdrawn,
            _ => Today > LastDay ? Outcome.Deemed : Outcome.Pending,
        };
    }

    /// <summary>With the entries too that are dated ahead. What is unanswered has then passed by silence.</summary>
    internal CaseView WhenAllDaysHaveCome() => new(Case, DateOnly.MaxValue);

    internal Entry? DecidingEntry(InventoryId id) => deciding.GetValueOrDefault(id);

    internal bool IsWithdrawn(InventoryId id) => DecidingEntry(id)?.Kind == EntryKind.Withdrawn;

    internal IReadOnlyList<InventoryId> AssignmentsOf(Entry entry) => entry.Assignment is { } only ? [only] : Case.AssignmentIds;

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
        if (!entry.Decides || IsTooLate(entry))
        {
            return;
        }

        // A withdrawal is final.
        foreach (var id in AssignmentsOf(entry).Where(id => !IsWithdrawn(id)))
        {
            deciding[id] = entry;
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
            return Case.AssignmentIds.Any(IsWithdrawn) ? CaseState.Withdrawn : CaseState.Noted;
        }

        if (outcomesInForce.Contains(Outcome.Objected))
        {
            return outcomesInForce.Count == 1 ? CaseState.Objected : CaseState.PartlyAgreed;
        }

        return HasSilence ? CaseState.DeemedCoordinated : CaseState.Agreed;
    }
}
