namespace ItuFormats.Coordination;

/// <summary>What holds for every job of a <see cref="Coordinator"/>.</summary>
public sealed record CoordinatorOptions
{
    /// <summary>The day of the work: the date on what is written, and the day from which the register counts.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The ITU symbol of the party whose stations they are, where a file does not say. It wins over that of the settings.</summary>
    public string? Admin { get; init; }

    public OfficeSettings Settings { get; init; } = new();

    public ReadOptions Reading { get; init; } = new();

    public string? TerrainFolder { get; init; }

    public string? AntennaFolder { get; init; }

    /// <summary>The ITU's tables of P.1546, for paths with sea. Like the two folders, it wins over that of the settings.</summary>
    public string? CurvesFile { get; init; }

    /// <summary>The neighbour's notified channels.</summary>
    public InputSource? Neighbour { get; init; }

    /// <summary>The files that hold our cells, for the harm that a request does to them. They replace those of the settings.</summary>
    public IReadOnlyList<InputSource> Ours { get; init; } = [];

    /// <summary>The register that jobs consult, and record into. It is created on first use.</summary>
    public string? RegisterFile { get; init; }

    /// <summary>The language of letters: en, ru, lv, or one of the office's own. It wins over those of the settings.</summary>
    public string? Language { get; init; }

    /// <summary>A Word file with placeholders, for letters. It wins over those of the settings.</summary>
    public string? TemplateFile { get; init; }

    /// <summary>The office's own wording files. It wins over the folder of the settings.</summary>
    public string? WordingFolder { get; init; }

    /// <summary>The number that the letters go out under. Without one, a letter has the reference of its case.</summary>
    public string? LetterNumber { get; init; }

    /// <summary>The names of the arrangements under which both networks are synchronised, beside those in the settings.</summary>
    internal IReadOnlyList<string> Synchronised { get; init; } = [];

    /// <summary>How settings are spelt in the files that are written.</summary>
    internal Wording Wording { get; init; } = Wordings.Library;

    /// <summary>Further files that are never written over.</summary>
    internal IReadOnlyList<string> OtherInputs { get; init; } = [];

    /// <summary>See <see cref="CaseRegister.IsRehearsal"/>.</summary>
    internal bool IsRehearsal { get; init; }

    /// <summary>It is told how many are done, and of how many. It may throw to end the job.</summary>
    internal Action<int, int>? Progress { get; init; }

    /// <summary>For our own stations, the settings say who we are.</summary>
    internal string? OurAdmin => Admin ?? Settings.Admin;

    /// <summary>The settings' profiles serve unless the run names its own.</summary>
    internal ReadOptions ReadingInUse => Reading.ProfileNames.Any() ? Reading : Reading with { FurtherProfiles = Settings.Profiles };

    internal IEnumerable<string> ProfileFiles => ReadingInUse.ProfileNames.SelectMany(ProfileShelf.FilesOf).Where(File.Exists);

    internal bool HasOurCells => Ours.Count > 0 || Settings.OurCells.Count > 0;

    internal IReadOnlyList<InputSource> OursInUse =>
        Ours.Count > 0 ? Ours : [.. Settings.OurCells.Select(InputSource.FromFileOrFailLater)];

    internal string? WordingInUse => WordingFolder ?? Settings.WordingFolder;

    internal string? Curves => CurvesFile ?? Settings.CurvesFile;
}
