using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Spreads numbered work over the cores. A failure comes out as it would on one.</summary>
internal static class Batches
{
    /// <summary>The results are in the order of the items.</summary>
    public static TResult[] Map<TItem, TWorker, TResult>(
        IReadOnlyList<TItem> items, int batchSize, int threads, Action<int, int>? progress,
        Func<TWorker> newWorker, Func<TWorker, TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        ForEach(items.Count, batchSize, threads, progress, newWorker, (worker, i) => results[i] = work(worker, items[i]));
        return results;
    }

    /// <param name="newWorker">Makes what a batch must not share with another core, such as a calculator.</param>
    public static void ForEach<TWorker>(
        int count, int batchSize, int threads, Action<int, int>? progress, Func<TWorker> newWorker, Action<TWorker, int> work) =>
        Run(count, batchSize, threads, progress, (from, to) =>
        {
            var worker = newWorker();
            for (var i = from; i < to; i++)
            {
                work(worker, i);
            }
        });

    /// <param name="progress">Is told how many are done, and of how many.</param>
    public static void Run(int count, int batchSize, int threads, Action<int, int>? progress, Action<int, int> work)
    {
        var done = 0;
        Run(count, batchSize, threads, (from, to) =>
        {
            work(from, to);
            var doneNow = Interlocked.Add(ref done, to - from);
            progress?.Invoke(doneNow, count);
        });
    }

    /// <param name="work">Gets the first number of a batch, and the one after its last.</param>
    public static void Run(int count, int batchSize, int threads, Action<int, int> work)
    {
        try
        {
            if (count <= batchSize)
            {
                work(0, count);
            }
            else
            {
                RunInParallel(count, batchSize, threads, work);
            }
        }
        catch (TerrainFileException e)
        {
            throw TerrainFiles.AsUnreadable(e);
        }
    }

    private static void RunInParallel(int count, int batchSize, int threads, Action<int, int> work)
    {
        try
        {
            var batches = Partitioner.Create(0, count, batchSize);
            Parallel.ForEach(batches, new ParallelOptions { MaxDegreeOfParallelism = threads }, batch => work(batch.Item1, batch.Item2));
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }
    }
}
