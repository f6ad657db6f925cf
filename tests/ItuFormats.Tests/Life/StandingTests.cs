namespace ItuFormats.Tests;

/// <summary>Where an assignment stands after several cases: their order, removals, refusals and siblings.</summary>
public class StandingTests : CaseLife
{
    private const string Coordinated = "already-coordinated";
    private const string Pending = "already-pending";
    private const string Changed = "changed-since-registered";
    private const string Refused = "refused-before";

    /// <summary>The case entered first has 20 dBW and the second 40, so 40 is covered only if the second is the later request.</summary>
    [Theory]
    [InlineData("--sent 2026-11-02", "--sent 2026-11-01", Changed)]
    [InlineData("--sent 2026-11-02", "--sent 2026-11-02", Coordinated)]
    [InlineData("--sent 2026-11-02", "--sent 2026-11-03", Coordinated)]
    [InlineData("--sent 2026-11-02 --received 2026-11-03", "--sent 2026-11-01 --received 2026-11-20", Changed)]
    [InlineData("--sent 2026-11-02", "--received 2026-11-01", Changed)]
    [InlineData("--sent 2026-11-02", "--received 2026-11-02", Coordinated)]
    [InlineData("--sent 2026-11-02 --received 2026-11-20", "--received 2026-11-10", Coordinated)]
    [InlineData("--received 2026-11-02", "--received 2026-11-01", Changed)]
    [InlineData("--received 2026-11-02", "--sent 2026-10-01 --received 2026-11-01", Changed)]
    [InlineData("--received 2026-11-02", "--received 2026-11-03", Coordinated)]
    public void Cases_count_as_entered_unless_their_dates_prove_another_order(string first, string second, string remark)
    {
        Add("R1", Cells("erp_dbw=20"), first);
        Add("R2", Cells("erp_dbw=40"), second);
        Do("answer R1 agree --on 2026-12-01", "answer R2 agree --on 2026-12-01");
        Assert.Equal([remark], Remarks(Cells("erp_dbw=40")));
    }

    [Theory]
    [InlineData("erp_dbw=29.5", "refused in case R1, and is not coordinated")]
    [InlineData("erp_dbw=35", "refused in case R1, and is not coordinated")]
    [InlineData("erp_dbw=29.4995", "refused in case R1, and is not coordinated")]
    [InlineData("erp_dbw=29.4", "refused in case R1, with other values")]
    [InlineData("pci=91", "refused in case R1, with other values")]
    public void A_refusal_holds_for_its_values_and_for_more_power(string now, string words)
    {
        Request("R1", Cells(""));
        Do("answer R1 object --on 2027-01-08");
        Assert.Contains(words, Said(Cells(now), Refused));
    }

    [Fact]
    public void A_refused_cell_that_was_made_free_gets_no_remark()
    {
        Request("R1", Cells(""));
        Do("answer R1 object --on 2027-01-08");
        Assert.Empty(Remarks(Cells("erp_dbw=10")));
    }

    [Theory]
    [InlineData("2026-12-01", "2026-12-02", Coordinated)]
    [InlineData("2026-12-02", "2026-12-02", Coordinated)]
    [InlineData("2026-12-03", "2026-12-02", Refused)]
    public void An_agreement_to_the_next_request_lifts_a_refusal_unless_that_came_later(string refusedOn, string agreedOn, string remark)
    {
        Add("R1", Cells(""), "--sent 2026-11-01");
        Add("R2", Cells("", "id=FAR; sector=2"), "--sent 2026-11-02");
        Do($"answer R1 object --on {refusedOn}", $"answer R2 agree --on {agreedOn}");
        Assert.Contains(remark, Remarks(Cells("")));
    }

    /// <summary>R2 goes on 2026-09-02. Who refuses the same values after that has not been silent on them.</summary>
    [Theory]
    [InlineData("2026-09-02", Coordinated)]
    [InlineData("2026-09-03", Refused)]
    [InlineData("2026-11-27", Refused)]
    public void Silence_lifts_only_a_refusal_from_before_its_request(string refusedOn, string remark)
    {
        Add("R1", Cells(""), "--sent 2026-09-01");
        Add("R2", Cells("", "id=FAR; sector=2"), "--sent 2026-09-02 --received 2026-09-02");
        Do($"answer R1 object --on {refusedOn}");
        Assert.Contains(remark, Remarks(Cells("")));
    }

    [Theory]
    [InlineData("sent R1 --on 2026-09-01", Pending, "A is already pending in case R1")]
    [InlineData("answer R1 agree --on 2026-12-01", Coordinated, "A is already coordinated (agreed) in case R1")]
    [InlineData("received R1 --on 2026-09-02", Coordinated, "A is already coordinated (by silence) in case R1")]
    public void A_covered_cell_is_told_how_it_is_covered(string entry, string code, string words)
    {
        Add("R1", Cells(""), "--sent 2026-09-01");
        Do(entry);
        Assert.Contains(words, Said(Cells(""), code));
    }

    [Theory]
    [InlineData("erp_dbw=29.5", Coordinated)]
    [InlineData("erp_dbw=32", Pending)]
    [InlineData("erp_dbw=36", Changed)]
    public void While_a_rise_is_pending_only_the_old_power_is_coordinated(string now, string remark)
    {
        Agreed("R1", Cells(""));
        Request("R2", Cells("erp_dbw=35"));
        Assert.Equal([remark], Remarks(Cells(now)));
    }

    [Theory]
    [InlineData("erp_dbw=29.5005", Coordinated)]
    [InlineData("erp_dbw=29.51", Changed)]
    public void Only_the_rounding_of_a_notice_is_no_rise_in_power(string now, string remark)
    {
        Agreed("R1", Cells(""));
        Assert.Equal([remark], Remarks(Cells(now)));
    }

    [Fact]
    public void A_change_names_the_columns_that_differ_and_no_others()
    {
        Agreed("R1", Cells("site=Kārsava"));
        Assert.Contains("(height_m, pci)", Said(Cells("site=Kārsava; height_m=40; pci=91; gain_dbi=17.00001"), Changed));
    }

    [Theory]
    [InlineData("Tēle Viens", Coordinated)]
    [InlineData("Two", Changed)]
    public void Another_operator_at_the_same_place_is_a_change(string now, string remark)
    {
        string Of(string name) => Save($"{Guid.NewGuid():N}.csv", $"{Header},operator\n{Cell()},{name}\n");
        Agreed("R1", Of("Tēle Viens"));
        Assert.Equal([remark], Remarks(Of(now)));
    }

    [Theory]
    [InlineData("WITHDRAW", Coordinated)]
    [InlineData("SUPPRESS", null)]
    public void A_withdrawal_takes_back_the_pending_change_and_a_suppression_ends_the_agreement(string action, string? remark)
    {
        Agreed("R1", Cells(""));
        Request("R2", Cells("pci=91"));
        Add("R3", Acting(action, "id=X"));
        Assert.Equal(remark, Remarks(Cells("")).SingleOrDefault());
    }

    [Fact]
    public void A_withdrawal_with_nothing_pending_ends_the_agreement()
    {
        Agreed("R1", Cells(""));
        Add("R2", Acting("WITHDRAW", "id=X"));
        Assert.Empty(Remarks(Cells("")));
    }

    [Fact]
    public void A_suppression_that_is_withdrawn_leaves_the_agreement()
    {
        Agreed("R1", Cells(""));
        Add("R2", Acting("SUPPRESS", "id=X"));
        Do("withdraw R2 --on 2027-01-08");
        Assert.Equal([Coordinated], Remarks(Cells("")));
    }

    [Theory]
    [InlineData("answer R2 agree --on 2026-12-01", false)]
    [InlineData("received R2 --on 2026-09-02", false)]
    [InlineData("answer R2 object --on 2026-12-01", true)]
    [InlineData("sent R2 --on 2026-09-02", true)]
    public void A_change_under_a_new_id_ends_the_old_one_only_once_it_is_coordinated(string entry, bool isOldOneKept)
    {
        Add("R1", Cells(""), "--sent 2026-08-01");
        Add("R2", Acting("MODIFY", "id=NEW; sector=2"), "--sent 2026-09-02");
        Do("answer R1 agree --on 2026-08-20", entry);
        Assert.Equal(isOldOneKept, Remarks(Cells("")).Contains(Coordinated));
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("sent R1 --on 2027-01-08", false)]
    [InlineData("received R1 --on 2027-01-08", false)]
    public void A_request_that_relies_on_one_which_may_never_have_left_says_so(string? entry, bool warns)
    {
        Request("R1", Cells(""));
        Do(entry is null ? [] : [entry]);
        Assert.Equal(warns, Request("R2", Cells("", "id=B; sector=2")).Codes.Contains("sending-not-recorded"));
    }

    [Theory]
    [InlineData(50, "T50.")]
    [InlineData(52, "T50 and 2 more.")]
    public void Fifty_missing_cells_are_named_and_the_rest_counted(int missing, string ending)
    {
        Agreed("R1", Cells([.. Enumerable.Range(1, missing).Select(i => $"id=T{i}; site=S{i}")]));
        Assert.Contains($"T49, {ending}", Said(Cells(""), "not-in-inventory"));
    }

    [Theory]
    [InlineData("id=B; erp_dbw=10", true)]
    [InlineData("id=B; erp_dbw=10; frequency_mhz=2680", false)]
    [InlineData("id=B; erp_dbw=10; sector=2", false)]
    [InlineData("id=B", false)]
    public void Only_a_free_cell_on_a_missing_cells_channel_is_warned_of_it(string row, bool warns)
    {
        Agreed("R1", Cells(""));
        Assert.Equal(warns, Check(Cells(row), "--register", Ours, "--date", "2027-01-08").Codes.Contains("block-may-be-larger"));
    }

    /// <summary>Free below 16 dBW: B with A at 10 dBW sums to 13, and with A at 20 to 20.4.</summary>
    [Theory]
    [InlineData(10, 20, "coordinate")]
    [InlineData(20, 10, "coordinate")]
    [InlineData(10, 11, "free")]
    public void Of_their_sibling_with_a_pending_change_the_stronger_form_counts(int agreedDbw, int pendingDbw, string status)
    {
        Receive("R1", Cells($"erp_dbw={agreedDbw}"), "--sent 2027-02-01 --decide A=agree");
        Receive("R2", Cells($"erp_dbw={pendingDbw}; pci=91"));
        Receive("R3", Cells("id=B; erp_dbw=10"));
        Assert.Equal(status, Assert.Single(Register(Theirs, "show R3 --format json").Assignments).Text("status"));
    }

    [Theory]
    [InlineData("id=B; erp_dbw=10", true)]
    [InlineData("id=B; erp_dbw=10; sector=2", false)]
    [InlineData("id=B; erp_dbw=10; frequency_mhz=2680", false)]
    [InlineData("erp_dbw=10", false)]
    public void A_reply_names_the_sibling_that_it_added_in(string row, bool hasSibling)
    {
        Receive("R1", Cells(""));
        var reply = Receive("R2", Cells(row));
        var named = reply.Findings.Where(finding => finding.Text("code") == "sibling-from-register").Select(finding => finding.Text("message"));
        Assert.Equal(hasSibling ? ["The field includes A of case R1, in the same block."] : [], named);
    }

    [Fact]
    public void A_sibling_that_came_later_but_was_entered_first_counts()
    {
        Receive("LATER", Cells(""));
        Run("request", Cells("id=B; erp_dbw=10"), "--all", "--out", PathOf("EARLIER"));
        Reply("EARLIER/request.txt", "--reference EARLIER --received 2027-01-05");
        var again = Reply("EARLIER/request.txt", "--reference EARLIER");
        Assert.Contains("sibling-from-register", again.Codes);
    }

    [Fact]
    public void A_request_that_was_entered_later_does_not_change_the_reply_to_an_earlier_one()
    {
        Receive("R1", Cells("id=B; erp_dbw=10"));
        Receive("R2", Cells(""));
        Assert.DoesNotContain("sibling-from-register", Reply("R1/request.txt", "--reference R1").Codes);
    }

    private void Add(string reference, string inventory, string dates = "") =>
        Do($"add {inventory} --direction out --reference {reference} {dates}".Trim());

    private void Do(params string[] commands) => Assert.All(commands, command => Assert.Equal(0, Register(Ours, command).Exit));

    /// <summary>The neighbour's side of a request for all of the cells.</summary>
    private Outcome Receive(string reference, string inventory, string options = "")
    {
        Run("request", inventory, "--all", "--out", PathOf(reference));
        return Reply($"{reference}/request.txt", $"--reference {reference} --received 2027-01-10 {options}");
    }

    /// <summary>A row whose action is aimed at the assignment A.</summary>
    private string Acting(string action, string changes) =>
        Save($"{action}.csv", $"{Header},action,target_id\n{Cell(changes)},{action},A\n");

    private string Said(string inventory, string code)
    {
        var findings = Check(inventory, "--register", Ours, "--date", "2027-01-08").Findings;
        return Assert.Single(findings, finding => finding.Text("code") == code).Text("message");
    }
}
