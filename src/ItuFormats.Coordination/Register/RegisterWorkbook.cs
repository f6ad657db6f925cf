namespace ItuFormats.Coordination;

/// <summary>From one day to another, both included. An end that is null is open.</summary>
internal readonly record struct Period(DateOnly? From, DateOnly? To)
{
    public bool IsWhole => From is null && To is null;

    public static Period Of(DateOnly? from, DateOnly? to) =>
        from > to ? throw new UsageException("The period ends before it starts. Check both dates.") : new(from, to);

    /// <summary>What has no date is only in a period without a start.</summary>
    public bool Has(DateOnly? day) => day is { } known ? !(known < From) && !(known > To) : From is null;

    public override string ToString() => $"{From?.Text() ?? "the start"} to {To?.Text() ?? "today"}";
}

/// <summary>The register for Excel. Scripts may count on the columns, so a new one goes last.</summary>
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
        "Remark",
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
        "Operator",
        "Terms",
    ];

    private static readonly string[] HistoryHeader =
        ["Reference", "Entry", "Date", "What", "Assignment", "Note", "Recorded on", "Recorded by"];

    public static object?[] CaseRow(CaseView view) =>
        [
            view.Reference,
            view.Whose.Direction(),
            view.State.Name(),
            view.Case.AssignmentIds.Count,
            view.Received,
            view.ExpectedReplyBy,
            view.ExpectedLastDay,
            view.DaysLeft,
            view.ReminderRemark(),
            view.Remark(),
        ];

    public static object?[] EntryRow(CaseView view, Entry entry) =>
        [(int)entry.Number, entry.KnownDate, view.Describe(entry), entry.Assignment?.Text, entry.Note, entry.RecordedOn, entry.RecordedBy];

    /// <param name="period">A case is in it if anything happened to it then, and a cell if its standing began then.</param>
    public static OutputFile Of(RegisterSnapshot book, Period period = default)
    {
        bool Happened(Entry entry) => period.Has(entry.KnownDate);
        bool IsInPeriod(CaseView view) =>
            view.Case.History.Any(entry => entry.Kind != EntryKind.Added && Happened(entry))
            || period.Has(view.DatedOn ?? view.Case.History[0].Date)
            || (view.HasSilence && period.Has(view.LastDay?.AddDays(1)));

        var cases = book.Cases.Concat(book.Filings).Where(IsInPeriod).ToList();
        var assignments = cases.SelectMany(view => book.Assignments(view.Case).Select(stored => AssignmentRow(view, stored)));
        static object?[] HistoryRow(CaseView view, Entry entry) => [view.Reference, .. EntryRow(view, entry)];
        var history = cases.SelectMany(view => view.Case.History.Where(Happened), HistoryRow);
        Sheet[] sheets =
        [
            new("Cases", "Coordination cases", CaseHeader, [.. cases.Select(CaseRow)]),
            new("Assignments", "Assignments of each case", AssignmentHeader, [.. assignments]),
            new("History", "History", HistoryHeader, [.. history]),
            .. CellSheets.Of(book, period),
        ];
        var today = book.Register.Today;
        var subtitle = period.IsWhole ? $"As on {today.Text()}" : $"From {period}, as on {today.Text()}";
        Sheet[] titled = Array.ConvertAll(sheets, sheet => sheet with { Subtitle = subtitle, HasFilter = true });
        return new("register.xlsx", stream => WorkbookWriter.Write(stream, today, titled));
    }

    private static object?[] AssignmentRow(CaseView view, StoredAssignment stored) =>
        [
            view.Reference,
            stored.Assignment.Id,
            stored.Assignment.Site,
            stored.Assignment.FrequencyMhz,
            stored.Assignment.Power?.ErpDbw,
            view.VerdictName(stored),
            stored.PciStatus?.Name(),
            view.OutcomeOf(stored.Id).Name(),
            stored.NoticeId.Text,
            stored.Assignment.Operator,
            view.TermsOf(stored),
        ];
}
