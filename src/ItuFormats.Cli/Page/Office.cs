using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The options that the page works with. They are read for each job, as the page may stay open for days and can change the settings.</summary>
internal sealed class Office(ToolOptions given, Terminal terminal)
{
    public const string NoRegister = "itufmt was started without a register. Start it with a double click, or with itufmt open.";

    private RegisterSnapshot? book;

    public string SettingsFile { get; } = Path.GetFullPath(given.SettingsFile ?? SharedOptions.SettingsFile);

    public string Folder => Path.GetDirectoryName(SettingsFile) ?? "";

    public Profiles Profiles => new(Path.Combine(Folder, "itufmt.profiles"));

    public DraftStore Drafts =>
        new(Register is { } register ? Path.GetFullPath(register.Path) + ".drafts" : Path.Combine(Folder, "itufmt.drafts"));

    public DateOnly Today => given.IsDateGiven ? given.Job.Date : terminal.Today;

    public CaseRegister? Register => With(given.Job.Settings).Register;

    /// <summary>Null while the desk has no job.</summary>
    public AsyncLocal<RunningJob?> Running { get; } = new();

    public string SettingsMark => File.Exists(SettingsFile) ? InputSource.FromFile(SettingsFile).Sha256() : "";

    /// <summary>It changes with all that a job's result depends on, beside the job's own draft.</summary>
    public string Mark => $"{Today.Text()} {SettingsMark} {Register?.Mark()}";

    public ToolOptions Options()
    {
        // Settings that have gone must not turn silently into none.
        var hasSettings = File.Exists(SettingsFile) || given.Job.Settings.Source?.Path is not null;
        return With(hasSettings ? OfficeSettings.Read(InputSource.FromFile(SettingsFile)) : given.Job.Settings);
    }

    public ToolOptions With(OfficeSettings settings) =>
        given with { Job = given.Job with { Date = Today, Settings = settings, Progress = Running.Value is { } job ? job.Report : null } };

    /// <summary>The samples are made up for the built-in arrangement, and nothing of them is recorded.</summary>
    public ToolOptions OptionsFor(bool isSample) => isSample ? new(new() { Date = Today }) : Options();

    public CaseRegister RequireRegister() => Register ?? throw new UsageException(NoRegister);

    /// <summary>For showing. It is read again only after an entry, as each click on a cell asks for its history.</summary>
    public RegisterSnapshot Book()
    {
        var register = RequireRegister();
        var isCurrent = book is { Warnings: [] } && book.Register.Today == register.Today && book.Mark == register.Mark();
        return book = isCurrent && book is not null ? book : register.Snapshot();
    }
}
