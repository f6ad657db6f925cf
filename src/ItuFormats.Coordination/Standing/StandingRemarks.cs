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
        "The assignment has other values than those agreed or requested, and needs a MODIFY. The message says whether it stays agreed."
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

    public static readonly FindingKind OnCondition = new(
        "agreed-on-conditions",
        Severity.Note,
        "The register has the assignment as agreed on a condition. Only a highest e.r.p. is tested; words are for you to keep."
    )
    {
        IsAside = false,
    };
    public static readonly FindingKind OverLimit = new(
        "condition-broken",
        Severity.Warning,
        "The assignment has a higher e.r.p. than its agreement allows."
    );

    private const int MostNamed = 50;

    public static ArrangementCheck Annotate(ArrangementCheck check, Standings standings) =>
        check.With(verdict => RemarkOn(verdict, standings))
            .WithStandings(verdict => Standing.Of(verdict, standings.Of(verdict.Assignment), standings.Values));

    /// <summary>For an inventory that is not declared whole.</summary>
    public static ArrangementCheck AnnotateAbsentSiblings(ArrangementCheck check, IEnumerable<Listing> absent)
    {
        var filter = new SectorFilter([.. check.Verdicts.Where(IsFree).Select(verdict => verdict.Assignment)]);
        var transmitters = TransmittersOf(absent.Where(listing => filter.Passes(listing.Held)));
        static bool IsFree(Verdict verdict) => verdict.Status == Status.Free;
        Finding? Remark(Verdict verdict)
        {
            var now = verdict.Assignment;
            var sibling = IsFree(verdict) ? SiblingIn(transmitters, now) : null;
            if (sibling is null)
            {
                return null;
            }

            Phrase cause = $"{now.Id} is free only if {sibling.Id}, of the same block in the register, is gone.";
            Statement message = new(cause, "If it is not, give its row too.") { Fact = new("inform.free-without", ("id", sibling.Id)) };
            return AbsentSibling.At(verdict.Row.Origin, null, message);
        }

        return check.With(Remark);
    }

    public static SectorSet TransmittersOf(IEnumerable<Listing> listings) =>
        new([.. listings.Select(listing => listing.Holding.Held?.Values).OfType<Assignment>()]);

    /// <summary>One that would be in the row's block.</summary>
    public static Assignment? SiblingIn(SectorSet transmitters, Assignment row) =>
        transmitters.With(row).FirstOrDefault(other => other.Channel().Overlaps(row.Channel()));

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

    public static Finding[] OnAbsent(IEnumerable<Listing> absent) =>
        OnAbsent([.. absent.Select(listing => listing.Id.Text)],
            $"If they are gone, a request with {Setting.Whole} suppresses them.");

    private static Finding? RemarkOn(Verdict verdict, Standings standings)
    {
        var now = verdict.Assignment;
        if (!verdict.IsJudged || standings.Of(now) is not { } holding)
        {
            return null;
        }

        Finding Say(FindingKind kind, Statement message) => kind.At(verdict.Row.Origin, null, message);
        string ChangesOf(Registered record) =>
            string.Join(", ", standings.Values.Changes(record.ValuesBeside(now), now).DefaultIfEmpty("a value that was unreadable"));

        if (holding.RefusalOf(now, standings.Values) is { } refusal)
        {
            return Say(Refused, new($"{now.Id} was refused in case {refusal.Reference}, and is not coordinated.",
                "Change it, or ask again."));
        }

        if (holding.CoverOf(now, standings.Values) is { } cover)
        {
            if (holding.IsUpToDate(now, standings.Values) || holding.Held is not { } onRecord)
            {
                return OnCover(verdict, cover);
            }

            return Say(Changed, new(
                $"{now.Id} stays {InWords(cover)}, though it has changed since case {onRecord.Reference} ({ChangesOf(onRecord)}).",
                "A request sends it as MODIFY."));
        }

        if (holding.Held is { } limited && limited.IsOverLimit(now))
        {
            return Say(OverLimit, new(
                $"{now.Id} has {now.Power?.ErpDbw.Text(2)} dBW, and case {limited.Reference} allows {limited.MaxErpDbw?.Text(2)} dBW.",
                "Lower it, or ask again."));
        }

        if (holding.Held is { } held)
        {
            return Say(Changed, new($"{now.Id} has changed since case {held.Reference} ({ChangesOf(held)}), which does not cover it.",
                "A request sends it as MODIFY."));
        }

        var stillNeedsConsent = verdict.Status == Status.Coordinate;
        return holding.Refused is { } earlier && stillNeedsConsent
            ? Say(Refused, new($"{now.Id} was refused in case {earlier.Reference}, with other values.", "It needs a new request."))
            : null;
    }

    private static Finding OnCover(Verdict verdict, Registered cover)
    {
        var (id, origin) = (verdict.Assignment.Id, verdict.Row.Origin);
        if (cover.Response is { IsUnsettled: true } unsettled && !cover.Case.Case.IsIncoming)
        {
            return CaseRemarks.Unsettled.At(origin, null, CaseRemarks.AskToSettle(id, unsettled, cover.Reference));
        }

        if (cover.IsConditional)
        {
            return OnCondition.At(origin, null, $"{id} is agreed on condition in case {cover.Reference}: {cover.Response?.Terms}.");
        }

        var kind = cover.Outcome == Outcome.Pending ? Pending : Coordinated;
        return kind.At(origin, null, $"{id} is already {InWords(cover)} in case {cover.Reference}, with these values or a higher power.");
    }

    private static string InWords(Registered cover) =>
        cover.Outcome switch
        {
            Outcome.Pending => "pending",
            Outcome.Deemed => "coordinated (by silence)",
            _ when cover.Case.Case.Kind == CaseKind.Operators => "coordinated (by the operators)",
            _ => "coordinated (agreed)",
        };
}
