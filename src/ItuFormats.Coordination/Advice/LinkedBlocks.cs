namespace ItuFormats.Coordination;

/// <summary>A transmitter has a block under each of its arrangements. To change it is to change them all, and so their other members.</summary>
internal static class LinkedBlocks
{
    /// <summary>The groups of linked blocks that these blocks belong to.</summary>
    public static List<PredictedBlock[]> Around(IEnumerable<PredictedBlock> blocks, CheckResult check)
    {
        var members = check.Blocks.SelectMany(block => block.Members, (block, member) => (member.Index, Block: block));
        var byMember = members.ToLookup(one => one.Index, one => one.Block);
        var seen = new HashSet<PredictedBlock>();
        var groups = new List<PredictedBlock[]>();
        foreach (var first in blocks.Where(seen.Add))
        {
            List<PredictedBlock> group = [first];
            for (var i = 0; i < group.Count; i++)
            {
                group.AddRange(group[i].Members.SelectMany(member => byMember[member.Index]).Where(seen.Add));
            }

            groups.Add([.. group]);
        }

        return groups;
    }
}
