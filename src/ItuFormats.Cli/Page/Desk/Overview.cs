using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed record Named(string Value, string Label);

/// <summary>What a column can be taken as. <c>Field</c> is in words, and is the same for its units.</summary>
internal sealed record RuleShown(string Value, string Label, string Field, bool IsOfDecision);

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

    /// <summary>By their names, with their titles.</summary>
    public Named[] Arrangements { get; private set; } = [];

    public Named[] Parties { get; private set; } = [];

    public string[] Profiles { get; private set; } = [];

    /// <summary>Those that wait for us come first, by their urgency.</summary>
    public CaseRow[] Cases { get; private set; } = [];

    public List<DraftRow> Drafts { get; private set; } = [];

    public List<Message> Faults { get; } = [];

    /// <summary>The neighbours whose mail drafts would have no addressee.</summary>
    public string[] Unaddressed { get; private set; } = [];

    public RuleShown[] Rules { get; } = [.. Enum.GetValues<Field>().SelectMany(ColumnWords.RulesFor).Select(Shown)];

    public Named[] Targets { get; } = [.. Formats.Targets.Select(target => new Named(target.Name, target.Title))];

    /// <summary>The values that can be given for all rows.</summary>
    public Named[] Standing { get; } = [.. StandingValues.Names.Select(name => new Named(name, PlainWording.NameOfDefault(name)))];

    /// <summary>Those of a complaint that the user may know, by their letters.</summary>
    public Named[] ComplaintItems { get; } =
        [.. ComplaintReports.Items.Select(item => new Named(item, Language.English.Say($"appendix10.{item}")))];

    public static Overview Of(Office office)
    {
        var overview = new Overview(office);
        overview.Try(() => overview.TakeSettings(office.Options()));
        overview.Try(() => overview.Profiles = office.Profiles.Names());
        overview.Try(() => overview.TakeCases(office));
        overview.Try(() => overview.Drafts = DraftRow.All(office.Drafts));
        return overview;
    }

    public static Named[] PartiesOf(IEnumerable<Arrangement> arrangements) =>
        [.. arrangements.SelectMany(one => one.Parties).DistinctBy(party => party.Code).Select(party => new Named(party.Code, $"{party.Name} ({party.Code})"))];

    private static RuleShown Shown(ColumnRule rule) =>
        new(rule.ToString(), ColumnWords.Of(rule), ColumnWords.Of(rule.Field), rule.Field.IsOfDecision());

    private void TakeSettings(ToolOptions options)
    {
        Admin = Vocabulary.CountryCode(options.Job.Settings.Admin ?? options.Job.Admin);
        var arrangements = options.LoadArrangements();
        Arrangements = [.. arrangements.Select(one => new Named(one.Name, one.Title))];
        Parties = PartiesOf(arrangements);
        Unaddressed = [.. options.NewCoordinator().NeighboursWithoutAddress().Select(party => party.Name)];
    }

    private void TakeCases(Office office)
    {
        if (office.Register is not { } register)
        {
            return;
        }

        Faults.AddRange(Message.Of(register.SettleInterrupted()));
        var book = office.Book();
        var duties = Agenda.Of(book);
        var others = book.Cases.Except(duties.Select(duty => duty.Case)).Concat(book.Filings);
        Cases = [.. duties.Select(duty => CaseWords.Row(duty.Case, duty)), .. others.Select(view => CaseWords.Row(view, duty: null))];
        Faults.AddRange(Message.Of(book.Warnings));
    }

    private void Try(Action step)
    {
        try
        {
            step();
        }
        catch (Exception e) when (Message.IsForUser(e))
        {
            Faults.AddRange(Message.OfFailure(e));
        }
    }
}
