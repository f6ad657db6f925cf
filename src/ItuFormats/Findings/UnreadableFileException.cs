namespace ItuFormats;

/// <summary>A file cannot be used at all. <see cref="Findings"/> holds every cause.</summary>
public sealed class UnreadableFileException : Exception
{
    internal static readonly FindingKind Unreadable = new(
        "unreadable-file",
        Severity.Error,
        "The file is absent, locked, damaged or of no supported kind."
    );
    internal static readonly FindingKind OverLimit = new("over-limit", Severity.Error, "The file passes one of the limits in performance.md.");

    internal UnreadableFileException(IReadOnlyList<Finding> findings)
        : base(string.Join('\n', findings)) => Findings = findings;

    internal UnreadableFileException(FindingKind kind, string file, Statement message, int line = 0)
        : this([kind.At(file, line, null, message)]) { }

    internal UnreadableFileException(string file, Statement message)
        : this(Unreadable, file, message) { }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Does the work for every item, and only then throws, with the faults of all.</summary>
    internal static List<TResult> Gather<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> work)
    {
        var results = new List<TResult>();
        var faults = new List<Finding>();
        foreach (var item in items)
        {
            try
            {
                results.Add(work(item));
            }
            catch (UnreadableFileException e)
            {
                faults.AddRange(e.Findings);
            }
        }

        return faults.Count == 0 ? results : throw new UnreadableFileException(faults);
    }
}

/// <summary>An option is wrong. The message says how to put it right.</summary>
internal sealed class UsageException(Phrase phrase) : ArgumentException(phrase.ToString())
{
    public Phrase Phrase => phrase;
}
