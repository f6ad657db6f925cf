using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The user's terrain, antenna patterns and sea tables. The arrangements of one run share them.</summary>
internal sealed class PredictionData(TerrainModel? terrain, PatternLibrary? patterns, SeaTables? seaTables)
{
    private readonly ConcurrentDictionary<Sea, TerrainModel> terrainBySea = new();

    public PatternLibrary? Patterns => patterns;

    public SeaTables? SeaTables => seaTables;

    public static PredictionData Open(CheckOptions options)
    {
        var terrain = options.TerrainFolder is { } tiles ? TerrainFiles.Guarded(() => TerrainModel.Open(tiles)) : null;
        var patterns = options.AntennaFolder is { } antennas ? PatternLibrary.Open(antennas) : null;
        var seaTables = options.CurvesFile is { } curves ? CurveFile.Read(InputSource.FromFile(curves)) : null;
        return new(terrain, patterns, seaTables);
    }

    public TerrainModel? TerrainFor(Arrangement arrangement) =>
        terrain is not null && arrangement.Border.Sea is { } sea ? terrainBySea.GetOrAdd(sea, _ => SeaLevel.Over(terrain, sea.All.Region)) : terrain;
}
