using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal record CaseOrder
{
    public string Reference { get; init; } = "";
}

/// <summary>With no <c>Ids</c>, the entry is for the whole case. <c>Uploads</c> are letters to keep with it.</summary>
internal sealed record EntryOrder(string? Kind, string? On, string? Note, long? Cancels) : CaseOrder
{
    public string[] Ids { get; init; } = [];

    public string[] Uploads { get; init; } = [];

    public string? MaxErpDbw { get; init; }

    public string? Condition { get; init; }

    /// <summary>The cautions that the user has said yes to.</summary>
    public string[] Confirmed { get; init; } = [];
}

/// <summary>With <c>Cautions</c>, nothing is recorded yet. <c>Number</c> is that of the new entry, by which it can be undone.</summary>
internal sealed record Entered(string[] Cautions, Message[] Messages, long? Number);

/// <summary><c>Kind</c> is acknowledgement, reminder, silence, file (by its place in the case), calendar or workbook.</summary>
internal sealed record DocumentOrder(string Kind, int Place) : CaseOrder;

internal sealed record Documents(Message[] Messages, HeldFile[] Files, LetterShown[] Letters);

/// <summary>The lines of one entry that say the same.</summary>
internal sealed record EntryShown(long Number, string Date, string What, string Assignments, string? Note, bool CanCancel);

/// <param name="Letters">The kinds of those that can be written now.</param>
internal sealed record CaseShown(
    CaseRow Case, string Arrangement, EntryShown[] History, TableShown Assignments, string[] Files, string[] Letters);

/// <summary>The cases of the register, as the page reads them and records into them.</summary>
internal sealed class CaseActions(Office office, Tray tray)
{
    private static readonly EntryKind[] KindsOffered =
    [
        EntryKind.Sent, EntryKind.Received, EntryKind.Reminder, EntryKind.Agreed, EntryKind.Objected, EntryKind.Asked,
        EntryKind.Withdrawn, EntryKind.Cancelled,
    ];

    public CaseShown Show(CaseOrder order)
    {
        var book = office.Book();
        var view = book.Find(order.Reference);
        object?[] More(StoredAssignment stored)
        {
            var entry = view.DecidingEntry(stored.Id);
            var remark = entry?.Response?.Comment is null ? entry?.Note : null;
            return [view.VerdictName(stored), view.NameOfOutcome(stored.Id), Words.Joined(view.TermsOf(stored), remark)];
        }

        string[] header = ["Verdict", "Outcome", "Comment"];
        var assignments = TableShown.Of("Assignments", book.Assignments(view.Case), one => one.Assignment, header, More);
        var history = view.Case.History.GroupBy(entry => (entry.Number, view.Describe(entry), entry.Note, entry.Date));
        var duty = Agenda.Of(book).Find(one => one.Case.Reference == view.Reference);
        string?[] letters =
        [
            view is { Case: { IsIncoming: true, Kind: CaseKind.Request }, Received: not null } ? "acknowledgement" : null,
            CaseDocuments.WhyNoReminder(view).IsEmpty && !view.Case.IsUnread ? "reminder" : null,
            view.HasSilence && !view.Case.IsUnread ? "silence" : null,
        ];
        string[] files = [.. FilesOf(book, view.Reference).Select(file => file.Name)];
        EntryShown[] entries = [.. history.Select(same => Shown([.. same], view))];
        return new(CaseWords.Row(view, duty), view.Case.Arrangement, entries, assignments, files, [.. letters.OfType<string>()]);
    }

    public Entered Record(EntryOrder order)
    {
        var register = office.RequireRegister();
        var entry = EntryOf(order, register.Today);
        var entries = entry.Decides && order.Ids.Length > 0 ? entry.ForEach(order.Ids) : [entry];
        var letters = Array.ConvertAll(order.Uploads, token => StoredFile.Of(tray.Source(token)));

        var rehearsed = register.Rehearsing().Append(order.Reference, entries, letters);
        var isForAll = entry.Decides && order.Ids.Length == 0;
        string[] cautions = [.. isForAll ? rehearsed.FullAccount() : rehearsed.Cautions()];
        if (cautions.Except(order.Confirmed).Any())
        {
            return new(cautions, [], null);
        }

        var recorded = register.Append(order.Reference, entries, letters);
        var lead = recorded.Entries.Count > 0 ? "Recorded." : "The case has this already.";
        Message[] messages = [Message.Done($"{lead} {CaseWords.Line(recorded.Case)}"), .. Message.Of(recorded.Findings)];
        return new([], messages, recorded.Entries is [var first, ..] ? first.Number : null);
    }

    public void NoteSilence(CaseOrder order) => Agenda.NoteSilence(office.RequireRegister().Snapshot(), order.Reference);

    public Documents Document(DocumentOrder order)
    {
        Documents Kept(Func<CaseDocuments, JobResult> choose, params Message[] next)
        {
            var letter = office.Options().NewCoordinator().LetterOn(order.Reference, choose);
            letter.SaveAs([]);
            return new([.. next, .. Message.Of(letter.Findings)], [.. letter.Files.Select(tray.Offer)], LetterShown.Among(letter.Files));
        }

        Documents Single(OutputFile file) => new([], [tray.Offer(file)], []);
        return order.Kind switch
        {
            "reminder" => Kept(letters => letters.Reminder(), Message.Done("When you have sent the reminder, record that.")),
            "acknowledgement" => Kept(letters => letters.Acknowledgement()),
            "silence" => Kept(letters => letters.CoordinatedBySilence()),
            "calendar" => Single(DeadlineCalendar.Of(office.Book())),
            "workbook" => Single(RegisterWorkbook.Of(office.Book())),
            _ => Single(FilesOf(office.Book(), order.Reference)[order.Place]),
        };
    }

    private static Entry EntryOf(EntryOrder order, DateOnly today)
    {
        if (Array.FindAll(KindsOffered, one => one.Name() == order.Kind) is not [var kind])
        {
            throw new UsageException("Choose what happened.");
        }

        var note = Typed.Text(order.Note);
        if (kind == EntryKind.Cancelled)
        {
            return new(kind, today) { Note = note, Cancels = order.Cancels ?? throw new UsageException("Choose the entry to cancel.") };
        }

        var day = Typed.Day(order.On) ?? throw new UsageException("Fill in the day on which it happened.");
        if (kind != EntryKind.Agreed)
        {
            return new(kind, day) { Note = note };
        }

        var maxErpDbw = Typed.Number(order.MaxErpDbw, "The highest e.r.p. in dBW");
        var agreement = new Decision(Decision.AllOthers, Answer.Agree) { MaxErpDbw = maxErpDbw, Condition = order.Condition };
        return Entry.Of(agreement.Response(), day) with { Note = note };
    }

    private static List<OutputFile> FilesOf(RegisterSnapshot book, string reference) =>
        StoredFile.Restored(book.Files(book.Find(reference).Case));

    private static EntryShown Shown(List<Entry> lines, CaseView view)
    {
        var entry = lines[0];
        var canCancel = EntryChecks.IsCancellable(entry) && !view.Cancelled.Contains(entry.Line);
        var ids = CaseRemarks.Listed([.. lines.Select(line => line.Assignment?.Text).OfType<string>()]);
        return new(entry.Number, entry.KnownDate?.Text() ?? "", view.Describe(entry), ids, entry.Note, canCancel);
    }
}
