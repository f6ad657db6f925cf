using ClosedXML.Excel;
using MimeKit;

namespace ItuFormats.Tests;

/// <summary>What each letter says, and what it keeps back.</summary>
public class LetterTests : CaseLife
{
    private const string Russian = "country=RUS; longitude=28.21; azimuth_deg=280; pci=168";
    private const string ProgramText = @"--[a-z]|Line \d|_dbw|\.csv|\.txt|\[clause|\{|\}|\bADD\b";

    private static readonly string[] Languages = ["en", "ru", "lv"];

    private static readonly Dictionary<string, (string File, string Command)> Commands = new()
    {
        ["request"] = ("request", "request latgale.csv --reference LVA-2"),
        ["acknowledgement"] = ("acknowledgement", "register acknowledge RUS-7 --register BOOK --date 2027-01-12"),
        ["receipt"] = ("reminder", "register remind SENT --register BOOK --date 2027-01-18"),
        ["reminder"] = ("reminder", "register remind LVA-1 --register BOOK --date 2027-03-17"),
        ["silence"] = ("coordinated", "register deemed LVA-1 --register BOOK --date 2027-04-06"),
        ["reply"] = ("reply", "reply notices/pskov.txt --decide UBY-1=object --max-erp BUR-1=27.5 --decide SEB-T1=ask"),
        ["notification"] = ("notification", "notify latgale.csv"),
        ["complaint"] = ("complaint", "complaint measurements.csv --neighbour notices/pskov.txt"),
        ["answer"] = ("Example Mobile/answer", "inform latgale.csv --register BOOK --date 2027-02-02"),
    };

    public static TheoryData<string, string> EachInEachLanguage()
    {
        var data = new TheoryData<string, string>();
        Commands.Keys.ToList().ForEach(letter => Array.ForEach(Languages, language => data.Add(letter, language)));
        return data;
    }

    [Theory]
    [MemberData(nameof(EachInEachLanguage))]
    public Task Written(string letter, string language)
    {
        var (file, command) = Commands[letter];
        FillBook(command);
        string Argument(string word) => word == "BOOK" ? Ours : Path.GetExtension(word) is ".csv" or ".txt" ? Paths.Sample(word) : word;
        var words = command.Split(' ').Select(Argument);
        Run([.. words, "--language", language, "--settings", Paths.Sample("settings.json"), "--out", PathOf("out")]);

        var text = WordFile.Read(PathOf($"out/{file}.docx"));
        using var mail = MimeMessage.Load(PathOf($"out/{file}.eml"));
        Assert.DoesNotMatch(ProgramText, $"{text} {mail.Subject} {mail.TextBody}");
        Assert.Contains($"{Path.GetFileName(file)}.docx", mail.Attachments.Select(part => part.ContentDisposition!.FileName));
        return Verify($"{text}\n\n=== {mail.Subject}\n{mail.TextBody}".ReplaceLineEndings("\n"))
            .UseDirectory("../Snapshots/Letters").UseFileName($"{letter}.{language}").DisableDiff();
    }

    [Theory]
    [InlineData(10, false, true)]
    [InlineData(11, true, true)]
    [InlineData(201, true, false)]
    public void A_long_table_is_an_annex_and_a_very_long_one_stays_out_of_the_mail(int count, bool isAnnex, bool isInMail)
    {
        var cells = Cells([.. Enumerable.Range(1, count).Select(i => $"id=C{i}; sector={i}")]);
        Assert.Equal(0, Run("request", cells, "--out", PathOf("out")).Exit);
        var text = WordFile.Read(PathOf("out/request.docx"));
        var (row, signature) = (text.IndexOf($"C{count} |", StringComparison.Ordinal), text.IndexOf("Yours", StringComparison.Ordinal));
        using var mail = MimeMessage.Load(PathOf("out/request.eml"));
        Assert.Equal((true, isAnnex, isInMail), (row > 0, row > signature, mail.TextBody!.Contains("• C1,", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_one_objection_leads_and_what_needs_no_coordination_is_asked_nothing()
    {
        var free = Enumerable.Range(1, 33).Select(i => $"{Russian}; id=F{i}; sector={i}; azimuth_deg={i}; erp_dbw=-20; polarisation=");
        Run("reply", Cells([.. free, $"{Russian}; id=LOUD; sector=40; erp_dbw=40"]), "--decide", "LOUD=object", "--out", PathOf("out"));
        var text = WordFile.Read(PathOf("out/reply.docx"));
        Assert.Contains("Dear colleagues,\nWe object to 1 assignment (LOUD). 33 assignments need no coordination.", text);
        Assert.Matches(@"Details\nLOUD \|", text);
        Assert.DoesNotMatch("DRAFT|missing|decided|cells-", text);
    }

    [Theory]
    [InlineData("in_service=some day", "No objection")]
    [InlineData("pci=600", "Not yet decided")]
    [InlineData("height_m=", "Not yet decided")]
    public void A_fault_stops_the_yes_only_if_a_rule_looks_at_the_value(string fault, string answer)
    {
        Run("reply", Cells($"{Russian}; erp_dbw=-20; {fault}"), "--out", PathOf("out"));
        Assert.Contains($"| {answer} |", WordFile.Read(PathOf("out/reply.docx")));
    }

    [Fact]
    public void An_objection_to_a_free_cell_warns_the_user_and_not_the_neighbour()
    {
        var reply = RunJson("reply", Cells($"{Russian}; erp_dbw=-20"), "--decide", "A=object", "--out", PathOf("out"));
        Assert.Contains("answer-without-ground", reply.Codes);
        Assert.DoesNotContain("coordination was needed", WordFile.Read(PathOf("out/reply.docx")));
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("2027-02-01", true)]
    [InlineData("2027-03-17", false)]
    [InlineData("2027-03-30", true)]
    public void A_weak_reminder_is_told_to_the_user_alone(string? remindedOn, bool isWeak)
    {
        Register(Ours, $"add {Cells("")} --direction out --reference R --received 2027-01-10");
        if (remindedOn is not null)
        {
            Register(Ours, $"reminded R --on {remindedOn}");
        }

        var written = Register(Ours, $"deemed R --today 2027-04-06 --out {PathOf("out")} --format json");
        var isInLetter = WordFile.Read(PathOf("out/coordinated.docx")).Contains("reminder", StringComparison.OrdinalIgnoreCase);
        Assert.Equal((isWeak, !isWeak), (written.Codes.Contains("silence-without-reminder"), isInLetter));
    }

    [Fact]
    public void The_enclosed_report_has_no_advice_and_our_own_has()
    {
        var cells = Cells("");
        Run("request", cells, "--out", PathOf("out"), "--report", PathOf("own.html"));
        string DataOf(string name) => File.ReadLines(PathOf(name)).Single(line => line.Contains("id=\"data\"", StringComparison.Ordinal));
        Assert.Contains("to 16.0 dBW", DataOf("own.html"));
        Assert.Matches("taken to use the same centre frequencies.*84\\.4", DataOf("out/report.html"));
        Assert.DoesNotMatch($"Lower|downtilt|--[a-z]|{Path.GetFileName(cells)}", DataOf("out/report.html"));
    }

    [Fact]
    public void A_proposal_leaves_the_workbook_with_its_decision()
    {
        Run("reply", Cells(Russian), "--decide", "A=agree", "--out", PathOf("out"));
        using var book = new XLWorkbook(PathOf("out/reply.xlsx"));
        Assert.Equal(("", "agree"), (book.Worksheet(1).Cell("H5").GetString(), book.Worksheet(1).Cell("I5").GetString()));
    }

    [Fact]
    public void Each_letter_is_kept_with_its_case_under_its_date_and_makes_no_entry()
    {
        Request("R", Cells(""), "--sent", "2027-01-08");
        Register(Ours, $"remind R --today 2027-01-18 --out {PathOf("first")}");
        Register(Ours, "received R --on 2027-01-10");
        Register(Ours, $"remind R --today 2027-03-17 --out {PathOf("second")}");
        Register(Ours, $"remind R --today 2027-03-17 --out {PathOf("second")}");
        var shown = Register(Ours, $"show R --out {PathOf("back")} --format json").Json;

        string[] letters = ["2027-01-08-request.docx", "2027-01-18-reminder.docx", "2027-03-17-reminder.docx"];
        Assert.Equal(letters, Directory.GetFiles(PathOf("back"), "*.docx").Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.Equal(File.ReadAllBytes(PathOf("first/reminder.docx")), File.ReadAllBytes(PathOf($"back/{letters[1]}")));
        Assert.Equal(["added", "sent", "received"], shown["history"]!.AsArray().Select(entry => entry!.Text("kind")));
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("--decide A=object", 1)]
    public void A_reply_is_kept_once_it_is_no_draft(string decision, int kept)
    {
        Request("R", Cells(""));
        Reply("R/request.eml", $"--reference R --received 2027-01-10 {decision}");
        Register(Theirs, $"show R --out {PathOf("back")}");
        Assert.Equal(kept, Directory.GetFiles(PathOf("back"), "2027-02-01-reply.docx").Length);
    }

    [Fact]
    public void A_request_that_cannot_be_read_yet_is_acknowledged_and_our_own_is_not()
    {
        Register(Ours, "open --direction in --reference SCAN --received 2027-01-10 --admin RUS");
        Assert.Equal(0, Register(Ours, $"acknowledge SCAN --today 2027-01-11 --out {PathOf("out")}").Exit);
        Assert.Contains("on 10 January 2027. We will reply by 16 March 2027.", WordFile.Read(PathOf("out/acknowledgement.docx")));

        Request("R", Cells(""));
        Assert.Contains("no request of theirs", Register(Ours, $"acknowledge R --out {PathOf("out")}").Messages);
    }

    [Fact]
    public void Their_request_goes_by_their_own_reference_whatever_its_case_is_called()
    {
        Request("L1", Cells(""));
        Register(Theirs, $"add {PathOf("L1/request.eml")} --direction in --reference IN-5 --received 2027-01-10");
        Register(Theirs, $"acknowledge IN-5 --today 2027-01-11 --out {PathOf("answer")}");
        Reply("L1/request.eml", "");
        string[] letters = ["acknowledgement", "reply"];
        Assert.All(letters, name => Assert.Matches("(?s)reference: IN-5.*your request L1", WordFile.Read(PathOf($"answer/{name}.docx"))));
    }

    [Fact]
    public void Each_addressee_has_its_language_and_an_option_wins()
    {
        var settings = Save("settings.json", """{ "version": 1, "language": "lv", "addressees": { "RUS": { "language": "ru" } } }""");
        string SubjectBy(params string[] more)
        {
            Run(["request", Cells(""), "--settings", settings, "--reference", "R", "--out", PathOf("out"), .. more]);
            using var mail = MimeMessage.Load(PathOf("out/request.eml"));
            return mail.Subject!;
        }

        Assert.Equal(("Запрос на координацию R", "Request for coordination R"), (SubjectBy(), SubjectBy("--language", "EN")));
        Run("inform", Cells(""), "--set", "operator=Alfa", "--settings", settings, "--out", PathOf("out"));
        Assert.Contains("Godātie kolēģi", WordFile.Read(PathOf("out/Alfa/answer.docx")));
    }

    private void FillBook(string command)
    {
        if (!command.Contains("BOOK", StringComparison.Ordinal))
        {
            return;
        }

        Register(Ours, $"add {Paths.Sample("notices/pskov.txt")} --direction in --reference RUS-7 --received 2027-01-10");
        var isUnconfirmed = command.Contains("SENT", StringComparison.Ordinal);
        Request(isUnconfirmed ? "SENT" : "LVA-1", Paths.Sample("latgale.csv"), "--sent", "2027-01-08", "--admin", "LVA");
        if (!isUnconfirmed)
        {
            Register(Ours, "received LVA-1 --on 2027-01-10");
            Register(Ours, "answer LVA-1 object --assignment TER-1 --on 2027-02-01");
            Register(Ours, "answer LVA-1 agree --assignment ZIL-1 --max-erp 30 --on 2027-02-01");
            Register(Ours, "answer LVA-1 agree --assignment GRE-1C --max-erp 25 --on 2027-02-01");
            Register(Ours, "reminded LVA-1 --on 2027-03-17");
        }
    }
}
