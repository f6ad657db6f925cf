using ClosedXML.Excel;
using Microsoft.Data.Sqlite;

namespace ItuFormats.Tests;

public class RegisterTests : Workspace
{
    private static readonly string Pskov = Paths.Sample("notices/pskov.txt");

    private string Database => PathOf("cases.db");

    [Theory]
    [InlineData("2027-01-10", "2027-03-16", "waiting", "2027-03-16", "2027-04-05")]
    [InlineData("2027-01-10", "2027-03-17", "reminder-due", "2027-03-16", "2027-04-05")]
    [InlineData("2027-01-10", "2027-04-05", "reminder-due", "2027-03-16", "2027-04-05")]
    [InlineData("2027-01-10", "2027-04-06", "deemed-coordinated", "2027-03-16", "2027-04-05")]
    [InlineData("2028-01-10", "2028-03-15", "waiting", "2028-03-15", "2028-04-04")]
    [InlineData("2028-01-10", "2028-03-16", "reminder-due", "2028-03-15", "2028-04-04")]
    [InlineData("2028-01-10", "2028-04-05", "deemed-coordinated", "2028-03-15", "2028-04-04")]
    public void The_state_turns_on_each_boundary_day(string received, string today, string state, string replyBy, string lastDay)
    {
        Add(received);
        var listed = Listed(today);
        Assert.Equal((state, replyBy, lastDay), (listed.Text("state"), listed.Text("replyBy"), listed.Text("lastDay")));
    }

    [Fact]
    public void A_late_reminder_is_shown_and_does_not_move_the_last_day()
    {
        Add();
        Register("reminded", "R", "--on", "2027-03-30");
        Assert.Equal(
            ["reminder-due", "reminded", "reminded", "deemed-coordinated"],
            new[] { "2027-03-29", "2027-03-30", "2027-04-05", "2027-04-06" }.Select(day => Listed(day).Text("state"))
        );
        Assert.Contains("2027-04-19", Listed("2027-04-06").Text("reminder"));
    }

    [Theory]
    [InlineData("answer R agree --on 2027-02-01", "agreed")]
    [InlineData("answer R object --on 2027-04-05", "objected")]
    [InlineData("answer R object --on 2027-04-06", "deemed-coordinated")]
    [InlineData("answer R object --on 2027-02-01 --assignment UBY-1", "partly-agreed")]
    [InlineData("withdraw R --on 2027-02-01", "withdrawn")]
    [InlineData("answer R object --on 2027-02-01|correct R 4", "deemed-coordinated")]
    [InlineData("answer R object --on 2027-02-01|answer R agree --on 2027-02-02", "agreed")]
    [InlineData("received R --on 2027-04-20", "waiting")]
    public void Entries_decide_the_state_and_all_stay_in_the_history(string commands, string state)
    {
        Add();
        Assert.All(commands.Split('|'), command => Assert.Equal(0, Register(command.Split(' ')).Exit));
        Assert.Equal(state, Listed("2027-05-01").Text("state"));
        Assert.Equal(3 + commands.Split('|').Length, Register("show", "R", "--format", "json").Json["history"]!.AsArray().Count);
    }

    [Fact]
    public void An_answer_for_one_assignment_does_not_hide_the_deadline_of_the_rest()
    {
        Add();
        Register("answer", "R", "agree", "--assignment", "PYT-1", "--on", "2027-02-01");
        Assert.Contains("silence-is-consent", Register("list", "--today", "2027-04-01").Output);
    }

    [Fact]
    public void The_urgent_come_first()
    {
        Add();
        Register("add", Paths.Sample("latgale.csv"), "--direction", "out", "--reference", "EARLIER", "--received", "2027-01-02");
        Assert.Equal("EARLIER", Listed("2027-02-01").Text("reference"));
    }

    [Fact]
    public void The_same_file_makes_no_second_case_and_comes_back_byte_for_byte()
    {
        Add();
        Assert.Contains(
            "already in the register",
            Register("add", Pskov, "--direction", "in", "--reference", "OTHER", "--received", "2027-01-11").Output
        );
        Assert.Equal(2, Register("add", Paths.Sample("pskov.csv"), "--direction", "in", "--reference", "R", "--received", "2027-01-11").Exit);
        Assert.Single(Register("list", "--format", "json").Json["cases"]!.AsArray());
        Register("show", "R", "--out", PathOf("files"));
        Assert.Equal(File.ReadAllBytes(Pskov), File.ReadAllBytes(PathOf("files/pskov.txt")));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("CREATE TABLE other (x)")]
    [InlineData("PRAGMA application_id = 0x49545546; PRAGMA user_version = 2; CREATE TABLE cases (x)")]
    public void Another_file_or_a_newer_register_is_refused_untouched(string? sql)
    {
        if (sql is null)
        {
            Save("cases.db", "id,site\n1,2\n");
        }
        else
        {
            Sql(sql);
        }

        var before = File.ReadAllBytes(Database);
        Assert.Equal((2, 2), (Add().Exit, Register("list").Exit));
        Assert.Equal(before, File.ReadAllBytes(Database));
    }

    [Fact]
    public void Writers_at_the_same_time_all_get_in()
    {
        var writers = Enumerable
            .Range(0, 3)
            .Select(i => Start(["register", "add", Cells($"id=T{i}"), "--direction", "out", "--reference", $"R{i}", "--register", Database]))
            .ToList();
        Assert.All(writers, writer => Assert.Equal(0, Finish(writer).Exit));
        Assert.Equal(3, Register("list", "--format", "json").Json["cases"]!.AsArray().Count);
    }

    [Fact]
    public void A_writer_killed_in_the_middle_leaves_the_register_whole()
    {
        Add();
        var size = new FileInfo(Database).Length;
        using (
            var writer = Start([
                "register",
                "add",
                Cells([.. Enumerable.Range(0, 30_000).Select(i => $"id=T{i}; site=S{i}")]),
                "--direction",
                "out",
                "--reference",
                "BIG",
                "--register",
                Database,
            ])
        )
        {
            SpinWait.SpinUntil(() => new FileInfo(Database).Length > size || writer.HasExited);
            writer.Kill();
            writer.WaitForExit();
        }

        var cases = Register("list", "--format", "json").Json["cases"]!.AsArray().Count;
        Assert.Equal(("ok", cases == 1 ? 5L : 30_005), (Sql("PRAGMA integrity_check"), Sql("SELECT count(*) FROM assignments")));
    }

    [Fact]
    public void A_request_leaves_out_what_is_pending_and_modifies_what_has_risen()
    {
        Run(
            "request",
            Cells("id=SAME", "id=LOWER; sector=2", "id=HIGHER; sector=3", "id=REFUSED; sector=4"),
            "--out",
            PathOf("first"),
            "--register",
            Database,
            "--reference",
            "R"
        );
        Register("answer", "R", "object", "--assignment", "REFUSED");
        Register("answer", "R", "agree", "--assignment", "LOWER");
        var now = Cells("id=SAME", "id=LOWER; sector=2; erp_dbw=28", "id=HIGHER; sector=3; erp_dbw=30", "id=REFUSED; sector=4");
        Assert.Equal(
            ["already-pending", "already-coordinated", "changed-since-registered", "refused-before"],
            Check(now, "--register", Database).Codes.Where(code => !code.StartsWith("default", StringComparison.Ordinal))
        );
        Run("request", now, "--out", PathOf("second"), "--register", Database);
        Assert.Equal(
            [("HIGHER", NoticeAction.Modify), ("REFUSED", NoticeAction.Add)],
            InputFile.Read(InputSource.FromFile(PathOf("second/request.txt"))).Rows.Select(row => (row.Assignment.Id, row.Assignment.Action))
        );

        Register("notice", "R", "--out", PathOf("agreed.txt"));
        var agreed = Assert.Single(InputFile.Read(InputSource.FromFile(PathOf("agreed.txt"))).Rows).Assignment;
        Assert.Equal(("LOWER", "RUS", 29.5), (agreed.Id, agreed.AgreedBy, agreed.Power!.Value.ErpDbw));
    }

    [Fact]
    public void The_letters_and_exports_carry_the_dates()
    {
        Register("add", Cells(""), "--direction", "out", "--reference", "R", "--received", "2027-01-10");
        Assert.Equal(2, Register("deemed", "R", "--today", "2027-04-05", "--out", PathOf("out")).Exit);
        Register("remind", "R", "--today", "2027-03-17", "--out", PathOf("out"));
        Register("deemed", "R", "--today", "2027-04-06", "--out", PathOf("out"));
        Register("export", "--today", "2027-03-17", "--out", PathOf("out/cases.xlsx"));
        Register("export", "--today", "2027-03-17", "--out", PathOf("out/cases.ics"));
        Assert.Contains("no reply by 5 April 2027", File.ReadAllText(PathOf("out/reminder.html")));
        Assert.Contains("coordinated from 6 April 2027", File.ReadAllText(PathOf("out/coordinated.html")));
        Assert.Equal(
            ["20270316", "20270405"],
            File.ReadLines(PathOf("out/cases.ics"))
                .Where(line => line.StartsWith("DTSTART", StringComparison.Ordinal))
                .Select(line => line[^8..])
                .Order()
        );
        using var workbook = new XLWorkbook(PathOf("out/cases.xlsx"));
        Assert.Equal((new DateTime(2027, 4, 5), 19), (workbook.Worksheet(1).Cell("G5").GetDateTime(), workbook.Worksheet(1).Cell("H5").GetDouble()));
    }

    private Outcome Register(params string[] args) => Run(["register", .. args, "--register", Database]);

    private Outcome Add(string received = "2027-01-10") => Register("add", Pskov, "--direction", "in", "--reference", "R", "--received", received);

    private System.Text.Json.Nodes.JsonNode Listed(string today) => Register("list", "--today", today, "--format", "json").Json["cases"]![0]!;

    private object? Sql(string sql)
    {
        using var connection = new SqliteConnection($"Data Source={Database};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        return command.ExecuteScalar();
    }
}
