namespace ItuFormats.Coordination;

/// <summary>What the jobs share: how our files and theirs are read and checked, and which files are inputs.</summary>
internal sealed class JobContext(Lazy<Arrangement> arrangement, CoordinatorOptions options)
{
    public CoordinatorOptions Options => options;

    public OfficeSettings Settings => options.Settings;

    public DateOnly Date => options.Date;

    public Arrangement Arrangement => arrangement.Value;

    public CaseRegister? Register => options.RegisterFile is { } path ? new(path, options.Date) : null;

    /// <summary>Read for each job, as the file may change while a coordinator is kept.</summary>
    public InputFile? ReadNeighbour() => options.Neighbour is { } source ? InputFile.Read(source, new() { ChannelsOnly = true }) : null;

    /// <summary>The other party, if the settings say which we are.</summary>
    public Party? Them => Arrangement.PartyOf(Settings.Admin) is { } us ? Arrangement.Other(us) : null;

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

    /// <summary>Theirs if, read without our standing values, it has any station of the other party.</summary>
    public Whose WhoseIs(InputSource source)
    {
        Party? PartyNamed(string? name) => name is null ? null : Arrangement.PartyOf(Vocabulary.Country(name) ?? name);
        if (PartyNamed(Settings.Admin ?? options.Admin) is not { } us)
        {
            return Whose.Ours;
        }

        var file = Read(source, Whose.Theirs);
        var countries = file.Rows.Select(row => row.Assignment.Country ?? file.Sender ?? options.Admin).Distinct();
        return countries.Select(PartyNamed).Contains(Arrangement.Other(us)) ? Whose.Theirs : Whose.Ours;
    }

    public Checker NewChecker(Whose whose) =>
        new(
            Arrangement,
            new()
            {
                Admin = whose == Whose.Ours ? options.OurAdmin : options.Admin ?? Them?.Code,
                Whose = whose,
                IsAdminAsked = options.Admin is not null,
                Date = options.Date,
                TerrainFolder = options.TerrainFolder,
                AntennaFolder = options.AntennaFolder,
                Neighbour = ReadNeighbour(),
                Progress = options.Progress,
            }
        );

    public CheckResult Check(IReadOnlyList<InputSource> sources, Whose whose)
    {
        ArgumentNullException.ThrowIfNull(sources);
        ArgumentOutOfRangeException.ThrowIfZero(sources.Count);
        PrepareBorderMeanwhile();
        var files = Read(sources, whose);
        return NewChecker(whose).Check(files);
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
        if (arrangement.IsValueCreated)
        {
            all.AddRange(Arrangement.LoadedSources);
        }

        string?[] paths = [.. all.Select(source => source?.Path), options.RegisterFile, options.Reading.Profile, .. options.OtherInputs];
        return [.. paths.OfType<string>()];
    }

    /// <summary>The border takes as long to prepare as a small file to read, so the two go side by side.</summary>
    private void PrepareBorderMeanwhile() =>
        // A wrong guess of the party only wastes that time, and a failure shows again when the check needs the border.
        _ = Task.Run(() => Arrangement.PrepareLines(Arrangement.PartyOf(options.OurAdmin) ?? Arrangement.Parties[0]));
}
