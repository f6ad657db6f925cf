using ClosedXML.Excel;
using MimeKit;

namespace ItuFormats.Tests;

/// <summary>What is written in any language is read again, on both sides.</summary>
public class TranslatedWorkbookTests : CaseLife
{
    private const string Recorded = "--reference R --received 2027-01-10 --sent 2027-02-01";

    private const string Estonian = """
        { "version": 1, "texts": { "tab.Answer": "Vastus", "column.Assignment": "Eraldis", "column.Result": "Tulemus",
          "column.Decision": "Otsus", "column.Effective radiated power (dBW)": "Võimsus", "column.Highest e.r.p. allowed (dBW)": "Piir",
          "answer-sheet.instruction": "Max 1 km", "word.agreed on condition": "tingimusega", "word.refused": "keeldutud",
          "word.agree on condition": "nõus tingimusel", "word.object": "vastu", "word.agree": "nõus" } }
        """;

    private string TwoCells => Cells("", "id=B; sector=2");

    [Theory]
    [InlineData("ru", "Эффективная излучаемая мощность")]
    [InlineData("lv", "Efektīvā izstarotā jauda")]
    [InlineData("et", "Võimsus")]
    public void A_request_gives_the_same_fields_and_its_mail_no_warning(string language, string header)
    {
        Request("R", Paths.Sample("latgale.csv"), InLanguage(language));
        using var book = new XLWorkbook(PathOf("R/request.xlsx"));
        Assert.Contains(header, SnapshotTests.TextOf(book.Worksheet(1)));
        foreach (var check in new[] { Check(PathOf("R/request.xlsx")), Check(PathOf("R/request.eml")) })
        {
            Assert.Equal(7, check.Assignments.Length);
            Assert.Equal(84.48, check["TER-1"].Field(), 0.05);
            Assert.DoesNotContain(check.Findings, finding => finding.Text("severity") != "note");
        }
    }

    [Theory]
    [InlineData("ru", "согласовано с условием", "отказано")]
    [InlineData("lv", "saskaņots ar nosacījumu", "atteikts")]
    [InlineData("et", "Tingimusega", "keeldutud")]
    public void The_answer_sheet_comes_back_with_its_limit(string language, string conditional, string refused)
    {
        var cells = TwoCells;
        Request("R", cells, InLanguage(language));
        using (var book = new XLWorkbook(PathOf("R/request.xlsx")))
        {
            var sheet = book.Worksheet(2);
            (sheet.Cell("C5").Value, sheet.Cell("D5").Value, sheet.Cell("C6").Value) = (conditional, 24.5, refused);
            book.SaveAs(PathOf("answered.xlsx"));
        }

        Assert.Equal(0, Register(Ours, $"import R {PathOf("answered.xlsx")} --on 2027-02-01").Exit);
        Assert.Equal("A conditional, B objected", Outcomes(Ours, "R"));
        Assert.Equal((24.5, ""), (StandingOf(cells).Number("maxErpDbw"), StandingOf(cells).Text("condition")));
    }

    [Theory]
    [InlineData("ru", "Согласны с условием", "возражаем")]
    [InlineData("lv", "piekrītam ar nosacījumu", "object")]
    [InlineData("et", "nõus tingimusel", "vastu")]
    public void Decisions_in_a_reply_reach_both_registers(string language, string conditional, string refused)
    {
        var cells = Cells("", "id=B; sector=2", "id=FREE; sector=3; erp_dbw=-20");
        Request("R", cells, "--all");
        var options = string.Join(' ', InLanguage(language));
        Reply("R/request.eml", options);
        using (var book = new XLWorkbook(PathOf("answer/reply.xlsx")))
        {
            var sheet = book.Worksheet(1);
            (sheet.Cell("I5").Value, sheet.Cell("K5").Value, sheet.Cell("I6").Value) = (conditional, 24.5, refused);
            book.Save();
        }

        Assert.Equal(0, Reply("R/request.eml", $"{Recorded} {options}").Exit);
        Assert.Equal(0, Register(Ours, $"import R {PathOf("answer/reply.eml")}").Exit);
        Assert.All(new[] { Ours, Theirs }, book => Assert.Equal("A conditional, B objected, FREE agreed", Outcomes(book, "R")));
        Assert.Equal(24.5, StandingOf(cells).Number("maxErpDbw"));
    }

    [Fact]
    public void A_glossary_never_turns_a_refusal_into_a_yes()
    {
        Request("R", Cells(""), "--language", "ru");
        using (var book = new XLWorkbook(PathOf("R/request.xlsx")))
        {
            book.Worksheet(2).Cell("C5").Value = "отказано";
            book.Worksheet("itufmt words").CellsUsed(cell => cell.GetString() == "refused").Single().Value = "agreed";
            book.SaveAs(PathOf("answered.xlsx"));
        }

        Register(Ours, $"import R {PathOf("answered.xlsx")} --on 2027-02-01");
        Assert.Equal("A objected", Outcomes(Ours, "R"));
    }

    [Theory]
    [InlineData("en", "", "", "TER-1 agreed, TER_2 deemed")]
    [InlineData("ru", "", "", "TER-1 agreed, TER_2 deemed")]
    [InlineData("lv", "> ", "", "TER-1 agreed, TER_2 deemed")]
    [InlineData("ru", "> ", " не более 20 дБВт", "TER-1 conditional, TER_2 pending")]
    public void Our_own_letter_quoted_and_attached_again_is_no_reply(string language, string mark, string typed, string outcomes)
    {
        Run("request", Cells("id=TER-1", "id=TER_2; sector=2"), "--language", language, "--date", "2027-01-08", "--out", PathOf("R"));
        Register(Ours, $"add {PathOf("R/request.xml")} --direction out --reference R --received 2027-01-10");
        using var ours = MimeMessage.Load(PathOf("R/request.eml"));
        var quoted = ours.TextBody!.ReplaceLineEndings("\n").Split('\n').Select(line => mark + line + (line is ['•', ..] ? typed : ""));
        var body = new BodyBuilder { TextBody = string.Join('\n', quoted) };
        body.Attachments.Add("signed.docx", File.ReadAllBytes(PathOf("R/request.docx")));
        body.Attachments.Add("answer.csv", "Id,Result\nTER-1,agreed\n"u8.ToArray());
        ImportMail(body);
        Assert.Equal(outcomes, Outcomes(Ours, "R"));
    }

    [Fact]
    public void A_quote_that_was_wrapped_anew_is_still_ours()
    {
        Request("R", Cells("id=TER-1"), "--language", "ru");
        using var ours = MimeMessage.Load(PathOf("R/request.eml"));
        var lines = ours.TextBody!.Split('\n').SelectMany(line => line.Split(' ').Chunk(5));
        var body = new BodyBuilder { TextBody = string.Join('\n', lines.Select(words => $"> > {string.Join(' ', words)}")) };
        body.Attachments.Add("answer.csv", "Id,Result\nTER-1,agreed\n"u8.ToArray());
        ImportMail(body);
        Assert.Equal("TER-1 agreed", Outcomes(Ours, "R"));
    }

    [Theory]
    [InlineData("Except:\nTER-1")]
    [InlineData("Except:\n• TER-1, Terehova")]
    [InlineData("TER-1 withdrawn")]
    public void Their_own_list_of_ids_is_not_taken_for_ours(string text)
    {
        Request("R", Cells("id=TER-1"));
        var body = new BodyBuilder { TextBody = text };
        body.Attachments.Add("answer.csv", "Id,Result\nTER-1,agreed\n"u8.ToArray());
        ImportMail(body);
        Assert.Equal("TER-1 conditional", Outcomes(Ours, "R"));
    }

    [Fact]
    public void A_figure_that_was_changed_in_the_mail_alone_gets_a_warning()
    {
        Request("R", Cells("id=TER-1"));
        using var mail = MimeMessage.Load(PathOf("R/request.eml"));
        var text = mail.BodyParts.OfType<TextPart>().First();
        text.Text = text.Text!.Replace("2630 MHz", "2650 MHz", StringComparison.Ordinal);
        mail.WriteTo(PathOf("changed.eml"));
        Assert.Contains("mail-text-not-read", Check(PathOf("changed.eml")).Codes);
    }

    [Theory]
    [InlineData("agree", "no more than 20 dBW", false, 2)]
    [InlineData("agree", "no more than 20 dBW", true, 2)]
    [InlineData("agree", "seen on Monday", false, 0)]
    [InlineData("object", "no more than 20 dBW", true, 0)]
    public void Words_outside_the_columns_of_a_decision_are_never_lost_unseen(string decision, string words, bool isNote, int exit)
    {
        Request("R", Cells(""));
        Reply("R/request.eml", "");
        using (var book = new XLWorkbook(PathOf("answer/reply.xlsx")))
        {
            var sheet = book.Worksheet(1);
            sheet.Cell("I5").Value = decision;
            _ = isNote ? sheet.Cell("I5").CreateComment().AddText(words) : (object)sheet.Cell("O5").SetValue(words);
            book.Save();
        }

        var reply = Reply("R/request.eml", "");
        Assert.Equal((exit, true), (reply.Exit, reply.Codes.Contains("bad-decision")));
        Assert.DoesNotContain(words, Letter);

        Register(Ours, $"import R {PathOf("answer/reply.xlsx")}");
        Assert.Equal(decision == "agree" ? "A conditional" : "A objected", Outcomes(Ours, "R"));
    }

    [Theory]
    [InlineData("PCI 45", true)]
    [InlineData("PCI 30", false)]
    public void A_workbook_of_the_first_release_keeps_its_decisions_for_the_same_request_alone(string pci, bool isTaken)
    {
        Directory.CreateDirectory(PathOf("answer"));
        using (var book = new XLWorkbook(Paths.Fixture("stored/1/reply.xlsx")))
        {
            book.Worksheet(1).Column(11).Delete();
            book.SaveAs(PathOf("answer/reply.xlsx"));
        }

        var request = Edited(Paths.Sample("notices/pskov.txt"), ("PCI 45", pci));
        var outcome = Run("reply", request, "--language", "lv", "--out", PathOf("answer"));
        Assert.Matches(isTaken ? "UBY-1.*Nav saskaņots" : "UBY-1.*Vēl nav izlemts", Letter);
        Assert.Equal(isTaken, outcome.Output.Contains("decisions-without-codes"));
    }

    [Theory]
    [InlineData("en", "2027-05-01", true)]
    [InlineData("ru", "2027-05-01", true)]
    [InlineData("en", "2027-06-01", false)]
    public void Without_its_column_of_codes_a_workbook_still_belongs_to_its_request(string language, string inService, bool isTaken)
    {
        string[] more = ["--language", language, "--out", PathOf("answer")];
        var rows = File.ReadAllLines(Paths.Sample("pskov.csv"));
        var column = Array.IndexOf(rows[0].Split(','), "in_service");
        string RequestFrom(string day)
        {
            var changed = rows.Skip(1).Select(row => string.Join(',', row.Split(',').Select((cell, i) => i == column ? day : cell)));
            return Save("theirs.csv", string.Join('\n', changed.Prepend(rows[0])));
        }

        Run(["reply", RequestFrom("2027-05-01"), .. more]);
        using (var book = new XLWorkbook(PathOf("answer/reply.xlsx")))
        {
            book.Worksheet(1).Cell("I5").Value = "agree";
            book.Worksheet(1).Columns(1, 20).Single(one => one.IsHidden).Delete();
            book.Save();
        }

        var outcome = Run(["reply", RequestFrom(inService), .. more]);
        Assert.Equal(isTaken, outcome.Output.Contains("Took 1 decision"));
        Assert.Equal(!isTaken, outcome.Output.Contains("other-requests-decisions"));
    }

    private void ImportMail(BodyBuilder body)
    {
        using var mail = new MimeMessage { Date = new(2027, 1, 26, 12, 0, 0, TimeSpan.Zero), Body = body.ToMessageBody() };
        mail.From.Add(MailboxAddress.Parse("office@rus.example"));
        mail.WriteTo(PathOf("answer.eml"));
        Register(Ours, $"import R {PathOf("answer.eml")}");
    }

    private string[] InLanguage(string language) =>
        ["--language", language, "--wording", Path.GetDirectoryName(Save("own/et.wording.json", Estonian))!];
}
