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
            Assert.Equal((7, 84.48), (check.Assignments.Length, Math.Round(check["TER-1"].Field(), 2)));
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
    [InlineData("en", "", "agreed")]
    [InlineData("ru", "", "agreed")]
    [InlineData("lv", "", "agreed")]
    [InlineData("ru", "Мощность должна быть ниже.", "conditional")]
    public void Our_own_letter_quoted_and_attached_again_is_no_condition(string language, string theirWords, string outcome)
    {
        Request("R", Cells("id=TER-1"), "--language", language);
        using var ours = MimeMessage.Load(PathOf("R/request.eml"));
        var body = new BodyBuilder { TextBody = $"{theirWords}\n\n{ours.TextBody}" };
        body.Attachments.Add("request.docx", File.ReadAllBytes(PathOf("R/request.docx")));
        body.Attachments.Add("answer.csv", "Id,Result\nTER-1,agreed\n"u8.ToArray());
        using var mail = new MimeMessage { Date = new(2027, 1, 26, 12, 0, 0, TimeSpan.Zero), Body = body.ToMessageBody() };
        mail.From.Add(MailboxAddress.Parse("office@rus.example"));
        mail.WriteTo(PathOf("answer.eml"));

        Register(Ours, $"import R {PathOf("answer.eml")}");
        Assert.Equal($"TER-1 {outcome}", Outcomes(Ours, "R"));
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

    [Fact]
    public void A_workbook_of_the_first_release_keeps_its_decisions()
    {
        Directory.CreateDirectory(PathOf("answer"));
        using (var book = new XLWorkbook(Paths.Fixture("stored/1/reply.xlsx")))
        {
            book.Worksheet(1).Column(11).Delete();
            book.SaveAs(PathOf("answer/reply.xlsx"));
        }

        Run("reply", Paths.Sample("notices/pskov.txt"), "--language", "lv", "--out", PathOf("answer"));
        Assert.Matches("UBY-1.*Nav saskaņots", Letter);
    }

    private string[] InLanguage(string language) =>
        ["--language", language, "--wording", Path.GetDirectoryName(Save("own/et.wording.json", Estonian))!];
}
