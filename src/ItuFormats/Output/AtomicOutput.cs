namespace ItuFormats;

/// <summary>Writes a set of files beside their targets, and puts them in place together or not at all.</summary>
internal sealed class AtomicOutput : IDisposable
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);

    private static readonly Lock Gate = new();
    private static readonly HashSet<SaveJournal> Running = [];
    private static bool isAbandoned;

    private SaveJournal? journal;
    private List<StagedFile> staged = [];

    /// <summary>For the tests that make each step fail in turn.</summary>
    public static AsyncLocal<Action<string>?> BeforeStep { get; } = new();

    /// <summary>Settles what a killed run left where these files are to go.</summary>
    public static Finding[] SettleInterrupted(IReadOnlyList<OutputFile> files) =>
        files.Count == 0 ? [] : Step("settle", files[0].Name, () => SaveJournal.SettleInterrupted(StemBeside(files[0]), _ => true));

    /// <summary>For Ctrl-C: lets a renaming finish, removes what is half written, and starts nothing new.</summary>
    public static void Abandon()
    {
        lock (Gate)
        {
            isAbandoned = true;
            Running.ToList().ForEach(End);
        }
    }

    /// <summary>Writes the files under temporary names.</summary>
    /// <param name="registerPath">The journal stands beside it, where its next user finds it. Null if nothing is recorded.</param>
    /// <exception cref="UsageException">A target is one of the inputs, or cannot be written.</exception>
    public void Stage(IReadOnlyList<OutputFile> files, IEnumerable<string> inputPaths, string? registerPath)
    {
        if (files.Count == 0)
        {
            return;
        }

        var saveId = Guid.NewGuid().ToString("N");
        var inputs = inputPaths.Select(RealPath).ToHashSet(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        foreach (var file in files)
        {
            var target = Step("check", file.Name, () => UsableTarget(file.Name, inputs));
            staged.Add(new(target, saveId, IsNew: !File.Exists(target)));
        }

        var stem = registerPath is null ? StemBeside(files[0]) : RealPath(registerPath);
        Step("start", registerPath ?? files[0].Name, () => StartJournal(stem, saveId));

        // Another core works from the last file, while this one writes from the first.
        files.Reverse().ToList().ForEach(file => file.Prepare());
        staged = [.. files.Zip(staged, (file, place) => Step("write", file.Name, () => Write(file, place)))];
    }

    /// <summary>Replaces the targets, and then commits. If any of that fails, the earlier files are put back.</summary>
    /// <param name="mark">What the register will hold once <paramref name="commit"/> is done.</param>
    public void PutInPlace(string mark, Action commit)
    {
        lock (Gate)
        {
            RequireNotAbandoned();
            try
            {
                Step("note", staged.FirstOrDefault()?.Target, () => journal?.Note(staged, mark));
                staged.ForEach(file => Step("replace", file.Target, file.PutInPlace));
                Step("commit", "The register", commit);
            }
            catch
            {
                journal?.TakeBack();
                throw;
            }

            BeforeStep.Value?.Invoke("end");
        }
    }

    public void Dispose()
    {
        lock (Gate)
        {
            End(journal);
        }
    }

    /// <summary>With links followed, so that another name for an input is still known as that input.</summary>
    public static string RealPath(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(RealPath(folder), Path.GetFileName(full)));
        return file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is { } linked
            ? RealPath(linked.FullName)
            : file.FullName;
    }

    private static string TargetOf(string path)
    {
        if (OperatingSystem.IsWindows() && Array.Find(path.Split('/', '\\'), FileNames.IsReserved) is { } name)
        {
            throw new UsageException($"Windows keeps the name {name} for a device, so {path} cannot be written. Choose another name.");
        }

        return RealPath(path);
    }

    private static string StemBeside(OutputFile file) => Path.Combine(Path.GetDirectoryName(TargetOf(file.Name)) ?? "", "itufmt");

    private static void End(SaveJournal? journal)
    {
        if (journal is not null && Running.Remove(journal))
        {
            journal.Close();
        }
    }

    private static void RequireNotAbandoned()
    {
        if (isAbandoned)
        {
            throw new UsageException("The run was stopped, and nothing was saved.");
        }
    }

    private static void Step(string step, string? path, Action work) => Step(step, path, () => { work(); return true; });

    private static T Step<T>(string step, string? path, Func<T> work)
    {
        try
        {
            BeforeStep.Value?.Invoke(step);
            return work();
        }
        catch (IOException e) when (e.HResult is SharingViolation or LockViolation)
        {
            const string Remedy = "Close it there, and run this again. Nothing was changed.";
            throw new UsageException($"{path} is open in another program, such as Excel. {Remedy}");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException and not UsageException)
        {
            const string Remedy = "Check the folder and the free space, and close the file if it is open.";
            throw new UsageException($"{path} cannot be written ({e.Message.TrimEnd('.')}). {Remedy}");
        }
    }

    private static StagedFile Write(OutputFile file, StagedFile place)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(place.Target) ?? ".");
        FileStream stream;
        lock (Gate)
        {
            RequireNotAbandoned();
            stream = new(place.Temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, 1 << 16);
        }

        using (stream)
        {
            file.WriteDurably(stream);
        }

        return place with { WrittenTicks = File.GetLastWriteTimeUtc(place.Temporary).Ticks };
    }

    private static void RequireReplaceable(string target)
    {
        // Windows cannot replace a file that is open, even for reading. That is best known before anything is written.
        var others = OperatingSystem.IsWindows() ? FileShare.None : FileShare.ReadWrite;
        using var earlier = new FileStream(target, FileMode.Open, FileAccess.ReadWrite, others);
        var isDevice = target.StartsWith("/dev/", StringComparison.Ordinal) && !target.StartsWith("/dev/shm/", StringComparison.Ordinal);
        if (!earlier.CanSeek || isDevice)
        {
            throw new IOException("It is not an ordinary file");
        }
    }

    private string UsableTarget(string path, HashSet<string> inputs)
    {
        var target = TargetOf(path);
        var obstacle = Directory.Exists(target) ? "a folder"
            : inputs.Contains(target) ? "an input, and is never overwritten"
            : staged.Exists(file => file.Target == target) ? "named twice"
            : null;
        if (obstacle is not null)
        {
            throw new UsageException($"{path} is {obstacle}. Choose another place for the output.");
        }

        if (File.Exists(target))
        {
            RequireReplaceable(target);
        }

        return target;
    }

    private void StartJournal(string stem, string saveId)
    {
        lock (Gate)
        {
            RequireNotAbandoned();
            journal = SaveJournal.Start(stem, saveId);
            Running.Add(journal);
            journal.Note(staged, mark: "");
        }
    }
}
