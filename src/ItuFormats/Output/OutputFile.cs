using System.Text.Json.Nodes;

namespace ItuFormats;

/// <summary>A file that is ready to be written.</summary>
public sealed class OutputFile
{
    private readonly Action<Stream> write;

    /// <summary>Null unless the content is kept once it is made.</summary>
    private readonly KeptContent? kept;

    internal OutputFile(string name, Action<Stream> write)
    {
        Name = name;
        this.write = write;
    }

    private OutputFile(string name, KeptContent kept)
        : this(name, stream => stream.Write(kept.Value)) => this.kept = kept;

    public string Name { get; }

    /// <summary>Writes the content, the same each time, and leaves the stream open.</summary>
    public void WriteTo(Stream stream) => write(stream);

    internal static OutputFile Of(string name, byte[] content) => new(name, new KeptContent(() => content));

    internal static OutputFile Of(string name, string text) => Of(name, TextEncodings.Utf8NoMark.GetBytes(text));

    internal static OutputFile OfJson(string name, JsonNode root) =>
        new(name, stream =>
        {
            using var json = JsonOutput.Writer(stream, indented: true);
            root.WriteTo(json);
        });

    /// <summary>The caller must not change them.</summary>
    internal byte[] Bytes()
    {
        if (kept is not null)
        {
            return kept.Value;
        }

        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }

    /// <summary>The file with its content made once, for use more than once.</summary>
    internal OutputFile Frozen() => Of(Name, Bytes());

    /// <summary>For a file that is costly to make, and may not be needed. It may be made on any thread, beside others.</summary>
    internal OutputFile FrozenOnFirstUse() => new(Name, new KeptContent(Bytes));

    /// <summary>Starts making a file that is frozen on first use, on another core. A failure comes out where it is used.</summary>
    internal void Prepare()
    {
        if (kept is { IsMade: false })
        {
            _ = Task.Run(() => kept.Value);
        }
    }

    /// <summary>As its reader gets it.</summary>
    internal InputSource AsSource() => InputSource.FromBytes(Name, Bytes());

    internal OutputFile Named(string name) => kept is null ? new(name, write) : new(name, kept);

    internal OutputFile In(string folder) => Named(Path.Combine(folder, Name));

    /// <summary>Unlike <see cref="Lazy{T}"/>, it keeps no failure: a file that was locked may be free at the next try.</summary>
    private sealed class KeptContent(Func<byte[]> make)
    {
        private readonly Lock turn = new();
        private byte[]? made;

        public bool IsMade => made is not null;

        public byte[] Value
        {
            get
            {
                lock (turn)
                {
                    return made ??= make();
                }
            }
        }
    }
}
