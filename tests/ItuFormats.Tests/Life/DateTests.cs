using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

public class DateTests : CaseLife
{
    [Theory]
    [InlineData("sent R --on 2027-01-08|received R --on 2026-01-10")]
    [InlineData("received R --on 2026-01-10")]
    [InlineData("received R --on 2027-01-10|sent R --on 2027-01-11")]
    [InlineData("sent R --on 2027-01-08|answer R agree --on 2027-01-07")]
    [InlineData("sent R --on 2027-01-08|withdraw R --on 2027-01-07")]
    [InlineData("answer R object --on 2027-02-01|received R --on 2027-02-02")]
    [InlineData("received R --on 2027-01-10|reminded R --on 2027-01-09")]
    [InlineData("received R --on 9999-12-31")]
    public void An_impossible_date_is_refused_and_leaves_no_trace(string commands)
    {
        Request("R", Cells(""));
        var steps = commands.Split('|');
        Assert.All(steps[..^1], step => Assert.Equal(0, Register(Ours, step).Exit));
        var before = File.ReadAllBytes(Ours);

        var refused = Register(Ours, steps[^1]);
        Assert.Equal(2, refused.Exit);
        Assert.Contains("Nothing was recorded", refused.Messages);
        Assert.Equal(before, File.ReadAllBytes(Ours));
    }

    [Fact]
    public void A_date_given_or_corrected_on_a_second_run_takes_effect()
    {
        var inventory = Cells("");
        Request("R", inventory);
        Request("R", inventory, "--sent", "2027-01-09");
        Assert.Equal("2027-01-09", Shown(Ours).Text("sent"));
        Run("request", inventory, "--out", PathOf("later"), "--register", Ours, "--reference", "R", "--date", "2027-01-11", "--sent", "2027-01-11");
        Assert.Equal("2027-01-11", Shown(Ours).Text("sent"));

        Reply("R/request.txt", "--reference R --received 2027-01-20");
        Reply("R/request.eml", "--reference R --received 2027-01-10");
        Assert.Equal(("2027-01-10", "2027-04-05"), (Shown(Theirs).Text("received"), Shown(Theirs).Text("lastDay")));
    }

    [Fact]
    public void A_reply_whose_dates_are_refused_writes_and_records_nothing()
    {
        Request("R", Cells(""));
        Assert.Equal(2, Reply("R/request.txt", "--reference R --received 2027-01-20 --sent 2027-01-15 --decide A=agree").Exit);
        Assert.False(File.Exists(PathOf("answer/reply.eml")));
        Assert.Empty(Register(Theirs, "list --format json").Json["cases"]!.AsArray());
    }

    [Fact]
    public void The_answer_of_the_later_date_counts_in_whatever_order_they_are_filed()
    {
        Request("R", Cells(""));
        Register(Ours, "received R --on 2027-01-10");
        Register(Ours, "answer R object --on 2027-03-20");
        Assert.Contains("answer-without-effect", Register(Ours, "answer R agree --on 2027-02-01").Output);
        Assert.Equal(("A agreed", "A objected"), (Outcomes(Ours, "R", "2027-03-19"), Outcomes(Ours, "R", "2027-03-20")));
    }

    [Fact]
    public void On_one_day_the_last_word_counts_and_a_repeat_adds_nothing()
    {
        Request("R", Cells(""));
        foreach (var answer in new[] { "object", "agree", "object", "object" })
        {
            Register(Ours, $"answer R {answer} --on 2027-02-01");
        }

        Assert.Equal(("A objected", 4), (Outcomes(Ours, "R"), Shown(Ours)["history"]!.AsArray().Count));
    }

    /// <summary>year.shown.json is what the release that wrote year.db showed of it.</summary>
    [Fact]
    public void The_cases_of_a_version_1_register_go_on_under_the_ids_that_were_sent()
    {
        Save("ours.db", File.ReadAllBytes(Paths.Fixture("stored/1/year.db")));
        Register(Ours, $"show LVA-1 --out {PathOf("LVA-1")}");
        var shown = Register(Ours, "show LVA-1 --format json").Assignments;
        Assert.Equal(Notices("LVA-1"), string.Join(", ", shown.Select(row => $"ADD {row.Text("noticeId")}")));

        Register(Ours, $"notice LVA-2 --today 2027-06-01 --out {PathOf("agreed.txt")}");
        Assert.Equal("MODIFY ZILUPE-1", Notices("agreed.txt"));

        Run("convert", PathOf("LVA-1/request.xml"), "--to", "csv", "--out", PathOf("then.csv"));
        var now = Save("now.csv", string.Join('\n', File.ReadLines(PathOf("then.csv")).Where(line => !line.StartsWith("GONE", StringComparison.Ordinal))).Replace(",13,32,", ",13,33,", StringComparison.Ordinal));
        Run("request", now, "--whole", "--register", Ours, "--date", "2027-06-01", "--out", PathOf("next"));

        // The cells share an operator, a position and an azimuth, so the request states their whole block.
        Assert.Matches("^MODIFY ZILUPE-1, MODIFY ZIL-1A-4DEC76, MODIFY ZIL-1A[^,]*, ADD REFUSED, SUPPRESS GONE$", Notices("next"));

        Register(Ours, "answer RUS-1 object --assignment BUR-1 --on 2027-02-11");
        Assert.Contains("BUR-1 objected, BUR-1/2 objected", Outcomes(Ours, "RUS-1"));
    }

    private static JsonNode Shown(string register) => Register(register, "show R --format json").Json;
}
