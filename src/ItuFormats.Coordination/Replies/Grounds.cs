namespace ItuFormats.Coordination;

/// <summary>What our examination has found of one assignment, as sentences for its sender.</summary>
/// <param name="Excesses">The levels that it is over.</param>
/// <param name="Facts">All else that holds whatever we answer.</param>
internal sealed record Grounds(IReadOnlyList<Sentence> Excesses, IReadOnlyList<Sentence> Facts)
{
    /// <summary>The power at which it would need no coordination.</summary>
    public Sentence? MetAt { get; init; }

    /// <summary>That it is within the levels.</summary>
    public Sentence? Within { get; init; }

    /// <summary>The cells of ours that it harms. Null unless our user has said that they are to be named.</summary>
    public Sentence? Victims { get; init; }

    /// <summary>What is wrong or lacking in its data.</summary>
    public IReadOnlyList<Sentence> Wants { get; init; } = [];

    /// <summary>See <see cref="ReleasedExamination"/>.</summary>
    public Func<string> AsFirstReleased { get; init; } = () => "";

    /// <summary>The proposal with the figures of the releases that searched by halving alone. It is slow to make.</summary>
    public Func<Proposal?> ByHalvingAlone { get; init; } = () => null;

    public Series All => Series.OfSentences([.. Excesses, Victims, MetAt, Within, .. Facts, .. Wants]);

    /// <summary>An agreement asks for nothing more, and names no power that could be taken for its condition.</summary>
    public Series BesideCondition => Series.OfSentences([.. Excesses, Victims, .. Facts]);

    /// <summary>Without what speaks against our own answer.</summary>
    public Series BesideRefusal => Series.OfSentences([.. Excesses, Victims, MetAt, .. Facts, .. Wants]);
}
