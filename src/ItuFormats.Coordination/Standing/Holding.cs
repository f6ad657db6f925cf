using System.Collections.Immutable;

namespace ItuFormats.Coordination;

/// <summary>What all the cases together say of one assignment.</summary>
/// <param name="Latest">Its last record, whatever became of it.</param>
internal sealed record Holding(StoredAssignment Latest)
{
    /// <summary>All its records, the oldest first.</summary>
    public ImmutableList<Registered> Story { get; init; } = [];

    /// <summary>The values last agreed: by an answer, by silence, by an earlier record or by the operators.</summary>
    public Registered? InForce { get; init; }

    /// <summary>The same, without the operators' own agreements. Only this may be notified to the ITU as coordinated.</summary>
    public Registered? Official { get; init; }

    /// <summary>Values requested after those, and not yet answered.</summary>
    public Registered? Pending { get; init; }

    /// <summary>Values that were refused after all of those were requested or agreed.</summary>
    public Registered? Refused { get; init; }

    /// <summary>The refusal is of a request before the agreed one, and may be the later word all the same.</summary>
    public bool IsRefusalOfOlder { get; init; }

    /// <summary>It was given up, and not asked for since.</summary>
    public bool IsEnded { get; init; }

    /// <summary>What the neighbour's record shows, or will unless they object. A change of it is a MODIFY.</summary>
    public Registered? Held => Pending ?? InForce;

    /// <summary>While a change is pending, either form may be the one that stays.</summary>
    public IEnumerable<Registered> Forms => new[] { InForce, Pending }.OfType<Registered>();

    /// <summary>A request may give it a new id.</summary>
    public IEnumerable<NoticeId> NoticeIds => Story.Select(record => record.Stored.NoticeId).Distinct();

    /// <summary>The record that says most of it: its agreement, unless those very values were refused since.</summary>
    public Registered Main
    {
        get
        {
            var refusal = InForce is null ? null : RefusalOf(InForce.AsAllowed, RecordedValues.AsStated);
            return refusal ?? InForce ?? Pending ?? Refused ?? Story[^1];
        }
    }

    public Holding After(Registered next)
    {
        var told = this with { Latest = next.Stored, Story = Story.Add(next) };
        if (next.Outcome.IsConsent() && !(IsEnded && Story[^1].WasAdoptedAsWithdrawn && Story[^1].Outlasts(next)))
        {
            var record = WithEarlierTerms(next);
            return told with
            {
                InForce = record,
                Official = record.Case.Case.Kind == CaseKind.Operators ? Official : record,
                Pending = null,
                Refused = Refused?.Outlasts(next) == true ? Refused : null,
                IsRefusalOfOlder = true,
                IsEnded = false,
            };
        }

        return next.Outcome switch
        {
            Outcome.Pending => told with { Pending = next, Refused = null, IsEnded = false },
            Outcome.Objected => told with { Refused = next, IsRefusalOfOlder = false },
            _ => told,
        };
    }

    public Holding EndedBy(Registered removal) => new(removal.Stored) { Story = Story.Add(removal), IsEnded = true };

    /// <summary>The refusal, if it was of these values or of the same at a lower power. Another name does not escape it.</summary>
    public Registered? RefusalOf(Assignment now, RecordedValues values)
    {
        if (Refused?.ValuesBeside(now) is not { } refused || now.Power?.ErpDbw < refused.Power?.ErpDbw - RecordedValues.RoundingDb)
        {
            return null;
        }

        var atThisPower = refused with { Power = now.Power };
        var isRenamed = values.AreAlikeInField(atThisPower, now) && (IsRefusalOfOlder || InForce?.Allows(now, values) != true);
        return isRenamed || values.Covers(atThisPower, now) ? Refused : null;
    }

    /// <summary>The agreement, or else the open request, under which it stands as it is now. Null if it needs a new one.</summary>
    public Registered? CoverOf(Assignment now, RecordedValues values)
    {
        // Silence would put a pending change in force, so the agreement before it is no longer enough.
        if (RefusalOf(now, values) is not null || Held?.Allows(now, values) != true)
        {
            return null;
        }

        return Pending is null || InForce?.Allows(now, values) == true ? InForce : Pending;
    }

    /// <summary>The neighbour's record shows these values, or the same at a higher power.</summary>
    public bool IsUpToDate(Assignment now, RecordedValues values) => Held is { } held && values.Covers(held.ValuesBeside(now), now);

    /// <summary>
    /// A consent lifts no condition that is later than it. Silence lifts none at all, but a highest power that the request goes
    /// against.
    /// </summary>
    private Registered WithEarlierTerms(Registered consent)
    {
        if (Story.IsEmpty)
        {
            return consent;
        }

        var later = Story.Where(earlier => earlier.IsConditional && earlier.Outlasts(consent));
        var terms = later.Select(earlier => earlier.Response).OfType<Response>().ToList();
        if (consent.Outcome == Outcome.Deemed && InForce is { IsConditional: true, Response: { } inForce })
        {
            terms.Add(InForce.IsOverLimit(consent.Values) ? inForce with { MaxErpDbw = null } : inForce);
        }

        var own = consent.Response ?? new(Answer.Agree);
        return terms.Count == 0 ? consent : consent with { Response = terms.Aggregate(own, Response.Stricter) };
    }
}
