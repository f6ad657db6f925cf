namespace ItuFormats.Coordination;

/// <summary>Applies every rule that needs no prediction.</summary>
internal sealed class RowScreen(Arrangement arrangement, EmitterFactory emitters)
{
    public static readonly FindingKind WorstCase = new(
        "worst-case-taken",
        Severity.Note,
        "A swept beam or a typical station is judged at its worst direction or position."
    );

    /// <summary>True if the row's field can be predicted, even if the row is invalid otherwise.</summary>
    public bool IsPredictable(Verdict verdict)
    {
        if (ScopeRule.Excludes(arrangement, verdict))
        {
            verdict.Status = Status.OutOfScope;
            return false;
        }

        var a = verdict.Assignment;
        var isKnown = a.Transmits && !verdict.Findings.Any(finding => finding.IsError && finding.Field?.BearsOnField() != false);
        foreach (var (field, what) in isKnown ? RowFinisher.Lacking(a) : [])
        {
            verdict.Report(ValueFindings.Missing, field, $"The {what} is missing or has no unit, and a verdict needs it. Ask the sender for it.");
            isKnown = false;
        }

        verdict.Party = a.Transmits ? SideRule.PartyOf(arrangement, verdict) : null;
        isKnown &=
            a is not { Transmits: true, FrequencyMhz: { } mhz, BandwidthMhz: { } widthMhz }
            || (arrangement.Range.Overlaps(FrequencyRange.Around(mhz, widthMhz)) && BandRule.Check(arrangement, verdict));
        isKnown &=
            verdict.Party is { } party
            && (a.Position is not { } position || a.AreaZone is not null || SideRule.Check(arrangement, party, verdict, position));
        if (isKnown && (a.IsTypical || a.SweepDeg > 0))
        {
            verdict.Report(
                WorstCase,
                null,
                a.AreaZone is not null ? $"The zone is taken as all of {verdict.Party?.Name}, and the station at its worst position in it."
                    : a.IsTypical ? $"The station is taken at its worst position within {a.AreaRadiusKm?.Text()} km."
                    : $"The beam is taken at its worst direction within its sweep of {a.SweepDeg?.Text()}°."
            );
        }

        return isKnown && emitters.Check(verdict);
    }
}
