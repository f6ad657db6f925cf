using ClosedXML.Excel;

namespace ItuFormats.Tests;

/// <summary>How the standings show, after their answer to the request for latgale.csv.</summary>
public class BookOutputTests : CaseLife
{
    public BookOutputTests()
    {
        Request("LVA-1", Latgale, "--sent", "2027-01-08");
        Register(Ours, $"import LVA-1 {OfficeFile("their-answer.csv")} --on 2027-01-25");
    }

    private static string Latgale => Paths.Sample("latgale.csv");

    private string[] WithBook => ["--register", Ours, "--date", "2027-02-01"];

    [Fact]
    public void The_table_and_the_summary_start_with_what_is_left_to_do()
    {
        var lines = Run(["check", Latgale, .. WithBook]).Output.Split('\n');
        Assert.Equal(["TER-1", "KAR-T1", "VIL-1", "GRE-1C"], lines[1..5].Select(line => line.Split(' ')[0]));
        Assert.Contains(lines, line => line.StartsWith(
            "20 assignments: 1 not covered, 1 refused, 1 pending, 1 conditional, 3 agreed, 13 not needed.", StringComparison.Ordinal));
    }

    [Fact]
    public void Every_form_has_the_standing_and_keeps_the_status()
    {
        var json = Check([Latgale, .. WithBook]);
        SampleTests.AssertFollows("check", json.Output);
        AssertVerdicts(Paths.Sample("latgale.expected.csv"), json);
        Assert.Null(Check(Latgale)["TER-1"]["standing"]);

        var row = ReadCsv(Run(["check", Latgale, "--format", "csv", .. WithBook]).Output).Single(one => one["id"] == "TER-1");
        Assert.Equal(("coordinate", "not-covered", "LVA-1", "24.5"), (row["status"], row["standing"], row["case"], row["max_erp_dbw"]));

        var feature = Run(["check", Latgale, "--format", "geojson", .. WithBook]).Json["features"]![0]!["properties"]!;
        Assert.Equal(("ZIL-1", "agreed", "2027-01-25"), (feature.Text("id"), feature.Text("standing"), feature.Text("date")));
        var kml = Run(["check", Latgale, "--format", "kml", .. WithBook]).Output;
        Assert.Matches(@"<Folder>\s*<name>refused</name>\s*<Placemark>\s*<name>KAR-T1", kml);
    }

    [Fact]
    public void An_invalid_row_is_unknown() =>
        Assert.Equal("A unknown", Standings(Cells("height_m=")));

    [Fact]
    public Task The_check_as_a_workbook()
    {
        Run(["check", Latgale, "--out", PathOf("check.xlsx"), .. WithBook]);
        using var book = new XLWorkbook(PathOf("check.xlsx"));
        Assert.Equal(XLDataType.Number, book.Worksheet(1).Cell(5, 10).DataType);
        return Verify(SnapshotTests.TextOf(book.Worksheet(1))).UseDirectory("../Snapshots").UseFileName("check.xlsx").DisableDiff();
    }

    [Fact]
    public Task The_export_has_each_cell_and_the_totals()
    {
        Register(Ours, $"adopt {OfficeFile("earlier-agreements.csv")} --direction out");
        Register(Ours, $"export --out {PathOf("book.xlsx")} --today 2027-02-01");
        using var book = new XLWorkbook(PathOf("book.xlsx"));
        Assert.Equal(Environment.UserName, book.Worksheet("History").Cell(5, 8).GetString());
        var text = $"{SnapshotTests.TextOf(book.Worksheet("Cells"))}\n\n{SnapshotTests.TextOf(book.Worksheet("Totals"))}";
        return Verify(text).UseDirectory("../Snapshots").UseFileName("book.xlsx").DisableDiff();
    }

    [Theory]
    [InlineData("--from 2027-01-25", 6)]
    [InlineData("--to 2027-01-24", 1)]
    [InlineData("--from 2027-01-26", 0)]
    public void An_export_for_a_period_has_the_cells_whose_standing_began_then(string period, int cells)
    {
        Register(Ours, $"export --out {PathOf("book.xlsx")} --today 2027-02-01 {period}");
        using var book = new XLWorkbook(PathOf("book.xlsx"));
        Assert.Equal(cells, book.Worksheet("Totals").LastCellUsed()!.GetValue<int>());
    }

    /// <summary>TER-1 is free only below 16 dBW, and KAR-T1, which is 26.2 dB over, below 1.8.</summary>
    [Fact]
    public void Advice_leaves_what_is_agreed_and_keeps_a_cell_to_its_condition()
    {
        var advice = RunJson(["advise", Latgale, "--out", PathOf("advised.csv"), .. WithBook]);
        string Highest(string id) => advice[id]["advice"]!.Text("highestErpDbw");
        Assert.Equal(("", "24.5", "1.8"), (Highest("ZIL-1"), Highest("TER-1"), Highest("KAR-T1")));

        var powers = ReadCsv(File.ReadAllText(PathOf("advised.csv"))).ToDictionary(row => row["id"], row => row.Number("erp_dbw"));
        Assert.Equal((32, 24.5, 25), (powers["ZIL-1"], powers["TER-1"], powers["GRE-1A"]));
        Assert.Equal("conditional", StandingOf(PathOf("advised.csv"), "TER-1").Text("state"));
    }

    [Fact]
    public void A_cells_story_has_its_request_its_answer_and_the_ITU()
    {
        TellItu();
        Assert.Equal(0, Register(Ours, "itu-id TER-1 127000001 --today 2027-07-01").Exit);
        var story = Register(Ours, "cell 127000001 --today 2027-07-01 --format json").Json["cells"]![0]!;
        Assert.Equal(("TER-1", "conditional"), (story.Text("id"), story["standing"]!.Text("state")));
        Assert.Equal(
            [
                "2027-01-08 request, ADD", "2027-01-25 agreed on condition (up to 24.5 dBW)",
                "2027-06-01 ADD to the ITU", "2027-07-01 numbered",
            ],
            story["history"]!.AsArray().Select(line => $"{line!.Text("date")} {line!.Text("what")}"));
        Assert.Contains("Did you mean TER-1?", Register(Ours, "cell TER-2").All);
    }

    [Fact]
    public void The_ITU_hears_of_a_lower_limit_and_of_an_agreement_that_was_a_slip()
    {
        TellItu();
        Assert.Contains("Already recorded", Register(Ours, $"notified {PathOf("itu.txt")} --on 2027-06-01").Output);
        Register(Ours, "answer LVA-1 agree --assignment ZIL-1 --max-erp 30 --on 2027-02-01");
        Register(Ours, "correct LVA-1 3 --assignment TER-1");
        Assert.Equal("MODIFY ZIL-1 30, SUPPRESS TER-1", ForItu());

        Register(Ours, "withdraw ITU-2027-06-01 --today 2027-06-01");
        Assert.Equal("ADD ZIL-1 30, ADD GRE-1A 25, ADD GRE-1B 25", ForItu());
    }

    [Fact]
    public void Notices_of_cells_that_the_register_does_not_hold_are_never_suppressed()
    {
        Run("convert", Latgale, "--to", "itu", "--out", PathOf("all.txt"));
        Assert.Equal(0, Register(Ours, $"notified {PathOf("all.txt")} --on 2026-06-01").Exit);
        Assert.Equal("MODIFY ZIL-1 32, MODIFY TER-1 24.5, MODIFY GRE-1A 25, MODIFY GRE-1B 25", ForItu());
        Assert.Equal(2, Register(Ours, $"notified {Paths.Sample("notices/pskov.txt")}").Exit);
    }
}
