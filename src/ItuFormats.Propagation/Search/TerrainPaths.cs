namespace ItuFormats.Propagation;

/// <summary>The paths from one mast over real terrain. Each profile is taken once, for all the mast's sectors.</summary>
internal sealed class TerrainPaths : MastPaths
{
    /// <summary>Far more than a search along a line takes. The areas around a mast may have millions.</summary>
    private const int MostRemembered = 100_000;

    private readonly ProfileSampler sampler;
    private readonly Dictionary<(double X, double Y), (PathGeometry Path, TerrainGap? Gap)> known = [];
    private readonly MastGround ground;
    private readonly double antennaAltitudeM;
    private (SurfaceLine Line, LineGround Ground)? lastLine;

    public TerrainPaths(Mast mast, double receiverHeightM, ProfileSampler sampler)
        : base(mast, receiverHeightM)
    {
        this.sampler = sampler;
        antennaAltitudeM = sampler.Terrain.HeightM(mast.Position) + mast.HeightM;
        GapAtMast = double.IsNaN(antennaAltitudeM) ? sampler.Terrain.GapAt(mast.Position) : null;
        ground = new(mast.Position, antennaAltitudeM, sampler.Terrain);
    }

    public TerrainGap? GapAtMast { get; }

    public override double H1OverSeaM(double h1M) => Math.Max(SeaTable.LowestH1M, h1M);

    public override TerrainGap? PathTo(in EarthVector point, double heightAtPointM, out PathGeometry path)
    {
        var isUsualReceiver = heightAtPointM == ReceiverHeightM;
        if (!isUsualReceiver || !known.TryGetValue((point.X, point.Y), out var entry))
        {
            entry.Gap = sampler.TryPath(Frame.Origin, point, Mast.HeightM, heightAtPointM, out entry.Path) ? null : sampler.Gap;
            if (isUsualReceiver && known.Count < MostRemembered)
            {
                known[(point.X, point.Y)] = entry;
            }
        }

        path = entry.Path;
        return entry.Gap;
    }

    public override PathBounds Bounds(in Fan fan, SurfaceLine line, int node)
    {
        var along = lastLine?.Line == line ? lastLine.Value.Ground : (lastLine = (line, LineGround.Of(line, sampler.Terrain))).Value.Ground;
        var (lowestM, highestM) = along.Range(node);
        return Bounds(fan, lowestM, highestM, along.LowestAroundM(node));
    }

    /// <summary>Where the ground at the mast is unknown, it is taken as the highest that there is.</summary>
    public override PathBounds Bounds(in Fan fan)
    {
        const double LowestM = TerrainTile.LowestGroundM, HighestM = TerrainTile.HighestGroundM;
        return GapAtMast is null
            ? Bounds(fan, LowestM, HighestM, LowestM)
            : new(new(fan.NearestKm, PathGeometry.HighestH1M, 0, -90, -90), -HighestM, HighestM, -HighestM);
    }

    /// <param name="lowestAroundM">Of the ground within the receiver's horizon.</param>
    private PathBounds Bounds(in Fan fan, double lowestM, double highestM, double lowestAroundM)
    {
        double leastDropM = antennaAltitudeM - highestM - ReceiverHeightM,
            greatestDropM = antennaAltitudeM - lowestM - ReceiverHeightM;
        var (h1M, txClearanceDeg) = BestAtMast(fan);

        // The receiver's horizon is no lower than the lowest ground there can be, at the far end of its range.
        var rxClearanceDeg = TerrainProfile.SlopeDeg(
            Math.Min(0, lowestAroundM - highestM - ReceiverHeightM)
                / Math.Clamp(fan.NearestKm, 1e-6, TerrainProfile.ReceiverRangeKm - 0.1)
        );
        var smallestDropM = Math.Max(0, Math.Max(leastDropM, -greatestDropM));
        return new(new(fan.NearestKm, h1M, smallestDropM, txClearanceDeg, rxClearanceDeg), leastDropM, greatestDropM, -TerrainTile.HighestGroundM);
    }

    /// <summary>A path no worse than the true one, from the ground next to the receiver alone. False where that is unknown.</summary>
    public bool TryBestPathTo(in EarthVector point, double bearingDeg, out PathGeometry best)
    {
        if (known.TryGetValue((point.X, point.Y), out var entry))
        {
            best = entry.Path;
            return entry.Gap is null;
        }

        var distanceKm = Frame.DistanceKm(point);
        var (groundM, clearanceDeg) = sampler.NearReceiver(Frame.Origin, point, ReceiverHeightM);
        var (h1M, txClearanceDeg) = BestAtMast(new(distanceKm, distanceKm, bearingDeg, 0));
        best = new(distanceKm, h1M, antennaAltitudeM - groundM - ReceiverHeightM, txClearanceDeg, clearanceDeg);
        return !double.IsNaN(clearanceDeg);
    }

    private (double H1M, double ClearanceDeg) BestAtMast(in Fan fan)
    {
        var (meanM, horizonDeg) = ground.Least(fan);
        return (Math.Min(PathGeometry.HighestH1M, antennaAltitudeM - meanM), horizonDeg);
    }
}
