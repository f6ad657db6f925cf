using MimeKit;
using static ItuFormats.Tests.HcmSample;

namespace ItuFormats.Tests;

public class HcmExchangeTests : CaseLife
{
    private const string B = "id=B; sector=2; frequency_mhz=2650";

    private string[] WithList => ["--settings", Save("settings.json", """{ "version": 1, "hcm": true }""")];

    [Fact]
    public void The_reply_is_their_list_with_the_decisions()
    {
        Save("list.txt", File.ReadAllBytes(HcmSample.Path));
        Reply("list.txt", "--decide RUS270000040111=object --decide all=agree");
        Assert.Equal("CCCZCC", Statuses(PathOf("answer/reply-hcm.txt")));
        Assert.Equal(Records(HcmSample.Path).Skip(1).Select(record => record[..Status]), Records(PathOf("answer/reply-hcm.txt")).Skip(1).Select(record => record[..Status]));

        using var mail = MimeMessage.Load(PathOf("answer/reply.eml"));
        Assert.Contains("M_reply-hcm.txt", mail.Attachments.Select(part => part.ContentDisposition!.FileName));
        Assert.All(Records(HcmSample.Path).Skip(1), record => Assert.Contains(record[204..], mail.TextBody));

        // 2Z is the day on which coordination was achieved.
        var answered = Records(PathOf("answer/reply-hcm.txt")).Skip(1);
        Assert.Equal([true, true, true, false, true, true], answered.Select(record => record[196] != ' '));
    }

    /// <summary>The fourth record is over the border's 65 dBµV/m, by hcm.expected.csv.</summary>
    [Theory]
    [InlineData("B", 'B')]
    [InlineData("C", 'A')]
    public void What_nobody_decided_does_not_go_back_as_agreed(string sent, char answered)
    {
        Save("list.txt", Changed(4, Status, sent));
        Reply("list.txt", "");
        Assert.Equal(answered, Statuses(PathOf("answer/reply-hcm.txt"))[3]);
    }

    [Fact]
    public void Nothing_of_a_list_cut_short_is_agreed_to_without_a_decision()
    {
        Save("list.txt", Bytes(Records(HcmSample.Path)[..4]));
        Reply("list.txt", "");
        Assert.Equal("BBB", Statuses(PathOf("answer/reply-hcm.txt")));
    }

    [Fact]
    public void An_assignment_keeps_its_reference_when_it_is_changed_and_removed()
    {
        var before = Cells("", B);
        Request("R1", before, WithList);
        Register(Ours, "answer R1 agree --on 2027-01-08");
        Request("R2", Cells("erp_dbw=33"), [.. WithList, "--since", before]);

        string[] References(string request) => [.. Records(PathOf($"{request}/request-hcm.txt")).Skip(1).Select(record => record[204..])];
        Assert.Equal(("BB", "BR"), (Statuses(PathOf("R1/request-hcm.txt")), Statuses(PathOf("R2/request-hcm.txt"))));
        Assert.Equal(References("R1"), References("R2"));
        Assert.Distinct(References("R1"));
    }

    [Fact]
    public void A_mail_with_notices_and_a_list_has_each_assignment_once()
    {
        Request("R1", Cells(""), WithList);
        var outcome = Check(PathOf("R1/request.eml"));
        Assert.Empty(outcome.Errors);
        Assert.Equal(84.48, Assert.Single(outcome.Assignments).Field(), 0.1);
    }

    [Theory]
    [InlineData("C", "Z", "A agreed, B objected")]
    [InlineData("E", "C", "A conditional, B agreed")]
    [InlineData("C", "B", "A agreed, B pending")]
    public void Their_answered_list_is_recorded(string first, string second, string outcomes)
    {
        var sent = SentList();
        Save("answer.txt", Bytes([sent[0], sent[1].With(Status, first), sent[2].With(Status, second)]));
        Assert.Equal(0, Register(Ours, $"import R1 {PathOf("answer.txt")} --on 2027-02-01").Exit);
        Assert.Equal(outcomes, Outcomes(Ours, "R1"));
    }

    [Fact]
    public void An_agreement_to_other_values_is_not_recorded()
    {
        var sent = SentList();
        Save("answer.txt", Bytes([sent[0], sent[1].With(Status, "C").With(84, "  10.0"), sent[2].With(Status, "C")]));
        Assert.NotEqual(0, Register(Ours, $"import R1 {PathOf("answer.txt")} --on 2027-02-01").Exit);
        Assert.Equal("A pending, B pending", Outcomes(Ours, "R1"));
    }

    [Theory]
    [InlineData("request-hcm.txt", "reply-hcm.txt")]
    [InlineData("request-hcm.txt", "reply.eml")]
    [InlineData("request.eml", "reply.eml")]
    public void The_tools_own_answer_to_a_list_is_recorded(string request, string answer)
    {
        SentList();
        Reply($"R1/{request}", "--decide A=agree --decide B=object");
        var outcome = Register(Ours, $"import R1 {PathOf($"answer/{answer}")}");
        Assert.True(outcome.Exit == 0, outcome.All);
        Assert.Equal("A agreed, B objected", Outcomes(Ours, "R1"));
    }

    [Fact]
    public void A_refusal_with_another_proposal_is_an_objection_and_the_next_request_is_a_modified_one()
    {
        var sent = SentList();
        Save("answer.txt", Bytes([sent[0], sent[1].With(137, "Try 20 dBW".PadRight(50) + "Y"), sent[2].With(Status, "C")]));
        Register(Ours, $"import R1 {PathOf("answer.txt")} --on 2027-01-08");
        Assert.Equal("A objected, B agreed", Outcomes(Ours, "R1"));
        Assert.Contains("another proposal (Y). Try 20 dBW", Register(Ours, "show R1").Output);

        Request("R2", Cells("erp_dbw=20", $"{B}; erp_dbw=33"), WithList);
        Assert.Equal("MB", Statuses(PathOf("R2/request-hcm.txt")));
        using var mail = MimeMessage.Load(PathOf("R2/request.eml"));
        Assert.Contains("M_request-hcm.txt", mail.Attachments.Select(part => part.ContentDisposition!.FileName));
        Assert.Contains(sent[1][204..], mail.TextBody);

        // The notices in the same mail say ADD and MODIFY.
        Assert.Equal(["coordinate", "coordinate"], Check(PathOf("R2/request.eml")).Assignments.Select(row => row.Text("status")));
    }

    [Fact]
    public void An_answer_is_recorded_beside_an_attachment_that_cannot_be_opened()
    {
        var sent = SentList();
        var answer = Bytes([sent[0], sent[1].With(Status, "C"), sent[2].With(Status, "Z")]);
        Save("answer.msg", MailTests.OutlookFile("desk@neighbour.example", ("list.txt", answer), ("cut.zip", [0x50, 0x4B, 3, 4, 0, 0])));
        Assert.Contains("cut.zip: warning", Register(Ours, $"import R1 {PathOf("answer.msg")} --on 2027-01-08").All);
        Assert.Equal("A agreed, B objected", Outcomes(Ours, "R1"));
    }

    [Fact]
    public void An_agreement_whose_remark_has_other_values_is_not_recorded()
    {
        var sent = SentList();
        Save("answer.txt", Bytes([sent[0], sent[1].With(Status, "C").Replace("PCI=90", "PCI=91", StringComparison.Ordinal), sent[2]]));
        Assert.NotEqual(0, Register(Ours, $"import R1 {PathOf("answer.txt")} --on 2027-02-01").Exit);
    }

    [Fact]
    public void An_objection_in_a_later_list_counts_from_its_own_day()
    {
        var sent = SentList();
        Register(Ours, "received R1 --on 2027-01-10");
        var header = sent[0].With(83, "RUS").With(192, "20052027LVA");
        Save("answer.txt", Bytes([header, sent[1].With(Status, "Z").With(196, "20012027"), sent[2].With(Status, "C")]));
        Register(Ours, $"import R1 {PathOf("answer.txt")} --today 2027-05-21");
        Assert.Equal("A objected, B agreed", Outcomes(Ours, "R1"));
    }

    /// <summary>Each list has one record, and all have the same 13X.</summary>
    [Theory]
    [InlineData("first B, first B", false)]
    [InlineData("first B, first M", false)]
    [InlineData("first B, elsewhere B, sibling B", true)]
    [InlineData("first B, elsewhere R, sibling B", true)]
    [InlineData("elsewhere B, first B, first M", false)]
    [InlineData("elsewhere B, first B, first R, sibling B", false)]
    public void A_reference_that_several_records_share_replaces_only_the_one_that_is_meant(string lists, bool hasSibling)
    {
        var (header, first) = (Records(HcmSample.Path)[0].With(186, "000001"), Records(HcmSample.Path)[1]);
        var records = new Dictionary<string, string>
        {
            ["first"] = first,
            ["sibling"] = first.With(0, " 2670.00001M"),
            ["elsewhere"] = Records(HcmSample.Path)[2].With(204, first[204..]),
        };
        Outcome? last = null;
        foreach (var (round, words) in lists.Split(", ").Select(list => list.Split(' ')).Index())
        {
            var list = Save($"list{round}.txt", Bytes([header.With(2, $"List {round}"), records[words[0]].With(Status, words[1])]));
            last = Reply(list, $"--reference R{round} --received 2027-01-1{round} --sent 2027-01-1{round} --decide all=agree");
            Assert.Equal(0, last.Exit);
        }

        Assert.Equal(hasSibling, last!.Codes.Contains("sibling-from-register"));
    }

    private string[] SentList()
    {
        Request("R1", Cells("", B), WithList);
        return Records(PathOf("R1/request-hcm.txt"));
    }
}
