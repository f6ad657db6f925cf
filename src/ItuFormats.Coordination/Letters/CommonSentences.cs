namespace ItuFormats.Coordination;

/// <summary>What several letters say alike.</summary>
internal static class CommonSentences
{
    private const int MostIdsNamed = 5;

    /// <param name="subject">As the arrangement's file names it among its clauses.</param>
    public static Series Basis(this Arrangement arrangement, string? subject = null)
    {
        var title = ("arrangement", (object)new ProperName(arrangement.Title));
        Sentence basis = arrangement.ClauseOn(subject) is { } clause
            ? new("letter.basis-clause", title, ("clause", clause))
            : new("letter.basis", title);
        return Series.OfSentences(basis, arrangement.ReplacedMethod());
    }

    /// <summary>Null if the fields are predicted by the arrangement's own method.</summary>
    public static Sentence? ReplacedMethod(this Arrangement arrangement) =>
        arrangement.Method.Replaced is { } name ? new("method.replaced", ("method", name)) : null;

    public static Sentence InWords(this FrequencyRange range) => new("range", ("low", range.LowMhz), ("high", range.HighMhz));

    /// <param name="keys">Of the wording, each without its "enclosure.". A null is left out.</param>
    public static Sentence Enclosures(params string?[] keys) =>
        new("letter.enclosures", ("list", Series.OfClauses(keys.OfType<string>().Select(key => new Sentence($"enclosure.{key}")))));

    public static Sentence Counted(string key, int count) => new("letter.counted", ("statement", new Sentence(key, ("count", count))));

    /// <summary>A count, with the ids too if they are few.</summary>
    public static Sentence Named(string key, IReadOnlyList<string> ids) =>
        ids.Count > MostIdsNamed
            ? Counted(key, ids.Count)
            : new("letter.named", ("statement", new Sentence(key, ("count", ids.Count))), ("ids", Series.Of(ids)));
}
