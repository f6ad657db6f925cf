namespace ItuFormats.Coordination;

/// <summary>A transmitter has a block under each of its arrangements. To change it is to change them all, and so their other members.</summary>
internal static class LinkedBlocks
{
    /// <summary>The groups of linked blocks that these blocks belong to.</summary>
    public static List<PredictedBlock[]> Around(IEnumerable<PredictedBlock> blocks, CheckResult check)
    {
        if (!check.IsJoint)
        {
            return [.. blocks.Select(PredictedBlock[] (block) => [block])];
        }

        var seen = new HashSet<PredictedBlock>();
        var groups = new List<PredictedBlock[]>();
        foreach (var first in blocks.Where(seen.Add))
        {
            List<PredictedBlock> group = [first];
            for (var i = 0; i < group.Count; i++)
            {
                var verdicts = group[i].Members.SelectMany(member => check.Verdicts[member.Index].Each);
                group.AddRange(verdicts.Select(verdict => verdict.Block).OfType<PredictedBlock>().Where(block => block.IsKnown && seen.Add(block)));
            }

            groups.Add([.. group]);
        }

        return groups;
    }
}
