namespace ItuFormats.Coordination;

/// <summary>One row's verdicts under an arrangement and under its revision.</summary>
internal sealed record VerdictChange(Verdict Before, Verdict After)
{
    public bool IsChanged => (Before.Status, Before.PciStatus) != (After.Status, After.PciStatus);

    /// <summary>It needed no request, and now may.</summary>
    public bool IsForTheWorse => IsSettled(Before) && !IsSettled(After);

    private static bool IsSettled(Verdict verdict) => verdict.Status is Status.Free or Status.OutOfScope;
}

/// <summary>Which verdicts a revision of an arrangement changes.</summary>
internal sealed record Comparison(CheckResult Before, CheckResult After)
{
    /// <summary>What now needs a request comes first; otherwise they keep the input's order.</summary>
    public List<VerdictChange> Changes { get; } =
        [.. Rows(Before, After).Where(row => row.IsChanged).OrderBy(row => !row.IsForTheWorse)];

    /// <summary>The rows that have no verdict under either, so that nothing can be said of them.</summary>
    public int Unknown { get; } =
        Rows(Before, After).Count(row => row is { Before.Status: Status.Invalid, After.Status: Status.Invalid });

    /// <summary>Those of both checks. One that arises under only one says which.</summary>
    public IReadOnlyList<Finding> Findings { get; } =
        JointCheck.Labelled([("the old arrangement", [.. Before.AllFindings]), ("the new arrangement", [.. After.AllFindings])]);

    private static IEnumerable<VerdictChange> Rows(CheckResult before, CheckResult after) =>
        before.Verdicts.Zip(after.Verdicts, (one, other) => new VerdictChange(one, other));
}
