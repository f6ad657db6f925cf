namespace ItuFormats.Propagation;

/// <summary>A file of the terrain folder, read only when a path needs it.</summary>
internal sealed record TileFile(string Path, TileGrid Grid, Func<float[]> ReadHeights)
{
    /// <summary>It is no file, and stands in for the tile of an open sea.</summary>
    public bool IsMade { get; init; }
}

/// <summary>A terrain file that cannot be used; the message says why and what to do.</summary>
internal sealed class TerrainFileException(string path, string message) : Exception(message)
{
    public string Path { get; } = path;
}
