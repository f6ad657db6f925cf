namespace ItuFormats.Coordination;

/// <summary>The request under one arrangement.</summary>
internal sealed record RequestPart(
    ArrangementCheck Check, string Subfolder, Selection Selection, IReadOnlyList<Finding> Findings,
    IReadOnlyList<OutputFile> Files)
    : JobPart(Check, Subfolder, Findings, Files)
{
    /// <summary>Null if no request was made.</summary>
    public string? Reference { get; init; }

    public bool IsBlocked { get; init; }

    /// <summary>For a request that is in order, in a run whose other requests are not.</summary>
    public RequestPart HeldBack() => Files.Count == 0 ? this : new(Check, Subfolder, Selection, Findings, []) { IsBlocked = true };
}

/// <summary>
/// A coordination request under each arrangement: as notices, as Annex 4 XML and workbook, as a letter in Word,
/// as an e-mail draft, and as a report.
/// </summary>
public sealed class RequestResult : JobResult
{
    internal RequestResult(
        CheckResult check, IReadOnlyList<RequestPart> parts, TakenAdvice advice, CoordinatorOptions options, string[] inputPaths)
        : base(JobPart.FindingsOf(check, parts), [.. JobPart.FilesOf(check, parts, options), .. Of(advice, parts, options)], inputPaths)
    {
        Changes = advice.Changes;
        Check = check;
        Parts = parts;
    }

    /// <summary>The verdicts on all rows, sent or not.</summary>
    public CheckResult Check { get; }

    /// <summary>
    /// The one given, or one made from the parties, the date and the content; of several, the first. Null if no request
    /// was made.
    /// </summary>
    public string? Reference => Parts.Select(part => part.Reference).FirstOrDefault(reference => reference is not null);

    /// <summary>An error kept the request from being made. Under several arrangements, it stops them all.</summary>
    public bool IsBlocked => Parts.Any(part => part.IsBlocked);

    internal IReadOnlyList<RequestPart> Parts { get; }

    internal IReadOnlyList<OwnChange> Changes { get; }

    /// <summary>The operators get their changes also where these leave nothing to request.</summary>
    private static IEnumerable<OutputFile> Of(TakenAdvice advice, IReadOnlyList<RequestPart> parts, CoordinatorOptions options) =>
        parts.Any(part => part.IsBlocked) ? [] : advice.Workbooks(options.Date).Select(file => file.In(ReplyJob.OwnFolder));
}
