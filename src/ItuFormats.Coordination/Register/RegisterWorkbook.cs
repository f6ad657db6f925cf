namespace ItuFormats.Coordination;

/// <summary>The register for Excel.</summary>
internal static class RegisterWorkbook
{
    public static readonly string[] CaseHeader =
    [
        "Reference",
        "Direction",
        "State",
        "Assignments",
        "Received",
        "Reply by",
        "Last day",
        "Days left",
        "Reminder",
    ];

    private static readonly string[] AssignmentHeader =
    [
        "Reference",
        "Assignment",
        "Station",
        "Frequency (MHz)",
        "E.r.p. (dBW)",
        "Verdict",
        "PCI status",
        "Outcome",
        "Notice id",
    ];

    private static readonly string[] HistoryHeader = ["Reference", "Entry", "Date", "What", "Assignment", "Note", "Recorded on"];

    public static object?[] CaseRow(CaseView view) =>
        [
            view.Reference,
            view.Whose.Direction(),
            view.State.Name(),
            view.Case.AssignmentIds.Count,
            view.Received,
            view.ReplyBy,
            view.LastDay,
            view.DaysLeft,
            view.ReminderRemark(),
        ];

    public static object?[] EntryRow(CaseView view, Entry entry) =>
        [(int)entry.Number, entry.Date, view.Describe(entry), entry.Assignment?.Text, entry.Note, entry.RecordedOn];

    public static OutputFile Of(RegisterSnapshot book)
    {
        var cases = book.Cases;
        var assignments = cases.SelectMany(view => book.Assignments(view.Case).Select(stored => AssignmentRow(view, stored)));
        var history = cases.SelectMany(view => view.Case.History.Select(object?[] (entry) => [view.Reference, .. EntryRow(view, entry)]));
        var subtitle = $"As on {book.Register.Today.Text()}";
        Sheet[] sheets =
        [
            new("Cases", "Coordination cases", CaseHeader, [.. cases.Select(CaseRow)]) { Subtitle = subtitle },
            new("Assignments", "Assignments", AssignmentHeader, [.. assignments]) { Subtitle = subtitle },
            new("History", "History", HistoryHeader, [.. history]) { Subtitle = subtitle },
        ];
        return new("register.xlsx", stream => WorkbookWriter.Write(stream, book.Register.Today, sheets));
    }

    private static object?[] AssignmentRow(CaseView view, StoredAssignment stored) =>
        [
            view.Reference,
            stored.Assignment.Id,
            stored.Assignment.Site,
            stored.Assignment.FrequencyMhz,
            stored.Assignment.Power?.ErpDbw,
            stored.Status.Name(),
            stored.PciStatus?.Name(),
            view.OutcomeOf(stored.Id).Name(),
            stored.NoticeId.Text,
        ];
}
