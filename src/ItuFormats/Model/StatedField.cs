namespace ItuFormats;

/// <summary>A field strength that a file gives for its own transmitter. It is shown beside ours, and decides nothing.</summary>
/// <param name="InsideKm">From the border, which is 0. Null if the file does not say where.</param>
/// <param name="PerMhz">The width that it is given for. Null if the file names none.</param>
internal sealed record StatedField(double DbuvPerM, double? InsideKm, double? PerMhz)
{
    /// <summary>The writer's own words, which may be misunderstood. Null for a figure under a header.</summary>
    public string? Wording { get; init; }

    /// <summary>It stands in a notice with several antennas, and may be that of any.</summary>
    public bool IsOfSeveralAntennas { get; init; }
}
