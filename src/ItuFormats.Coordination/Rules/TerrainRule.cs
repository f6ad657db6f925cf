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

    public static readonly FindingKind Coarse = new(
        "terrain-coarse",
        Severity.Warning,
        "A terrain file has its heights more than 15″ (about 460 m) apart, so it shows no hill that a mast may stand on."
    );

    private const double CoarsestSeconds = 15.1;

    /// <summary>For the files that a check has read.</summary>
    public static IEnumerable<Finding> OnCoarseFiles(TerrainModel terrain)
    {
        var used = terrain.UsedPaths.ToHashSet();
        foreach (var file in terrain.Files.Where(file => used.Contains(file.Path) && 3600 / file.Grid.RowsPerDeg > CoarsestSeconds))
        {
            yield return Coarse.In(file.Path, new(
                $"The terrain is too coarse: its heights are {(3600 / file.Grid.RowsPerDeg).Text(0)}″ apart, and fields may be too low.",
                "Use a model of 3″ or 1″, such as Copernicus GLO-90 or GLO-30."));
        }
    }

    public Ruling Judge(BlockMember member) => member.Block.Gaps.Length == 0 ? Ruling.None : OneForEachTile(member.Row, member.Block.Gaps);

    private static Ruling OneForEachTile(Candidate row, TerrainGap[] gaps) =>
        new([.. gaps.DistinctBy(gap => gap.TileName).Select(gap => row.Finding(TerrainMissing, null, Fault(gap)))]);

    public static Statement Fault(TerrainGap gap)
    {
        var place = gap.Point.ToPosition().Text();
        if (gap.VoidFile is { } file)
        {
            return new($"The tile {gap.TileName} ({file}) has a void at {place}, where it could matter.",
                "Use a void-filled tile. Zeros under a cliff count as a void, unless the file has a NoData value.");
        }

        return new($"The terrain tile {gap.TileName} is missing, and could matter at {place}.",
            $"Add it to the {Setting.Terrain} folder.");
    }
}
