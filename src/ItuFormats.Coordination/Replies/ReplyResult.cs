namespace ItuFormats.Coordination;

/// <summary>The answer to an incoming request: as a page to print, a workbook, an e-mail draft, and a report.</summary>
public sealed class ReplyResult : JobResult
{
    internal ReplyResult(CheckResult check, Proposal[] proposals, IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> files, string[] inputPaths)
        : base(findings, files, inputPaths)
    {
        Check = check;
        Proposals = proposals;
    }

    public CheckResult Check { get; }

    /// <summary>One for every assignment of the request, in its order.</summary>
    public IReadOnlyList<Proposal> Proposals { get; }

    /// <summary>True until every assignment that needs a decision has one. The letter says so.</summary>
    public bool IsDraft => Undecided > 0;

    internal int Undecided => Proposals.Count(proposal => proposal.Answer == Answer.Undecided);

    /// <summary>The workbook that decisions were taken from, and how many.</summary>
    internal (string Name, int Count)? Taken { get; init; }
}
