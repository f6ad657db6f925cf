namespace ItuFormats.Coordination;

/// <summary>How an assignment stands in the register. <c>IsRaised</c>: it has changed so that what was sent no longer covers it.</summary>
internal sealed record Standing(InventoryId Id, string Reference, Outcome Outcome, bool IsRaised);

/// <summary>The assignments that are coordinated or pending, each as its latest case has it.</summary>
internal sealed class Standings(IReadOnlyList<Finding> warnings)
{
    public static readonly FindingKind Coordinated = new(
        "already-coordinated",
        Severity.Note,
        "The register has this assignment as agreed, or as coordinated by silence."
    )
    {
        IsAside = false,
    };
    public static readonly FindingKind Pending = new(
        "already-pending",
        Severity.Note,
        "The register has a request for this assignment that is not yet answered."
    )
    {
        IsAside = false,
    };
    public static readonly FindingKind Raised = new(
        "changed-since-registered",
        Severity.Warning,
        "The assignment has a higher field or another channel than in the register, and needs a MODIFY."
    );

    /// <summary>What two searches of the same line may differ by.</summary>
    private const double ToleranceDb = 0.05;

    private readonly Dictionary<(string? Country, NoticeId Id), (StoredAssignment Stored, CaseView Case)> known = [];

    /// <param name="except">A case that is being written again, and so does not count.</param>
    public static Standings In(CaseRegister register, Arrangement arrangement, string? except = null)
    {
        var standings = new Standings(register.Warnings);
        var cases = register.Cases().Where(view => view.Case.Arrangement == arrangement.Name && view.Reference != except);
        foreach (var view in cases.OrderBy(view => view.Case.Number))
        {
            register.Assignments(view.Case).ForEach(stored => standings.Take(stored, view));
        }

        return standings;
    }

    public Standing? Of(Verdict verdict)
    {
        var key = (verdict.Assignment.Country, NoticeId.Of(verdict.Assignment));
        if (!verdict.IsJudged || !known.TryGetValue(key, out var entry))
        {
            return null;
        }

        var (stored, view) = entry;
        var hasMoved = !stored.Assignment.Channel().Contains(verdict.Assignment.Channel());
        var hasRisen = verdict.Levels.Any(level => HasRisen(level, stored));
        return new(stored.Id, view.Reference, view.OutcomeOf(stored.Id), hasMoved || hasRisen);
    }

    public CheckResult Annotate(CheckResult check) => check.With(warnings).With(RemarkOn);

    private static bool HasRisen(LevelResult level, StoredAssignment stored)
    {
        if (stored.Levels.FirstOrDefault(old => old.InsideKm == level.InsideKm) is not { } then)
        {
            return true;
        }

        // A narrower block has a lower limit, so the same field in it is a higher one per reference width.
        var isFurtherOver = level.IsExceeded && level.MarginDb < then.Limit - then.Field - ToleranceDb;
        return level.Field > then.Field + ToleranceDb || isFurtherOver;
    }

    private void Take(StoredAssignment stored, CaseView view)
    {
        if (view.OutcomeOf(stored.Id) is Outcome.Objected or Outcome.Withdrawn)
        {
            return;
        }

        known.Remove((view.Case.From, NoticeId.TargetOf(stored.Assignment)));
        if (stored.Levels.Count > 0)
        {
            known[(view.Case.From, NoticeId.Of(stored.Assignment))] = (stored, view);
        }
    }

    private Finding? RemarkOn(Verdict verdict)
    {
        if (Of(verdict) is not { } standing)
        {
            return null;
        }

        var id = verdict.Assignment.Id;
        var state = standing.Outcome switch
        {
            Outcome.Pending => "pending",
            Outcome.Agreed => "coordinated (agreed)",
            _ => "coordinated (by silence)",
        };
        if (standing.IsRaised)
        {
            var message = $"{id} is {state} in case {standing.Reference}, but has changed since: its field is higher, or its channel another. "
                + "A request sends it as MODIFY if it needs coordination.";
            return Raised.At(verdict.Row.Origin, null, message);
        }

        var kind = standing.Outcome == Outcome.Pending ? Pending : Coordinated;
        return kind.At(verdict.Row.Origin, null, $"{id} is already {state} in case {standing.Reference}, with a field no lower than now.");
    }
}
