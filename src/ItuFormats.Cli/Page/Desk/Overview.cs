using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed record Named(string Value, string Label);

/// <summary>What every screen needs to know. <c>Faults</c> are those of the settings or the register; the page opens all the same, so that they can be mended.</summary>
internal sealed class Overview
{
    private Overview(Office office)
    {
        Today = office.Today.Text();
        Register = office.Register is { } register ? Path.GetFullPath(register.Path) : null;
    }

    public string Version { get; } = About.Version;

    public string Today { get; }

    public string? Register { get; }

    public string? Admin { get; private set; }

    public string[] Arrangements { get; private set; } = [];

    public Named[] Parties { get; private set; } = [];

    public string[] Profiles { get; private set; } = [];

    public CaseRow[] Cases { get; private set; } = [];

    public List<Message> Faults { get; } = [];

    public Named[] Rules { get; } = [.. ColumnWords.AllRules.Select(rule => new Named(rule.ToString(), ColumnWords.Of(rule)))];

    public Named[] Targets { get; } = [.. Formats.Targets.Select(target => new Named(target.Name, target.Title))];

    public static Overview Of(Office office)
    {
        var overview = new Overview(office);
        overview.Try(() => overview.TakeSettings(office.Options()));
        overview.Try(() => overview.Profiles = new Profiles(office.ProfileFolder).Names());
        overview.Try(() => overview.TakeCases(office.Register?.SettledSnapshot()));
        return overview;
    }

    public static Named[] PartiesOf(IEnumerable<Arrangement> arrangements) =>
        [.. arrangements.SelectMany(one => one.Parties).DistinctBy(party => party.Code).Select(party => new Named(party.Code, $"{party.Name} ({party.Code})"))];

    private void TakeSettings(ToolOptions options)
    {
        Admin = options.Job.Settings.Admin ?? options.Job.Admin;
        var arrangements = options.LoadArrangements();
        Arrangements = [.. arrangements.Select(one => one.Title)];
        Parties = PartiesOf(arrangements);
    }

    private void TakeCases(RegisterSnapshot? book)
    {
        Cases = [.. (book?.Cases ?? []).Select(CaseWords.Row)];
        Faults.AddRange(Message.Of(book?.Warnings ?? []));
    }

    private void Try(Action step)
    {
        try
        {
            step();
        }
        catch (Exception e) when (e is UsageException or UnreadableFileException or IOException or UnauthorizedAccessException)
        {
            Faults.AddRange(Message.OfFailure(e));
        }
    }
}
