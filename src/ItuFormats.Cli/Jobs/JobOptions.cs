using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What the user chose, on the command line or on the page.</summary>
internal sealed record JobOptions(DateOnly Date, Settings Settings)
{
    public bool IsDateGiven { get; init; }

    public string? Admin { get; init; }

    public string? Arrangement { get; init; }

    public string? Border { get; init; }

    public string? Terrain { get; init; }

    public string? Antennas { get; init; }

    public string? Neighbour { get; init; }

    public string? SettingsFile { get; init; }

    public string? Register { get; init; }

    public string? Report { get; init; }

    public string Format { get; init; } = "text";

    public bool IsVerbose { get; init; }

    public ReadOptions Reading { get; init; } = new();

    /// <summary>For our own stations, the settings say who we are.</summary>
    public string? OurAdmin => Admin ?? Settings.Admin;

    /// <summary>For our own inventories, the settings also fill in standing values.</summary>
    public ReadOptions OurReading => Reading with { Choices = Reading.Choices with { Defaults = Settings.Defaults } };

    /// <summary>The files that options name, which are never written over.</summary>
    public IEnumerable<string> Paths =>
        new[] { Arrangement, Border, Neighbour, SettingsFile, Register, Reading.Profile }.OfType<string>().Where(File.Exists);
}
