namespace ItuFormats.Coordination;

/// <summary>A coordination request: as notices, as Annex 4 XML and workbook, as an e-mail draft, and as a report.</summary>
public sealed class RequestResult : JobResult
{
    internal RequestResult(CheckResult check, Selection selection, IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> files, string[] inputPaths)
        : base(findings, files, inputPaths)
    {
        Check = check;
        Selection = selection;
    }

    /// <summary>The verdicts on all rows, sent or not.</summary>
    public CheckResult Check { get; }

    /// <summary>The one given, or one made from the parties, the date and the content. Null if no request was made.</summary>
    public string? Reference { get; internal init; }

    /// <summary>An error kept the request from being made.</summary>
    public bool IsBlocked { get; internal init; }

    internal Selection Selection { get; }

    /// <summary>For a request that is in order, in a run whose other requests are not.</summary>
    internal RequestResult HeldBack() => Files.Count == 0 ? this : new(Check, Selection, Findings, [], [.. InputPaths]) { IsBlocked = true };
}
