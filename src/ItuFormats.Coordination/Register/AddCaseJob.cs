namespace ItuFormats.Coordination;

/// <param name="checks">One for each arrangement that the request comes under.</param>
internal sealed class AddedCases(IReadOnlyList<ArrangementCheck> checks) : JobResult([], [], [])
{
    public IReadOnlyList<ArrangementCheck> Checks => checks;
}

/// <summary>Stores a request, as it was sent or received, as a case.</summary>
internal static class AddCaseJob
{
    public static AddedCases Run(JobContext context, IntakeReader reader, IReadOnlyList<InputSource> sources, CaseOpening opening)
    {
        if (opening is { Whose: Whose.Theirs, ReceivedOn: null })
        {
            throw CaseOpening.NoDayOfReceipt();
        }

        if (opening.ReceivedOn < opening.SentOn)
        {
            throw new UsageException($"{Setting.ReceivedOn} is before {Setting.SentOn}. Check both dates.");
        }

        Intake request = opening.Whose == Whose.Ours ? reader.ReadOurs(sources) : reader.ReadTheirs(sources);
        var alone = ConcernedCheckers.Of(context, request).ConvertAll(checker => checker.Check(request.Network));
        var checks = alone.ConvertAll(check => context.WithSiblings(check, request, opening.Reference, opening.ReceivedOn));
        var files = sources.Select(StoredFile.Of);
        NewCase CaseOf(ArrangementCheck check) =>
            NewCase.Of(opening, check, files) with { StatedSentOn = StatedDayOfSending(check, opening.ReceivedOn) };
        var cases = checks.Where(check => check.Verdicts.Count > 0).Select(CaseOf);
        return new(checks) { Recording = Recording.Of(context.RequireBook(), cases) };
    }

    /// <param name="recorded">Null if no assignment could be read.</param>
    public static IReadOnlyList<Finding> FindingsOn(ArrangementCheck check, Recorded? recorded) =>
        recorded is null ? check.Findings : [.. ErrorsOfTheCase(check), .. recorded.Findings, .. recorded.Case.Warnings()];

    private static DateOnly? StatedDayOfSending(ArrangementCheck check, DateOnly? receivedOn)
    {
        var stated = check.Files[0].SentOn;
        return stated > receivedOn ? null : stated;
    }

    /// <summary>A PCI that is not theirs is a matter for the answer; the case itself is in order.</summary>
    private static IEnumerable<Finding> ErrorsOfTheCase(ArrangementCheck check)
    {
        var unjudged = check.Verdicts.Where(verdict => !verdict.IsJudged);
        return check.Findings.Concat(unjudged.SelectMany(verdict => verdict.Findings)).Errors();
    }
}
