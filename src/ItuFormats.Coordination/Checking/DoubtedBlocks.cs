namespace ItuFormats.Coordination;

/// <summary>Finds the blocks that doubts bear on. A row that is read at another frequency or direction may add to another block.</summary>
internal sealed class DoubtedBlocks
{
    private readonly double widestReferenceMhz;
    private readonly ILookup<Candidate[], BlockRows> bySector;
    private readonly ILookup<long, BlockRows> byPlace;

    /// <param name="screened">All the rows, among them those that are out of scope only as they are read.</param>
    public DoubtedBlocks(Arrangement arrangement, List<BlockRows> blocks, Candidate[] screened)
    {
        var strays = screened.Where(row => row.Doubts.Count > 0 && row.Findings.Has(Doubt.Decisive));
        var isAnyInDoubt = strays.Any() || blocks.Exists(HasDoubts);
        List<BlockRows> all = isAnyInDoubt ? [.. blocks, .. strays.Select(row => new BlockRows([row], [row], null))] : [];
        widestReferenceMhz = arrangement.WidestLeastChannelMhz;
        bySector = all.ToLookup(block => block.Sector);
        byPlace = all.ToLookup(PlaceOf);
    }

    /// <summary>Null if no doubt bears on it.</summary>
    public DoubtedBlock? Of(BlockRows block)
    {
        var companions = byPlace.Count == 0 ? [] : CompanionsOf(block);
        return HasDoubts(block) || companions.Length > 0 ? new(block, companions) : null;
    }

    private static bool HasDoubts(BlockRows block) => Array.Exists(block.Members, member => member.Doubts.Count > 0);

    private static (double?, string?, string?) Labels(Assignment a) => (a.AzimuthDeg, a.Site, a.Sector);

    private static long PlaceOf(BlockRows block) => SameSector.Seconds(block.Members[0].Assignment.Position);

    private Candidate[] CompanionsOf(BlockRows block)
    {
        var near = bySector[block.Sector].Union(byPlace[PlaceOf(block)].Take(LikeSectors.MostAtOnePlace));
        var joining = near.Where(other => other != block && (MayJoin(block, other) || MayJoin(other, block)));
        return [.. joining.SelectMany(other => other.Members)];
    }

    private bool MayJoin(BlockRows moving, BlockRows other)
    {
        var isOneSector = moving.Sector == other.Sector;
        bool IsMoved(Assignment form, Candidate row) =>
            form.Channel() != row.Channel || (!isOneSector && Labels(form) != Labels(row.Assignment));
        bool Meet(Assignment a, Assignment b) => Widened(a).Overlaps(Widened(b)) && (isOneSector || LikeSectors.MayBeOne(a, b));

        var moved = moving.Members.SelectMany(row => row.OtherForms().Where(form => IsMoved(form, row)));
        var forms = other.Members.SelectMany(row => row.OtherForms().Prepend(row.Assignment));
        return Unlike(moved).Any(a => Unlike(forms).Any(b => Meet(a, b)));
    }

    private static IEnumerable<Assignment> Unlike(IEnumerable<Assignment> forms) =>
        forms.DistinctBy(a => (a.Channel(), a.AzimuthDeg, a.Site, a.Sector, a.Operator));

    private FrequencyRange Widened(Assignment a) =>
        FrequencyRange.Around(a.FrequencyMhz ?? 0, Math.Max(a.BandwidthMhz ?? 0, widestReferenceMhz));
}
