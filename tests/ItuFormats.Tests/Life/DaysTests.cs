using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

/// <summary>The days of a case. From 2027-01-10, day 65 is 03-16 and day 85 is 04-05.</summary>
public class DaysTests : CaseLife
{
    [Fact]
    public void Without_a_receipt_the_days_are_provisional_and_silence_gives_nothing()
    {
        Request("R", Cells(""), "--sent", "2027-01-10");
        var listed = Listed("2027-06-01");
        Assert.Equal(("2027-03-16", "2027-04-05", "true"), (listed.Text("replyBy"), listed.Text("lastDay"), listed.Text("provisional")));
        Assert.Equal(("reminder-due", "A pending"), (listed.Text("state"), Standings(Cells(""), "2027-06-01")));
        Assert.Contains("provisional", Calendar().Replace("\r\n ", "", StringComparison.Ordinal));
        Assert.Equal(2, Register(Ours, $"deemed R --today 2027-06-01 --out {PathOf("letter")}").Exit);

        Assert.Equal(0, Register(Ours, $"remind R --today 2027-01-20 --out {PathOf("letter")}").Exit);
        var letter = File.ReadAllText(PathOf("letter/reminder.html"));
        Assert.Contains("Please tell us the day on which you received our request R", letter);
        Assert.DoesNotContain("count as coordinated", letter);
    }

    [Theory]
    [InlineData("register add REQUEST --direction in")]
    [InlineData("reply REQUEST --out ANSWER")]
    public void A_request_that_cannot_be_read_keeps_its_days_and_gets_its_assignments_later(string command)
    {
        var pdf = Save("request.pdf", "%PDF-1.7 a scan");
        Assert.Equal(0, Register(Ours, $"open --direction in --reference R --received 2027-01-10 --file {pdf}").Exit);
        Assert.Equal(("waiting", "2027-04-05"), (Listed("2027-02-01").Text("state"), Listed("2027-02-01").Text("lastDay")));
        Assert.Equal("deemed-coordinated", Listed("2027-04-06").Text("state"));
        Assert.Contains("silence-is-consent", Register(Ours, "list --today 2027-03-10").All);

        var words = command.Replace("REQUEST", OfficeFile("their-nr.csv"), StringComparison.Ordinal)
            .Replace("ANSWER", PathOf("answer"), StringComparison.Ordinal);
        Assert.Equal(0, Run([.. words.Split(' '), "--reference", "R", "--register", Ours, "--date", "2027-02-01"]).Exit);
        Assert.Equal(("BUR-N1 pending", "2027-04-05"), (Outcomes(Ours, "R", "2027-02-01"), Listed("2027-02-01").Text("lastDay")));
        Assert.Equal("ZIL-1 to-request", Standings(OfficeFile("our-lte.csv")));
        Register(Ours, $"show R --out {PathOf("files")}");
        Assert.Equal(File.ReadAllBytes(pdf), File.ReadAllBytes(PathOf("files/request.pdf")));
    }

    [Fact]
    public void An_unread_request_takes_over_no_case_and_gives_its_silence_to_no_new_request()
    {
        Register(Ours, $"add {OfficeFile("their-nr.csv")} --direction in --reference R --received 2027-01-10");
        Assert.Equal(2, Register(Ours, "open --direction in --reference R --received 2027-03-01").Exit);
        Assert.Equal("2027-04-05", Listed("2027-03-01").Text("lastDay"));

        Register(Ours, "open --direction out --reference Q --sent 2026-01-08 --received 2026-01-10");
        Assert.Equal(2, Run("request", Cells(""), "--out", PathOf("Q"), "--reference", "Q", "--register", Ours).Exit);
    }

    [Fact]
    public void Another_day_of_receipt_for_an_opened_case_is_told()
    {
        Register(Ours, "open --direction in --reference R --received 2027-01-10");
        var added = Register(Ours, $"add {OfficeFile("their-nr.csv")} --direction in --reference R --received 2027-02-20");
        Assert.Contains("was received on 2027-01-10. That is now 2027-02-20.", added.Output);
    }

    [Fact]
    public void An_answer_to_a_request_that_cannot_be_read_ends_its_silence()
    {
        Register(Ours, "open --direction in --reference R --received 2027-01-10");
        Register(Ours, "answer R ask --on 2027-02-01");
        Assert.Equal("waiting", Listed("2027-06-01").Text("state"));
        Register(Ours, $"add {OfficeFile("their-nr.csv")} --direction in --reference R");
        Assert.Equal("BUR-N1 pending", Outcomes(Ours, "R"));
    }

    [Theory]
    [InlineData("2027-03-17", "reminded", "reminded on 2027-03-17")]
    [InlineData("2027-03-18", "reminded", "late reminder on 2027-03-18; its 20 days end on 2027-04-07")]
    [InlineData("2027-01-20", "reminder-due", "reminded only on 2027-01-20, before the reply was due")]
    public void A_reminder_on_day_66_is_in_time_and_one_on_day_10_hides_no_overdue_answer(string day, string state, string remark)
    {
        Request("R", Cells(""));
        Register(Ours, "received R --on 2027-01-10");
        Register(Ours, $"reminded R --on {day}");
        Assert.Equal((state, remark), (Listed("2027-03-20").Text("state"), Listed("2027-03-20").Text("reminder")));
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData(" --assignment C7", 199)]
    public void A_letter_of_200_answers_is_one_entry_to_cancel(string only, int left)
    {
        var ids = Enumerable.Range(1, 200).Select(number => $"C{number}").ToList();
        Register(Ours, $"add {Cells([.. ids.Select(id => $"id={id}; site={id}")])} --direction out --reference R --received 2027-01-10");
        var answer = Save("answer.csv", $"Id,Result\n{string.Concat(ids.Select(id => $"{id},agreed\n"))}");
        Register(Ours, $"import R {answer} --on 2027-01-12");

        var history = Register(Ours, "show R --format json").Json["history"]!.AsArray();
        var entry = Assert.Single(history.Where(line => line!.Text("kind") == "agreed").Select(line => line!.Text("entry")).Distinct());
        Assert.Equal(0, Register(Ours, $"correct R {entry}{only}").Exit);
        Assert.Equal(left, Outcomes(Ours, "R", "2027-02-01").Split(", ").Count(one => one.EndsWith("agreed", StringComparison.Ordinal)));

        Register(Ours, $"import R {answer} --on 2027-01-21");
        Assert.Equal("agreed", Listed("2027-02-01").Text("state"));
    }

    [Fact]
    public void The_calendars_sequence_rises_whenever_a_deadline_moves()
    {
        Request("R", Cells(""), "--sent", "2027-01-08");
        int Sequence() =>
            int.Parse(Calendar().Split("\r\n").First(line => line.StartsWith("SEQUENCE:", StringComparison.Ordinal))[9..], null);
        List<int> sequences = [Sequence()];
        foreach (var entry in new[] { "received R --on 2027-01-12", "received R --on 2027-01-10", "correct R 4" })
        {
            Assert.Equal(0, Register(Ours, entry).Exit);
            sequences.Add(Sequence());
        }

        Assert.Equal(sequences.Distinct().Order(), sequences);
        Assert.Equal(sequences[^1], Sequence());
    }

    private JsonNode Listed(string today) => Assert.Single(Register(Ours, $"list --today {today} --format json").Json["cases"]!.AsArray())!;

    private string Calendar()
    {
        Register(Ours, $"export --today 2027-02-01 --out {PathOf("days.ics")}");
        return File.ReadAllText(PathOf("days.ics"));
    }
}
