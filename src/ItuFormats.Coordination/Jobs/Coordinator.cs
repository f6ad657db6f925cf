namespace ItuFormats.Coordination;

/// <summary>
/// The jobs of an administration under one arrangement, each as one call. A job only reads: nothing is written or recorded until its result is saved.
/// </summary>
/// <remarks>
/// A faulty row comes back as a finding. A file that cannot be used at all throws <see cref="UnreadableFileException"/>,
/// and a wrong option <see cref="ArgumentException"/>.
/// </remarks>
public sealed class Coordinator
{
    private readonly JobContext context;

    public Coordinator(Arrangement arrangement, CoordinatorOptions options)
        : this(new Lazy<IReadOnlyList<Arrangement>>([arrangement]), options) => ArgumentNullException.ThrowIfNull(arrangement);

    internal Coordinator(Lazy<IReadOnlyList<Arrangement>> arrangements, CoordinatorOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        context = new(arrangements, options);
    }

    internal JobContext Context => context;

    /// <summary>The verdicts on our own stations, each with what the register knows of it. The files are judged together.</summary>
    public CheckResult Check(params IReadOnlyList<InputSource> inventories) =>
        context.Joined(context.Each(takesOnlyItsRows: true).Select(one => one.CheckWithRegister(inventories)));

    /// <summary>Checks our inventories, and makes the request for what needs coordination.</summary>
    public RequestResult Request(IReadOnlyList<InputSource> inventories, RequestOptions? options = null) =>
        new RequestJob(context, options ?? new()).Run(inventories);

    /// <summary>Checks the other administration's request, and drafts the answer.</summary>
    public ReplyResult Reply(InputSource request, ReplyOptions? options = null) => Reply([request], options ?? new());

    internal ReplyResult Reply(IReadOnlyList<InputSource> request, ReplyOptions options) => new ReplyJob(context, options).Run(request);

    internal JointResult<RequestResult> Requests(IReadOnlyList<InputSource> inventories, RequestOptions options) => new JointJobs(context).Request(inventories, options);

    internal JointResult<ReplyResult> Replies(IReadOnlyList<InputSource> request, ReplyOptions options) => new JointJobs(context).Reply(request, options);

    /// <summary>Checks a file that may be ours or theirs.</summary>
    internal CheckResult CheckEither(InputSource source) => context.WhoseAre([source]) == Whose.Ours ? Check(source) : context.CheckTheirs([source], null);

    internal Validation Validate(IReadOnlyList<InputSource> sources) => FormatJobs.Validate(context, sources);

    internal Converted Convert(InputSource source, Whose whose, Target target, bool skipsInvalid) =>
        FormatJobs.Convert(context, source, whose, target, skipsInvalid);

    internal AdviceResult Advise(IReadOnlyList<InputSource> inventories, Remedy? remedyToTake) => AdviceJob.Run(context, inventories, remedyToTake);

    /// <summary>Changes only these assignments, and the rest of their blocks.</summary>
    internal AdviceResult TakeAdvice(IReadOnlyList<InputSource> inventories, Remedy remedy, IReadOnlySet<string> ids) => AdviceJob.Run(context, inventories, remedy, ids);

    internal Explanation Explain(IReadOnlyList<InputSource> sources, InventoryId id) => ExplainJob.Run(context, sources, id);

    internal NotifyResult Notify(IReadOnlyList<InputSource> inventories, double withinKm, bool skipsInvalid) =>
        new NotifyJob(context, withinKm, skipsInvalid).Run(inventories);

    internal ComplaintResult Complain(InputSource measurements, IReadOnlyDictionary<string, string>? reportItems) =>
        new ComplaintJob(context).Run(measurements, reportItems);

    internal List<AddedCase> AddCases(IReadOnlyList<InputSource> request, CaseOpening opening) => new JointJobs(context).AddCases(request, opening);

    internal ImportedAnswer ImportAnswer(string reference, InputSource answer, DateOnly? date) => new AnswerImportJob(context).Run(reference, answer, date);

    internal CaseDocuments DocumentsOf(CaseRegister register, string reference) => CaseDocuments.Of(context, register, reference);

    /// <summary>The page with a map of every assignment.</summary>
    internal OutputFile Report(CheckResult check) => context.Report(check, check.Files);
}
