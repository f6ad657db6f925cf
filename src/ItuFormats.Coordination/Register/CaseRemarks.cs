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

    private static Finding NoPeriodRuns(CaseView view) =>
        NoReceipt.In(null, $"{view.Reference} has no day of receipt, so no period is running in the register. Record it with {Setting.RecordReceipt}.");

    private static Finding AnswerIsDue(CaseView view) =>
        Silence.In(
            null,
            $"{view.Reference} is to be answered by {view.ReplyBy?.Text()}. "
                + $"Without our answer it counts as coordinated after {view.LastDay?.Text()}, in {Numbers.Count(view.DaysLeft ?? 0, "day")}."
        );
}
