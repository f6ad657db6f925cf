using System.Text.RegularExpressions;

namespace ItuFormats.Coordination;

/// <summary>Our request, as its answer is held against it.</summary>
internal sealed record AnsweredCase(CaseView View, List<StoredAssignment> Assignments, List<StoredFile> SentFiles)
{
    /// <summary>"A" and "12" are a word and a figure too.</summary>
    public const int ShortestIdInText = 3;

    private static readonly char[] ListSigns = [',', ';', '\n'];
    private static readonly char[] WordSigns = [.. ListSigns, ' ', '\t', ':', '(', ')', '"', '«', '»'];

    public AssignmentNames Names { get; } = new(Assignments.ConvertAll(stored => stored.Name));

    public Dictionary<InventoryId, Assignment> Values { get; } =
        Assignments.DistinctBy(stored => stored.Id).ToDictionary(stored => stored.Id, stored => stored.Assignment);

    public static bool IsNamedIn(string text, CaseView view)
    {
        var alone = $@"(?<![\w/-]){Regex.Escape(view.PlainReference)}(?![\w/-])";
        return Regex.IsMatch(text, alone, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    public bool IsId(string cell) => IdsIn(cell).Length > 0;

    /// <summary>One cell may list several. Empty unless it holds ids alone.</summary>
    public InventoryId[] IdsIn(string cell)
    {
        var named = Names.AllAsSent(cell);
        if (named.Length > 0 || !cell.AsSpan().ContainsAny(ListSigns))
        {
            return named;
        }

        var parts = cell.Split(ListSigns, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var each = Array.ConvertAll(parts, Names.AllAsSent);
        return Array.TrueForAll(each, ids => ids.Length > 0) ? [.. each.SelectMany(ids => ids)] : [];
    }

    public List<InventoryId> IdsAmong(string text)
    {
        var words = text.Split(WordSigns).Select(word => word.TrimEnd('.', '!', '?')).Where(word => word.Length >= ShortestIdInText);
        return [.. words.SelectMany(Names.AllAsSent).Distinct()];
    }
}
