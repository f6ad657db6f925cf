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
            ReplyBy = view.ReplyBy?.Text(),
            LastDay = view.LastDay?.Text(),
            DaysLeft = view.DaysLeft,
            Reminder = view.ReminderRemark(),
        };

    public static string Line(CaseView view)
    {
        var deadlines = view is { IsOpen: true, LastDay: { } lastDay } ? $" The reply is due by {view.ReplyBy?.Text()}, and the last day is {lastDay.Text()}." : "";
        var receipt = view is { IsOpen: true, Received: null } ? " Its periods start when you record the day of receipt." : "";
        return $"Case {view.Reference}: {StateOf(view)}.{deadlines}{receipt}";
    }

    /// <summary>Without the arrangement's name, which a run with several adds.</summary>
    public static string PlainReference(CaseView view)
    {
        var ending = CaseRegister.Qualified("", view.Case.Arrangement);
        return view.Reference.EndsWith(ending, StringComparison.Ordinal) ? view.Reference[..^ending.Length] : view.Reference;
    }

    private static string StateOf(CaseView view) =>
        view.State switch
        {
            CaseState.Waiting => view.Case.IsIncoming ? "waiting for our answer" : "waiting for their answer",
            CaseState.ReminderDue => "answer overdue",
            CaseState.DeemedCoordinated => "coordinated by silence",
            var state => state.Name().Replace('-', ' '),
        };

    private static string? TaskOf(CaseView view) =>
        view switch
        {
            { IsOpen: false } => null,
            { Received: null } => "Record the day of receipt. No period runs until then.",
            { Case.IsIncoming: true } => $"Answer by {view.ReplyBy?.Text()}. After {view.LastDay?.Text()}, silence is consent.",
            { State: CaseState.ReminderDue } => $"Send a reminder. The answer was due by {view.ReplyBy?.Text()}.",
            _ => null,
        };
}
