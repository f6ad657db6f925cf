using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using CsvHelper;
using ItuFormats.Cli;

namespace ItuFormats.Tests;

public sealed record Outcome(int Exit, string Output, string Messages)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public string All => Output + Messages;

    public JsonNode[] Assignments => [.. Json["assignments"]!.AsArray()!];

    public JsonNode[] Findings =>
        [.. Json["findings"]!.AsArray()!, .. (Json["assignments"]?.AsArray() ?? []).SelectMany(row => row!["findings"]!.AsArray())!];

    public JsonNode[] Errors => [.. Findings.Where(finding => finding.Text("severity") == "error")];

    public string[] Codes => [.. Findings.Select(finding => finding.Text("code"))];

    public JsonNode this[string id] => Assignments.First(row => row.Text("id") == id);
}

internal static class JsonValues
{
    public static string Text(this JsonNode node, string name) => node[name]?.ToString() ?? "";

    public static double Number(this JsonNode node, string name) => (double)node[name]!;

    public static double Field(this JsonNode assignment, int level = 0) => assignment["levels"]![level]!.Number("field");

    public static double Limit(this JsonNode assignment, int level = 0) => assignment["levels"]![level]!.Number("limit");

    /// <summary>Adds or replaces entries, given as they stand between braces. A null takes one out.</summary>
    public static JsonObject Changed(this JsonObject target, string entries)
    {
        foreach (var (name, value) in JsonNode.Parse($"{{{entries}}}")!.AsObject())
        {
            target.Remove(name);
            if (value is not null)
            {
                target[name] = value.DeepClone();
            }
        }

        return target;
    }

    public static double Number(this Dictionary<string, string> row, string name) => double.Parse(row[name], CultureInfo.InvariantCulture);
}

/// <summary>A folder of its own for each test, and the tool run as a user runs it, on a fixed day.</summary>
public abstract class Workspace : IDisposable
{
    protected const string Header =
        "id,site,sector,country,latitude,longitude,height_m,frequency_mhz,bandwidth_mhz,duplex,technology,pci,erp_dbw,gain_dbi,azimuth_deg,beamwidth_deg,tilt_electrical_deg,polarisation,coverage_radius_km,in_service";

    /// <summary>TER-1 of latgale.csv: 84.48 dBµV/m at the border and 52.89 at 6 km, by latgale.expected.csv.</summary>
    private const string Terehova = "A,Terehova,1,LVA,56.357500,28.176389,36,2630,20,FDD,LTE,90,29.5,17,100,65,2,X,3,2027-04-01";

    private readonly string folder = Directory.CreateTempSubdirectory("itufmt-").FullName;

    internal static TimeProvider Clock { get; } = new FixedClock();

    public void Dispose()
    {
        Directory.Delete(folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    internal static List<Dictionary<string, string>> ReadCsv(string text)
    {
        using var csv = new CsvReader(new StringReader(text), CultureInfo.InvariantCulture);
        return
        [
            .. csv.GetRecords<dynamic>()
                .Select(record => ((IDictionary<string, object>)record).ToDictionary(cell => cell.Key, cell => (string)cell.Value)),
        ];
    }

    protected static Outcome Run(params string[] args)
    {
        using var output = new MemoryStream();
        var messages = new StringWriter();
        var exit = Tool.Run(args, new(output, messages, Clock));
        Assert.DoesNotContain("internal fault", messages.ToString());
        var outcome = new Outcome(exit, Encoding.UTF8.GetString(output.ToArray()), messages.ToString());

        // A message that became a string too early would reach the user in the library's wording.
        Assert.DoesNotMatch("the (option [A-Z]|profile's entry|method [A-Z]|argument [a-z]+Path|tool's command|complaint's item)", outcome.All);
        return outcome;
    }

    protected static Outcome RunJson(params string[] args) => Run([.. args, "--format", "json"]);

    protected static Outcome Check(params string[] args) => RunJson(["check", .. args]);

    protected static Process Start(string[] args, params (string Name, string Value)[] environment) => Start(args, "", environment);

    protected static Process Start(string[] args, string folder, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [Paths.Tool, .. args])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        return Process.Start(start)!;
    }

    /// <summary>The wait is a guard against a hang, not a measure of speed.</summary>
    protected static Outcome Finish(Process process)
    {
        using (process)
        {
            var (output, messages) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            var hasEnded = process.WaitForExit(TimeSpan.FromMinutes(3));
            process.Kill();
            Assert.True(hasEnded, "The tool hangs.");
            return new(process.ExitCode, output.Result, messages.Result);
        }
    }

    /// <summary>A row of <see cref="Header"/>: Terehova, with changes such as "id=B; pci=168".</summary>
    protected static string Cell(string changes = "")
    {
        var (names, cells) = (Header.Split(','), Terehova.Split(','));
        foreach (var change in changes.Split("; ", StringSplitOptions.RemoveEmptyEntries).Select(text => text.Split('=', 2)))
        {
            cells[Array.IndexOf(names, change[0])] = change[1];
        }

        // At one position and azimuth, two labels are one sector. A thousandth of a degree changes no field.
        if (int.TryParse(cells[Array.IndexOf(names, "sector")], out var sector) && sector > 1
            && !changes.Contains("azimuth_deg", StringComparison.Ordinal))
        {
            cells[Array.IndexOf(names, "azimuth_deg")] = $"100.{sector:000}";
        }

        return string.Join(',', cells);
    }

    protected static void AssertVerdicts(string expectedFile, Outcome outcome, double toleranceDb = 0.1)
    {
        var expected = ReadCsv(File.ReadAllText(expectedFile));
        Assert.Equal(
            expected.Select(row => (row["id"], row["status"], PciStatusIn(row))),
            outcome.Assignments.Select(row => (row.Text("id"), row.Text("status"), row.Text("pciStatus")))
        );
        foreach (var (row, actual) in expected.Zip(outcome.Assignments))
        {
            string[] lines = [.. new[] { "border", "inside" }.Where(line => row[$"{line}_field"].Length > 0)];
            Assert.Equal(lines.Length, actual["levels"]!.AsArray().Count);
            foreach (var (level, line) in lines.Index())
            {
                Assert.Equal(row.Number($"{line}_field"), actual.Field(level), toleranceDb);
                Assert.Equal(row.Number($"{line}_limit"), actual.Limit(level), 0.01);
            }
        }
    }

    /// <summary>An expected file leaves it empty under an arrangement without a PCI rule.</summary>
    private static string PciStatusIn(Dictionary<string, string> row) =>
        row["pci_status"] is "" && row["status"] is "free" or "coordinate" ? "not-applicable" : row["pci_status"];

    protected string PathOf(string name) => Path.Combine(folder, name);

    protected string Save(string name, string text, Encoding? encoding = null) =>
        Save(name, [.. encoding?.GetPreamble() ?? [], .. (encoding ?? Encoding.UTF8).GetBytes(text)]);

    protected string Save(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    protected string Cells(params string[] changes) =>
        Save($"cells-{Guid.NewGuid():N}.csv", string.Join('\n', changes.Select(Cell).Prepend(Header)) + "\n");

    protected string Edited(string source, params (string Old, string New)[] edits) =>
        Save($"edited-{Guid.NewGuid():N}{Path.GetExtension(source)}", edits.Aggregate(File.ReadAllText(source), (text, edit) =>
            {
                Assert.Contains(edit.Old, text);
                return text.Replace(edit.Old, edit.New, StringComparison.Ordinal);
            }));

    private sealed class FixedClock : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

        public override DateTimeOffset GetUtcNow() => new(2026, 12, 21, 12, 0, 0, TimeSpan.Zero);
    }
}
