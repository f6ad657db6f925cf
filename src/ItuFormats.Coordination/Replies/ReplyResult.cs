namespace ItuFormats.Coordination;

/// <summary>How many decisions were taken from which workbooks.</summary>
internal sealed record TakenDecisions(string Sources, int Count);

/// <summary>The answer under one arrangement.</summary>
internal sealed record ReplyPart(
    ArrangementCheck Check, string Subfolder, Proposal[] Proposals, IReadOnlyList<Finding> Findings,
    IReadOnlyList<OutputFile> Files)
    : JobPart(Check, Subfolder, Findings, Files)
{
    public int Undecided => Proposals.Count(proposal => proposal.Answer == Answer.Undecided);

    /// <summary>The check without the harm. Only this may stand in a report among the letters.</summary>
    public ArrangementCheck WithoutHarm { get; init; } = Check;

    public TakenDecisions? Taken { get; init; }

    /// <summary>The request's case, if the register has one already.</summary>
    public CaseView? Known { get; init; }

    /// <summary>Another request that has its reference.</summary>
    public CaseView? Rival { get; init; }

    public DraftFolder? Drafts { get; init; }
}

/// <summary>The answer to an incoming request: as a Word file, a page to print, a workbook, an e-mail draft, and a report.</summary>
public sealed class ReplyResult : JobResult
{
    internal ReplyResult(CheckResult check, IReadOnlyList<ReplyPart> parts, CoordinatorOptions options, string[] inputPaths)
        : base(JobPart.FindingsOf(check, parts), JobPart.FilesOf(WithoutHarm(check, parts), parts, options), inputPaths)
    {
        Check = check;
        Parts = parts;
        Proposals = [.. parts[0].Proposals.Select((_, place) => Proposal.Strictest(parts.Select(part => part.Proposals[place])))];
    }

    public CheckResult Check { get; }

    /// <summary>One for every assignment of the request, in its order. Under several arrangements it is the strictest.</summary>
    public IReadOnlyList<Proposal> Proposals { get; }

    /// <summary>True until every assignment that needs a decision has one. The letter says so.</summary>
    public bool IsDraft => Proposals.Any(proposal => proposal.Answer == Answer.Undecided);

    internal IReadOnlyList<ReplyPart> Parts { get; }

    /// <summary>One decision is for all the rows of an id.</summary>
    internal Proposal[] ProposalsById => [.. Proposals.GroupBy(proposal => proposal.Verdict.Assignment.Id).Select(Proposal.Strictest)];

    internal IEnumerable<CaseView> KnownCases => Parts.Select(part => part.Known).OfType<CaseView>();

    private ILookup<string, Proposal> ById =>
        field ??= Parts.SelectMany(part => part.Proposals).ToLookup(proposal => proposal.Verdict.Assignment.Id);

    /// <summary>Why it cannot be recorded under its reference; empty if it can.</summary>
    internal Phrase Clash =>
        Parts.Select(part => part.Rival).OfType<CaseView>().FirstOrDefault() is { } rival ? CaseWriter.ReferenceTaken(rival) : default;

    /// <summary>The answers that the register has for it, in words, whenever they are dated. Empty if there is none.</summary>
    internal string RecordedFor(string id)
    {
        var answered = KnownCases.Select(view => view.WhenAllDaysHaveCome()).Where(view => view.DecidingEntry(new(id)) is not null);
        return string.Join(", ", answered.Select(view => view.InWords(new(id))).Distinct());
    }

    /// <summary>A code of all that a decision on this assignment is made on.</summary>
    internal string BasisOf(string id) => DecisionMark.BasisOf(ById[id].Select(proposal => proposal.Verdict), RecordedFor(id));

    /// <summary>
    /// An objection stands whatever has changed.
    /// An agreement was to what the user saw: it is neither dropped nor carried over.
    /// </summary>
    internal void RequireCurrent(IEnumerable<Decision> decisions)
    {
        bool IsOutdated(Decision decision) =>
            decision.Answer == Answer.Agree && ById[decision.Id].Any(proposal => proposal is { Answer: Answer.Agree, ClosedAs: null })
            && decision.Basis != BasisOf(decision.Id);
        if (decisions.Where(IsOutdated).Select(decision => decision.Id).ToList() is [_, ..] ids)
        {
            throw new UsageException($"You agreed to {CaseRemarks.Listed(ids)}, and the values, the examination or the register "
                + $"have changed since. No letter is written until you have decided on each again.");
        }
    }

    private static CheckResult WithoutHarm(CheckResult check, IReadOnlyList<ReplyPart> parts) =>
        check.HasHarm ? JointCheck.Of([.. parts.Select(part => part.WithoutHarm)]) : check;
}
