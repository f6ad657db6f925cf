namespace ItuFormats.Coordination;

/// <summary>What came of writing into the register.</summary>
/// <param name="Entries">Those that were new to it.</param>
internal sealed record Recorded(CaseView Case, IReadOnlyList<Entry> Entries, IReadOnlyList<Finding> Findings)
{
    public bool IsNewCase { get; init; }

    /// <summary>The latest day of the new entries, if it is still to come. Such an entry does not count yet.</summary>
    public DateOnly? DayToCome => Entries.Where(entry => entry.Date > Case.Today).Max(entry => (DateOnly?)entry.Date);
}

/// <summary>One transaction on the register. It takes every entry, or throws and so takes none.</summary>
internal sealed class CaseWriter(CaseRegister register, CaseTables tables, Action commit)
{
    public static readonly FindingKind OtherReference = new(
        "already-registered",
        Severity.Warning,
        "The file is in the register under another reference, and that case keeps its dates."
    );

    public static readonly FindingKind DayKept = new(
        "day-kept",
        Severity.Warning,
        "A form gives another day of sending or receipt than the case has, and the case keeps its own."
    );

    public string Mark => tables.Mark();

    public void Commit() => commit();

    /// <summary>Stores the case, unless it is there already, and then any answers to it.</summary>
    public Recorded Make(NewCase added)
    {
        var known = FindSame(added);
        var view = known ?? Insert(added);
        var isUnderOtherName = !CaseRegister.IsNamed(view.Case, added.Reference);

        List<Entry> entries = [];
        if (known is null)
        {
            entries.Add(new(EntryKind.Added, register.Today));
        }

        var days = added.Entries(isNew: known is null).Where(_ => !isUnderOtherName).ToList();
        var kept = days.FindAll(day => added.Opening.KeepsRecordedDays && (RecordedDay(view, day) ?? day.Date) != day.Date);
        entries.AddRange(days.Except(kept));
        entries.AddRange(added.Answers);
        var letters = added.Letters.Select(StoredFile.Of).Concat(known is null ? [] : added.Files);
        var recorded = Append(view, entries, letters) with { IsNewCase = known is null };
        var remarks = isUnderOtherName ? [KeepsItsDates(view)] : kept.ConvertAll(day => KeepsItsDay(view, day));
        return recorded with { Findings = [.. remarks, .. recorded.Findings] };
    }

    /// <summary>For entries that name assignments as a person does.</summary>
    public Recorded Record(string reference, IReadOnlyList<Entry> entries, IEnumerable<StoredFile> letters)
    {
        var view = register.Find(tables.Cases(), reference);
        var names = new Lazy<AssignmentNames>(() => new([.. tables.Assignments(view.Case.Number, register.Path).Select(stored => stored.Name)]));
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
        Append(register.Find(tables.Cases(), reference), entries, letters);

    private static DateOnly? RecordedDay(CaseView view, Entry day) => day.Kind == EntryKind.Sent ? view.Sent : view.Received;

    private static Finding KeepsItsDay(CaseView view, Entry given)
    {
        var (what, entry) = given.Kind == EntryKind.Sent ? ("sending", Setting.RecordSending) : ("receipt", Setting.RecordReceipt);
        return DayKept.In(null, new(
            $"The case keeps its day of {what}, {RecordedDay(view, given)?.Text()}.", $"If that is wrong, correct it with {entry}."));
    }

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
        var after = register.Find(tables.Cases(), view.Reference);
        RequirePossible(view, after);

        var added = after.Case.History.Skip(view.Case.History.Count).ToList();
        return new(after, added, [.. after.WithoutEffect(entries)]);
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

    /// <summary>The case that this request is already, if any.</summary>
    private CaseView? FindSame(NewCase added)
    {
        var cases = tables.Cases().FindAll(stored => stored.Arrangement == added.Check.Arrangement.Name);
        var ofSameFile = tables.CasesMadeBy(added.Files.Select(file => file.Sha256));
        if (cases.Find(stored => CaseRegister.IsNamed(stored, added.Reference)) is { } named)
        {
            var isSame = named.Whose == added.Opening.Whose && (ofSameFile.Contains(named.Number) || HasSameRecords(named, added));
            return isSame
                ? new(named, register.Today)
                : throw new UsageException($"The register already has another request under {Words.Quote(added.Reference)} for {named.Arrangement}. Name this one otherwise with {Setting.Reference}; if that one never went, first use {Setting.RecordWithdrawal} on it.");
        }

        // Asking again for what was refused may give the same notices, and is a new request all the same.
        var running = cases.Where(stored => stored.Whose == added.Opening.Whose && !CaseRegister.IsOverBy(stored, added.Opening.ReceivedOn));
        var sameFile = added.IsWrittenNow ? null : running.LastOrDefault(stored => ofSameFile.Contains(stored.Number));
        return sameFile is null ? null : new(sameFile, register.Today);
    }

    /// <summary>As when a request is written again on another day, or comes once as a mail and once as its attachment.</summary>
    private bool HasSameRecords(Case known, NewCase added)
    {
        var before = tables.Assignments(known.Number, register.Path);
        var now = StoredRecords.Read([.. StoredRecords.Of(added.Check)], register.Path);
        static bool AreSame(StoredAssignment a, StoredAssignment b) =>
            (a.Id, a.Target, a.Assignment.Action) == (b.Id, b.Target, b.Assignment.Action) && RecordedValues.AsStated.AreSame(a.Assignment, b.Assignment);
        return before.Count == now.Count && before.Zip(now, AreSame).All(isSame => isSame);
    }

    private CaseView Insert(NewCase added)
    {
        var isTaken = tables.Cases().Exists(stored => CaseRegister.IsNamed(stored, added.Reference));
        var isShared = isTaken || added.Check.Checker.Options.Others.Count > 0;
        var reference = isShared ? CaseRegister.Qualified(added.Reference, added.Check.Arrangement.Name) : added.Reference;
        tables.Insert(added, reference);
        return register.Find(tables.Cases(), reference);
    }
}
