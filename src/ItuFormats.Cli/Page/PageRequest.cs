namespace ItuFormats.Cli;

/// <summary>What the page sends. Nothing in it is ever used as a path.</summary>
internal sealed record PageRequest
{
    /// <summary>The token of an upload.</summary>
    public string Upload { get; init; } = "";

    public string? Admin { get; init; }

    public string? Datum { get; init; }

    public string? Decimal { get; init; }

    public string? DateOrder { get; init; }

    public Dictionary<string, string> Columns { get; init; } = [];

    public Dictionary<string, string> Defaults { get; init; } = [];

    /// <summary>The number of the cell to try changes on, and the changes by the names of our own columns.</summary>
    public int Cell { get; init; }

    public Dictionary<string, string> Changes { get; init; } = [];

    /// <summary>request, reply, report, or a format of convert.</summary>
    public string? Kind { get; init; }

    public bool SkipInvalid { get; init; }

    public bool All { get; init; }
}
