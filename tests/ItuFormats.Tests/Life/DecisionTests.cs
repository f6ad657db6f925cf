using ClosedXML.Excel;

namespace ItuFormats.Tests;

public class DecisionTests : CaseLife
{
    private const string Recorded = "--reference R1 --received 2027-01-10 --sent 2027-02-01";

    public DecisionTests() => Request("R1", Cells("", "id=B; sector=2"));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Decisions_on_one_request_are_not_taken_for_the_next(bool isByHand)
    {
        Reply("R1/request.txt", isByHand ? "" : "--decide A=agree");
        Decide("reply.xlsx", 0, "agree");
        var decided = File.ReadAllBytes(PathOf("answer/reply.xlsx"));
        Run("request", Cells("erp_dbw=44.5", "id=B; sector=2"), "--out", PathOf("R2"), "--date", "2027-01-08");

        var second = Reply("R2/request.txt", "--reference R2 --received 2027-01-20 --sent 2027-02-01");
        Assert.Contains("other-requests-decisions", second.Codes);
        Assert.DoesNotContain("Agreed", Letter);
        Assert.Equal("A pending, B pending", Outcomes(Theirs, "R2", "2027-02-02"));
        var kept = Assert.Single(Directory.GetFiles(PathOf("answer"), "earlier-*"));
        Assert.Equal(decided, File.ReadAllBytes(kept));
        Assert.Equal(2, Reply("R2/request.txt", $"--decisions {kept}").Exit);
    }

    [Theory]
    [InlineData("A=agree|A=object", "objected")]
    [InlineData("A=object|A=agree|A=object", "objected")]
    [InlineData("all=agree|all=object", "objected")]
    [InlineData("A=object|all=agree", "objected")]
    [InlineData("reply.xlsx agree|A=object", "objected")]
    [InlineData("A=agree|reply.xlsx object", "objected")]
    [InlineData("reply.xlsx agree|B=agree|reply.xlsx object", "objected")]
    [InlineData("reply.xlsx agree|B=agree|reply-decided.xlsx object", "objected")]
    [InlineData("reply.xlsx object|A=agree|B=object", "agreed")]
    public void The_latest_decision_counts(string steps, string outcome)
    {
        Reply("R1/request.txt", "");
        foreach (var step in steps.Split('|'))
        {
            if (step.Split(' ') is [var workbook, var decision])
            {
                Decide(workbook, 0, decision);
            }
            else
            {
                Assert.Equal(0, Reply("R1/request.txt", $"--decide {step}").Exit);
            }
        }

        Reply("R1/request.txt", Recorded);
        Assert.StartsWith($"A {outcome},", Outcomes(Theirs, "R1"));
    }

    [Fact]
    public void Two_workbooks_that_were_both_changed_are_refused()
    {
        Reply("R1/request.txt", "");
        Decide("reply.xlsx", 1, "agree");
        Reply("R1/request.txt", "");
        Decide("reply.xlsx", 0, "agree");
        Decide("reply-decided.xlsx", 0, "object");
        Assert.Equal(["bad-decision"], Reply("R1/request.txt", Recorded).Codes);
    }

    [Theory]
    [InlineData("R1", "agreed")]
    [InlineData("R2", "pending")]
    public void A_workbook_without_check_codes_counts_if_it_shows_what_we_find_now(string request, string outcome)
    {
        Run("request", Cells("erp_dbw=31", "id=B; sector=2"), "--out", PathOf("R2"), "--date", "2027-01-08");
        Reply("R1/request.txt", "--decide A=agree");
        using (var book = new XLWorkbook(PathOf("answer/reply.xlsx")))
        {
            book.Worksheet(1).Column(11).Delete();
            book.Save();
        }

        Reply($"{request}/request.txt", Recorded);
        Assert.StartsWith($"A {outcome},", Outcomes(Theirs, "R1", "2027-02-02"));
    }

    [Fact]
    public void An_objection_that_was_sent_stands_when_the_reply_is_drafted_anew()
    {
        Run("request", Cells("erp_dbw=0"), "--all", "--out", PathOf("free"));
        Reply("free/request.txt", $"{Recorded} --decide A=object");
        Directory.Delete(PathOf("answer"), recursive: true);
        Reply("free/request.txt", "--reference R1 --sent 2027-02-05");
        Assert.Equal("A objected", Outcomes(Theirs, "R1"));
    }

    [Fact]
    public void An_old_workbook_does_not_overturn_a_later_objection_but_a_new_decision_does()
    {
        Reply("R1/request.txt", $"{Recorded} --decide A=agree");
        Register(Theirs, "answer R1 object --assignment A --on 2027-02-05");
        Assert.Contains("decision-reversed", Reply("R1/request.txt", "--decide B=agree --sent 2027-02-10").Codes);
        Assert.Equal("A objected, B agreed", Outcomes(Theirs, "R1"));

        Reply("R1/request.txt", "--decide A=agree");
        Reply("R1/request.txt", "--sent 2027-02-12");
        Assert.Equal("A agreed, B agreed", Outcomes(Theirs, "R1"));
    }

    [Fact]
    public void An_answer_is_not_sent_in_the_run_that_sets_its_drafted_objection_aside()
    {
        Reply("R1/request.eml", "--reference R1 --received 2027-01-10 --decide A=object");
        Assert.Equal(2, Reply("R1/request.xlsx", "--reference R1 --sent 2027-02-01").Exit);
    }

    [Fact]
    public void A_file_that_comes_again_after_its_refusal_is_a_new_case()
    {
        Reply("R1/request.txt", $"{Recorded} --decide all=object");
        Reply("R1/request.txt", "--reference AGAIN --received 2027-06-10");
        Assert.Equal("A pending, B pending", Outcomes(Theirs, "AGAIN", "2027-06-11"));
    }

    [Fact]
    public void What_is_out_of_scope_has_no_outcome_by_answer_or_by_silence()
    {
        Run("convert", Cells("", "id=LOW; frequency_mhz=806"), "--to", "itu", "--out", PathOf("mixed.txt"));
        Reply("mixed.txt", $"{Recorded} --decide all=agree --decide LOW=agree");
        Assert.Matches("LOW.*<td>Noted</td>", Letter);
        Assert.Equal("A agreed, LOW none", Outcomes(Theirs, "R1"));
        Assert.Equal(2, Register(Theirs, "answer R1 agree --assignment LOW --on 2027-02-02").Exit);
        Register(Theirs, $"notice R1 --today 2027-06-01 --out {PathOf("agreed.txt")}");
        Assert.Equal("ADD A", Notices("agreed.txt"));

        Register(Theirs, $"add {Cells("frequency_mhz=806")} --direction in --reference LOW --received 2027-01-10");
        Assert.Equal("noted", Register(Theirs, "show LOW --today 2027-06-01 --format json").Json.Text("state"));
    }

    [Theory]
    [InlineData("R1", "R1/other")]
    [InlineData("R9", "R9")]
    public void One_file_has_a_case_under_each_arrangement(string reference, string caseName)
    {
        Run("arrangement", "export", "--out", PathOf("terms"));
        var terms = Directory.GetFiles(PathOf("terms"), "*.arrangement.json")[0];
        File.WriteAllText(terms, File.ReadAllText(terms).Replace("\"lva-rus-2600\"", "\"other\"", StringComparison.Ordinal));

        Reply("R1/request.txt", $"{Recorded} --decide all=object");
        var underOther = $"--arrangement {terms} --reference {reference} --received 2027-01-12 --sent 2027-02-01 --decide A=agree";
        Reply("R1/request.txt", underOther);
        Reply("R1/request.txt", underOther);
        Assert.Equal("A objected, B objected", Outcomes(Theirs, "R1"));
        Assert.Equal("A agreed, B pending", Outcomes(Theirs, caseName, "2027-02-02"));
        Assert.Equal(2, Register(Theirs, "list --format json").Json["cases"]!.AsArray().Count);
    }

    [Theory]
    [InlineData("--decide A=object", "A objected, A/2 objected")]
    [InlineData("register", "A objected, A/2 objected")]
    [InlineData("workbook", "A objected, A/2 objected")]
    [InlineData("--decide A/1=object --decide A/2=agree", "A objected, A/2 agreed")]
    public void A_notices_id_covers_all_its_antennas(string how, string outcomes)
    {
        Run("convert", Cells(""), "--to", "itu", "--out", PathOf("one.txt"));
        var text = File.ReadAllText(PathOf("one.txt"));
        var antenna = text[text.IndexOf("<ANTENNA>", StringComparison.Ordinal)..text.IndexOf("</NOTICE>", StringComparison.Ordinal)];
        Save("two.txt", text.Replace(antenna, antenna + antenna, StringComparison.Ordinal));

        Reply("two.txt", "--reference R1 --received 2027-01-10");
        if (how == "register")
        {
            Register(Theirs, "answer R1 object --assignment A --on 2027-02-01");
        }
        else
        {
            Decide("reply.xlsx", 0, how == "workbook" ? "object" : "");
            Reply("two.txt", how == "workbook" ? Recorded : $"{Recorded} {how}");
        }

        Assert.Equal(outcomes, Outcomes(Theirs, "R1"));
    }

    [Theory]
    [InlineData("request.txt", "reply.xlsx")]
    [InlineData("request.xml", "reply.eml")]
    [InlineData("request.xlsx", "reply.eml")]
    [InlineData("request.eml", "reply.msg")]
    public void Their_answer_is_recorded_from_the_file_that_their_tool_wrote(string read, string answered)
    {
        Request("R2", Cells("id=Zilupe_1", "id=ZIL-1a; sector=2", "id=ZIL-1A; sector=3", "id=FREE; sector=4; erp_dbw=0"), "--all");
        Register(Ours, "received R2 --on 2027-01-10");
        Reply($"R2/{read}", "--decide Zilupe_1=agree --decide ZIL-1a=object");
        Save("answer/reply.msg", MailTests.OutlookFile("desk@neighbour.example", ("reply.xlsx", File.ReadAllBytes(PathOf("answer/reply.xlsx")))));

        var import = $"import R2 {PathOf($"answer/{answered}")}";
        Assert.Contains("decides nothing on ZIL-1A", Register(Ours, import).Output);
        Assert.Equal("Zilupe_1 agreed, ZIL-1a objected, ZIL-1A pending, FREE agreed", Outcomes(Ours, "R2", "2027-02-03"));
        Assert.Equal("Zilupe_1 pending, ZIL-1a pending, ZIL-1A pending, FREE pending", Outcomes(Ours, "R2", "2027-01-31"));
        Assert.Contains("Already recorded", Register(Ours, import).Output);
    }

    [Fact]
    public void An_answer_to_other_values_under_the_same_ids_is_refused()
    {
        Reply("R1/request.txt", "--decide all=agree");
        Request("R2", Cells("erp_dbw=40", "id=B; sector=2; erp_dbw=40"));
        var outcome = Register(Ours, $"import R2 {PathOf("answer/reply.eml")}");
        Assert.Equal((2, "A pending, B pending"), (outcome.Exit, Outcomes(Ours, "R2")));
        Assert.Contains("answers another request", outcome.Messages);
        Assert.Contains("register answer", Register(Ours, $"import R1 {PathOf("R1/request.eml")}").Messages);
    }
}
