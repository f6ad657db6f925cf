namespace ItuFormats.Coordination;

/// <summary>Work on a thread of its own, which leaves the pool's few threads to the check. Disposing waits for its end.</summary>
internal sealed class Meanwhile<T>(Func<T> work) : IDisposable
{
    private readonly Task<T> task = Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Throws what the work threw.</summary>
    public T Wait() => task.GetAwaiter().GetResult();

    /// <summary>Throws nothing.</summary>
    public void WaitForEnd() => Task.WaitAny(task);

    public void Dispose() => WaitForEnd();
}
