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

    private static bool StaysInvalid(Candidate row) => row.Findings.HasError() && row.Findings.Errors().Any(TakesVerdictAway);

    /// <summary>
    /// A faulty date or PCI bears on no field: it stops a request, and leaves the verdict standing.
    /// But an id names the verdict, and a receive frequency must lie in its band.
    /// </summary>
    private static bool TakesVerdictAway(Finding error) =>
        error.Field is null or Field.Id or Field.ReceiveFrequency or Field.ReceiveChannel
            || error.Field.Value.BearsOnField() || error.Is(Doubt.Decisive);
}
