using System.Security.Cryptography;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>A draft as a tab has last seen it.</summary>
internal record DraftOrder
{
    public string Draft { get; init; } = "";

    public int Revision { get; init; }
}

/// <summary>The drafts on the disk: a folder for each, with draft.json and its files. Two programs may share them.</summary>
internal sealed class DraftStore(string folder)
{
    public const int MostBytes = 64 << 20;

    private const string Name = "draft.json";
    private const int IdLength = 16;
    private const int MostLockTries = 1200;
    private const int LockWaitMs = 50;

    public static string NewId() => RandomNumberGenerator.GetHexString(IdLength, lowercase: true);

    public IEnumerable<string> Ids() =>
        Directory.Exists(folder) ? Directory.GetDirectories(folder).Select(Path.GetFileName).OfType<string>().Where(IsId) : [];

    public Draft Load(string id) => Locked(() => Read(id));

    /// <summary>Only if it is still the one that the tab shows.</summary>
    public Draft LoadAsSeen(DraftOrder order) => Locked(() => ReadAsSeen(order));

    public InputSource Source(Draft draft, KeptFile file)
    {
        var path = PathOf(draft.Id, file);
        var stored = new StoredFile(file.Name, File.Exists(path) ? File.ReadAllBytes(path) : []);
        Statement damaged = new("The copy that is kept with this job is absent or damaged.", "Drop the file again.");
        return stored.Sha256 == file.Sha256 ? stored.AsSource() : throw new UnreadableFileException(file.Name, damaged);
    }

    public Draft Create(Draft draft, IEnumerable<StoredFile> files) => Locked(() => Write(draft, files, SaveAlone));

    public Draft Change(DraftOrder order, IEnumerable<StoredFile> added, Func<Draft, Draft> change) =>
        Change(order, added, change, SaveAlone);

    /// <param name="save">Puts the draft's files in place, together with any entries in the register.</param>
    public Draft Change(DraftOrder order, IEnumerable<StoredFile> added, Func<Draft, Draft> change, Action<OutputFile[]> save) =>
        Locked(() => Write(change(ReadAsSeen(order)) with { Revision = order.Revision + 1 }, added, save));

    /// <summary>A draft that cannot be read may go too.</summary>
    public void Discard(DraftOrder order) =>
        Locked(() =>
        {
            try
            {
                ReadAsSeen(order);
            }
            catch (UnreadableFileException)
            {
                // There is no revision to hold against the tab's.
            }

            Directory.Delete(FolderOf(order.Draft), recursive: true);
            return true;
        });

    private static bool IsId(string text) => text.Length == IdLength && text.All(char.IsAsciiHexDigitLower);

    private static void SaveAlone(OutputFile[] files) => JobResult.SaveAlone(files, []);

    private string FolderOf(string id) =>
        IsId(id) ? Path.Combine(folder, id) : throw new UsageException("There is no such job. Choose one on the first screen.");

    private string PathOf(string id, KeptFile file) => Path.Combine(FolderOf(id), FileNames.Safe(file.Sha256));

    private Draft ReadAsSeen(DraftOrder order)
    {
        var draft = Read(order.Draft);
        const string Changed = "This job was changed in another tab or window, so your last step was not taken. It is now shown as it is.";
        return draft.Revision == order.Revision ? draft : throw new OutdatedException(Changed);
    }

    private Draft Read(string id)
    {
        var path = Path.Combine(FolderOf(id), Name);
        if (!Directory.Exists(FolderOf(id)))
        {
            throw new UsageException("This job is no longer kept. It was closed, perhaps in another tab.");
        }

        AtomicOutput.SettleInterrupted([OutputFile.Of(path, "")]);
        try
        {
            var draft = JsonSerializer.Deserialize<Draft>(InputSource.FromFile(path).Bytes(MostBytes), Desk.JsonOptions);
            Statement later = new("A later release of itufmt has stored this job.", "Go on with it in that release.");
            return draft switch
            {
                { Version: > Draft.LatestVersion } => throw new UnreadableFileException(path, later),
                { Job: not null } => draft with { Id = id },
                _ => throw new JsonException(),
            };
        }
        catch (JsonException)
        {
            throw new UnreadableFileException(path, new("The file of this job is damaged.", "Close the job, and start it again."));
        }
    }

    private Draft Write(Draft draft, IEnumerable<StoredFile> added, Action<OutputFile[]> save)
    {
        var path = Path.Combine(FolderOf(draft.Id), Name);
        var json = JsonSerializer.SerializeToUtf8Bytes(draft, Desk.JsonOptions);
        if (json.Length > MostBytes)
        {
            throw Limits.Passed(Name, "bytes", MostBytes);
        }

        var copies = added.DistinctBy(file => file.Sha256)
            .Select(file => OutputFile.Of(PathOf(draft.Id, new(file.Name, file.Sha256)), file.Content));
        save([OutputFile.Of(path, json), .. copies]);
        return draft;
    }

    private T Locked<T>(Func<T> work)
    {
        Directory.CreateDirectory(folder);
        using var held = TakeLock();
        return work();
    }

    private FileStream TakeLock()
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                return new(Path.Combine(folder, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (tries < MostLockTries)
            {
                Thread.Sleep(LockWaitMs);
            }
        }
    }
}
