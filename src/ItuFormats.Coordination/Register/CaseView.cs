namespace ItuFormats.Coordination;

/// <summary>A case as it stands on one day. Its entries count in the order of their dates, and those dated later do not count yet.</summary>
public sealed class CaseView
{
    /// <summary>For each assignment, the answer or withdrawal that counts.</summary>
    private readonly Dictionary<InventoryId, Entry> deciding = [];

    /// <summary>The lines that came too late for some assignment.</summary>
    private readonly HashSet<long> late = [];
    private CaseView? final;
    private bool? awaitsReply;

    internal CaseView(Case stored, DateOnly today)
    {
        Case = stored;
        Today = today;
        Cancelled = CancelledIn(stored.History);
        Entries = [.. stored.History.Where(entry => !Cancelled.Contains(entry.Line))];

        // A case has one day of sending and one of receipt, so a further entry corrects the one before.
        Sent = Entries.LastOrDefault(entry => entry.Kind == EntryKind.Sent)?.Date;
        RecordedReceipt = Entries.LastOrDefault(entry => entry.Kind == EntryKind.Received)?.Date;

        // A register may hold a receipt before the sending. It must not make silence into the neighbour's consent.
        Received = !stored.IsIncoming && RecordedReceipt < Sent ? null : RecordedReceipt;

        var byDate = Entries.Where(entry => entry.Date <= today).OrderBy(entry => entry.Date).ToList();
        Reminded = byDate.FindLast(entry => entry.Kind == EntryKind.Reminder)?.Date;
        byDate.ForEach(TakeAnswer);
    }

    public string Reference => Case.Reference;

    /// <summary>Whose request it is.</summary>
    public Whose Whose => Case.Whose;

    public CaseState State => IsOpen ? StateWhileOpen() : StateWhenClosed();

    public DateOnly? Sent { get; }

    /// <summary>The periods run from this day. While it is null, so are they.</summary>
    public DateOnly? Received { get; }

    /// <summary>Like the last day, it is null under an arrangement without deadlines.</summary>
    public DateOnly? ReplyBy => After(Received, Case.Deadlines?.ReplyDays);

    /// <summary>From the next day, what is unanswered counts as coordinated. No reminder moves it.</summary>
    public DateOnly? LastDay => Case.Deadlines?.LastDayAfter(Received);

    /// <summary>Each assignment's id, with what has become of it.</summary>
    public IReadOnlyDictionary<string, Outcome> Outcomes => field ??= Case.AssignmentIds.ToDictionary(id => id.Text, OutcomeOf);

    internal Case Case { get; }

    /// <summary>Without the arrangement's name, which a run with several adds.</summary>
    internal string PlainReference
    {
        get
        {
            var ending = CaseRegister.Qualified("", Case.Arrangement);
            return Reference.EndsWith(ending, StringComparison.Ordinal) ? Reference[..^ending.Length] : Reference;
        }
    }

    internal DateOnly Today { get; }

    /// <summary>The lines that do not count.</summary>
    internal IReadOnlySet<long> Cancelled { get; }

    /// <summary>Those that are not cancelled, in the order of their recording.</summary>
    internal IReadOnlyList<Entry> Entries { get; }

    /// <summary>Even if it is impossible.</summary>
    internal DateOnly? RecordedReceipt { get; }

    internal DateOnly? Reminded { get; }

    /// <summary>Some assignment still waits for an answer.</summary>
    internal bool IsOpen => OutcomesInForce.Contains(Outcome.Pending);

    /// <summary>Some assignment has had no reply at all, so the periods matter. Otherwise an open case waits for data.</summary>
    internal bool AwaitsReply =>
        awaitsReply ??= IsOpen && Case.Subjects.Any(id => OutcomeOf(id) == Outcome.Pending && DecidingEntry(id) is null);

    /// <summary>They have not confirmed the receipt, so the days are counted from the sending. Silence gives no consent then.</summary>
    internal bool IsProvisional =>
        Received is null && Sent is not null && Case is { IsIncoming: false, Kind: CaseKind.Request, Deadlines: not null };

    /// <summary>As <see cref="ReplyBy"/>, or provisional.</summary>
    internal DateOnly? ExpectedReplyBy => IsProvisional ? After(Sent, Case.Deadlines?.ReplyDays) : ReplyBy;

    internal DateOnly? ExpectedLastDay => After(ExpectedReplyBy, Case.Deadlines?.ReminderDays);

    /// <summary>The day that puts it in order among the others, if it has one.</summary>
    internal DateOnly? DatedOn => Case.IsAdopted ? Case.History[0].Date : Sent ?? Received;

    internal bool HasSilence => OutcomesInForce.Contains(Outcome.Deemed);

    /// <summary>Until the last day.</summary>
    internal int? DaysLeft => AwaitsReply ? ExpectedLastDay?.DayNumber - Today.DayNumber : null;

    private HashSet<Outcome> OutcomesInForce =>
        field ??= [.. Case.Subjects.Select(OutcomeOf).Where(outcome => outcome is not (Outcome.Withdrawn or Outcome.None))];

    internal Outcome OutcomeOf(InventoryId id)
    {
        if (Case.OutOfScope.Contains(id))
        {
            return Outcome.None;
        }

        var entry = DecidingEntry(id);
        return entry is null && Today > LastDay ? Outcome.Deemed : OutcomeBy(entry);
    }

    internal static Outcome OutcomeBy(Entry? deciding)
    {
        return deciding switch
        {
            { IsBare: false, Response.IsConditional: true } => Outcome.Conditional,
            { Kind: EntryKind.Agreed } => Outcome.Agreed,
            { Kind: EntryKind.Objected } => Outcome.Objected,
            { Kind: EntryKind.Withdrawn } => Outcome.Withdrawn,
            _ => Outcome.Pending,
        };
    }

    /// <summary>With the entries too that are dated ahead. What is unanswered has then passed by silence.</summary>
    internal CaseView WhenAllDaysHaveCome() => final ??= new(Case, DateOnly.MaxValue);

    internal Entry? DecidingEntry(InventoryId id) => deciding.GetValueOrDefault(id);

    internal bool IsWithdrawn(InventoryId id) => DecidingEntry(id)?.Kind == EntryKind.Withdrawn;

    internal IReadOnlyList<InventoryId> AssignmentsOf(Entry entry) => entry.Assignment is { } only ? [only] : Case.Subjects;

    internal bool IsTooLate(Entry entry) => WhenAllDaysHaveCome().late.Contains(entry.Line);

    private static DateOnly? After(DateOnly? day, int? days) => days is null ? null : day?.AddDays(days.Value);

    /// <summary>A cancellation can be cancelled in its turn, so they are followed from the last one back.</summary>
    private static HashSet<long> CancelledIn(IReadOnlyList<Entry> history)
    {
        var cancelled = new HashSet<long>();
        var targets = new HashSet<(long Number, InventoryId? Assignment)>();
        foreach (var entry in history.Reverse())
        {
            if (targets.Contains((entry.Number, null)) || targets.Contains((entry.Number, entry.Assignment)))
            {
                cancelled.Add(entry.Line);
            }
            else if (entry.Cancels is { } number)
            {
                targets.Add((number, entry.Assignment));
            }
        }

        return cancelled;
    }

    /// <summary>New words lift no highest power, and neither does saying that the old words were a mere remark.</summary>
    private static Entry WithLimitOf(Entry? before, Entry entry)
    {
        if (before is not { Kind: EntryKind.Agreed, MaxErpDbw: { } dbw } || entry is not { Kind: EntryKind.Agreed, MaxErpDbw: null })
        {
            return entry;
        }

        var isLifted = entry.Response is { IsPlainYes: true } && before.Response is { IsUnsettled: false };
        return isLifted ? entry : entry with { MaxErpDbw = dbw, HasInheritedLimit = true };
    }

    private void TakeAnswer(Entry entry)
    {
        if (!entry.Decides)
        {
            return;
        }

        deciding.EnsureCapacity(Case.Subjects.Count);
        foreach (var id in AssignmentsOf(entry))
        {
            var before = DecidingEntry(id);
            var current = before?.Kind;

            // After the last day, nothing undoes the consent that silence or an answer has given.
            var hasConsent = current is null or EntryKind.Agreed;
            if (entry is { IsAnswer: true, Kind: not EntryKind.Agreed } && entry.Date > LastDay && hasConsent)
            {
                late.Add(entry.Line);
                continue;
            }

            // A withdrawal is final, and words that decide nothing lift no objection.
            var isKept = current == EntryKind.Withdrawn || (current, entry.Kind) is (EntryKind.Objected, EntryKind.Replied);
            if (!isKept)
            {
                deciding[id] = WithLimitOf(before, entry);
            }
        }
    }

    private CaseState StateWhileOpen()
    {
        // A reminder from before the reply was due does not remind of an overdue one.
        var isOverdue = AwaitsReply && Today > ExpectedReplyBy;
        if (isOverdue && !(Reminded >= ExpectedReplyBy))
        {
            return CaseState.ReminderDue;
        }

        return Reminded is null ? CaseState.Waiting : CaseState.Reminded;
    }

    private CaseState StateWhenClosed()
    {
        if (OutcomesInForce.Count == 0)
        {
            return Case.Subjects.Any(IsWithdrawn) ? CaseState.Withdrawn : CaseState.Noted;
        }

        if (OutcomesInForce.Contains(Outcome.Objected))
        {
            return OutcomesInForce.Count == 1 ? CaseState.Objected : CaseState.PartlyAgreed;
        }

        if (OutcomesInForce.Contains(Outcome.Conditional))
        {
            return CaseState.PartlyAgreed;
        }

        return HasSilence ? CaseState.DeemedCoordinated : CaseState.Agreed;
    }
}
