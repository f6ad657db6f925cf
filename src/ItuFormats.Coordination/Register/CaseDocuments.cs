namespace ItuFormats.Coordination;

/// <summary>The letters that follow from one case.</summary>
/// <param name="from">The party whose stations they are.</param>
internal sealed class CaseDocuments(JobContext context, Arrangement arrangement, CaseView view, Party from)
{
    private Party Them => view.Case.IsIncoming ? from : arrangement.Other(from);

    private string TheRequest => $"{(view.Case.IsIncoming ? "your" : "our")} request {view.Reference}, received on {view.Received?.Text()}";

    public static CaseDocuments Of(JobContext context, string reference)
    {
        var view = context.RequireBook().Find(reference);
        var own = context.Arrangements.FirstOrDefault(one => one.Name == view.Case.Arrangement);
        view.RequireAssignments();

        if (own?.PartyOf(view.Case.From) is not { } from)
        {
            throw new UsageException($"The case is under the arrangement {view.Case.Arrangement}. Give that with {Setting.Arrangement}.");
        }

        return new(context, own, view, from);
    }

    public JobResult Reminder()
    {
        if (WhyNoReminder() is { IsEmpty: false } reason)
        {
            throw new UsageException(reason);
        }

        if (view.IsProvisional)
        {
            return AskForReceipt();
        }

        var tense = view.Today > view.ReplyBy ? "was" : "is";
        var letter = LetterOn(Unanswered(), $"Reminder: request for coordination {view.Reference}") with
        {
            Opening = [$"We have had no answer for the assignments below, of {TheRequest}. The reply {tense} due by {view.ReplyBy?.Text()}."],
            Closing = [UnderArrangement($"they count as coordinated if we have no reply by {view.LastDay?.Text()}")],
        };
        return Result("reminder", letter);
    }

    public JobResult CoordinatedBySilence()
    {
        var deemed = With(Outcome.Deemed);
        if (deemed.Count == 0)
        {
            var lastDay = view.DaysLeft is null ? "" : $", and its last day is {view.LastDay?.Text()}";
            throw new UsageException(
                $"No assignment of this case counts as coordinated by silence on {view.Today.Text()}: it is {view.State.Name()}{lastDay}."
            );
        }

        var reminder = view.Reminded is { } day ? $"A reminder was sent on {day.Text()}." : "No reminder is on record.";
        var letter = LetterOn(deemed, $"Assignments coordinated: request {view.Reference}") with
        {
            Opening =
            [
                $"No reply was given by {view.LastDay?.Text()} for the assignments below, of {TheRequest}. {reminder}",
                UnderArrangement($"they count as coordinated from {view.LastDay?.AddDays(1).Text()}"),
            ],
        };
        return Result("coordinated", letter);
    }

    /// <summary>Without a confirmed receipt no period runs, so there is nothing yet to remind of.</summary>
    private JobResult AskForReceipt()
    {
        var days = view.Case.Deadlines.ReplyDays;
        var letter = LetterOn(Unanswered(), $"Please confirm receipt: request for coordination {view.Reference}") with
        {
            Opening = [$"We sent you our request {view.Reference} on {view.Sent?.Text()}, and have no confirmation that you received it."],
            Closing = [$"Please tell us the day on which you received it. The {days} days for your reply run from that day."],
        };
        return Result("reminder", letter);
    }

    private Phrase WhyNoReminder()
    {
        if (view.Case.IsIncoming)
        {
            return $"This request is for us to answer, so there is nobody to remind. To record their reminder, use {Setting.RecordReminder}.";
        }

        if (!view.IsOpen)
        {
            return $"The case is {view.State.Name()}, so no reminder is needed.";
        }

        if (!view.AwaitsReply)
        {
            return "They have replied to every assignment, if only to ask for data, so silence can give no consent.";
        }

        if (view is { Received: null, IsProvisional: false })
        {
            return $"The day of receipt is not recorded, so no period has started. Record it with {Setting.RecordReceipt}.";
        }

        return default;
    }

    private string UnderArrangement(string consequence) => $"Under the {arrangement.Title}, {consequence}.{arrangement.Cite("deadlines")}";

    private List<StoredAssignment> With(Outcome outcome) =>
        [.. context.RequireBook().Assignments(view.Case).Where(stored => view.OutcomeOf(stored.Id) == outcome)];

    private List<StoredAssignment> Unanswered() => With(Outcome.Pending).FindAll(stored => view.DecidingEntry(stored.Id) is null);

    private Letter LetterOn(List<StoredAssignment> assignments, string subject)
    {
        return Letter.Addressed(Them, arrangement, context, subject) with
        {
            Header = ["Assignment", "Station", "Frequency (MHz)"],
            Rows = assignments.ConvertAll(stored => new[] { stored.NoticeId.Text, stored.Assignment.Site ?? "", stored.Assignment.FrequencyMhz?.Text(6) ?? "" }),
        };
    }

    private JobResult Result(string name, Letter letter) =>
        new(context.AddressFindings(arrangement, Them), [letter.Page(name + ".html"), letter.Mail(name + ".eml")], context.InputPaths([]));
}
