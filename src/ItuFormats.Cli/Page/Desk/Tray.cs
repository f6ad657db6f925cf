namespace ItuFormats.Cli;

internal sealed record TokenOrder(string Token);

/// <summary>An upload or a download, as the page knows it.</summary>
internal sealed record HeldFile(string Token, string Name);

/// <summary>The files that are on their way between the page and a job or a case.</summary>
internal sealed class Tray
{
    private const int MostFiles = 100;
    private const long MostBytes = 4L * LocalServer.MostUploadBytes;

    private readonly Held<InputSource> files = new(MostFiles, MostBytes, source => source.Length);

    public HeldFile Add(string name, byte[] content)
    {
        var source = Upload.Of(name, content).Source;
        return new(files.Add(source), source.Name);
    }

    public HeldFile Offer(OutputFile file) => Add(file.Name, file.Bytes());

    public InputSource Source(string token) => files.Find(token);
}
