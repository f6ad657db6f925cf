namespace ItuFormats.Coordination;

/// <summary>The letters that follow from one case. Saving one keeps it with the case.</summary>
internal sealed class CaseDocuments(JobContext context, Arrangement arrangement, CaseView view, Party? them)
{
    public static readonly FindingKind WeakSilence = new(
        "silence-without-reminder",
        Severity.Warning,
        "A letter states consent by silence, and the reminder was missing, early or late. The letter does not say so."
    );

    /// <summary>They know their own request by the reference that it has, whatever we call its case.</summary>
    private string NameOfRequest => field ??= (view.Case.IsIncoming ? StatedReference() : null) ?? view.PlainReference;

    private (string, object?) Reference => ("reference", NameOfRequest);

    public static CaseDocuments Of(JobContext context, string reference)
    {
        var view = context.RequireBook().Find(reference);
        var name = view.Case.Arrangement;
        var own = context.Arrangements.FirstOrDefault(one => one.Name == name)
            ?? throw new UsageException($"The case is under the arrangement {name}. Give that with {Setting.Arrangement}.");

        // A request that cannot be read yet names no party.
        var them = own.PartyOf(view.Case.IsIncoming ? view.Case.From : view.Case.To) ?? context.PartyOf(Whose.Theirs, own);
        return new(context, own, view, them);
    }

    /// <summary>Tells them the day on which their request came, from which our periods run.</summary>
    public JobResult Acknowledgement()
    {
        if (view.Case is not { IsIncoming: true, Kind: CaseKind.Request })
        {
            throw new UsageException($"{view.Reference} is no request of theirs, so there is no receipt to confirm.");
        }

        var received = view.Received
            ?? throw new UsageException($"The day of receipt is not recorded. Record it with {Setting.RecordReceipt}.");
        var assignments = context.RequireBook().Assignments(view.Case);
        var count = view.Case.IsUnread ? null : new Sentence("acknowledgement.count", ("count", assignments.Count));

        // A day that has passed is no promise.
        var isStillDue = view.AwaitsReply && view.Today <= view.ReplyBy;
        var replyBy = isStillDue ? new Sentence("acknowledgement.reply-by", ("date", view.ReplyBy)) : null;
        var point = Series.OfSentences(new Sentence("acknowledgement.point", Reference, ("date", received)), count, replyBy);
        var letter = LetterOn(assignments, "acknowledgement.subject").Opened(point).Closed(arrangement.Basis("deadlines"));
        return Result("acknowledgement", letter, view.Warnings());
    }

    public JobResult Reminder()
    {
        view.RequireAssignments();
        if (WhyNoReminder(view) is { IsEmpty: false } reason)
        {
            throw new UsageException(reason);
        }

        var unanswered = With(Outcome.Pending).FindAll(stored => view.DecidingEntry(stored.Id) is null);
        return Result("reminder", view.IsProvisional ? AskForReceipt(unanswered) : Remind(unanswered), []);
    }

    public JobResult CoordinatedBySilence()
    {
        view.RequireAssignments();
        var deemed = With(Outcome.Deemed);
        if (deemed.Count == 0)
        {
            var lastDay = view.DaysLeft is null ? "" : $", and its last day is {view.LastDay?.Text()}";
            throw new UsageException(
                $"No assignment of this case counts as coordinated by silence on {view.Today.Text()}: it is {view.State.Name()}{lastDay}."
            );
        }

        var key = view.Case.IsIncoming ? "silence.theirs" : "silence.ours";
        var point = new Sentence(key, ("count", deemed.Count), Reference, ("date", view.LastDay?.AddDays(1)));
        var period = new Sentence("silence.period", ("received", view.Received), ("date", view.LastDay));
        var reminded = !view.Case.IsIncoming && view.IsRemindedInTime() ? new Sentence("silence.reminded", ("date", view.Reminded)) : null;
        var history = Series.OfSentences(period, reminded, arrangement.Basis("deadlines"));
        var letter = LetterOn(deemed, "silence.subject").Opened(point, history);
        return Result("coordinated", letter, view.IsRemindedInTime() ? [] : [OnReminder()]);
    }

    private string? StatedReference() =>
        context.RequireBook().RequestFiles(view.Case).Select(file => file.TryRead()?.Reference).FirstOrDefault(name => name is not null);

    private Finding OnReminder() =>
        WeakSilence.In(null, new(
            $"Case {view.Reference}: {view.ReminderRemark()}.",
            "The letter does not speak of that, and consent by silence may be disputed for it. See to it before you sign."));

    private Letter Remind(List<StoredAssignment> unanswered)
    {
        var count = ("count", (object)unanswered.Count);
        var isOverdue = view.Today > view.ReplyBy;
        var point = view.LastDay is null
            ? Series.OfSentences(new Sentence("reminder.point-open", count, Reference))
            : Series.OfSentences(
                new Sentence("reminder.point", ("date", isOverdue ? view.LastDay : view.ReplyBy), count, Reference),
                new Sentence("reminder.consequence", ("date", view.LastDay), count));
        var history = Series.OfSentences(
            view.Received is null ? null : new Sentence("reminder.received", ("date", view.Received)),
            isOverdue ? new Sentence("reminder.was-due", ("date", view.ReplyBy)) : null,
            arrangement.Basis("deadlines"));
        return LetterOn(unanswered, "reminder.subject").Opened(point, history);
    }

    /// <summary>Without a confirmed receipt no period runs, so there is nothing yet to remind of.</summary>
    private Letter AskForReceipt(List<StoredAssignment> unanswered)
    {
        var point = new Sentence("receipt.point", Reference, ("date", view.Sent), ("count", unanswered.Count));
        var period = new Sentence("receipt.period", ("days", view.Case.Deadlines?.ReplyDays));
        return LetterOn(unanswered, "receipt.subject").Opened(point, Series.OfSentences(period, arrangement.Basis("deadlines")));
    }

    /// <summary>Empty if one can be written.</summary>
    public static Phrase WhyNoReminder(CaseView view)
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

        if (view is { Received: null, IsProvisional: false, Case.Deadlines: not null })
        {
            return $"The day of receipt is not recorded, so no period has started. Record it with {Setting.RecordReceipt}.";
        }

        return default;
    }

    private List<StoredAssignment> With(Outcome outcome) =>
        [.. context.RequireBook().Assignments(view.Case).Where(stored => view.OutcomeOf(stored.Id) == outcome)];

    private Letter LetterOn(List<StoredAssignment> assignments, string subjectKey)
    {
        var stationery = context.Post.ToNeighbour(arrangement, them).OfCase(view.PlainReference);
        Listed AsListed(StoredAssignment stored) => new(view.Case.IsIncoming ? stored.Id.Text : stored.NoticeId.Text, stored.Assignment);
        var table = LetterTable.Of(stationery.Language, assignments.ConvertAll(AsListed));
        return stationery.Letter(new(subjectKey, Reference)) with { Table = table };
    }

    private JobResult Result(string name, Letter letter, IEnumerable<Finding> warnings)
    {
        var document = letter.Document(name + ".docx");
        var mail = letter.Mail(name + ".eml", document);
        KeptLetter Kept(OutputFile file) => new(view.Case, StoredFile.OfLetter(file, context.Date));
        return new([.. warnings, .. letter.Stationery.Findings], [letter.Page(name + ".html"), document, mail], context.InputPaths([]))
        {
            Recording = Recording.Of(context.Book, [Kept(document), Kept(mail)]),
        };
    }
}
