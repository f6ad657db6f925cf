namespace ItuFormats.Tests;

/// <summary>Answering their request on the page. A is 2027-01-10's request: reply by 03-16, last day 04-05.</summary>
public class AnswerTests : Served
{
    private const string Second = $"id=B; {Russian}; frequency_mhz=2650";

    [Fact]
    public async Task An_amended_request_under_an_answered_reference_is_named_and_inherits_nothing()
    {
        Received(Cells(Russian), "2027-01-09");
        Register(Ours, "answer RUS-1 agree --on 2027-01-20");
        Run("request", Cells($"{Russian}; erp_dbw=47"), "--reference", "RUS-1", "--out", PathOf("amended"));

        var tab = await Open(null, PathOf("amended/request.eml"));
        var view = await tab.View();
        Assert.Contains("already has another request under \"RUS-1\"", view["messages"].Said());
        Assert.Equal(("", ""), (view["lines"]![0]!.Text("answer"), view["lines"]![0]!.Text("recorded")));

        await tab.Choose("A=object");
        await tab.Fill("receivedOn=2027-01-28");
        var refused = await tab.Review();
        Assert.Null(refused["token"]);
        Assert.Contains("already has another request", refused.Said());

        await tab.Fill("reference=RUS-1a");
        await tab.Write("answer", records: true);
        Assert.Equal(("A agreed", "A objected"), (Outcomes(Ours, "RUS-1"), Outcomes(Ours, "RUS-1a")));
        Assert.Equal("2027-01-28", Register(Ours, "show RUS-1a --format json").Json.Text("received"));
    }

    [Fact]
    public async Task A_day_that_differs_from_the_cases_is_refused()
    {
        var request = Cells(Russian);
        Received(request, "2027-01-05");
        var tab = await Open(null, request);
        await tab.Choose("A=object");
        await tab.Fill("receivedOn=2027-01-24");
        Assert.Contains("day of receipt is 2027-01-05, not 2027-01-24", (await tab.View()).Said());
        Assert.Contains("day of receipt is 2027-01-05, not 2027-01-24", (await tab.Review()).Said());

        await tab.Fill("reference=Another");
        Assert.Null((await tab.Review())["token"]);
        Assert.Equal("A pending", Outcomes(Ours, "RUS-1", Today));
    }

    [Fact]
    public async Task A_day_of_receipt_that_is_still_to_come_must_be_confirmed()
    {
        var tab = await Open(null, Cells(Russian));
        await tab.Fill("reference=RUS-1; receivedOn=2028-03-10");
        var review = await tab.Review(isReceipt: true);
        Assert.Contains("2028-03-10 is still to come, in 359 days", (await tab.Finish(review, records: true)).Said());
        Assert.False(File.Exists(Ours));
        Assert.Contains("Recorded. Case RUS-1", (await tab.Finish(review, records: true, isConfirmed: true)).Said());
    }

    [Fact]
    public async Task An_agreement_does_not_outlast_a_change_of_what_was_agreed_to_and_an_objection_does()
    {
        var tab = await Open(null, Cells(Russian, Second));
        await tab.Fill("reference=RUS-1; receivedOn=2027-01-10");
        await tab.Choose("A=agree; B=object");
        var amended = await Upload(Cells($"{Russian}; erp_dbw=40", $"{Second}; erp_dbw=-30"));
        await tab.Edit(new { remove = new[] { tab.FileName }, add = amended });
        Assert.Contains("You agreed to A, and the values", (await tab.Review()).Said());

        await tab.Choose("A=object");
        await tab.Write("answer", records: true);
        Assert.Equal("A objected, B objected", Outcomes(Ours, "RUS-1"));
    }

    [Fact]
    public async Task A_letter_is_not_saved_after_the_register_has_changed()
    {
        // Alone it is under the level; with its sibling, which the register learns of meanwhile, it is over.
        var tab = await Open(null, Cells($"{Russian}; erp_dbw=-5"));
        await tab.Fill("reference=RUS-2; receivedOn=2027-01-10");
        var review = await tab.Review();
        Assert.Contains("1 agreed", review["outcome"].Said());
        Received(Cells($"id=B; {Russian}; erp_dbw=30"), "2027-01-12");

        Assert.Contains("nothing was saved", (await tab.Finish(review, records: false)).Said());
        Assert.Contains("nothing was saved", (await tab.Finish(review, records: true)).Said());
        Assert.Contains("1 undecided", (await tab.Review())["outcome"].Said());
    }

    [Fact]
    public async Task An_old_agreement_is_not_sent_over_a_newer_objection()
    {
        var request = Cells(Russian);
        Received(request);
        var tab = await Open(null, request);
        await tab.Choose("A=agree");
        Register(Ours, $"answer RUS-1 object --on 2027-02-01 --today {Today}");
        Assert.Null((await tab.Review())["token"]);

        await tab.Choose("A=agree");
        Assert.Equal("1 assignment (A) will change from “objected” to “agreed”.", (await tab.Review())["cautions"].Said());
    }

    [Fact]
    public async Task Rows_that_are_withdrawn_or_past_the_last_day_stand_as_they_are()
    {
        var request = Cells(Russian, Second);
        Received(request);
        var tab = await Open(null, request);
        await tab.Choose("A=object; B=object");
        Register(Ours, "withdraw RUS-1 --assignment B --on 2027-02-01");
        await Restart("2027-04-20");

        var closed = (await tab.View())["lines"]!.AsArray().Select(line => line!.Text("closedAs"));
        Assert.Equal(["coordinated by silence since 2027-04-06", "withdrawn since 2027-02-01"], closed);
        await tab.Write("answer", records: true, isConfirmed: true);
        Assert.Contains("counts as coordinated from 6 April 2027", Letter.Replace("&#160;", " ", StringComparison.Ordinal));
        Assert.Contains("was withdrawn on", Letter);
        Assert.DoesNotContain("Not agreed", Letter);
        Assert.Equal("A deemed, B withdrawn", Outcomes(Ours, "RUS-1"));
    }

    [Fact]
    public void The_letter_bears_the_day_of_sending_which_the_neighbour_records()
    {
        Request("R1", Cells(""));
        Reply("R1/request.eml", "--decide A=object --reference R1 --received 2027-01-10 --sent 2027-01-25");
        Assert.DoesNotContain("February", Letter);
        Assert.Contains("Recorded for 2027-01-25", Register(Ours, $"import R1 {PathOf("answer/reply.eml")}").Output);
    }

    [Fact]
    public void After_the_last_day_a_letter_does_not_refuse_what_we_have_agreed()
    {
        Request("R1", Cells(""));
        Reply("R1/request.eml", "--decide A=agree --reference R1 --received 2027-01-10 --sent 2027-01-25");
        var late = Reply("R1/request.eml", "--decide A=object --reference R1 --sent 2027-04-06");
        Assert.Contains("answer-comes-late", late.Codes);
        Assert.DoesNotContain("Not agreed", Letter);
        Assert.Equal("A agreed", Outcomes(Theirs, "R1"));
    }

    [Fact]
    public void A_run_after_the_last_day_loses_no_decision_of_the_workbook()
    {
        Request("R1", Cells("erp_dbw=-20"), "--all");
        string[] reply = ["reply", PathOf("R1/request.eml"), "--out", PathOf("answer"), "--register", Theirs, "--reference", "R1"];
        Run([.. reply, "--received", "2027-01-10", "--date", "2027-03-30", "--decide", "A=object"]);
        Run([.. reply, "--date", "2027-04-07"]);
        Run([.. reply, "--date", "2027-04-07", "--sent", "2027-03-31"]);
        Assert.Equal("A objected", Outcomes(Theirs, "R1"));
    }

    [Fact]
    public void A_day_of_receipt_that_the_case_does_not_take_concedes_nothing()
    {
        Request("R1", Cells(""));
        Reply("R1/request.eml", "--reference R1 --received 2027-01-10");
        Reply("R1/request.eml", "--reference R2 --received 2026-01-10 --sent 2027-02-01 --decide A=object");
        Assert.Equal("A objected", Outcomes(Theirs, "R1"));
    }

    [Fact]
    public async Task A_case_remembers_how_its_file_is_read_and_another_reading_must_be_confirmed()
    {
        var request = Edited(Cells($"{Russian}; erp_dbw=25"), ("erp_dbw", "ERP (dBm)"));
        var first = await Open(null, request);
        await first.Answer(new { columns = new Dictionary<string, string> { ["ERP (dBm)"] = "erp:dBW" } });
        await first.Fill("reference=RUS-1; receivedOn=2027-01-10");
        await first.Finish(await first.Review(isReceipt: true), records: true);
        await Post("discard", new { draft = first.Id, revision = first.Revision });

        var tab = await TabOn((await Post("start", new { job = "answer", @case = "RUS-1" })).Text("draft"));
        Assert.Equal("A coordinate", await tab.Verdicts());
        await tab.Answer(new { });
        Assert.Contains("read with other values than case RUS-1 has for A", (await tab.Review())["cautions"].Said());
    }

    [Theory]
    [InlineData("40", "A asks for 29.5 dBW, and the letter allows up to 40 dBW")]
    [InlineData("25 W", "The highest e.r.p. of A in dBW is \"25 W\"")]
    [InlineData("25,5", "must not exceed 25.5 dBW")]
    public async Task A_limit_in_another_unit_is_not_sent_unseen(string maxErpDbw, string said)
    {
        var tab = await Open(null, Cells(Russian));
        var basis = (await tab.View())["lines"]![0]!["basis"];
        await tab.Edit(new { choices = new { A = new { answer = "agree", maxErpDbw, basis } } });
        var review = await tab.Review();
        Assert.Contains(said, review.Said());
        Assert.Equal(maxErpDbw == "40", review["cautions"]!.AsArray().Count > 0);
    }

    [Fact]
    public async Task Naming_the_victims_outdates_no_agreement()
    {
        Save("itufmt.settings.json", $$"""{ "version": 1, "admin": "LVA", "ours": ["{{Path.GetFileName(Cells("longitude=28.17"))}}"] }""");
        var tab = await Open(null, Cells(Russian));
        await tab.Choose("A=agree");
        await tab.Fill("namesVictims=yes");
        Assert.NotNull((await tab.Review())["token"]);
    }

    [Fact]
    public async Task Their_stations_get_none_of_our_standing_values()
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "defaults": { "erp_dbw": "-10" } }""");
        Assert.Equal("A invalid", await (await Open(null, Cells($"{Russian}; erp_dbw="))).Verdicts());
    }

    private void Received(string request, string day = "2027-01-10") =>
        Assert.Equal(0, Register(Ours, $"add {request} --direction in --reference RUS-1 --received {day}").Exit);
}
