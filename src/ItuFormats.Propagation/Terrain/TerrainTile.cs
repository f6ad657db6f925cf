using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>Where a tile's posts stand: rows run south from <c>NorthDeg</c>, columns east from <c>WestDeg</c>.</summary>
internal sealed record TileGrid(double NorthDeg, double WestDeg, double RowsPerDeg, double ColumnsPerDeg, int Rows, int Columns)
{
    /// <summary>Five times a 1″ tile, and 256 MB in memory.</summary>
    public const long MostPosts = 64_000_000;

    public double SouthDeg => NorthDeg - ((Rows - 1) / RowsPerDeg);

    public double EastDeg => WestDeg + ((Columns - 1) / ColumnsPerDeg);

    public double Row(double latitudeDeg) => (NorthDeg - latitudeDeg) * RowsPerDeg;

    public double Column(double longitudeDeg) => (longitudeDeg - WestDeg) * ColumnsPerDeg;

    /// <summary>True within the outermost posts, and up to <paramref name="marginPosts"/> beyond.</summary>
    public bool Covers(double latitudeDeg, double longitudeDeg, double marginPosts)
    {
        double row = Row(latitudeDeg),
            column = Column(longitudeDeg);
        return row >= -marginPosts && row <= Rows - 1 + marginPosts && column >= -marginPosts && column <= Columns - 1 + marginPosts;
    }
}

/// <summary>Ground heights in metres; a void is NaN.</summary>
internal sealed class TerrainTile
{
    public const double LowestGroundM = -500;
    public const double HighestGroundM = 9000;
    private const int BlockPosts = 32;

    private readonly float[] heightsM;
    private readonly float[] blockMinimaM;
    private readonly int blockColumns;

    public TerrainTile(TileGrid grid, float[] heightsM)
    {
        Grid = grid;
        this.heightsM = heightsM;
        blockColumns = (grid.Columns / BlockPosts) + 1;
        blockMinimaM = new float[((grid.Rows / BlockPosts) + 1) * blockColumns];
        Array.Fill(blockMinimaM, float.MaxValue);
        for (var row = 0; row < grid.Rows; row++)
        {
            var posts = heightsM.AsSpan(row * grid.Columns, grid.Columns);
            var minima = blockMinimaM.AsSpan(row / BlockPosts * blockColumns, blockColumns);
            for (var column = 0; column < posts.Length; column++)
            {
                // Every no-data mark in use (−32768, −9999, the least float) is a height that no land has.
                if (!(posts[column] > LowestGroundM && posts[column] < HighestGroundM))
                {
                    posts[column] = float.NaN;
                }
                else if (posts[column] < minima[column / BlockPosts])
                {
                    minima[column / BlockPosts] = posts[column];
                }
            }
        }
    }

    public TileGrid Grid { get; }

    public long Bytes => 4L * heightsM.Length;

    public double Post(int row, int column) => heightsM[(row * Grid.Columns) + column];

    /// <summary>The bilinear height; false outside the outermost posts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryHeight(double latitudeDeg, double longitudeDeg, out double heightM)
    {
        double row = Grid.Row(latitudeDeg),
            column = Grid.Column(longitudeDeg);
        var isInside = row >= 0 && column >= 0 && row < Grid.Rows - 1 && column < Grid.Columns - 1;
        heightM = isInside ? Bilinear(heightsM, Grid.Columns, row, column) : 0;
        return isInside;
    }

    /// <summary>The heights of evenly spaced points on a straight line; false if one is off the tile or in a void.</summary>
    public bool TryHeights(double latitudeDeg, double longitudeDeg, double northStepDeg, double eastStepDeg, Span<double> groundM)
    {
        if (
            !Grid.Covers(latitudeDeg, longitudeDeg, -0.001)
            || !Grid.Covers(latitudeDeg + ((groundM.Length - 1) * northStepDeg), longitudeDeg + ((groundM.Length - 1) * eastStepDeg), -0.001)
        )
        {
            return false;
        }

        double row = Grid.Row(latitudeDeg),
            column = Grid.Column(longitudeDeg),
            rowStep = -northStepDeg * Grid.RowsPerDeg,
            columnStep = eastStepDeg * Grid.ColumnsPerDeg,
            sum = 0;
        var (posts, columns) = (heightsM, Grid.Columns);
        for (var i = 0; i < groundM.Length; i++, row += rowStep, column += columnStep)
        {
            sum += groundM[i] = Bilinear(posts, columns, row, column);
        }

        return !double.IsNaN(sum);
    }

    /// <summary>The lowest post that a height in the box can depend on; null if the box reaches off the tile or holds a void.</summary>
    public double? LowestPostM(double southDeg, double northDeg, double westDeg, double eastDeg)
    {
        double top = Grid.Row(northDeg),
            bottom = Grid.Row(southDeg) + 1,
            left = Grid.Column(westDeg),
            right = Grid.Column(eastDeg) + 1;
        if (top < 0 || left < 0 || bottom >= Grid.Rows || right >= Grid.Columns)
        {
            return null;
        }

        float lowest = float.MaxValue,
            sum = 0;
        for (var row = (int)top; row <= (int)bottom; row++)
        {
            foreach (var post in heightsM.AsSpan((row * Grid.Columns) + (int)left, (int)right - (int)left + 1))
            {
                (lowest, sum) = (float.MinNative(lowest, post), sum + post);
            }
        }

        return float.IsNaN(sum) ? null : lowest;
    }

    /// <summary>No more than the lowest ground of this tile within the box.</summary>
    public double LowestM(double southDeg, double northDeg, double westDeg, double eastDeg)
    {
        var lowest = float.MaxValue;
        int lastRow = (int)Math.Min(Grid.Rows - 1, Grid.Row(southDeg) + 1),
            lastColumn = (int)Math.Min(Grid.Columns - 1, Grid.Column(eastDeg) + 1);
        for (var row = (int)Math.Max(0, Grid.Row(northDeg)) / BlockPosts; row <= lastRow / BlockPosts; row++)
        {
            for (var column = (int)Math.Max(0, Grid.Column(westDeg)) / BlockPosts; column <= lastColumn / BlockPosts; column++)
            {
                lowest = Math.Min(lowest, blockMinimaM[(row * blockColumns) + column]);
            }
        }

        return lowest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Bilinear(float[] posts, int columns, double row, double column)
    {
        int top = double.ConvertToIntegerNative<int>(row),
            left = double.ConvertToIntegerNative<int>(column),
            at = (top * columns) + left;
        double east = column - left,
            upper = posts[at] + ((posts[at + 1] - posts[at]) * east),
            lower = posts[at + columns] + ((posts[at + columns + 1] - posts[at + columns]) * east);
        return upper + ((lower - upper) * (row - top));
    }
}
