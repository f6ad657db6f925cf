namespace ItuFormats;

/// <summary>Writes a file through to its disk.</summary>
internal static class DurableWriting
{
    private static readonly TimeSpan BetweenFlushes = TimeSpan.FromMilliseconds(30);

    /// <summary>The disk takes what is written while more is made, so little of a large file is left to wait for at its end.</summary>
    public static void WriteDurably(this OutputFile file, FileStream stream)
    {
        var handle = stream.SafeFileHandle;
        using var isWritten = new ManualResetEventSlim();
        bool FlushUntilWritten()
        {
            while (!isWritten.Wait(BetweenFlushes))
            {
                RandomAccess.FlushToDisk(handle);
            }

            return true;
        }

        var flushing = new Meanwhile<bool>(FlushUntilWritten);
        try
        {
            file.WriteTo(stream);
        }
        finally
        {
            isWritten.Set();
            _ = flushing.Failure();
        }

        // A system may report a fault of the disk only once.
        flushing.Wait();
        stream.Flush(flushToDisk: true);
    }
}
