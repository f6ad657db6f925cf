using System.Text.Json.Nodes;
using ClosedXML.Excel;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>A job gives the same result from the command, the page and the library. The settings say that we are LVA.</summary>
public class OnePathTests : Served
{
    private static readonly string TheirsWithoutTilt = Office("theirs-no-tilt.csv");

    [Theory]
    [InlineData("request.eml")]
    [InlineData("request.txt")]
    [InlineData("request.xml")]
    [InlineData("request.xlsx")]
    public async Task Our_own_request_is_not_answered_as_theirs(string file)
    {
        Request("R1", Cells(""));
        var own = PathOf($"R1/{file}");
        string[] answering = ["--reference", "X", "--received", Today, "--register", Ours, "--date", Today];
        string[] reply = ["reply", own, "--decide", "all=agree", "--sent", Today, "--out", PathOf("answer"), .. answering];

        AssertRefused("so your own", Run([.. reply, "--settings", Settings]));
        AssertRefused("your own request, case R1", Run(reply));
        AssertRefused("so your own", Run(["register", "add", own, "--direction", "in", "--settings", Settings, .. answering]));
        Assert.Contains("so your own", (await (await Open("answer", own)).View()).Said());
        Assert.Contains("so your own", Assert.ThrowsAny<ArgumentException>(() => Library().Reply(InputSource.FromFile(own))).Message);
        Assert.Equal(["R1"], new CaseRegister(Ours, default).Cases().Select(view => view.Reference));
    }

    /// <summary>Nothing says who we are here, and a register may hold such a case from an earlier release.</summary>
    [Fact]
    public void Our_own_answer_in_the_register_is_never_their_consent()
    {
        Register(Ours, $"add {Cells("")} --direction in --reference X --received 2027-01-02");
        Register(Ours, "answer X agree --on 2027-01-03");

        Assert.DoesNotContain("already-coordinated", Check(Cells(""), "--settings", Settings, "--register", Ours, "--date", Today).Codes);
        Request("R1", Cells(""));
        Assert.Equal("ADD A", Notices("R1"));
    }

    [Fact]
    public async Task Their_stations_get_no_request_and_no_notification()
    {
        var theirs = Cells(Russian);
        AssertRefused("the neighbour's", Run("request", theirs, "--settings", Settings, "--out", PathOf("out")));
        AssertRefused("the neighbour's", Run("notify", theirs, "--settings", Settings, "--out", PathOf("out")));
        AssertRefused("the neighbour's", Register(Ours, $"add {theirs} --direction out --reference X --settings {Settings}"));
        Assert.Contains("the neighbour", (await (await Open("prepare", theirs)).Review()).Said());

        // Beside a free cell of ours, theirs is the only one to send.
        var mixed = RunJson("request", Cells(Russian, "id=B; erp_dbw=0"), "--settings", Settings, "--out", PathOf("out"));
        Assert.Equal((1, "several-parties"), (mixed.Exit, Assert.Single(mixed.Errors).Text("code")));
        Assert.False(Directory.Exists(PathOf("out")));
    }

    [Fact]
    public void A_station_of_ours_in_their_request_is_not_answered_as_free()
    {
        string[] reply = ["reply", Cells(Russian, "id=B; erp_dbw=0"), "--settings", Settings, "--out", PathOf("answer")];
        var drafted = RunJson(reply);
        var error = Assert.Single(drafted.Errors);
        Assert.Equal((1, "several-parties", "3"), (drafted.Exit, error.Text("code"), error.Text("line")));
        Assert.Contains("country is not the sender", Letter);
        Assert.DoesNotContain("No coordination was needed", Letter);

        AssertRefused("stations of both parties", Run([.. reply, "--register", Ours, "--reference", "X", "--received", Today]));
    }

    [Fact]
    public async Task Our_standing_values_never_complete_their_file()
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "defaults": { "tilt_electrical_deg": 8 } }""");

        Assert.Equal(-1.7, Check(TheirsWithoutTilt, "--settings", Settings)["B"].Number("marginDb"), 0.1);
        Assert.Equal(-1.7, RunJson("explain", TheirsWithoutTilt, "B", "--settings", Settings).Json.Number("marginDb"), 0.1);
        Assert.Equal(-1.7, RunJson("advise", TheirsWithoutTilt, "--settings", Settings)["B"].Number("marginDb"), 0.1);
        Assert.Equal(-1.7, await (await Open(null, TheirsWithoutTilt)).MarginDb(), 0.1);
        Assert.Equal(-1.7, Library().Check(InputSource.FromFile(TheirsWithoutTilt)).Verdicts[0].Levels.Min(level => level.MarginDb), 0.1);

        Run("convert", TheirsWithoutTilt, "--settings", Settings, "--to", "csv", "--out", PathOf("converted.csv"));
        Assert.Equal("coordinate", Check(PathOf("converted.csv"))["B"].Text("status"));
    }

    [Theory]
    [InlineData("country=RUS", "--verbose")]
    [InlineData("country=", "--admin RUS")]
    public void In_one_file_with_ours_only_their_row_goes_without_them(string theirCountry, string option)
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "defaults": { "erp_dbw": -10, "country": "LVA" } }""");
        var outcome = Check([Cells("erp_dbw=", $"id=B; {Russian}; {theirCountry}; erp_dbw="), "--settings", Settings, .. option.Split(' ')]);
        Assert.Equal(("free", "invalid"), (outcome["A"].Text("status"), outcome["B"].Text("status")));
        Assert.Contains("missing-value", outcome["B"].ToJsonString());
    }

    [Fact]
    public void One_row_of_theirs_does_not_make_our_rows_without_a_country_theirs()
    {
        // C is ours, and stands abroad by a slip.
        var cells = Cells("country=", $"id=B; {Russian}; erp_dbw=-5", $"id=C; sector=2; {Russian}; country=; erp_dbw=-5");
        Assert.Equal(["coordinate", "free", "invalid"], Check(cells, "--settings", Settings).Assignments.Select(row => row.Text("status")));

        Register(Ours, $"add {Cells($"id=D; {Russian}")} --direction in --reference RUS-0 --received 2027-01-09");
        Assert.Equal("coordinate", Check(cells, "--settings", Settings, "--register", Ours, "--date", Today)["B"].Text("status"));
    }

    [Fact]
    public void A_request_made_in_their_name_by_mistake_does_not_bring_them_our_standing_values()
    {
        Save("itufmt.settings.json", """{ "version": 1, "defaults": { "tilt_electrical_deg": 12 } }""");
        Request("R1", Cells(""));
        Request("R2", Cells(Russian));
        Assert.Equal("coordinate", Check(TheirsWithoutTilt, "--settings", Settings, "--register", Ours)["B"].Text("status"));
    }

    [Fact]
    public void Our_own_file_is_converted_and_inspected_without_any_arrangement()
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "arrangements": ["absent.arrangement.json"] }""");
        Assert.Equal(0, Run("convert", Cells(""), "--to", "csv", "--out", PathOf("converted.csv"), "--settings", Settings).Exit);
        Assert.Equal(0, Run("inspect", Cells(""), "--settings", Settings).Exit);
    }

    [Fact]
    public void An_inventory_that_was_converted_to_a_workbook_is_no_request()
    {
        Run("convert", Cells("", "id=B; sector=2; erp_dbw=0"), "--to", "annex4-xlsx", "--out", PathOf("old.xlsx"));
        Run("request", Cells(""), "--since", PathOf("old.xlsx"), "--out", PathOf("next"));
        Assert.Equal("", Notices("next"));
    }

    /// <summary>An earlier release wrote no hidden sheet, and a person may write over the heading.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_requests_workbook_is_known_by_its_hidden_sheet_or_by_its_heading(bool losesSheet)
    {
        Run("request", Cells("", "id=B; sector=2; erp_dbw=0"), "--all", "--out", PathOf("first"));
        using (var workbook = new XLWorkbook(PathOf("first/request.xlsx")))
        {
            (losesSheet ? workbook.Worksheet(2).Delete : (Action)(() => workbook.Worksheet(1).Cell(2, 1).Value = "Sent on Monday"))();
            workbook.Save();
        }

        Run("request", Cells(""), "--since", PathOf("first/request.xlsx"), "--out", PathOf("next"));
        Assert.Equal("SUPPRESS B", Notices("next"));
    }

    [Fact]
    public async Task A_check_of_their_file_adds_the_siblings_that_a_reply_adds()
    {
        var request = Cells($"{Russian}; erp_dbw=-5");
        Assert.Equal("free", Check(request, "--settings", Settings)["A"].Text("status"));
        Register(Ours, $"add {Cells($"id=B; {Russian}")} --direction in --reference RUS-0 --received 2027-01-09");

        Assert.Equal("coordinate", Check(request, "--settings", Settings, "--register", Ours, "--date", Today)["A"].Text("status"));
        Assert.Equal("coordinate", Check(request, "--register", Ours, "--date", Today)["A"].Text("status"));
        Assert.Contains("1 to coordinate", (await (await Open(null, request)).View()).Text("summary"));
    }

    [Theory]
    [InlineData("second-frequency.csv", "read at 2595 MHz, it is 37.5 dB over")]
    [InlineData("doubtful-ports-pci.csv", "the PCI is unrestricted; read with four ports, it is a violation")]
    public void A_doubt_decides_by_the_clause_and_the_PCI_of_its_other_reading(string file, string consequence)
    {
        var outcome = Check(Office(file), "--admin", "LVA");
        var error = Assert.Single(outcome.Errors);
        Assert.Equal(("invalid", "doubt-decides"), (outcome["A"].Text("status"), error.Text("code")));
        Assert.Contains(consequence, error.Text("message"));
    }

    [Theory]
    [InlineData("txt")]
    [InlineData("xml")]
    [InlineData("xlsx")]
    [InlineData("eml")]
    public void Every_form_of_an_earlier_request_suppresses_a_free_cell_that_is_gone(string form)
    {
        Run("request", Cells("", "id=B; sector=2; erp_dbw=0"), "--all", "--out", PathOf("first"));

        // The options are for today's inventory, and the request has no such column or sheet.
        var today = Edited(Cells(""), ("erp_dbw", "Power"));
        Run("request", today, "--column", "Power=erp:dBW", "--sheet", "Cells", "--since", PathOf($"first/request.{form}"), "--out", PathOf("next"));
        Assert.Equal("SUPPRESS B", Notices("next"));
    }

    [Fact]
    public void A_letter_gives_the_cause_and_not_our_remedy()
    {
        var outcome = Run("reply", Office("hcm-no-reference-antenna.txt"), "--out", PathOf("answer"));
        Assert.Contains("e.r.p. or e.i.r.p. Put E or I, or ask the sender.", outcome.Output);
        Assert.Contains("The power does not say whether it is e.r.p. or e.i.r.p. Data are missing", Letter);
    }

    [Fact]
    public void A_letter_states_a_fault_without_its_remedy()
    {
        Run("reply", Cells($"id=St. Anna; {Russian}", $"id=St. Anna; {Russian}"), "--out", PathOf("answer"));
        Assert.Matches("St. Anna.*Two records have this same identifier.", Letter);
        Assert.DoesNotContain("Give each record its own", Letter);
    }

    [Fact]
    public void An_answer_is_dated_by_its_hidden_sheet_whatever_its_heading_says()
    {
        Request("R1", Cells(""));
        Reply("R1/request.eml", "--decide A=object");
        using (var workbook = new XLWorkbook(PathOf("answer/reply.xlsx")))
        {
            Assert.Equal(XLWorksheetVisibility.Hidden, workbook.Worksheet(2).Visibility);
            workbook.Worksheet(1).Cell(2, 1).Value = "Agreement of 2013-10-04";
            workbook.Save();
        }

        Assert.Contains("Recorded for 2027-02-01: 0 agreed, 1 objected", Register(Ours, $"import R1 {PathOf("answer/reply.xlsx")} --today {Today}").Output);
    }

    [Fact]
    public void A_stored_workbook_without_that_sheet_is_still_imported_and_still_holds_its_decisions()
    {
        var (request, stored) = (Paths.Sample("notices/pskov.txt"), Paths.Fixture("stored/1/reply.xlsx"));
        Register(Theirs, $"add {request} --direction out --reference RUS-7 --received 2026-12-02");

        Assert.Contains("Recorded for 2026-12-10: 3 agreed, 1 objected", Register(Theirs, $"import RUS-7 {stored}").Output);
        Assert.Contains("Took 2 decisions", Run("reply", request, "--decisions", stored, "--out", PathOf("answer")).Output);
        Assert.Equal(new("LVA", "RUS", "RUS-7", new(2026, 12, 10)), ReplySheet.Read(InputSource.FromFile(stored)).Particulars);
    }

    [Fact]
    public async Task The_page_records_no_answer_that_is_undecided_and_no_case_without_a_name()
    {
        var tab = await Open("answer", Cells(Russian));
        await tab.Fill($"reference= ; receivedOn={Today}");
        Assert.Contains("A case needs a name", (await tab.Finish(await tab.Review(isReceipt: true), records: true)).Said());

        await tab.Fill("reference=RUS-1");
        Assert.Contains("1 assignment still to decide", (await tab.Finish(await tab.Review(), records: true)).Said());
        Assert.False(File.Exists(Ours));
        Assert.Contains("Recorded. Case RUS-1", (await tab.Finish(await tab.Review(isReceipt: true), records: true)).Said());
    }

    private static string Office(string name) => Paths.Fixture($"office/{name}");

    private static void AssertRefused(string reason, Outcome outcome)
    {
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(reason, outcome.Messages);
    }

    private Coordinator Library() =>
        new(Arrangement.Load(), new() { Date = new(2027, 3, 17), Settings = OfficeSettings.Read(InputSource.FromFile(Settings)), RegisterFile = Ours });
}
