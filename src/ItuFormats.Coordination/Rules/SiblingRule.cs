namespace ItuFormats.Coordination;

/// <summary>An invalid row of the same sector cannot be added in, so the block's true field may be higher.</summary>
internal sealed class SiblingRule(CaseRule cases) : IRule<BlockMember>
{
    public static readonly FindingKind Incomplete = new(
        "block-incomplete",
        Severity.Warning,
        "Another row of the same sector is invalid and could not be added in, so the field may be higher."
    );

    public Ruling Judge(BlockMember member)
    {
        var (row, block) = member;
        if (block.UnknownSiblings is not { } siblings || !siblings.Span.Overlaps(cases.Widened(row)))
        {
            return Ruling.None;
        }

        var sibling = $"{Words.Quote(siblings.First.Assignment.Id)} (line {siblings.First.Row.Origin.Line})";
        Statement message = new($"{sibling} is in the same sector but invalid, so its field is not added in.", "Mend it, and check again.")
        {
            Fact = new("ground.sibling-faulty", ("id", siblings.First.Assignment.Id)),
        };
        return new(row.Finding(Incomplete, null, message));
    }
}
