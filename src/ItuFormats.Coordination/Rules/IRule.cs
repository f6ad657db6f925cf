namespace ItuFormats.Coordination;

/// <summary>One rule. It changes nothing: it gets what it judges, and says what it finds. <see cref="RuleBook"/> lists them in their order.</summary>
/// <typeparam name="TSubject">A <see cref="Candidate"/> before the prediction, or a <see cref="BlockMember"/> after it.</typeparam>
internal interface IRule<TSubject>
{
    Ruling Judge(TSubject subject);
}

/// <summary>What one rule says of one row. Whatever is null stays as it was.</summary>
internal readonly record struct Ruling(params Finding[]? Findings)
{
    public static Ruling None => default;

    /// <summary>As most rules do of most rows.</summary>
    public bool SaysNothing =>
        this is { Findings: null or [], Status: null, PciStatus: null, HeadroomDb: null, Doubts: null, Completed: null, Duplex: null };

    public Status? Status { get; init; }

    public PciStatus? PciStatus { get; init; }

    /// <summary>A rise of power that would end the row's being free, though it may reach no level.</summary>
    public double? HeadroomDb { get; init; }

    public Doubt[]? Doubts { get; init; }

    /// <summary>The row with what its pattern file adds. An error for a value that it now has is dropped.</summary>
    public Assignment? Completed { get; init; }

    /// <summary>The duplex mode of a row that states none.</summary>
    public Duplex? Duplex { get; init; }
}
