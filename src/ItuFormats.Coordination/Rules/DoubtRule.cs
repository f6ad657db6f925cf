namespace ItuFormats.Coordination;

/// <summary>No doubt may give a "free": a block that is free as read must be so under its worst reading too.</summary>
internal sealed class DoubtRule : IRule<BlockMember>
{
    public Ruling Judge(BlockMember member)
    {
        var (row, block) = member;
        if (block.WorstReading is not { MarginDb: < 0 } worst)
        {
            return row.Doubts.Count == 0 ? Ruling.None : new([.. row.Doubts.Select(doubt => doubt.AsNote(row.Row.Origin))]);
        }

        var otherwise = double.IsFinite(worst.MarginDb) ? $"read {worst.Words}, it is {(-worst.MarginDb).Fixed(1)} dB over" : "read otherwise, it may be over";
        var consequence = $"As read, the block is {block.MarginDb.Fixed(1)} dB under its level; {otherwise}.";

        // A member without doubts shares the field of those that have some.
        var doubts = row.Doubts.Count > 0 ? row.Doubts : block.Members.SelectMany(other => other.Doubts).Take(1);
        return new([.. doubts.Select(doubt => doubt.AsError(row.Row.Origin, consequence))]);
    }
}
