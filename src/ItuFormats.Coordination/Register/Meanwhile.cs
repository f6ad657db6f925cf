namespace ItuFormats.Coordination;

/// <summary>Work on a thread of its own, which leaves the pool's few threads to the check. Disposing waits for its end.</summary>
internal sealed class Meanwhile<T>(Func<T> work) : IDisposable
{
    private readonly Task<T> task = Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Throws what the work threw.</summary>
    public T Wait() => task.GetAwaiter().GetResult();

    public void Dispose() => Task.WaitAny(task);
}
