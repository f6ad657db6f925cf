using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Where missing terrain could hide the highest field, there is no verdict.</summary>
internal sealed class TerrainRule : IRule<BlockMember>
{
    public static readonly FindingKind TerrainMissing = new(
        "terrain-missing",
        Severity.Error,
        "A terrain tile is absent, or has a void, where the highest field could lie."
    );

    public Ruling Judge(BlockMember member) => member.Block.Gaps.Length == 0 ? Ruling.None : OneForEachTile(member.Row, member.Block.Gaps);

    private static Ruling OneForEachTile(Candidate row, TerrainGap[] gaps) =>
        new([.. gaps.DistinctBy(gap => gap.TileName).Select(gap => row.Finding(TerrainMissing, null, Fault(gap)))]);

    private static Statement Fault(TerrainGap gap)
    {
        var place = gap.Point.ToPosition().Text();
        if (gap.VoidFile is { } file)
        {
            return new($"The tile {gap.TileName} ({file}) has a void at {place}, where it could matter.", "Use a void-filled tile.");
        }

        return new($"The terrain tile {gap.TileName} is missing, and could matter at {place}.",
            $"Add it to the {Setting.Terrain} folder.");
    }
}
