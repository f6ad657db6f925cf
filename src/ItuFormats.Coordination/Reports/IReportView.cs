namespace ItuFormats.Coordination;

/// <summary>What a report shows beside the fields. That depends on who reads it.</summary>
internal interface IReportView
{
    /// <summary>Null for no advice.</summary>
    NetworkAdvice? AdviceOn(CheckResult check, IEnumerable<PredictedBlock> blocks);

    /// <summary>The findings as this reader is to see them.</summary>
    IEnumerable<Finding> Shown(IEnumerable<Finding> findings);

    /// <summary>A finding is given with its file, line and code where that helps.</summary>
    bool ShowsPlaces { get; }

    /// <summary>The harm names our operators' cells.</summary>
    bool ShowsHarm { get; }

    /// <summary>Rows of what was used, its name, and its SHA-256.</summary>
    IEnumerable<string[]> RecordOf(CheckResult check, CoordinatorOptions options);
}

/// <summary>For our own engineer: everything.</summary>
/// <param name="inputs">The files whose checksums it gives.</param>
internal sealed class OwnView(IReadOnlyList<InputFile> inputs) : IReportView
{
    public bool ShowsPlaces => true;

    public bool ShowsHarm => true;

    public NetworkAdvice AdviceOn(CheckResult check, IEnumerable<PredictedBlock> blocks) =>
        NetworkAdvice.Of(check, withAlternatives: true, blocks);

    public IEnumerable<Finding> Shown(IEnumerable<Finding> findings) => findings;

    public IEnumerable<string[]> RecordOf(CheckResult check, CoordinatorOptions options) => ReportRecord.Of(check, options, inputs);
}

/// <summary>For the other administration: the fields and what they rest on, with no advice, option or doubt of ours.</summary>
/// <param name="exchanged">The files of the request, which both sides have.</param>
internal sealed class NeighboursView(IEnumerable<InputSource> exchanged) : IReportView
{
    public bool ShowsPlaces => false;

    public bool ShowsHarm => false;

    public NetworkAdvice? AdviceOn(CheckResult check, IEnumerable<PredictedBlock> blocks) => null;

    public IEnumerable<Finding> Shown(IEnumerable<Finding> findings) =>
        findings.Where(finding => finding.IsError || IsAssumption(finding)).Select(AsFact);

    public IEnumerable<string[]> RecordOf(CheckResult check, CoordinatorOptions options) => ReportRecord.OfShared(check, exchanged);

    private static bool IsAssumption(Finding finding) =>
        finding.Severity == Severity.Note && !finding.Is(StatedFieldRule.Stated)
        && (finding.Statement.Fact is not null || !finding.Statement.Cause.Settings.Any());

    private static Finding AsFact(Finding finding)
    {
        var isWorded = finding.IsError || finding.Statement.Fact is not null;
        Phrase fact = isWorded ? Language.English.Spell(FaultSentences.Of(finding)) : finding.Statement.Cause;
        return finding with { Statement = new(fact, default), File = null };
    }
}
