namespace ItuFormats.Coordination;

public sealed class CheckResult
{
    internal CheckResult(Checker checker, IReadOnlyList<InputFile> files, Verdict[] verdicts, List<Block> blocks, List<Finding> findings) =>
        (Checker, Files, Verdicts, Blocks, FindingList) = (checker, files, verdicts, blocks, findings);

    /// <summary>One for every input row, in the input's order.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; }

    /// <summary>The findings that belong to no one row.</summary>
    public IReadOnlyList<Finding> Findings => FindingList;

    public bool HasErrors => AllFindings.Any(finding => finding.IsError);

    internal Checker Checker { get; }

    internal Arrangement Arrangement => Checker.Arrangement;

    internal IReadOnlyList<InputFile> Files { get; }

    /// <summary>The blocks that were predicted.</summary>
    internal IReadOnlyList<Block> Blocks { get; }

    internal List<Finding> FindingList { get; }

    internal IEnumerable<Finding> AllFindings => Findings.Concat(Verdicts.SelectMany(verdict => verdict.Findings));

    /// <summary>The parties that the rows belong to.</summary>
    internal IEnumerable<Party> Parties =>
        Verdicts.Select(verdict => Arrangement.PartyOf(verdict.Assignment.Country)).OfType<Party>().DistinctBy(party => party.Code);

    /// <summary>The party that the first file names as its sender, or else the only one that the rows belong to.</summary>
    internal Party? Sender => Arrangement.PartyOf(Files[0].Sender) ?? (Parties.ToArray() is [var only] ? only : null);

    internal int Count(Status status) => Verdicts.Count(verdict => verdict.Status == status);
}

public sealed record CheckOptions
{
    /// <summary>The ITU symbol of the party whose stations these are, where a file does not say.</summary>
    public string? Admin { get; init; }

    /// <summary>The day of the work, which is held against the arrangement's dates.</summary>
    public DateOnly? Date { get; init; }

    public string? TerrainFolder { get; init; }

    public string? AntennaFolder { get; init; }

    /// <summary>The neighbour's notified channels.</summary>
    public InputFile? Neighbour { get; init; }

    /// <summary>False where the administration comes from standing settings, so that another in the file is no surprise.</summary>
    internal bool IsAdminAsked { get; init; } = true;

    /// <summary>Results do not depend on it.</summary>
    internal int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called from any thread with the blocks done and their total.</summary>
    internal Action<int, int>? Progress { get; init; }
}
