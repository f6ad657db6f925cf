namespace ItuFormats.Coordination;

/// <summary>The cases that a job has for the register, and the state of the register that it planned them on.</summary>
internal sealed record Recording(CaseRegister Register, string Mark, IReadOnlyList<NewCase> Cases)
{
    /// <summary>For cases that are there already.</summary>
    public IReadOnlyList<KeptLetter> Letters { get; init; } = [];

    /// <summary>Null if there is nothing to keep.</summary>
    public static Recording? Of(RegisterSnapshot? book, IReadOnlyList<KeptLetter> letters) =>
        book is not null && letters.Count > 0 ? new(book.Register, book.Mark, []) { Letters = letters } : null;

    /// <summary>Null if there is nothing to record.</summary>
    public static Recording? Of(RegisterSnapshot? book, IEnumerable<NewCase?> cases) =>
        book is not null && cases.OfType<NewCase>().ToList() is [_, ..] some ? new(book.Register, book.Mark, some) : null;
}

/// <summary>A letter that we have written, and the case that it belongs to.</summary>
internal sealed record KeptLetter(Case Case, StoredFile File);

/// <summary>What came of saving.</summary>
internal sealed record Saved(IReadOnlyList<OutputFile> Files, IReadOnlyList<Recorded> Cases, IReadOnlyList<Finding> Findings)
{
    public Recorded? Under(Arrangement arrangement) => Cases.FirstOrDefault(recorded => recorded.Case.Case.Arrangement == arrangement.Name);
}

/// <summary>A job's plan: what it found, the files that it made, and what it has for the register.</summary>
public class JobResult
{
    /// <summary>Each new plan means that another run has saved, so this is reached only under a flood of them.</summary>
    private const int MostPlans = 100;

    internal JobResult(IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> files, IReadOnlyList<string> inputPaths)
    {
        Findings = findings;
        Files = files;
        InputPaths = inputPaths;
    }

    /// <summary>Those of every row, and of the job as a whole.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>
    /// Empty if an error stands in the way, or there is nothing to send. Under several arrangements, a name starts with
    /// its folder.
    /// </summary>
    public IReadOnlyList<OutputFile> Files { get; }

    public bool HasErrors => Findings.HasError();

    internal IReadOnlyList<string> InputPaths { get; }

    /// <summary>Null if the job records nothing.</summary>
    internal Recording? Recording { get; set; }

    /// <summary>Does the job again, on the register as it is then.</summary>
    internal Func<JobResult>? PlanAgain { get; set; }

    /// <summary>Is given each file under its path, and throws if what stands there must not be replaced.</summary>
    internal Action<OutputFile>? Guard { get; init; }

    /// <summary>Puts the files and the register's entries in place together or not at all, and never writes over an input.</summary>
    /// <returns>The case that was recorded, if any; of several, the first.</returns>
    /// <exception cref="ArgumentException">
    /// A file cannot be written, the register refuses an entry, or it has changed so that the job would now give other
    /// files. Nothing is then saved.
    /// </exception>
    public CaseView? Save(string folder) => SaveAs(FilesIn(folder)).Cases is [var first, ..] ? first.Case : null;

    /// <summary>
    /// Saves as if the run had waited for its turn: where another has changed the register meanwhile, the job is done
    /// again.
    /// </summary>
    /// <param name="place">Gives a plan's files under their paths, and any others that are to be written with them.</param>
    internal static (TResult Result, Saved Saved) SaveLatest<TResult>(TResult plan, Func<TResult, IReadOnlyList<OutputFile>> place)
        where TResult : JobResult
    {
        for (var plans = 1; ; plans++)
        {
            if (plan.TrySave(place(plan)) is { } saved)
            {
                return (plan, saved);
            }

            plan = plans < MostPlans && plan.PlanAgain?.Invoke() is TResult latest ? latest : throw Outdated();
        }
    }

    /// <summary>For files that no job has made.</summary>
    internal static Saved SaveAlone(IReadOnlyList<OutputFile> placed, string[] inputPaths) =>
        new JobResult([], placed, inputPaths).SaveAs(placed);

    internal OutputFile[] FilesIn(string folder) => [.. Files.Select(file => file.In(folder))];

    /// <summary>Saves what the caller has seen, or nothing.</summary>
    /// <param name="placed">The files under their paths.</param>
    internal Saved SaveAs(IReadOnlyList<OutputFile> placed) =>
        SaveLatest(this, latest => latest == this || HasSameLetters(latest) ? placed : throw Outdated()).Saved;

    /// <summary>What saving would record. It throws what saving would, and keeps nothing.</summary>
    internal List<Recorded> Rehearse() =>
        Recording is { Cases.Count: > 0 } recording
            ? recording.Register.Rehearsing().Write(writer => recording.Cases.Select(writer.Make).ToList())
            : [];

    private static UsageException Outdated() =>
        new("The register has changed since this was worked out, so nothing was saved. Do it again.");

    /// <summary>A report also tells of the register itself, such as that it was absent.</summary>
    private bool HasSameLetters(JobResult other)
    {
        static bool AreSame(OutputFile a, OutputFile b) =>
            a.Name == b.Name && (Path.GetFileName(a.Name) == HtmlReport.Name || a.Bytes().AsSpan().SequenceEqual(b.Bytes()));
        return Files.Count == other.Files.Count && Files.Zip(other.Files, AreSame).All(isSame => isSame);
    }

    /// <summary>Null if the register is no longer the one that the job saw.</summary>
    private Saved? TrySave(IReadOnlyList<OutputFile> placed)
    {
        var warnings = AtomicOutput.SettleInterrupted(placed);
        using var output = new AtomicOutput();
        output.Stage(placed, InputPaths, Recording?.Register.Path);
        void RequireNoUnseenChanges() => placed.ToList().ForEach(file => Guard?.Invoke(file));
        if (Recording is not { } recording)
        {
            RequireNoUnseenChanges();
            output.PutInPlace(mark: "", commit: () => { });
            return new(placed, [], warnings);
        }

        return recording.Register.Write(writer =>
        {
            if (writer.Mark != recording.Mark)
            {
                return null;
            }

            RequireNoUnseenChanges();
            var cases = recording.Cases.Select(writer.Make).ToList();
            writer.Keep(recording.Letters);
            var mark = writer.Mark;
            output.PutInPlace(mark, writer.Commit);

            // Its own entries do not outdate a plan that is saved once more.
            Recording = recording with { Mark = mark };
            return new Saved(placed, cases, [.. warnings, .. writer.OnMigration, .. cases.SelectMany(recorded => recorded.Findings)]);
        });
    }
}
