namespace ItuFormats.Coordination;

/// <summary>
/// The jobs of an administration, each as one call. A job only plans: nothing is written or recorded until its
/// result is saved.
/// </summary>
/// <remarks>
/// A faulty row comes back as a finding. A file that cannot be used at all throws <see cref="UnreadableFileException"/>,
/// and a wrong option, or the wrong party's file, <see cref="ArgumentException"/>.
/// </remarks>
public sealed class Coordinator
{
    private readonly Lazy<IReadOnlyList<Arrangement>> arrangements;
    private readonly CoordinatorOptions options;

    public Coordinator(Arrangement arrangement, CoordinatorOptions options)
        : this([arrangement ?? throw new ArgumentNullException(nameof(arrangement))], options) { }

    /// <param name="arrangements">One or more, each with a name of its own.</param>
    public Coordinator(IReadOnlyList<Arrangement> arrangements, CoordinatorOptions options)
        : this(new Lazy<IReadOnlyList<Arrangement>>(ArrangementFiles.WithOwnNames(arrangements)), options) =>
        ArgumentOutOfRangeException.ThrowIfZero(arrangements.Count);

    internal Coordinator(Lazy<IReadOnlyList<Arrangement>> arrangements, CoordinatorOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        this.arrangements = arrangements;
        this.options = options;
    }

    internal IReadOnlyList<Arrangement> Arrangements => arrangements.Value;

    /// <summary>The verdicts on our stations or theirs, each with what the register knows of it. The files are judged together.</summary>
    public CheckResult Check(params IReadOnlyList<InputSource> inventories) =>
        Predicting((job, reader) => CheckJob.Run(job, reader.Read(inventories)));

    /// <summary>Checks our inventories, and makes the request for what needs coordination: one under each arrangement.</summary>
    public RequestResult Request(IReadOnlyList<InputSource> inventories, RequestOptions? options = null) =>
        Plan((job, reader) => RequestJob.Run(job, reader, inventories, options ?? new()));

    /// <summary>Checks the other administration's request, and drafts the answer: one under each arrangement that it comes under.</summary>
    public ReplyResult Reply(InputSource request, ReplyOptions? options = null) => Reply([request], options ?? new());

    /// <summary>The same, for a request that came as several files.</summary>
    internal ReplyResult Reply(IReadOnlyList<InputSource> request, ReplyOptions options)
    {
        PlainTemplate.LoadLibraryMeanwhile();
        return Plan((job, reader) => ReplyJob.Run(job, reader.ReadTheirs(request), options));
    }

    /// <summary>
    /// A check in which each verdict has its <see cref="Verdict.Harm"/>. The neighbour's stations are held against our
    /// cells, and our own against theirs that the register has.
    /// </summary>
    public CheckResult Harm(params IReadOnlyList<InputSource> stations) => Predicting((job, reader) => HarmJob.Run(job, reader, stations));

    /// <summary>Tells each operator where its cells stand: a letter, a workbook and a mail, in a folder named after it.</summary>
    public JobResult Inform(params IReadOnlyList<InputSource> inventories) => InformEach(inventories);

    internal InformResult InformEach(IReadOnlyList<InputSource> inventories) =>
        Plan((job, reader) => new InformJob(job).Run(reader.ReadOurs(inventories)));

    /// <summary>Puts a file into another format, with the office's standing values and antenna patterns.</summary>
    /// <param name="skipsInvalid">Leaves out the rows that have an error, and writes the rest.</param>
    public Conversion Convert(InputSource source, TargetFormat target, bool skipsInvalid = false) =>
        new(Do((job, reader) => FormatJobs.Convert(job, reader.Read([source]), Formats.TargetOf(target), skipsInvalid)));

    /// <summary>Reads an office's own table of earlier records, ours or theirs. Saving the result records them.</summary>
    public AdoptResult Adopt(InputSource records, Whose whose, AdoptOptions? options = null) =>
        Plan((job, reader) => new AdoptJob(job, whose, options ?? new()).Run(reader, records));

    /// <summary>Records the neighbour's answer at once: from their reply's workbook, an HCM list, or any table of results.</summary>
    /// <param name="date">The day of the answer; null for the one that the file gives.</param>
    public ImportedAnswer ImportAnswer(string reference, InputSource answer, DateOnly? date = null) =>
        ImportAnswer(reference, answer, date, new Dictionary<string, Said>());

    /// <summary>The two may have the same name, as a revision should.</summary>
    internal Comparison Compare(Coordinator revised, IReadOnlyList<InputSource> inventories)
    {
        var (old, now) = (RequireOneArrangement(), revised.RequireOneArrangement());
        if (old.Parties.Any(party => now.PartyOf(party.Code) is null))
        {
            var cause = $"{old.Name} is for {old.PartyCodes}, and {now.Name} for {now.PartyCodes}.";
            throw new UsageException($"{cause} Give two for the same parties.");
        }

        return new(Check(inventories), revised.Check(inventories));
    }

    internal Validation Validate(IReadOnlyList<InputSource> sources) => FormatJobs.Validate(options, sources);

    internal InputFile Inspect(InputSource source) => Do((_, reader) => reader.Read([source]).Files[0]);

    /// <param name="remedyToTake">Null for the advice alone.</param>
    internal AdviceResult Advise(IReadOnlyList<InputSource> inventories, Remedy? remedyToTake) =>
        AdviceJob.Run(Check(inventories), remedyToTake, options.Wording);

    /// <summary>As <see cref="Check"/>, for the jobs that take only our own stations.</summary>
    internal CheckResult CheckOurs(IReadOnlyList<InputSource> inventories) =>
        Predicting((job, reader) => CheckJob.Run(job, reader.ReadOurs(inventories)));

    /// <summary>What kind of file it is, and so which job takes it.</summary>
    internal Arrival Recognise(InputSource source) => Rehearsing().Do((job, reader) => new Doorkeeper(job, reader).Recognise(source));

    /// <summary>A check of no rows, for the map of the borders.</summary>
    internal CheckResult CheckNothing() => Do((job, reader) => CheckJob.Run(job, reader.AsOurs([new(InputSource.FromBytes("", []))])));

    /// <summary>Its entries go through every check of the register, and none is kept.</summary>
    internal Coordinator Rehearsing() => new(arrangements, options with { IsRehearsal = true });

    internal Explanation Explain(IReadOnlyList<InputSource> sources, InventoryId id, Position? point) =>
        ExplainJob.Run(Check(sources), id, point);

    internal NotifyResult Notify(IReadOnlyList<InputSource> inventories, double withinKm, bool skipsInvalid) =>
        Predicting((job, reader) => new NotifyJob(job, withinKm, skipsInvalid).Run(reader.ReadOurs(inventories)));

    internal ComplaintResult Complain(InputSource measurements, IReadOnlyDictionary<string, string>? reportItems) =>
        new ComplaintJob(NewJob()).Run(measurements, reportItems);

    internal AddedCases AddCases(IReadOnlyList<InputSource> request, CaseOpening opening) =>
        Plan((job, reader) => AddCaseJob.Run(job, reader, request, opening));

    internal AddedCases OpenCase(IReadOnlyList<InputSource> letters, CaseOpening opening) =>
        Plan((job, _) => AddCaseJob.Open(job, letters, opening));

    /// <param name="meanings">What the user says of words that are not known.</param>
    internal ImportedAnswer ImportAnswer(
        string reference, InputSource answer, DateOnly? date, IReadOnlyDictionary<string, Said> meanings) =>
        new AnswerImportJob(NewJob(), meanings).Run(reference, answer, date);

    /// <param name="reference">Null for all cases.</param>
    internal ItuNotices NoticesForItu(string? reference) =>
        reference is null ? new ItuNoticeJob(NewJob()).ForAll() : new ItuNoticeJob(NewJob()).For(reference);

    internal JobResult Notified(InputSource notices, DateOnly sentOn) => Plan((job, _) => FilingJob.Run(job, notices, sentOn));

    internal Recorded RecordItuId(string id, string ituId, DateOnly day) => FilingJob.RecordItuId(NewJob(), id, ituId, day);

    internal List<CellStory> StoryOf(string id, IReadOnlyList<InputSource> inventories) =>
        Do((job, reader) => CellStory.Tell(job, id, inventories.Count == 0 ? null : reader.Read(inventories)));

    /// <param name="letter">Chooses among the letters that follow from the case.</param>
    internal JobResult LetterOn(string reference, Func<CaseDocuments, JobResult> letter) =>
        Replannable(() => letter(CaseDocuments.Of(NewJob(), reference)));

    /// <summary>The letter paper that is built in, for an office to start its own from.</summary>
    internal OutputFile PlainTemplateFile() => PlainTemplate.Of(NewJob().Post.OwnLanguage);

    /// <summary>Empty while the settings do not say who we are.</summary>
    internal IEnumerable<Party> NeighboursWithoutAddress()
    {
        var job = NewJob();
        Party? Lacking(Arrangement one) =>
            one.PartyOf(options.OurAdmin) is { } us && job.AddresseeOf(one, one.Other(us)).Email is null ? one.Other(us) : null;
        return Arrangements.Select(Lacking).OfType<Party>().DistinctBy(party => party.Code);
    }

    internal Arrangement RequireOneArrangement() => NewJob().RequireOneArrangement();

    /// <summary>Throws what the first check would: on a border, a folder or a party that cannot be used.</summary>
    internal void RequireUsable() => NewJob().CheckersFor(options.OurAdmin).ForEach(checker => _ = checker.Arrangement.Border);

    /// <summary>The page with a map of every assignment.</summary>
    internal OutputFile Report(CheckResult check) => HtmlReport.Of(check, options, check.Files);

    /// <param name="inputs">The files whose checksums it gives.</param>
    internal ReportData ReportOn(CheckResult check, IReadOnlyList<InputFile> inputs) => ReportData.Of(check, options, inputs);

    /// <summary>Saves files that the caller has made of a result.</summary>
    /// <param name="inputs">They are not written over, nor are the files that the options name.</param>
    internal Saved Save(IReadOnlyList<OutputFile> files, IEnumerable<InputSource> inputs) =>
        JobResult.SaveAlone(files, NewJob().InputPaths(inputs));

    /// <summary>For files that the user goes on to edit. None replaces one that is there.</summary>
    internal static void RequireNew(IEnumerable<OutputFile> files)
    {
        if (files.FirstOrDefault(file => File.Exists(file.Name)) is { } taken)
        {
            throw new UsageException($"{taken.Name} exists, and may hold your changes. Choose another {Setting.Folder}.");
        }
    }

    private static TResult Replannable<TResult>(Func<TResult> work)
        where TResult : JobResult
    {
        var plan = work();
        plan.PlanAgain = () => Replannable(work);
        return plan;
    }

    private JobContext NewJob() => new(arrangements, options);

    private T Do<T>(Func<JobContext, IntakeReader, T> work)
    {
        var job = NewJob();
        return work(job, new(job));
    }

    private T Predicting<T>(Func<JobContext, IntakeReader, T> work)
    {
        NewJob().PrepareBordersMeanwhile();
        return Do((job, reader) => job.ReadingBookMeanwhile(() => work(job, reader)));
    }

    private TResult Plan<TResult>(Func<JobContext, IntakeReader, TResult> work)
        where TResult : JobResult => Replannable(() => Predicting(work));
}
