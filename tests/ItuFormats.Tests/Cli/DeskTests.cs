using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

/// <summary>The page's own routes, without a browser.</summary>
public class DeskTests : Served
{
    private const string Russian = "country=RUS; longitude=28.21; azimuth_deg=280; pci=168";

    [Fact]
    public async Task A_request_has_the_commands_bytes()
    {
        var sample = Paths.Sample("latgale.csv");
        await Unpack(await Post("request", new { uploads = await Upload(sample), reference = "R1" }), "page");
        Run("request", sample, "--reference", "R1", "--settings", Settings, "--date", Today, "--out", PathOf("command"));
        AssertCommandsBytes("page");
        Assert.False(File.Exists(Ours));
    }

    [Fact]
    public async Task A_letter_has_the_commands_bytes()
    {
        Request("R1", Cells(""));
        var request = Paths.Sample("notices/pskov.txt");
        var uploads = await Upload(request);
        await Unpack(await Answer(uploads, await Post("examine", new { uploads }), "object"), "page");
        var options = $"--reference RUS-1 --received 2027-01-10 --sent {Today} --date {Today} --decide BUR-1=object --decide UBY-1=object --decide SEB-T1=object";
        Run(["reply", request, "--settings", Settings, "--register", Ours, "--out", PathOf("command"), .. options.Split(' ')]);
        AssertCommandsBytes("page");
    }

    [Fact]
    public async Task Saving_the_settings_keeps_the_addressees_language_and_a_cases_letter_is_kept()
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "addressee": { "name": "Them", "language": "ru" } }""");
        await Post("save-settings", (await Post("settings", null))["form"]);
        Register(Ours, $"add {Cells(Russian)} --direction in --reference RUS-1 --received 2027-01-10");

        await Unpack(await Post("document", new { reference = "RUS-1", kind = "acknowledgement" }), "page");
        Assert.Contains("получен 10 января 2027 года", WordFile.Read(PathOf("page/acknowledgement.docx")));
        Assert.Contains($"{Today}-acknowledgement.docx", Register(Ours, "show RUS-1").Output);
    }

    [Fact]
    public async Task Each_of_several_arrangements_gets_its_request_and_its_case()
    {
        Save("itufmt.settings.json", """{ "version": 1, "defaults": { "polarisation": "X", "coverage_radius_km": 5, "in_service": "2027-06" } }""");
        var form = (await Post("settings", null))["form"]!;
        form["admin"] = "MID";
        form["arrangements"] = new JsonArray([.. Directory.GetFiles(Paths.Fixture("midland/arrangements"), "*st-*.arrangement.json").Select(path => (JsonNode)path)]);
        Assert.Equal("done", (await Post("save-settings", form))["messages"]![0]!.Text("severity"));

        var network = Paths.Fixture("midland/cells.csv");
        var outcome = await Post("request", new { uploads = await Upload(network), reference = "M1", records = true });
        await Unpack(outcome, "page");
        Run("request", network, "--reference", "M1", "--settings", Settings, "--date", Today, "--out", PathOf("command"));
        File.Delete(PathOf("command/report.html"));
        AssertCommandsBytes("page");
        Assert.InRange(Directory.GetDirectories(PathOf("command")).Length, 2, 9);
        Assert.Equal(Directory.GetDirectories(PathOf("command")).Length, outcome["cases"]!.AsArray().Count);
    }

    [Fact]
    public async Task An_amended_request_under_an_answered_reference_inherits_nothing()
    {
        Register(Ours, $"add {Cells(Russian)} --direction in --reference RUS-1 --received 2027-01-09");
        Register(Ours, "answer RUS-1 agree --on 2027-01-20");

        var uploads = await Upload(Cells($"{Russian}; erp_dbw=40"));
        var examined = await Post("examine", new { uploads, reference = "RUS-1" });
        var line = examined["lines"]![0]!;
        Assert.Equal(("", "", ""), (line.Text("answer"), line.Text("recorded"), examined.Text("receivedOn")));
        Assert.Contains("already has another request", (await Answer(uploads, examined, "object")).ToJsonString());
        Assert.Equal("A agreed", Outcomes(Ours, "RUS-1"));
    }

    [Fact]
    public async Task Decisions_are_not_sent_on_an_examination_that_has_changed()
    {
        // Alone it is under the level; with its sibling, which the register learns of meanwhile, it is over.
        var uploads = await Upload(Cells($"{Russian}; erp_dbw=-5"));
        var examined = await Post("examine", new { uploads });
        Assert.Equal("agree", examined["lines"]![0]!.Text("answer"));
        Register(Ours, $"add {Cells($"id=B; {Russian}; erp_dbw=30")} --direction in --reference RUS-0 --received 2027-01-09");

        Assert.Null(await Answer(uploads, examined, "agree"));
        Assert.DoesNotContain("RUS-1", Register(Ours, "list").Output);
    }

    [Fact]
    public async Task An_old_agreement_is_not_sent_over_a_newer_objection()
    {
        var request = Cells(Russian);
        Register(Ours, $"add {request} --direction in --reference RUS-1 --received 2027-01-10");
        var uploads = await Upload(request);
        var examined = await Post("examine", new { uploads });
        Register(Ours, $"answer RUS-1 object --on 2027-02-01 --today {Today}");
        Assert.Null(await Answer(uploads, examined, "agree"));
        Assert.Equal("A objected", Outcomes(Ours, "RUS-1"));
    }

    [Fact]
    public async Task A_form_does_not_move_a_day_that_the_register_has()
    {
        var (request, inventory) = (Cells(Russian), await Upload(Cells("")));
        Register(Ours, $"add {request} --direction in --reference RUS-1 --received 2027-01-05");
        var uploads = await Upload(request);
        var answered = await Answer(uploads, await Post("examine", new { uploads }), "object");
        await Post("request", new { uploads = inventory, reference = "R1", sentOn = "2027-03-01", records = true });
        var again = await Post("request", new { uploads = inventory, reference = "R1", sentOn = Today, records = true });

        Assert.Contains("keeps its day of receipt, 2027-01-05", answered.ToJsonString());
        Assert.Contains("keeps its day of sending, 2027-03-01", again.ToJsonString());
        Assert.Equal("2027-01-05", Register(Ours, "show RUS-1 --format json").Json.Text("received"));
        Assert.Equal("2027-03-01", Register(Ours, "show R1 --format json").Json.Text("sent"));
    }

    [Fact]
    public async Task A_sibling_that_came_later_but_is_known_already_still_counts()
    {
        var request = Cells($"{Russian}; erp_dbw=-5");
        Register(Ours, $"add {Cells($"id=B; {Russian}; erp_dbw=30")} --direction in --reference RUS-0 --received 2027-01-09");
        Register(Ours, $"add {request} --direction in --reference RUS-1 --received 2027-01-02");
        Assert.Equal("object", (await Post("examine", new { uploads = await Upload(request) }))["lines"]![0]!.Text("proposal"));
    }

    [Fact]
    public async Task A_trial_is_on_its_own_tabs_check()
    {
        var check = (await Post("check", new { uploads = await Upload(Cells("")) })).Text("token");
        await Post("check", new { uploads = await Upload(Cells("longitude=24.1")) });
        var changes = new Dictionary<string, string> { ["erp_dbw"] = "28.5", ["tilt_electrical_deg"] = "2" };
        Assert.Equal(-12.5, (double)(await Post("try", new { check, cell = 0, changes }))["cells"]![0]![3]!, 0.1);
    }

    [Fact]
    public async Task A_question_on_a_column_names_every_file_that_its_answer_is_for()
    {
        var uploads = await Upload(Edited(Cells("erp_dbw=61"), ("erp_dbw", "ERP")), Edited(Cells("id=B"), ("erp_dbw", "ERP")));
        Assert.Matches(@"\(61\), .*\(29\.5\)", (await Post("check", new { uploads }))["read"]!["questions"]![0]!.Text("text"));
    }

    [Fact]
    public async Task Settings_are_not_saved_over_newer_ones_and_new_arrangements_ask_for_the_administration()
    {
        var form = (await Post("settings", null))["form"]!;
        form["arrangements"] = new JsonArray(Paths.Fixture("midland/arrangements/east-800.arrangement.json"));
        var saved = await Post("save-settings", form);
        Assert.Equal(("", "warning"), (saved["form"]!.Text("admin"), saved["messages"]![1]!.Text("severity")));
        Assert.Null((await Post("save-settings", form))["form"]);
    }

    [Fact]
    public async Task Their_answer_is_read_from_its_mail_and_a_wrong_entry_is_cancelled()
    {
        Request("R1", Cells(""));
        Reply("R1/request.eml", "--decide A=agree");
        await Post("import", new { reference = "R1", uploads = await Upload(PathOf("answer/reply.eml")) });
        Assert.Equal("A agreed", Outcomes(Ours, "R1"));

        var history = (await Post("case", new { reference = "R1" }))["history"]!.AsArray();
        await Post("entry", new { reference = "R1", kind = "cancelled", cancels = history[^1]!["number"] });
        Assert.Equal("A pending", Outcomes(Ours, "R1"));
    }

    [Fact]
    public async Task Their_stations_get_neither_our_standing_values_nor_a_request()
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "defaults": { "erp_dbw": "-10" } }""");
        var uploads = await Upload(Cells($"{Russian}; erp_dbw="));
        Assert.Contains("1 unknown", (await Post("check", new { uploads })).Text("summary"));
        Assert.Null((await Post("request", new { uploads }))["download"]);
        Assert.Equal("", (await Post("examine", new { uploads }))["lines"]![0]!.Text("answer"));
    }

    [Fact]
    public async Task Advice_changes_only_the_chosen_block_and_is_not_read_by_the_originals_choices()
    {
        var reading = new { datum = "pulkovo1942", columns = new Dictionary<string, string> { ["ERP"] = "erp:dBW" } };
        var uploads = await Upload(Edited(Cells("", "id=A2", "id=B; frequency_mhz=2650"), ("erp_dbw", "ERP")));
        var before = await Post("check", new { uploads, reading });
        var advised = await Post("advice", new { uploads, reading, ids = (string[])["A"], remedy = "power" });
        var after = await Post("check", new { uploads = new[] { advised["upload"]!.Text("token") }, reading });

        Assert.Equal(["A", "A2"], advised["changes"]!.AsArray().Select(change => change!.Text("id")));
        Assert.Contains("1 to request, 2 not needed", after.Text("summary"));
        static string MarginOfB(JsonNode check) => check["report"]!["cells"]![2]![3]!.ToString();
        Assert.Equal(MarginOfB(before), MarginOfB(after));
    }

    [Fact]
    public async Task Each_click_that_a_reading_case_offers_is_understood()
    {
        var clicks = 0;
        foreach (var file in Directory.GetFiles(Paths.Fixture("reading"), "*.csv"))
        {
            var uploads = await Upload(file);
            var check = await Post("check", new { uploads });
            var questions = check["read"]!["questions"]!.AsArray();
            Assert.True(check.Text("summary").Contains(" 0 invalid") || questions.Count + check["read"]!["messages"]!.AsArray().Count > 0, file);
            foreach (var choice in questions.SelectMany(question => question!["choices"]!.AsArray()).Where(choice => choice!["entry"] is null))
            {
                var again = await Post("check", new { uploads, reading = new { columns = choice!["columns"] } });
                Assert.True(again["read"] is not null, $"{file}: {again["messages"]}");
                clicks++;
            }
        }

        Assert.InRange(clicks, 20, 1000);
    }

    [Fact]
    public async Task Saving_keeps_what_the_form_has_no_field_for_and_a_fault_saves_nothing()
    {
        const string Earlier = """{ "version": 1, /* ours */ "admin": "LVA", "defaults": { "polarisation": "X" }, "notice": { "addressCode": "B" } }""";
        Save("itufmt.settings.json", Earlier);
        var form = (await Post("settings", null))["form"]!;
        form["terrain"] = PathOf("absent");
        Assert.Null((await Post("save-settings", form))["form"]);
        Assert.Equal(Earlier, await File.ReadAllTextAsync(Settings));

        form["terrain"] = "";
        form["sender"]!["name"] = "Spectrum \"office\"";
        await Post("save-settings", form);
        var saved = JsonNode.Parse(await File.ReadAllTextAsync(Settings))!;
        Assert.Equal(("X", "B", "Spectrum \"office\""), (saved["defaults"]!.Text("polarisation"), saved["notice"]!.Text("addressCode"), saved["sender"]!.Text("name")));
        Assert.Equal(Earlier, await File.ReadAllTextAsync($"{Settings}.earlier"));
    }

    [Fact]
    public async Task Broken_settings_stop_every_job_but_not_the_page()
    {
        Save("itufmt.settings.json", "{ broken");
        Assert.Contains("itufmt.settings.json", (await Post("overview", null))["faults"]![0]!.Text("text"));
        Assert.Null((await Post("check", new { uploads = await Upload(Cells("")) }))["report"]);
        Assert.NotNull((await Post("settings", null))["form"]);
    }

    [Fact]
    public void The_licences_are_inside_the_program()
    {
        var text = Run("licences").Output;
        Assert.All(new[] { "MIT License", "OpenStreetMap", "Apache License", "GNU LESSER", "Mozilla Public License" }, name => Assert.Contains(name, text));
    }

    private Task<JsonNode> Answer(string[] uploads, JsonNode examined, string answer)
    {
        var answers = examined["lines"]!.AsArray().Select(line => new
        {
            id = line!.Text("id"),
            answer = line!.Text("answer") is "" ? answer : line!.Text("answer"),
            comment = "",
            isDecided = line!.Text("answer") is "",
        });
        return Post("answer", new { uploads, reference = "RUS-1", receivedOn = "2027-01-10", sentOn = Today, mark = examined.Text("mark"), answers, records = "answer" });
    }
}
