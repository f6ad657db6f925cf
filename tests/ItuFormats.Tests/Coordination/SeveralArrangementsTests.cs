using System.Text.Json.Nodes;
using MimeKit;

namespace ItuFormats.Tests;

/// <summary>The manual's worked example: Midland, with three neighbours and three bands.</summary>
public class SeveralArrangementsTests : Workspace
{
    private static readonly string Network = Paths.Fixture("midland/cells.csv");
    private static readonly string Folder = Paths.Fixture("midland/arrangements");
    private static readonly string Settings = Paths.Fixture("midland/itufmt.settings.json");
    private static readonly string[] Names = [.. from side in new[] { "east", "north", "west" } from band in new[] { 3600, 800, 900 } select $"{side}-{band}"];

    [Fact]
    public void One_run_gives_what_the_single_runs_give() => AssertSameAsSingleRuns(Network);

    [Fact]
    public void So_it_does_where_one_verdict_is_invalid()
    {
        var harbour = AssertSameAsSingleRuns(Network, Paths.Fixture("midland/harbour.csv"))["HAR-8"];
        Assert.Equal("invalid", harbour.Text("status"));
        Assert.Equal(["free", "free", "invalid"], harbour["verdicts"]!.AsArray().Select(verdict => verdict!.Text("status")));
    }

    [PublicDataFact]
    public void So_it_does_with_the_sea_tables() =>
        Assert.Equal("coordinate", AssertSameAsSingleRuns(Paths.Fixture("midland/harbour.csv"), "--curves", Paths.Public("p1546-sea-curves.csv"))["HAR-8"].Text("status"));

    [Fact]
    public void An_assignment_has_the_worst_status_and_the_levels_with_the_least_margin()
    {
        var outcome = Check(Network, "--settings", Settings);
        Assert.Equal(["coordinate", "coordinate", "free", "coordinate", "free", "out-of-scope"], outcome.Assignments.Select(row => row.Text("status")));
        foreach (var row in outcome.Assignments.SkipLast(1))
        {
            var tightest = row["verdicts"]!.AsArray().MinBy(verdict => verdict!.Number("marginDb"))!;
            Assert.Equal(tightest["levels"]!.ToJsonString(), row["levels"]!.ToJsonString());
        }

        SampleTests.AssertFollows("check", outcome.Output);
        SampleTests.AssertFollows("settings", File.ReadAllText(Settings));
        Assert.All(Directory.GetFiles(Folder, "*.arrangement.json"), file => SampleTests.AssertFollows("arrangement", File.ReadAllText(file)));
    }

    [Fact]
    public void The_summary_names_the_bands_that_nothing_checked() =>
        Assert.Contains("no arrangement covers them: 1832.5-1852.5 MHz (1 assignment)", Run("check", Network, "--settings", Settings).Output);

    [Fact]
    public void The_daily_command_needs_no_option()
    {
        var start = new System.Diagnostics.ProcessStartInfo("dotnet", [Paths.Tool, "check", "cells.csv"])
        {
            WorkingDirectory = Paths.Fixture("midland"),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var outcome = Finish(System.Diagnostics.Process.Start(start)!);
        Assert.Contains("9 arrangements", outcome.Output);
        Assert.Contains("itufmt.settings.json", outcome.Messages);
    }

    [Fact]
    public void Each_arrangement_gets_its_own_request_addressee_and_case()
    {
        Assert.Equal(0, Request().Exit);
        (string Name, string To)[] expected =
        [
            ("east-3600", "5g@eastland.example"),
            ("east-800", "bureau@eastland.example"),
            ("north-800", "borders@northland.example"),
            ("north-900", "borders@northland.example"),
        ];
        Assert.Equal(expected.Select(one => one.Name), Directory.GetDirectories(PathOf("out")).Select(Path.GetFileName).Order());
        Assert.Equal(expected.Select(one => $"M-1/{one.Name}"), Cases("cases.db").Select(one => one.Text("reference")).Order());
        foreach (var (name, to) in expected)
        {
            using var mail = MimeMessage.Load(PathOf($"out/{name}/request.eml"));
            Assert.Equal(to, mail.To.Mailboxes.Single().Address);
            Run("request", Network, "--settings", Settings, "--arrangement", name, "--reference", "M-1", "--out", PathOf(name));
            Assert.Equal(File.ReadAllText(PathOf($"{name}/request.txt")), File.ReadAllText(PathOf($"out/{name}/request.txt")));
        }
    }

    [Fact]
    public void One_neighbours_agreement_does_not_stand_for_the_others()
    {
        Request();
        Assert.Equal(2, Run("register", "answer", "M-1", "agree", "--on", "2026-12-21", "--register", PathOf("cases.db")).Exit);
        Assert.Equal(0, Run("register", "answer", "M-1/north-800", "agree", "--on", "2026-12-21", "--register", PathOf("cases.db")).Exit);

        var verdicts = Check(Network, "--settings", Settings, "--register", PathOf("cases.db"))["COR-8"]["verdicts"]!.AsArray();
        var agreed = verdicts.Where(verdict => verdict!["findings"]!.ToJsonString().Contains("already-coordinated", StringComparison.Ordinal));
        Assert.Equal(["north-800"], agreed.Select(verdict => verdict!.Text("arrangement")));
    }

    [Fact]
    public void A_request_for_two_bands_gets_a_reply_and_a_case_under_each()
    {
        Run("convert", Network, "--settings", Settings, "--to", "itu", "--out", PathOf("all.txt"));
        string[] north = ["--arrangement", $"{Folder}/north-800.arrangement.json", "--arrangement", $"{Folder}/north-900.arrangement.json"];
        string[] answer = ["reply", PathOf("all.txt"), .. north, "--out", PathOf("answer"), "--decide", "COR-8=object", "--decide", "NOR-9B=agree"];

        var outcome = Run([.. answer, "--register", PathOf("theirs.db"), "--reference", "M-1", "--received", "2026-12-21"]);

        Assert.True(outcome.Exit == 0, outcome.All);
        Assert.Equal(["north-800", "north-900"], Directory.GetDirectories(PathOf("answer")).Select(Path.GetFileName).Order());
        Assert.Equal(["M-1/north-800", "M-1/north-900"], Cases("theirs.db").Select(one => one.Text("reference")).Order());
    }

    [Theory]
    [InlineData("power")]
    [InlineData("tilt")]
    [InlineData("azimuth")]
    [InlineData("height")]
    public void Advice_keeps_every_level_at_once(string remedy)
    {
        Run("advise", Network, "--settings", Settings, "--remedy", remedy, "--out", PathOf("advised.csv"));
        var outcome = Check(PathOf("advised.csv"), "--settings", Settings);
        Assert.Equal(["free", "out-of-scope"], outcome.Assignments.Select(row => row.Text("status")).Distinct());
    }

    /// <summary>Northland leaves Midland 0-251, and Eastland 168-335.</summary>
    [Fact]
    public void The_advised_PCI_is_preferential_towards_both_neighbours()
    {
        Run("advise", Edited(Network, (",LTE,200,", ",LTE,100,")), "--settings", Settings, "--out", PathOf("advised.csv"));
        Assert.InRange(ReadCsv(File.ReadAllText(PathOf("advised.csv")).TrimStart('\ufeff'))[0].Number("pci"), 168, 251);
    }

    [Fact]
    public void A_plain_addressee_is_not_used_for_several_neighbours()
    {
        var settings = Save("settings.json", """{ "version": 1, "admin": "MID", "addressee": { "email": "borders@northland.example" } }""");
        Run("request", Network, "--settings", settings, "--arrangement", Folder, "--polarisation", "X", "--radius", "5", "--in-service", "2027-06", "--out", PathOf("out"));
        Assert.DoesNotContain("northland.example", File.ReadAllText(PathOf("out/east-800/request.eml")));
    }

    [Fact]
    public void Nor_is_it_used_in_a_run_for_one_of_them()
    {
        var settings = Save("settings.json", $$"""{ "version": 1, "admin": "MID", "arrangements": [{{JsonValue.Create(Folder).ToJsonString()}}], "addressee": { "email": "borders@northland.example" } }""");
        Run("request", Network, "--settings", settings, "--arrangement", "east-800", "--polarisation", "X", "--radius", "5", "--in-service", "2027-06", "--out", PathOf("out"));
        Assert.DoesNotContain("northland.example", File.ReadAllText(PathOf("out/request.eml")));
    }

    [Theory]
    [InlineData("north-800", 0)]
    [InlineData("east-800", 2)]
    public void An_answer_is_imported_only_into_its_authors_case(string arrangement, int exit)
    {
        Request();
        Run("reply", PathOf("out/north-800/request.eml"), "--arrangement", $"{Folder}/north-800.arrangement.json", "--decide", "all=agree", "--out", PathOf("answer"));
        Assert.Equal(exit, Run("register", "import", $"M-1/{arrangement}", PathOf("answer/reply.eml"), "--register", PathOf("cases.db")).Exit);
    }

    [Fact]
    public void A_wrong_country_in_a_request_brings_in_no_third_party()
    {
        const string Lte = "frequency_mhz=806; bandwidth_mhz=10; latitude=45.7; longitude=-29.5; ";
        string[] reply = ["reply", Cells(Lte + "country=NTH", Lte + "id=B; country=EAS"), "--settings", Settings, "--out", PathOf("answer")];

        Assert.Equal(2, Run(reply).Exit);
        Assert.Equal(1, Run([.. reply, "--admin", "NTH"]).Exit);
        Assert.Equal(["north-800"], Directory.GetDirectories(PathOf("answer")).Select(Path.GetFileName));
    }

    /// <summary>PCI 300 is Midland's towards Eastland, and not towards Northland.</summary>
    [Fact]
    public void An_error_under_one_arrangement_stops_every_request()
    {
        Assert.Equal(1, Run("request", Edited(Network, (",LTE,200,", ",LTE,300,")), "--settings", Settings, "--out", PathOf("out")).Exit);
        Assert.False(Directory.Exists(PathOf("out")));
    }

    [Fact]
    public void The_files_of_an_earlier_single_request_are_pointed_out()
    {
        Run("request", Network, "--settings", Settings, "--arrangement", "north-800", "--out", PathOf("out"));
        Assert.Contains("itself are from an earlier run", Request().Output);
    }

    [Fact]
    public void The_report_has_every_border()
    {
        Run("check", Network, "--settings", Settings, "--report", PathOf("report.html"));
        Assert.All(Names, name => Assert.Contains(name, File.ReadAllText(PathOf("report.html"))));
    }

    private static Outcome AssertSameAsSingleRuns(params string[] arguments)
    {
        static string Essence(JsonNode verdict) => string.Join(' ', verdict.Text("status"), verdict.Text("pciStatus"), verdict.Text("levels"), verdict.Text("findings"));

        var joint = Check([.. arguments, "--settings", Settings]);
        foreach (var name in Names)
        {
            var single = Check([.. arguments, "--settings", Settings, "--arrangement", name]).Assignments.Where(row => row.Text("status") != "out-of-scope");
            var share =
                from row in joint.Assignments
                from verdict in row["verdicts"]!.AsArray()
                where verdict.Text("arrangement") == name
                select (row.Text("id"), Essence(verdict));
            Assert.Equal(single.Select(row => (row.Text("id"), Essence(row))), share);
        }

        return joint;
    }

    private Outcome Request() => Run("request", Network, "--settings", Settings, "--out", PathOf("out"), "--register", PathOf("cases.db"), "--reference", "M-1", "--sent", "2026-12-21");

    private JsonNode[] Cases(string register) => [.. RunJson("register", "list", "--register", PathOf(register)).Json["cases"]!.AsArray()!];
}
