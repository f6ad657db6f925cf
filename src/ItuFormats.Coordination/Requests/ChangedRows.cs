namespace ItuFormats.Coordination;

/// <summary>Which rows must be judged again when some differ from those that were checked. The others' verdicts cannot change.</summary>
internal static class ChangedRows
{
    /// <summary>The places of the rows that differ, and of all that may share a block or a doubt with one, in ascending order.</summary>
    /// <param name="after">As many as <paramref name="before"/>, and in the same order.</param>
    public static int[] ToJudgeAgain(Candidate[] before, Candidate[] after)
    {
        var changed = Enumerable.Range(0, before.Length).Where(place => !IsJudgedAlike(before[place], after[place])).ToList();

        // A row that has moved bears on those that it has left, and on those that it has joined.
        return changed.Count == 0 ? [] : Around(changed, [.. before, .. after]);
    }

    /// <summary>These places, and those of all rows that may share a block or a doubt with one, in ascending order.</summary>
    public static int[] Around(List<int> places, Candidate[] rows)
    {
        var sectors = rows.GroupBy(row => row.Assignment, row => row.Index, SameSector.Comparer);
        var masts = rows.GroupBy(row => SameSector.Seconds(row.Assignment.Position), row => row.Index);
        return LinkedWith(places, [.. sectors, .. masts]);
    }

    /// <summary>The rows at these places, with the country and the findings that their network has given them.</summary>
    public static IEnumerable<InputRow> At(int[] places, Network network) =>
        places.Select(place => network.Rows[place]).Select(row => row.Row with { Assignment = row.Assignment, Findings = row.Findings });

    private static bool IsJudgedAlike(Candidate before, Candidate after)
    {
        if (!HasOnlyValues(before) || !HasOnlyValues(after) || before.Row.TiltGivenAs != after.Row.TiltGivenAs)
        {
            return false;
        }

        // Notices spell these in their own way, and no rule goes by them. Any other value counts, also one that is added later.
        var a = before.Assignment;
        return a == after.Assignment with { Id = a.Id, Polarisation = a.Polarisation, EmissionClass = a.EmissionClass };
    }

    /// <summary>Its reader has told the rules nothing besides the assignment.</summary>
    private static bool HasOnlyValues(Candidate row) =>
        row is { Findings.Count: 0, Doubts.Count: 0, Assignment.Power: not null }
        && row.Row is { Repeats: null, HasUnknownChannel: false, StatedFields.Count: 0 };

    /// <summary>The places, and all that a chain of groups links with them.</summary>
    private static int[] LinkedWith(List<int> places, IEnumerable<int>[] groups)
    {
        var groupsOf = groups.SelectMany(group => group, KeyValuePair.Create).ToLookup(link => link.Value, link => link.Key);
        var linked = places.ToHashSet();
        var visited = new HashSet<IEnumerable<int>>();
        var pending = new Stack<int>(places);
        while (pending.TryPop(out var place))
        {
            var companions = groupsOf[place].Where(visited.Add).SelectMany(group => group);
            foreach (var companion in companions.Where(linked.Add))
            {
                pending.Push(companion);
            }
        }

        return [.. linked.Order()];
    }
}
