namespace ItuFormats.Cli;

internal sealed record JobProgress(int Done, int Total);

/// <summary>One call of the page, from when it starts to wait for its turn.</summary>
internal sealed class RunningJob
{
    private volatile bool isCancelled;

    /// <summary>Null while it does something that it cannot count.</summary>
    public JobProgress? Progress { get; private set; }

    public void Cancel() => isCancelled = true;

    public void EndIfCancelled()
    {
        if (isCancelled)
        {
            throw new UsageException("The work was cancelled. Nothing was recorded.");
        }
    }

    public void Report(int done, int total)
    {
        Progress = done < total ? new(done, total) : null;
        EndIfCancelled();
    }
}
