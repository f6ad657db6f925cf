using System.Diagnostics;
using System.Text.RegularExpressions;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

public partial class LibraryTests : Workspace
{
    private static readonly DateOnly Day = new(2026, 12, 21);

    private static Assignment Terehova =>
        InputFile.Read(InputSource.FromFile(Paths.Sample("latgale.csv"))).Rows.Single(row => row.Assignment.Id == "TER-1").Assignment;

    public static TheoryData<string> Faults => [.. FaultyCells().Keys];

    [Fact]
    public void The_manuals_examples_print_what_the_manual_says()
    {
        string[] samples = ["settings.json", "latgale.csv", "notices/pskov.txt", "exports/latgale-cp1257.csv"];
        foreach (var name in samples.Concat(["harm/ours.csv", "harm/theirs.csv"]))
        {
            Save(name, File.ReadAllBytes(Paths.Sample(name)));
        }

        foreach (var name in new[] { "earlier-agreements.csv", "their-answer.csv" })
        {
            Save(name, File.ReadAllBytes(Paths.Fixture($"office/{name}")));
        }

        foreach (var path in Directory.GetFiles(Paths.Fixture("midland"), "*", SearchOption.AllDirectories))
        {
            Save($"midland/{Path.GetFileName(path)}", File.ReadAllBytes(path));
        }

        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "ItuFormats.Examples.dll")])
        {
            WorkingDirectory = PathOf(""),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var outcome = Finish(Process.Start(start)!);

        var manual = File.ReadAllText(Path.Combine(Paths.Root, "docs", "library.md"));
        var promised = string.Concat(PrintedBlock().Matches(manual).Select(block => block.Groups[1].Value));
        Assert.Equal(promised, outcome.All.ReplaceLineEndings("\n"));
        Assert.Equal(0, outcome.Exit);
        Assert.Contains("t_num_notices=7", File.ReadAllText(PathOf("out/request.txt")));
        Assert.Equal(0, Run("validate", PathOf("notices.txt")).Exit);
    }

    [Fact]
    public void Assignments_in_memory_get_the_reference_verdicts()
    {
        var cells = InputFile.Read(InputSource.FromFile(Paths.Sample("latgale.csv"))).Rows.Select(row => row.Assignment);
        var verdicts = NewCoordinator().Check(InputSource.FromAssignments("plan", cells)).Verdicts;

        var expected = ReadCsv(File.ReadAllText(Paths.Sample("latgale.expected.csv")));
        Assert.Equal(expected.Select(row => row["status"]), verdicts.Select(verdict => verdict.Status.Name()));
        Assert.All(expected.Zip(verdicts).Where(pair => pair.Second.IsJudged), pair =>
            Assert.Equal(pair.First.Number("border_field"), pair.Second.Levels[0].Field, 0.1)
        );
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void An_impossible_or_absent_value_in_memory_makes_the_cell_invalid(string fault)
    {
        var verdict = Assert.Single(NewCoordinator().Check(InputSource.FromAssignments("plan", [FaultyCells()[fault]])).Verdicts);
        Assert.Equal(Status.Invalid, verdict.Status);
        Assert.Contains(verdict.Findings, finding => finding is { Severity: Severity.Error, File: "plan", Line: 1 });
    }

    [Fact]
    public void A_request_writes_and_records_nothing_until_it_is_saved_and_then_has_the_commands_bytes()
    {
        var coordinator = NewCoordinator(PathOf("cases.db"));
        var request = coordinator.Request([InputSource.FromFile(Paths.Sample("latgale.csv"))], new() { Reference = "R" });
        Assert.Empty(Directory.GetFileSystemEntries(PathOf("")));

        Assert.Equal("R", request.Save(PathOf("library"))?.Reference);
        Run("request", Paths.Sample("latgale.csv"), "--reference", "R", "--out", PathOf("command"));
        Assert.All(new[] { "txt", "xml", "xlsx", "eml" }, ending =>
            Assert.Equal(File.ReadAllBytes(PathOf($"command/request.{ending}")), File.ReadAllBytes(PathOf($"library/request.{ending}")))
        );
    }

    [Fact]
    public void Saving_never_writes_over_an_input()
    {
        var inventory = Save("out/request.txt", File.ReadAllBytes(Paths.Sample("latgale.csv")));
        var request = NewCoordinator().Request([InputSource.FromFile(inventory)]);
        Assert.Contains("is an input", Assert.ThrowsAny<ArgumentException>(() => request.Save(PathOf("out"))).Message);
        Assert.Equal([inventory], Directory.GetFiles(PathOf("out")));
    }

    [Fact]
    public void Saving_a_reply_never_replaces_decisions_that_it_has_not_seen()
    {
        var reply = NewCoordinator().Reply(InputSource.FromFile(Paths.Sample("notices/pskov.txt")));
        Run("reply", Paths.Sample("notices/pskov.txt"), "--out", PathOf("out"), "--decide", "BUR-1=object");
        Assert.Contains("holds decisions", Assert.ThrowsAny<ArgumentException>(() => reply.Save(PathOf("out"))).Message);
    }

    [Fact]
    public void An_answer_for_an_empty_list_agrees_to_nothing()
    {
        NewCoordinator(PathOf("cases.db")).Request([InputSource.FromFile(Cells(""))], new() { Reference = "R" }).Save(PathOf("out"));
        Assert.Equal(CaseState.Waiting, new CaseRegister(PathOf("cases.db"), Day).RecordAnswer("R", Answer.Agree, Day, []).State);
    }

    [Fact]
    public void A_coordinator_that_is_kept_reads_the_neighbours_file_for_each_job()
    {
        var neighbour = Save("theirs.csv", "id,country,frequency_mhz,bandwidth_mhz,technology\nN,RUS,2630,20,LTE\n");
        var coordinator = new Coordinator(Arrangement.Load(), new() { Date = Day, Neighbour = InputSource.FromFile(neighbour) });
        string Clause() => coordinator.Check(InputSource.FromFile(Cells(""))).Verdicts[0].Levels[0].Clause;

        Assert.Equal("2.1", Clause());
        Save("theirs.csv", "id,country,frequency_mhz,bandwidth_mhz,technology\nN,RUS,2630,20,WiMAX\n");
        Assert.Equal("2.2", Clause());
    }

    [Fact]
    public void Several_arrangements_give_the_commands_verdicts_files_and_cases()
    {
        var (cells, settings) = (Paths.Fixture("midland/cells.csv"), Paths.Fixture("midland/itufmt.settings.json"));
        Arrangement[] arrangements = [.. Directory.GetFiles(Paths.Fixture("midland/arrangements"), "*.arrangement.json").Order().Select(file => Arrangement.Load(file))];
        var options = new CoordinatorOptions { Date = Day, Settings = OfficeSettings.Read(InputSource.FromFile(settings)), RegisterFile = PathOf("cases.db") };
        var request = new Coordinator(arrangements, options).Request([InputSource.FromFile(cells)], new() { Reference = "M" });
        request.Save(PathOf("library"));
        Run("request", cells, "--settings", settings, "--reference", "M", "--out", PathOf("command"));

        var corner = request.Check.Verdicts[0];
        Assert.Equal(["east-800", "north-800"], corner.ByArrangement.Where(one => one.Status == Status.Coordinate).Select(one => one.Arrangement?.Name));
        Assert.Equal(4, new CaseRegister(PathOf("cases.db"), Day).Cases().Count);
        var mails = request.Files.Select(file => file.Name).Where(name => name.EndsWith(".eml", StringComparison.Ordinal)).ToList();
        Assert.Equal(4, mails.Count);
        Assert.All(mails, name => Assert.Equal(File.ReadAllBytes(PathOf($"command/{name}")), File.ReadAllBytes(PathOf($"library/{name}"))));
    }

    [Fact]
    public void A_coordinator_needs_arrangements_with_names_of_their_own()
    {
        Assert.ThrowsAny<ArgumentException>(() => new Coordinator([], new() { Date = Day }));
        Assert.ThrowsAny<ArgumentException>(() => new Coordinator([Arrangement.Load(), Arrangement.Load()], new() { Date = Day }));
    }

    [Fact]
    public void An_HCM_list_has_the_commands_bytes_and_without_a_coordinator_says_what_it_lacks()
    {
        var source = InputSource.FromFile(Cells(""));
        using var written = new MemoryStream();
        NewCoordinator().Convert(source, TargetFormat.Hcm).WriteTo(written);
        Run("convert", source.Name, "--to", "hcm", "--out", PathOf("list.txt"));
        Assert.Equal(File.ReadAllBytes(PathOf("list.txt")), written.ToArray());

        var plain = new Conversion(InputFile.Read(source), TargetFormat.Hcm, "LVA", Day);
        Assert.True(plain.CanWrite);
        Assert.Contains(plain.Findings, finding => finding is { Severity: Severity.Warning } && finding.Message.Contains("non-directional", StringComparison.Ordinal));
    }

    private static Coordinator NewCoordinator(string? register = null) => new(Arrangement.Load(), new() { Date = Day, RegisterFile = register });

    private static Dictionary<string, Assignment> FaultyCells() =>
        new()
        {
            ["no power"] = Terehova with { Power = null },
            ["power is no number"] = Terehova with { Power = RadiatedPower.FromErpDbw(double.NaN) },
            ["power is minus infinity"] = Terehova with { Power = RadiatedPower.FromErpDbw(double.NegativeInfinity) },
            ["frequency is no number"] = Terehova with { FrequencyMhz = double.NaN },
            ["negative bandwidth"] = Terehova with { BandwidthMhz = -20 },
            ["beyond the pole"] = Terehova with { Position = new(156, 28) },
            ["azimuth is no number"] = Terehova with { AzimuthDeg = double.NaN },
            ["negative height"] = Terehova with { HeightM = -36 },
        };

    [GeneratedRegex("```text\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex PrintedBlock();
}
