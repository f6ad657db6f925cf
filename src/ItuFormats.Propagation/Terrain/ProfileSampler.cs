namespace ItuFormats.Propagation;

/// <summary>Takes path profiles from a terrain model. It reuses its buffers, so each thread needs its own.</summary>
internal sealed class ProfileSampler(TerrainModel terrain)
{
    public const double LongestStepKm = 0.1;

    private const int FewestSteps = 10;

    /// <summary>The receiver's horizon is nearly always among the last few points of its profile.</summary>
    private const int StepsNearReceiver = 9;

    /// <summary>In metres per km; a horizon as steep as this is seldom topped from further off.</summary>
    private const double OpenSlope = 15;

    /// <summary>Between exact positions this far apart, a line straight in latitude and longitude strays by under half a metre.</summary>
    private const int StepsBetweenFixes = 32;

    // Steps are over 99 m on any path long enough to have a middle to skip.
    private readonly double[] distancesKm = new double[400];
    private readonly double[] groundM = new double[400];
    private TerrainTile? tileAtMast;
    private TerrainTile? tileAtReceiver;
    private int count;

    public TerrainModel Terrain => terrain;

    /// <summary>The place that made the last path fail.</summary>
    public TerrainGap? Gap { get; private set; }

    public bool TryPath(EarthVector from, EarthVector to, double heightM, double receiverHeightM, out PathGeometry path)
    {
        var (lengthKm, steps) = Measure(from, to);
        var nearEnd = (int)Math.Min(steps, (TerrainProfile.TransmitterRangeKm / lengthKm * steps) + 1);
        var farStart = (int)Math.Max(nearEnd + 1, steps - (TerrainProfile.ReceiverRangeKm / lengthKm * steps) - 1);
        count = 0;
        var isKnown =
            TrySample(from, to, lengthKm, steps, 0, nearEnd, ref tileAtMast)
            && TrySample(from, to, lengthKm, steps, farStart, steps, ref tileAtReceiver);
        path = isKnown ? TerrainProfile.Summarise(distancesKm.AsSpan(0, count), groundM.AsSpan(0, count), heightM, receiverHeightM) : default;
        return isKnown;
    }

    /// <summary>The ground under the receiver, and no more than its clearance angle; NaN where the ground is unknown.</summary>
    public (double GroundM, double ClearanceDeg) NearReceiver(EarthVector from, EarthVector to, double receiverHeightM)
    {
        // The whole profile takes these points up to half a metre aside, where the ground may be a little lower.
        const double SlackM = 0.1;
        var (lengthKm, steps) = Measure(from, to);
        count = 0;
        if (!TrySample(from, to, lengthKm, steps, steps - StepsNearReceiver, steps, ref tileAtReceiver))
        {
            return (double.NaN, double.NaN);
        }

        var slope = double.MinValue;
        for (var i = 0; i < StepsNearReceiver; i++)
        {
            slope = double.MaxNative(slope, (groundM[i] - groundM[StepsNearReceiver] - receiverHeightM - SlackM) / (lengthKm - distancesKm[i]));
        }

        // A low horizon matters too, to troposcatter, and is set by ground further off.
        var tileBefore = tileAtReceiver;
        for (
            var back = 2 * StepsNearReceiver;
            slope < OpenSlope && back <= steps && back * lengthKm / steps < TerrainProfile.ReceiverRangeKm;
            back += back / 2
        )
        {
            var point = Fix(from, to, lengthKm, steps, steps - back);
            var rise =
                (terrain.HeightM(point.LatitudeDeg, point.LongitudeDeg, ref tileBefore) - groundM[StepsNearReceiver] - receiverHeightM - SlackM)
                / (back * lengthKm / steps);
            slope = rise > slope ? rise : slope;
        }

        return (groundM[StepsNearReceiver], TerrainProfile.SlopeDeg(slope));
    }

    /// <summary>The antenna's height above the mean ground from 3 to 15 km in one direction; null where the ground is unknown.</summary>
    public double? EffectiveHeightM(GeoPoint site, double heightM, double bearingDeg) =>
        TryPath(
            EarthVector.Of(site),
            EarthVector.Of(Geodesic.Destination(site, bearingDeg, TerrainProfile.TransmitterRangeKm)),
            heightM,
            0,
            out var path
        )
            ? path.H1M
            : null;

    private static (double LengthKm, int Steps) Measure(EarthVector from, EarthVector to)
    {
        var lengthKm = Math.Max(1e-6, EarthVector.ArcKm((to - from).Length));
        return (lengthKm, Math.Max(FewestSteps, (int)Math.Ceiling((lengthKm / LongestStepKm) - 1e-6)));
    }

    private static GeoPoint Fix(EarthVector from, EarthVector to, double lengthKm, int steps, int step)
    {
        var stepRad = lengthKm / (steps * EarthVector.MeanRadiusKm);
        return ((from * Sine((steps - step) * stepRad)) + (to * Sine(step * stepRad))).ToPoint();
    }

    /// <summary>The series is good to a millimetre on the ground for paths up to 1000 km.</summary>
    private static double Sine(double radians) =>
        radians * radians is < 0.025 and var square
            ? radians * (1 - (square * (1.0 / 6) * (1 - (square * 0.05 * (1 - (square * (1.0 / 42)))))))
            : Math.Sin(radians);

    private bool TrySample(EarthVector from, EarthVector to, double lengthKm, int steps, int first, int last, ref TerrainTile? lastTile)
    {
        var (stepKm, fix) = (lengthKm / steps, Fix(from, to, lengthKm, steps, first));
        for (var start = first; start <= last; start += StepsBetweenFixes)
        {
            var next = Fix(from, to, lengthKm, steps, start + StepsBetweenFixes);
            double northDeg = (next.LatitudeDeg - fix.LatitudeDeg) / StepsBetweenFixes,
                eastDeg = Angles.Signed(next.LongitudeDeg - fix.LongitudeDeg) / StepsBetweenFixes;
            var run = groundM.AsSpan(count, Math.Min(StepsBetweenFixes, last - start + 1));
            if (
                lastTile?.TryHeights(fix.LatitudeDeg, fix.LongitudeDeg, northDeg, eastDeg, run) != true
                && !TryAcrossTiles(fix, northDeg, eastDeg, run, ref lastTile)
            )
            {
                return false;
            }

            for (var i = 0; i < run.Length; i++)
            {
                distancesKm[count++] = (start + i) * stepKm;
            }

            fix = next;
        }

        return true;
    }

    private bool TryAcrossTiles(GeoPoint first, double northDeg, double eastDeg, Span<double> run, ref TerrainTile? lastTile)
    {
        for (var i = 0; i < run.Length; i++)
        {
            double latitude = first.LatitudeDeg + (i * northDeg),
                longitude = first.LongitudeDeg + (i * eastDeg);
            if (double.IsNaN(run[i] = terrain.HeightM(latitude, longitude, ref lastTile)))
            {
                Gap = terrain.GapAt(new(latitude, longitude));
                return false;
            }
        }

        return true;
    }
}
