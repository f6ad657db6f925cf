using System.Text.RegularExpressions;

namespace ItuFormats.Propagation;

/// <summary>Finds the height tiles in a folder as it was downloaded.</summary>
internal static partial class TerrainFolder
{
    /// <summary>Tiles overlap by a post or two at their edges.</summary>
    private const double MostSharedOfTile = 0.5;

    /// <exception cref="TerrainFileException">A file is no tile, two are for one place, or the folder has none.</exception>
    public static List<TileFile> Tiles(string folder)
    {
        var paths = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Where(path => !IsMask(Path.GetRelativePath(folder, path)));
        var tiles = paths.Order(StringComparer.Ordinal).SelectMany(path => Guarded(path, () => Open(path))).ToList();

        // An archive stays beside the tile that was taken out of it.
        var unpacked = tiles.Select(tile => Path.GetFileName(tile.Path).ToUpperInvariant()).ToHashSet();
        tiles.RemoveAll(tile => tile.Path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) && unpacked.Contains(HgtFile.NameOf(Centre(tile.Grid)).ToUpperInvariant() + ".HGT"));
        if (tiles.Count == 0)
        {
            throw new TerrainFileException(folder, "The folder holds no .hgt, .hgt.zip or GeoTIFF tile. Put the tiles there, or work without terrain.");
        }

        RequireOneForEachPlace(tiles);
        return tiles;
    }

    public static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            throw new TerrainFileException(path, $"The tile cannot be read ({e.Message.TrimEnd('.')}). Download it again.");
        }
    }

    private static IEnumerable<TileFile> Open(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".HGT" => [HgtFile.Open(path)],
            ".ZIP" => HgtFile.OpenZip(path),
            ".TIF" or ".TIFF" => GeoTiffFile.Open(path) is { } tile ? [tile] : [],
            _ => [],
        };

    /// <summary>Copernicus, ASTER and ALOS name their masks and error maps by a suffix. Some hold metres, and look just like heights.</summary>
    private static bool IsMask(string relativePath) => MaskName().IsMatch(relativePath);

    private static GeoPoint Centre(TileGrid grid) => new((grid.NorthDeg + grid.SouthDeg) / 2, (grid.WestDeg + grid.EastDeg) / 2);

    private static void RequireOneForEachPlace(List<TileFile> tiles)
    {
        var fromSouth = tiles.OrderBy(tile => tile.Grid.SouthDeg).ToList();
        for (var i = 0; i < fromSouth.Count; i++)
        {
            var tile = fromSouth[i];
            var beside = fromSouth.Skip(i + 1).TakeWhile(other => other.Grid.SouthDeg < tile.Grid.NorthDeg);
            if (beside.FirstOrDefault(other => AreForOnePlace(tile.Grid, other.Grid)) is { } twin)
            {
                throw new TerrainFileException(tile.Path, $"This and {twin.Path} give heights for the same place. Keep the one that is meant in the folder.");
            }
        }
    }

    /// <summary>A small, finer patch on a larger tile is meant to be used in its place.</summary>
    private static bool AreForOnePlace(TileGrid a, TileGrid b)
    {
        static double Area(TileGrid grid) => (grid.NorthDeg - grid.SouthDeg) * (grid.EastDeg - grid.WestDeg);
        var sharedHeight = Math.Min(a.NorthDeg, b.NorthDeg) - Math.Max(a.SouthDeg, b.SouthDeg);
        var sharedWidth = Math.Min(a.EastDeg, b.EastDeg) - Math.Max(a.WestDeg, b.WestDeg);
        var shared = Math.Max(0, sharedHeight) * Math.Max(0, sharedWidth);
        var (smaller, larger) = Area(a) < Area(b) ? (a, b) : (b, a);
        var isFinerPatch = smaller.RowsPerDeg > 1.01 * larger.RowsPerDeg;
        return shared > MostSharedOfTile * Area(isFinerPatch ? larger : smaller);
    }

    [GeneratedRegex(
        @"(^|[/\\])(AUXFILES|PREVIEW)[/\\]|_(EDM|FLM|HEM|WBM|ACM|SRC|NUM|MSK|STK|QL|QL_ABS)\.tiff?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex MaskName();
}
