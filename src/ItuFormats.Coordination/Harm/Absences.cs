namespace ItuFormats.Coordination;

/// <summary>
/// The rows that may stand for no transmitter on air. With them a cell would be stronger than it is, or would lose its
/// worst ground to a cell that is not there.
/// </summary>
internal sealed class Absences
{
    /// <summary>Of one block. The weakest are harmed most.</summary>
    private const int MostAlone = 8;

    private readonly List<Candidate[]> twins;

    public Absences(List<BlockRows> blocks, KnownCells known, DateOnly? date)
    {
        bool IsPlanned(Candidate row) => row.Assignment.InService > date || known.OnlyRequested.Contains(row.Index);
        var members = blocks.SelectMany(block => block.Members);
        Planned = members.All(IsPlanned) ? [] : [.. members.Where(IsPlanned).Select(row => row.Index)];

        var twinned = blocks.Select(block => block.Members).Where(MayRepeat);
        twins = [.. twinned.Select(rows => rows.OrderBy(row => row.Assignment.Power?.ErpDbw).ToArray())];
        Twins = [.. twins.SelectMany(rows => rows, (_, row) => row.Index)];
    }

    /// <summary>The places of the rows that may not be on air yet. It is empty if no other row is.</summary>
    public HashSet<int> Planned { get; }

    /// <summary>The places of the rows that may repeat another of their block, as from an old and a new export.</summary>
    public HashSet<int> Twins { get; }

    /// <summary>The places that each further reading leaves out: the planned rows, then all twins but one.</summary>
    public IEnumerable<HashSet<int>> Readings()
    {
        if (Planned.Count > 0)
        {
            yield return Planned;
        }

        for (var kept = 0; kept < MostAlone && twins.Exists(rows => kept < rows.Length); kept++)
        {
            var others = twins.Where(rows => kept < rows.Length).SelectMany(rows => rows.Where((_, place) => place != kept));
            yield return [.. others.Select(row => row.Index)];
        }
    }

    /// <summary>Only their own ids in one table show that two rows are two transmitters.</summary>
    private static bool MayRepeat(Candidate[] members)
    {
        if (members.Length == 1)
        {
            return false;
        }

        var ownIds = members.Where(member => !member.Row.IsIdMadeUp).DistinctBy(member => member.Assignment.Id);
        return ownIds.Count(member => member.Row.Origin.File == members[0].Row.Origin.File) < members.Length;
    }
}
