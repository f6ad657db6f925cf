namespace ItuFormats.Coordination;

/// <summary>What came of writing into the register.</summary>
/// <param name="Entries">Those that were new to it.</param>
internal sealed record Recorded(CaseView Case, IReadOnlyList<Entry> Entries, IReadOnlyList<Finding> Findings)
{
    public bool IsNewCase { get; init; }

    /// <summary>The assignments whose stored values a new reading of the same file has replaced.</summary>
    public IReadOnlyList<InventoryId> Reread { get; init; } = [];

    /// <summary>The case without the new entries.</summary>
    public required CaseView Before { get; init; }

    /// <summary>The latest day of the new entries, if it is still to come. Such an entry does not count yet.</summary>
    public DateOnly? DayToCome => Entries.Where(entry => entry.Date > Case.Today).Max(entry => (DateOnly?)entry.Date);
}

/// <summary>One transaction on the register. It takes every entry, or throws and so takes none.</summary>
/// <param name="onMigration">What there is to say if this transaction migrates the register.</param>
internal sealed class CaseWriter(CaseRegister register, CaseTables tables, Action commit, Finding[] onMigration)
{
    public static readonly FindingKind OtherReference = new(
        "already-registered",
        Severity.Warning,
        "The file is in the register under another reference, and that case keeps its dates."
    );

    public static readonly FindingKind DayMoved = new(
        "day-corrected",
        Severity.Warning,
        "A command gives another day of sending or receipt than the case has. It replaces that day, and the deadlines move."
    );

    public string Mark => tables.Mark();

    public Finding[] OnMigration => onMigration;

    public void Commit() => commit();

    public static Phrase ReferenceTaken(CaseView other) =>
        $"The register already has another request under {Words.Quote(other.PlainReference)} for {other.Case.Arrangement}. "
            + $"Name this one otherwise with {Setting.Reference}; if that one never went, first use {Setting.RecordWithdrawal} on it.";

    /// <summary>Stores the case, unless it is there already, and then any answers to it.</summary>
    public Recorded Make(NewCase added)
    {
        var known = FindSame(added);
        var isReadAnew = known is not null && IsBetterReading(known, added);
        var reread = known is not null && isReadAnew ? WithOtherValues(known, added) : [];
        if (known is not null && isReadAnew)
        {
            tables.AddReading(known.Case.Number, added);
        }

        var view = View(known?.Case.Number ?? Insert(added));
        var isUnderOtherName = !CaseRegister.IsNamed(view.Case, added.Reference);

        bool Differs(Entry day) => !OtherDay(view, day).IsEmpty;
        if (added.Opening.KeepsRecordedDays && added.Entries(isNew: false).FirstOrDefault(Differs) is { } other)
        {
            throw EntryChecks.Refusal(OtherDay(view, other));
        }

        List<Entry> entries = [];
        if (known is null || isReadAnew)
        {
            entries.Add(new(known is null ? EntryKind.Added : EntryKind.Read, added.DatedOn ?? register.Today));
        }

        var days = added.Entries(isNew: known is null).Where(_ => !isUnderOtherName).ToList();
        entries.AddRange(days);
        entries.AddRange(added.Answers);
        var letters = added.Letters.Concat(known is null ? [] : added.Files);
        var recorded = Append(view, entries, letters) with { IsNewCase = known is null, Reread = reread };
        var moved = days.Where(Differs).Select(day => MovesItsDay(view, day));
        var remarks = isUnderOtherName ? [KeepsItsDates(view)] : moved;
        return recorded with { Findings = [.. remarks, .. recorded.Findings] };
    }

    /// <summary>Writing a letter is no step of a case, so it makes no entry.</summary>
    public void Keep(IEnumerable<KeptLetter> letters)
    {
        foreach (var letter in letters)
        {
            tables.StoreLetters(letter.Case.Number, [letter.File]);
        }
    }

    /// <summary>For entries that name assignments as a person does.</summary>
    public Recorded Record(string reference, IReadOnlyList<Entry> entries, IEnumerable<StoredFile> letters)
    {
        var view = Find(reference);
        var names = new Lazy<AssignmentNames>(() => new([.. AssignmentsIn(view.Case).Select(stored => stored.Name)]));
        IEnumerable<Entry> Resolved(Entry entry)
        {
            if (entry.Assignment is not { Text: var name })
            {
                return [entry];
            }

            var ids = names.Value.Resolve(name);
            return ids.Length > 0
                ? ids.Select(id => entry with { Assignment = id })
                : throw EntryChecks.Refusal($"The case has no assignment {Words.Quote(name)}.{names.Value.DidYouMean(name)}");
        }

        return Append(view, [.. entries.SelectMany(Resolved)], letters);
    }

    /// <summary>For entries that name each assignment by the case's own id.</summary>
    public Recorded Append(string reference, IReadOnlyList<Entry> entries, IEnumerable<StoredFile> letters) =>
        Append(Find(reference), entries, letters);

    /// <summary>For the answers in a file. Reading it again does not undo what the user has stated since.</summary>
    public Recorded Import(string reference, IReadOnlyList<Entry> answers, StoredFile letter)
    {
        var view = Find(reference);
        HashSet<Entry> known = tables.HasFile(view.Case.Number, letter) ? [.. view.Entries.Select(entry => entry.Fact())] : [];
        return Append(view, [.. answers.Where(entry => !known.Contains(entry))], [letter]);
    }

    private static DateOnly? RecordedDay(CaseView view, Entry day) => day.Kind == EntryKind.Sent ? view.Sent : view.Received;

    /// <summary>Empty unless the case has another day of sending or receipt than this entry gives.</summary>
    public static Phrase OtherDay(CaseView view, Entry given)
    {
        if ((RecordedDay(view, given) ?? given.Date) == given.Date)
        {
            return default;
        }

        var (what, entry) = given.Kind == EntryKind.Sent ? ("sending", Setting.RecordSending) : ("receipt", Setting.RecordReceipt);
        var cause = $"This is case {view.Reference}, whose day of {what} is {RecordedDay(view, given)?.Text()}, not {given.Date.Text()}.";
        return $"{cause} Give that day, or correct the case first with {entry}.";
    }

    private static Finding MovesItsDay(CaseView view, Entry given) =>
        DayMoved.In(null, new(
            $"Case {view.Reference} was {given.Kind.Name()} on {RecordedDay(view, given)?.Text()}. That is now {given.Date.Text()}.",
            "If that is a slip, run this again with the right day."));

    private static Finding KeepsItsDates(CaseView view) =>
        OtherReference.In(null, new(
            $"This file is case {view.Reference}, received on {view.Received?.Text() ?? "a day not recorded"}.",
            "No date of it was changed; give that reference to correct one."));

    private Recorded Append(CaseView view, IReadOnlyList<Entry> entries, IEnumerable<StoredFile> letters)
    {
        var ids = view.Case.AssignmentIds.ToHashSet();
        foreach (var entry in entries)
        {
            if (entry.Assignment is { } id && !ids.Contains(id))
            {
                throw EntryChecks.Refusal($"The case has no assignment {Words.Quote(id.Text)}.");
            }

            if (EntryChecks.FaultOf(entry, view) is { IsEmpty: false } fault)
            {
                throw EntryChecks.Refusal(fault);
            }
        }

        var fresh = EntryChecks.WithoutRepeats(entries, view);
        tables.Append(view.Case.Number, fresh, register.Today);
        tables.StoreLetters(view.Case.Number, letters);
        var after = View(view.Case.Number);
        RequirePossible(view, after);

        var added = after.Case.History.Skip(view.Case.History.Count).ToList();

        // Another day of receipt may put an answer after the last day.
        var voided = after.Entries.Where(entry => after.IsTooLate(entry) && !view.IsTooLate(entry)).Except(added);
        return new(after, added, [.. after.WithoutEffect(entries.Concat(voided)), .. after.OnConditions(added, view)]) { Before = view };
    }

    /// <summary>What was impossible before does not stand in the way: it may be what is being corrected.</summary>
    private void RequirePossible(CaseView before, CaseView after)
    {
        var needsRequestDate = after.Sent is null && after.RecordedReceipt != before.RecordedReceipt;
        var requestDate = needsRequestDate ? tables.RequestFiles(after.Case.Number).FirstOrDefault()?.TryRead()?.SentOn : null;
        var known = EntryChecks.Impossibilities(before, requestDate).ToList();
        if (EntryChecks.Impossibilities(after, requestDate).FirstOrDefault(fault => !known.Contains(fault)) is { IsEmpty: false } fault)
        {
            throw EntryChecks.Refusal(fault);
        }
    }

    private List<StoredAssignment> AssignmentsIn(Case stored) => StoredRecords.Read(stored.Rows, new RecordReader(register.Path));

    private CaseView View(long number) => new(tables.Case(number), register.Today);

    /// <summary>All cases are read only to say which may have been meant.</summary>
    private CaseView Find(string reference) =>
        register.Find(tables.CasesNamed(reference) is [_, ..] named ? named : tables.Cases(), reference);

    /// <summary>The case that this request is already, if any.</summary>
    private CaseView? FindSame(NewCase added)
    {
        bool IsUnderIt(Case stored) => stored.Arrangement == added.Arrangement.Name;
        bool IsOfItsKind(Case stored) => stored.Whose == added.Opening.Whose && stored.Kind == added.Opening.Kind;
        var ofSameFile = tables.CasesMadeBy(added.Files.Select(file => file.Sha256));
        if (tables.CasesNamed(added.Reference).Find(IsUnderIt) is { } named)
        {
            // A request that is written now is not the one that went before.
            var isSame = named.IsUnread ? !added.IsWrittenNow : ofSameFile.Contains(named.Number) || HasSameRecords(named, added);
            var view = new CaseView(named, register.Today);
            return isSame && IsOfItsKind(named) ? view : throw new UsageException(ReferenceTaken(view));
        }

        // Asking again for what was refused may give the same notices, and is a new request all the same.
        var alike = ofSameFile.Order().Select(tables.Case).Where(stored => IsUnderIt(stored) && IsOfItsKind(stored));
        var running = added.IsWrittenNow ? null : alike.LastOrDefault(stored => !CaseRegister.IsOverBy(stored, added.Opening.ReceivedOn));
        return running is null ? null : new(running, register.Today);
    }

    private bool HasSameRecords(Case known, NewCase added) =>
        StoredRecords.AreSame(AssignmentsIn(known), StoredRecords.Read(added.Rows, register.Path));

    /// <summary>A case holds what our letter said of it. Until there is one, it holds the reading with the fewest invalid rows.</summary>
    private bool IsBetterReading(CaseView known, NewCase added)
    {
        if (known.Case.IsUnread)
        {
            return added.Rows.Count > 0;
        }

        var before = AssignmentsIn(known.Case);
        var now = StoredRecords.Read(added.Rows, register.Path);
        var ids = now.Select(stored => stored.Id).ToHashSet();
        if (known.Entries.Any(entry => entry is { Decides: true, Assignment: { } id } && !ids.Contains(id)))
        {
            return false;
        }

        static int Invalid(List<StoredAssignment> rows) => rows.Count(stored => stored.Status == Status.Invalid);
        var hasSameVerdicts = before.Select(stored => stored.Status).SequenceEqual(now.Select(stored => stored.Status));
        return added.Answers.Count > 0 ? !hasSameVerdicts || !StoredRecords.AreSame(before, now) : Invalid(now) < Invalid(before);
    }

    private List<InventoryId> WithOtherValues(CaseView known, NewCase added)
    {
        var now = StoredRecords.Read(added.Rows, register.Path).ToLookup(stored => stored.Id);
        var valid = AssignmentsIn(known.Case).Where(stored => stored.Status != Status.Invalid);
        var changed = valid.GroupBy(stored => stored.Id).Where(same => !StoredRecords.AreSame([.. same], [.. now[same.Key]]));
        return [.. changed.Select(same => same.Key)];
    }

    private long Insert(NewCase added)
    {
        var isShared = added.IsOneOfSeveral || tables.CasesNamed(added.Reference).Count > 0;
        return tables.Insert(added, isShared ? CaseRegister.Qualified(added.Reference, added.Arrangement.Name) : added.Reference);
    }
}
