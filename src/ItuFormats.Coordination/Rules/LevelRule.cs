namespace ItuFormats.Coordination;

/// <summary>If the block exceeds any level of its case, its members need coordination. Otherwise they are free.</summary>
internal sealed class LevelRule : IRule<BlockMember>
{
    public Ruling Judge(BlockMember member)
    {
        var (row, block) = member;
        if (!block.IsKnown || StaysInvalid(row))
        {
            return Ruling.None;
        }

        return new() { Status = block.IsExceeded ? Status.Coordinate : Status.Free };
    }

    /// <summary>A wrong PCI is mended by another, and leaves the verdict standing.</summary>
    private static bool StaysInvalid(Candidate row) => row.Findings.HasError() && !row.Findings.Errors().All(error => error.Is(RowFinisher.PciOutOfRange));
}
