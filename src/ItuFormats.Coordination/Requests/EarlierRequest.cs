namespace ItuFormats.Coordination;

/// <summary>What the neighbour has by an earlier file: all of a request, or those rows of an inventory that a request took.</summary>
internal sealed record EarlierRequest(IReadOnlyList<UsedId> Sent, IReadOnlyList<Finding> Findings)
{
    public static readonly FindingKind Faulty = new(
        "earlier-row-invalid",
        Severity.Warning,
        "A row of the earlier inventory, or another of its block, has an error, and is taken as never sent."
    );

    public static EarlierRequest None { get; } = new([], []);

    /// <summary>The file as a whole has an error, so what it lacks may have been sent all the same.</summary>
    public bool IsUnusable => Findings.HasError();

    public static EarlierRequest Of(JobContext context, Checker checker, OurStations file, Case? own, Func<Verdict, bool> isWanted)
    {
        var earlier = checker.CheckOwn(file.Network);
        List<Finding> findings = [.. earlier.Findings.Errors()];
        if (file is OurRequest)
        {
            var records = earlier.Verdicts.Select(verdict => verdict.Assignment).Where(record => record.Transmits).ToList();
            var ids = new NoticeIds(records, []);
            return new(records.ConvertAll(record => new UsedId(ids.Of(InventoryId.Of(record)), record, IsInventoryIdKnown: false)), findings);
        }

        // A request leaves out the whole block of a faulty row.
        var spoiled = earlier.Verdicts.Where(IsFaulty).Select(verdict => verdict.Block).OfType<Block>().ToHashSet();
        var leftOut = earlier.Verdicts.Where(verdict => verdict.HasError || (isWanted(verdict) && verdict.Block is { } block && spoiled.Contains(block))).ToHashSet();
        foreach (var verdict in leftOut)
        {
            findings.Add(Faulty.At(verdict.Row.Origin, null, $"{verdict.Assignment.Id} or its block has an error here, and is taken as never sent."));
        }

        var standings = new Standings(context, earlier, own);
        var sent = earlier.Verdicts.Where(verdict => !leftOut.Contains(verdict) && isWanted(verdict)).Select(verdict => verdict.Assignment);
        return new([.. sent.Select(row => new UsedId(standings.IdOf(row), row))], findings);
    }

    private static bool IsFaulty(Verdict verdict) => verdict.HasError || verdict.Findings.Has(SiblingRule.Incomplete);
}
