namespace ItuFormats.Coordination;

/// <summary>The levels are for "all transmitters within the sector", so the fields of a block add in power.</summary>
internal sealed class SumRule : IRule<BlockMember>
{
    public static readonly FindingKind Summed = new(
        "summed-in-block",
        Severity.Note,
        "The field is the power sum of several transmitters of one sector on overlapping channels."
    );

    private const int MostNamed = 5;

    public Ruling Judge(BlockMember member)
    {
        var (row, block) = member;
        if (block.Members.Length == 1)
        {
            return Ruling.None;
        }

        var ids = string.Join(", ", block.Members.Take(MostNamed).Select(other => other.Assignment.Id));
        var end = block.Members.Length > MostNamed ? "…" : ".";
        return new(row.Finding(Summed, null, $"The field is the sum of {block.Members.Length} transmitters in {block.Span}: {ids}{end}"));
    }
}
