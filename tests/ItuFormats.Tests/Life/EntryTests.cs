namespace ItuFormats.Tests;

/// <summary>What a case takes, and what it says of its entries. Received on 2027-01-10 means: reply by 03-16, last day 04-05.</summary>
public class EntryTests : CaseLife
{
    [Theory]
    [InlineData("in", "2027-03-01", false)]
    [InlineData("in", "2027-03-02", true)]
    [InlineData("in", "2027-04-05", true)]
    [InlineData("in", "2027-04-06", false)]
    [InlineData("out", "2027-03-02", false)]
    public void Only_their_open_request_warns_of_silence_from_14_days_before_the_reply_is_due(string direction, string today, bool warns)
    {
        Add(direction);
        Assert.Equal(warns, Do($"list --today {today}").All.Contains("silence-is-consent", StringComparison.Ordinal));
    }

    [Fact]
    public void The_warning_of_silence_counts_the_days_to_the_last_one()
    {
        Add("in");
        Assert.Contains("after 2027-04-05, in 5 days", Do("list --today 2027-03-31").All);
    }

    [Fact]
    public void An_open_case_without_a_receipt_says_that_no_period_runs()
    {
        Request("R", Cells(""));
        Assert.Contains("receipt-not-recorded: R has no day of receipt", Do("list").All);
        Do("answer R agree --on 2027-01-09");
        Assert.DoesNotContain("receipt-not-recorded", Do("list --today 2027-01-09").All);
    }

    [Theory]
    [InlineData("", "2027-03-16", "")]
    [InlineData("", "2027-03-17", "no reminder recorded")]
    [InlineData("", "2027-04-06", "no reminder recorded")]
    [InlineData("answer R agree --on 2027-03-20", "2027-04-06", "")]
    [InlineData("reminded R --on 2027-03-16", "2027-04-06", "reminded on 2027-03-16")]
    [InlineData("reminded R --on 2027-03-18", "2027-04-06", "late reminder on 2027-03-18; its 20 days end on 2027-04-07")]
    public void A_reminder_that_is_missing_or_late_is_shown(string entry, string today, string remark)
    {
        Add("out", entry);
        Assert.Equal(remark, Do($"list --today {today} --format json").Json["cases"]![0]!.Text("reminder"));
    }

    [Theory]
    [InlineData("", "answer R object --on 2027-04-05", null)]
    [InlineData("", "answer R agree --on 2027-04-06", null)]
    [InlineData("", "answer R object --on 2027-04-06", "it is after the last day, 2027-04-05")]
    [InlineData("answer R agree --on 2027-02-01", "answer R object --on 2027-04-06", "it is after the last day, 2027-04-05")]
    [InlineData("answer R agree --on 2027-03-01", "answer R object --on 2027-02-01", "\"agreed\" of 2027-03-01 counts")]
    [InlineData("withdraw R --on 2027-02-01", "answer R agree --on 2027-03-01", "\"withdrawn\" of 2027-02-01 counts")]
    public void An_answer_that_decides_nothing_is_told_why(string earlier, string answer, string? reason)
    {
        Add("out", earlier);
        var said = Do(answer).All;
        Assert.Equal(reason is not null, said.Contains("answer-without-effect", StringComparison.Ordinal));
        Assert.Contains(reason is null ? "" : $"The answer for A has no effect: {reason}", said);
    }

    [Theory]
    [InlineData(10, "T10 has no effect")]
    [InlineData(12, "T10 and 2 more has no effect")]
    public void Ten_overruled_assignments_are_named_and_the_rest_counted(int count, string words)
    {
        Request("R", Cells([.. Enumerable.Range(1, count).Select(i => $"id=T{i}; site=S{i}")]));
        Do("received R --on 2027-01-10");
        Assert.Contains(words, Do("answer R object --on 2027-04-06").All);
    }

    [Fact]
    public void The_history_marks_what_is_late_and_what_is_cancelled()
    {
        Add("out", "answer R object --on 2027-04-06", "answer R agree --on 2027-02-01", "correct R 4");
        var history = Do("show R --today 2027-05-01").Output;
        Assert.Contains("objected (after the last day: no effect)", history);
        Assert.Contains("agreed (cancelled)", history);
        Assert.Contains("cancels entry 4", history);
        Assert.DoesNotContain("received (", history);
    }

    [Fact]
    public void A_cancellation_that_is_cancelled_brings_the_entry_back()
    {
        Add("out", "answer R object --on 2027-02-01", "correct R 3", "correct R 4");
        Assert.Equal("A objected", Outcomes(Ours, "R"));
    }

    [Theory]
    [InlineData("correct R 1", 2)]
    [InlineData("correct R 2", 0)]
    [InlineData("correct R 3", 2)]
    [InlineData("sent R --on 1979-12-31", 2)]
    [InlineData("sent R --on 1980-01-01", 0)]
    [InlineData("answer R agree --on 2036-12-31", 0)]
    [InlineData("answer R agree --on 2037-01-01", 2)]
    [InlineData("sent R --on 2027-01-10", 0)]
    [InlineData("answer R agree --on 2027-01-10", 0)]
    [InlineData("withdraw R --on 2027-01-09", 0)]
    public void An_entry_is_taken_up_to_the_edge_of_what_is_possible(string entry, int exit)
    {
        Add("out");
        Assert.Equal(exit, Register(Ours, entry).Exit);
    }

    /// <summary>The request is dated 2027-01-08, perhaps in another time zone.</summary>
    [Theory]
    [InlineData("2027-01-07", 0)]
    [InlineData("2027-01-06", 2)]
    public void A_receipt_may_be_one_day_before_the_requests_own_date(string received, int exit)
    {
        Request("R", Cells(""));
        Assert.Equal(exit, Register(Ours, $"received R --on {received}").Exit);
    }

    [Theory]
    [InlineData("received R --on 2027-01-10", 0)]
    [InlineData("received R --on 2027-01-10 --note by-post", 1)]
    [InlineData("received R --on 2027-01-10 --note by-post|received R --on 2027-01-10 --note by-post", 1)]
    [InlineData("received R --on 2027-01-10 --note by-post|received R --on 2027-01-10", 1)]
    [InlineData("received R --on 2027-01-11|received R --on 2027-01-10", 2)]
    [InlineData("reminded R --on 2027-03-17|reminded R --on 2027-03-18|reminded R --on 2027-03-17", 2)]
    [InlineData("answer R agree --on 2027-02-01|answer R object --on 2027-02-02|answer R agree --on 2027-02-01", 2)]
    [InlineData("answer R agree --on 2027-02-01|reminded R --on 2027-02-01|answer R agree --on 2027-02-01", 2)]
    [InlineData("answer R agree --assignment A --on 2027-02-01|answer R agree --assignment A --on 2027-02-01", 1)]
    [InlineData("answer R agree --assignment A --on 2027-02-01|answer R object --on 2027-02-01|answer R agree --assignment A --on 2027-02-01", 3)]
    public void Only_an_entry_that_says_something_new_is_added(string entries, int added)
    {
        const int AtFirst = 2;
        Add("out", entries.Split('|'));
        Assert.Equal(AtFirst + added, Do("show R --format json").Json["history"]!.AsArray().Count);
    }

    [Theory]
    [InlineData("in", "Our reply is due", "Last day to answer")]
    [InlineData("out", "Their reply is due", "Last day for their reply")]
    public void The_calendar_says_who_is_to_answer(string direction, string onReplyDay, string onLastDay)
    {
        Add(direction);
        Do($"export --today 2027-02-01 --out {PathOf("days.ics")}");
        var events = Ical.Net.Calendar.Load(File.ReadAllText(PathOf("days.ics")))!.Events.OrderBy(one => one.Start).ToList();
        Assert.Equal([new(2027, 3, 16), new DateOnly(2027, 4, 5)], events.Select(one => one.Start!.Date));
        Assert.StartsWith($"R: {onReplyDay}", events[0].Summary);
        Assert.StartsWith($"R: {onLastDay}", events[1].Summary);
    }

    [Theory]
    [InlineData("2027-03-16", "We ask for your answer by 16 March 2027")]
    [InlineData("2027-03-17", "The reply was due by 16 March 2027")]
    public void A_reminder_says_whether_the_day_has_passed(string today, string words)
    {
        Add("out");
        Do($"remind R --today {today} --out {PathOf("letter")}");
        Assert.Contains(words, File.ReadAllText(PathOf("letter/reminder.html")));
    }

    [Theory]
    [InlineData("in", "", "remind", "nobody to remind")]
    [InlineData("out", "answer R agree --on 2027-02-01", "remind", "no reminder is needed")]
    [InlineData("out", "correct R 2", "remind", "no period has started")]
    [InlineData("out", "", "deemed", "it is reminder-due, and its last day is 2027-04-05.")]
    [InlineData("out", "answer R agree --on 2027-02-01", "deemed", "it is agreed.")]
    [InlineData("out", "", "notice", "No assignment of this case is agreed")]
    public void A_letter_that_would_be_untrue_is_not_written(string direction, string entry, string letter, string reason)
    {
        Add(direction, entry);
        var refused = Register(Ours, $"{letter} R --today 2027-04-05 --out {PathOf("letter")}");
        Assert.Equal((2, false), (refused.Exit, Path.Exists(PathOf("letter"))));
        Assert.Contains(reason, refused.Messages);
    }

    [Theory]
    [InlineData("in", "of your request R")]
    [InlineData("out", "of our request R")]
    public void The_letter_on_silence_says_whose_request_it_was(string direction, string words)
    {
        Add(direction);
        Do($"deemed R --today 2027-04-06 --out {PathOf("letter")}");
        Assert.Contains(words, File.ReadAllText(PathOf("letter/coordinated.html")));
    }

    [Theory]
    [InlineData("in")]
    [InlineData("out")]
    public void A_letter_goes_to_the_neighbour_whoever_asked(string direction)
    {
        var cell = direction == "in" ? "country=RUS; longitude=28.21; pci=168" : "";
        Do($"add {Cells(cell)} --direction {direction} --reference R --received 2027-01-10");
        Do($"deemed R --today 2027-04-06 --out {PathOf("letter")}");
        Assert.Matches("To:(<[^>]*>| )*Administration of Russia", File.ReadAllText(PathOf("letter/coordinated.html")));
    }

    [Theory]
    [InlineData("--direction in --reference R", "day of receipt")]
    [InlineData("--direction out --reference R --sent 2027-01-10 --received 2027-01-09", "is before")]
    [InlineData("--direction out --reference \t", "reference is empty")]
    public void A_case_without_a_name_or_with_impossible_days_is_not_added(string options, string reason)
    {
        var refused = Register(Ours, $"add {Cells("")} {options}");
        Assert.Equal((2, false), (refused.Exit, File.Exists(Ours)));
        Assert.Contains(reason, refused.Messages);
    }

    /// <summary>The notices are dated 2027-01-08.</summary>
    [Theory]
    [InlineData("--received 2027-01-08", "2027-01-08")]
    [InlineData("--received 2027-01-07", "")]
    [InlineData("--received 2027-01-10 --sent 2027-01-09", "2027-01-09")]
    public void The_requests_own_date_is_its_sending_unless_another_is_known(string options, string sent)
    {
        Run("request", Cells(""), "--date", "2027-01-08", "--out", PathOf("R"));
        Do($"add {PathOf("R/request.txt")} --direction in --reference R {options}");
        Assert.Equal(sent, Do("show R --format json").Json.Text("sent"));
    }

    [Fact]
    public void Adding_a_case_shows_the_errors_of_its_invalid_rows_alone()
    {
        var added = Register(Ours, $"add {Cells("pci=168", "id=B; sector=2; erp_dbw=lots")} --direction out --reference R");
        Assert.Contains("lots", added.All);
        Assert.DoesNotContain("pci-not-preferential", added.All);
    }

    [Fact]
    public void An_entry_for_an_unknown_case_or_assignment_is_refused()
    {
        Assert.Contains("has no case", Register(Ours, "sent R --on 2027-01-08").Messages);
        Assert.False(File.Exists(Ours));

        Add("out");
        Assert.Contains("has no case \"Q\"", Register(Ours, "sent Q --on 2027-01-08").Messages);
        Assert.Contains("has no assignment \"B\"", Register(Ours, "answer R agree --assignment B --on 2027-02-01").Messages);
    }

    [Fact]
    public void A_name_that_could_mean_two_assignments_answers_neither()
    {
        Agreed("R1", Cells("id=ZIL-1a"));
        Request("R", Cells("id=ZIL-1a; pci=91", "id=ZIL-1A; sector=2"));
        Assert.Contains("the notice id of another", Register(Ours, "answer R agree --assignment ZIL-1A --on 2027-02-01").Messages);
        Assert.Equal("ZIL-1a pending, ZIL-1A pending", Outcomes(Ours, "R"));
    }

    [Fact]
    public void Two_letters_of_one_name_both_come_back()
    {
        Add("out");
        Do($"reminded R --on 2027-03-17 --file {Save("one/letter.txt", "first")}");
        Do($"reminded R --on 2027-03-18 --file {Save("two/letter.txt", "second")}");
        Do($"show R --out {PathOf("files")}");
        Assert.Equal(["first", "second"], Directory.GetFiles(PathOf("files"), "*letter.txt").Select(File.ReadAllText).Order());
    }

    [Fact]
    public void Only_the_notice_of_a_change_names_a_target()
    {
        Agreed("R1", Cells(""));
        Agreed("R2", Cells("pci=91", "id=B; sector=2"));
        Do($"notice R2 --today 2027-02-01 --out {PathOf("agreed.txt")}");
        var targets = File.ReadLines(PathOf("agreed.txt")).Where(line => line.StartsWith("t_trg_adm_ref_id", StringComparison.Ordinal));
        Assert.Equal(("MODIFY A, ADD B", "t_trg_adm_ref_id=A"), (Notices("agreed.txt"), Assert.Single(targets)));
    }

    /// <summary>Its entries are 1, the adding, and 2, the receipt.</summary>
    private void Add(string direction, params string[] entries)
    {
        Do($"add {Cells("")} --direction {direction} --reference R --received 2027-01-10");
        Assert.All(entries.Where(entry => entry.Length > 0), entry => Do(entry));
    }

    private Outcome Do(string command)
    {
        var outcome = Register(Ours, command);
        Assert.True(outcome.Exit == 0, outcome.All);
        return outcome;
    }
}
