namespace ItuFormats.Coordination;

/// <summary>How an assignment stands in the register. <c>IsRaised</c>: it has changed so that what was sent no longer covers it.</summary>
internal sealed record Standing(string Id, string Reference, Outcome Outcome, bool IsRaised);

/// <summary>The assignments that are coordinated or pending, each as its latest case has it.</summary>
internal sealed class Standings
{
    public static readonly FindingKind Coordinated = new(
        "already-coordinated",
        Severity.Note,
        "The register has this assignment as agreed, or as coordinated by silence."
    );
    public static readonly FindingKind Pending = new(
        "already-pending",
        Severity.Note,
        "The register has a request for this assignment that is not yet answered."
    );
    public static readonly FindingKind Raised = new(
        "changed-since-registered",
        Severity.Warning,
        "The assignment has a higher field or another channel than in the register, and needs a MODIFY."
    );

    /// <summary>What two searches of the same line may differ by.</summary>
    private const double ToleranceDb = 0.05;

    private readonly Dictionary<(string? Country, string Id), (StoredAssignment Stored, CaseView Case)> known = [];

    /// <param name="except">A case that is being written again, and so does not count.</param>
    public Standings(CaseRegister register, Arrangement arrangement, string? except = null)
    {
        foreach (
            var view in register
                .Cases()
                .Where(view => view.Case.Arrangement == arrangement.Name && view.Case.Reference != except)
                .OrderBy(view => view.Case.Number)
        )
        {
            foreach (
                var stored in register
                    .Assignments(view.Case)
                    .Where(stored => view.OutcomeOf(stored.Assignment.Id) is not (Outcome.Objected or Outcome.Withdrawn))
            )
            {
                known.Remove((view.Case.From, NoticeNames.Reference(stored.Assignment.TargetId ?? stored.Assignment.Id)));
                if (stored.Levels.Count > 0)
                {
                    known[(view.Case.From, NoticeNames.Reference(stored.Assignment.Id))] = (stored, view);
                }
            }
        }
    }

    public Standing? Of(Verdict verdict)
    {
        var a = verdict.Assignment;
        if (!verdict.IsJudged || !known.TryGetValue((a.Country, NoticeNames.Reference(a.Id)), out var entry))
        {
            return null;
        }

        var (stored, view) = entry;
        var sent = FrequencyRange.Around(stored.Assignment.FrequencyMhz ?? 0, stored.Assignment.BandwidthMhz ?? 0);

        // A narrower block has a lower limit, so the same field in it is a higher one per reference width.
        var isRaised =
            !sent.Contains(verdict.Channel)
            || verdict.Levels.Any(level =>
                stored.Levels.FirstOrDefault(old => old.InsideKm == level.InsideKm) is not { } old
                || level.Field > old.Field + ToleranceDb
                || (level.IsExceeded && level.MarginDb < old.Limit - old.Field - ToleranceDb)
            );
        return new(stored.Assignment.Id, view.Case.Reference, view.OutcomeOf(stored.Assignment.Id), isRaised);
    }

    public void Annotate(CheckResult result)
    {
        foreach (var verdict in result.Verdicts)
        {
            if (Of(verdict) is { } standing)
            {
                var state = standing.Outcome switch
                {
                    Outcome.Pending => "pending",
                    Outcome.Agreed => "coordinated (agreed)",
                    _ => "coordinated (by silence)",
                };
                verdict.Report(
                    standing.IsRaised ? Raised
                        : standing.Outcome == Outcome.Pending ? Pending
                        : Coordinated,
                    null,
                    standing.IsRaised
                        ? $"{verdict.Assignment.Id} is {state} in case {standing.Reference}, but has changed since: its field is higher, or its channel another. A request sends it as MODIFY if it needs coordination."
                        : $"{verdict.Assignment.Id} is already {state} in case {standing.Reference}, with a field no lower than now."
                );
            }
        }
    }
}
