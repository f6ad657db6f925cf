using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The options that the page works with. They are read for each job, as the page may stay open for days and can change the settings.</summary>
internal sealed class Office(ToolOptions given, Terminal terminal)
{
    public string SettingsFile { get; } = Path.GetFullPath(given.SettingsFile ?? SharedOptions.SettingsFile);

    public string ProfileFolder => Path.Combine(Path.GetDirectoryName(SettingsFile) ?? "", "itufmt.profiles");

    public DateOnly Today => given.IsDateGiven ? given.Job.Date : terminal.Today;

    public CaseRegister? Register => With(given.Job.Settings).Register;

    /// <summary>How far the running prediction is; null when none runs.</summary>
    public JobProgress? Progress { get; set; }

    public ToolOptions Options()
    {
        // Settings that have gone must not turn silently into none.
        var hasSettings = File.Exists(SettingsFile) || given.Job.Settings.Source?.Path is not null;
        return With(hasSettings ? OfficeSettings.Read(InputSource.FromFile(SettingsFile)) : given.Job.Settings);
    }

    public ToolOptions With(OfficeSettings settings) => given with { Job = given.Job with { Date = Today, Settings = settings, Progress = Report } };

    /// <summary>The samples are made up for the built-in arrangement, and nothing of them is recorded.</summary>
    public ToolOptions ForSample() => new(new() { Date = Today, Progress = Report });

    public CaseRegister RequireRegister() =>
        Register ?? throw new UsageException("itufmt was started without a register. Start it with a double click or itufmt open, or give --register.");

    private void Report(int done, int total) => Progress = done < total ? new(done, total) : null;
}

internal sealed record JobProgress(int Done, int Total);
