using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>A case as a row of the page's list. <c>Task</c> is null unless the case waits for us.</summary>
internal sealed record CaseRow(string Reference, bool IsIncoming, string Neighbour, string State, bool IsOpen, string? Task)
{
    public string? Sent { get; init; }

    public string? Received { get; init; }

    public string? ReplyBy { get; init; }

    public string? LastDay { get; init; }

    public int? DaysLeft { get; init; }

    public string Reminder { get; init; } = "";
}

/// <summary>How the page speaks of a case.</summary>
internal static class CaseWords
{
    public static CaseRow Row(CaseView view) =>
        new(view.Reference, view.Case.IsIncoming, view.Case.IsIncoming ? view.Case.From : view.Case.To, StateOf(view), view.IsOpen, TaskOf(view))
        {
            Sent = view.Sent?.Text(),
            Received = view.Received?.Text(),
            ReplyBy = view.ExpectedReplyBy?.Text(),
            LastDay = view.ExpectedLastDay?.Text(),
            DaysLeft = view.DaysLeft,
            Reminder = view.ReminderRemark(),
        };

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

    private static string? TaskOf(CaseView view) =>
        view switch
        {
            { AwaitsReply: false } => null,
            { Case.Deadlines: null } => view.Case.IsIncoming ? "Answer it. The arrangement sets no deadline." : null,
            { IsProvisional: true } => "Ask for the day of receipt, and record it. Until then the days are provisional.",
            { Received: null } => "Record the day of receipt. No period runs until then.",
            { Case.IsIncoming: true } => $"Answer by {view.ReplyBy?.Text()}. After {view.LastDay?.Text()}, silence is consent.",
            { State: CaseState.ReminderDue } => $"Send a reminder. The answer was due by {view.ReplyBy?.Text()}.",
            _ => null,
        };
}
