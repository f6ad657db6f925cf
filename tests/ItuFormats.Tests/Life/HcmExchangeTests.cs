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
        Assert.Contains("reply-hcm.txt", mail.Attachments.Select(part => part.ContentDisposition!.FileName));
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
        Assert.Equal(("BB", "MR"), (Statuses(PathOf("R1/request-hcm.txt")), Statuses(PathOf("R2/request-hcm.txt"))));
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
    [InlineData("E", "C", "A objected, B agreed")]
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

    private string[] SentList()
    {
        Request("R1", Cells("", B), WithList);
        return Records(PathOf("R1/request-hcm.txt"));
    }
}
