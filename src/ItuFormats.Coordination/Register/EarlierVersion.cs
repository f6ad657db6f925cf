namespace ItuFormats.Coordination;

/// <summary>The copy of a register that is made before it is migrated. It is deleted again unless the migration is committed.</summary>
internal sealed class EarlierVersion : IDisposable
{
    /// <summary>It stays open to the end: on Linux, closing it would give up SQLite's lock on the same file.</summary>
    private readonly FileStream original;

    private EarlierVersion(FileStream original, string path) => (this.original, Path) = (original, path);

    public string Path { get; }

    public bool IsNeeded { get; set; }

    /// <summary>The copy of cases.db is cases.db.v1. No file is written over.</summary>
    public static EarlierVersion Keep(string register, int version)
    {
        var names = Enumerable.Range(1, int.MaxValue).Select(number => $"{register}.v{version}{(number > 1 ? $"-{number}" : "")}");
        var original = new FileStream(register, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var kept = new EarlierVersion(original, names.First(name => !System.IO.Path.Exists(name)));
        try
        {
            using var copy = new FileStream(kept.Path, FileMode.CreateNew);
            original.CopyTo(copy);
            copy.Flush(flushToDisk: true);
            return kept;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            kept.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        original.Dispose();
        if (!IsNeeded)
        {
            File.Delete(Path);
        }
    }
}
