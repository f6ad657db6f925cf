using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;

namespace ItuFormats.Tests;

public class SampleTests : Workspace
{
    [Theory]
    [InlineData("latgale.csv", "latgale", null, 0)]
    [InlineData("pskov.csv", "pskov", null, 1)]
    [InlineData("faulty.csv", "faulty", null, 1)]
    [InlineData("notices/pskov.txt", "pskov", null, 1)]
    [InlineData("notices/pskov-spaced.txt", "pskov", null, 1)]
    [InlineData("notices/pskov-cp1251.txt", "pskov", null, 1)]
    [InlineData("exports/latgale-cp1257.csv", "latgale", "LVA", 0)]
    [InlineData("exports/latgale-lks92.xlsx", "latgale", "LVA", 0)]
    [InlineData("exports/pskov-cp1251.csv", "pskov", "RUS", 1)]
    [InlineData("../exports/pskov.xls", "pskov", null, 1)]
    public void A_sample_gives_its_expected_file(string file, string expected, string? admin, int exit)
    {
        var outcome = Check([Paths.Sample(file), .. admin is null ? [] : new[] { "--admin", admin }]);
        AssertVerdicts(Paths.Sample($"{expected}.expected.csv"), outcome);
        Assert.Equal(exit, outcome.Exit);
        AssertFollows("check", outcome.Output);
    }

    [Fact]
    public void CSV_has_the_columns_of_the_expected_files()
    {
        var (expected, actual) = (
            ReadCsv(File.ReadAllText(Paths.Sample("faulty.expected.csv"))),
            ReadCsv(Run("check", Paths.Sample("faulty.csv"), "--format", "csv").Output)
        );
        Assert.Equal(expected, actual.Select(row => row.Take(7).ToDictionary()), (a, b) =>
            a.All(cell => cell.Value == b[cell.Key] || Math.Abs(a.Number(cell.Key) - b.Number(cell.Key)) <= 0.1)
        );
    }

    [Theory]
    [InlineData("arrangement", "src/ItuFormats.Coordination/Data/lva-rus-2600.arrangement.json")]
    [InlineData("arrangement", "fixtures/second-arrangement/pampa-800.arrangement.json")]
    [InlineData("profile", "src/ItuFormats/Data/ised.profile.json")]
    [InlineData("profile", "src/ItuFormats/Data/anatel.profile.json")]
    [InlineData("profile", "fixtures/stored/1/profile.json")]
    [InlineData("settings", "fixtures/samples/settings.json")]
    public void A_data_file_follows_its_published_schema(string schema, string file) =>
        AssertFollows(schema, File.ReadAllText(Path.Combine(Paths.Root, file)));

    [PublicDataFact]
    public void The_real_export_is_checked_and_requested()
    {
        string[] unconfirmed = [Paths.Public("ised-moved.csv"), "--admin", "LVA"];
        Assert.DoesNotContain(Check(unconfirmed).Assignments, row => row.Text("status") == "free");

        string[] input = [.. unconfirmed, "--column", "TX_ANT_HT=height:m", "--column", "TX_PWR=tx_power:dBm"];
        AssertVerdicts(Paths.Public("ised-moved.expected.csv"), Check(input));
        AssertVerdicts(Paths.Public("ised-moved.expected.csv"), Check([.. input, "--profile", "ised"]));
        Assert.Contains("annex4-item-missing", RunJson(["request", .. input, "--skip-invalid", "--out", PathOf("out")]).Codes);
        Assert.False(Directory.Exists(PathOf("out")));
        Run(["request", .. input, "--skip-invalid", "--polarisation", "X", "--radius", "2", "--in-service", "2027-05", "--out", PathOf("out")]);
        Assert.Equal(
            ReadCsv(File.ReadAllText(Paths.Public("ised-moved.expected.csv")))
                .Where(row => row["status"] == "coordinate" && row["pci_status"] != "violation")
                .Select(row => row["id"]),
            Check(PathOf("out/request.txt")).Assignments.Select(row => row.Text("id"))
        );
    }

    [PublicDataFact]
    public void A_planning_tools_three_tables_give_their_verdicts_once_what_they_lack_is_given()
    {
        string[] input = [Paths.Public("atoll-moved/*.txt"), "--admin", "LVA"];
        string[] lacking = ["--column", "Channel Number=ignore", "--set", "frequency_mhz=2630", "--set", "gain_dbi=18"];
        var outcome = Check([.. input, .. lacking, "--set", "bandwidth_mhz=20", "--set", "technology=LTE"]);
        AssertVerdicts(Paths.Public("atoll-moved.expected.csv"), outcome);
        Assert.Equal(0, outcome.Exit);

        var lines = Run(["check", .. input]).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var toPaste = Assert.Single(lines, line => line.StartsWith("Replace the words", StringComparison.Ordinal));
        Assert.InRange(lines.Length, 1, 15);
        Assert.All(lacking, option => Assert.Contains(Regex.Replace(option, "=[0-9]+", "=VALUE"), toPaste));
    }

    [PublicDataFact]
    public void A_makers_folder_is_searched_by_model_and_tilt()
    {
        var file = Save("cells.csv", $"{Header},antenna\n{Cell("tilt_electrical_deg=6")},742215\n");
        Assert.Contains(Check(file, "--antennas", Paths.Public("msi")).Findings, finding => finding.Text("message").Contains("from 742215_2140_X_CO_P45_06T", StringComparison.Ordinal));
    }

    [PublicDataFact]
    public void The_unmoved_export_lies_outside_Latvia()
    {
        var outcome = Check(Paths.Public("ised-halifax.csv"), "--profile", "ised", "--admin", "LVA");
        Assert.Equal(32, outcome.Errors.Count(error => error.Text("message").Contains("outside Latvia", StringComparison.Ordinal)));
        Assert.DoesNotContain(outcome.Assignments, row => row.Text("status") is "free" or "coordinate");
    }

    [Fact]
    public void What_version_1_stored_still_opens()
    {
        AssertVerdicts(
            Paths.Sample("latgale.expected.csv"),
            Check(Paths.Fixture("stored/1/annex4.xml"), "--arrangement", Paths.Fixture("stored/1/lva-rus-2600.arrangement.json"))
        );
        AssertVerdicts(
            Paths.Sample("pskov.expected.csv"),
            Check(Paths.Sample("exports/pskov-cp1251.csv"), "--profile", Paths.Fixture("stored/1/profile.json"), "--admin", "RUS")
        );
        var register = Save("register.db", File.ReadAllBytes(Paths.Fixture("stored/1/register.db")));
        Assert.Equal(
            [("RUS-1", "in", "deemed-coordinated", "2027-04-05"), ("LVA-1", "out", "partly-agreed", "2027-04-01")],
            RunJson("register", "list", "--register", register, "--today", "2027-06-01").Json["cases"]!
                .AsArray()
                .Select(one => (one!.Text("reference"), one!.Text("direction"), one!.Text("state"), one!.Text("lastDay")))
        );
        Run("register", "show", "RUS-1", "--register", register, "--out", PathOf("files"));
        Assert.Equal(File.ReadAllBytes(Paths.Sample("notices/pskov.txt")), File.ReadAllBytes(PathOf("files/pskov.txt")));
        Assert.Contains("already-coordinated", Check(Paths.Sample("latgale.csv"), "--register", register, "--date", "2027-06-01").Codes);
    }

    internal static void AssertFollows(string schema, string json)
    {
        using var document = JsonDocument.Parse(json);
        var result = JsonSchema
            .FromText(File.ReadAllText(Path.Combine(Paths.Root, "schemas", $"{schema}.schema.json")), new() { SchemaRegistry = new() })
            .Evaluate(document.RootElement, new() { OutputFormat = OutputFormat.List });
        Assert.True(
            result.IsValid,
            string.Join(
                '\n',
                (result.Details ?? []).SelectMany(detail => detail.Errors?.Select(error => $"{detail.InstanceLocation}: {error.Value}") ?? [])
            )
        );
    }
}
