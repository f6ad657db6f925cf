namespace ItuFormats.Coordination;

/// <summary>
/// The register at one moment. A case's assignments and request files never change, so they are read only when they
/// are needed.
/// </summary>
/// <param name="mark">The same as long as no entry is made.</param>
internal sealed class RegisterSnapshot(CaseRegister register, List<Case> cases, string mark, Finding[] warnings)
{
    private readonly Dictionary<long, List<StoredAssignment>> assignments = [];

    public CaseRegister Register => register;

    public string Mark => mark;

    public Finding[] Warnings => warnings;

    /// <summary>The open cases by their last day, then the closed ones.</summary>
    public IReadOnlyList<CaseView> Cases { get; } = [.. cases.Select(stored => new CaseView(stored, register.Today)).OrderBy(Urgency)];

    /// <summary>Who we are by the cases: the party that our first request came from, or else that their first went to.</summary>
    public string? Us =>
        cases.Where(stored => !stored.IsIncoming).MinBy(stored => stored.Number)?.From ?? cases.MinBy(stored => stored.Number)?.To;

    public CaseView Find(string reference) => register.Find(cases, reference);

    /// <summary>The case of a request under this arrangement: by its reference, or else by its files.</summary>
    public CaseView? FindRequest(
        string? reference, Arrangement arrangement, Whose whose, IEnumerable<InputSource> files, DateOnly? receivedOn = null)
    {
        bool IsOfKind(CaseView view) => view.Case.Arrangement == arrangement.Name && view.Whose == whose;
        var named = Cases.Where(IsOfKind).FirstOrDefault(view => CaseRegister.IsNamed(view.Case, reference));
        var byFile = MadeBy(files).Where(IsOfKind).Where(view => reference is null || !CaseRegister.IsOverBy(view.Case, receivedOn));
        return named ?? byFile.MaxBy(view => view.Case.Number);
    }

    /// <summary>The cases that any of these files made.</summary>
    public IEnumerable<CaseView> MadeBy(IEnumerable<InputSource> files)
    {
        var numbers = cases.Count == 0 ? [] : register.Read(tables => tables.CasesMadeBy(files.Select(file => file.Sha256())));
        return Cases.Where(view => numbers.Contains(view.Case.Number));
    }

    public List<StoredFile> Files(Case stored) => register.Read(tables => tables.Files(stored.Number));

    public List<StoredFile> RequestFiles(Case stored) => register.Read(tables => tables.RequestFiles(stored.Number));

    public List<StoredAssignment> Assignments(Case stored) =>
        assignments.GetValueOrDefault(stored.Number)
        ?? (assignments[stored.Number] = register.Read(tables => tables.Assignments(stored.Number, register.Path)));

    private static (bool, int, bool, long) Urgency(CaseView view) =>
        (!view.IsOpen, view.DaysLeft ?? int.MaxValue, !view.Case.IsIncoming, view.Case.Number);
}
