using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What the process does for a check before its command line is parsed. It changes no result, only the time taken.</summary>
internal static class HeadStart
{
    /// <summary>With a smaller input, a run collects garbage too seldom for that to matter.</summary>
    private const long LeastLargeBytes = 500_000;

    /// <summary>What a check of 100,000 assignments allocates in small objects, so that it needs no collection.</summary>
    private const long UncollectedBytes = 235_000_000;

    /// <summary>The same for each byte of a larger CSV file. Three quarters of it live to its end.</summary>
    private const int BytesPerCsvByte = 20;

    /// <summary>The documents of a request or an answer make several times the garbage of their check.</summary>
    private const long UncollectedWithDocumentsBytes = 500_000_000;

    public static void Take(string[] args)
    {
        if (args is not [CheckCommand.Name or HarmCommand.Name or "request" or "reply", ..])
        {
            return;
        }

        new Thread(() => _ = ArrangementFiles.Default) { IsBackground = true }.Start();
        var inputs = Inputs(args);
        if (inputs.Sum(file => file.Length) >= LeastLargeBytes && Environment.Is64BitProcess)
        {
            var usualBytes = args[0] is "request" or "reply" ? UncollectedWithDocumentsBytes : UncollectedBytes;
            var csvBytes = inputs.Where(file => file.Extension.Equals(".csv", StringComparison.OrdinalIgnoreCase)).Sum(file => file.Length);
            PostponeCollections(Math.Max(usualBytes, BytesPerCsvByte * csvBytes));
        }
    }

    private static List<FileInfo> Inputs(string[] args)
    {
        var files = new List<FileInfo>();
        var isInput = true;
        for (var i = 1; i < args.Length; i++)
        {
            isInput = args[i].StartsWith('-') ? args[i] == SharedOptions.OursName : isInput;
            if (isInput && File.Exists(args[i]))
            {
                files.Add(new(args[i]));
            }
        }

        return files;
    }

    /// <summary>Much of what a large run allocates lives to its end, so a collection frees little, and holds up every core.</summary>
    private static void PostponeCollections(long smallObjectBytes)
    {
        var bytes = Math.Min(smallObjectBytes, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 6);
        var largeObjectBytes = bytes / 2;
        GC.TryStartNoGCRegion(bytes + largeObjectBytes, largeObjectBytes, disallowFullBlockingGC: true);
    }
}
