using ItuFormats;
using ItuFormats.Benchmarks;
using ItuFormats.Coordination;

// Usage, from the repository's root: [--one-file] [--against COMMIT|TOOL] [near] [national] [request] [reply] [book] [scan] [terrain]
// [strait] [nine] [harm] [validate] [start] [atlas]. All run if none is named.
// The first five are also timed with the build that --against names.
// ITUFMT_CURVES names the ITU's tables, without which the two jobs with sea are left out.
var isOneFile = args is ["--one-file", ..];
var rest = isOneFile ? args[1..] : args;
var against = rest is ["--against", var build, ..] ? build : null;
var names = against is null ? rest : rest[2..];
Func<string, string, string> makeProgram = isOneFile ? Processes.PublishOneFile : Processes.InstallTool;
var curves = Environment.GetEnvironmentVariable("ITUFMT_CURVES");
var folder = Directory.CreateTempSubdirectory("itufmt-benchmark-").FullName;
string In(string name) => Path.Combine(folder, name);
bool Wanted(string name) => names.Length == 0 || names.Contains(name);
try
{
    var tool = makeProgram(folder, ".");
    (double Seconds, double Megabytes) Check(int runs, string file, params string[] more) =>
        Processes.Median(runs, () => Processes.Run(tool, ["check", file, "--format", "json", "--out", In("result.json"), .. more]));
    Console.WriteLine($"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}");
    var other = against is null || File.Exists(against) ? against : makeProgram(In("other"), Processes.SourcesAt(against, In("other")));
    var waiting = new WaitingBenchmark(tool, other, folder);
    Dictionary<string, Action> waitedFor = new()
    {
        ["near"] = waiting.CheckNearBorder,
        ["national"] = waiting.CheckNational,
        ["request"] = waiting.Request,
        ["reply"] = waiting.Reply,
        ["book"] = waiting.BesideBook,
    };
    foreach (var job in waitedFor.Where(job => Wanted(job.Key)))
    {
        job.Value();
    }

    var national = Inputs.Network(100_000, 33_000);
    if (Wanted("scan"))
    {
        var (run, scan) = (Check(3, Inputs.Csv(In("national.csv"), national)), Baseline.Scan(national, 400));
        var timesFaster = scan.Seconds * national.Count / run.Seconds;
        Console.WriteLine($"check 100,000: {run.Seconds:F2} s; baseline {scan.Seconds * 1000:F2} ms each; {timesFaster:F0} times faster");
        Console.WriteLine($"  at most {scan.ShortfallDb:F3} dB below the scan");
    }

    if (Wanted("terrain"))
    {
        var (network, tiles) = (Inputs.Network(3000, 1000), Inputs.Terrain(In("tiles")));
        var (run, scan) = (Check(3, Inputs.Csv(In("terrain.csv"), network), "--terrain", tiles), Baseline.Scan(network, 60, tiles));
        var tuned = Baseline.Scan(network, 200, tiles, usesOurProfiles: true);
        Console.WriteLine(
            $"check 3,000 with terrain: {run.Seconds:F2} s, {run.Megabytes:F0} MB; baseline {scan.Seconds * 1000:F1} ms each; {scan.Seconds * network.Count / run.Seconds:F0} times faster (target 20); at most {scan.ShortfallDb:F3} dB below the scan"
        );
        Console.WriteLine(
            $"  the scan with our own profile code: {tuned.Seconds * 1000:F1} ms each; {tuned.Seconds * network.Count / run.Seconds:F0} times faster; at most {tuned.ShortfallDb:F3} dB below it"
        );
    }

    var lte800 = new Channel(806, Duplex.Fdd, "LTE");
    if (Wanted("strait") && curves is not null)
    {
        const string Strait = "fixtures/samples/strait/strait-800.arrangement.json";
        var network = Inputs.Moved(Inputs.Network(3000, 1000), "WST", new(56.6, 19.6), new(57.4, 19.95), lte800);
        var run = Check(5, Inputs.Csv(In("strait.csv"), network), "--arrangement", Strait, "--curves", curves);
        var scan = SeaBaseline.Scan(Arrangement.Load(Strait), network, 200, curves);
        Console.WriteLine(
            $"check 3,000 across the strait: {run.Seconds:F2} s, {run.Megabytes:F0} MB; baseline {scan.Seconds * 1000:F1} ms each; {scan.Seconds * network.Count / run.Seconds:F0} times faster (target 20); at most {scan.ShortfallDb:F3} dB below the scan"
        );
    }

    if (Wanted("nine") && curves is not null)
    {
        const string Nine = "fixtures/midland/arrangements";
        var network = Inputs.Moved(national[..30_000], "MID", new(45.05, -29.95), new(45.58, -29.03), lte800, new(935, Duplex.Fdd, "LTE"), new(3550, Duplex.Tdd, "NR"));
        var file = Inputs.Csv(In("midland.csv"), network);
        var joint = Check(3, file, "--arrangement", Nine, "--curves", curves);
        var singles = Directory.GetFiles(Nine, "*.arrangement.json").Sum(one => Check(3, file, "--arrangement", one, "--curves", curves).Seconds);

        // Under the built-in arrangement every row is read, found out of scope and written, and none is predicted.
        var reading = Check(3, file).Seconds;
        Console.WriteLine(
            $"check 30,000 under nine arrangements: {joint.Seconds:F2} s, {joint.Megabytes:F0} MB; nine single runs {singles:F2} s; a run that only reads {reading:F2} s; their predictions and one reading {singles - (8 * reading):F2} s (the target)"
        );
    }

    if (Wanted("harm"))
    {
        HarmBenchmark.Run(tool, folder);
    }

    if (Wanted("validate"))
    {
        var notices = Inputs.Notices(In("notices.txt"), national);
        var (run, split) = (
            Processes.Median(3, () => Processes.Run(tool, "validate", notices)),
            Processes.Median(5, () => (Baseline.ReadAndSplit(notices), 0))
        );
        Console.WriteLine(
            $"validate 100,000 notices: {run.Seconds:F2} s, {run.Megabytes:F0} MB; reading and splitting {split.Seconds:F3} s; {run.Seconds / split.Seconds:F1} times (target at most 10)"
        );
    }

    if (Wanted("start"))
    {
        var program = Processes.BuildEmptyProgram(In("empty"));
        var (run, empty) = (
            Processes.Median(21, () => Processes.Run(tool, "check", "fixtures/samples/latgale.csv")),
            Processes.Median(21, () => Processes.Run(program))
        );
        Console.WriteLine($"check 20 rows: {run.Seconds * 1000:F0} ms; an empty program {empty.Seconds * 1000:F0} ms");
    }

    if (Wanted("atlas"))
    {
        AtlasBenchmark.Run(tool, In("atlas"));
    }
}
finally
{
    Directory.Delete(folder, recursive: true);
}
