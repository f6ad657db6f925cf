namespace ItuFormats.Coordination;

public sealed record CheckOptions
{
    /// <summary>The ITU symbol of the party whose stations these are, where a file does not say.</summary>
    public string? Admin { get; init; }

    /// <summary>The day of the work, which is held against the arrangement's dates.</summary>
    public DateOnly? Date { get; init; }

    public string? TerrainFolder { get; init; }

    public string? AntennaFolder { get; init; }

    /// <summary>The ITU's tables of P.1546, for paths with sea.</summary>
    public string? CurvesFile { get; init; }

    /// <summary>The neighbour's notified channels.</summary>
    public InputFile? Neighbour { get; init; }

    /// <summary>False where the administration comes from standing settings, so that another in the file is no surprise.</summary>
    internal bool IsAdminAsked { get; init; } = true;

    /// <summary>Results do not depend on it.</summary>
    internal int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called from any thread with the blocks done and their total.</summary>
    internal Action<int, int>? Progress { get; init; }

    /// <summary>The user states that both networks are.</summary>
    internal bool IsSynchronised { get; init; }

    /// <summary>Gives what the register has of a party's systems. Null without a register.</summary>
    internal Func<string, BookedSystems>? Booked { get; init; }

    /// <summary>The other arrangements of the run.</summary>
    internal IReadOnlyList<Arrangement> Others { get; init; } = [];
}
