namespace ItuFormats.Coordination;

/// <summary>One set of values of an assignment, with the case that holds it and what became of it.</summary>
internal sealed record Registered(StoredAssignment Stored, string Reference, Outcome Outcome)
{
    public Assignment Values => Stored.Assignment;

    /// <summary>The day of the answer, or the last day of silence.</summary>
    public DateOnly? DecidedOn { get; init; }

    /// <summary>The register has a day of its sending or receipt.</summary>
    public bool HasLeft { get; init; }

    /// <summary>A record that could not be read in full says too little to cover anything.</summary>
    public bool Covers(Assignment now, RecordedValues values) => Stored.Status != Status.Invalid && values.Covers(Values, now);
}

/// <summary>What all the cases together say of one assignment.</summary>
/// <param name="Latest">Its last record, whatever became of it.</param>
internal sealed record Standing(StoredAssignment Latest)
{
    /// <summary>The values last agreed, by an answer or by silence.</summary>
    public Registered? InForce { get; init; }

    /// <summary>Values requested after those, and not yet answered.</summary>
    public Registered? Pending { get; init; }

    /// <summary>Values that were refused after all of those were requested or agreed.</summary>
    public Registered? Refused { get; init; }

    /// <summary>What the neighbour's record shows, or will unless they object. A change of it is a MODIFY.</summary>
    public Registered? Held => Pending ?? InForce;

    public Standing After(Registered next) =>
        next.Outcome switch
        {
            Outcome.Agreed or Outcome.Deemed => new(next.Stored) { InForce = next, Refused = Refused?.DecidedOn > next.DecidedOn ? Refused : null },
            Outcome.Pending => new(next.Stored) { InForce = InForce, Pending = next },
            Outcome.Objected => this with { Latest = next.Stored, Refused = next },
            _ => this with { Latest = next.Stored },
        };

    /// <summary>The refusal, if it was of these values or of the same at a lower power.</summary>
    public Registered? RefusalOf(Assignment now, RecordedValues values) =>
        Refused is { } refused && values.Covers(refused.Values with { Power = now.Power }, now) && !IsWeakerThan(refused, now) ? refused : null;

    /// <summary>The agreement, or else the open request, under which the assignment stands as it is now. Null if it needs a new request.</summary>
    public Registered? CoverOf(Assignment now, RecordedValues values)
    {
        // Silence would put a pending change in force, so the agreement before it is no longer enough.
        if (RefusalOf(now, values) is not null || Held?.Covers(now, values) != true)
        {
            return null;
        }

        return InForce?.Covers(now, values) == true ? InForce : Pending;
    }

    private static bool IsWeakerThan(Registered refused, Assignment now) => now.Power?.ErpDbw < refused.Values.Power?.ErpDbw - RecordedValues.RoundingDb;
}
