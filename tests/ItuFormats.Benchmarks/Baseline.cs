using System.Diagnostics;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Benchmarks;

/// <summary>The plain way: on one thread, a geodesic, P.1546 and the pattern for every 50 m of both lines.</summary>
internal static class Baseline
{
    private const double StepKm = 0.05;

    private static readonly GeoPoint[][] Lines =
    [
        .. new[] { 0, 6 }.Select(km => Every50M(Inputs.Arrangement.Border.LineInside(Inputs.Arrangement.Parties[1], km))),
    ];

    private delegate PathGeometry Profile(Mast mast, GeoPoint point, double distanceKm, double bearingDeg, double receiverHeightM);

    /// <summary>Scans a sample of the network. Returns the time for one assignment, and the most that the tool's field is below the scan's.</summary>
    /// <param name="usesOurProfiles">With terrain: take profiles with the tool's tuned sampler, and not plainly.</param>
    public static (double Seconds, double ShortfallDb) Scan(
        List<Assignment> network,
        int sampled,
        string? terrainFolder = null,
        bool usesOurProfiles = false
    )
    {
        var checker = new Checker(Inputs.Arrangement, new() { TerrainFolder = terrainFolder });
        var sample = checker
            .Check(InputFile.Read(InputSource.FromAssignments("sample", network.Where((_, i) => i % (network.Count / sampled) == 0))))
            .Verdicts;
        var profile =
            checker.Terrain is not { } terrain ? null
            : usesOurProfiles ? Tuned(terrain)
            : Plain(terrain);
        double[] Maxima(Verdict verdict) =>
            Array.ConvertAll(Lines, line =>
                Maximum(checker.Emitters.Create(verdict.Assignment), line, profile)
            );

        // Once untimed, so that the code is compiled and the tiles are read.
        _ = sample.Take(sampled / 4).Select(Maxima).ToArray();
        var watch = Stopwatch.StartNew();
        var maxima = sample.Select(Maxima).ToArray();
        return (watch.Elapsed.TotalSeconds / sample.Count, ShortfallDb(sample, maxima));
    }

    public static double ShortfallDb(IReadOnlyList<Verdict> verdicts, double[][] maxima) =>
        verdicts.Zip(maxima).Max(pair => pair.First.Levels.Zip(pair.Second).Max(level => level.Second - level.First.Field));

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

    private static double Maximum(Emitter emitter, GeoPoint[] line, Profile? profile)
    {
        var (best, mast, receiverM) = (double.MinValue, emitter.Mast, emitter.Model.Receiver.HeightM);
        foreach (var point in line)
        {
            var (distanceKm, bearingDeg) = Geodesic.Between(mast.Position, point);
            var path = profile?.Invoke(mast, point, distanceKm, bearingDeg, receiverM)
                ?? new PathGeometry(
                    distanceKm,
                    PathGeometry.H1WithoutTerrain(distanceKm, mast.HeightM, mast.EffectiveHeightM),
                    mast.HeightM - receiverM
                );
            best = Math.Max(best, emitter.Model.Terms(path, default).Field + emitter.PowerDb + emitter.GainDb(bearingDeg, path));
        }

        return best;
    }

    /// <summary>Every step of the whole path, straight between geodesic points 32 steps apart.</summary>
    private static Profile Plain(TerrainModel terrain)
    {
        var (distancesKm, groundM, tile) = (new double[10_000], new double[10_000], default(TerrainTile));
        return (mast, _, distanceKm, bearingDeg, receiverM) =>
        {
            var steps = Math.Max(10, (int)Math.Ceiling(distanceKm / 0.1));
            GeoPoint from = default,
                to = mast.Position;
            for (var step = 0; step <= steps; step++)
            {
                (from, to) = step % 32 == 0 ? (to, Geodesic.Destination(mast.Position, bearingDeg, (step + 32) * distanceKm / steps)) : (from, to);
                distancesKm[step] = step * distanceKm / steps;
                groundM[step] = terrain.HeightM(
                    double.Lerp(from.LatitudeDeg, to.LatitudeDeg, step % 32 / 32.0),
                    double.Lerp(from.LongitudeDeg, to.LongitudeDeg, step % 32 / 32.0),
                    ref tile
                );
            }

            return TerrainProfile.Summarise(distancesKm.AsSpan(0, steps + 1), groundM.AsSpan(0, steps + 1), mast.HeightM, receiverM);
        };
    }

    private static Profile Tuned(TerrainModel terrain)
    {
        var sampler = new ProfileSampler(terrain);
        return (mast, point, _, _, receiverM) =>
            sampler.TryPath(EarthVector.Of(mast.Position), EarthVector.Of(point), mast.HeightM, receiverM, out var path)
                ? path
                : throw new InvalidOperationException("A tile is missing.");
    }

    /// <summary>With terrain the field jumps from metre to metre, so the points are the line's own vertices, thinned to one in 50 m on average.</summary>
    public static GeoPoint[] Every50M(SurfaceLine line)
    {
        var count = (int)(line.LengthKm() / StepKm);
        return [.. Enumerable.Range(0, count).Select(i => line.Vertices[(int)((long)i * line.Vertices.Length / count)].ToPoint())];
    }
}
