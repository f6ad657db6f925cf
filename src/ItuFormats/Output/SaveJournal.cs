using System.Globalization;

namespace ItuFormats;

/// <summary>
/// Lists the files of a running save, so that a later run can settle it if this one is killed. Its owner keeps it
/// locked.
/// </summary>
internal sealed class SaveJournal(FileStream stream)
{
    public static readonly FindingKind Interrupted = new(
        "save-interrupted",
        Severity.Warning,
        "An earlier run was stopped while it saved. Its files were kept if all of it was saved, and otherwise taken back."
    );

    private const string Ending = ".saving";

    public IReadOnlyList<StagedFile> Files { get; private set; } = [];

    private string Folder => Path.GetDirectoryName(stream.Name) ?? "";

    private string Names => string.Join(", ", Files.Select(file => file.Target));

    /// <param name="stem">The path that its name starts with.</param>
    public static SaveJournal Start(string stem, string saveId)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(stem) ?? ".");
        return new(new($"{stem}.{saveId}{Ending}", FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None));
    }

    /// <summary>Settles the saves whose runs have died.</summary>
    /// <param name="wasRecorded">Tells by a save's mark whether its entries were made.</param>
    public static Finding[] SettleInterrupted(string stem, Func<string, bool> wasRecorded)
    {
        var folder = new DirectoryInfo(Path.GetDirectoryName(stem) ?? ".");
        var journals = folder.Exists ? folder.GetFiles($"{Path.GetFileName(stem)}.{new string('?', 32)}{Ending}") : [];

        // One that is still empty may be just about to be locked.
        var mayBeLeft = journals.Where(file => file.Length > 0 || file.LastWriteTimeUtc.AddMinutes(1) < DateTime.UtcNow);
        return [.. mayBeLeft.Select(TryTakeOver).OfType<SaveJournal>().SelectMany(journal => journal.Settle(wasRecorded))];
    }

    /// <param name="mark">What the register will hold once the save's entries are made.</param>
    public void Note(IReadOnlyList<StagedFile> files, string mark)
    {
        Files = files;
        var escapedMark = Uri.EscapeDataString(mark);

        // A relative path still holds in a folder that was moved or copied. The full stop shows that a line is whole.
        string PathOf(StagedFile file) => Uri.EscapeDataString(Path.GetRelativePath(Folder, file.Target));
        var lines = files.Select(file => $"{file.SaveId} {file.IsNew} {file.WrittenTicks} {escapedMark} {PathOf(file)} .\n");
        stream.Write(TextEncodings.Utf8NoMark.GetBytes(string.Concat(lines)));
        stream.Flush(flushToDisk: true);
    }

    /// <exception cref="UsageException">
    /// A file cannot be put back. The journal and the earlier files then stay for the next run.
    /// </exception>
    public void TakeBack()
    {
        try
        {
            AtomicOutput.BeforeStep.Value?.Invoke("take back");
            Files.ToList().ForEach(file => file.TakeBack());
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            var cause = $"A save was not finished, and its files cannot be taken back ({e.Message.TrimEnd('.')}).";
            var remedy = $"Do not send them. Close {Names} in any other program, and run this again.";
            stream.Dispose();
            throw new UsageException($"{cause} {remedy}");
        }
    }

    /// <summary>Ends the save. If something cannot be removed yet, the journal stays for a later run.</summary>
    public void Close()
    {
        // It is closed already where its files could not be taken back.
        if (!stream.CanWrite)
        {
            return;
        }

        try
        {
            Files.ToList().ForEach(file => file.RemoveLeftovers());
            stream.SetLength(0);
            stream.Dispose();
            File.Delete(stream.Name);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            stream.Dispose();
        }
    }

    private static SaveJournal? TryTakeOver(FileInfo file)
    {
        try
        {
            return new(file.Open(FileMode.Open, FileAccess.ReadWrite, FileShare.None));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Its run is alive, or has just ended.
            return null;
        }
    }

    private (StagedFile File, string Mark)? Parse(string line)
    {
        if (line.Split(' ') is not [var saveId, var isNew, var ticks, var mark, var target, "."]
            || !long.TryParse(ticks, CultureInfo.InvariantCulture, out var writtenTicks))
        {
            return null;
        }

        var path = Path.GetFullPath(Uri.UnescapeDataString(target), Folder);
        var file = new StagedFile(path, saveId, isNew == bool.TrueString) { WrittenTicks = writtenTicks };
        return (file, Uri.UnescapeDataString(mark));
    }

    private Finding[] Settle(Func<string, bool> wasRecorded)
    {
        using var reader = new StreamReader(stream);
        var notes = reader.ReadToEnd().Split('\n').Select(Parse).OfType<(StagedFile File, string Mark)>().ToList();
        Files = [.. notes.GroupBy(note => note.File.Target, (_, same) => same.Last().File)];
        var isSaved = notes is [.., { Mark: not "" and var mark }] ? wasRecorded(mark) : Files.All(file => file.HasNewContent);
        var isWhole = isSaved && Files.All(file => file.IsInPlace);
        if (!isWhole)
        {
            TakeBack();
        }

        // Files that are not found may have been moved, with their earlier ones beside them.
        var areFound = Files.All(file => Directory.Exists(Path.GetDirectoryName(file.Target)) || file.WrittenTicks == 0);
        var fate = areFound ? "its files were taken back" : "its files are no longer there; do not send them if they were moved";
        Close();
        Statement statement = isWhole
            ? new($"An earlier run was stopped just after it had saved {Names}.", "Its files and its entries are whole.")
            : new(
                $"An earlier run was stopped while it saved {Names}.", $"Nothing of it is recorded, and {fate}. Run it again.");
        return Files.Count == 0 ? [] : [Interrupted.In(null, statement)];
    }
}
