using System.Text;

namespace ItuFormats.Coordination;

/// <summary>Reads a column whose few texts come again and again, and parses each only once while they do.</summary>
internal sealed class RecurringText<T>(Func<string, T> parse)
{
    private const int MostKept = 8;

    private readonly List<Known> known = [];

    public T Of(ReadOnlySpan<byte> text)
    {
        foreach (var one in known)
        {
            if (text.SequenceEqual(one.Text))
            {
                return one.Value;
            }
        }

        if (known.Count == MostKept)
        {
            known.Clear();
        }

        known.Insert(0, new(text.ToArray(), parse(Encoding.UTF8.GetString(text))));
        return known[0].Value;
    }

    private sealed record Known(byte[] Text, T Value);
}
