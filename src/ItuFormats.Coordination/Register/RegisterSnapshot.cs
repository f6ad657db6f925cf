namespace ItuFormats.Coordination;

/// <summary>
/// The register at one moment. A case's files, and the values of its assignments, are read only when they are needed; a job
/// that has seen later files is planned again when it saves.
/// </summary>
/// <param name="mark">The same as long as no entry is made.</param>
internal sealed class RegisterSnapshot(CaseRegister register, List<Case> cases, string mark, Finding[] warnings)
{
    private readonly Dictionary<long, List<StoredAssignment>> assignments = [];
    private readonly Dictionary<LedgerName, Ledger> ledgers = [];
    private HashSet<string>? taken;

    public CaseRegister Register => register;

    public RecordReader Reader { get; } = new(register.Path);

    public string Mark => mark;

    public Finding[] Warnings => warnings;

    /// <summary>As they were entered. Unlike <see cref="Cases"/>, it does not work out how each stands.</summary>
    public IReadOnlyList<CaseView> Entered =>
        field ??= [.. ViewsOf(cases.Where(stored => stored.Kind != CaseKind.Itu).OrderBy(stored => stored.Number))];

    /// <summary>The open cases by their last day, then the closed ones.</summary>
    public IReadOnlyList<CaseView> Cases => field ??= [.. Entered.OrderBy(PlaceInList)];

    /// <summary>What was sent to the ITU, the oldest first.</summary>
    public IReadOnlyList<CaseView> Filings =>
        field ??= [.. ViewsOf(cases.Where(stored => stored.Kind == CaseKind.Itu)).OrderBy(view => (view.Sent, view.Case.Number))];

    /// <summary>Who we are by the cases: the party that our first request came from, or else that their first went to.</summary>
    public string? Us
    {
        get
        {
            var known = cases.Where(stored => stored.From.Length > 0).OrderBy(stored => stored.Number).ToList();
            return known.Find(stored => !stored.IsIncoming)?.From ?? known.FirstOrDefault()?.To;
        }
    }

    /// <summary>In the order of <see cref="Cases"/>.</summary>
    public IEnumerable<CaseView> CasesWith(Func<Case, bool> isWanted) => Entered.Where(view => isWanted(view.Case)).OrderBy(PlaceInList);

    public RegisterSnapshot WithWarnings(Finding[] first) => new(register, cases, mark, [.. first, .. warnings]);

    public CaseView Find(string reference) => register.Find(cases, reference);

    /// <summary>The wanted name, with a number after it if a case has it.</summary>
    /// <param name="planned">The names that the job has given so far. This one is added.</param>
    public string FreeReference(string wanted, HashSet<string> planned)
    {
        taken ??= [.. Cases.Concat(Filings).SelectMany(view => new[] { view.Reference, view.PlainReference })];
        return Words.Numbered(wanted).First(name => !taken.Contains(name) && planned.Add(name));
    }

    /// <summary>One party's assignments under one arrangement, after all its cases.</summary>
    public Ledger LedgerOf(LedgerName name) => ledgers.GetValueOrDefault(name) ?? (ledgers[name] = Ledger.Of(this, name));

    public IEnumerable<LedgerName> LedgerNames() => Entered.Where(Ledger.Holds).Select(view => LedgerName.Of(view.Case)).Distinct();

    public IEnumerable<Holding> Holdings(Func<LedgerName, bool> isWanted) =>
        LedgerNames().Where(isWanted).SelectMany(name => LedgerOf(name).All);

    /// <summary>The case that a checked request is already. Another request under the same reference is not.</summary>
    public CaseView? FindSame(string? reference, ArrangementCheck check, IEnumerable<InputSource> files, DateOnly? receivedOn)
    {
        if (FindRequest(reference, check.Arrangement, Whose.Theirs, files, receivedOn) is not { } found)
        {
            return null;
        }

        var isSame = found.Case.IsUnread
            || MadeBy(files).Contains(found)
            || StoredRecords.AreSame(Assignments(found.Case), StoredRecords.Read([.. StoredRecords.Of(check)], register.Path));
        return isSame ? found : null;
    }

    /// <summary>The case that has this reference already, and is another request than <paramref name="own"/>.</summary>
    public CaseView? RivalFor(string? reference, Arrangement arrangement, CaseView? own) =>
        Cases.FirstOrDefault(view =>
            view != own && view.Case.Arrangement == arrangement.Name && CaseRegister.IsNamed(view.Case, reference));

    /// <summary>The case of a request under this arrangement: by its reference, or else by its files.</summary>
    public CaseView? FindRequest(
        string? reference, Arrangement arrangement, Whose whose, IEnumerable<InputSource> files, DateOnly? receivedOn = null)
    {
        bool IsOfKind(CaseView view) =>
            view.Case.Arrangement == arrangement.Name && view.Whose == whose && view.Case.Kind == CaseKind.Request;
        var named = CasesWith(stored => CaseRegister.IsNamed(stored, reference)).FirstOrDefault(IsOfKind);
        var byFile = MadeBy(files).Where(IsOfKind).Where(view => reference is null || !CaseRegister.IsOverBy(view.Case, receivedOn));
        return named ?? byFile.MaxBy(view => view.Case.Number);
    }

    /// <summary>The cases that any of these files made.</summary>
    public IEnumerable<CaseView> MadeBy(IEnumerable<InputSource> files)
    {
        var numbers = cases.Count == 0 ? [] : register.Read(tables => tables.CasesMadeBy(files.Select(file => file.Sha256())));
        return CasesWith(stored => numbers.Contains(stored.Number)).Concat(Filings.Where(view => numbers.Contains(view.Case.Number)));
    }

    public List<StoredFile> Files(Case stored) => register.Read(tables => tables.Files(stored.Number));

    public List<StoredFile> RequestFiles(Case stored) => register.Read(tables => tables.RequestFiles(stored.Number));

    public List<StoredAssignment> Assignments(Case stored) =>
        assignments.GetValueOrDefault(stored.Number) ?? (assignments[stored.Number] = StoredRecords.Read(stored.Rows, Reader));

    private IEnumerable<CaseView> ViewsOf(IEnumerable<Case> some) => some.Select(stored => new CaseView(stored, register.Today));

    private static (bool, int, bool, long) PlaceInList(CaseView view) =>
        (!view.IsOpen, view.DaysLeft ?? int.MaxValue, !view.Case.IsIncoming, view.Case.Number);
}
