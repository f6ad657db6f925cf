using System.Reflection;
using System.Security.Cryptography;
using System.Text;

namespace ItuFormats;

/// <summary>A file on disk or in memory, which can be opened any number of times.</summary>
public sealed class InputSource
{
    private readonly Func<Stream> open;

    private InputSource(string name, long length, Func<Stream> open) => (Name, Length, this.open) = (name, length, open);

    /// <summary>What findings call the file.</summary>
    public string Name { get; }

    internal long Length { get; }

    /// <summary>Null unless the file is on disk.</summary>
    internal string? Path { get; private init; }

    /// <summary>Null unless a program built them.</summary>
    internal IReadOnlyList<Assignment>? Assignments { get; private init; }

    /// <summary>Null unless the user has said something of this file alone.</summary>
    internal FileReading? Reading { get; private init; }

    /// <summary>The name without its folders, whichever system wrote it.</summary>
    internal string FileName => Name[(Name.LastIndexOfAny(['/', '\\']) + 1)..];

    internal static InputSource FromEmbedded(Assembly assembly, string name)
    {
        using var stream = Embedded.Open(assembly, name);
        return new(name, stream.Length, () => Embedded.Open(assembly, name));
    }

    /// <exception cref="UnreadableFileException">The file is absent, locked or too large.</exception>
    public static InputSource FromFile(string path)
    {
        try
        {
            // Excel keeps a file open for writing while the user looks at it.
            FileStream Open() => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
            using var stream = Open();
            return !stream.CanSeek ? FromBytes(path, ReadAll(stream, path, Limits.PackedBytes))
                : stream.Length > Limits.FileBytes ? throw Limits.Passed(path, "bytes", Limits.FileBytes)
                : new(path, stream.Length, Open) { Path = path };
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UnreadableFileException(
                path,
                Directory.Exists(path) ? new("This is a folder.", "Name the files in it.")
                    : File.Exists(path)
                        ? new($"The file cannot be opened ({e.Message.TrimEnd('.')}).",
                            "Close the program that holds it, or ask for the right to read it.")
                    : new("There is no such file.", "Check the name and the folder.")
            );
        }
    }

    public static InputSource FromBytes(string name, byte[] content)
    {
        ArgumentNullException.ThrowIfNull(content);
        return new(name, content.Length, () => new MemoryStream(content, writable: false));
    }

    /// <summary>Assignments built in memory. They meet the same checks as a file's rows; a finding's line is the place in the list, from 1.</summary>
    public static InputSource FromAssignments(string name, IEnumerable<Assignment> assignments)
    {
        Assignment[] all = [.. assignments];
        if (Array.Exists(all, assignment => string.IsNullOrWhiteSpace(assignment?.Id)))
        {
            throw new ArgumentException("Every assignment needs an id.", nameof(assignments));
        }

        // As bytes, for a report's checksum and for the register, they are a file of our own columns.
        var content = new Lazy<byte[]>(() => new OutputFile(name, stream => OwnColumns.WriteCsv(stream, all)).Bytes());
        return new(name, 0, () => new MemoryStream(content.Value, writable: false)) { Assignments = all };
    }

    /// <summary>A file that cannot be opened fails only when it is read, and so together with the faults of other files.</summary>
    internal static InputSource FromFileOrFailLater(string path)
    {
        try
        {
            return FromFile(path);
        }
        catch (UnreadableFileException e)
        {
            return new(path, 0, () => throw e);
        }
    }

    internal static byte[] ReadAll(Stream stream, string name, long mostBytes)
    {
        using var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            copy.Write(buffer, 0, copy.Length + count <= mostBytes ? count : throw Limits.Passed(name, "bytes", mostBytes));
        }

        return copy.ToArray();
    }

    internal InputSource ReadAs(FileReading reading) => new(Name, Length, open) { Path = Path, Reading = reading };

    internal Stream Open() => open();

    internal StreamReader OpenText(Encoding encoding) => new(Open(), encoding, detectEncodingFromByteOrderMarks: true, 1 << 16);

    internal IEnumerable<string> Lines(Encoding encoding)
    {
        using var reader = OpenText(encoding);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    internal byte[] Bytes(long mostBytes = Limits.PackedBytes)
    {
        using var stream = Length <= mostBytes ? Open() : throw Limits.Passed(Name, "bytes", mostBytes);
        return ReadAll(stream, Name, mostBytes);
    }

    internal string Sha256()
    {
        using var stream = Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
