namespace ItuFormats.Coordination;

/// <summary>What the register has to say about the rows of a check.</summary>
internal static class StandingRemarks
{
    public static readonly FindingKind Coordinated = new(
        "already-coordinated",
        Severity.Note,
        "The register has these values of the assignment as agreed, or as coordinated by silence."
    )
    {
        IsAside = false,
    };
    public static readonly FindingKind Pending = new(
        "already-pending",
        Severity.Note,
        "The register has a request for these values of the assignment that is not yet answered."
    )
    {
        IsAside = false,
    };
    public static readonly FindingKind Changed = new(
        "changed-since-registered",
        Severity.Warning,
        "The assignment has other values than those agreed or requested, and needs a MODIFY. A lower power alone does not."
    );
    public static readonly FindingKind Refused = new("refused-before", Severity.Warning, "The neighbour has refused the assignment, and has not agreed since.");
    public static readonly FindingKind Absent = new(
        "not-in-inventory",
        Severity.Warning,
        "An assignment that is agreed or was requested is not in the inventory, or no longer in the band, and is not suppressed."
    );

    public static readonly FindingKind AbsentSibling = new(
        "block-may-be-larger",
        Severity.Warning,
        "The register has a transmitter of the same sector and channel that the inventory lacks. If it is still there, the field is higher."
    );
    public static readonly FindingKind Unsent = new(
        "sending-not-recorded",
        Severity.Warning,
        "A request relies on an earlier one of which the register has no day of sending or receipt, or no case at all."
    );

    private const int MostNamed = 50;

    public static ArrangementCheck Annotate(ArrangementCheck check, Standings standings) =>
        check.With(verdict => RemarkOn(verdict, standings));

    /// <summary>For an inventory that is not declared whole.</summary>
    public static ArrangementCheck AnnotateAbsentSiblings(ArrangementCheck check, IEnumerable<Standing> absent)
    {
        var transmitters = new SectorSet([.. absent.Select(standing => standing.Held?.Values).OfType<Assignment>()]);
        Finding? Remark(Verdict verdict)
        {
            var now = verdict.Assignment;
            var sibling = verdict.Status == Status.Free ? transmitters.With(now).FirstOrDefault(other => other.Channel().Overlaps(now.Channel())) : null;
            if (sibling is null)
            {
                return null;
            }

            Phrase cause = $"{now.Id} is free only if {sibling.Id}, of the same block in the register, is gone.";
            return AbsentSibling.At(verdict.Row.Origin, null, new(cause, "If it is not, give its row too."));
        }

        return check.With(Remark);
    }

    public static IEnumerable<Finding> OnUnsent(ArrangementCheck check, Standings standings)
    {
        var reliedOn = check.Verdicts.Select(verdict => standings.Of(verdict.Assignment)?.Pending).OfType<Registered>();
        foreach (var reference in reliedOn.Where(pending => !pending.HasLeft).Select(pending => pending.Reference).Distinct())
        {
            yield return Unsent.In(null, new($"Case {reference} has no day of sending, and is taken as sent.",
                $"If it never went, use {Setting.RecordWithdrawal} on it, and write this request again."));
        }
    }

    public static Finding[] OnAbsent(IReadOnlyList<string> ids, Phrase remedy)
    {
        if (ids.Count == 0)
        {
            return [];
        }

        var more = ids.Count > MostNamed ? $" and {Numbers.Grouped(ids.Count - MostNamed)} more" : "";
        return [Absent.In(null, new(
            $"Agreed or requested, but not among these rows in the band: {string.Join(", ", ids.Take(MostNamed))}{more}.",
            remedy))];
    }

    public static Finding[] OnAbsent(IEnumerable<Standing> absent) =>
        OnAbsent([.. absent.Select(standing => standing.Latest.Id.Text)], $"If they are gone, a request with {Setting.Whole} suppresses them.");

    private static Finding? RemarkOn(Verdict verdict, Standings standings)
    {
        var now = verdict.Assignment;
        if (!verdict.IsJudged || standings.Of(now) is not { } standing)
        {
            return null;
        }

        Finding Say(FindingKind kind, Statement message) => kind.At(verdict.Row.Origin, null, message);
        if (standing.RefusalOf(now, standings.Values) is { } refusal)
        {
            return Say(Refused, new($"{now.Id} was refused in case {refusal.Reference}, and is not coordinated.",
                "Change it, or ask again."));
        }

        if (standing.CoverOf(now, standings.Values) is { } cover)
        {
            var kind = cover.Outcome == Outcome.Pending ? Pending : Coordinated;
            return Say(kind, $"{now.Id} is already {InWords(cover.Outcome)} in case {cover.Reference}, with these values or a higher power.");
        }

        if (standing.Held is { } held)
        {
            var changes = string.Join(", ", standings.Values.Changes(held.Values, now).DefaultIfEmpty("a value that was unreadable"));
            return Say(Changed, new($"{now.Id} has changed since case {held.Reference} ({changes}), which does not cover it.",
                "A request sends it as MODIFY."));
        }

        var stillNeedsConsent = verdict.Status == Status.Coordinate;
        return standing.Refused is { } earlier && stillNeedsConsent
            ? Say(Refused, new($"{now.Id} was refused in case {earlier.Reference}, with other values.", "It needs a new request."))
            : null;
    }

    private static string InWords(Outcome outcome) =>
        outcome switch
        {
            Outcome.Pending => "pending",
            Outcome.Agreed => "coordinated (agreed)",
            _ => "coordinated (by silence)",
        };
}
