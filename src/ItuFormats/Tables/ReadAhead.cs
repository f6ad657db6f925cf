namespace ItuFormats;

internal static class ReadAhead
{
    private const int BatchSize = 512;

    /// <summary>The same items, each batch produced on another core while the one before is used. A short list needs no second thread.</summary>
    public static IEnumerable<T> Prefetched<T>(this IEnumerable<T> items)
    {
        using var batches = items.Chunk(BatchSize).GetEnumerator();
        T[] Next() => batches.MoveNext() ? batches.Current : [];
        var pending = Task.FromResult(Next());
        try
        {
            while (pending.GetAwaiter().GetResult() is [_, ..] batch)
            {
                pending = batch.Length < BatchSize ? Task.FromResult<T[]>([]) : Task.Run(Next);
                foreach (var item in batch)
                {
                    yield return item;
                }
            }
        }
        finally
        {
            // The source must not be closed under the other thread.
            ((Task)pending).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }
}
