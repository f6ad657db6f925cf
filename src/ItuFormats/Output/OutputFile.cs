namespace ItuFormats;

/// <summary>A file that is ready to be written.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile Of(string name, byte[] content) => new(name, stream => stream.Write(content));

    public static OutputFile Of(string name, string text) => Of(name, TextEncodings.Utf8NoMark.GetBytes(text));

    public byte[] Bytes()
    {
        using var stream = new MemoryStream();
        Write(stream);
        return stream.ToArray();
    }

    /// <summary>The file with its content made once, for use more than once.</summary>
    public OutputFile Frozen() => Of(Name, Bytes());

    public OutputFile In(string folder) => this with { Name = Path.Combine(folder, Name) };
}
