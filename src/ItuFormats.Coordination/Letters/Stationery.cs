namespace ItuFormats.Coordination;

/// <summary>All of a letter that does not depend on what it says: from whom, to whom, in which language and on which paper.</summary>
/// <param name="From">Like <paramref name="To"/>, with its name filled in and in the letter's language.</param>
internal sealed record Stationery(Correspondent From, Correspondent To, Language Language, WordTemplate Template, DateOnly Date)
{
    /// <summary>The letter's own number. Null leaves a line for the registry to fill in.</summary>
    public string? Number { get; init; }

    public IReadOnlyList<string> Signatory { get; init; } = [];

    /// <summary>What the user should see to before sending.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public string DateLine => Language.Say("letter.date", ("date", Date));

    public string? Reference => Number is null ? null : Language.Say("letter.reference", ("reference", Number));

    public Letter Letter(Sentence subject) => new(this, Language.Spell(subject));

    /// <summary>A letter that is given no number goes by that of its case.</summary>
    public Stationery OfCase(string? reference) => this with { Number = Number ?? reference };
}
