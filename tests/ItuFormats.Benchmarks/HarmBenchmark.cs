using System.Diagnostics;
using System.Text.Json.Nodes;
using ItuFormats.Coordination;
using ItuFormats.Propagation;
using ItuFormats.Tests;

namespace ItuFormats.Benchmarks;

/// <summary>300 of their cells against 30,000 of ours, of which 1,000 are near the border.</summary>
internal static class HarmBenchmark
{
    private const int NearCells = 1000;
    private const int FarCellsPerSample = 100;
    private const double GridStepKm = 0.1;

    public static void Run(string tool, string folder)
    {
        var (us, them) = (Inputs.Arrangement.Parties[0], Inputs.Arrangement.Parties[1]);
        var near = Placed(Inputs.Network(NearCells, NearCells / 3), "N", us, leastKm: 0.2, mostKm: 15);
        var far = Placed(Inputs.Network(29_000, 29_000 / 3), "F", us, leastKm: 50, mostKm: 450);
        var theirs = Placed(Inputs.Network(300, 100), "T", them, leastKm: 0.2, mostKm: 10);

        var result = Path.Combine(folder, "harm.json");
        var theirFile = Inputs.Csv(Path.Combine(folder, "theirs.csv"), theirs);
        var ourFile = Inputs.Csv(Path.Combine(folder, "ours.csv"), [.. near, .. far]);
        var run = Processes.Median(5, () => Processes.Run(tool, "harm", theirFile, "--ours", ourFile, "--format", "json", "--out", result));
        var (nearSeconds, plain) = Plainly(near, near, theirs);
        var sample = far.Where((_, i) => i % FarCellsPerSample == 0).ToList();
        var allSeconds = nearSeconds + (Plainly(sample, far, theirs).Seconds * far.Count / sample.Count);
        Console.WriteLine($"harm, 300 against 30,000: {run.Seconds:F2} s, {run.Megabytes:F0} MB (target 30 times faster, in 400 MB)");
        Console.WriteLine($"  the plain grid for all cells {allSeconds:F0} s: {allSeconds / run.Seconds:F0} times faster");
        Console.WriteLine($"  for the near cells alone {nearSeconds:F1} s: {nearSeconds / run.Seconds:F0} times faster");
        Console.WriteLine($"  {Agreement(JsonNode.Parse(File.ReadAllText(result))!, plain)}");
    }

    /// <summary>The sites lie evenly within these distances of the border. Each channel has its operator.</summary>
    private static List<Assignment> Placed(List<Assignment> network, string prefix, Party party, double leastKm, double mostKm)
    {
        var (random, border) = (new Random(22), Inputs.Arrangement.Border);
        var box = border.Territories[party.Code].Region;
        var placed = new List<Assignment>();
        foreach (var site in network.GroupBy(a => a.Site))
        {
            GeoPoint point;
            do
            {
                var latitudeDeg = double.Lerp(box.SouthDeg, box.NorthDeg, random.NextDouble());
                point = new(latitudeDeg, double.Lerp(box.WestDeg, box.EastDeg, random.NextDouble()));
            } while (!border.IsIn(party.Code, point) || border.DistanceKm(point) < leastKm || border.DistanceKm(point) > mostKm);

            placed.AddRange(site.Select(a => a with
            {
                Id = prefix + a.Id,
                Site = prefix + a.Site,
                Country = party.Code,
                Operator = $"Operator on {a.FrequencyMhz}",
                Position = new(Math.Round(point.LatitudeDeg, 6), Math.Round(point.LongitudeDeg, 6)),
                CoverageRadiusKm = random.Next(3, 6),
            }));
        }

        return placed;
    }

    /// <summary>On one thread. Each area is found once, and the base stations are left out.</summary>
    /// <param name="assessed">Some or all of <paramref name="ours"/>.</param>
    private static (double Seconds, List<Pair> Pairs) Plainly(List<Assignment> assessed, List<Assignment> ours, List<Assignment> theirs)
    {
        var plain = new PlainHarm(new(Inputs.Arrangement), GridStepKm);
        var (cells, sources) = (ours.ConvertAll(plain.Wanted), theirs.ConvertAll(plain.Interfering));
        var ids = assessed.Select(a => a.Id).ToHashSet();
        var watch = Stopwatch.StartNew();
        var pairs = new List<Pair>();
        foreach (var cell in cells.Where(cell => ids.Contains(cell.Row.Id)))
        {
            var served = plain.Served(cell, cells);
            foreach (var source in sources.Where(source => source.Row.Channel().Overlaps(cell.Row.Channel())))
            {
                if (plain.ExcessesDb(source, served).Count is > 0 and var points)
                {
                    pairs.Add(new(source.Row.Id, cell.Row.Id, plain.Km2(served.Count), plain.Km2(points)));
                }
            }
        }

        return (watch.Elapsed.TotalSeconds, pairs);
    }

    private static string Agreement(JsonNode result, List<Pair> plain)
    {
        var found = result["assignments"]!.AsArray()
            .SelectMany(source => source!["victims"]!.AsArray(),
                (source, victim) => (Key: ($"{source!["id"]}", $"{victim!["id"]}"), Victim: victim))
            .ToDictionary();
        bool Agrees(Pair pair)
        {
            var victim = found.GetValueOrDefault((pair.Source, pair.Victim));
            var servedKm2 = (double?)victim?["servedKm2"] ?? pair.ServedKm2;
            var overpoweredKm2 = (double?)victim?["overpoweredKm2"] ?? 0;
            var differenceKm2 = Math.Max(Math.Abs(servedKm2 - pair.ServedKm2), Math.Abs(overpoweredKm2 - pair.OverpoweredKm2));
            return differenceKm2 <= Math.Max(0.1, 0.03 * pair.ServedKm2);
        }

        var agreeing = plain.Count(Agrees);
        return $"{found.Count:N0} victims; of the grid's {plain.Count:N0} pairs, {agreeing:N0} agree within 3 % of the area or 0.1 km²";
    }

    private sealed record Pair(string Source, string Victim, double ServedKm2, double OverpoweredKm2);
}
