namespace ItuFormats.Coordination;

/// <summary>The most urgent first.</summary>
internal enum Urgency
{
    /// <summary>A day has passed, and silence is about to be our consent.</summary>
    Overdue,

    /// <summary>Silence has given consent, and nobody has dealt with that.</summary>
    Passed,
    Soon,
    Later,
}

/// <summary>What one case wants of us.</summary>
/// <param name="Day">The day that matters for it, if any.</param>
internal sealed record Duty(CaseView Case, Urgency Urgency, string Text, DateOnly? Day = null);

/// <summary>What waits for the office.</summary>
internal static class Agenda
{
    private const string NoteEnding = "silence-seen.txt";
    private const string LetterEnding = "-coordinated.docx";

    public static List<Duty> Of(RegisterSnapshot book)
    {
        var hasSilence = book.Cases.Any(view => view.HasSilence);
        var kept = hasSilence ? book.Register.Read(tables => tables.FileNames()) : null;
        var duties = book.Cases.Select(view => OnPeriods(view) ?? OnSilence(view, kept?[view.Case.Number] ?? []) ?? OnAnswers(view));
        return [.. duties.OfType<Duty>().OrderBy(duty => (duty.Urgency, duty.Day ?? DateOnly.MaxValue))];
    }

    /// <summary>Keeps with the case that someone has seen its consent by silence. It makes no entry, and changes no outcome.</summary>
    public static void NoteSilence(RegisterSnapshot book, string reference)
    {
        var view = book.Find(reference);
        if (!view.HasSilence)
        {
            throw new UsageException($"Nothing in case {view.Reference} counts as coordinated by silence.");
        }

        var text = $"On {view.Today.Text()}, {Environment.UserName} saw that the last day, {view.LastDay?.Text()}, has passed.";
        var note = new KeptLetter(view.Case, StoredFile.OfLetter(OutputFile.Of(NoteEnding, text), view.Today));
        new JobResult([], [], []) { Recording = Recording.Of(book, [note]) }.SaveAs([]);
    }

    private static Duty? OnPeriods(CaseView view) =>
        view switch
        {
            { AwaitsReply: false } => null,
            { Case: { Deadlines: null, IsIncoming: true } } => new(view, Urgency.Later, "Answer it. The arrangement sets no deadline."),
            { Case.Deadlines: null } => null,
            { Received: null } => OnReceipt(view),
            { Case.IsIncoming: true } when view.Today > view.ReplyBy =>
                new(view, Urgency.Overdue, "Answer it now. After its last day, our silence is consent.", view.LastDay),
            { Case.IsIncoming: true } => new(view, view.IsDueSoon() ? Urgency.Soon : Urgency.Later, "Answer it.", view.ReplyBy),
            { State: CaseState.ReminderDue } => new(view, Urgency.Soon, "Send a reminder. Their answer is overdue.", view.ReplyBy),
            _ => null,
        };

    private static Duty OnReceipt(CaseView view)
    {
        var text = view.IsProvisional
            ? "Ask for the day of receipt, and record it. Until then silence gives no consent."
            : "Record the day of receipt. No period runs until then.";
        return new(view, view.Case.IsIncoming || view.State == CaseState.ReminderDue ? Urgency.Soon : Urgency.Later, text);
    }

    private static Duty? OnSilence(CaseView view, IEnumerable<string> keptFiles)
    {
        // Kept letters are named after their day. One from before the last day speaks of a receipt that was corrected since.
        bool DealsWithIt(string name) =>
            (name.EndsWith(NoteEnding, StringComparison.Ordinal) || name.EndsWith(LetterEnding, StringComparison.Ordinal))
            && string.CompareOrdinal(name, view.LastDay?.AddDays(1).Text()) > 0;
        if (!view.HasSilence || keptFiles.Any(DealsWithIt))
        {
            return null;
        }

        var deemed = view.Case.AssignmentIds.Where(id => view.OutcomeOf(id) == Outcome.Deemed).ToList();
        var which = view.Case.IsUnread
            ? "the request"
            : $"{deemed.Count} of {view.Case.AssignmentIds.Count} ({CaseRemarks.Listed(deemed)})";
        var text = view.Case.IsIncoming
            ? $"Our silence has coordinated {which}. Tell the operators."
            : $"Their silence has coordinated {which}. Write to them that this is so.";
        return new(view, Urgency.Passed, text, view.LastDay);
    }

    private static Duty? OnAnswers(CaseView view)
    {
        if (view.Case is not { Kind: CaseKind.Request } stored)
        {
            return null;
        }

        var answers = stored.AssignmentIds.Select(id => view.DecidingEntry(id)?.Response).OfType<Response>().ToList();
        if (!stored.IsIncoming && answers.Exists(answer => answer.IsUnsettled))
        {
            return new(view, Urgency.Later, "Their agreement has words that may limit the power. Record what they mean.");
        }

        var hasOpenReply = view.IsOpen && answers.Exists(answer => answer.Answer is Answer.Ask or Answer.Undecided);
        const string Text = "They replied without a decision. Send what they ask for.";
        return hasOpenReply && !stored.IsIncoming ? new(view, Urgency.Later, Text) : null;
    }
}
