namespace ItuFormats.Coordination;

/// <param name="Case">Null if no assignment could be read.</param>
/// <param name="IsNew">False if the register had the request already.</param>
internal sealed record AddedCase(CheckResult Check, CaseView? Case, bool IsNew, IReadOnlyList<Finding> Findings);

/// <summary>Stores a request, as it was sent or received, as a case.</summary>
internal static class AddCaseJob
{
    public static AddedCase Run(JobContext context, IReadOnlyList<InputSource> request, CaseOpening opening)
    {
        var register = context.Register ?? throw new InvalidOperationException("The job needs a register.");
        if (opening is { Whose: Whose.Theirs, ReceivedOn: null })
        {
            throw CaseOpening.NoDayOfReceipt();
        }

        if (opening.ReceivedOn < opening.SentOn)
        {
            throw new UsageException($"{Setting.ReceivedOn} is before {Setting.SentOn}. Check both dates.");
        }

        var check = context.Check(request, opening.Whose);
        if (check.Verdicts.Count == 0)
        {
            return new(check, null, IsNew: false, check.Findings);
        }

        opening = opening with { SentOn = opening.SentOn ?? StatedDayOfSending(check, opening.ReceivedOn) };
        var (view, isNew) = register.Add(NewCase.Of(opening, check, request.Select(StoredFile.Of)));
        return new(check, view, isNew, [.. ErrorsOfTheCase(check), .. view.Warnings()]);
    }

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
