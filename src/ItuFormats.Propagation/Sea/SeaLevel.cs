namespace ItuFormats.Propagation;

/// <summary>Terrain in which the sea is at 0 m. No tiles are published for the open sea, so those that are missing there are made.</summary>
internal static class SeaLevel
{
    private const int PostsPerDeg = 300;

    public static TerrainModel Over(TerrainModel terrain, Region sea)
    {
        var levelled = terrain.Files.Select(file => file with { ReadHeights = () => Levelled(file.Grid, file.ReadHeights(), sea) });
        var degrees = TerrainModel.Degrees(sea.SouthDeg, sea.NorthDeg, sea.WestDeg, sea.EastDeg);
        var missing = degrees.Where(degree => !terrain.Files.Any(file => Covers(file.Grid, degree.South, degree.West)));
        return new([.. levelled, .. missing.Select(degree => OpenSea(degree.South, degree.West, sea))]);
    }

    private static bool Covers(TileGrid grid, int south, int west) => grid.Covers(south, west, 1.01) && grid.Covers(south + 1, west + 1, 1.01);

    private static GeoPoint PointOf(TileGrid grid, double row, double column) =>
        new(grid.NorthDeg - (row / grid.RowsPerDeg), grid.WestDeg + (column / grid.ColumnsPerDeg));

    private static float[] Levelled(TileGrid grid, float[] heightsM, Region sea)
    {
        for (var post = 0; post < heightsM.Length; post++)
        {
            var (row, column) = Math.DivRem(post, grid.Columns);
            if (sea.Contains(PointOf(grid, row, column)))
            {
                heightsM[post] = 0;
            }
        }

        return heightsM;
    }

    /// <summary>Its land stays unknown, but for the posts next to the water, between which the sea's edge lies.</summary>
    private static TileFile OpenSea(int south, int west, Region sea)
    {
        var grid = new TileGrid(south + 1, west, PostsPerDeg, PostsPerDeg, PostsPerDeg + 1, PostsPerDeg + 1);
        float HeightM(int post)
        {
            var (row, column) = Math.DivRem(post, grid.Columns);
            var around = Enumerable.Range(0, 9).Select(i => PointOf(grid, row + (i / 3) - 1, column + (i % 3) - 1));
            return around.Any(sea.Contains) ? 0 : float.NaN;
        }

        return new(HgtFile.NameOf(new(south, west)), grid, () => [.. Enumerable.Range(0, grid.Rows * grid.Columns).Select(HeightM)]) { IsMade = true };
    }
}
