namespace ItuFormats.Coordination;

/// <summary>
/// What one job works with. Each thing is read once and when it is first needed, so the job sees one state of the
/// register.
/// </summary>
internal sealed class JobContext(Lazy<IReadOnlyList<Arrangement>> arrangements, CoordinatorOptions options)
{
    private RegisterSnapshot? book;

    /// <summary>Null unless the register is being read beside the work.</summary>
    private BookReading? reading;
    private bool isBookAskedFor;

    public CoordinatorOptions Options => options;

    public OfficeSettings Settings => options.Settings;

    public DateOnly Date => options.Date;

    public IReadOnlyList<Arrangement> Arrangements => arrangements.Value;

    public string? AntennaFolder => options.AntennaFolder ?? Settings.AntennaFolder;

    public PostRoom Post => field ??= new(this);

    /// <summary>Null if the job has no register.</summary>
    public RegisterSnapshot? Book => book ??= Register is { } register ? Open(register) : null;

    public InputFile? Neighbour => field ??= options.Neighbour is { } source ? InputFile.Read(source, new() { ChannelsOnly = true }) : null;

    /// <summary>The other party, if the settings say which we are and there is only one.</summary>
    public Party? Them =>
        AreBetweenSameParties(Arrangements) && Arrangements[0].PartyOf(Settings.Admin) is { } us ? Arrangements[0].Other(us) : null;

    /// <summary>The code of our administration, if the settings or the register say it.</summary>
    public string? Us => Vocabulary.CountryCode(Settings.Admin) ?? Book?.Us;

    private CaseRegister? Register =>
        field ??= options.RegisterFile is { } path ? new(path, Date) { IsRehearsal = options.IsRehearsal } : null;

    /// <summary>An office has all the neighbours that its settings name, even in a run for one of them.</summary>
    private List<Arrangement> OfOffice =>
        field ??= Settings.Arrangements.Count == 0 ? [] : new ArrangementFiles(null).Load([], Settings.Arrangements);

    public RegisterSnapshot RequireBook() =>
        Book ?? throw new UsageException($"Say which register with {Setting.Register.To("FILE")}. It is created on first use.");

    /// <summary>For the jobs whose letter or file is about one arrangement.</summary>
    public Arrangement RequireOneArrangement()
    {
        var names = string.Join(", ", Arrangements.Select(one => one.Name));
        Phrase remedy = $"Name one of {names} with {Setting.Arrangement}.";
        return Arrangements is [var only] ? only : throw new UsageException($"This job is for one arrangement. {remedy}");
    }

    public Party? PartyNamed(string? name) => Arrangement.PartyAmong(Arrangements, Vocabulary.CountryCode(name));

    /// <summary>Our party or theirs, by the settings, the run's own option or the register. Null if none of them tells.</summary>
    public Party? PartyOf(Whose whose, Arrangement arrangement)
    {
        if (arrangement.PartyOf(Us) is not { } us)
        {
            return arrangement.PartyOf(Vocabulary.CountryCode(options.Admin));
        }

        return whose == Whose.Ours ? us : arrangement.Other(us);
    }

    /// <summary>Where an arrangement's files go within the folder that is asked for.</summary>
    public string SubfolderOf(Arrangement arrangement) => Arrangements.Count > 1 ? arrangement.FolderName : "";

    public Correspondent AddresseeOf(Arrangement arrangement, Party? them) =>
        Settings.AddresseeOf(arrangement, them, AreBetweenSameParties([.. Arrangements, .. OfOffice]));

    public List<Checker> CheckersFor(Intake stations) => CheckersFor(stations.Admin);

    /// <summary>One for each arrangement. They share the terrain, the patterns and the neighbour's channels.</summary>
    /// <param name="admin">Whose stations they are, where a file does not say.</param>
    public List<Checker> CheckersFor(string? admin)
    {
        var synchronised = SynchronisedNames();
        var shared = new CheckOptions
        {
            Admin = admin,
            IsAdminAsked = options.Admin is not null,
            Date = Date,
            TerrainFolder = options.TerrainFolder ?? Settings.TerrainFolder,
            AntennaFolder = AntennaFolder,
            CurvesFile = options.Curves,
            Neighbour = Neighbour,
            Booked = options.RegisterFile is null ? null : party => BookedSystems.Of(RequireBook(), party),
            Progress = options.Progress,
        };
        var data = PredictionData.Open(shared);
        CheckOptions Under(Arrangement one) =>
            shared with { IsSynchronised = synchronised.Contains(one.Name), Others = [.. Arrangements.Except([one])] };
        return [.. Arrangements.Select(one => new Checker(one, Under(one), data))];
    }

    /// <summary>Their request is judged with the transmitters that its blocks have from earlier ones.</summary>
    public ArrangementCheck WithSiblings(ArrangementCheck check, Intake stations, string? reference, DateOnly? receivedOn)
    {
        if (!stations.HasTheirs || Book is null)
        {
            return check;
        }

        var own = Book.FindSame(reference, check, stations.Sources, receivedOn);
        return Siblings.AddedTo(check, Book, own?.Case);
    }

    /// <summary>The files that a job on these sources must not write over.</summary>
    public string[] InputPaths(IEnumerable<InputSource?> sources)
    {
        List<InputSource?> all = [.. sources, options.Neighbour, Settings.Source, .. options.Ours];
        if (arrangements.IsValueCreated)
        {
            all.AddRange(Arrangements.SelectMany(one => one.LoadedSources));
        }

        string?[] paths = [.. all.Select(source => source?.Path), options.RegisterFile, options.Curves, .. options.OtherInputs];
        return [.. paths.OfType<string>(), .. Settings.OurCells, .. options.ProfileFiles, .. Post.InputPaths];
    }

    /// <summary>A border takes as long to prepare as a small file to read, so the two go side by side.</summary>
    public void PrepareBordersMeanwhile() =>
        // A wrong guess of the party only wastes that time, and a failure shows again when the check needs the border.
        _ = Task.Run(() =>
        {
            foreach (var one in Arrangements)
            {
                var inAll = one.Parties.FirstOrDefault(party => Arrangements.All(other => other.PartyOf(party.Code) is not null));
                one.PrepareLines(one.PartyOf(options.OurAdmin) ?? inAll ?? one.Parties[0]);
            }
        });

    /// <summary>For work that writes nothing. It goes on while the register is read, and damage overrules its result.</summary>
    public T ReadingBookMeanwhile<T>(Func<T> work)
    {
        var started = Register is { } register ? new BookReading(register) : null;
        reading = started;
        try
        {
            return work();
        }
        finally
        {
            reading = null;
            if (isBookAskedFor)
            {
                started?.RequireWhole();
            }
        }
    }

    private RegisterSnapshot Open(CaseRegister register)
    {
        var onInterrupted = register.SettleInterrupted();
        isBookAskedFor = true;
        return (reading?.Uninspected() ?? register.Snapshot()).WithWarnings(onInterrupted);
    }

    private static bool AreBetweenSameParties(IEnumerable<Arrangement> some) =>
        some.SelectMany(one => one.Parties).DistinctBy(party => party.Code).Count() == 2;

    private HashSet<string> SynchronisedNames()
    {
        var names = Arrangements.Select(one => one.Name);
        if (options.Synchronised.Except(names, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw new UsageException($"{Setting.Synchronised.To(Words.Quote(unknown))} "
                + $"names none of the arrangements: {string.Join(", ", names)}.");
        }

        return new([.. options.Synchronised, .. Settings.Synchronised], StringComparer.OrdinalIgnoreCase);
    }
}
