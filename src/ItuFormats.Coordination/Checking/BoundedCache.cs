using System.Collections.Concurrent;

namespace ItuFormats.Coordination;

/// <summary>Remembers the first values that are made. A file in which every row differs thus fills no memory.</summary>
internal sealed class BoundedCache<TKey, TValue>(int most)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> known = new();
    private int made;

    /// <param name="source">What the value is made from. It is passed on, so that a call allocates no closure.</param>
    public TValue Get<TSource>(TKey key, TSource source, Func<TSource, TValue> make)
    {
        if (known.TryGetValue(key, out var value))
        {
            return value;
        }

        return Interlocked.Increment(ref made) < most ? known.GetOrAdd(key, make(source)) : make(source);
    }
}
