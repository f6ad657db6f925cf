namespace ItuFormats.Coordination;

/// <summary>Rows that repeat the id, or the whole, of another.</summary>
internal static class RepeatedRows
{
    /// <summary>Reports ids that two files share. Returns the rows that only repeat another, and so add no field.</summary>
    public static HashSet<Verdict> CheckIds(IReadOnlyList<InputFile> files, Verdict[] verdicts)
    {
        static bool IsKnown(Verdict verdict) => verdict.Findings.Any(finding => finding.Code == RowFinisher.RepeatedId.Code);
        var (first, copies) = (new Dictionary<string, Verdict>(), new HashSet<Verdict>());
        foreach (
            var verdict in (files.Count > 1 || Array.Exists(verdicts, IsKnown) ? verdicts : []).Where(verdict =>
                verdict.Row.Repeats is null && !first.TryAdd(verdict.Assignment.Id, verdict)
            )
        )
        {
            var earlier = first[verdict.Assignment.Id];
            if (!IsKnown(verdict))
            {
                verdict.Report(
                    RowFinisher.RepeatedId,
                    Field.Id,
                    $"The id {Words.Quote(verdict.Assignment.Id)} is already used in {earlier.Row.Origin.File}, line {earlier.Row.Origin.Line}. Give each record its own."
                );
            }

            copies.UnionWith(earlier.Assignment == verdict.Assignment ? [verdict] : []);
        }

        return copies;
    }

    /// <summary>Gives a row that its profile merges with an earlier one the verdict of that one.</summary>
    public static void ShareVerdicts(Verdict[] verdicts)
    {
        var originals = verdicts.Select(verdict => verdict.Row.Repeats?.Origin).OfType<Origin>().ToHashSet();
        var byOrigin = verdicts
            .Where(verdict => originals.Count > 0 && originals.Contains(verdict.Row.Origin))
            .ToDictionary(verdict => verdict.Row.Origin);
        foreach (var verdict in verdicts)
        {
            if (verdict.Row.Repeats is { } row && byOrigin.TryGetValue(row.Origin, out var original))
            {
                (verdict.Status, verdict.PciStatus, verdict.Block, verdict.Party, verdict.Assignment) = (
                    original.Status,
                    original.PciStatus,
                    original.Block,
                    original.Party,
                    original.Assignment
                );
            }
        }
    }
}
