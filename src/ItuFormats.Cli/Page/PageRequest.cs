namespace ItuFormats.Cli;

/// <summary>What a route under /api is sent.</summary>
internal sealed record PageRequest : ReadingChoices
{
    /// <summary>The token of an upload.</summary>
    public string Upload { get; init; } = "";

    /// <summary>The number of the cell to try changes on, and the changes by the names of our own columns.</summary>
    public int Cell { get; init; }

    public Dictionary<string, string> Changes { get; init; } = [];

    /// <summary>request, reply, report, or a format of convert.</summary>
    public string? Kind { get; init; }

    public bool SkipInvalid { get; init; }

    public bool All { get; init; }
}
