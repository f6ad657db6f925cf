namespace ItuFormats.Propagation;

/// <summary>The paths from one mast over real terrain. Each profile is taken once, for all the mast's sectors.</summary>
internal sealed class TerrainPaths : MastPaths
{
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
        ground = new(mast.Position, sampler.Terrain);
    }

    public TerrainGap? GapAtMast { get; }

    public override TerrainGap? PathTo(in EarthVector point, out PathGeometry path)
    {
        if (!known.TryGetValue((point.X, point.Y), out var entry))
        {
            entry.Gap = sampler.TryPath(Frame.Origin, point, Mast.HeightM, ReceiverHeightM, out entry.Path) ? null : sampler.Gap;
            known[(point.X, point.Y)] = entry;
        }

        path = entry.Path;
        return entry.Gap;
    }

    public override PathBounds Bounds(in Fan fan, SurfaceLine line, int node)
    {
        var along = lastLine?.Line == line ? lastLine.Value.Ground : (lastLine = (line, LineGround.Of(line, sampler.Terrain))).Value.Ground;
        var (lowestM, highestM) = along.Range(node);
        double leastDropM = antennaAltitudeM - highestM - ReceiverHeightM, greatestDropM = antennaAltitudeM - lowestM - ReceiverHeightM;
        var h1M = HighestH1M(fan);

        // The transmitter's horizon is no lower than the mean ground, nor the receiver's than the lowest ground there can be.
        var txClearanceDeg = TransmitterHorizonDeg(h1M, fan.NearestKm);
        var rxClearanceDeg = HorizonAtLeastDeg(along.LowestAroundM(node) - highestM - ReceiverHeightM, fan.NearestKm, TerrainProfile.ReceiverRangeKm);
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
        var h1M = HighestH1M(new(distanceKm, distanceKm, bearingDeg, 0));
        best = new(distanceKm, h1M, antennaAltitudeM - groundM - ReceiverHeightM, TransmitterHorizonDeg(h1M, distanceKm), clearanceDeg);
        return !double.IsNaN(clearanceDeg);
    }

    /// <summary>Some point of the averaged part of the path, which starts at a fifth of it, is no lower than the mean.</summary>
    private static double TransmitterHorizonDeg(double h1M, double nearestKm) => h1M >= PathGeometry.HighestH1M ? -90 : HorizonAtLeastDeg(-h1M, nearestKm / 5, 3);

    private double HighestH1M(in Fan fan) => Math.Min(PathGeometry.HighestH1M, antennaAltitudeM - ground.LeastMeanM(fan));

    private static double HorizonAtLeastDeg(double riseM, double nearestKm, double rangeKm) =>
        TerrainProfile.SlopeDeg(Math.Min(0, riseM) / Math.Clamp(nearestKm, 1e-6, rangeKm - 0.1));
}
