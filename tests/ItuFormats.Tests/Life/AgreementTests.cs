namespace ItuFormats.Tests;

/// <summary>What counts as agreed, blocks and ids.</summary>
public class AgreementTests : CaseLife
{
    [Theory]
    [InlineData("latitude=56.86; longitude=27.63; azimuth_deg=90")]
    [InlineData("pci=91")]
    [InlineData("erp_dbw=29.6")]
    [InlineData("erp_dbw=20; height_m=30")]
    [InlineData("tilt_electrical_deg=3")]
    [InlineData("bandwidth_mhz=10")]
    [InlineData("site=Renamed")]
    [InlineData("polarisation=V")]
    [InlineData("in_service=2027-05-01")]
    [InlineData("azimuth_deg=280; erp_dbw=0")]
    public void Any_change_but_a_lower_power_is_a_MODIFY(string change)
    {
        var first = Cells("");
        Agreed("R1", first);
        Assert.Equal(["changed-since-registered"], Remarks(Cells(change)));
        Request("R2", Cells(change), "--moved", "A");
        Assert.Equal("MODIFY A", Notices("R2"));
        Request("R2", Cells(change), "--moved", "A", "--since", first);
        Assert.Equal("MODIFY A", Notices("R2"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("erp_dbw=20")]
    public void The_agreed_values_and_a_lower_power_are_covered(string change)
    {
        Agreed("R1", Cells("site=Kārsava"));
        var now = Cells($"site=Kārsava; {change}");
        Assert.Equal(["already-coordinated"], Remarks(now));
        Request("R2", now);
        Assert.Equal("", Notices("R2"));
    }

    [Theory]
    [InlineData("request.txt")]
    [InlineData("request.eml")]
    public void A_case_added_from_its_notices_covers_the_inventory_that_they_were_made_of(string file)
    {
        var inventory = Cells("id=Zilupe_1; site=Kārsava; latitude=56.357512; beamwidth_deg=");
        Run("request", inventory, "--out", PathOf("R1"));
        Register(Ours, $"add {PathOf($"R1/{file}")} --direction out --reference R1");
        Assert.Equal(0, Register(Ours, "answer R1 agree --assignment Zilupe_1").Exit);
        Assert.Equal(["already-coordinated"], Remarks(inventory));
    }

    [Fact]
    public void A_member_does_not_inherit_the_sum_of_its_block()
    {
        Request("R1", Cells("erp_dbw=20", "id=B; erp_dbw=40"));
        Register(Ours, "answer R1 agree --assignment A --on 2027-01-08");
        Register(Ours, "answer R1 object --assignment B --on 2027-01-08");
        Request("R2", Cells("erp_dbw=40"));
        Assert.Equal("MODIFY A", Notices("R2"));
    }

    [Fact]
    public void A_refused_change_leaves_the_agreement_and_an_agreed_one_ends_it()
    {
        Agreed("R1", Cells(""));
        Request("R2", Cells("pci=91"));
        Assert.Equal(["changed-since-registered"], Remarks(Cells("")));

        Register(Ours, "answer R2 object --on 2027-01-08");
        Assert.Equal(["already-coordinated"], Remarks(Cells("")));
        Assert.Equal(["refused-before"], Remarks(Cells("pci=91")));

        Register(Ours, "answer R2 agree --on 2027-01-08");
        Assert.Equal(["changed-since-registered"], Remarks(Cells("")));
    }

    [Theory]
    [InlineData("answer R2 object --on 2027-01-08", "already-coordinated")]
    [InlineData("answer R2 object --assignment A --on 2027-01-08", "refused-before")]
    public void A_member_that_was_refused_only_with_a_newcomer_keeps_its_agreement(string answer, string remark)
    {
        Agreed("R1", Cells(""));
        Request("R2", Cells("", "id=B"));
        Register(Ours, answer);
        Assert.Contains(remark, Remarks(Cells("")));
    }

    [Fact]
    public void Of_two_cases_with_the_same_values_the_later_answer_counts()
    {
        Request("R1", Cells(""));
        Agreed("R2", Cells("", "id=B"));
        Register(Ours, "answer R1 object --on 2027-03-01");
        Assert.Contains("refused-before", Check(Cells("", "id=B"), "--register", Ours, "--date", "2027-03-02").Codes);
    }

    [Fact]
    public void What_an_earlier_run_left_out_or_never_sent_is_not_passed_over_in_silence()
    {
        var old = Cells("", "id=B; height_m=", "id=C; sector=2");
        Request("R1", old, "--skip-invalid");
        Assert.Contains("sending-not-recorded", Request("R2", Cells("", "id=C; sector=2"), "--since", old).Codes);
        Assert.Equal("ADD A", Notices("R2"));
    }

    [Fact]
    public void A_cell_that_is_free_only_without_its_registered_sibling_gets_a_warning()
    {
        Agreed("R1", Cells(""));
        Assert.Contains("block-may-be-larger", Request("R2", Cells("id=B; erp_dbw=10")).Codes);
    }

    [Fact]
    public void An_old_request_that_is_filed_late_does_not_replace_a_newer_one()
    {
        Request("NEW", Cells("erp_dbw=20"), "--sent", "2027-01-08");
        Register(Ours, "answer NEW agree --on 2027-01-08");
        Register(Ours, $"add {Cells("erp_dbw=40")} --direction out --reference OLD --sent 2026-01-05 --received 2026-01-06");
        Assert.Equal(["changed-since-registered"], Remarks(Cells("erp_dbw=40")));
    }

    [Fact]
    public void An_id_made_of_a_line_number_matches_nothing()
    {
        Agreed("R1", Cells("id="));
        var other = Cells("id=; erp_dbw=25");
        Assert.Equal(["not-in-inventory"], Remarks(other));
        Request("R2", other, "--whole");
        Assert.Matches("^ADD LINE-2-[0-9A-F]{6}$", Notices("R2"));
    }

    [Fact]
    public void A_refusal_is_said_by_check_and_by_request()
    {
        var inventory = Cells("");
        Request("R1", inventory);
        Register(Ours, "answer R1 object --on 2027-01-08");
        Assert.Equal(["refused-before"], Remarks(inventory));

        var again = Request("R2", inventory, "--since", inventory);
        Assert.Contains("refused-before", again.Codes);
        Assert.DoesNotContain("already sent", again.All);
        Assert.Equal(("ADD A", "A pending"), (Notices("R2"), Outcomes(Ours, "R2")));
    }

    [Theory]
    [InlineData("id=C; sector=3; erp_dbw=0")]
    [InlineData("id=B; sector=2; frequency_mhz=806")]
    public void A_vanished_cell_is_named_and_suppressed_only_from_a_whole_inventory(string inItsPlace)
    {
        Agreed("R1", Cells("", "id=B; sector=2"));
        var now = Cells("", inItsPlace);
        Assert.Contains(": B.", Assert.Single(Request("R2", now).Findings, finding => finding.Text("code") == "not-in-inventory").Text("message"));
        Assert.Equal("", Notices("R2"));

        Request("R2", now, "--whole");
        Assert.Equal("SUPPRESS B", Notices("R2"));
        Assert.Equal(["already-coordinated"], Remarks(Cells("", "id=B; sector=2")));
        Request("R3", now, "--whole");
        Assert.Equal("", Notices("R3"));
    }

    [Fact]
    public void Nothing_is_suppressed_that_a_broken_row_or_another_operators_file_may_hold()
    {
        string Operators(params string[] rows) => Save($"{Guid.NewGuid():N}.csv", $"{Header},operator\n{string.Join('\n', rows)}\n");
        Agreed("R1", Operators(Cell() + ",One", Cell("id=B; sector=2") + ",Two"));
        Assert.Contains("not-in-inventory", Request("R2", Operators(Cell() + ",One"), "--whole").Codes);
        Assert.Contains("not-in-inventory", Request("R2", Operators(Cell() + ",Two", "x,y"), "--whole", "--skip-invalid").Codes);
        Assert.DoesNotContain("SUPPRESS", Notices("R2"));
        Request("R3", Cells(""), "--whole");
        Assert.DoesNotContain("SUPPRESS", Notices("R3"));
        Request("R4", Operators(Cell("id=B; latitude=56.36") + ",Three"));
        Assert.Matches("^ADD B-[0-9A-F]{6}$", Notices("R4"));
    }

    [Fact]
    public void A_request_states_the_whole_block()
    {
        Run("request", Cells("erp_dbw=32"), "--out", PathOf("R1"));
        Run("request", Cells("erp_dbw=32", "id=B; erp_dbw=10", "id=C; sector=2; erp_dbw=0"), "--since", PathOf("R1/request.txt"), "--out", PathOf("R2"));
        Assert.Equal("MODIFY A, ADD B", Notices("R2"));
    }

    [Theory]
    [InlineData("agree", "", "coordinate")]
    [InlineData("agree", "sector=", "coordinate")]
    [InlineData("agree", "sector=01; site=Terēhova", "coordinate")]
    [InlineData("object", "", "free")]
    public void A_reply_adds_the_siblings_in_force(string decision, string spelling, string statusOfB)
    {
        Run("request", Cells(""), "--out", PathOf("R1"));
        Reply("R1/request.txt", $"--reference R1 --received 2027-01-10 --sent 2027-02-01 --decide A={decision}");
        Run("request", Cells($"id=B; erp_dbw=10; {spelling}"), "--all", "--out", PathOf("R2"));
        Reply("R2/request.txt", "--reference R2 --received 2027-01-20");

        var shown = Assert.Single(Register(Theirs, "show R2 --format json").Assignments);
        Assert.Equal(("B", statusOfB), (shown.Text("id"), shown.Text("status")));
        Assert.Equal(statusOfB == "free", Letter.Contains("No coordination was needed", StringComparison.Ordinal));
    }

    [Fact]
    public void A_block_with_a_row_that_lacks_its_height_is_left_out_whole()
    {
        var outcome = Request("R1", Cells("", "id=B; height_m=", "id=C; sector=2"), "--skip-invalid");
        Assert.Equal(("ADD C", 2), (Notices("R1"), outcome.Codes.Count(code => code == "left-out")));
    }

    [Theory]
    [InlineData("request.txt")]
    [InlineData("request.xml")]
    [InlineData("request.eml")]
    public void An_assignment_keeps_its_notice_id_and_an_answer_may_name_either(string earlier)
    {
        Run("request", Cells("id=Zilupe_1"), "--out", PathOf("R1"));
        Request("R2", Cells("id=Zilupe_1; erp_dbw=31"), "--since", PathOf($"R1/{earlier}"));
        Assert.Equal("MODIFY ZILUPE-1", Notices("R2"));
        Assert.Contains("t_trg_adm_ref_id=ZILUPE-1\r", File.ReadAllText(PathOf("R2/request.txt")));
        Assert.Equal("coordinate", Assert.Single(Check(PathOf("R2/request.eml")).Assignments).Text("status"));

        Register(Ours, "answer R2 object --assignment ZILUPE-1 --on 2027-02-01");
        Assert.Equal("Zilupe_1 objected", Outcomes(Ours, "R2"));
        Reply("R2/request.eml", "--decide Zilupe_1=agree");
        Assert.Contains("<td>Agreed</td>", Letter);
    }

    [Theory]
    [InlineData("request.txt")]
    [InlineData("request.xml")]
    [InlineData("request.eml")]
    public void Ids_that_differ_only_in_case_stay_apart_and_unchanged(string earlier)
    {
        var inventory = Cells("id=ZIL-1a", "id=ZIL-1A; sector=2");
        Run("request", inventory, "--out", PathOf("R1"));
        Assert.Equal(0, Run("request", inventory, "--since", PathOf($"R1/{earlier}"), "--out", PathOf("R2")).Exit);
        Assert.Equal("", Notices("R2"));
    }

    [Fact]
    public void A_newcomer_does_not_take_the_notice_id_of_an_older_cell()
    {
        Agreed("R1", Cells("id=ZIL-1a"));
        var now = Cells("id=ZIL-1A; sector=2", "id=ZIL-1a");
        Request("R2", now);
        Run("request", now, "--since", PathOf("R1/request.txt"), "--out", PathOf("since"));
        Assert.Matches("^ADD ZIL-1A-[0-9A-F]{6}$", Notices("R2"));
        Assert.Equal(Notices("R2"), Notices("since"));
    }

    [Theory]
    [InlineData("agree", "MODIFY ZILUPE-1")]
    [InlineData("object", "ADD ZILUPE-1")]
    public void The_notice_of_an_agreed_change_is_a_MODIFY_if_there_was_an_agreement_to_change(string firstAnswer, string notice)
    {
        Request("R1", Cells("id=Zilupe_1"));
        Agreed("R2", Cells("id=Zilupe_1; erp_dbw=31"));
        Register(Ours, $"answer R1 {firstAnswer} --on 2027-01-08");
        Register(Ours, $"notice R2 --today 2027-02-01 --out {PathOf("agreed.txt")}");
        Assert.Equal(notice, Notices("agreed.txt"));
        Assert.Equal(0, Run("validate", PathOf("agreed.txt")).Exit);
    }
}
