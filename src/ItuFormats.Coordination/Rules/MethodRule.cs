namespace ItuFormats.Coordination;

/// <summary>Where P.1546 stands in for the arrangement's own method, every result says so.</summary>
internal sealed class MethodRule(Arrangement arrangement) : IRule<BlockMember>
{
    public static readonly FindingKind Replaced = new(
        "method-replaced",
        Severity.Warning,
        "The arrangement's own method is not in the product, and its file accepts P.1546 in its place. Each row has this as a note."
    );

    private readonly string? caveat = arrangement.Method.Caveat;

    public static Finding[] OnRun(Arrangement arrangement) => arrangement.Method.Caveat is { } caveat ? [Replaced.In(null, caveat)] : [];

    /// <summary>A row of a table may be read without the run's own findings.</summary>
    public Ruling Judge(BlockMember member) =>
        caveat is null ? Ruling.None : new(member.Row.Finding(Replaced, null, caveat).AsNote());
}
