namespace ItuFormats.Coordination;

/// <summary>
/// The rows that may stand for no transmitter on air. With them a cell would be stronger than it is, or would lose its
/// worst ground to a cell that is not there.
/// </summary>
internal sealed class Absences
{
    /// <summary>Of one block. The weakest are harmed most.</summary>
    private const int MostAlone = 8;

    /// <summary>The places of the rows that go into service later, of those that are only requested, and of both.</summary>
    private readonly HashSet<int>[] planned;

    private readonly List<Candidate[]> twins;

    public Absences(List<BlockRows> blocks, KnownCells known, DateOnly? date)
    {
        var members = blocks.SelectMany(block => block.Members);
        HashSet<int> later = [.. members.Where(row => row.Assignment.InService > date).Select(row => row.Index)];
        var requested = known.OnlyRequested;
        HashSet<int> both = later.Count > 0 && requested.Count > 0 ? [.. later, .. requested] : [];
        bool LeavesOthers(HashSet<int> places) => places.Count > 0 && members.Any(row => !places.Contains(row.Index));
        planned = Array.FindAll([later, requested, both], LeavesOthers);

        var twinned = blocks.Select(block => block.Members).Where(MayRepeat);
        twins = [.. twinned.Select(rows => rows.OrderBy(row => row.Assignment.Power?.ErpDbw).ToArray())];
        Twins = [.. twins.SelectMany(rows => rows, (_, row) => row.Index)];
    }

    /// <summary>The places of the rows that may repeat another of their block, as from an old and a new export.</summary>
    public HashSet<int> Twins { get; }

    public bool IsPlanned(Candidate row) => Array.Exists(planned, places => places.Contains(row.Index));

    /// <summary>The places that each further reading leaves out: the planned rows, then all twins but one.</summary>
    public IEnumerable<HashSet<int>> Readings()
    {
        foreach (var places in planned)
        {
            yield return places;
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
