using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

public class SettingsOnPageTests : Served
{
    private const string Valka = """
        { "rangeMhz": [791, 862], "bands": [{ "duplex": "FDD", "transmitMhz": [791, 821], "receiveMhz": [832, 862] }], "deadlines": null,
          "cases": [{ "clause": "1", "duplex": "FDD", "levels": [{ "insideKm": 0, "dbuvPerM": 59 }, { "insideKm": 6, "dbuvPerM": 41 }] }] }
        """;

    [Fact]
    public async Task A_second_neighbour_keeps_the_first_ones_addresses_and_its_own_lack_shows()
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "addressee": { "email": "a@rus.example; b@rus.example" } }""");
        var made = await Post("new-arrangement", new { us = "LVA", them = "EST", name = "valka", terms = JsonNode.Parse(Valka) });
        Assert.Contains("The settings are saved", made.Said());

        Assert.Equal("Estonia", (await Post("overview", null))["unaddressed"].Said());
        var tab = await Open(null, Cells(""));
        Assert.Matches("<a@rus.example>, .*<b@rus.example>", (await tab.Review())["letters"]![0]!.Text("to"));
    }

    [Fact]
    public async Task A_new_arrangement_judges_as_the_same_terms_in_a_file_do_and_its_case_can_be_reminded_of()
    {
        await Post("new-arrangement", new { us = "LVA", them = "EST", name = "valka", terms = JsonNode.Parse(Valka) });
        var cells = Paths.Fixture("valka/cells.csv");
        var expected = Check(cells, "--admin", "LVA", "--arrangement", Paths.Fixture("valka/lva-est-800.arrangement.json")).Assignments;
        var tab = await Open(null, cells);
        Assert.Equal(string.Join(", ", expected.Select(row => $"{row["id"]} {row["status"]}")), await tab.Verdicts());

        Register(Ours, $"add {cells} --direction out --reference E1 --settings {Settings}");
        Assert.Equal("reminder", (await Post("case", new { reference = "E1" }))["letters"].Said());
    }

    [Fact]
    public async Task An_arrangement_that_cannot_be_used_leaves_nothing_behind()
    {
        var terms = JsonNode.Parse(Valka.Replace("59", "null", StringComparison.Ordinal));
        var refused = await Post("new-arrangement", new { us = "LVA", them = "EST", name = "valka", terms });
        Assert.Equal("error", refused["messages"]![0]!.Text("severity"));
        Assert.False(File.Exists(PathOf("valka.arrangement.json")));
        Assert.DoesNotContain("valka", await File.ReadAllTextAsync(Settings));
    }

    [Fact]
    public async Task Saving_keeps_the_addressees_language_and_a_cases_letter_is_kept()
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA", "addressee": { "name": "Them", "language": "ru" } }""");
        await Post("save-settings", (await Post("settings", null))["form"]);
        Register(Ours, $"add {Cells(Russian)} --direction in --reference RUS-1 --received 2027-01-10");

        var written = await Post("document", new { reference = "RUS-1", kind = "acknowledgement" });
        var letter = written["files"]!.AsArray().Single(file => file!.Text("name") == "acknowledgement.docx");
        Assert.Contains("получен 10 января 2027 года", WordFile.Read(Save("letter.docx", await Bytes("download", letter))));
        Assert.Contains($"{Today}-acknowledgement.docx", Register(Ours, "show RUS-1").Output);
    }

    [Fact]
    public async Task Settings_are_not_saved_over_newer_ones_and_new_arrangements_ask_for_the_administration()
    {
        var form = (await Post("settings", null))["form"]!;
        form["contents"]!["arrangements"] = new JsonArray(Paths.Fixture("midland/arrangements/east-800.arrangement.json"));
        var saved = await Post("save-settings", form);
        Assert.Equal(("", "warning"), (saved["form"]!["contents"]!.Text("admin"), saved["messages"]![1]!.Text("severity")));
        Assert.Null((await Post("save-settings", form))["form"]);
    }

    [Fact]
    public async Task A_fault_saves_nothing_and_the_earlier_file_is_kept()
    {
        const string Earlier = """{ "version": 1, /* ours */ "admin": "LVA", "notice": { "addressCode": "B" } }""";
        Save("itufmt.settings.json", Earlier);
        var form = (await Post("settings", null))["form"]!;
        form["contents"]!["terrain"] = PathOf("absent");
        Assert.Contains("cannot be found", (await Post("save-settings", form)).Said());
        Assert.Equal(Earlier, await File.ReadAllTextAsync(Settings));

        var ours = await Post("attach", new { token = (await Upload(Paths.Sample("harm/ours.csv")))[0] });
        form["contents"]!.AsObject().Changed($"\"terrain\": null, \"ours\": {ours.ToJsonString()}");
        await Post("save-settings", form);
        Assert.Equal("B", JsonNode.Parse(await File.ReadAllTextAsync(Settings))!["notice"]!.Text("addressCode"));
        Assert.Equal(Earlier, await File.ReadAllTextAsync($"{Settings}.earlier"));
        Assert.NotNull((await (await Open(null, Cells(Russian))).View())["report"]!["harm"]);
    }

    [Fact]
    public void The_form_has_every_entry_of_the_settings()
    {
        var entries = JsonNode.Parse(File.ReadAllText(Path.Combine(Paths.Root, "schemas/settings.schema.json")))!["properties"]!.AsObject();
        var inner = entries.SelectMany(entry => entry.Value!["properties"]?.AsObject() ?? []);
        var form = File.ReadAllText(Path.Combine(Paths.Root, "src/ItuFormats.Cli/Page/Web/settings.js"));
        Assert.All(entries.Concat(inner).Select(entry => entry.Key).Except(["version", "$schema"]), name =>
            Assert.Contains($"(\"{name}\"", form));
    }

    [Fact]
    public async Task Broken_settings_stop_every_job_but_not_the_page()
    {
        var tab = await Open(null, Cells(""));
        Save("itufmt.settings.json", "{ broken");
        Assert.Contains("itufmt.settings.json", (await Post("overview", null))["faults"]![0]!.Text("text"));
        Assert.Null((await tab.View())["report"]);
        Assert.NotNull((await Post("settings", null))["form"]);
    }

    [Fact]
    public void The_licences_are_inside_the_program()
    {
        var text = Run("licences").Output;
        string[] names = ["MIT License", "OpenStreetMap", "Apache License", "GNU LESSER", "Mozilla Public License"];
        Assert.All(names, name => Assert.Contains(name, text));
    }
}
