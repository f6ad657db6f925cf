using ClosedXML.Excel;
using static ItuFormats.Tests.HcmSample;

namespace ItuFormats.Tests;

/// <summary>What counts as agreed. The files are those of fixtures/office.</summary>
public class WhatIsAgreedTests : CaseLife
{
    private const string Words = "Only at 3 dB less: 27 dBW";

    private static string Latgale => Paths.Sample("latgale.csv");

    private string[] WithList => ["--settings", Save("settings.json", """{ "version": 1, "hcm": true }""")];

    [Theory]
    [InlineData("--max-erp 27", "not-covered", "ADD A 27")]
    [InlineData("", "agreed", "ADD A 30")]
    public void An_agreement_with_a_comment_is_conditional_and_goes_to_the_ITU_only_once_that_is_settled(
        string settling, string state, string notices)
    {
        var cells = Cells("erp_dbw=30");
        Request("R", cells);
        Reply("R/request.txt", "--decide A=agree");
        using (var book = new XLWorkbook(PathOf("answer/reply.xlsx")))
        {
            book.Worksheet(1).Cell(5, 10).Value = Words;
            book.Save();
        }

        Assert.Contains("condition-unsettled", Register(Ours, $"import R {PathOf("answer/reply.xlsx")}").All);
        Assert.Equal(("conditional", Words), (StandingOf(cells).Text("state"), StandingOf(cells).Text("condition")));
        Assert.Equal("", ForItu());
        Assert.Equal(2, Register(Ours, $"notice R --today 2027-06-01 --out {PathOf("one.txt")}").Exit);

        // Reading their file again does not undo it.
        Register(Ours, $"answer R agree --assignment A --on 2027-02-01 {settling}".Trim());
        Register(Ours, $"import R {PathOf("answer/reply.xlsx")}");
        Assert.Equal((state, notices), (StandingOf(cells).Text("state"), ForItu()));
        Assert.Contains(Words, Register(Ours, "cell A --today 2027-06-01").Output);
    }

    [Theory]
    [InlineData("--note", Words, "conditional", "")]
    [InlineData("--note", "Their letter 12 of January", "agreed", "ADD A 29.5")]
    [InlineData("--condition", "No interference to our station", "conditional", "ADD A 29.5")]
    [InlineData("--note", "Letter 12, subject: LTE", "agreed", "ADD A 29.5")]
    [InlineData("--condition", "At most 500 watts", "conditional", "")]
    [InlineData("--condition", "3 dB less", "conditional", "")]
    public void Words_that_are_typed_count_as_a_condition_too(string option, string words, string state, string notices)
    {
        Request("R", Cells(""));
        InBook(Ours, "answer", "R", "agree", "--on", "2027-02-01", option, words);
        Assert.Equal((state, notices), (StandingOf(Cells("")).Text("state"), ForItu()));
    }

    [Theory]
    [InlineData(26, "conditional")]
    [InlineData(27, "conditional")]
    [InlineData(27.01, "not-covered")]
    [InlineData(30, "not-covered")]
    public void An_agreement_up_to_a_power_covers_no_more_and_the_ITU_is_told_no_more(double erpDbw, string state)
    {
        Request("R", Cells("erp_dbw=30"));
        Register(Ours, "answer R agree --max-erp 27 --on 2027-02-01");
        var standing = StandingOf(Cells(FormattableString.Invariant($"erp_dbw={erpDbw}")));
        Assert.Equal((state, "R", "2027-02-01"), (standing.Text("state"), standing.Text("case"), standing.Text("date")));
        Assert.Equal((27, "ADD A 27"), (standing.Number("maxErpDbw"), ForItu()));
    }

    [Theory]
    [InlineData("object --max-erp 27")]
    [InlineData("agree --max-erp 500")]
    [InlineData("agree --max-erp 27dBm")]
    public void A_limit_that_cannot_be_meant_is_refused(string answer)
    {
        Request("R", Cells(""));
        Assert.Equal(2, Register(Ours, $"answer R {answer} --on 2027-02-01").Exit);
        Assert.Equal("A pending", Outcomes(Ours, "R"));
    }

    [Theory]
    [InlineData("agree --max-erp 20", "", "A not-covered", "ADD A 20")]
    [InlineData("agree --max-erp 20", "answer R2 agree --on 2027-02-01", "A not-covered", "ADD A 20")]
    [InlineData("agree --max-erp 20", "answer R2 agree --on 2027-03-02", "A agreed", "ADD A 29.5")]
    [InlineData("object", "", "A refused", "")]
    public void A_later_answer_to_the_first_request_counts_against_the_second(string first, string second, string standing, string notices)
    {
        Request("R1", Cells(""), "--sent", "2027-01-08");
        Request("R2", Cells("site=Other"), "--sent", "2027-01-15");
        Register(Ours, "received R2 --on 2027-01-15");
        Register(Ours, $"answer R1 {first} --on 2027-03-01");
        Assert.Equal(second.Length > 0, second.Length > 0 && Register(Ours, second).Exit == 0);
        Assert.Equal((standing, notices), (Standings(Cells("site=Other"), "2027-06-01"), ForItu()));
    }

    [Fact]
    public void Silence_on_a_change_of_name_lifts_no_condition()
    {
        Request("R1", Cells(""));
        InBook(Ours, "answer", "R1", "agree", "--on", "2027-01-08", "--condition", "No protection");
        Request("R2", Cells("site=Other"));
        Register(Ours, "received R2 --on 2027-01-10");
        var standing = StandingOf(Cells("site=Other"), today: "2027-06-01");
        Assert.Equal(("conditional", "R2", "No protection"), (standing.Text("state"), standing.Text("case"), standing.Text("condition")));
    }

    [Theory]
    [InlineData("--max-erp A=27", "A not-covered", "ADD A 27", 'E')]
    [InlineData("--decide all=agree --condition A=Unprotected", "A conditional", "", 'E')]
    [InlineData("--decide A=ask", "A pending", "", 'B')]
    public void Our_conditions_and_questions_reach_their_book_by_the_workbook_and_by_the_list(
        string decision, string standings, string notices, char status)
    {
        Request("R", Cells(""), WithList);
        Register(Ours, "received R --on 2027-01-10");
        Assert.Equal(0, Reply("R/request.eml", $"{decision} --reference R --received 2027-01-10 --sent 2027-02-01").Exit);
        Assert.DoesNotContain("DRAFT", Letter);
        Assert.Equal($"{status}", Statuses(PathOf("answer/reply-hcm.txt")));

        Assert.Equal(0, Register(Ours, $"import R {PathOf("answer/reply.eml")}").Exit);
        Assert.Equal((standings, notices), (Standings(Cells(""), "2027-06-01"), ForItu()));
        Assert.Equal(Outcomes(Theirs, "R"), Outcomes(Ours, "R"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--decide A=agree")]
    [InlineData("--decide all=agree")]
    public void A_limit_that_was_sent_is_not_lost_when_the_reply_is_written_again(string decision)
    {
        Request("R", Cells(""));
        Reply("R/request.txt", "--max-erp A=27 --reference R --received 2027-01-10 --sent 2027-01-20");
        Directory.Delete(PathOf("answer"), recursive: true);
        Reply("R/request.txt", $"{decision} --reference R --sent 2027-02-01");
        Assert.Contains("Agreed on condition</td><td>The e.r.p. must not exceed 27 dBW.", Letter);
    }

    [Fact]
    public void The_workbook_of_a_conditional_answer_does_not_overturn_a_later_objection()
    {
        Request("R", Cells(""));
        Reply("R/request.txt", "--max-erp A=27 --reference R --received 2027-01-10 --sent 2027-01-20");
        Register(Theirs, "answer R object --on 2027-01-25");
        Reply("R/request.txt", "--reference R --sent 2027-02-01");
        Assert.Equal("A objected", Outcomes(Theirs, "R"));
    }

    [Theory]
    [InlineData("Y", 0, "refused")]
    [InlineData("D", 0, "conditional")]
    [InlineData("E", 0, "conditional")]
    [InlineData("F", 0, "conditional")]
    [InlineData("G", 0, "conditional")]
    [InlineData("H", 0, "conditional")]
    [InlineData("Q", 1, "pending")]
    public void An_HCM_answer_is_a_refusal_a_condition_or_an_error_and_never_left_to_silence(string status, int exit, string state)
    {
        Run(["request", Latgale, "--out", PathOf("q"), "--reference", "LVA-1", "--register", Ours, "--date", "2027-01-04", .. WithList]);
        Register(Ours, "received LVA-1 --on 2027-01-05");
        var records = Records(OfficeFile("hcm-answer-y.txt"));
        records[1] = records[1].With(Status, status);

        Assert.Equal(exit, Register(Ours, $"import LVA-1 {Save("list.txt", Bytes(records))}").Exit);
        var standing = StandingOf(Latgale, "ZIL-1", "2027-06-01");
        Assert.Equal(state, standing.Text("state"));
        Assert.Contains("Possible with 26 dBW", standing.ToJsonString());
        Assert.Equal("agreed", StandingOf(Latgale, "TER-1", "2027-06-01").Text("state"));
    }

    [Theory]
    [InlineData("", "pending")]
    [InlineData("answer R object --on 2027-05-01", "refused")]
    [InlineData("answer R agree --on 2027-05-01", "agreed")]
    public void After_a_request_for_data_silence_gives_nothing_and_a_late_answer_counts(string later, string state)
    {
        Request("R", Cells(""));
        Register(Ours, "received R --on 2027-01-10");
        Register(Ours, "answer R ask --on 2027-02-01");
        Assert.Equal(later.Length > 0, later.Length > 0 && Register(Ours, later).Exit == 0);
        Assert.Equal($"A {state}", Standings(Cells(""), "2027-06-01"));
    }

    [Fact]
    public void Add_warns_of_a_column_of_outcomes()
    {
        var added = Register(Ours, $"add {OfficeFile("earlier-agreements.csv")} --direction out --reference OLD --admin LVA --format json");
        Assert.Equal("Status", added.Findings.Single(finding => finding.Text("code") == "results-not-read").Text("column"));
    }

    [Fact]
    public void Earlier_records_give_each_cell_its_standing()
    {
        Assert.Equal(0, Register(Ours, $"adopt {OfficeFile("earlier-agreements.csv")} --direction out").Exit);
        Assert.Equal(
            "ZIL-1 agreed, TER-1 refused, KAR-T1 not-covered, GRE-1A to-request, GRE-1B to-request, GRE-1C to-request, VIL-1 agreed",
            Standings(Latgale, "2030-01-01"));
        Request("R", Latgale);
        Assert.Equal("ADD TER-1, MODIFY KAR-T1, ADD GRE-1A, ADD GRE-1B, ADD GRE-1C", Notices("R"));
    }

    [Fact]
    public void Their_own_table_is_recorded_with_its_conditions()
    {
        Request("LVA-1", Latgale);
        Assert.Equal(0, Register(Ours, $"import LVA-1 {OfficeFile("their-answer.csv")} --today 2027-02-01").Exit);
        Assert.Equal(
            "ZIL-1 agreed, TER-1 conditional, KAR-T1 objected, GRE-1A agreed, GRE-1B agreed, GRE-1C conditional, VIL-1 pending",
            Outcomes(Ours, "LVA-1"));
        Assert.Equal(24.5, StandingOf(Latgale, "TER-1").Number("maxErpDbw"));
        Assert.Equal("без создания помех", StandingOf(Latgale, "GRE-1C").Text("condition"));
    }

    /// <summary>Clause 2.2 allows 37 dBµV/m at 6 km, and clause 2.1 allows 49.</summary>
    [Theory]
    [InlineData("", "coordinate")]
    [InlineData("answer N agree --on 2027-01-20", "coordinate")]
    [InlineData("answer N object --on 2027-01-20", "free")]
    [InlineData("withdraw N --on 2027-01-20", "free")]
    public void Their_cell_in_the_register_counts_as_notified_while_it_is_agreed_or_pending(string entry, string status)
    {
        Register(Ours, $"add {OfficeFile("their-nr.csv")} --direction in --reference N --received 2027-01-10");
        Assert.Equal(entry.Length > 0, entry.Length > 0 && Register(Ours, entry).Exit == 0);
        var verdict = Check(OfficeFile("our-lte.csv"), "--register", Ours, "--date", "2027-02-01")["ZIL-1"];
        Assert.Equal((status, "preferential"), (verdict.Text("status"), verdict.Text("pciStatus")));
        Assert.Equal(status == "free" ? 7.4 : -4.6, verdict.Limit(1) - verdict.Field(1), 0.1);
    }

    [Fact]
    public void Our_cell_in_the_register_counts_for_their_request()
    {
        var theirs = Edited(OfficeFile("their-nr.csv"), (",NR,340,", ",LTE,340,"));
        string ClauseOf() => Check(theirs, "--register", Ours, "--date", "2027-02-01")["BUR-N1"]["levels"]![0]!.Text("clause");
        Assert.Equal("2.1", ClauseOf());
        Request("R", Cells("technology=NR; frequency_mhz=2650"));
        Assert.Equal("2.2", ClauseOf());
    }

    [Fact]
    public void The_register_restricts_a_PCI_that_their_list_would_free()
    {
        var (ours, list) = (Cells("pci=168"), Save("list.csv", "id,country,frequency_mhz,bandwidth_mhz,technology\nX,RUS,2680,20,LTE\n"));
        string PciStatus() => Check(ours, "--register", Ours, "--neighbour", list)["A"].Text("pciStatus");
        Assert.Equal("not-aligned", PciStatus());
        Register(Ours, $"add {Cells("country=RUS; longitude=28.21; pci=168")} --direction in --reference N --received 2026-12-01");
        Assert.Equal("violation", PciStatus());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Their_notification_counts_once_it_is_recorded_and_asks_for_no_answer(bool isOfItufmt)
    {
        Run("notify", OfficeFile("their-nr.csv"), "--out", PathOf("n"));
        var own = $"{Save("list.csv", "id,frequency_mhz,bandwidth_mhz,technology\nX,2650,20,NR\n")} --notification --admin RUS";
        var file = isOfItufmt ? PathOf("n/notification.csv") : own;
        Assert.Contains("is noted", Register(Ours, $"add {file} --direction in --reference N --received 2027-01-10").Output);
        Assert.Equal("ZIL-1 to-request", Standings(OfficeFile("our-lte.csv"), "2028-01-01"));
        Register(Ours, "withdraw N --on 2027-06-01");
        Assert.Equal("", Standings(OfficeFile("our-lte.csv"), "2028-01-01"));
    }

    [Fact]
    public void A_changed_notice_stands_in_place_of_all_its_antennas()
    {
        Register(Theirs, $"add {OfficeFile("two-antennas.txt")} --direction in --reference R1 --received 2027-01-10");
        Register(Theirs, "answer R1 agree --on 2027-01-20");
        var changed = OfficeFile("two-antennas-modified.txt");
        Assert.Equal(1.9, Check(changed, "--register", Theirs, "--date", "2027-02-01")["BUR"].Number("marginDb"), 0.1);

        Register(Theirs, $"add {changed} --direction in --reference R2 --received 2027-02-02");
        Register(Theirs, "answer R2 agree --on 2027-02-03");
        Assert.Contains("given up", Register(Theirs, "cell BUR/2 --today 2027-03-01").Output);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("--set operator=Beta", "ADD ZILUPE-1-")]
    [InlineData("--moved ZILUPE-1", "MODIFY ZILUPE-1")]
    public void A_known_id_at_another_place_needs_a_word_on_whose_it_is(string options, string notice)
    {
        Agreed("R1", Cells("id=ZILUPE-1"));
        var second = Request("R2", Cells("id=ZILUPE-1; latitude=56.3656"), options.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal(notice.Length == 0, second.Errors.Any(error => error.Text("code") == "whose-cell"));
        Assert.Equal(notice, Notices("R2")[..notice.Length]);
        Assert.Equal(notice.Length == 0, Notices("R2").Length == 0);
    }

    [Fact]
    public void A_request_that_was_recorded_while_invalid_holds_what_the_letter_said()
    {
        var header = Header.Replace("erp_dbw", "Power (dBW)", StringComparison.Ordinal);
        var request = Save("theirs.csv", $"{header}\n{Cell("country=RUS; longitude=28.21; azimuth_deg=280; pci=168")}\n");
        Register(Theirs, $"add {request} --direction in --reference R --received 2027-01-10 --admin RUS");
        Assert.Equal("invalid", Register(Theirs, "show R --format json")["A"].Text("status"));

        string[] answer = ["--decide", "A=agree", "--reference", "R", "--sent", "2027-02-01", "--column", "Power (dBW)=erp:dBW"];
        Assert.Equal(0, Run(["reply", request, "--out", PathOf("answer"), "--register", Theirs, .. answer]).Exit);
        var shown = Register(Theirs, "show R --format json --today 2027-06-01")["A"];
        Assert.Equal(("coordinate", "agreed"), (shown.Text("status"), shown.Text("outcome")));
    }

    [Fact]
    public void A_suppressed_cell_goes_to_the_ITU_as_what_is_true_now()
    {
        Agreed("R1", Cells("", "id=B; sector=2"));
        Assert.Equal("ADD A 29.5, ADD B 29.5", ForItu());
        TellItu();
        Request("R2", Cells(""), "--whole");
        Assert.Equal("SUPPRESS B", ForItu());
        Assert.Equal("B", NoticeText.In(PathOf("itu.txt"))[0]["t_trg_adm_ref_id"]);
        Assert.Equal("SUPPRESS B", ForItu("R1"));
        TellItu();
        Assert.Equal("", ForItu());
    }

    [Fact]
    public void A_suppressed_cell_that_the_ITU_never_had_is_not_written()
    {
        Agreed("R1", Cells("", "id=B; sector=2"));
        Request("R2", Cells(""), "--whole");
        Assert.Equal(("ADD A 29.5", "ADD A 29.5"), (ForItu(), ForItu("R1")));
    }

    [Theory]
    [InlineData("site=Other", "MODIFY A")]
    [InlineData("coverage_radius_km=9", "MODIFY A")]
    [InlineData("in_service=2028-01-01", "MODIFY A")]
    [InlineData("coverage_radius_km=", "")]
    [InlineData("in_service=; polarisation=", "")]
    public void A_cell_stays_agreed_when_a_name_or_date_changes_and_an_absent_one_is_no_change(string change, string notices)
    {
        Agreed("R1", Cells(""));
        Assert.Equal("A agreed", Standings(Cells(change)));
        Assert.Equal(0, Request("R2", Cells(change)).Exit);
        Assert.Equal((notices, "A agreed"), (Notices("R2"), Standings(Cells(change))));
    }

    [Fact]
    public void Another_name_does_not_escape_a_refusal()
    {
        Request("R", Cells(""));
        Register(Ours, "answer R object --on 2027-01-20");
        Assert.Equal("A refused", Standings(Cells("site=Other")));
    }

    /// <summary>
    /// Zilupe's antenna is 60 m high and over 3 km from the border, which it sees less than 1.2° below the horizon. A beam that is
    /// turned from 2° to 4° down moves away from every point, and one from 2° up to the horizon moves towards them.
    /// </summary>
    [Theory]
    [InlineData(2, 4, "agreed")]
    [InlineData(2, 1, "not-covered")]
    [InlineData(-2, 0, "not-covered")]
    public void More_downtilt_stays_agreed_if_it_raises_the_field_nowhere(int agreedDeg, int nowDeg, string state)
    {
        string Zilupe(int tiltDeg) =>
            Cells($"latitude=56.388611; longitude=28.121944; height_m=60; erp_dbw=36; tilt_electrical_deg={tiltDeg}");
        Agreed("R1", Zilupe(agreedDeg));
        Assert.Equal($"A {state}", Standings(Zilupe(nowDeg)));
        Request("R2", Zilupe(nowDeg));
        Assert.Equal(("MODIFY A", state == "agreed" ? "A agreed" : "A pending"), (Notices("R2"), Standings(Zilupe(nowDeg))));
    }

    /// <summary>A mechanical tilt lifts the back of the antenna, which here faces the border 1 km off and 2° below.</summary>
    [Fact]
    public void More_downtilt_that_raises_a_side_is_not_covered()
    {
        var cell = Cell("erp_dbw=45; azimuth_deg=270; beamwidth_deg=180; tilt_electrical_deg=8");
        string Turned(int tiltDeg) => Save($"{tiltDeg}.csv", $"{Header},tilt_mechanical_deg\n{cell},{tiltDeg}\n");
        Agreed("R1", Turned(0));
        Assert.Equal("A not-covered", Standings(Turned(5)));
    }
}
