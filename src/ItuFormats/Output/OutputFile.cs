using System.Text.Json.Nodes;

namespace ItuFormats;

/// <summary>A file that is ready to be written.</summary>
public sealed class OutputFile
{
    private readonly Action<Stream> write;

    internal OutputFile(string name, Action<Stream> write)
    {
        Name = name;
        this.write = write;
    }

    public string Name { get; }

    /// <summary>Writes the content, the same each time, and leaves the stream open.</summary>
    public void WriteTo(Stream stream) => write(stream);

    internal static OutputFile Of(string name, byte[] content) => new(name, stream => stream.Write(content));

    internal static OutputFile Of(string name, string text) => Of(name, TextEncodings.Utf8NoMark.GetBytes(text));

    internal static OutputFile OfJson(string name, JsonNode root) =>
        new(name, stream =>
        {
            using var json = JsonOutput.Writer(stream, indented: true);
            root.WriteTo(json);
        });

    internal byte[] Bytes()
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }

    /// <summary>The file with its content made once, for use more than once.</summary>
    internal OutputFile Frozen() => Of(Name, Bytes());

    /// <summary>For a file that is costly to make, and may not be needed.</summary>
    internal OutputFile FrozenOnFirstUse()
    {
        var content = new Lazy<byte[]>(Bytes);
        return new(Name, stream => stream.Write(content.Value));
    }

    /// <summary>As its reader gets it.</summary>
    internal InputSource AsSource() => InputSource.FromBytes(Name, Bytes());

    internal OutputFile Named(string name) => new(name, write);

    internal OutputFile In(string folder) => Named(Path.Combine(folder, Name));
}
