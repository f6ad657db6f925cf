using System.Diagnostics;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Benchmarks;

/// <summary>The plain way: on one thread, a geodesic, P.1546 and the pattern for every 50 m of both lines.</summary>
internal static class Baseline
{
    private const double StepKm = 0.05;

    private static readonly GeoPoint[][] Lines = [.. new[] { 0, 6 }.Select(km => Every50M(Inputs.Arrangement.Border.LineInside(Inputs.Arrangement.Parties[1], km)))];

    /// <summary>Scans a sample of the network. Returns the time for one assignment, and the most that the tool's field is below the scan's.</summary>
    public static (double Seconds, double ShortfallDb) Scan(List<Assignment> network, int sampled, string? terrainFolder)
    {
        var checker = new Checker(Inputs.Arrangement, new() { TerrainFolder = terrainFolder });
        var sample = checker.Check(network.Where((_, i) => i % (network.Count / sampled) == 0).Select(a => new InputRow(a, new("", 0, []), []))).Verdicts;
        var sampler = checker.Terrain is { } terrain ? new ProfileSampler(terrain) : null;
        double[] Maxima(Verdict verdict) => checker.Emitters.Create(verdict.Assignment, verdict.Assignment.Position!.Value.ToPoint()) is var emitter ? Array.ConvertAll(Lines, line => Maximum(emitter, line, sampler)) : [];

        // Once untimed, so that the code is compiled and the tiles are read.
        _ = sample.Take(sampled / 4).Select(Maxima).ToArray();
        var watch = Stopwatch.StartNew();
        var maxima = sample.Select(Maxima).ToArray();
        return (watch.Elapsed.TotalSeconds / sample.Count, sample.Zip(maxima).Max(pair => pair.First.Levels.Zip(pair.Second).Max(level => level.Second - level.First.Field)));
    }

    public static double ReadAndSplit(string path)
    {
        var watch = Stopwatch.StartNew();
        long parts = 0;
        foreach (var line in File.ReadLines(path))
        {
            parts += line.Split('=').Length;
        }

        return parts > 0 ? watch.Elapsed.TotalSeconds : throw new InvalidOperationException("The file is empty.");
    }

    private static double Maximum(Emitter emitter, GeoPoint[] line, ProfileSampler? sampler)
    {
        var (best, mast, receiverM) = (double.MinValue, emitter.Mast, emitter.Model.Receiver.HeightM);
        foreach (var point in line)
        {
            var (distanceKm, bearingDeg) = Geodesic.Between(mast.Position, point);
            var path = new PathGeometry(distanceKm, PathGeometry.H1WithoutTerrain(distanceKm, mast.HeightM, mast.EffectiveHeightM), mast.HeightM - receiverM);
            if (sampler?.TryPath(EarthVector.Of(mast.Position), EarthVector.Of(point), mast.HeightM, receiverM, out path) != false)
            {
                best = Math.Max(best, emitter.Model.Terms(path).Field + emitter.PowerDb + emitter.GainDb(bearingDeg, path));
            }
        }

        return best;
    }

    /// <summary>With terrain the field jumps from metre to metre, so the points are the line's own vertices, thinned to one in 50 m on average.</summary>
    private static GeoPoint[] Every50M(SurfaceLine line)
    {
        var count = (int)(line.LengthKm() / StepKm);
        return [.. Enumerable.Range(0, count).Select(i => line.Vertices[(int)((long)i * line.Vertices.Length / count)].ToPoint())];
    }
}
