namespace ItuFormats.Cli;

/// <summary>What the user has said of one file of a draft.</summary>
internal sealed record FileAnswers : ReadingChoices
{
    /// <summary>The name of a kept profile.</summary>
    public string? Profile { get; init; }

    public string? Encoding { get; init; }

    public TypedCell[] Cells { get; init; } = [];

    /// <summary>The meanings of results that are not known, by their words.</summary>
    public Dictionary<string, string> Words { get; init; } = [];

    /// <summary>The user has looked at how its columns are read.</summary>
    public bool IsSeen { get; init; }

    public FileReading AsReading(Profiles profiles)
    {
        var encoding = Typed.Text(Encoding) is { } name ? TextEncodings.Named(name) : null;
        var choices = AsProfile() with { Encoding = encoding, Typed = Cells, AsksForPorts = true };
        var defaults = FilledDefaults();
        if (Typed.Text(Admin) is { } country)
        {
            defaults["country"] = country;
        }

        return new(choices) { Defaults = defaults, Profile = Typed.Text(Profile) is { } profile ? profiles.PathOf(profile) : null };
    }

    public Dictionary<string, Said> Meanings() => Words.ToDictionary(entry => entry.Key, entry => Enum.Parse<Said>(entry.Value));
}
