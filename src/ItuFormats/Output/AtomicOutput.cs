namespace ItuFormats;

/// <summary>Writes a set of files beside their targets, and renames them only when all are whole.</summary>
internal static class AtomicOutput
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);

    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Pending = [];
    private static bool isAbandoned;

    /// <exception cref="UsageException">A target is one of the inputs, or cannot be written. No earlier file is then changed.</exception>
    public static void Write(IReadOnlyList<OutputFile> files, IEnumerable<string> inputPaths, Action? beforeRenaming = null)
    {
        var inputs = inputPaths.Select(RealPath).ToHashSet(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        var staged = new List<(string Temporary, string Target)>();
        var current = "";
        var areStaged = false;
        try
        {
            foreach (var file in files)
            {
                RequireNoDeviceName(file.Name);
                var target = RealPath(current = file.Name);
                if (inputs.Contains(target) || Directory.Exists(target) || staged.Exists(entry => entry.Target == target))
                {
                    throw new UsageException(
                        $"{file.Name} is {(Directory.Exists(target) ? "a folder" : inputs.Contains(target) ? "an input, and is never overwritten" : "named twice")}. Choose another place for the output."
                    );
                }

                staged.Add(($"{target}.{Guid.NewGuid():N}.tmp", target));
            }

            foreach (var (file, (temporary, target)) in files.Zip(staged))
            {
                current = file.Name;
                Stage(file, temporary, target);
            }

            areStaged = true;
            beforeRenaming?.Invoke();
            lock (Gate)
            {
                staged.ForEach(entry => File.Move(entry.Temporary, current = entry.Target, overwrite: true));
            }
        }
        catch (IOException e) when (!areStaged && e.HResult is SharingViolation or LockViolation)
        {
            throw new UsageException($"{current} is open in another program, such as Excel. Close it there, and run this again. Nothing was changed.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException and not UsageException)
        {
            throw new UsageException(
                $"{current} cannot be written ({e.Message.TrimEnd('.')}). Check the folder and the free space, and close the file if it is open."
            );
        }
        finally
        {
            lock (Gate)
            {
                staged.ForEach(entry => Discard(entry.Temporary));
            }
        }
    }

    /// <summary>For Ctrl-C: lets a renaming finish, removes what is half written, and starts nothing new.</summary>
    public static void Abandon()
    {
        lock (Gate)
        {
            isAbandoned = true;
            Pending.ToList().ForEach(Discard);
        }
    }

    private static void RequireNoDeviceName(string path)
    {
        if (OperatingSystem.IsWindows() && Array.Find(path.Split('/', '\\'), FileNames.IsReserved) is { } name)
        {
            throw new UsageException($"Windows keeps the name {name} for a device, so {path} cannot be written. Choose another name.");
        }
    }

    private static void Stage(OutputFile file, string temporary, string target)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(target) ?? ".");
        if (File.Exists(target))
        {
            // Windows cannot replace a file that is open, even for reading. That must show now, not when half the set is renamed.
            var others = OperatingSystem.IsWindows() ? FileShare.None : FileShare.ReadWrite;
            using var earlier = new FileStream(target, FileMode.Open, FileAccess.ReadWrite, others);
            if (!earlier.CanSeek || target.StartsWith("/dev/", StringComparison.Ordinal) && !target.StartsWith("/dev/shm/", StringComparison.Ordinal))
            {
                throw new IOException("It is not an ordinary file");
            }
        }

        FileStream stream;
        lock (Gate)
        {
            stream = isAbandoned
                ? throw new IOException("Stopped")
                : new(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, 1 << 16);
            Pending.Add(temporary);
        }

        using (stream)
        {
            file.WriteTo(stream);
            stream.Flush(flushToDisk: true);
        }
    }

    private static void Discard(string temporary)
    {
        if (Pending.Remove(temporary))
        {
            File.Delete(temporary);
        }
    }

    /// <summary>With links followed, so that another name for an input is still known as that input.</summary>
    private static string RealPath(string path)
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
}
