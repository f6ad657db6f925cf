using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>
/// With no <c>Job</c>, the files tell which it is.
/// <c>Case</c> is a request of theirs to answer, or ours that they answer.
/// </summary>
internal sealed record StartOrder(string? Job, string? Case, bool IsSample)
{
    public string[] Uploads { get; init; } = [];
}

/// <summary>A draft, or else the case that the file belongs to. With neither, the user must say what the file is.</summary>
internal sealed record Started(string? Draft, string? Case = null)
{
    public Message[] Messages { get; init; } = [];
}

/// <summary>What has changed in a draft. A null takes a row's choice away.</summary>
internal sealed record DraftEdit : DraftOrder
{
    public string? Job { get; init; }

    /// <summary>Tokens of uploads. One with the name of a file of the draft replaces that.</summary>
    public string[] Add { get; init; } = [];

    /// <summary>Names of files.</summary>
    public string[] Remove { get; init; } = [];

    /// <summary>By the name of their file.</summary>
    public Dictionary<string, FileAnswers> Answers { get; init; } = [];

    public Dictionary<string, string> Form { get; init; } = [];

    public Dictionary<string, RowChoice?> Choices { get; init; } = [];
}

internal sealed record Edited(int Revision, DraftFile[] Files);

/// <param name="Name">Null for all the files, in an archive.</param>
internal sealed record OutputOrder(string? Name) : DraftOrder;

/// <summary>Starts drafts, and keeps what the user does in them.</summary>
internal sealed class DraftActions(Office office, Tray tray)
{
    public Started Start(StartOrder order)
    {
        var files = FilesOf(order);
        RequireOwnNames(files);
        var coordinator = office.OptionsFor(order.IsSample).NewCoordinator();
        var arrivals = files.ConvertAll(file => coordinator.Recognise(file.AsSource()));
        if (order.Job is null && arrivals is [{ Kind: ArrivalKind.OurCase, Reference: { } ours }])
        {
            return new(null, ours);
        }

        var proposed = arrivals.Select(arrival => JobDesks.For(arrival.Kind)).OfType<string>().Distinct().ToList();
        if ((order.Job ?? (proposed is [var only] ? only : null)) is not { } job)
        {
            Message[] why = proposed.Count > 1 ? [Message.Warning("These files are of different kinds.")] : WhyUnknown(coordinator, files);
            return new(null) { Messages = why };
        }

        JobDesks.Named(job);
        var stated = arrivals.Find(arrival => JobDesks.For(arrival.Kind) == job)?.Reference;
        var reference = job switch
        {
            JobDesks.Answer when order.Case is { } named => office.Book().Find(named).PlainReference,
            JobDesks.Answer or JobDesks.Import => order.Case ?? stated,
            _ => null,
        };
        FileAnswers? KeptFor(StoredFile file) =>
            job == JobDesks.Answer && !order.IsSample && office.Register is not null ? KeptAnswers.For(file, office.Book()) : null;
        var draft = new Draft(DraftStore.NewId(), job)
        {
            ChangedOn = office.Today,
            IsSample = order.IsSample,
            Files = [.. files.Select(file => new DraftFile(file.Name, file.Sha256) { Answers = KeptFor(file) ?? new() })],
            Form = reference is null ? [] : new() { ["reference"] = reference },
        };
        return Begun(draft, order.Case is null ? null : reference) is { } begun
            ? new(begun.Id) { Messages = [Message.Done("You had begun this job. It is as you left it.")] }
            : new(office.Drafts.Create(draft, files).Id);
    }

    public Edited Edit(DraftEdit edit)
    {
        var added = Array.ConvertAll(edit.Add, token => StoredFile.Of(tray.Source(token)));
        RequireOwnNames(added);
        var draft = office.Drafts.Change(edit, added, earlier => Changed(earlier, edit, added));
        return new(draft.Revision, draft.Files);
    }

    public byte[] Output(OutputOrder order)
    {
        var draft = office.Drafts.LoadAsSeen(order);
        var kept = draft.Result?.Files.Where(file => (order.Name ?? file.Name) == file.Name) ?? [];
        var files = kept.Select(file => OutputFile.Of(file.Name, office.Drafts.Source(draft, file).Bytes())).ToList();
        if (files.Count == 0)
        {
            throw new UsageException("This job has no such file. Write its files again.");
        }

        return order.Name is null ? PageResponse.Zipped(files) : files[0].Bytes();
    }

    private static void RequireOwnNames(IEnumerable<StoredFile> files)
    {
        if (files.CountBy(file => file.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            throw new UsageException($"Two of these files are called {Words.Quote(repeated)}. Rename one.");
        }
    }

    private static Message[] WhyUnknown(Coordinator coordinator, List<StoredFile> files)
    {
        try
        {
            files.ForEach(file => coordinator.Inspect(file.AsSource()));
            return [];
        }
        catch (Exception e) when (Message.IsForUser(e))
        {
            return Message.OfFailure(e);
        }
    }

    private static DraftFile[] FilesAfter(Draft draft, DraftEdit edit, StoredFile[] added)
    {
        bool IsGone(DraftFile file) => edit.Remove.Contains(file.Name) || Array.Exists(added, other => other.Name == file.Name);
        var gone = Array.FindAll(draft.Files, IsGone);
        DraftFile? ReplacedBy(StoredFile file) =>
            Array.Find(gone, other => other.Name == file.Name) ?? (gone.Length == 1 && added.Length == 1 ? gone[0] : null);
        DraftFile Arrived(StoredFile file)
        {
            var replaced = ReplacedBy(file);
            if (replaced is not null && replaced.Sha256 == file.Sha256 && replaced.Name == file.Name)
            {
                return replaced;
            }

            // A value that was typed for a line would land in another cell's row.
            return new(file.Name, file.Sha256) { Earlier = replaced is null ? null : replaced.Answers with { Cells = [], IsSeen = false } };
        }

        DraftFile Answered(DraftFile file) => edit.Answers.TryGetValue(file.Name, out var answers) ? file with { Answers = answers } : file;

        // A file takes the place of the one that it replaces, as the order says which is the table of earlier records.
        var byReplaced = added.ToLookup(ReplacedBy, Arrived);
        return [.. draft.Files.SelectMany(file => IsGone(file) ? byReplaced[file] : [Answered(file)]), .. byReplaced[null]];
    }

    private Draft Changed(Draft draft, DraftEdit edit, StoredFile[] added)
    {
        if (draft.Result is { IsFinal: true })
        {
            throw new UsageException("This job is recorded, and takes no more changes. Start a new one.");
        }

        var job = edit.Job ?? draft.Job;
        JobDesks.Named(job);
        var choices = job == draft.Job ? new Dictionary<string, RowChoice>(draft.Choices) : [];
        foreach (var (id, choice) in edit.Choices)
        {
            choices.Remove(id);
            if (choice is not null)
            {
                choices[id] = choice;
            }
        }

        return draft with
        {
            Job = job,
            ChangedOn = office.Today,
            Files = FilesAfter(draft, edit, added),
            Form = edit.Form.UnionBy(draft.Form, entry => entry.Key).ToDictionary(),
            Choices = choices,
            Result = null,
        };
    }

    private List<StoredFile> FilesOf(StartOrder order)
    {
        if (order.IsSample)
        {
            var name = order.Job == JobDesks.Answer ? "pskov.txt" : "latgale.csv";
            return [new(name, Embedded.Bytes(typeof(Tray).Assembly, name))];
        }

        if (order is { Job: JobDesks.Answer, Case: { } reference, Uploads: [] })
        {
            var book = office.Book();
            return [.. book.RequestFiles(book.Find(reference).Case).DistinctBy(file => file.Name)];
        }

        return [.. order.Uploads.Select(token => StoredFile.Of(tray.Source(token)))];
    }

    /// <summary>An open draft of the same job on the same files, so that no work is begun twice.</summary>
    private Draft? Begun(Draft fresh, string? reference)
    {
        bool IsSame(Draft other) =>
            other.Job == fresh.Job && other.IsSample == fresh.IsSample && other.Result is not { IsFinal: true }
            && (reference is null || other.Form.GetValueOrDefault("reference") == reference)
            && other.Files.Select(file => file.Sha256).Order().SequenceEqual(fresh.Files.Select(file => file.Sha256).Order());
        return DraftRow.All(office.Drafts).Select(row => row.Draft).OfType<Draft>().FirstOrDefault(IsSame);
    }
}
