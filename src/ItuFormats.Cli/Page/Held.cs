using System.Security.Cryptography;

namespace ItuFormats.Cli;

/// <summary>What the page refers to by a token. It stays in memory, and what was used longest ago goes first.</summary>
internal sealed class Held<T>(int mostHeld, long mostBytes, Func<T, long> bytesOf)
{
    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, T> items = [];

    public string Add(T item)
    {
        var token = Convert.ToHexString(RandomNumberGenerator.GetBytes(16));
        lock (gate)
        {
            items.Add(token, item);
            while (items.Count > mostHeld || (items.Count > 1 && items.Values.Sum(bytesOf) > mostBytes))
            {
                items.RemoveAt(0);
            }
        }

        return token;
    }

    public T Find(string token)
    {
        lock (gate)
        {
            if (!items.Remove(token, out var item))
            {
                throw new UsageException("This is no longer held. Load the page again, or drop the file again.");
            }

            items.Add(token, item);
            return item;
        }
    }
}
