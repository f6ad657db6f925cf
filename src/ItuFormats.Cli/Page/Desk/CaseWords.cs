using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What a case wants of us. <c>Days</c> are counted from today to <c>Day</c>.</summary>
internal sealed record DutyShown(string Urgency, string Text, DateOnly? Day, int? Days);

/// <summary>A case as a row of the page's list. <c>Duty</c> is null unless the case waits for us.</summary>
internal sealed record CaseRow(
    string Reference, bool IsIncoming, bool IsRequest, string Neighbour, string State, bool IsOpen, DutyShown? Duty)
{
    public DateOnly? Sent { get; init; }

    public DateOnly? Received { get; init; }

    public DateOnly? ReplyBy { get; init; }

    public DateOnly? LastDay { get; init; }

    public string Remark { get; init; } = "";
}

/// <summary>How the page speaks of a case.</summary>
internal static class CaseWords
{
    public static CaseRow Row(CaseView view, Duty? duty)
    {
        var (stored, days) = (view.Case, duty?.Day?.DayNumber - view.Today.DayNumber);
        var shown = duty is null ? null : new DutyShown(duty.Urgency.ToString().ToLowerInvariant(), duty.Text, duty.Day, days);
        var neighbour = stored.IsIncoming ? stored.From : stored.To;
        return new(view.Reference, stored.IsIncoming, stored.Kind == CaseKind.Request, neighbour, StateOf(view), view.IsOpen, shown)
        {
            Sent = view.Sent,
            Received = view.Received,
            ReplyBy = view.ExpectedReplyBy,
            LastDay = view.ExpectedLastDay,
            Remark = string.Join("; ", new[] { view.Remark(), view.ReminderRemark() }.Where(remark => remark.Length > 0)),
        };
    }

    public static string Line(CaseView view)
    {
        var deadlines = view is { AwaitsReply: true, LastDay: { } lastDay }
            ? $" The reply is due by {view.ReplyBy?.Text()}, and the last day is {lastDay.Text()}."
            : "";
        var receipt = view is { AwaitsReply: true, Received: null, Case.Deadlines: not null }
            ? " Its periods start when you record the day of receipt."
            : "";
        return $"Case {view.Reference}: {StateOf(view)}.{deadlines}{receipt}";
    }

    private static string StateOf(CaseView view) =>
        view.State switch
        {
            CaseState.Waiting or CaseState.Reminded when !view.AwaitsReply => "waiting for data or a decision",
            CaseState.Waiting => view.Case.IsIncoming ? "waiting for our answer" : "waiting for their answer",
            CaseState.ReminderDue => "answer overdue",
            CaseState.DeemedCoordinated => "coordinated by silence",
            var state => state.Name().Replace('-', ' '),
        };
}
