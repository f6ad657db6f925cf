using System.Text.RegularExpressions;

namespace ItuFormats.Tests;

/// <summary>Exports, mails and documents that once were misread or refused. cases.csv has the right results.</summary>
public class ExportCases : Workspace
{
    public static TheoryData<string, string, string, string> Cases
    {
        get
        {
            var cases = new TheoryData<string, string, string, string>();
            var lines = ReadCsv(File.ReadAllText(Paths.Fixture("exports/cases.csv")));
            lines.ForEach(line => cases.Add(line["folder"], line["arguments"], line["id"], line["right"]));
            return cases;
        }
    }

    internal static string Case(string name) => Paths.Fixture($"exports/{name}");

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gives_its_right_result(string folder, string arguments, string id, string right)
    {
        string[] args = [.. arguments.Split(' ').Select(word => Path.Exists(Case($"{folder}/{word}")) ? Case($"{folder}/{word}") : word)];
        var outcome = RunJson(args);

        bool Holds(string claim) =>
            claim.Split(':', 2) switch
            {
                ["not-free"] => outcome[id].Text("status") == "coordinate"
                    || (outcome[id].Text("status") == "invalid" && outcome.Errors is [_, ..]),
                ["pci", var status] => outcome[id].Text("pciStatus") == status,
                ["says", var pattern] => Warnings(outcome).Any(message => Regex.IsMatch(message, pattern)),
                ["says-nothing"] => !Warnings(outcome).Any(),
                ["never-says", var pattern] => !Regex.IsMatch(outcome.All + Run(args).All, pattern),
                _ => outcome.Exit == 0 && outcome[id].Text("status") == claim,
            };
        Assert.True(right.Split(" or ").Any(Holds), outcome.All);
    }

    private static IEnumerable<string> Warnings(Outcome outcome) =>
        outcome.Findings.Where(finding => finding.Text("severity") != "note").Select(finding => finding.Text("message"));
}
