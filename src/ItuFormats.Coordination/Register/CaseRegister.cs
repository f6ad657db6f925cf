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

    internal Finding[] Warnings => File.Exists(path) ? [] : [Absent.In(path, "There is no register here yet. If you expected one, check the path.")];

    /// <summary>The open cases by their last day, then the closed ones. Empty if the file does not exist yet.</summary>
    public IReadOnlyList<CaseView> Cases()
    {
        var cases = File.Exists(path) ? Read(tables => tables.Cases()) : [];
        return [.. cases.Select(stored => new CaseView(stored, today)).OrderBy(Urgency)];
    }

    public CaseView RecordSent(string reference, DateOnly date) => Record(reference, [new(EntryKind.Sent, date)]);

    /// <summary>The day of receipt starts the periods.</summary>
    public CaseView RecordReceived(string reference, DateOnly date) => Record(reference, [new(EntryKind.Received, date)]);

    public CaseView RecordReminder(string reference, DateOnly date) => Record(reference, [new(EntryKind.Reminder, date)]);

    /// <summary>One answer, Agree or Object, for the whole case.</summary>
    public CaseView RecordAnswer(string reference, Answer answer, DateOnly date) => Record(reference, [Entry.Of(answer, date)]);

    /// <summary>One answer, Agree or Object, for these assignments. An empty list records nothing.</summary>
    public CaseView RecordAnswer(string reference, Answer answer, DateOnly date, IEnumerable<string> ids) =>
        Record(reference, Entry.Of(answer, date).ForEach(ids));

    /// <summary>For the whole case.</summary>
    public CaseView RecordWithdrawal(string reference, DateOnly date) => Record(reference, [new(EntryKind.Withdrawn, date)]);

    /// <summary>For these assignments. An empty list records nothing.</summary>
    public CaseView RecordWithdrawal(string reference, DateOnly date, IEnumerable<string> ids) =>
        Record(reference, new Entry(EntryKind.Withdrawn, date).ForEach(ids));

    internal CaseView Find(string reference) => Find([.. Cases().Select(view => view.Case)], reference);

    internal bool Has(string reference) => Cases().Any(view => view.Reference == reference);

    internal List<StoredFile> Files(Case stored) => Read(tables => tables.Files(stored.Number));

    internal List<StoredAssignment> Assignments(Case stored) => Read(tables => tables.Assignments(stored.Number, path));

    internal CaseView Record(string reference, IReadOnlyList<Entry> entries, IReadOnlyList<StoredFile>? letters = null)
    {
        // A mistyped path must not leave an empty register behind.
        if (!File.Exists(path))
        {
            throw NoSuchCase([], reference);
        }

        return Write(tables => Append(tables, reference, entries, letters ?? []));
    }

    /// <summary>Stores a case, unless one of its files already makes one. Returns the case, and whether it is new.</summary>
    internal (CaseView Case, bool IsNew) Add(NewCase added) =>
        Write(tables =>
        {
            if (tables.ReferenceOfAny(added.Files) is { } earlier)
            {
                return (Find(tables.Cases(), earlier), false);
            }

            if (tables.HasReference(added.Reference))
            {
                throw new UsageException(
                    $"The register already has another request under {Words.Quote(added.Reference)}. Name this one otherwise with {Setting.Reference}."
                );
            }

            tables.Insert(added);
            return (Append(tables, added.Reference, [new(EntryKind.Added, today), .. added.Entries], []), true);
        });

    private static (bool, int, bool, long) Urgency(CaseView view) =>
        (!view.IsOpen, view.DaysLeft ?? int.MaxValue, !view.Case.IsIncoming, view.Case.Number);

    private T Read<T>(Func<CaseTables, T> work) => RegisterDatabase.Read(path, database => work(new(database)));

    private T Write<T>(Func<CaseTables, T> work) => RegisterDatabase.Write(path, database => work(new(database)));

    private CaseView Append(CaseTables tables, string reference, IReadOnlyList<Entry> entries, IReadOnlyList<StoredFile> letters)
    {
        var view = Find(tables.Cases(), reference);
        EntryChecks.Require(view, entries);
        tables.Append(view.Case.Number, entries, today);
        tables.StoreLetters(view.Case.Number, letters);
        return Find(tables.Cases(), reference);
    }

    private CaseView Find(List<Case> cases, string reference)
    {
        var found = cases.Find(stored => stored.Reference == reference) ?? throw NoSuchCase(cases, reference);
        return new(found, today);
    }

    private UsageException NoSuchCase(List<Case> cases, string reference)
    {
        var hint = Words.DidYouMean(reference, cases.Select(stored => stored.Reference));
        return new($"{path} has no case {Words.Quote(reference)}.{hint} {Setting.ListCases} shows them.");
    }
}
