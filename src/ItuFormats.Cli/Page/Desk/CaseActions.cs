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
}

/// <summary><c>Kind</c> is acknowledgement, reminder, silence, notices, file (by its place in the case), calendar or workbook.</summary>
internal sealed record DocumentOrder(string Kind, int Place) : CaseOrder;

internal sealed record EntryShown(long Number, string Date, string What, string? Assignment, string? Note, bool CanCancel);

internal sealed record AssignmentShown(string Id, string? Site, string Verdict, string Outcome)
{
    public string? Terms { get; init; }
}

internal sealed record CaseShown(CaseRow Case, string Arrangement, EntryShown[] History, AssignmentShown[] Assignments, string[] Files);

internal sealed record Reopened(string Reference, HeldFile[] Files);

/// <summary>The register, as the page reads it and records into it.</summary>
internal sealed class CaseActions(Office office, Tray tray)
{
    private static readonly EntryKind[] KindsOffered =
    [
        EntryKind.Sent, EntryKind.Received, EntryKind.Reminder, EntryKind.Agreed, EntryKind.Objected, EntryKind.Asked,
        EntryKind.Withdrawn, EntryKind.Cancelled,
    ];

    public CaseShown Show(CaseOrder order)
    {
        var book = office.RequireRegister().Snapshot();
        var view = book.Find(order.Reference);
        AssignmentShown WithOutcome(StoredAssignment stored) =>
            new(stored.Id.Text, stored.Assignment.Site, view.VerdictName(stored) ?? "", view.OutcomeOf(stored.Id).Name())
            {
                Terms = view.TermsOf(stored),
            };
        var assignments = book.Assignments(view.Case).Select(WithOutcome);
        var files = FilesOf(book, view.Reference).Select(file => file.Name);
        return new(CaseWords.Row(view), view.Case.Arrangement, [.. view.Case.History.Select(entry => Shown(entry, view))], [.. assignments], [.. files]);
    }

    public JobOutcome Record(EntryOrder order)
    {
        var register = office.RequireRegister();
        var kind = KindOf(order.Kind);
        var day = kind == EntryKind.Cancelled ? register.Today : Tray.Day(order.On) ?? throw new UsageException("Fill in the day on which it happened.");
        var entry = new Entry(kind, day) { Note = Tray.Filled(order.Note), Cancels = kind == EntryKind.Cancelled ? order.Cancels : null };
        var entries = entry.Decides && order.Ids.Length > 0 ? entry.ForEach(order.Ids) : [entry];
        var letters = Array.ConvertAll(order.Uploads, token => StoredFile.Of(tray.Source(token)));

        var recorded = register.Append(order.Reference, entries, letters);
        var ahead = $"{recorded.DayToCome?.Text()} is still to come. If that is a slip, cancel the entry in the history.";
        return new JobOutcome(recorded.DayToCome is null ? [] : [new("warning", ahead)]).After([recorded]);
    }

    public JobOutcome Import(EntryOrder order)
    {
        var answer = order.Uploads is [var token] ? tray.Source(token) : throw new UsageException("Choose the one file that holds their answer.");
        var imported = office.Options().NewCoordinator().ImportAnswer(order.Reference, answer, Tray.Day(order.On));
        return new([Message.Done(Outcomes.Of(imported)), Message.Done(CaseWords.Line(imported.Case)), .. Message.Of(imported.Findings)]);
    }

    public JobOutcome Document(DocumentOrder order)
    {
        var register = office.RequireRegister();
        JobResult Kept(Func<CaseDocuments, JobResult> choose)
        {
            var letter = office.Options().NewCoordinator().LetterOn(order.Reference, choose);
            letter.Record();
            return letter;
        }

        var next = Message.Done("When you have sent the reminder, record that below.");
        return order.Kind switch
        {
            "reminder" => Packed($"reminder {order.Reference}", Kept(letters => letters.Reminder()), next),
            "acknowledgement" => Packed($"acknowledgement {order.Reference}", Kept(letters => letters.Acknowledgement())),
            "silence" => Packed($"coordinated {order.Reference}", Kept(letters => letters.CoordinatedBySilence())),
            "notices" => Packed($"agreed {order.Reference}", office.Options().NewCoordinator().NoticesForItu(order.Reference)),
            "calendar" => Single(DeadlineCalendar.Of(register.Snapshot())),
            "workbook" => Single(RegisterWorkbook.Of(register.Snapshot())),
            _ => Single(FilesOf(register.Snapshot(), order.Reference)[order.Place]),
        };
    }

    /// <summary>The files of their request, as uploads to answer.</summary>
    public Reopened Reopen(CaseOrder order)
    {
        var book = office.RequireRegister().Snapshot();
        var view = book.Find(order.Reference);
        var files = book.RequestFiles(view.Case).Select(file => tray.Add(Upload.Of(file.Name, file.Content)));
        return new(view.PlainReference, [.. files]);
    }

    private static List<OutputFile> FilesOf(RegisterSnapshot book, string reference) =>
        StoredFile.Restored(book.Files(book.Find(reference).Case));

    private static EntryKind KindOf(string? name) =>
        Array.FindAll(KindsOffered, kind => kind.Name() == name) is [var only] ? only : throw new UsageException("Choose what happened.");

    private static EntryShown Shown(Entry entry, CaseView view)
    {
        var canCancel = EntryChecks.IsCancellable(entry) && entry.Kind != EntryKind.Cancelled && !view.Cancelled.Contains(entry.Line);
        return new(entry.Number, entry.KnownDate?.Text() ?? "", view.Describe(entry), entry.Assignment?.Text, entry.Note, canCancel);
    }

    private JobOutcome Single(OutputFile file) => new([]) { Download = tray.Offer(file) };

    private JobOutcome Packed(string name, JobResult result, params Message[] next) =>
        new([.. next, .. Message.Of(result.Findings)]) { Download = tray.OfferZip(name, result) };
}
