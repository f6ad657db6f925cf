namespace ItuFormats;

/// <summary>Work on a thread of its own, which leaves the pool's few threads to the check.</summary>
internal sealed class Meanwhile<T>(Func<T> work)
{
    private readonly Task<T> task = Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Throws what the work threw.</summary>
    public T Wait() => task.GetAwaiter().GetResult();

    /// <summary>Waits for the end. Null if the work threw nothing.</summary>
    public Exception? Failure()
    {
        Task.WaitAny(task);
        return task.Exception?.InnerException;
    }
}
