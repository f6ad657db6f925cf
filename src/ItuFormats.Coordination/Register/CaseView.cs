namespace ItuFormats.Coordination;

internal enum Outcome
{
    Pending,
    Agreed,
    Objected,
    Deemed,
    Withdrawn,
}

/// <summary>A case as it stands on one day. Entries dated later do not count yet.</summary>
internal sealed class CaseView
{
    public static readonly FindingKind Silence = new(
        "silence-is-consent",
        Severity.Warning,
        "An incoming request is near or past the day when it counts as coordinated without our answer."
    );
    public static readonly FindingKind NoReceipt = new(
        "receipt-not-recorded",
        Severity.Warning,
        "The day on which a request was received is not recorded, so its deadlines are not known."
    );

    /// <summary>Warnings start this many days before the reply is due.</summary>
    private const int WarningDays = 14;

    private readonly Dictionary<string, Outcome> outcomes = [];

    public CaseView(Case stored, DateOnly today)
    {
        (Case, Today) = (stored, today);

        // A cancellation can be cancelled in its turn, so they are followed from the last one back.
        var cancelled = new HashSet<long>();
        foreach (var entry in stored.History.Reverse().Where(entry => entry.Cancels is not null && !cancelled.Contains(entry.Number)))
        {
            cancelled.Add(entry.Cancels ?? 0);
        }

        Cancelled = cancelled;
        Entry[] valid = [.. stored.History.Where(entry => !cancelled.Contains(entry.Number))];
        (Sent, Received) = (
            Array.FindLast(valid, entry => entry.Kind == EntryKind.Sent)?.Date,
            Array.FindLast(valid, entry => entry.Kind == EntryKind.Received)?.Date
        );
        Reminded = Array.FindLast(valid, entry => entry.Kind == EntryKind.Reminder && entry.Date <= today)?.Date;
        foreach (
            var entry in valid.Where(entry => entry.Date <= today && entry.Kind is EntryKind.Agreed or EntryKind.Objected or EntryKind.Withdrawn)
        )
        {
            // An objection after the last day comes too late to undo what silence did.
            foreach (
                var id in (entry.Assignment is { } one ? [one] : stored.AssignmentIds).Where(id =>
                    outcomes.GetValueOrDefault(id) != Outcome.Withdrawn && !(entry.Kind == EntryKind.Objected && entry.Date > LastDay)
                )
            )
            {
                outcomes[id] = entry.Kind switch
                {
                    EntryKind.Agreed => Outcome.Agreed,
                    EntryKind.Objected => Outcome.Objected,
                    _ => Outcome.Withdrawn,
                };
            }
        }

        var all = stored.AssignmentIds.Select(OutcomeOf).Where(outcome => outcome != Outcome.Withdrawn).ToHashSet();
        IsOpen = all.Contains(Outcome.Pending);
        State = IsOpen
            ? Reminded is not null
                ? "reminded"
                : today > ReplyBy
                    ? "reminder-due"
                    : "waiting"
            : all.Count == 0
                ? "withdrawn"
                : all.Contains(Outcome.Objected)
                    ? all.Count == 1
                        ? "objected"
                        : "partly-agreed"
                    : all.Contains(Outcome.Deemed)
                        ? "deemed-coordinated"
                        : "agreed";
    }

    public Case Case { get; }

    public DateOnly Today { get; }

    public IReadOnlySet<long> Cancelled { get; }

    public DateOnly? Sent { get; }

    public DateOnly? Received { get; }

    public DateOnly? Reminded { get; }

    public DateOnly? ReplyBy => Received?.AddDays(Case.Deadlines.ReplyDays);

    /// <summary>From the next day, what is unanswered counts as coordinated. No reminder moves it.</summary>
    public DateOnly? LastDay => ReplyBy?.AddDays(Case.Deadlines.ReminderDays);

    /// <summary>Some assignment still waits for an answer.</summary>
    public bool IsOpen { get; }

    public string State { get; }

    /// <summary>Until the last day.</summary>
    public int? DaysLeft => IsOpen ? LastDay?.DayNumber - Today.DayNumber : null;

    /// <summary>What is to be said beside the last day about the reminder.</summary>
    public string ReminderRemark =>
        Reminded is { } day
            ? day.AddDays(Case.Deadlines.ReminderDays) is var end && end > LastDay
                ? $"late reminder on {day.Text()}; its {Case.Deadlines.ReminderDays} days end on {end.Text()}"
                : $"reminded on {day.Text()}"
            : Today > ReplyBy && (IsOpen || Case.AssignmentIds.Any(id => OutcomeOf(id) == Outcome.Deemed))
                ? "no reminder recorded"
                : "";

    public Finding[] Warnings =>
        !IsOpen ? []
        : Received is null
            ?
            [
                NoReceipt.In(
                    null,
                    $"{Case.Reference} has no day of receipt, so no period is running in the register. Record it with itufmt register received."
                ),
            ]
        : Case.IsIncoming && Today.AddDays(WarningDays) >= ReplyBy
            ?
            [
                Silence.In(
                    null,
                    $"{Case.Reference} is to be answered by {ReplyBy?.Text()}. Without our answer it counts as coordinated after {LastDay?.Text()}, in {Numbers.Count(DaysLeft ?? 0, "day")}."
                ),
            ]
        : [];

    /// <summary>The open cases by their last day, then the closed ones.</summary>
    public static List<CaseView> UrgentFirst(IEnumerable<Case> cases, DateOnly today) =>
        [
            .. cases
                .Select(stored => new CaseView(stored, today))
                .OrderBy(view => (!view.IsOpen, view.DaysLeft ?? int.MaxValue, !view.Case.IsIncoming, view.Case.Number)),
        ];

    public Outcome OutcomeOf(string id) =>
        outcomes.TryGetValue(id, out var outcome) ? outcome
        : Today > LastDay ? Outcome.Deemed
        : Outcome.Pending;
}
