using System.IO.Compression;
using ClosedXML.Excel;
using MimeKit;
using static ItuFormats.Tests.HcmSample;

namespace ItuFormats.Tests;

/// <summary>The guards on their answer. Our request R of 2027-01-08 has its last day on 04-05, and they agree to it on 02-01.</summary>
public class ImportTests : CaseLife
{
    private const int RequestDay = 188;
    private const int EndDay = 196;
    private const int Remark = 137;

    private readonly string[] sent;

    public ImportTests()
    {
        Request("R", Cells(""), "--settings", Save("settings.json", """{ "version": 1, "hcm": true }"""));
        Register(Ours, "received R --on 2027-01-10");
        Reply("R/request.txt", "--decide all=agree");
        sent = Records(PathOf("R/request-hcm.txt"));
    }

    private string Workbook => PathOf("answer/reply.xlsx");

    /// <summary>Written by Russia on 2027-02-10.</summary>
    private string TheirHeader => sent[0].With(83, "RUS").With(192, "10022027LVA");

    [Theory]
    [InlineData(5, "", false)]
    [InlineData(6, "", true)]
    [InlineData(6, " --on 2027-02-01", false)]
    public void An_answer_in_time_whose_mail_is_late_gets_a_warning(int dayOfApril, string option, bool warns)
    {
        using var mail = MimeMessage.Load(PathOf("answer/reply.eml"));
        mail.Date = new(2027, 4, dayOfApril, 12, 0, 0, TimeSpan.Zero);
        mail.WriteTo(PathOf("late.eml"));
        Assert.Equal(warns, Import(PathOf("late.eml") + option).All.Contains("mail-after-last-day", StringComparison.Ordinal));
        Assert.Equal("A agreed", Outcomes(Ours, "R", "2027-02-01"));
    }

    [Theory]
    [InlineData("C", "A agreed")]
    [InlineData("Z", "A pending")]
    public void A_workbook_and_a_list_count_only_if_they_say_the_same(string status, string outcome)
    {
        Import(Zip(Workbook, List(TheirHeader, sent[1].With(Status, status))));
        Assert.Equal(outcome, Outcomes(Ours, "R", "2027-02-01"));
    }

    [Fact]
    public void Two_workbooks_that_differ_are_refused()
    {
        var agreeing = Save("first.xlsx", File.ReadAllBytes(Workbook));
        Decide("reply.xlsx", 0, "object");
        AssertRefused("several replies that differ", Import(Zip(agreeing, Workbook)));
    }

    [Fact]
    public void A_decision_that_cannot_be_read_records_nothing()
    {
        Decide("reply.xlsx", 0, "perhaps");
        AssertRefused("perhaps", Import(Workbook));
    }

    [Fact]
    public void A_decision_on_an_assignment_that_we_never_sent_records_nothing()
    {
        using (var book = new XLWorkbook(Workbook))
        {
            book.Worksheet(1).Cell(6, 1).Value = "OTHER";
            book.Worksheet(1).Cell(6, 9).Value = "agree";
            book.Save();
        }

        AssertRefused("OTHER", Import(Workbook));
    }

    [Theory]
    [InlineData("", "2027-02-01", 0)]
    [InlineData("", "2027-02-02", 2)]
    [InlineData("erp_dbw=40", "2027-01-08", 2)]
    public void An_answer_counts_for_no_later_request_and_no_other_values(string changes, string requestedOn, int exit)
    {
        var other = PathOf("other.db");
        Run("request", Cells(changes), "--out", PathOf("R2"), "--register", other, "--reference", "R2", "--date", requestedOn);
        Assert.Equal(exit, Register(other, $"import R2 {Workbook}").Exit);
        Assert.Equal(exit == 0 ? "A agreed" : "A pending", Outcomes(other, "R2"));
    }

    [Fact]
    public void Their_own_request_takes_no_answer_from_them()
    {
        Reply("R/request.txt", "--reference R --received 2027-01-10");
        var outcome = Register(Theirs, $"import R {Workbook}");
        Assert.Equal((2, "A pending"), (outcome.Exit, Outcomes(Theirs, "R", "2027-03-01")));
        Assert.Contains("is their request", outcome.Messages);
    }

    [Fact]
    public void A_file_that_holds_no_answer_is_refused() => AssertRefused("no answered HCM list", Import(PathOf("R/request.eml")));

    [Fact]
    public void A_list_from_a_third_country_is_refused() =>
        AssertRefused("Its header names EST", Import(List(TheirHeader.With(83, "EST"), sent[1].With(Status, "C"))));

    [Fact]
    public void A_list_that_answers_a_request_of_another_day_is_refused() =>
        AssertRefused("this day of request", Import(List(TheirHeader, sent[1].With(Status, "C").With(RequestDay, "01122026"))));

    [Fact]
    public void Our_own_header_does_not_date_their_answer() =>
        AssertRefused("no date of its own", Import(List(sent[0], sent[1].With(Status, "C"))));

    [Theory]
    [InlineData("        ", "2027-02-10")]
    [InlineData("05022027", "2027-02-05")]
    [InlineData("20022027", "2027-02-10")]
    public void A_record_counts_from_its_own_day_but_from_none_after_its_list(string ownDay, string recorded)
    {
        Import(List(TheirHeader, sent[1].With(Status, "C").With(EndDay, ownDay)));
        Assert.Equal(recorded, LastEntry().Text("date"));
    }

    [Theory]
    [InlineData("Z", null, "")]
    [InlineData("Z", "Too strong", "Too strong")]
    [InlineData("E", null, "Agreed on conditions (E).")]
    [InlineData("E", "3 dB less", "Agreed on conditions (E). 3 dB less")]
    public void Their_own_words_are_kept_with_the_answer(string status, string? remark, string note)
    {
        var record = sent[1].With(Status, status);
        Import(List(TheirHeader, remark is null ? record : record.With(Remark, remark.PadRight(50))));
        Assert.Equal(note, LastEntry().Text("note"));
    }

    private Outcome Import(string file) => Register(Ours, $"import R {file}");

    private System.Text.Json.Nodes.JsonNode LastEntry() => Register(Ours, "show R --format json").Json["history"]!.AsArray()[^1]!;

    private string List(string header, string record) => Save("list.txt", Bytes([header, record]));

    private string Zip(params string[] files)
    {
        using var zip = ZipFile.Open(PathOf("answer.zip"), ZipArchiveMode.Create);
        Array.ForEach(files, file => zip.CreateEntryFromFile(file, new FileInfo(file).Name));
        return PathOf("answer.zip");
    }

    private void AssertRefused(string reason, Outcome outcome)
    {
        Assert.Contains(reason, outcome.All);
        Assert.Equal((2, "A pending"), (outcome.Exit, Outcomes(Ours, "R", "2027-03-01")));
    }
}
