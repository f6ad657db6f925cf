namespace ItuFormats.Propagation;

/// <summary>The tiles of a folder as one surface. They are read on demand, and the least recently used are dropped to stay within a budget.</summary>
internal sealed class TerrainModel
{
    /// <summary>Sixty 3″ tiles, or seven of 1″: more than the paths of one site cross.</summary>
    public const long DefaultCacheBytes = 384L << 20;

    private readonly Dictionary<(int South, int West), List<Slot>> slotsByDegree = [];
    private readonly List<Slot> loaded = [];
    private readonly HashSet<string> used = [];
    private readonly long cacheBytes;
    private long clock;

    public TerrainModel(IReadOnlyList<TileFile> files, long cacheBytes = DefaultCacheBytes)
    {
        Files = files;
        this.cacheBytes = cacheBytes;

        // Where files overlap the finer one is used.
        foreach (var file in files.OrderBy(file => file.IsMade).ThenByDescending(file => file.Grid.RowsPerDeg))
        {
            var slot = new Slot(file);
            double marginDeg = 1 / Math.Min(file.Grid.RowsPerDeg, file.Grid.ColumnsPerDeg);
            foreach (
                var degree in Degrees(
                    file.Grid.SouthDeg - marginDeg,
                    file.Grid.NorthDeg + marginDeg,
                    file.Grid.WestDeg - marginDeg,
                    file.Grid.EastDeg + marginDeg
                )
            )
            {
                slotsByDegree.TryAdd(degree, []);
                slotsByDegree[degree].Add(slot);
            }
        }

        HasOverlaps = slotsByDegree.Any(degree =>
            degree.Value.Count(slot => slot.File.Grid.Covers(degree.Key.South + 0.5, degree.Key.West + 0.5, 0)) > 1
        );
    }

    public IReadOnlyList<TileFile> Files { get; }

    /// <summary>The files whose heights have been read so far.</summary>
    public IEnumerable<string> UsedPaths => used.Order(StringComparer.Ordinal);

    public long CachedBytes => loaded.Sum(slot => slot.Tile!.Bytes);

    private bool HasOverlaps { get; }

    public static TerrainModel Open(string folder) => new(TerrainFolder.Tiles(folder));

    /// <summary>The ground's height, or NaN in a void or where no tile is. <paramref name="last"/> spares a look-up when the next point is near.</summary>
    public double HeightM(double latitudeDeg, double longitudeDeg, ref TerrainTile? last)
    {
        if (last is not null && last.TryHeight(latitudeDeg, longitudeDeg, out var heightM) && !double.IsNaN(heightM))
        {
            return heightM;
        }

        foreach (var slot in SlotsAt(latitudeDeg, longitudeDeg))
        {
            if (
                slot.File.Grid.Covers(latitudeDeg, longitudeDeg, 0)
                && Load(slot) is var tile
                && tile.TryHeight(latitudeDeg, longitudeDeg, out heightM)
                && !double.IsNaN(heightM)
            )
            {
                last = HasOverlaps ? null : tile;
                return heightM;
            }
        }

        return HeightInSeamM(latitudeDeg, longitudeDeg);
    }

    public double HeightM(GeoPoint point)
    {
        TerrainTile? none = null;
        return HeightM(point.LatitudeDeg, point.LongitudeDeg, ref none);
    }

    /// <summary>Why the height here is unknown.</summary>
    public TerrainGap GapAt(GeoPoint point) =>
        new(
            HgtFile.NameOf(point),
            point,
            SlotsAt(point.LatitudeDeg, point.LongitudeDeg).Find(slot => !slot.File.IsMade && slot.File.Grid.Covers(point.LatitudeDeg, point.LongitudeDeg, 0))?.File.Path
        );

    /// <summary>The same for a small box, post by post. <paramref name="last"/> spares a look-up when the next box is near.</summary>
    public double LowestM(double southDeg, double northDeg, double westDeg, double eastDeg, ref TerrainTile? last)
    {
        if (last?.LowestPostM(southDeg, northDeg, westDeg, eastDeg) is { } lowestM)
        {
            return lowestM;
        }

        _ = HeightM(southDeg, westDeg, ref last);
        return last?.LowestPostM(southDeg, northDeg, westDeg, eastDeg) ?? LowestM(southDeg, northDeg, westDeg, eastDeg);
    }

    /// <summary>No more than the lowest ground in the box, whatever a missing tile or a void may hide.</summary>
    public double LowestM(double southDeg, double northDeg, double westDeg, double eastDeg)
    {
        var lowest = double.MaxValue;
        foreach (var degree in Degrees(southDeg, northDeg, westDeg, eastDeg))
        {
            double south = Math.Max(southDeg, degree.South),
                north = Math.Min(northDeg, degree.South + 1),
                west = Math.Max(westDeg, degree.West),
                east = Math.Min(eastDeg, degree.West + 1);
            var slots = SlotsAt(south, west)
                .FindAll(slot =>
                    slot.File.Grid is var grid && grid.SouthDeg <= north && grid.NorthDeg >= south && grid.WestDeg <= east && grid.EastDeg >= west
                );
            if (!slots.Exists(slot => slot.File.Grid.Covers(south, west, 1.01) && slot.File.Grid.Covers(north, east, 1.01)))
            {
                return TerrainTile.LowestGroundM;
            }

            lowest = Math.Min(lowest, slots.Min(slot => Load(slot).LowestM(south, north, west, east)));
        }

        return lowest < TerrainTile.HighestGroundM ? lowest : TerrainTile.LowestGroundM;
    }

    public static IEnumerable<(int South, int West)> Degrees(double southDeg, double northDeg, double westDeg, double eastDeg)
    {
        for (var south = (int)Math.Floor(Math.Max(-90, southDeg)); south <= Math.Min(90, northDeg); south++)
        {
            for (var west = (int)Math.Floor(Math.Max(-181, westDeg)); west <= Math.Min(181, eastDeg); west++)
            {
                yield return (south, west);
            }
        }
    }

    private List<Slot> SlotsAt(double latitudeDeg, double longitudeDeg) =>
        slotsByDegree.GetValueOrDefault(((int)Math.Floor(latitudeDeg), (int)Math.Floor(longitudeDeg))) ?? [];

    /// <summary>Copernicus tiles share no posts, so the strip between two tiles takes its corners from both.</summary>
    private double HeightInSeamM(double latitudeDeg, double longitudeDeg)
    {
        var slots = SlotsAt(latitudeDeg, longitudeDeg);
        if (
            (
                slots.Find(slot => slot.File.Grid.Covers(latitudeDeg, longitudeDeg, 1e-6))
                ?? slots.Find(slot => slot.File.Grid.Covers(latitudeDeg, longitudeDeg, 1))
            )
            is not { } home
        )
        {
            return double.NaN;
        }

        var grid = home.File.Grid;
        double row = grid.Row(latitudeDeg),
            column = grid.Column(longitudeDeg),
            top = Math.Floor(row),
            left = Math.Floor(column);
        return double.Lerp(
            double.Lerp(Post(top, left), Post(top, left + 1), column - left),
            double.Lerp(Post(top + 1, left), Post(top + 1, left + 1), column - left),
            row - top
        );

        double Post(double postRow, double postColumn)
        {
            double latitude = grid.NorthDeg - (postRow / grid.RowsPerDeg),
                longitude = grid.WestDeg + (postColumn / grid.ColumnsPerDeg);
            var owner = slots.Find(slot => slot.File.Grid.Covers(latitude, longitude, 0.5)) ?? home;
            var at = owner.File.Grid;
            return Load(owner)
                .Post(
                    Math.Clamp((int)Math.Round(at.Row(latitude)), 0, at.Rows - 1),
                    Math.Clamp((int)Math.Round(at.Column(longitude)), 0, at.Columns - 1)
                );
        }
    }

    private TerrainTile Load(Slot slot)
    {
        slot.LastUse = Interlocked.Increment(ref clock);
        if (slot.Tile is { } cached)
        {
            return cached;
        }

        lock (loaded)
        {
            if (slot.Tile is not { } tile)
            {
                tile = new(slot.File.Grid, TerrainFolder.Guarded(slot.File.Path, slot.File.ReadHeights));
                while (loaded.Count > 0 && CachedBytes + tile.Bytes > cacheBytes)
                {
                    var oldest = loaded.MinBy(other => other.LastUse)!;
                    oldest.Tile = null;
                    loaded.Remove(oldest);
                }

                slot.Tile = tile;
                loaded.Add(slot);
                if (!slot.File.IsMade)
                {
                    used.Add(slot.File.Path);
                }
            }

            return tile;
        }
    }

    private sealed class Slot(TileFile file)
    {
        public TileFile File { get; } = file;

        public TerrainTile? Tile { get; set; }

        public long LastUse { get; set; }
    }
}

/// <summary>A place without a height: a void in <c>VoidFile</c> or, when that is null, a missing tile.</summary>
internal sealed record TerrainGap(string TileName, GeoPoint Point, string? VoidFile);
