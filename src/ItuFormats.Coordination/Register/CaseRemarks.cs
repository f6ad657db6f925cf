namespace ItuFormats.Coordination;

/// <summary>What is to be said of a case beside its state.</summary>
internal static class CaseRemarks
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

    public static readonly FindingKind NoEffect = new(
        "answer-without-effect",
        Severity.Warning,
        "An answer is recorded, but does not decide: it came after the last day, a later answer counts, or the assignment is withdrawn."
    );

    private const int MostNamed = 10;

    /// <summary>Warnings start this many days before the reply is due.</summary>
    private const int WarningDays = 14;

    public static Finding[] Warnings(this CaseView view)
    {
        if (!view.IsOpen)
        {
            return [];
        }

        if (view.Received is null)
        {
            return [NoPeriodRuns(view)];
        }

        var isDueSoon = view.Today.AddDays(WarningDays) >= view.ReplyBy;
        return view.Case.IsIncoming && isDueSoon ? [AnswerIsDue(view)] : [];
    }

    /// <summary>A late or missing reminder does not move the last day, but is shown beside it.</summary>
    public static string ReminderRemark(this CaseView view)
    {
        if (view.Reminded is not { } day)
        {
            var wasNeeded = view.Today > view.ReplyBy && (view.IsOpen || view.HasSilence);
            return wasNeeded ? "no reminder recorded" : "";
        }

        var days = view.Case.Deadlines.ReminderDays;
        var end = day.AddDays(days);
        return end > view.LastDay ? $"late reminder on {day.Text()}; its {days} days end on {end.Text()}" : $"reminded on {day.Text()}";
    }

    /// <summary>For each of the answers that does not give its assignments its own outcome, once all recorded days have come.</summary>
    public static IEnumerable<Finding> WithoutEffect(this CaseView view, IEnumerable<Entry> entries)
    {
        var final = view.WhenAllDaysHaveCome();
        var overruled = entries
            .Where(entry => entry.IsAnswer)
            .SelectMany(entry => final.AssignmentsOf(entry).Select(id => (Id: id, Reason: WhyOverruled(final, entry, id))))
            .Where(one => one.Reason is not null && !view.Case.OutOfScope.Contains(one.Id));
        foreach (var group in overruled.GroupBy(one => one.Reason, one => one.Id))
        {
            var more = group.Count() > MostNamed ? $" and {Numbers.Grouped(group.Count() - MostNamed)} more" : "";
            yield return NoEffect.In(null, $"The answer for {string.Join(", ", group.Take(MostNamed))}{more} has no effect: {group.Key}.");
        }
    }

    public static string Describe(this CaseView view, Entry entry)
    {
        var text = entry.Kind == EntryKind.Cancelled ? $"cancels entry {entry.Cancels}" : entry.Kind.Name();
        if (view.IsTooLate(entry))
        {
            text += " (after the last day: no effect)";
        }

        if (view.Cancelled.Contains(entry.Number))
        {
            text += " (cancelled)";
        }

        return text;
    }

    private static string? WhyOverruled(CaseView view, Entry answer, InventoryId id)
    {
        var deciding = view.DecidingEntry(id);
        if (deciding?.Kind == answer.Kind)
        {
            return null;
        }

        if (view.IsTooLate(answer) || deciding is null)
        {
            return $"it is after the last day, {view.LastDay?.Text()}";
        }

        return $"\"{deciding.Kind.Name()}\" of {deciding.Date.Text()} counts (entry {deciding.Number})";
    }

    private static Finding NoPeriodRuns(CaseView view) =>
        NoReceipt.In(null, new(
            $"{view.Reference} has no {(view.RecordedReceipt is null ? "" : "possible ")}day of receipt, "
                + $"so no period is running in the register.",
            $"Record it with {Setting.RecordReceipt}."));

    private static Finding AnswerIsDue(CaseView view) =>
        Silence.In(null, new($"{view.Reference} is to be answered by {view.ReplyBy?.Text()}.",
            $"Without our answer it counts as coordinated after {view.LastDay?.Text()}, in {Numbers.Count(view.DaysLeft ?? 0, "day")}."));
}
