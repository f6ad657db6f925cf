namespace ItuFormats.Benchmarks;

/// <summary>A small check at borders of the atlas, beside one at the built-in border.</summary>
internal static class AtlasBenchmark
{
    private const int Runs = 7;
    private const int Cells = 20;

    private const string Header =
        "id,country,latitude,longitude,height_m,frequency_mhz,bandwidth_mhz,technology,erp_dbw,azimuth_deg,beamwidth_deg";

    /// <summary>From a short land border to the longest coasts, each with a town at it.</summary>
    private static readonly (string Own, string Other, string Town)[] Borders =
    [
        ("LVA", "EST", "57.77,26.00"),
        ("F", "D", "48.57,7.75"),
        ("S", "DNK", "55.60,13.00"),
        ("NOR", "S", "59.95,11.90"),
        ("USA", "MEX", "31.80,-106.45"),
        ("EST", "FIN", "59.42,24.75"),
        ("USA", "CAN", "42.36,-83.06"),
    ];

    public static void Run(string tool, string folder)
    {
        Directory.CreateDirectory(folder);
        var builtIn = Processes.Median(Runs, () => Processes.Run(tool, "check", "fixtures/samples/latgale.csv")).Seconds;
        var template = File.ReadAllText("fixtures/valka/lva-est-800.arrangement.json");
        var (arrangement, cells) = (Path.Combine(folder, "one.arrangement.json"), Path.Combine(folder, "cells.csv"));
        foreach (var (own, other, town) in Borders)
        {
            File.WriteAllText(arrangement, template.Replace("\"EST\"", $"\"{other}\"").Replace("\"LVA\"", $"\"{own}\""));
            var rows = Enumerable.Range(0, Cells).Select(i => $"C{i},{own},{town},40,806,10,LTE,-10,{i * 360 / Cells},65");
            File.WriteAllLines(cells, rows.Prepend(Header));

            var seconds = Processes.Median(Runs, () => Processes.Run(tool, "check", cells, "--arrangement", arrangement)).Seconds;
            Console.WriteLine($"check {Cells} rows at {own}-{other}: {seconds - builtIn:F2} s more (target at most 1)");
        }
    }
}
