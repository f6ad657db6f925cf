namespace ItuFormats.Coordination;

/// <summary>Rows that repeat the id, or the whole, of another.</summary>
internal static class RepeatedRows
{
    /// <summary>Adds an error to each row whose id an earlier file has. Returns the places of the mere copies, which add no field.</summary>
    public static HashSet<int> CheckIds(Candidate[] rows, bool isOneFile)
    {
        // Within one file the reader has found them.
        var copies = new HashSet<int>();
        if (isOneFile && !Array.Exists(rows, IsReported))
        {
            return copies;
        }

        var firstWithId = new Dictionary<InventoryId, Candidate>();
        foreach (var row in rows.Where(row => row.Row.Repeats is null))
        {
            var id = InventoryId.Of(row.Assignment);
            if (!firstWithId.TryGetValue(id, out var first))
            {
                firstWithId[id] = row;
                continue;
            }

            if (!IsReported(row))
            {
                rows[row.Index] = row.After(new(AlreadyUsed(row, first.Row.Origin)));
            }

            if (first.Assignment == row.Assignment)
            {
                copies.Add(row.Index);
            }
        }

        return copies;
    }

    /// <summary>Gives a row that its profile merges with an earlier one the verdict of that one.</summary>
    public static void ShareVerdicts(Verdict[] verdicts)
    {
        if (!Array.Exists(verdicts, verdict => verdict.IsRepeat))
        {
            return;
        }

        var repeated = verdicts.Select(verdict => verdict.Row.Repeats?.Origin).OfType<Origin>().ToHashSet();
        var originals = verdicts.Where(verdict => repeated.Contains(verdict.Row.Origin)).ToDictionary(verdict => verdict.Row.Origin);
        for (var i = 0; i < verdicts.Length; i++)
        {
            if (verdicts[i].Row.Repeats is { } earlier && originals.TryGetValue(earlier.Origin, out var original))
            {
                verdicts[i] = original.SharedWith(verdicts[i]);
            }
        }
    }

    private static bool IsReported(Candidate row) => row.Findings.Count > 0 && row.Findings.Has(RowFinisher.RepeatedId);

    private static Finding AlreadyUsed(Candidate row, Origin earlier) =>
        row.Finding(RowFinisher.RepeatedId, Field.Id, new(
            $"The id {Words.Quote(row.Assignment.Id)} is already used in {earlier.File}, line {earlier.Line}.",
            "Give each record its own.")) with
        { SharedCause = earlier.File };
}
