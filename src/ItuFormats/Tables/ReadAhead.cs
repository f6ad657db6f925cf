using System.Collections.Concurrent;

namespace ItuFormats;

internal static class ReadAhead
{
    private const int BatchSize = 512;

    private static readonly int MostPending = 2 * Environment.ProcessorCount;

    /// <summary>A result for each item, in their order. Full batches are mapped on every core while earlier ones are used.</summary>
    /// <param name="newWorker">Makes what a batch must not share with another core.</param>
    public static IEnumerable<TResult> MappedAhead<TItem, TWorker, TResult>(
        this IEnumerable<TItem> items, Func<TWorker> newWorker, Func<TWorker, TItem, TResult> map)
    {
        var idle = new ConcurrentStack<TWorker>();
        TResult[] Map(TItem[] batch)
        {
            var worker = idle.TryPop(out var used) ? used : newWorker();
            var results = Array.ConvertAll(batch, item => map(worker, item));
            idle.Push(worker);
            return results;
        }

        using var batches = items.Chunk(BatchSize).GetEnumerator();
        var pending = new Queue<Task<TResult[]>>();
        bool StartMore()
        {
            while (pending.Count < MostPending && batches.MoveNext())
            {
                var batch = batches.Current;
                pending.Enqueue(batch.Length < BatchSize ? Task.FromResult(Map(batch)) : Task.Run(() => Map(batch)));
            }

            return pending.Count > 0;
        }

        try
        {
            while (StartMore())
            {
                foreach (var result in pending.Dequeue().GetAwaiter().GetResult())
                {
                    yield return result;
                }
            }
        }
        finally
        {
            // A worker may be reading the file, which must not be closed under it.
            Task all = Task.WhenAll(pending);
            all.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }
}
