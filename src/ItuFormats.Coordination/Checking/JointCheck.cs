namespace ItuFormats.Coordination;

/// <summary>Puts the checks of one input under the arrangements of a run together.</summary>
internal static class JointCheck
{
    public static CheckResult Of(IReadOnlyList<ArrangementCheck> parts)
    {
        if (parts is [{ Checker.Options.Others: [] } alone])
        {
            return alone.Alone();
        }

        var network = parts[0].Network;
        var next = new int[parts.Count];
        var verdicts = new Verdict[network.Rows.Length];
        var ofRow = new List<Verdict>();
        foreach (var row in network.Rows)
        {
            // Each part has its rows in the input's order.
            ofRow.Clear();
            for (var i = 0; i < parts.Count; i++)
            {
                if (next[i] < parts[i].Verdicts.Count && parts[i].Verdicts[next[i]].Place == row.Index)
                {
                    ofRow.Add(parts[i].Verdicts[next[i]++]);
                }
            }

            verdicts[row.Index] = ofRow is [{ Status: not Status.OutOfScope } only] ? only : Joined(row, ofRow);
            if (parts[0].HasStandings && verdicts[row.Index] is { Standing: null } underNone)
            {
                verdicts[row.Index] = underNone.With(Standing.Of(underNone, holding: null, RecordedValues.AsStated));
            }
        }

        Finding[] findings = [.. Labelled([.. parts.Select(part => (part.Arrangement, part.Findings))]), .. UncoveredBands.In(verdicts, parts)];
        return new(parts, verdicts, findings) { NamesArrangements = true };
    }

    /// <summary>Each finding once. One that does not arise under all the arrangements names those under which it does.</summary>
    public static IReadOnlyList<Finding> Labelled(IReadOnlyList<(Arrangement Arrangement, IReadOnlyList<Finding> Findings)> lists) =>
        Labelled([.. lists.Select(list => (list.Arrangement.Name, list.Findings))]);

    public static IReadOnlyList<Finding> Labelled(IReadOnlyList<(string Name, IReadOnlyList<Finding> Findings)> lists)
    {
        if (lists.All(list => list.Findings.SequenceEqual(lists[0].Findings)))
        {
            return lists[0].Findings;
        }

        var arising = lists.SelectMany(list => list.Findings.Distinct(), (list, finding) => (list.Name, Finding: finding));
        var byFinding = arising.GroupBy(entry => entry.Finding, entry => entry.Name);
        return [.. byFinding.Select(names => names.Count() == lists.Count ? names.Key : names.Key.LedBy($"Under {string.Join(", ", names)}: "))];
    }

    private static Verdict Joined(Candidate row, List<Verdict> verdicts)
    {
        Verdict[] applying = [.. verdicts.Where(verdict => verdict.Status != Status.OutOfScope)];
        var joined = applying.Length == 0
            ? new Verdict(row.After(ScopeRule.UnderNone(row)).WithErrorsExcused(), null, null)
            : Verdict.WorstOf(applying, Labelled([.. applying.Select(verdict => (ArrangementOf(verdict), verdict.Findings))]));

        // An arrangement that does not apply may still doubt the frequency.
        var doubts = verdicts.Except(applying).SelectMany(verdict => verdict.Findings).Where(ScopeRule.IsDoubtOfFrequency);
        return doubts.Except(joined.Findings).Aggregate(joined, (verdict, doubt) => verdict.With(doubt));
    }

    private static Arrangement ArrangementOf(Verdict verdict) => verdict.Arrangement ?? throw new InvalidOperationException("A part's verdict has no arrangement.");
}
