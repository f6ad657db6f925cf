namespace ItuFormats.Coordination;

/// <summary>The ids, stations and names of the operators, to see that a text for one of them speaks of no other.</summary>
internal sealed class ForeignNames
{
    private const int MostWords = 8;

    /// <summary>By a name's letters and digits, the operators that have it.</summary>
    private readonly ILookup<string, string> owners;

    /// <param name="cells">Each with any further id that it goes by.</param>
    public ForeignNames(IEnumerable<(Assignment Cell, string? OtherId)> cells)
    {
        static IEnumerable<string> NamesOf(Assignment a, string? otherId) => new[] { a.Id, otherId, a.Site, a.Operator }.OfType<string>();
        var named = cells.SelectMany(one => NamesOf(one.Cell, one.OtherId), (one, name) => (Name: Words.Squeeze(name), one.Cell.Operator));
        var telling = named.Distinct().Where(one => one.Name.Length >= AnsweredCase.ShortestIdInText);
        owners = telling.ToLookup(one => one.Name, one => one.Operator ?? "");
    }

    /// <summary>The first name in the text that only others have; null if there is none.</summary>
    public string? In(string text, string reader)
    {
        bool IsForeign(string name) => owners.Contains(name) && !owners[name].Contains(reader, StringComparer.OrdinalIgnoreCase);
        var words = Words.Split(text);
        var runs = words.SelectMany((_, start) => Enumerable.Range(1, MostWords).Select(count => words.Skip(start).Take(count).ToList()));
        return runs.Where(run => IsForeign(string.Concat(run))).Select(run => string.Join(' ', run)).FirstOrDefault();
    }
}
