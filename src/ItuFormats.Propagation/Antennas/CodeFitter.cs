using static ItuFormats.Propagation.Angles;

namespace ItuFormats.Propagation;

/// <summary>HCM codes for an antenna, with the tilts that go with them.</summary>
/// <param name="Vertical">Null for non-directional.</param>
/// <param name="ExcessDb">How far they overstate the antenna on the horizon, at each degree from 90° left of the beam to 90° right.</param>
internal sealed record CodeFit(CodedCut Horizontal, CodedCut? Vertical, double ElectricalTiltDeg, double MechanicalTiltDeg, double[] ExcessDb)
{
    public double AlongBeamDb => ExcessDb[ExcessDb.Length / 2];

    /// <summary>The directions near the beam count most, as they decide most verdicts.</summary>
    public double Cost { get; } = ExcessDb.Select((db, i) => db * (1.1 + Math.Cos(2 * (i - 90) * Degree))).Sum();
}

/// <summary>
/// Finds the codes that lie nowhere below a pattern, and least above it on the horizon.
/// Each vertical code that is tried says how much the horizontal one must give at every bearing.
/// </summary>
internal sealed class CodeFitter(AntennaPattern pattern, double mechanicalTiltDeg)
{
    /// <summary>A share of each loss is given up, to cover the directions between the samples.</summary>
    private const double LossKept = 0.97;

    /// <summary>A beam's peak lies between two tenths of a degree.</summary>
    private const double PeakSlackDb = 0.02;

    private const int MostLetterTiltDeg = 25;

    private static readonly double[] Widenings = [1, 1.1, 1.25, 1.5, 2, 3, 5];
    private static readonly int[] VerticalFloors = [5, 10, 15, 20, 25, 28, 31, 35, 40, 50, 70];

    /// <summary>Every horizontal shape that falls from its axis to its back, at each degree.</summary>
    private static readonly (CodedCut Cut, double[] Ratios)[] Shapes =
    [
        .. new (string Type, int Most)[] { ("EA", 65), ("EB", 79), ("EC", 96), ("LA", 120), ("KA", 100) }
            .SelectMany(kind => Enumerable.Range(1, kind.Most).Select(number => new CodedCut(number, kind.Type, 0)))
            .Append(CodedCut.NonDirectional)
            .Select(cut => (cut, Enumerable.Range(0, 181).Select(angleDeg => cut.Ratio(angleDeg)).ToArray())),
    ];

    private readonly double[] horizonDb = OnHorizon(new(pattern, mechanicalTiltDeg));

    public CodeFit Fit()
    {
        var (beamTiltDeg, halfWidthDeg) = Beam();
        var totalDeg = Math.Round(beamTiltDeg + mechanicalTiltDeg, 1);
        var letterDeg = (int)Math.Clamp(Math.Round(beamTiltDeg), 0, MostLetterTiltDeg);
        var fits = new List<CodeFit> { Scored(CodedCut.NonDirectional, null, 0, 0) };
        if (Math.Abs(totalDeg) < 89 && Math.Abs(totalDeg - letterDeg) < 89)
        {
            fits.AddRange(FitsOfType($"P{(char)('A' + letterDeg)}", letterDeg, Math.Round(totalDeg - letterDeg, 1), halfWidthDeg));
            fits.AddRange(FitsOfType("TA", totalDeg, 0, halfWidthDeg));
        }

        return fits.OrderBy(fit => fit.Cost).First();
    }

    private static double[] OnHorizon(MountedAntenna antenna) => [.. Enumerable.Range(-90, 181).Select(angleDeg => antenna.GainDb(angleDeg, 0))];

    /// <summary>Finely within the main lobe and the first side lobes.</summary>
    private static double[] Elevations(double beamDeg, double halfWidthDeg)
    {
        var stepDeg = Math.Min(0.5, halfWidthDeg / 20);
        var near = Enumerable.Range(-100, 201).Select(step => beamDeg + (step * stepDeg));
        var all = Enumerable.Range(-90, 181).Select(elevationDeg => (double)elevationDeg);
        return [.. near.Concat(all).Select(elevationDeg => Math.Clamp(elevationDeg, -89.9, 89.9))];
    }

    /// <summary>The shape and floor that keep above what is needed, with the least excess in front.</summary>
    private static CodedCut? Covering(double[] needed)
    {
        (CodedCut? Cut, int Floor, double Sum) best = (null, 0, double.MaxValue);
        foreach (var (cut, ratios) in Shapes)
        {
            double uncovered = 0;
            for (var angle = 0; angle < needed.Length; angle++)
            {
                uncovered = needed[angle] > ratios[angle] ? Math.Max(uncovered, needed[angle]) : uncovered;
            }

            var floor = (int)Math.Ceiling(100 * uncovered);
            double sum = 0;
            for (var angle = 0; angle <= 90; angle++)
            {
                sum += Math.Max(ratios[angle], floor / 100.0) / Math.Max(needed[angle], CodedCut.LeastRatio);
            }

            best = floor < 100 && sum < best.Sum ? (cut, floor, sum) : best;
        }

        return best.Cut is { } shape ? new(shape.Number, shape.Type, best.Floor) : null;
    }

    /// <summary>How far the pattern's own peak lies below the horizon, and its half-power width on the wider side.</summary>
    private (double TiltDeg, double HalfWidthDeg) Beam()
    {
        var cut = Enumerable.Range(-900, 1801).Select(tenth => (Deg: tenth / 10.0, Db: pattern.GainDb(0, tenth / 10.0))).ToList();
        var peakDb = cut.Max(sample => sample.Db);
        var top = cut.FindAll(sample => sample.Db >= peakDb - 1e-9);
        var peakDeg = top[top.Count / 2].Deg;
        var halfWidthDeg = cut.Where(sample => sample.Db >= peakDb - 3).Max(sample => Math.Abs(sample.Deg - peakDeg));
        return (-peakDeg, halfWidthDeg + 0.1);
    }

    private IEnumerable<CodeFit> FitsOfType(string type, double electricalDeg, double mechanicalDeg, double halfWidthDeg)
    {
        var elevationsDeg = Elevations(-electricalDeg, halfWidthDeg);
        var wanted = Wanted(elevationsDeg, mechanicalDeg);
        var numbers = Widenings.Select(factor => (int)Math.Min(890, Math.Ceiling(10 * halfWidthDeg * factor))).Distinct();
        foreach (var vertical in numbers.SelectMany(number => VerticalFloors.Select(floor => new CodedCut(number, type, floor))))
        {
            if (Needed(wanted, elevationsDeg, vertical, electricalDeg) is { } needed && Covering(needed) is { } horizontal)
            {
                yield return Scored(horizontal, vertical, electricalDeg, mechanicalDeg);
            }
        }
    }

    /// <summary>The pattern's ratios by elevation and bearing, seen from an antenna with another mechanical tilt; of left and right, the higher.</summary>
    private double[][] Wanted(double[] elevationsDeg, double mechanicalDeg)
    {
        var antenna = new MountedAntenna(pattern, mechanicalTiltDeg - mechanicalDeg);
        double RatioAt(int angleDeg, double slope)
        {
            var gainDb = Math.Max(antenna.GainDb(angleDeg, slope), pattern.IsSymmetric ? double.MinValue : antenna.GainDb(-angleDeg, slope));
            return Math.Min(1, Math.Pow(10, ((LossKept * gainDb) - PeakSlackDb) / 20));
        }

        double[] AtElevation(double slope) => [.. Enumerable.Range(0, 181).Select(angleDeg => RatioAt(angleDeg, slope))];
        return Array.ConvertAll(elevationsDeg, elevationDeg => AtElevation(Math.Tan(elevationDeg * Degree)));
    }

    /// <summary>What the horizontal cut must give at each degree; null if even the full power would not do.</summary>
    private static double[]? Needed(double[][] wanted, double[] elevationsDeg, CodedCut vertical, double electricalDeg)
    {
        var coded = new CodedPattern(CodedCut.NonDirectional, vertical, electricalDeg);
        var needed = new double[181];
        foreach (var (ratios, elevationDeg) in wanted.Zip(elevationsDeg))
        {
            var verticalRatio = vertical.Ratio(elevationDeg + electricalDeg);
            var spread = coded.Spread(elevationDeg);
            for (var angle = 0; angle < needed.Length; angle++)
            {
                needed[angle] = Math.Max(needed[angle], coded.HorizontalRatioFor(ratios[angle], verticalRatio, spread));
                if (needed[angle] > 1)
                {
                    return null;
                }
            }
        }

        return needed;
    }

    private CodeFit Scored(CodedCut horizontal, CodedCut? vertical, double electricalDeg, double mechanicalDeg)
    {
        var codedDb = OnHorizon(new(new CodedPattern(horizontal, vertical, electricalDeg), mechanicalDeg));
        return new(horizontal, vertical, electricalDeg, mechanicalDeg, [.. codedDb.Zip(horizonDb, (coded, own) => Math.Max(0, coded - own))]);
    }
}
