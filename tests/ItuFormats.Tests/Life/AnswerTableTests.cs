using System.Text;
using ClosedXML.Excel;
using CsCheck;
using MimeKit;

namespace ItuFormats.Tests;

/// <summary>Their answer as a table of their own, to a request for A and B that they received on 2027-01-10.</summary>
public class AnswerTableTests : CaseLife
{
    public AnswerTableTests()
    {
        Inventory = Cells("", "id=B; sector=2");
        Request("R-1", Inventory);
        Register(Ours, "received R-1 --on 2027-01-10");
    }

    private string Inventory { get; }

    /// <summary>Long after the last day, so that what was not named shows as coordinated by silence.</summary>
    private string After => Outcomes(Ours, "R-1");

    [Theory]
    [InlineData("Id,Result/A,agreed/B,refused", "A agreed, B objected")]
    [InlineData("A;Agreed./B;NOT AGREED", "A agreed, B objected")]
    [InlineData("Nr.;Piešķīrums;Lēmums/1;a;saskaņots/2;b;nav saskaņots", "A agreed, B objected")]
    [InlineData("№ п.п.;РЭС;Решение/1;A;возражений нет/2;B;требуются данные",
        "A agreed, B pending")]
    [InlineData("Cell,Agreed/A,yes/B,no", "A agreed, B objected")]
    [InlineData("Id,Result/A,under consideration/B,", "A pending, B deemed")]
    [InlineData("Id,Result/A,agreed/B,agreed/A,refused", "A objected, B agreed")]
    [InlineData("Id,Result,Comment/A,agreed,-/B,agreed,none", "A agreed, B agreed")]
    [InlineData("Id,Result,Comment/A,agreed,/,,but only by night/B,agreed,", "A conditional, B agreed")]
    [InlineData("Id,Result/A,agreed,but not by night/B,agreed", "A conditional, B agreed")]
    [InlineData("Id,Result,Extra/A,agreed,25/B,agreed,", "A conditional, B agreed")]
    [InlineData("Id,Result,Max power/A,agreed,25/B,agreed,", "A conditional, B agreed")]
    [InlineData("Id,Result,Max ERP/A,agreed,25/B,agreed,", "A conditional, B agreed")]
    [InlineData("Id,Station,Frequency,ERP (dBW),Result/A,Terehova,2630,29.5,agreed/B,Terehova,2650,29.5,agreed", "A agreed, B conditional")]
    [InlineData("Id,Result/A,agreed/B,refused/All agreements are subject to tests", "A conditional, B objected")]
    [InlineData("Id,Result/A,agreed/B,refused/Head of department", "A agreed, B objected")]
    [InlineData("Id,Up to 25 dBW/A,agreed/B,agreed", "A conditional, B conditional")]
    [InlineData("Heights must not be over 30 m,/Id,Result/A,agreed/B,refused", "A conditional, B objected")]
    [InlineData("Id,Result,Our request/A,agreed,reduce to 20 dBW/B,agreed,R-1", "A conditional, B agreed")]
    [InlineData("Id;Result/A, B;refused", "A objected, B objected")]
    [InlineData("Id,Status,Decision/A,agreed,agreed/B,refused,", "A agreed, B objected")]
    [InlineData("Id,Requested height (m),Agreed height (m),Result/A,36,30,agreed/B,36,36,agreed", "A conditional, B agreed")]
    [InlineData("Id,Requested ERP (dBW),Agreed ERP (dBW),Result/A,29.5,20,agreed/B,29.5,29.5,agreed", "A conditional, B agreed")]
    [InlineData("Id,Max ERP (dBW),Result/A,33,agreed/B,29.5,agreed", "A conditional, B agreed")]
    [InlineData("Id,Station,Result/A,Terehova (by night),agreed/B,Терехова,agreed", "A conditional, B agreed")]
    [InlineData("Id,Tilt,Date of request,Result/A,2,08.01.2027,agreed/B,6,08.01.2027,agreed", "A agreed, B conditional")]
    [InlineData("Id,Result/A,agreed/The remaining assignments are not agreed.", "A agreed, B pending")]
    [InlineData("Id;Result/A;agreed/Отклонённые присвоения;/B;", "A agreed, B pending")]
    [InlineData("ПРОЕКТ;/Id;Result/A;agreed", "A conditional, B deemed")]
    [InlineData("Id,Objection/A,refused/B,agreed", "A objected, B agreed")]
    public void Whatever_stands_beside_an_agreement_makes_it_conditional(string table, string outcomes)
    {
        var imported = Import(table);
        Assert.True(imported.Exit == 0, imported.All);
        Assert.Equal(outcomes, After);
    }

    [Theory]
    [InlineData("Max ERP (dBW)", "27", 27)]
    [InlineData("Допустимая ЭИИМ (дБм)", "59.15", 27)]
    [InlineData("Maks. ERP (W)", "100", 20)]
    [InlineData("Allowed e.r.p.", "27 dBW", 27)]
    [InlineData("ERP (dBW)", "27", 27)]
    public void A_highest_power_is_read_in_its_own_kind_and_unit(string header, string cell, double erpDbw)
    {
        Import($"Id,Result,{header}/A,agreed,{cell}");
        var standing = StandingOf(Inventory);
        Assert.Equal(("not-covered", erpDbw), (standing.Text("state"), standing.Number("maxErpDbw")));
    }

    [Theory]
    [InlineData("Result", "agreed in principle")]
    [InlineData("Result", "agreed?")]
    [InlineData("Result", "согласовано*")]
    [InlineData("Interference", "yes")]
    public void An_unknown_word_decides_nothing_ends_the_silence_and_is_asked_about(string header, string word)
    {
        var table = $"Id,{header}/A,{word}/B,refused";
        var imported = Import(table);
        Assert.Equal((1, "A pending, B objected"), (imported.Exit, After));
        Assert.Contains($"--word \"{word}=MEANING\"", imported.Output);
        Assert.Equal(word, StandingOf(Inventory).Text("comment"));

        Assert.Equal(0, Import(table, "--word", $"{word}=refused").Exit);
        Assert.Equal("A objected, B objected", After);
    }

    [Theory]
    [InlineData("Id,Result/A,agreed/C,refused", "has no assignment \"C\"")]
    [InlineData("Answer to R-2,/Id,Result/A,agreed", "names case R-2")]
    [InlineData("Id,Result,Date/A,refused,2027-09-01", "after the last day")]
    [InlineData("Id,Result,Date/A,refused,soon", "is not a date")]
    [InlineData("Id,Station/A,Terehova", "no table with ids")]
    public void A_table_that_may_not_be_this_answer_records_nothing(string table, string message)
    {
        Request("R-2", Cells("erp_dbw=35"));
        var imported = Import(table);
        Assert.Equal((2, "A deemed, B deemed"), (imported.Exit, After));
        Assert.Contains(message, imported.All);
    }

    [Fact]
    public void A_refusal_without_a_date_counts_even_if_it_is_filed_after_the_last_day()
    {
        var imported = Register(Ours, $"import R-1 {Save("late.csv", "Id,Result\nA,refused\n")} --today 2027-05-01");
        Assert.Contains("the last day, 2027-04-05", imported.Output);
        Assert.Equal("A objected, B deemed", After);
    }

    [Theory]
    [InlineData("Id,Status,Final decision/A,accepted,refused/B,accepted,not acceptable")]
    [InlineData("Id,Result,Other/A,agreed,refused/B,,We cannot accept this")]
    public void Results_that_differ_and_words_without_one_decide_nothing_and_end_the_silence(string table) =>
        Assert.Equal((1, "A pending, B pending"), (Import(table).Exit, After));

    [Fact]
    public void A_line_under_the_table_that_names_a_cell_is_a_reply_to_it()
    {
        Request("R-2", Cells("id=TER-1; sector=3", "id=TER-2; sector=4", "id=TER-3; sector=5"));
        Register(Ours, "received R-2 --on 2027-01-10");
        var table = Save("t.csv", "Id;Result\nTER-1;agreed\nTER-2;agreed\nWe still study TER-3 and watch TER-2.\n");
        Register(Ours, $"import R-2 {table} --on 2027-01-20");
        Assert.Equal("TER-1 agreed, TER-2 conditional, TER-3 pending", Outcomes(Ours, "R-2"));
    }

    [Fact]
    public void A_sheet_of_conditions_counts_for_the_sheet_of_results()
    {
        using (var book = new XLWorkbook())
        {
            book.AddWorksheet("Results").Cell(1, 1).InsertData(new[] { ("Id", "Result"), ("A", "agreed"), ("B", "agreed") });
            book.AddWorksheet("Conditions").Cell(1, 1).InsertData(new[] { ("Id", "Max ERP (dBW)"), ("A", "20") });
            book.SaveAs(PathOf("two.xlsx"));
        }

        Register(Ours, $"import R-1 {PathOf("two.xlsx")} --on 2027-01-20");
        Assert.Equal("A not-covered, B agreed", Standings(Inventory));
    }

    [Fact]
    public void Comments_struck_text_and_other_sheets_of_a_workbook_are_seen()
    {
        string Imported(Action<XLWorkbook> change)
        {
            using var book = new XLWorkbook();
            book.AddWorksheet("Results").Cell(1, 1).InsertData(new[] { ("Id", "Result"), ("A", "agreed"), ("B", "agreed") });
            change(book);
            book.SaveAs(PathOf("marked.xlsx"));
            var before = File.ReadAllBytes(Ours);
            Register(Ours, $"import R-1 {PathOf("marked.xlsx")} --on 2027-01-20");
            var outcomes = After;
            File.WriteAllBytes(Ours, before);
            return outcomes;
        }

        Assert.Equal("A conditional, B agreed", Imported(book => book.Worksheet(1).Cell(2, 2).CreateComment().AddText("ask Ivanov")));
        Assert.Equal("A agreed, B pending", Imported(book => book.Worksheet(1).Cell(3, 2).Style.Font.Strikethrough = true));
        Assert.Equal("A conditional, B conditional", Imported(book => book.AddWorksheet("More").Cell(1, 1).Value = "All up to 20 dBW"));
    }

    [Fact]
    public void A_row_that_was_in_time_keeps_its_day_when_the_late_rows_are_confirmed()
    {
        Import("Id,Result,Date/A,refused,2027-04-02/B,refused,2027-04-10", "--on", "2027-04-10");
        Assert.Equal("A objected, B deemed", After);
    }

    [Fact]
    public void An_agreement_for_the_whole_case_names_the_refusal_that_it_reverses()
    {
        Import("Id,Result/B,refused");
        Assert.Contains("Refused before, and agreed from now on: B.", Register(Ours, "answer R-1 agree --on 2027-02-01").Output);
    }

    [Fact]
    public void An_undated_table_keeps_its_first_day_when_it_is_read_again()
    {
        var table = Save("t.csv", "Id,Result\nA,agreed\nB,too early\n");
        Register(Ours, $"import R-1 {table} --today 2027-02-01");
        Register(Ours, "answer R-1 object --assignment A --on 2027-02-10");
        InBook(Ours, "import", "R-1", table, "--today", "2027-02-20", "--word", "too early=refused");
        Assert.Equal("A objected, B objected", After);
    }

    [Fact]
    public void A_receipt_that_is_confirmed_later_voids_no_refusal_unseen()
    {
        Request("R-2", Cells("erp_dbw=35", "id=B; sector=2; erp_dbw=35"), "--sent", "2027-01-08");
        Register(Ours, $"import R-2 {Save("t.csv", "Id,Result\nA,refused\n")} --today 2027-04-20");
        Register(Ours, "answer R-2 object --assignment B --on 2027-04-20");
        Assert.Contains("The answer for B has no effect", Register(Ours, "received R-2 --on 2027-01-10").Output);
        Assert.Equal("A objected, B deemed", Outcomes(Ours, "R-2"));
    }

    [Theory]
    [InlineData("agree")]
    [InlineData("agree --condition Unprotected")]
    public void Settling_their_words_keeps_their_limit(string answer)
    {
        Import("Id,Result,Max ERP (dBW),Comment/A,agreed,20,Best regards/B,refused,,");
        Assert.Contains("limit-kept", Register(Ours, $"answer R-1 {answer} --assignment A --on 2027-02-01").Output);
        Assert.Equal("ADD A 20", ForItu());
    }

    [Fact]
    public void They_can_answer_on_the_sheet_that_our_request_carries()
    {
        var path = PathOf("R-1/request.xlsx");
        Assert.Equal(2, Register(Ours, $"import R-1 {path}").Exit);
        Assert.DoesNotContain("part-not-read", Check(path).Codes);
        using (var book = new XLWorkbook(path))
        {
            var sheet = book.Worksheet("Answer");
            sheet.Cell(5, 3).Value = "agreed on condition";
            sheet.Cell(5, 4).Value = 24.5;
            sheet.Cell(5, 6).Value = new DateTime(2027, 1, 25);
            sheet.Cell(6, 3).Value = "agreed";
            book.Save();
        }

        Assert.Equal((0, "A conditional, B agreed"), (Register(Ours, $"import R-1 {path}").Exit, After));
        Assert.Equal((24.5, "2027-01-25"), (StandingOf(Inventory).Number("maxErpDbw"), StandingOf(Inventory).Text("date")));
    }

    [Theory]
    [InlineData("Please see the table. If you have questions, write to us.", "agreed")]
    [InlineData("The power must be 3 dB less.", "conditional")]
    [InlineData("On condition that you tell us first.", "conditional")]
    [InlineData("", "conditional", "Our letter: valid until the end of the year.")]
    public void A_mail_dates_its_table_and_a_condition_in_its_text_or_letter_is_kept(string text, string state, string letter = "Regards")
    {
        var body = new BodyBuilder { TextBody = text };
        body.Attachments.Add("letter.txt", Encoding.UTF8.GetBytes(letter));
        body.Attachments.Add("answer.csv", Encoding.UTF8.GetBytes("Id,Result\nA,agreed\n"));
        using var mail = new MimeMessage { Date = new(2027, 1, 26, 12, 0, 0, TimeSpan.Zero), Body = body.ToMessageBody() };
        mail.From.Add(MailboxAddress.Parse("office@rus.example"));
        mail.WriteTo(PathOf("answer.eml"));

        Assert.Equal(0, Register(Ours, $"import R-1 {PathOf("answer.eml")}").Exit);
        Assert.Equal((state, "2027-01-26"), (StandingOf(Inventory).Text("state"), StandingOf(Inventory).Text("date")));
    }

    [Fact]
    public void A_table_past_the_limit_is_refused()
    {
        var imported = Import("Id,Result" + string.Concat(Enumerable.Repeat("/A,agreed", Limits.AnswerRows)));
        Assert.Equal(2, imported.Exit);
        Assert.Contains("over-limit", imported.All);
    }

    [Fact]
    public void Only_a_known_word_with_nothing_beside_it_is_a_plain_yes()
    {
        string[] yes = ["agreed", "Согласовано", "saskaņots"];
        string[] words =
            [.. yes, "not agreed", "не согласовано", "nesaskaņots", "agreed but", "no", "+", "да?", "ask", "conditional"];
        var (before, encodings) = (File.ReadAllBytes(Ours), Seeded.Pick(Encoding.UTF8, Encoding.Unicode));
        var (besides, headers) = (Seeded.Pick("", "", "3", "ночью"), Seeded.Pick("Comment", "Примечание", "X", ""));
        Gen.Select(Seeded.Pick(words), besides, headers, Seeded.Pick(";", "\t"), encodings)
            .ForAll(150, sample =>
            {
                var (word, beside, header, separator, encoding) = sample;
                File.WriteAllBytes(Ours, before);
                var table = $"Title;;\nId;Result;{header}\nB;refused;\nA;{word};{beside}\n"
                    .Replace(";", separator, StringComparison.Ordinal);
                Register(Ours, $"import R-1 {Save("answer.csv", table, encoding)} --on 2027-01-20");
                Assert.Equal(yes.Contains(word) && beside.Length == 0, After == "A agreed, B objected");
                Assert.Matches("A (agreed|conditional|objected|pending), B objected", After);
            });
    }

    private Outcome Import(string table, params string[] more) =>
        InBook(Ours, ["import", "R-1", Save("answer.csv", table.Replace('/', '\n') + "\n"), "--today", "2027-01-20", .. more]);
}
