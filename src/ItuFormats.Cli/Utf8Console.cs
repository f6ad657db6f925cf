using System.Text;

namespace ItuFormats.Cli;

/// <summary>Sets Windows' console to UTF-8 for one run. The shell shares it, and gets its own code page back.</summary>
internal sealed class Utf8Console : IDisposable
{
    private readonly Encoding earlier;

    private Utf8Console()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        earlier = Console.OutputEncoding;
        Console.OutputEncoding = TextEncodings.Utf8NoMark;
    }

    /// <summary>Null on other systems, and for a scheduled task, which has no console.</summary>
    public static Utf8Console? Enter()
    {
        try
        {
            return OperatingSystem.IsWindows() ? new() : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    public void Dispose() => Console.OutputEncoding = earlier;
}
