namespace ItuFormats.Coordination;

/// <summary>A register's file as it was when its tables were found to be whole.</summary>
internal sealed record Inspection(long FileBytes, DateTime WrittenUtc, long TickMs)
{
    /// <summary>Enough for a command that plans and then saves. A disk may spoil a file that nobody writes to.</summary>
    private const int ValidMs = 10_000;

    /// <summary>Null if there is no register yet.</summary>
    /// <exception cref="UnreadableFileException">It is damaged.</exception>
    public static Inspection? Of(CaseRegister register)
    {
        if (!File.Exists(register.Path))
        {
            return null;
        }

        return register.Read(tables =>
        {
            var before = Now(register.Path);
            tables.RequireWholeTables();
            return before;
        });
    }

    public bool HoldsFor(string path)
    {
        var now = Now(path);
        return now.FileBytes == FileBytes && now.WrittenUtc == WrittenUtc && now.TickMs - TickMs < ValidMs;
    }

    private static Inspection Now(string path)
    {
        var file = new FileInfo(AtomicOutput.RealPath(path));
        return new(file.Length, file.LastWriteTimeUtc, Environment.TickCount64);
    }
}
