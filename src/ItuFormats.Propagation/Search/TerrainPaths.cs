using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>The paths from one mast over real terrain. Each profile is taken once, for all the mast's sectors.</summary>
internal sealed class TerrainPaths : MastPaths
{
    private const int Wedges = 36;
    private const double WedgeDeg = 360.0 / Wedges;

    private readonly ProfileSampler sampler;
    private readonly Dictionary<(double X, double Y), (PathGeometry Path, TerrainGap? Gap)> known = [];
    private readonly double[] lowestInWedgeM = new double[Wedges];
    private readonly double antennaAltitudeM;

    public TerrainPaths(Mast mast, double receiverHeightM, ProfileSampler sampler)
        : base(mast, receiverHeightM)
    {
        this.sampler = sampler;
        antennaAltitudeM = sampler.Terrain.HeightM(mast.Position) + mast.HeightM;
        GapAtMast = double.IsNaN(antennaAltitudeM) ? sampler.Terrain.GapAt(mast.Position) : null;
        Array.Fill(lowestInWedgeM, double.NaN);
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
        var (lowestM, highestM) = LineGround.Of(line, sampler.Terrain).Range(node);
        double leastDropM = antennaAltitudeM - highestM - ReceiverHeightM, greatestDropM = antennaAltitudeM - lowestM - ReceiverHeightM;
        var h1M = Math.Min(PathGeometry.HighestH1M, antennaAltitudeM - LowestGroundM(fan));

        // The transmitter's horizon is no lower than the last profile point in its range, nor the receiver's than the lowest ground there can be.
        var txClearanceDeg = HorizonAtLeastDeg(-h1M, fan.NearestKm, TerrainProfile.TransmitterRangeKm);
        var rxClearanceDeg = HorizonAtLeastDeg(LineGround.Of(line, sampler.Terrain).LowestAroundM(node) - highestM - ReceiverHeightM, fan.NearestKm, TerrainProfile.ReceiverRangeKm);
        var smallestDropM = Math.Max(0, Math.Max(leastDropM, -greatestDropM));
        return new(new(fan.NearestKm, h1M, smallestDropM, txClearanceDeg, rxClearanceDeg), leastDropM, greatestDropM);
    }

    private static double HorizonAtLeastDeg(double riseM, double nearestKm, double rangeKm) =>
        TerrainProfile.SlopeDeg(Math.Min(0, riseM) / Math.Clamp(nearestKm, 1e-6, rangeKm - 0.1));

    private double LowestGroundM(in Fan fan)
    {
        var lowestM = double.MaxValue;
        var halfWidthDeg = Math.Min(180, fan.HalfWidthDeg);
        for (var i = (int)Math.Floor((fan.CentreBearingDeg - halfWidthDeg) / WedgeDeg); i * WedgeDeg <= fan.CentreBearingDeg + halfWidthDeg; i++)
        {
            var wedge = ((i % Wedges) + Wedges) % Wedges;
            if (double.IsNaN(lowestInWedgeM[wedge]))
            {
                // The wedge's edges reach a little past 15 km, so that their box holds its arc.
                const double ReachKm = TerrainProfile.TransmitterRangeKm + 0.2;
                GeoPoint[] corners = [Mast.Position, Geodesic.Destination(Mast.Position, wedge * WedgeDeg, ReachKm), Geodesic.Destination(Mast.Position, (wedge + 1) * WedgeDeg, ReachKm)];
                lowestInWedgeM[wedge] = sampler.Terrain.LowestM(
                    corners.Min(p => p.LatitudeDeg), corners.Max(p => p.LatitudeDeg), corners.Min(p => p.LongitudeDeg), corners.Max(p => p.LongitudeDeg));
            }

            lowestM = Math.Min(lowestM, lowestInWedgeM[wedge]);
        }

        return lowestM;
    }
}

/// <summary>The range of the ground on, and within the receiver's horizon of, each stretch of a line.</summary>
internal sealed class LineGround
{
    /// <summary>Stretches with fewer vertices share the surroundings of their parent.</summary>
    private const int VerticesPerSurroundings = 64;

    private static readonly ConditionalWeakTable<TerrainModel, ConditionalWeakTable<SurfaceLine, Lazy<LineGround>>> Cache = [];

    private readonly (double LowestM, double HighestM, double LowestAroundM)[] nodes;

    private LineGround(SurfaceLine line, TerrainModel terrain)
    {
        nodes = new (double, double, double)[line.NodeCount];
        var points = Array.ConvertAll(line.Vertices, vertex => vertex.ToPoint());
        var groundM = Array.ConvertAll(points, terrain.HeightM);
        Fill(1, 0, points.Length - 1, null);

        void Fill(int node, int first, int last, double? aroundM)
        {
            aroundM ??= last - first <= VerticesPerSurroundings && line.RadiusKm(node) + (line.Vertices[last] - line.Vertices[first]).Length < 10
                ? LowestAround(points[first..(last + 1)], terrain) : null;
            if (last - first == 1)
            {
                var isKnown = !double.IsNaN(groundM[first] + groundM[last]);
                nodes[node] = (isKnown ? Math.Min(groundM[first], groundM[last]) : TerrainTile.LowestGroundM,
                    isKnown ? Math.Max(groundM[first], groundM[last]) : TerrainTile.HighestGroundM,
                    aroundM ?? Math.Min(LowestAround([points[first]], terrain), LowestAround([points[last]], terrain)));
                return;
            }

            Fill(2 * node, first, (first + last) / 2, aroundM);
            Fill((2 * node) + 1, (first + last) / 2, last, aroundM);
            var (left, right) = (nodes[2 * node], nodes[(2 * node) + 1]);
            nodes[node] = (Math.Min(left.LowestM, right.LowestM), Math.Max(left.HighestM, right.HighestM), Math.Min(left.LowestAroundM, right.LowestAroundM));
        }
    }

    public static LineGround Of(SurfaceLine line, TerrainModel terrain)
    {
        var lines = Cache.GetOrCreateValue(terrain);
        return (lines.TryGetValue(line, out var ground) ? ground : Build(lines, line, terrain)).Value;
    }

    public (double LowestM, double HighestM) Range(int node) => (nodes[node].LowestM, nodes[node].HighestM);

    public double LowestAroundM(int node) => nodes[node].LowestAroundM;

    private static Lazy<LineGround> Build(ConditionalWeakTable<SurfaceLine, Lazy<LineGround>> lines, SurfaceLine line, TerrainModel terrain) =>
        lines.GetValue(line, _ => new(() => new(line, terrain)));

    private static double LowestAround(GeoPoint[] points, TerrainModel terrain)
    {
        // 110 km is less than any degree of latitude, so the box is wide enough.
        double northDeg = TerrainProfile.ReceiverRangeKm / 110, eastDeg = northDeg / Math.Max(0.05, Math.Cos((Math.Abs(points[0].LatitudeDeg) + 0.3) * Angles.Degree));
        return terrain.LowestM(
            points.Min(p => p.LatitudeDeg) - northDeg, points.Max(p => p.LatitudeDeg) + northDeg, points.Min(p => p.LongitudeDeg) - eastDeg, points.Max(p => p.LongitudeDeg) + eastDeg);
    }
}
