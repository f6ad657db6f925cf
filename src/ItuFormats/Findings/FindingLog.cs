using System.Runtime.InteropServices;

namespace ItuFormats;

/// <summary>Keeps the first findings of each kind and counts the rest, so that a fault on every row takes no memory.</summary>
internal sealed class FindingLog(int mostOfOneKind = Limits.FindingsOfOneKind)
{
    public static readonly FindingKind More = new(
        "more-findings",
        Severity.Note,
        "A kind of finding occurs more often than is shown. All of them count for the exit code."
    )
    {
        IsAside = false,
    };

    private readonly List<Finding> kept = [];
    private readonly HashSet<Finding> seen = [];
    private readonly Dictionary<string, int> counts = [];

    public int Errors { get; private set; }

    public int Warnings { get; private set; }

    public void Add(Finding finding)
    {
        // The antennas of one notice share its errors.
        if (seen.Contains(finding))
        {
            return;
        }

        var isFirstError = finding.IsError && Errors++ == 0;
        Warnings += finding.Severity == Severity.Warning ? 1 : 0;
        if (++CollectionsMarshal.GetValueRefOrAddDefault(counts, finding.Code, out _) <= mostOfOneKind || isFirstError)
        {
            kept.Add(finding);
            seen.Add(finding);
        }
    }

    public void AddRange(IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            Add(finding);
        }
    }

    /// <summary>File by file, in the order of their lines.</summary>
    public List<Finding> ToList()
    {
        var byLine = kept.GroupBy(finding => finding.File).SelectMany(file => file.OrderBy(finding => finding.Line ?? 0)).ToList();

        // A reader may log ahead of the rows, so the order of the calls must not show.
        var cutShort = counts.Keys.Where(code => counts[code] > mostOfOneKind);
        var inOrder = cutShort.OrderBy(code => byLine.FindIndex(finding => finding.Code == code));
        return [.. byLine, .. inOrder.Select(MoreOf)];
    }

    private Finding MoreOf(string code) =>
        More.In(null, $"{Numbers.Grouped(counts[code] - mostOfOneKind)} more of the kind {code} are not shown.");
}
