using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What the process does for a check before its command line is parsed. It changes no result, only the time taken.</summary>
internal static class HeadStart
{
    private const long LeastLargeBytes = 1_000_000;
    private const long MostUncollectedBytes = 600_000_000;
    private const long MostUncollectedLargeBytes = 100_000_000;

    /// <summary>What a check allocates for each byte of a CSV file.</summary>
    private const int BytesPerInputByte = 50;

    /// <summary>The same where the harm to its cells is assessed.</summary>
    private const int BytesPerByteOfCells = 50;

    public static void Take(string[] args)
    {
        if (args is not [CheckCommand.Name or HarmCommand.Name or "request" or "reply", ..])
        {
            return;
        }

        new Thread(() => _ = ArrangementFiles.Default) { IsBackground = true }.Start();
        PostponeCollections(InputBytes(args), args.Contains(SharedOptions.OursName) ? BytesPerByteOfCells : BytesPerInputByte);
    }

    private static long InputBytes(string[] args)
    {
        long bytes = 0;
        var isInput = true;
        for (var i = 1; i < args.Length; i++)
        {
            isInput = args[i].StartsWith('-') ? args[i] == SharedOptions.OursName : isInput;
            bytes += isInput && File.Exists(args[i]) ? new FileInfo(args[i]).Length : 0;
        }

        return bytes;
    }

    /// <summary>Much of what a large check allocates lives to its end, so a collection frees little, and holds up every core.</summary>
    private static void PostponeCollections(long inputBytes, int bytesPerInputByte)
    {
        if (inputBytes >= LeastLargeBytes && Environment.Is64BitProcess)
        {
            var bytes = Math.Min(MostUncollectedBytes, bytesPerInputByte * inputBytes);
            GC.TryStartNoGCRegion(bytes + MostUncollectedLargeBytes, MostUncollectedLargeBytes, disallowFullBlockingGC: true);
        }
    }
}
