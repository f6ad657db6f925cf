namespace ItuFormats.Coordination;

/// <summary>The workbooks that earlier runs left in the reply's folder: which decisions they hold, and which must be kept.</summary>
internal sealed class DraftFolder
{
    public static readonly FindingKind SetAside = new(
        "other-requests-decisions",
        Severity.Warning,
        "The folder holds a workbook with decisions on other content. They are not taken, and the workbook is kept under another name."
    );

    private readonly List<string> seenChecksums = [];
    private readonly List<OutputFile> setAside = [];
    private readonly List<ReplySheet> otherSheets = [];
    private readonly List<Finding> findings = [];
    private readonly ReplyDraft? working;
    private readonly ReplyDraft? decided;
    private readonly ReplyDraft? named;
    private readonly bool keepsWorking;
    private readonly bool writesDecided;

    /// <param name="folder">Null if none is to be looked into.</param>
    /// <param name="workbook">One that the user names, in place of those in the folder.</param>
    public DraftFolder(string? folder, InputSource? workbook, IReadOnlyList<Proposal> examined, DecisionMark content)
    {
        string? PathOf(string name) => folder is null ? null : Path.GetFullPath(Path.Combine(folder, name));
        var namedPath = workbook?.Path is { } path ? Path.GetFullPath(path) : "";
        var isNamedInFolder = namedPath == PathOf(ReplyWorkbook.Name) || namedPath == PathOf(ReplyWorkbook.DecidedName);
        if (workbook is not null)
        {
            var draft = ReplyDraft.Of(ReplySheet.Read(workbook), examined, content, isNamed: true) ?? throw ForOtherContent(workbook);
            named = isNamedInFolder && draft.Lines.Values.Any(line => line.Mark is not null) ? null : draft;
        }

        working = Read(folder, ReplyWorkbook.Name, examined, content);
        decided = Read(folder, ReplyWorkbook.DecidedName, examined, content);
        keepsWorking = working?.IsEdited == true || namedPath == PathOf(ReplyWorkbook.Name);
        writesDecided = keepsWorking || File.Exists(PathOf(ReplyWorkbook.DecidedName));
        Inputs = [keepsWorking ? working?.Source : null, isNamedInFolder ? null : workbook];
    }

    public IReadOnlyList<Finding> Findings =>
        [.. findings, .. new[] { named, working, decided }.SelectMany(draft => draft?.Warnings ?? [])];

    /// <summary>They are never written over.</summary>
    public IReadOnlyList<InputSource?> Inputs { get; }

    /// <summary>The workbooks that decisions come from.</summary>
    public string Sources => named?.Source.Name ?? string.Join(" and ", new[] { keepsWorking || decided is null ? working : null, decided }.OfType<ReplyDraft>().Select(draft => draft.Source.Name));

    public Dictionary<Verdict, Response> Choices(IReadOnlyList<Verdict> verdicts)
    {
        var conflicts = new List<Finding>();
        var choices = verdicts.Select(verdict => (Verdict: verdict, Choice: named?.ChoiceFor(verdict) ?? Latest(verdict, conflicts)));
        var made = choices.Where(one => one.Choice != Response.None).ToDictionary();
        return conflicts.Count == 0 ? made : throw new UnreadableFileException(conflicts);
    }

    public bool IsDecidedAfter(Verdict verdict, Entry answer) =>
        new[] { named, working, decided }.Any(draft => draft?.Lines.GetValueOrDefault(verdict)?.Mark?.IsAfter(answer) == true);

    /// <summary>The ids objected to or limited in a workbook that answers this reference, and was made on other content.</summary>
    public HashSet<string> ObjectionsSetAside(string reference)
    {
        var lines = otherSheets.Where(sheet => sheet.Answers(reference)).SelectMany(sheet => sheet.Lines);
        static bool Restricts(ReplyLine line) =>
            AnswerNames.Parse(line.Decision) is Answer.Object or Answer.Ask || line.Limit.Length > 0 || line.Condition.Length > 0;
        return [.. lines.Where(Restricts).Select(line => line.Id)];
    }

    /// <summary>What the workbook reply.xlsx will say of the assignment after this run.</summary>
    public Response InWorkingAfter(Proposal proposal) =>
        keepsWorking && working is not null ? working.ChoiceFor(proposal.Verdict) : proposal.Choice;

    /// <summary>The new workbook under the name or names that it takes, and the copies of what it replaces.</summary>
    public IEnumerable<OutputFile> Place(OutputFile workbook)
    {
        List<OutputFile> placed = keepsWorking ? [] : [workbook];
        if (writesDecided)
        {
            placed.Add(workbook.Named(ReplyWorkbook.DecidedName));
        }

        return placed.Concat(setAside.DistinctBy(file => file.Name));
    }

    /// <summary>Between the job and its saving, or in a folder that the job did not look into, someone may have decided.</summary>
    public static void RequireNoUnseenChoices(OutputFile placed, List<DraftFolder> seen)
    {
        if (Path.GetFileName(placed.Name) is not (ReplyWorkbook.Name or ReplyWorkbook.DecidedName) || !File.Exists(placed.Name))
        {
            return;
        }

        var standing = InputSource.FromFile(placed.Name);
        var checksums = seen.SelectMany(folder => folder.seenChecksums);
        var isKnown = checksums.Contains(standing.Sha256()) || standing.Bytes().SequenceEqual(placed.Bytes());
        if (!isKnown && ReplySheet.Read(standing).HasChoices)
        {
            throw new UsageException($"{placed.Name} holds decisions that this reply has not taken. Draft it again with them, or choose another {Setting.Folder}.");
        }
    }

    private static UnreadableFileException ForOtherContent(InputSource workbook) =>
        new(ReplySheet.Unusable, workbook.Name, new(
            "The workbook was made for another request, other values or another arrangement, so its decisions do not count.",
            "Draft the reply anew, and decide on that."));

    private ReplyDraft? Read(string? folder, string name, IReadOnlyList<Proposal> examined, DecisionMark content)
    {
        if (folder is null || !File.Exists(Path.Combine(folder, name)))
        {
            return null;
        }

        var source = InputSource.FromFile(Path.Combine(folder, name));
        var checksum = source.Sha256();
        seenChecksums.Add(checksum);
        var sheet = ReplySheet.Read(source);
        var draft = ReplyDraft.Of(sheet, examined, content, isNamed: false);
        if (draft is null && sheet.HasChoices && source.Path != named?.Source.Path)
        {
            var copy = OutputFile.Of($"earlier-reply-{checksum[..8]}.xlsx", source.Bytes());
            setAside.Add(copy);
            otherSheets.Add(sheet);
            findings.Add(SetAside.In(source.Name, new("Its decisions were made on another request or other values, and are not taken.",
                $"It is kept as {copy.Name}.")));
        }

        return draft;
    }

    /// <summary>The decided workbook is the later one, except where the engineer has since changed a line of their own.</summary>
    private Response Latest(Verdict verdict, List<Finding> conflicts)
    {
        var own = working?.Lines.GetValueOrDefault(verdict);
        var later = decided?.Lines.GetValueOrDefault(verdict);
        if (own is null || later is null)
        {
            return (own ?? later)?.Choice ?? Response.None;
        }

        var ownCode = DecisionMark.CodeOf(own.Choice);
        if (ownCode == later.Mark?.Based || ownCode == DecisionMark.CodeOf(later.Choice))
        {
            return later.Choice;
        }

        if (later.IsEdited)
        {
            Statement message = new(
                $"{verdict.Assignment.Id} is decided otherwise in {ReplyWorkbook.Name}, and which is the later is not known.",
                "Make the two say the same.");
            conflicts.Add(ReplySheet.Unusable.At(decided?.Source.Name, later.Number, ReplyWorkbook.DecisionHeader, message));
        }

        return own.Choice;
    }
}
