using System.Diagnostics;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Benchmarks;

/// <summary>The plain way across a strait: on one thread, for every 50 m of both lines a geodesic, the sea on it, P.1546 and the pattern.</summary>
internal static class SeaBaseline
{
    /// <summary>Scans a sample of the network. Returns the time for one assignment, and the most that the tool's field is below the scan's.</summary>
    public static (double Seconds, double ShortfallDb) Scan(Arrangement strait, List<Assignment> network, int sampled, string curves)
    {
        var checker = new Checker(strait, new() { CurvesFile = curves });
        var sample = checker.Check(InputFile.Read(InputSource.FromAssignments("sample", network.Where((_, i) => i % (network.Count / sampled) == 0)))).Verdicts;
        var lines = strait.Cases[0].Levels.Select(level => Baseline.Every50M(strait.Border.LineInside(strait.Parties[1], level.InsideKm))).ToArray();

        // The tool's own indexed gauge: testing every edge of the shore would be many times slower.
        var gauge = new SeaGauge(strait.Border.Sea!);
        double[] Maxima(Verdict verdict)
        {
            var emitter = checker.Emitters.Create(verdict.Assignment);
            var frame = new SiteFrame(emitter.Mast.Position);
            return Array.ConvertAll(lines, line => line.Max(point => Field(emitter, frame, gauge, point)));
        }

        _ = sample.Take(sampled / 4).Select(Maxima).ToArray();
        var watch = Stopwatch.StartNew();
        var maxima = sample.Select(Maxima).ToArray();
        return (watch.Elapsed.TotalSeconds / sample.Count, Baseline.ShortfallDb(sample, maxima));
    }

    private static double Field(Emitter emitter, SiteFrame frame, SeaGauge gauge, GeoPoint point)
    {
        var mast = emitter.Mast;
        var (distanceKm, bearingDeg) = Geodesic.Between(mast.Position, point);
        var h1M = PathGeometry.H1WithoutTerrain(distanceKm, mast.HeightM, mast.EffectiveHeightM);
        var path = new PathGeometry(distanceKm, h1M, mast.HeightM - emitter.Model.Receiver.HeightM);
        var sea = gauge.On(frame, distanceKm, bearingDeg);
        var terms = emitter.Model.Terms(path, sea);
        return terms.Field + emitter.PowerDb + emitter.GainDb(bearingDeg, path);
    }
}
