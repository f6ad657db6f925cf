namespace ItuFormats.Coordination;

/// <summary>What the jobs share: how our files and theirs are read and checked, and which files are inputs.</summary>
internal sealed class JobContext(Lazy<IReadOnlyList<Arrangement>> arrangements, CoordinatorOptions options)
{
    public CoordinatorOptions Options => options;

    public OfficeSettings Settings => options.Settings;

    public DateOnly Date => options.Date;

    public IReadOnlyList<Arrangement> Arrangements => arrangements.Value;

    public bool HasSeveral => Arrangements.Count > 1;

    public Arrangement Arrangement => Chosen ?? (Arrangements is [var only] ? only : throw NeedsOne());

    /// <summary>Where a job's files go within the folder that is asked for.</summary>
    public string Subfolder => HasSeveral ? Arrangement.FolderName : "";

    public string? AntennaFolder => options.AntennaFolder ?? Settings.AntennaFolder;

    public CaseRegister? Register => options.RegisterFile is { } path ? new(path, options.Date) : null;

    /// <summary>Read for each job, as the file may change while a coordinator is kept.</summary>
    public InputFile? ReadNeighbour() => options.Neighbour is { } source ? InputFile.Read(source, new() { ChannelsOnly = true }) : null;

    /// <summary>The other party, if the settings say which we are.</summary>
    public Party? Them => HasOneNeighbour && Arrangement.PartyOf(Settings.Admin) is { } us ? Arrangement.Other(us) : null;

    private bool HasOneNeighbour => Arrangements.All(HasSameParties);

    private Arrangement? Chosen { get; init; }

    private JointRun? Joint { get; init; }

    private bool TakesOnlyItsRows { get; init; }

    /// <summary>A context for each arrangement, for one job. They read every file once between them.</summary>
    /// <param name="takesOnlyItsRows">If not, each gives a verdict on every row, as in a run of its own.</param>
    public List<JobContext> Each(bool takesOnlyItsRows)
    {
        if (!HasSeveral)
        {
            return [this];
        }

        var joint = new JointRun();
        return [.. Arrangements.Select(one => new JobContext(arrangements, options) { Chosen = one, Joint = joint, TakesOnlyItsRows = takesOnlyItsRows })];
    }

    /// <summary>The checks of the contexts from <see cref="Each"/>, as one.</summary>
    public CheckResult Joined(IEnumerable<CheckResult> parts) => HasSeveral ? JointCheck.Of([.. parts]) : parts.Single();

    public CheckResult CheckUnderAll(IReadOnlyList<InputSource> sources, Whose whose = Whose.Ours) =>
        Joined(Each(takesOnlyItsRows: true).Select(one => one.Check(sources, whose)));

    /// <summary>An office has all the neighbours that its settings name, even in a run for one of them.</summary>
    public Correspondent AddresseeOf(Party? them)
    {
        var ofOffice = Settings.Arrangements.Count == 0 ? [] : new ArrangementFiles(null).Load([], Settings.Arrangements);
        return Settings.AddresseeOf(Arrangement, them, HasOneNeighbour && ofOffice.TrueForAll(HasSameParties));
    }

    /// <param name="knownAddressee">An address that serves where the settings have none.</param>
    public Finding[] AddressFindings(Party? them, string? knownAddressee = null)
    {
        if (Settings.Sender.Email is not null && (AddresseeOf(them).Email ?? knownAddressee) is not null)
        {
            return [];
        }

        return [OfficeSettings.NoAddress.In(null, new("The e-mail draft lacks a sender or an addressee.",
            $"Fill them in before sending, or give them in {Setting.Office}."))];
    }

    /// <summary>The settings' standing values complete our inventories, and never their request.</summary>
    public InputFile Read(InputSource source, Whose whose) => Read([source], whose)[0];

    public List<InputFile> Read(IReadOnlyList<InputSource> sources, Whose whose)
    {
        var reading = options.Reading;
        if (whose == Whose.Ours)
        {
            reading = reading with { Choices = reading.Choices with { Defaults = Settings.Defaults } };
        }

        return InputSet.Read(sources, reading);
    }

    /// <summary>Theirs if, read without our standing values, the files have any station of a neighbour.</summary>
    public Whose WhoseAre(IReadOnlyList<InputSource> sources)
    {
        Party? PartyNamed(string? name) =>
            name is null ? null : Arrangements.Select(one => one.PartyOf(Vocabulary.Country(name) ?? name)).FirstOrDefault(party => party is not null);
        if (PartyNamed(Settings.Admin ?? options.Admin) is not { } us)
        {
            return Whose.Ours;
        }

        var countries = Read(sources, Whose.Theirs).SelectMany(file => file.Rows, (file, row) => row.Assignment.Country ?? file.Sender ?? options.Admin).Distinct();
        return countries.Select(PartyNamed).Any(party => party is not null && party.Code != us.Code) ? Whose.Theirs : Whose.Ours;
    }

    /// <summary>Throws what the first check would: on a border, a folder or a party that cannot be used.</summary>
    public void RequireUsable() => Each(takesOnlyItsRows: true).ForEach(one => _ = one.NewChecker(Whose.Ours).Arrangement.Border);

    public Checker NewChecker(Whose whose)
    {
        var checking = new CheckOptions
        {
            Admin = whose == Whose.Ours ? options.OurAdmin : options.Admin ?? Them?.Code,
            Whose = whose,
            IsAdminAsked = options.Admin is not null,
            Date = options.Date,
            TerrainFolder = options.TerrainFolder ?? Settings.TerrainFolder,
            AntennaFolder = AntennaFolder,
            CurvesFile = options.Curves,
            Neighbour = Joint is null ? ReadNeighbour() : Joint.Once(nameof(ReadNeighbour), ReadNeighbour),
            IsSynchronised = IsSynchronised(),
            Among = HasSeveral ? Arrangements : [],
            TakesOnlyItsRows = TakesOnlyItsRows,
            Progress = options.Progress,
        };
        return new(Arrangement, checking, Joint?.Once(nameof(PredictionData), () => PredictionData.Open(checking)));
    }

    public CheckResult Check(IReadOnlyList<InputSource> sources, Whose whose)
    {
        var (checker, network) = Prepare(sources, whose);
        return checker.Check(network);
    }

    public (Checker Checker, Network Network) Prepare(IReadOnlyList<InputSource> sources, Whose whose)
    {
        ArgumentNullException.ThrowIfNull(sources);
        ArgumentOutOfRangeException.ThrowIfZero(sources.Count);
        Checker? checker = null;
        Network ReadNetwork()
        {
            PrepareBordersMeanwhile();
            var files = Read(sources, whose);
            checker = NewChecker(whose);
            return Network.Of(files, checker.Options.Admin);
        }

        var network = Joint?.Once(sources, whose, ReadNetwork) ?? ReadNetwork();
        return (checker ?? NewChecker(whose), network);
    }

    /// <summary>Their request, with the transmitters that its blocks have from earlier ones.</summary>
    public CheckResult CheckTheirs(IReadOnlyList<InputSource> sources, string? reference, DateOnly? receivedOn = null)
    {
        var check = Check(sources, Whose.Theirs);
        if (Register is not { } register)
        {
            return check;
        }

        var own = register.FindRequest(reference, Arrangement, Whose.Theirs, sources, receivedOn);
        return Siblings.AddedTo(check, register, own?.Case).With(register.Warnings);
    }

    /// <summary>Our stations, each with what the register says of it.</summary>
    public CheckResult CheckWithRegister(IReadOnlyList<InputSource> sources)
    {
        var check = Check(sources, Whose.Ours);
        if (Register is not { } register)
        {
            return check;
        }

        // A request is only a part of the network, so nothing can be missing from it.
        var standings = new Standings(this, check);
        var absent = check.Files.Any(file => file.IsInventory) ? standings.Absent() : [];
        check = StandingRemarks.AnnotateAbsentSiblings(check, absent);
        return StandingRemarks.Annotate(check, standings).With([.. register.Warnings, .. StandingRemarks.OnAbsent(absent)]);
    }

    /// <param name="inputs">The files whose checksums it gives.</param>
    public ReportData ReportOn(CheckResult check, IReadOnlyList<InputFile> inputs)
    {
        // The report lists the options that were applied, and our settings are not applied to their request.
        var applied = check.Whose == Whose.Ours ? options : options with { Settings = new() };
        return new(check, applied, inputs);
    }

    public OutputFile Report(CheckResult check, IReadOnlyList<InputFile> inputs) =>
        new("report.html", stream => HtmlReport.Write(stream, ReportOn(check, inputs)));

    /// <summary>The files that a job on these sources must not write over.</summary>
    public string[] InputPaths(IEnumerable<InputSource?> sources)
    {
        List<InputSource?> all = [.. sources, options.Neighbour, Settings.Source];
        if (arrangements.IsValueCreated)
        {
            all.AddRange(Arrangements.SelectMany(one => one.LoadedSources));
        }

        string?[] paths = [.. all.Select(source => source?.Path), options.RegisterFile, options.Reading.Profile, options.Curves, .. options.OtherInputs];
        return [.. paths.OfType<string>()];
    }

    private bool HasSameParties(Arrangement other) => other.Parties.All(party => Arrangement.PartyOf(party.Code) is not null);

    private UsageException NeedsOne() =>
        new($"This job is for one arrangement. Name one of {string.Join(", ", Arrangements.Select(one => one.Name))} with {Setting.Arrangement}.");

    private bool IsSynchronised()
    {
        var names = Arrangements.Select(one => one.Name);
        if (options.Synchronised.Except(names, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw new UsageException($"{Setting.Synchronised.To(Words.Quote(unknown))} names none of the arrangements: {string.Join(", ", names)}.");
        }

        return options.Synchronised.Concat(Settings.Synchronised).Contains(Arrangement.Name, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>A border takes as long to prepare as a small file to read, so the two go side by side.</summary>
    private void PrepareBordersMeanwhile() =>
        // A wrong guess of the party only wastes that time, and a failure shows again when the check needs the border.
        _ = Task.Run(() =>
        {
            foreach (var one in Arrangements)
            {
                var inAll = one.Parties.FirstOrDefault(party => Arrangements.All(other => other.PartyOf(party.Code) is not null));
                one.PrepareLines(one.PartyOf(options.OurAdmin) ?? inAll ?? one.Parties[0]);
            }
        });
}
