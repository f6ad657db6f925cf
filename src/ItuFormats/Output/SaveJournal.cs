using System.Globalization;

namespace ItuFormats;

/// <summary>
/// Lists the files of a running save, so that a later run can settle it if this one is killed. Its owner keeps it
/// locked.
/// </summary>
internal sealed class SaveJournal(FileStream stream) : IDisposable
{
    public static readonly FindingKind Interrupted = new(
        "save-interrupted",
        Severity.Warning,
        "An earlier run was stopped while it saved. Its files were kept if all of it was saved, and otherwise taken back."
    );

    private const string Ending = ".saving";

    public IReadOnlyList<StagedFile> Files { get; private set; } = [];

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

        // The full stop shows that a line is whole.
        var lines = files.Select(file => $"{file.SaveId} {file.IsNew} {file.WrittenTicks} {escapedMark} {Uri.EscapeDataString(file.Target)} .\n");
        stream.Write(TextEncodings.Utf8NoMark.GetBytes(string.Concat(lines)));
        stream.Flush(flushToDisk: true);
    }

    public void TakeBack() => Files.ToList().ForEach(file => file.TakeBack());

    /// <summary>Ends the save. If something cannot be removed yet, the journal stays for a later run.</summary>
    public void Close()
    {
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

    public void Dispose() => stream.Dispose();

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

    private static (StagedFile File, string Mark)? Parse(string line)
    {
        if (line.Split(' ') is not [var saveId, var isNew, var ticks, var mark, var target, "."]
            || !long.TryParse(ticks, CultureInfo.InvariantCulture, out var writtenTicks))
        {
            return null;
        }

        var file = new StagedFile(Uri.UnescapeDataString(target), saveId, isNew == bool.TrueString) { WrittenTicks = writtenTicks };
        return (file, Uri.UnescapeDataString(mark));
    }

    private Finding[] Settle(Func<string, bool> wasRecorded)
    {
        using var reader = new StreamReader(stream);
        var notes = reader.ReadToEnd().Split('\n').Select(Parse).OfType<(StagedFile File, string Mark)>().ToList();
        Files = [.. notes.GroupBy(note => note.File.Target, (_, same) => same.Last().File)];
        var isWhole = notes.Count > 0 && Files.All(file => file.IsInPlace) && wasRecorded(notes[^1].Mark);
        if (!isWhole)
        {
            TakeBack();
        }

        Close();
        var names = string.Join(", ", Files.Select(file => file.Target));
        Statement statement = isWhole
            ? new($"An earlier run was stopped just after it had saved {names}.", "Its files and its entries are whole.")
            : new(
                $"An earlier run was stopped while it saved {names}.", "Nothing of it is recorded, and its files were taken back. Run it again.");
        return Files.Count == 0 ? [] : [Interrupted.In(null, statement)];
    }
}
