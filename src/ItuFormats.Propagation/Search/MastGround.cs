namespace ItuFormats.Propagation;

/// <summary>
/// Lower bounds on the mean ground that gives h1, and on the horizon, for the paths from one mast. The ground within 15 km
/// is cut into narrow wedges and rings, and the lowest point of each cell stands for the whole cell.
/// </summary>
internal sealed class MastGround(GeoPoint site, double antennaAltitudeM, TerrainModel terrain)
{
    private const int Wedges = 360;
    private const double WedgeDeg = 360.0 / Wedges;
    private const int Rings = 75;
    private const double RingKm = TerrainProfile.TransmitterRangeKm / Rings;

    /// <summary>The mean joins profile points that lie up to this far apart, so each cell reaches that much further.</summary>
    private const double StepKm = ProfileSampler.LongestStepKm;

    /// <summary>A wider fan is not worth its wedges: it will be halved anyway.</summary>
    private const double WidestFanDeg = 8;

    /// <summary>About 10 m: over 15 km a geodesic strays less than that from its chords of 3 km, and from the search's bearing.</summary>
    private const double SlackDeg = 0.0001;

    private readonly Wedge?[] wedges = new Wedge?[Wedges];
    private TerrainTile? lastTile;

    /// <summary>No path that ends in the fan has a lower mean, or a lower horizon seen from the antenna.</summary>
    public (double MeanM, double HorizonDeg) Least(in Fan fan)
    {
        if (fan.HalfWidthDeg > WidestFanDeg / 2)
        {
            return (TerrainTile.LowestGroundM, -90);
        }

        double meanM = double.MaxValue,
            horizonDeg = 90;
        var rings = (int)Math.Min(Rings, fan.NearestKm / RingKm);
        for (
            var i = (int)Math.Floor((fan.CentreBearingDeg - fan.HalfWidthDeg) / WedgeDeg);
            i * WedgeDeg <= fan.CentreBearingDeg + fan.HalfWidthDeg;
            i++
        )
        {
            var index = ((i % Wedges) + Wedges) % Wedges;
            var wedge = wedges[index] ??= Survey(index);
            meanM = Math.Min(meanM, rings == Rings ? wedge.FullMeanM : LeastMeanM(wedge.LowestM, fan.NearestKm, fan.FarthestKm));
            horizonDeg = Math.Min(horizonDeg, rings == 0 ? -90 : wedge.HorizonDeg[rings - 1]);
        }

        return (meanM, horizonDeg);
    }

    /// <summary>The rings that every such path averages over count with their own height, and the rest with the lowest of all.</summary>
    private static double LeastMeanM(float[] lowestM, double nearestKm, double farthestKm)
    {
        double shortKm = Math.Min(TerrainProfile.TransmitterRangeKm, nearestKm),
            longKm = Math.Min(TerrainProfile.TransmitterRangeKm, farthestKm);
        var floorM = double.MaxValue;
        for (var ring = (int)(0.2 * shortKm / RingKm); ring < Rings && ring * RingKm <= longKm; ring++)
        {
            floorM = Math.Min(floorM, lowestM[ring]);
        }

        double aboveFloor = 0,
            fromKm = (0.2 * longKm) + StepKm,
            toKm = shortKm - StepKm;
        for (var ring = (int)(fromKm / RingKm); ring * RingKm < toKm; ring++)
        {
            aboveFloor += (lowestM[ring] - floorM) * Math.Max(0, Math.Min(toKm, (ring + 1) * RingKm) - Math.Max(fromKm, ring * RingKm));
        }

        return aboveFloor > 0 ? floorM + (aboveFloor / (longKm - (0.2 * shortKm))) : floorM;
    }

    private Wedge Survey(int index)
    {
        const int RingsPerChord = 15;
        var lowestM = new float[Rings];
        GeoPoint left = site,
            right = site;
        for (var first = 0; first < Rings; first += RingsPerChord)
        {
            var reachKm = (first + RingsPerChord) * RingKm;
            GeoPoint nextLeft = Geodesic.Destination(site, index * WedgeDeg, reachKm),
                nextRight = Geodesic.Destination(site, (index + 1) * WedgeDeg, reachKm);
            for (var ring = 0; ring < RingsPerChord; ring++)
            {
                double from = (ring - (StepKm / RingKm)) / RingsPerChord,
                    to = (ring + 1 + (StepKm / RingKm)) / RingsPerChord;
                var (south, north) = Span(left.LatitudeDeg, nextLeft.LatitudeDeg, right.LatitudeDeg, nextRight.LatitudeDeg, from, to);
                var (west, east) = Span(left.LongitudeDeg, nextLeft.LongitudeDeg, right.LongitudeDeg, nextRight.LongitudeDeg, from, to);
                lowestM[first + ring] = (float)terrain.LowestM(south, north, west, east, ref lastTile);
            }

            (left, right) = (nextLeft, nextRight);
        }

        // Each ring that a path crosses holds one of its profile points.
        var (horizonDeg, slope) = (new float[Rings], double.MinValue);
        for (var ring = 0; ring < Rings; ring++)
        {
            var riseM = lowestM[ring] - antennaAltitudeM;
            slope = Math.Max(slope, riseM / (RingKm * (riseM >= 0 ? ring + 1 : ring)));
            horizonDeg[ring] = (float)TerrainProfile.SlopeDeg(slope);
        }

        return new(lowestM, horizonDeg, LeastMeanM(lowestM, TerrainProfile.TransmitterRangeKm, TerrainProfile.TransmitterRangeKm));
    }

    /// <summary>The range of one coordinate over a cell's four corners.</summary>
    private static (double Least, double Greatest) Span(double left, double nextLeft, double right, double nextRight, double from, double to)
    {
        double a = double.Lerp(left, nextLeft, from),
            b = double.Lerp(left, nextLeft, to),
            c = double.Lerp(right, nextRight, from),
            d = double.Lerp(right, nextRight, to);
        return (Math.Min(Math.Min(a, b), Math.Min(c, d)) - SlackDeg, Math.Max(Math.Max(a, b), Math.Max(c, d)) + SlackDeg);
    }

    private sealed record Wedge(float[] LowestM, float[] HorizonDeg, double FullMeanM);
}
