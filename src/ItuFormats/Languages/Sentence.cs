namespace ItuFormats;

/// <summary>Something that a letter says, before it is put into a language: a key of the wording files, and typed values.</summary>
internal sealed record Sentence(string Key, params (string Name, object? Value)[] Values)
{
    public object? ValueOf(string name)
    {
        foreach (var value in Values)
        {
            if (value.Name == name)
            {
                return value.Value;
            }
        }

        throw new InvalidOperationException($"The sentence {Key} has no value for {name}.");
    }

    public bool Equals(Sentence? other) => Key == other?.Key && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => Key.GetHashCode(StringComparison.Ordinal);
}

/// <summary>A number with exactly this many decimals.</summary>
internal readonly record struct Figure(double Value, int Decimals);

/// <summary>The name of a country, an office or an arrangement. A wording file may give it in its own language.</summary>
internal readonly record struct ProperName(string Text);

/// <summary>Values one after the other.</summary>
internal sealed record Series(string Separator, IReadOnlyList<object> Items)
{
    public static Series Of(IEnumerable<object> items) => new(", ", [.. items]);

    public static Series OfClauses(IEnumerable<object> items) => new("; ", [.. items]);

    public static Series OfSentences(params IEnumerable<object?> items) => new(" ", [.. items.OfType<object>()]);

    /// <summary>Clauses, and a count of those that are left out.</summary>
    public static object OfFirst(IReadOnlyList<object> items, int most)
    {
        var named = OfClauses(items.Take(most));
        return items.Count > most ? new Sentence("list.more", ("list", named), ("count", items.Count - most)) : named;
    }

    /// <summary>As "a or b or c". There must be at least one.</summary>
    public static object OfChoices(IEnumerable<object> items) =>
        items.Aggregate((first, second) => new Sentence("list.or", ("first", first), ("second", second)));

    public bool Equals(Series? other) => Separator == other?.Separator && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Count;
}
