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
        "The day on which a request was received is not recorded, so silence gives no consent. Deadlines are counted from the sending."
    );

    public static readonly FindingKind NoEffect = new(
        "answer-without-effect",
        Severity.Warning,
        "An answer is recorded, but does not decide: it came after the last day, a later answer counts, or the assignment is withdrawn."
    );

    public static readonly FindingKind Unsettled = new(
        "condition-unsettled",
        Severity.Warning,
        "An agreement has words that may limit the power. It does not go to the ITU until you state the condition, or that there is none."
    );

    public static readonly FindingKind Lifted = new(
        "condition-lifted",
        Severity.Warning,
        "An agreement takes the place of a refusal, or a plain one that of one with a condition. Those stay in the history."
    );

    public static readonly FindingKind LimitKept = new(
        "limit-kept",
        Severity.Warning,
        "An agreement with new words, or one that settles the old words, keeps the highest e.r.p. of the answer before it."
    );

    public static readonly FindingKind Unread = new(
        "request-unread",
        Severity.Warning,
        "A case has no assignments yet. Its periods run all the same."
    );

    private const int MostNamed = 10;

    /// <summary>Warnings start this many days before the reply is due.</summary>
    private const int WarningDays = 14;

    public static IEnumerable<Finding> Warnings(this CaseView view)
    {
        if (!view.AwaitsReply)
        {
            yield break;
        }

        if (view.Case.IsUnread)
        {
            yield return Unread.In(null, new($"{view.Reference} has no assignments yet.",
                $"When you have them in a file, give it to {Setting.AddCase} under the same reference."));
        }

        if (view is { Received: null, Case.Deadlines: not null })
        {
            yield return NoPeriodRuns(view);
        }
        else if (view.Case.IsIncoming && view.IsDueSoon())
        {
            yield return AnswerIsDue(view);
        }
    }

    public static bool IsDueSoon(this CaseView view) => view.Today.AddDays(WarningDays) >= view.ReplyBy;

    /// <summary>What kind of case it is, or what its state does not say.</summary>
    public static string Remark(this CaseView view) =>
        view switch
        {
            { Case.Kind: CaseKind.Earlier } => "earlier records",
            { Case.Kind: CaseKind.Operators } => "operators' agreement",
            { Case.Kind: CaseKind.Notification } => "notification",
            { Case.Kind: CaseKind.Itu } => "notices to the ITU",
            { AwaitsReply: true, IsProvisional: true } => "provisional days: receipt not confirmed",
            { Case.IsUnread: true } => "no assignments yet",
            { IsOpen: true, AwaitsReply: false } => "replied without a decision: silence gives no consent",
            { IsOpen: true, Case.Deadlines: null } => "no deadline: silence gives no consent",
            _ => "",
        };

    public static void RequireAssignments(this CaseView view)
    {
        if (view.Case.IsUnread)
        {
            throw new UsageException($"{view.Reference} has no assignments yet. Give them to {Setting.AddCase} first.");
        }
    }

    /// <summary>The limit and the words of the answer that counts for it.</summary>
    public static string? TermsOf(this CaseView view, StoredAssignment stored) => view.DecidingEntry(stored.Id)?.Response?.Terms;

    /// <summary>Only a request's assignments were checked.</summary>
    public static string? VerdictName(this CaseView view, StoredAssignment stored) =>
        view.Case.Kind == CaseKind.Request ? stored.Status.Name() : null;

    /// <summary>A late or missing reminder does not move the last day, but is shown beside it.</summary>
    public static string ReminderRemark(this CaseView view)
    {
        var wasNeeded = view.Today > view.ExpectedReplyBy && (view.AwaitsReply || view.HasSilence);
        if (view.Reminded is not { } day)
        {
            return wasNeeded ? "no reminder recorded" : "";
        }

        if (wasNeeded && day < view.ExpectedReplyBy)
        {
            return $"reminded only on {day.Text()}, before the reply was due";
        }

        var days = view.Case.Deadlines?.ReminderDays ?? 0;
        var late = $"late reminder on {day.Text()}; its {days} days end on {day.AddDays(days).Text()}";
        return view.IsRemindedLate() ? late : $"reminded on {day.Text()}";
    }

    public static bool IsRemindedInTime(this CaseView view) => view.Reminded >= view.ReplyBy && !view.IsRemindedLate();

    /// <summary>The first day on which a reminder is due is the one after the reply was.</summary>
    private static bool IsRemindedLate(this CaseView view) => view.Reminded > view.ReplyBy?.AddDays(1);

    /// <summary>Says of new agreements which have words that are still to be settled, and what becomes of the earlier conditions.</summary>
    public static IEnumerable<Finding> OnConditions(this CaseView view, IEnumerable<Entry> added, CaseView before)
    {
        var final = view.WhenAllDaysHaveCome();
        List<InventoryId> lifted = [], limited = [], reversed = [];
        foreach (var entry in added.Where(entry => entry.Kind == EntryKind.Agreed))
        {
            var ids = final.AssignmentsOf(entry).Where(id => final.DecidingEntry(id)?.Line == entry.Line).ToList();
            var keepsLimit = ids.ToLookup(id => final.DecidingEntry(id)?.HasInheritedLimit == true);
            limited.AddRange(keepsLimit[true]);
            reversed.AddRange(ids.Where(id => before.WhenAllDaysHaveCome().OutcomeOf(id) == Outcome.Objected && !view.Case.IsIncoming));
            if (entry.Response is { IsUnsettled: true } response && ids.Count > 0 && !view.Case.IsIncoming)
            {
                yield return Unsettled.In(null, AskToSettle(Listed(ids), response, view.Reference));
            }
            else if (entry.Response is { IsPlainYes: true })
            {
                lifted.AddRange(keepsLimit[false].Where(id => before.WhenAllDaysHaveCome().OutcomeOf(id) == Outcome.Conditional));
            }
        }

        if (lifted.Count > 0)
        {
            yield return Lifted.In(null, new($"Agreed without any condition from now on: {Listed(lifted)}.",
                "If that is a slip, cancel this entry."));
        }

        if (reversed.Count > 0)
        {
            yield return Lifted.In(null, new($"Refused before, and agreed from now on: {Listed(reversed)}.",
                "If that is a slip, cancel this entry."));
        }

        if (limited.Count > 0)
        {
            yield return LimitKept.In(null, new($"The highest e.r.p. of the answer before still holds for {Listed(limited)}.",
                $"If they allow more now, give {Setting.MaxErp}."));
        }
    }

    public static Statement AskToSettle(string ids, Response response, string reference) =>
        new($"{ids} is agreed in case {reference} with the words \"{Words.OneLine(response.Wording ?? "")}\".",
            $"If they set a highest power, record the answer again with {Setting.RecordAnswer} and {Setting.MaxErp}. "
                + $"If they are a mere remark, record a plain agreement. Until then the ITU is not told.");

    public static string Listed<T>(IReadOnlyList<T> ids) => Listed(ids, ids.Count);

    /// <param name="count">Of all of them.</param>
    public static string Listed<T>(IReadOnlyList<T> first, int count)
    {
        var named = Math.Min(first.Count, MostNamed);
        var more = count > named ? $" and {Numbers.Grouped(count - named)} more" : "";
        return string.Join(", ", first.Take(named)) + more;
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
            yield return NoEffect.In(null, $"The answer for {Listed([.. group])} has no effect: {group.Key}.");
        }
    }

    public static string Describe(this CaseView view, Entry entry)
    {
        var text = entry.Kind == EntryKind.Cancelled ? $"cancels entry {entry.Cancels}" : entry.Response?.Name ?? entry.Kind.Name();
        if (entry.Response is { HasTerms: true } response)
        {
            text += $" ({(response with { Comment = null }).Terms})";
        }

        if (view.IsTooLate(entry))
        {
            text += " (after the last day: no effect)";
        }

        if (view.Cancelled.Contains(entry.Line))
        {
            text += " (cancelled)";
        }

        return text;
    }

    private static string? WhyOverruled(CaseView view, Entry answer, InventoryId id)
    {
        var deciding = view.DecidingEntry(id);
        if (deciding?.Kind == answer.Kind && answer.Response?.Restricts(deciding.Response ?? Response.None) != true)
        {
            return null;
        }

        var isAfterConsent = deciding?.Kind == EntryKind.Agreed && answer.Date > view.LastDay && answer.Date >= deciding.Date;
        if (deciding is null || isAfterConsent)
        {
            return $"it is after the last day, {view.LastDay?.Text()}";
        }

        return $"\"{deciding.Kind.Name()}\" of {deciding.Date.Text()} counts (entry {deciding.Number})";
    }

    private static Finding NoPeriodRuns(CaseView view)
    {
        var lack = $"{view.Reference} has no {(view.RecordedReceipt is null ? "" : "possible ")}day of receipt";
        var consequence = view.IsProvisional
            ? "so its days are provisional, and silence gives no consent"
            : "so no period is running in the register";
        return NoReceipt.In(null, new($"{lack}, {consequence}.", $"Record it with {Setting.RecordReceipt}."));
    }

    private static Finding AnswerIsDue(CaseView view) =>
        Silence.In(null, new($"{view.Reference} is to be answered by {view.ReplyBy?.Text()}.",
            $"Without our answer it counts as coordinated after {view.LastDay?.Text()}, in {Numbers.Count(view.DaysLeft ?? 0, "day")}."));
}
