namespace ItuFormats.Coordination;

/// <summary>The letters and notices that follow from one case.</summary>
/// <param name="from">The party whose stations they are.</param>
internal sealed class CaseDocuments(JobContext context, Arrangement arrangement, CaseView view, Party from)
{
    private const int MostLacksNamed = 20;

    private Party Them => view.Case.IsIncoming ? from : arrangement.Other(from);

    private string TheRequest => $"{(view.Case.IsIncoming ? "your" : "our")} request {view.Reference}, received on {view.Received?.Text()}";

    public static CaseDocuments Of(JobContext context, string reference)
    {
        var view = context.RequireBook().Find(reference);
        var own = context.Arrangements.FirstOrDefault(one => one.Name == view.Case.Arrangement);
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

        var tense = view.Today > view.ReplyBy ? "was" : "is";
        var letter = LetterOn(With(Outcome.Pending), $"Reminder: request for coordination {view.Reference}") with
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

    /// <summary>Notices with a COORD section. Silence counts, as the arrangement makes it consent.</summary>
    public JobResult AgreedNotices()
    {
        var agreed = With(Outcome.Agreed).Concat(With(Outcome.Deemed)).Where(stored => stored.Assignment.Transmits).ToList();
        if (agreed.Count == 0)
        {
            throw new UsageException($"No assignment of this case is agreed: it is {view.State.Name()}.");
        }

        var lacking = agreed.Select(stored => stored.Assignment).SelectMany(a => NoticeComposer.Lacking(a).Select(item => $"{item.Key} of {a.Id}")).Take(MostLacksNamed).ToList();
        if (lacking.Count > 0)
        {
            throw new UsageException($"A notice cannot be made, as the case lacks: {string.Join(", ", lacking)}.");
        }

        var settings = context.Settings.NoticeFrom(from.Code, view.Today);
        var before = Ledger.Of(context.Book, arrangement, from, view.Whose, view.Case);
        var draft = NoticeFormat.Notices.Write(new(agreed.ConvertAll(stored => AsAgreed(stored, before)), from.Code, settings));
        return new(draft.Findings, [new("agreed.txt", draft.Write)], context.InputPaths([]));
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

        if (view.Received is null)
        {
            return $"The day of receipt is not recorded, so no period has started. Record it with {Setting.RecordReceipt}.";
        }

        return default;
    }

    /// <summary>A change of a request that was never agreed is the assignment's first notice, and so an ADD.</summary>
    private InputRow AsAgreed(StoredAssignment stored, Ledger before)
    {
        var isChange = before.Of(stored.Target) is { } earlier ? earlier.InForce is not null : stored.Assignment.Action == NoticeAction.Modify;
        var notice = stored.Assignment with
        {
            Id = stored.NoticeId.Text,
            AgreedBy = view.Case.To,
            Action = isChange ? NoticeAction.Modify : NoticeAction.Add,
            TargetId = isChange ? stored.Target.Text : null,
        };
        return new(notice, new(context.Options.RegisterFile ?? "", 0, []), []);
    }

    private string UnderArrangement(string consequence) => $"Under the {arrangement.Title}, {consequence}.{arrangement.Cite("deadlines")}";

    private List<StoredAssignment> With(Outcome outcome) =>
        [.. context.RequireBook().Assignments(view.Case).Where(stored => view.OutcomeOf(stored.Id) == outcome)];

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
