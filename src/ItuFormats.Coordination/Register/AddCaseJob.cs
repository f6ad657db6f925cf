namespace ItuFormats.Coordination;

/// <param name="Recorded">Null if no assignment could be read.</param>
internal sealed record AddedCase(CheckResult Check, Recorded? Recorded, IReadOnlyList<Finding> Findings);

/// <summary>Stores a request, as it was sent or received, as a case.</summary>
internal static class AddCaseJob
{
    /// <param name="contexts">One for each arrangement that the request comes under.</param>
    public static List<AddedCase> Run(List<JobContext> contexts, IReadOnlyList<InputSource> request, CaseOpening opening)
    {
        if (opening is { Whose: Whose.Theirs, ReceivedOn: null })
        {
            throw CaseOpening.NoDayOfReceipt();
        }

        if (opening.ReceivedOn < opening.SentOn)
        {
            throw new UsageException($"{Setting.ReceivedOn} is before {Setting.SentOn}. Check both dates.");
        }

        var checks = contexts.ConvertAll(context =>
            opening.Whose == Whose.Theirs ? context.CheckTheirs(request, opening.Reference, opening.ReceivedOn) : context.Check(request, Whose.Ours)
        );
        var register = contexts[0].Register ?? throw new InvalidOperationException("The job needs a register.");
        var recorded = Recording.MakeAll(checks.ConvertAll(check => RecordingOf(register, check, request, opening)));
        return [.. checks.Zip(recorded, Added)];
    }

    private static Recording? RecordingOf(CaseRegister register, CheckResult check, IReadOnlyList<InputSource> request, CaseOpening opening)
    {
        if (check.Verdicts.Count == 0)
        {
            return null;
        }

        return new(register, NewCase.Of(opening, check, request.Select(StoredFile.Of)) with { StatedSentOn = StatedDayOfSending(check, opening.ReceivedOn) });
    }

    private static AddedCase Added(CheckResult check, Recorded? recorded) =>
        new(check, recorded, recorded is null ? check.Findings : [.. ErrorsOfTheCase(check), .. recorded.Findings, .. recorded.Case.Warnings()]);

    private static DateOnly? StatedDayOfSending(CheckResult check, DateOnly? receivedOn)
    {
        var stated = check.Files[0].SentOn;
        return stated > receivedOn ? null : stated;
    }

    /// <summary>A PCI that is not theirs is a matter for the answer; the case itself is in order.</summary>
    private static IEnumerable<Finding> ErrorsOfTheCase(CheckResult check)
    {
        var unjudged = check.Verdicts.Where(verdict => !verdict.IsJudged);
        return check.Findings.Concat(unjudged.SelectMany(verdict => verdict.Findings)).Errors();
    }
}
