namespace ItuFormats;

/// <summary>What the user has said of one file. It wins over what is said for the whole run, and reaches no other file.</summary>
internal sealed record FileReading(TableProfile Choices)
{
    /// <summary>The path of a profile. It takes the place of the run's.</summary>
    public string? Profile { get; init; }

    /// <summary>Values for the rows that lack them, by the names of our own columns.</summary>
    public IReadOnlyDictionary<string, string> Defaults { get; init; } = new Dictionary<string, string>();

    public ReadOptions Over(ReadOptions run)
    {
        var given = run.Choices;
        var choices = Choices.Over(given) with { Joined = given.Joined, Meanings = given.Meanings, IsOfVictims = given.IsOfVictims };
        var options = run with { Choices = choices, Defaults = Defaults.UnionBy(run.Defaults, entry => entry.Key).ToDictionary() };
        return Profile is null ? options : options with { Profile = Profile, FurtherProfiles = [] };
    }
}
