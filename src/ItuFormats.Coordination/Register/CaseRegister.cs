namespace ItuFormats.Coordination;

/// <summary>The register of cases, in one SQLite file. Each call is one transaction, and nothing recorded is ever changed.</summary>
/// <remarks>
/// A case is made by saving a request or a reply that has a reference. An entry that the case cannot take throws <see cref="ArgumentException"/>,
/// and a file that is no register <see cref="UnreadableFileException"/>.
/// </remarks>
/// <param name="today">The day from which deadlines are counted.</param>
public sealed class CaseRegister(string path, DateOnly today)
{
    internal static readonly FindingKind Absent = new(
        "register-absent",
        Severity.Warning,
        "The register does not exist yet, so it is taken as empty."
    );

    internal string Path => path;

    internal DateOnly Today => today;

    internal Finding[] Warnings => File.Exists(path) ? [] : [Absent.In(path, new("There is no register here yet.",
        "If you expected one, check the path."))];

    /// <summary>The open cases by their last day, then the closed ones. Empty if the file does not exist yet.</summary>
    public IReadOnlyList<CaseView> Cases()
    {
        var cases = File.Exists(path) ? Read(tables => tables.Cases()) : [];
        return [.. cases.Select(stored => new CaseView(stored, today)).OrderBy(Urgency)];
    }

    public CaseView RecordSent(string reference, DateOnly date) => Record(reference, [new(EntryKind.Sent, date)]).Case;

    /// <summary>The day of receipt starts the periods.</summary>
    public CaseView RecordReceived(string reference, DateOnly date) => Record(reference, [new(EntryKind.Received, date)]).Case;

    public CaseView RecordReminder(string reference, DateOnly date) => Record(reference, [new(EntryKind.Reminder, date)]).Case;

    /// <summary>One answer, Agree or Object, for the whole case.</summary>
    public CaseView RecordAnswer(string reference, Answer answer, DateOnly date) => Record(reference, [Entry.Of(answer, date)]).Case;

    /// <summary>One answer, Agree or Object, for these assignments. An empty list records nothing.</summary>
    public CaseView RecordAnswer(string reference, Answer answer, DateOnly date, IEnumerable<string> ids) =>
        Record(reference, Entry.Of(answer, date).ForEach(ids)).Case;

    /// <summary>For the whole case.</summary>
    public CaseView RecordWithdrawal(string reference, DateOnly date) => Record(reference, [new(EntryKind.Withdrawn, date)]).Case;

    /// <summary>For these assignments. An empty list records nothing.</summary>
    public CaseView RecordWithdrawal(string reference, DateOnly date, IEnumerable<string> ids) =>
        Record(reference, new Entry(EntryKind.Withdrawn, date).ForEach(ids)).Case;

    /// <summary>One reference may have a case under each arrangement. The later ones, and all that a run with several makes, carry the arrangement's name.</summary>
    internal static string Qualified(string reference, string arrangement) => $"{reference}/{arrangement}";

    internal static bool IsNamed(Case stored, string? reference) =>
        reference is not null && (stored.Reference == reference || stored.Reference == Qualified(reference, stored.Arrangement));

    internal CaseView Find(string reference) => Find([.. Cases().Select(view => view.Case)], reference);

    internal CaseView Find(List<Case> cases, string reference)
    {
        if (cases.Find(stored => stored.Reference == reference) is { } exact)
        {
            return new(exact, today);
        }

        return cases.FindAll(stored => IsNamed(stored, reference)) switch
        {
            [] => throw NoSuchCase(cases, reference),
            [var only] => new(only, today),
            var several => throw new UsageException($"{Words.Quote(reference)} has a case under each of several arrangements. Give one: {string.Join(", ", several.Select(one => one.Reference))}."),
        };
    }

    /// <summary>The case of a request under this arrangement: by its reference, or else by its files.</summary>
    internal CaseView? FindRequest(string? reference, Arrangement arrangement, Whose whose, IReadOnlyList<InputSource> files, DateOnly? receivedOn = null)
    {
        var cases = Cases().Where(view => view.Case.Arrangement == arrangement.Name && view.Whose == whose).ToList();
        var ofSameFile = cases.Count == 0 ? [] : Read(tables => tables.CasesMadeBy(files.Select(file => file.Sha256())));
        var byFile = cases.Where(view => ofSameFile.Contains(view.Case.Number) && (reference is null || !IsOverBy(view.Case, receivedOn)));
        return cases.Find(view => IsNamed(view.Case, reference)) ?? byFile.MaxBy(view => view.Case.Number);
    }

    /// <summary>A file that comes again after its case has closed is a new request, with periods of its own.</summary>
    internal static bool IsOverBy(Case stored, DateOnly? receivedOn) =>
        receivedOn is { } day && new CaseView(stored, day) is { IsOpen: false } then && day > then.Received;

    internal List<StoredFile> Files(Case stored) => Read(tables => tables.Files(stored.Number));

    internal List<StoredFile> RequestFiles(Case stored) => Read(tables => tables.RequestFiles(stored.Number));

    internal List<StoredAssignment> Assignments(Case stored) => Read(tables => tables.Assignments(stored.Number, path));

    internal Recorded Record(string reference, IReadOnlyList<Entry> entries, IReadOnlyList<StoredFile>? letters = null)
    {
        // A mistyped path must not leave an empty register behind.
        if (!File.Exists(path))
        {
            throw NoSuchCase([], reference);
        }

        return Write(writer => writer.Record(reference, entries, letters ?? []));
    }

    internal T Write<T>(Func<CaseWriter, T> work) => RegisterDatabase.Write(path, database => work(new(this, new(database))));

    private static (bool, int, bool, long) Urgency(CaseView view) =>
        (!view.IsOpen, view.DaysLeft ?? int.MaxValue, !view.Case.IsIncoming, view.Case.Number);

    private T Read<T>(Func<CaseTables, T> work) => RegisterDatabase.Read(path, database => work(new(database)));

    private UsageException NoSuchCase(List<Case> cases, string reference)
    {
        var hint = Words.DidYouMean(reference, cases.Select(stored => stored.Reference));
        return new($"{path} has no case {Words.Quote(reference)}.{hint} {Setting.ListCases} shows them.");
    }
}
