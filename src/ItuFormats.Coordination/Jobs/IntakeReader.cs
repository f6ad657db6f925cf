namespace ItuFormats.Coordination;

/// <summary>
/// Reads a job's files, and settles whose they are. A file is refused only on what the settings or a case say for
/// certain.
/// </summary>
internal sealed class IntakeReader(JobContext context)
{
    private CoordinatorOptions Options => context.Options;

    /// <summary>Where the settings do not say who we are, the register or the run's own option is the best that is known.</summary>
    private string? Us => context.Us ?? Vocabulary.CountryCode(Options.Admin);

    /// <summary>For the jobs that take anyone's stations. Files with stations of both sides are ours.</summary>
    public Intake Read(IReadOnlyList<InputSource> sources) => Read(sources, Options.ReadingInUse, context.Settings.Defaults);

    public OurStations ReadOurs(IReadOnlyList<InputSource> sources) => RequireOurs(Read(sources));

    public TheirRequest ReadTheirs(IReadOnlyList<InputSource> sources) => ReadTheirs(sources, $"Use {Setting.DraftRequest} for them");

    /// <param name="ifOurs">What to do with stations that are our own.</param>
    public TheirRequest ReadTheirs(IReadOnlyList<InputSource> sources, Phrase ifOurs)
    {
        var request = AsTheirs(ReadFiles(sources, Options.ReadingInUse));
        var senders = request.Files[0].Sender is { } sender ? [sender] : request.Network.Countries;
        var parties = senders.Select(context.PartyNamed).OfType<Party>().DistinctBy(party => party.Code).ToList();
        if (parties is [var only] && only.Code == context.PartyNamed(context.Settings.Admin)?.Code)
        {
            Phrase remedy = $"{ifOurs}, or check your administration in {Setting.Office}.";
            throw new UsageException($"These stations are {only.Name}'s, and so your own. {remedy}");
        }

        if (context.Settings.Admin is null && context.Book?.MadeBy(sources).FirstOrDefault(view => view.Whose == Whose.Ours) is { } own)
        {
            Phrase remedy = $"Record the neighbour's answer to it with {Setting.RecordAnswer}.";
            throw new UsageException($"This is your own request, case {own.Reference}. {remedy}");
        }

        return AsTheirs([.. request.Files.Select(WithOurRowsInvalid)]);
    }

    /// <summary>A request says what was sent, so nothing that is meant for today's inventory applies to it.</summary>
    public OurStations ReadEarlier(InputSource source)
    {
        var encodingOnly = new TableProfile { Encoding = Options.Reading.Choices.Encoding };
        var asSent = new ReadOptions { Defaults = Options.Reading.Defaults, Choices = encodingOnly };
        try
        {
            return RequireOurs(Read([source], asSent, asSent.Choices.Defaults)) as OurRequest ?? ReadOurs([source]);
        }
        catch (UnreadableFileException)
        {
            // It may be an inventory that needs those choices.
            return ReadOurs([source]);
        }
    }

    /// <summary>
    /// The cells that a request may harm. The run's choices are for the request, so they take only its profiles and its
    /// radius.
    /// </summary>
    public List<InputFile> ReadOurCells()
    {
        var reading = new ReadOptions
        {
            FurtherProfiles = [.. Options.Reading.ProfileNames.Concat(context.Settings.Profiles).Distinct()],
            Defaults = Options.Reading.Defaults.Where(entry => OwnColumns.Named(entry.Key)?.Field == Field.CoverageRadius).ToDictionary(),
            Choices = new() { Defaults = context.Settings.Defaults, IsOfVictims = true },
        };
        return ReadFiles(Options.OursInUse, reading);
    }

    private static List<InputFile> ReadFiles(IReadOnlyList<InputSource> sources, ReadOptions reading)
    {
        ArgumentNullException.ThrowIfNull(sources);
        ArgumentOutOfRangeException.ThrowIfZero(sources.Count);
        return InputSet.Read(sources, reading);
    }

    private Intake Read(IReadOnlyList<InputSource> sources, ReadOptions reading, IReadOnlyDictionary<string, string> standing)
    {
        var files = ReadFiles(sources, reading with { Choices = reading.Choices with { Defaults = standing } });

        // A standing country may have hidden that the option names the neighbour.
        if (!IsNeighbour(Options.Admin) && !files.Exists(HasTheirs))
        {
            return AsOurs(files);
        }

        var bare = standing.Count == 0 ? files : ReadFiles(sources, reading);
        if (bare.Exists(HasTheirs) && !bare.Exists(MayHaveOurs))
        {
            return AsTheirs(bare);
        }

        return AsOurs([.. files.Zip(bare, WithTheirRowsBare)]) with { HasTheirs = bare.Exists(HasTheirs) };
    }

    private OurStations RequireOurs(Intake intake)
    {
        if (intake is TheirRequest && context.Settings.Admin is { } us)
        {
            var names = string.Join(", ", intake.Sources.Select(source => source.Name));
            Phrase remedy = $"For their request, use {Setting.DraftReply}; or check your administration in {Setting.Office}.";
            throw new UsageException($"The stations in {names} are the neighbour's, as you are {us}. {remedy}");
        }

        return intake as OurStations ?? AsOurs([.. intake.Files]);
    }

    public OurStations AsOurs(List<InputFile> files) =>
        files.TrueForAll(file => file.IsRequest) ? new OurRequest(files, Options.OurAdmin) : new OurInventory(files, Options.OurAdmin);

    private TheirRequest AsTheirs(List<InputFile> files) => new(files, Options.Admin ?? context.Them?.Code) { HasTheirs = true };

    /// <summary>The arrangements are loaded only for another country than ours, as a conversion needs none.</summary>
    private bool IsNeighbour(string? country) =>
        country is not null && Us is { } us && Vocabulary.CountryCode(country) != us
        && context.PartyNamed(country) is not null && context.PartyNamed(us) is not null;

    private string? CountryOf(InputRow row, InputFile file) => row.Assignment.Country ?? file.Sender ?? Options.Admin;

    private bool HasTheirs(InputFile file) => file.Rows.Select(row => CountryOf(row, file)).Distinct().Any(IsNeighbour);

    /// <summary>A row that names no country is ours, as it would be without the neighbour's rows beside it.</summary>
    private bool MayHaveOurs(InputFile file) =>
        file.Rows.Where(row => !row.IsUnread).Select(row => CountryOf(row, file)).Distinct()
            .Any(country => (Vocabulary.CountryCode(country) ?? Us) == Us);

    /// <summary>A station that their request places in our own country must not be answered as needing no coordination.</summary>
    private InputFile WithOurRowsInvalid(InputFile file)
    {
        if (context.PartyNamed(context.Settings.Admin) is not { } us)
        {
            return file;
        }

        Statement fault = new($"The station's country is {us.Name}, which is not the sender.", "Ask the sender to correct it.")
        {
            Fact = new("fault.not-senders"),
        };
        for (var i = 0; i < file.Rows.Count; i++)
        {
            if (file.Rows[i] is { Assignment.Transmits: true } row && row.Assignment.Country == us.Code)
            {
                file.RowList[i] = row with { Findings = [.. row.Findings, RequestJob.TwoParties.At(row.Origin, Field.Country, fault)] };
            }
        }

        return file;
    }

    private InputFile WithTheirRowsBare(InputFile completed, InputFile bare)
    {
        if (!MayHaveOurs(bare))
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
