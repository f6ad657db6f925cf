using System.Text.Json.Nodes;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>The two made-up networks of fixtures/samples/harm, and ways to change them.</summary>
public abstract class HarmCase : Workspace
{
    protected static readonly string OurFile = Paths.Sample("harm/ours.csv");
    protected static readonly string TheirFile = Paths.Sample("harm/theirs.csv");

    protected static Assignment[] OurCells { get; } = RowsOf(OurFile);

    protected static Assignment[] TheirCells { get; } = RowsOf(TheirFile);

    protected string Book => PathOf("book.db");

    protected static Assignment[] RowsOf(string file) => [.. InputFile.Read(InputSource.FromFile(file)).Rows.Select(row => row.Assignment)];

    protected static Assignment Our(string id) => OurCells.Single(a => a.Id == id);

    protected static Assignment Their(string id) => TheirCells.Single(a => a.Id == id);

    protected static Assignment At(Assignment a, double erpDbw) => a with { Power = RadiatedPower.FromErpDbw(erpDbw) };

    protected static Outcome Harm(string theirs, string ours, params string[] more) => RunJson(["harm", theirs, "--ours", ours, .. more]);

    protected static double? Harmless(JsonNode assignment) => (double?)assignment["harmlessErpDbw"];

    protected static JsonNode[] Victims(JsonNode assignment) => [.. assignment["victims"]!.AsArray()!];

    protected static JsonNode Victim(JsonNode assignment, string id) => Victims(assignment).Single(victim => victim.Text("id") == id);

    protected static IEnumerable<string> Figures(Outcome outcome) =>
        outcome.Assignments.Select(row => $"{row.Text("id")} {Harmless(row)} {row["victims"]!.ToJsonString()}");

    protected static string[] Messages(Outcome outcome, string code) =>
        [.. outcome.Findings.Where(finding => finding.Text("code") == code).Select(finding => finding.Text("message")).Distinct()];

    /// <summary>Through the library, without a file.</summary>
    protected static Harm[] HarmOf(Assignment[] theirs, Assignment[] ours)
    {
        var options = new CoordinatorOptions { Date = new(2027, 1, 1), Ours = [InputSource.FromAssignments("ours", ours)] };
        var check = new Coordinator(Arrangement.Load(), options).Harm(InputSource.FromAssignments("theirs", theirs));
        return [.. check.Verdicts.Select(verdict => verdict.Harm!)];
    }

    protected string Csv(params IEnumerable<Assignment> rows) =>
        Save($"cells-{Guid.NewGuid():N}.csv", new OutputFile("", stream => OwnColumns.WriteCsv(stream, [.. rows])).Bytes());

    /// <summary>Our network, with one cell changed.</summary>
    protected string OursWith(string id, Func<Assignment, Assignment> change) => Csv(OurCells.Select(a => a.Id == id ? change(a) : a));

    /// <summary>The file with a further column.</summary>
    protected string WithColumn(string file, string header, Func<string, string> cellOfLine)
    {
        var lines = File.ReadAllLines(file).Select((line, i) => $"{line},{(i == 0 ? header : cellOfLine(line))}");
        return Save($"wider-{Guid.NewGuid():N}.csv", string.Join('\n', lines));
    }

    protected string Settings(string entries) => Save($"settings-{Guid.NewGuid():N}.json", $$"""{ "version": 1, {{entries}} }""");

    /// <summary>Records a request, which then is pending.</summary>
    protected void Record(string file, string direction, string reference)
    {
        var added = Run(
            "register", "add", file, "--direction", direction, "--reference", reference, "--received", "2026-12-01", "--register", Book);
        Assert.True(added.Exit < 2 && File.Exists(Book), added.All);
    }
}
