namespace ItuFormats.Coordination;

/// <summary>
/// One set of values of an assignment, and what became of it. With a consent it is an agreement, whether a request or an
/// earlier record gave rise to it.
/// </summary>
internal sealed record Registered(StoredAssignment Stored, CaseView Case, Outcome Outcome)
{
    public Assignment Values => Stored.Assignment;

    public string Reference => Case.Reference;

    /// <summary>Its id in its own case. An earlier record may go by another in the ledger.</summary>
    public InventoryId IdInCase { get; private init; }

    /// <summary>Null while there is no reply.</summary>
    public Response? Response { get; init; }

    /// <summary>The day of the answer, or the last day of silence. Null also for an earlier record without a date.</summary>
    public DateOnly? DecidedOn { get; init; }

    /// <summary>The day from which its outcome holds.</summary>
    public DateOnly? Since =>
        Outcome switch
        {
            Outcome.Deemed => DecidedOn?.AddDays(1),
            Outcome.Pending when Response is null => Case.DatedOn == Entry.UnknownDay ? null : Case.DatedOn,
            Outcome.None => Case.DatedOn,
            _ => DecidedOn,
        };

    public bool IsConditional => Outcome.IsConsent() && Response is { IsConditional: true };

    public double? MaxErpDbw => Outcome.IsConsent() ? Response?.MaxErpDbw : null;

    /// <summary>The register has a day of its sending or receipt.</summary>
    public bool HasLeft => Case.DatedOn is not null;

    /// <summary>The office's own table has it as withdrawn. A later withdrawal only says that the record does not count.</summary>
    public bool WasAdoptedAsWithdrawn =>
        Case.Case.IsAdopted && Outcome == Outcome.Withdrawn && Case.DecidingEntry(IdInCase)?.Date == Case.DatedOn;

    /// <summary>Its values at no more power than its condition allows.</summary>
    public Assignment AsAllowed =>
        IsOverLimit(Values) && MaxErpDbw is { } dbw ? Values with { Power = RadiatedPower.FromErpDbw(dbw) } : Values;

    public static Registered Of(StoredAssignment stored, CaseView view)
    {
        var deciding = view.DecidingEntry(stored.Id);
        return new(stored, view, view.OutcomeOf(stored.Id))
        {
            IdInCase = stored.Id,
            Response = deciding?.Response,
            DecidedOn = deciding is null ? view.LastDay : deciding.KnownDate,
        };
    }

    /// <summary>
    /// Whether this answer may be the later word, though the consent is to a later request. Silence is as old as its request,
    /// and an earlier record without a date may be of any day before the register.
    /// </summary>
    public bool Outlasts(Registered consent)
    {
        var givenOn = consent.Outcome == Outcome.Deemed ? consent.Case.DatedOn : consent.DecidedOn;
        return DecidedOn is null ? consent.Case.Case.IsAdopted : Outcome != Outcome.Deemed && DecidedOn > givenOn;
    }

    /// <summary>Its values, to be compared with these. An earlier record takes from them what it lacks or only rounds.</summary>
    public Assignment ValuesBeside(Assignment now) =>
        Stored.Earlier is { } facts ? LooseRecord.Beside(Values, facts.Precision, now) : Values;

    /// <summary>The cell does no more harm than these values, and breaks no limit. A record that was invalid covers nothing.</summary>
    public bool Allows(Assignment now, RecordedValues values) =>
        Stored.Status != Status.Invalid && !IsOverLimit(now) && values.IsWithin(ValuesBeside(now), now);

    /// <summary>The highest e.r.p. that it covers. A limit above the power that was asked for allows no more than that power.</summary>
    public double? HighestErpDbw(Assignment now) => new[] { MaxErpDbw, ValuesBeside(now).Power?.ErpDbw }.Min();

    public bool IsOverLimit(Assignment now) => now.Power?.ErpDbw > MaxErpDbw + RecordedValues.RoundingDb;
}
