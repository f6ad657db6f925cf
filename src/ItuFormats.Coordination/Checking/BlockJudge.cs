using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Predicts a block, and gives its members their statuses.</summary>
internal sealed class BlockJudge(Arrangement arrangement, NeighbourChannels neighbour)
{
    public static readonly FindingKind TerrainMissing = new(
        "terrain-missing",
        Severity.Error,
        "A terrain tile is absent, or has a void, where the highest field could lie."
    );

    public void Judge(BlockPredictor predictor, Block block)
    {
        var emitters = predictor.Emitters(block);
        predictor.Gaps.Clear();
        var levels = new LevelResult[block.Case.Levels.Count];
        for (var i = 0; i < levels.Length; i++)
        {
            levels[i] = predictor.Predict(block, emitters, block.Case.Levels[i]);
        }

        var borderField = levels[0].Field;

        // The search is exact only around the level that it is given, so a field just below the PCI level is searched again.
        if (
            arrangement.Pci is { } pci
            && (
                levels[0].InsideKm > 0
                || arrangement.LimitFor(pci.FreeUpToDbuvPerM, block.Span.WidthMhz) - borderField is >= 0 and <= LineSearch.ToleranceDb
            )
        )
        {
            borderField = predictor.Predict(block, emitters, new(0, pci.FreeUpToDbuvPerM)).Field;
        }

        if (predictor.Gaps.Count > 0)
        {
            ReportGaps(block, predictor.Gaps);
            return;
        }

        block.Levels = levels;
        foreach (
            var member in block.Members.Where(member =>
                !member.Findings.Any(finding => finding.IsError && finding.Code != RowFinisher.PciOutOfRange.Code)
            )
        )
        {
            member.Status = Array.Exists(levels, level => level.IsExceeded) ? Status.Coordinate : Status.Free;
            member.PciStatus = PciRule.Check(arrangement, neighbour, block, member, borderField);
        }

        LandPathRule.Check(arrangement, block);
    }

    private static void ReportGaps(Block block, List<TerrainGap> gaps)
    {
        foreach (var gap in gaps.DistinctBy(gap => gap.TileName))
        {
            Array.ForEach(block.Members, member =>
                member.Report(
                    TerrainMissing,
                    null,
                    gap.VoidFile is { } file
                        ? $"The tile {gap.TileName} ({file}) has a void at {gap.Point.ToPosition().Text()}, where it could matter. Use a void-filled tile."
                        : $"The terrain tile {gap.TileName} is missing, and could matter at {gap.Point.ToPosition().Text()}. Add it to the --terrain folder."
                )
            );
        }
    }
}
