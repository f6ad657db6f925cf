using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The names of these values, in small letters, are those of --format.</summary>
internal enum OutputFormat
{
    Text,
    Json,
    Csv,
    GeoJson,
    Kml,
}

/// <summary>What the user chose, on the command line or on the page.</summary>
/// <param name="Job">What the library needs to know of it.</param>
internal sealed record ToolOptions(CoordinatorOptions Job)
{
    public bool IsDateGiven { get; init; }

    /// <summary>Where the page reads and keeps the settings. The file need not exist yet.</summary>
    public string? SettingsFile { get; init; }

    public IReadOnlyList<string> Arrangements { get; init; } = [];

    /// <summary>The name of the one among them that the job is for; null for all.</summary>
    public string? OnlyUnder { get; init; }

    public string? Border { get; init; }

    public string? Report { get; init; }

    public OutputFormat Format { get; init; }

    public bool IsVerbose { get; init; }

    public CaseRegister? Register => Job.RegisterFile is { } path ? new(path, Job.Date) : null;

    public IReadOnlyList<Arrangement> LoadArrangements()
    {
        var all = new ArrangementFiles(Border).Load(Arrangements, Job.Settings.Arrangements);
        return all.Find(one => one.Name == OnlyUnder) is { } only ? [only] : all;
    }

    /// <summary>The arrangement is loaded only by the jobs that need one.</summary>
    public Coordinator NewCoordinator()
    {
        string?[] named = [.. Arrangements, Border];
        return new(new Lazy<IReadOnlyList<Arrangement>>(LoadArrangements), Job with { Wording = CommandWording.Spell, OtherInputs = [.. named.OfType<string>().Where(File.Exists)] });
    }
}
