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

    /// <summary>Entries go through every check and tell what they would do, and none is kept.</summary>
    internal bool IsRehearsal { get; init; }

    /// <summary>It spares the saving of a plan a second look at the same tables.</summary>
    internal Inspection? LastInspection { get; set; }

    /// <summary>The open cases by their last day, then the closed ones. Empty if the file does not exist yet.</summary>
    public IReadOnlyList<CaseView> Cases() => Snapshot().Cases;

    public CaseView RecordSent(string reference, DateOnly date) => Record(reference, [new(EntryKind.Sent, date)]).Case;

    /// <summary>The day of receipt starts the periods.</summary>
    public CaseView RecordReceived(string reference, DateOnly date) => Record(reference, [new(EntryKind.Received, date)]).Case;

    public CaseView RecordReminder(string reference, DateOnly date) => Record(reference, [new(EntryKind.Reminder, date)]).Case;

    /// <summary>One answer, Agree, Object or Ask, for the whole case.</summary>
    public CaseView RecordAnswer(string reference, Answer answer, DateOnly date) => Record(reference, [Entry.Of(answer, date)]).Case;

    /// <summary>One answer, Agree, Object or Ask, for these assignments. An empty list records nothing.</summary>
    public CaseView RecordAnswer(string reference, Answer answer, DateOnly date, IEnumerable<string> ids) =>
        Record(reference, Entry.Of(answer, date).ForEach(ids)).Case;

    /// <summary>One letter's answers, each with its conditions. The id "all" stands for those without one of their own.</summary>
    public CaseView RecordDecisions(string reference, DateOnly date, IEnumerable<Decision> decisions)
    {
        Entry EntryOf(Decision decision) =>
            Entry.Of(decision.Response(), date) with { Assignment = decision.Id == Decision.AllOthers ? null : new(decision.Id) };
        return Record(reference, [.. decisions.Select(EntryOf).OrderBy(entry => entry.Assignment is not null)]).Case;
    }

    /// <summary>For the whole case.</summary>
    public CaseView RecordWithdrawal(string reference, DateOnly date) => Record(reference, [new(EntryKind.Withdrawn, date)]).Case;

    /// <summary>For these assignments. An empty list records nothing.</summary>
    public CaseView RecordWithdrawal(string reference, DateOnly date, IEnumerable<string> ids) =>
        Record(reference, new Entry(EntryKind.Withdrawn, date).ForEach(ids)).Case;

    /// <summary>One reference may have a case under each arrangement. The later ones, and all that a run with several makes, carry the arrangement's name.</summary>
    internal static string Qualified(string reference, string arrangement) => $"{reference}/{arrangement}";

    internal static bool IsNamed(Case stored, string? reference) =>
        reference is not null && (stored.Reference == reference || stored.Reference == Qualified(reference, stored.Arrangement));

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

    /// <summary>A file that comes again after its case has closed is a new request, with periods of its own.</summary>
    internal static bool IsOverBy(Case stored, DateOnly? receivedOn) =>
        receivedOn is { } day && new CaseView(stored, day) is { IsOpen: false } then && day > then.Received;

    /// <summary>The register as it is now.</summary>
    internal RegisterSnapshot Snapshot()
    {
        var reading = new BookReading(this);
        reading.RequireWhole();
        return reading.Uninspected();
    }

    /// <summary>Only for <see cref="BookReading"/>.</summary>
    internal RegisterSnapshot ReadUninspected()
    {
        if (!File.Exists(path))
        {
            var absent = Absent.In(path, new("There is no register here yet.", "If you expected one, check the path."));
            return new(this, [], "", [absent]);
        }

        return Read(tables => new RegisterSnapshot(this, tables.Cases(), tables.Mark(), []));
    }

    internal CaseRegister Rehearsing() => new(path, today) { IsRehearsal = true };

    /// <summary>The same as long as no entry is made.</summary>
    internal string Mark() => File.Exists(path) ? Read(tables => tables.Mark()) : "";

    /// <summary>Makes the files of a killed run agree with the register.</summary>
    internal Finding[] SettleInterrupted() =>
        SaveJournal.SettleInterrupted(AtomicOutput.RealPath(path), mark => File.Exists(path) && Read(tables => tables.Has(mark)));

    /// <summary>For entries that name assignments as a person does.</summary>
    internal Recorded Record(string reference, IReadOnlyList<Entry> entries, IReadOnlyList<StoredFile>? letters = null) =>
        RecordInto(reference, writer => writer.Record(reference, entries, letters ?? []));

    /// <summary>For entries that name each assignment by the case's own id.</summary>
    internal Recorded Append(string reference, IReadOnlyList<Entry> entries, IReadOnlyList<StoredFile> letters) =>
        RecordInto(reference, writer => writer.Append(reference, entries, letters));

    internal Recorded Import(string reference, IReadOnlyList<Entry> answers, StoredFile letter) =>
        RecordInto(reference, writer => writer.Import(reference, answers, letter));

    /// <summary>
    /// The one way to write. It holds the write lock, refuses a damaged register, and keeps nothing unless the work
    /// commits.
    /// </summary>
    internal T Write<T>(Func<CaseWriter, T> work)
    {
        if (IsRehearsal && !File.Exists(path))
        {
            return InEmptyRegister(work);
        }

        RegisterDatabase.Create(path);
        return RegisterDatabase.Write(path, database =>
        {
            var tables = new CaseTables(database);
            RequireWhole(tables);
            var onMigration = database.MigrateIfEarlier();
            return work(IsRehearsal ? new(this, tables, () => { }, []) : new(this, tables, database.Commit, onMigration));
        });
    }

    internal T Read<T>(Func<CaseTables, T> work) => RegisterDatabase.Read(path, database => work(new(database)));

    /// <summary>Under the write lock, which lets a second thread read half of the files.</summary>
    private void RequireWhole(CaseTables tables)
    {
        var middle = tables.LastFile() / 2;
        var laterFiles = new Meanwhile<string?>(() => Read(others => others.DamagedFile(middle + 1, long.MaxValue)));
        if (LastInspection?.HoldsFor(path) != true)
        {
            tables.RequireWholeTables();
            tables.RequireWholeRecords();
        }

        if ((tables.DamagedFile(long.MinValue, middle) ?? laterFiles.Wait()) is { } name)
        {
            throw tables.FailsChecksum(name);
        }
    }

    /// <summary>A rehearsal must not leave a register behind where there was none.</summary>
    private T InEmptyRegister<T>(Func<CaseWriter, T> work)
    {
        var folder = Directory.CreateTempSubdirectory("itufmt-");
        try
        {
            return new CaseRegister(System.IO.Path.Combine(folder.FullName, "cases.db"), today).Write(work);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private Recorded RecordInto(string reference, Func<CaseWriter, Recorded> work)
    {
        // A mistyped path must not leave an empty register behind.
        if (!File.Exists(path))
        {
            throw NoSuchCase([], reference);
        }

        return Write(writer =>
        {
            var recorded = work(writer);
            writer.Commit();
            return recorded with { Findings = [.. writer.OnMigration, .. recorded.Findings] };
        });
    }

    private UsageException NoSuchCase(List<Case> cases, string reference)
    {
        var hint = Words.DidYouMean(reference, cases.Select(stored => stored.Reference));
        return new($"{path} has no case {Words.Quote(reference)}.{hint} {Setting.ListCases} shows them.");
    }
}
