namespace ItuFormats.Coordination;

/// <summary>
/// Reads a job's files, and settles whose they are. A file is refused only on what the settings or a case say for
/// certain.
/// </summary>
internal sealed class IntakeReader(JobContext context)
{
    private CoordinatorOptions Options => context.Options;

    /// <summary>Where the settings do not say who we are, the register or the run's own option is the best that is known.</summary>
    private Party? Us => field ??= context.PartyNamed(context.Settings.Admin ?? context.Book?.Us ?? Options.Admin);

    /// <summary>For the jobs that take anyone's stations. Files with stations of both sides are ours.</summary>
    public Intake Read(IReadOnlyList<InputSource> sources)
    {
        var standing = context.Settings.Defaults;
        var files = ReadFiles(sources, Options.Reading with { Choices = Options.Reading.Choices with { Defaults = standing } });

        // A standing country may have hidden that the option names the neighbour.
        if (Us is null || !(IsNeighbour(Options.Admin) || files.Exists(HasTheirs)))
        {
            return AsOurs(files);
        }

        var bare = standing.Count == 0 ? files : ReadFiles(sources, Options.Reading);
        if (bare.Exists(IsTheirs) && bare.TrueForAll(file => file.Rows.Count == 0 || IsTheirs(file)))
        {
            return AsTheirs(bare);
        }

        return AsOurs([.. files.Zip(bare, WithTheirRowsBare)]);
    }

    public OurStations ReadOurs(IReadOnlyList<InputSource> sources)
    {
        var intake = Read(sources);
        if (intake is TheirRequest && context.Settings.Admin is not null)
        {
            Phrase remedy = $"For their request, use {Setting.DraftReply}; or check your administration in {Setting.Office}.";
            throw new UsageException($"These stations are the neighbour's, as you are {Us?.Name}. {remedy}");
        }

        return intake as OurStations ?? AsOurs([.. intake.Files]);
    }

    public TheirRequest ReadTheirs(IReadOnlyList<InputSource> sources)
    {
        var request = AsTheirs(ReadFiles(sources, Options.Reading));
        var senders = request.Files[0].Sender is { } sender ? [sender] : request.Network.Countries;
        var parties = senders.Select(context.PartyNamed).OfType<Party>().DistinctBy(party => party.Code).ToList();
        if (parties is [var only] && only.Code == context.PartyNamed(context.Settings.Admin)?.Code)
        {
            Phrase remedy = $"Use {Setting.DraftRequest} for them, or check your administration in {Setting.Office}.";
            throw new UsageException($"These stations are {only.Name}'s, and so your own. {remedy}");
        }

        if (context.Settings.Admin is null && context.Book?.MadeBy(sources).FirstOrDefault(view => view.Whose == Whose.Ours) is { } own)
        {
            Phrase remedy = $"Record the neighbour's answer to it with {Setting.RecordAnswer}.";
            throw new UsageException($"This is your own request, case {own.Reference}. {remedy}");
        }

        return request;
    }

    /// <summary>A request says what was sent, so no choice on how to read today's inventory applies to it.</summary>
    public OurStations ReadEarlier(InputSource source)
    {
        var encodingOnly = new TableProfile { Encoding = Options.Reading.Choices.Encoding };
        var asSent = new ReadOptions { Defaults = Options.Reading.Defaults, Choices = encodingOnly };
        return ReadOurs([source]) is var earlier and OurInventory ? earlier : AsOurs(ReadFiles([source], asSent));
    }

    private static List<InputFile> ReadFiles(IReadOnlyList<InputSource> sources, ReadOptions reading)
    {
        ArgumentNullException.ThrowIfNull(sources);
        ArgumentOutOfRangeException.ThrowIfZero(sources.Count);
        return InputSet.Read(sources, reading);
    }

    private OurStations AsOurs(List<InputFile> files) =>
        files.TrueForAll(file => file.IsRequest) ? new OurRequest(files, Options.OurAdmin) : new OurInventory(files, Options.OurAdmin);

    private TheirRequest AsTheirs(List<InputFile> files) => new(files, Options.Admin ?? context.Them?.Code);

    private bool IsNeighbour(string? country) => context.PartyNamed(country) is { } party && party.Code != Us?.Code;

    private string? CountryOf(InputRow row, InputFile file) => row.Assignment.Country ?? file.Sender ?? Options.Admin;

    private IEnumerable<string?> CountriesOf(InputFile file) => file.Rows.Select(row => CountryOf(row, file)).Distinct();

    private bool HasTheirs(InputFile file) => CountriesOf(file).Any(IsNeighbour);

    private bool IsTheirs(InputFile file) =>
        HasTheirs(file) && !CountriesOf(file).Any(country => context.PartyNamed(country)?.Code == Us?.Code);

    private InputFile WithTheirRowsBare(InputFile completed, InputFile bare)
    {
        if (IsTheirs(bare))
        {
            return bare;
        }

        for (var i = 0; i < bare.Rows.Count; i++)
        {
            completed.RowList[i] = IsNeighbour(CountryOf(bare.Rows[i], bare)) ? bare.Rows[i] : completed.Rows[i];
        }

        return completed;
    }
}
