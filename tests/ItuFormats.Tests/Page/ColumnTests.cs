using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

/// <summary>The questions on a file, and the profiles that keep their answers.</summary>
public class ColumnTests : Served
{
    private const string Export =
        "Cell,Latitude,Longitude,Height (m),Frequency (MHz),Bandwidth (MHz),Technology,PCI,Tx Power (dBm),Gain (dBi),Azimuth";

    [Theory]
    [InlineData("no-ports.csv", "1 port", "ALDER-1 free")]
    [InlineData("no-ports.csv", "4 ports", "ALDER-1 coordinate")]
    [InlineData("above-roof.csv", "height of the roof or building", "ALDER-1 coordinate, BIRCH-1 coordinate")]
    public async Task Every_reading_that_a_question_names_can_be_chosen(string file, string label, string verdicts)
    {
        var tab = await Open(null, Paths.Fixture($"reading/{file}"));
        var choices = (await tab.Questions()).SelectMany(question => question["choices"]!.AsArray());
        await tab.Answer(choices.First(choice => choice!.Text("label") == label)!["answers"]!);
        Assert.Equal(verdicts, await tab.Verdicts());
    }

    [Fact]
    public async Task Naming_a_reference_signals_column_says_nothing_of_its_ports_on_the_page_and_one_port_is_reported_by_a_command()
    {
        var file = Paths.Fixture("reading/no-ports.csv");
        var tab = await Open(null, file);
        await tab.Answer(new { columns = new Dictionary<string, string> { ["RS Power (dBm)"] = "reference_power:dBm" } });
        Assert.Equal("ALDER-1 invalid", await tab.Verdicts());
        Assert.Contains("default-ports", Check(file, "--admin", "LVA", "--column", "RS Power (dBm)=reference_power:dBm").Codes);
    }

    [Fact]
    public async Task The_ports_of_an_empty_cell_reach_no_profile()
    {
        var tab = await Open(null, Edited(Paths.Fixture("reading/no-ports.csv"), ("(dBm)", "(dBm),Ports"), ("9.2", "9.2,")));
        await tab.Answer(new { defaults = new { ports = "1" } });
        await Keep(tab, "Alpha");
        await tab.Answer(new { profile = "Alpha" });
        Assert.Equal("ALDER-1 invalid", await tab.Verdicts());
    }

    [Fact]
    public async Task A_typed_value_stays_on_its_sheet()
    {
        using (var book = new ClosedXML.Excel.XLWorkbook())
        {
            foreach (var name in new[] { "Small", "Macro" })
            {
                string[][] rows = [Export.Split(','), $"{name},56.3575,28.176389,36,2630,20,LTE,90,46,,100".Split(',')];
                book.AddWorksheet(name).Cell(1, 1).InsertData(rows);
            }

            book.SaveAs(PathOf("cells.xlsx"));
        }

        var tab = await Open("prepare", PathOf("cells.xlsx"));
        await tab.Answer(new { sheet = "Small" });
        var cell = (await tab.Questions())[0]["cells"]![0]!.DeepClone();
        cell["text"] = "-5";
        await tab.Answer(new { sheet = "Small", cells = new[] { cell } });
        Assert.Equal("Small free", await tab.Verdicts());
        await tab.Answer(new { sheet = "Macro", cells = new[] { cell } });
        Assert.Equal("Macro invalid", await tab.Verdicts());
    }

    [Fact]
    public void Four_ports_add_6_dB_and_are_reported()
    {
        var file = Paths.Fixture("reading/no-ports.csv");
        var (one, four) = (Check(file, "--admin", "LVA", "--set", "ports=1"), Check(file, "--admin", "LVA", "--set", "ports=4"));
        Assert.Equal(10 * Math.Log10(4), four["ALDER-1"].Field() - one["ALDER-1"].Field(), 0.02);
        Assert.Contains("value-supplied", four.Codes);
        Assert.Equal(2, Check(file, "--admin", "LVA", "--set", "ports=2.5").Exit);
    }

    [Fact]
    public async Task Each_click_that_a_reading_case_offers_is_understood_and_no_text_has_an_option_or_a_code()
    {
        var clicks = 0;
        foreach (var file in Directory.GetFiles(Paths.Fixture("reading"), "*.csv").Except([Paths.Fixture("reading/cases.csv")]))
        {
            var tab = await Open("prepare", file);
            var view = await tab.View();
            var texts = view["messages"].Said() + view["files"]![0]!["questions"].Said() + view["report"]?["texts"].Said();
            Assert.DoesNotMatch(@"--[a-z]{2}|\.csv:\d|(error|warning|note) [a-z]+-[a-z]+:|UNIT|FIELD", texts);

            var questions = view["files"]![0]!["questions"]!.AsArray();
            Assert.All(questions, question => Assert.InRange(question!["choices"]!.AsArray().Count, 0, 7));
            foreach (var choice in questions.SelectMany(question => question!["choices"]!.AsArray()))
            {
                await tab.Answer(choice!["answers"]!);
                Assert.True((await tab.View())["report"] is not null, $"{file}: {choice}");
                clicks++;
            }
        }

        Assert.InRange(clicks, 20, 1000);
    }

    [Fact]
    public void The_report_has_sentences_too()
    {
        Run("check", Edited(Cells("", "id=B; height_m=tall"), ("erp_dbw", "Power")),
            Cells("id=C; height_m=tall"), "--report", PathOf("r.html"));
        var page = File.ReadAllText(PathOf("r.html"));
        var data = JsonNode.Parse(page.Split("application/json\">")[1].Split("</script>")[0])!;
        var said = data["texts"].Said() + data["findings"].Said();
        Assert.Contains("the kind of power of “Power”", said);
        Assert.DoesNotMatch(@"--[a-z]{2}|\.csv:\d|error [a-z]+-[a-z]+:", said);
    }

    [Fact]
    public async Task A_question_on_a_power_shows_its_values_and_two_lists()
    {
        var question = (await (await Open(null, Edited(Cells("erp_dbw=61"), ("erp_dbw", "Power")))).Questions())[0];
        Assert.Equal(("61", 0), (question["samples"].Said(), question["choices"]!.AsArray().Count));
        Assert.Contains("tx_power", question["kinds"].Said());
    }

    [Fact]
    public async Task An_answer_and_a_profile_belong_to_one_file_each()
    {
        // Terehova is over from 16 dBW, so 29.5 is over in dBW and free in dBm.
        var first = Edited(Cells(""), ("erp_dbw", "ERP"));
        var second = Edited(Cells("id=B; frequency_mhz=2650"), ("erp_dbw", "ERP"));
        var tab = await Open(null, first, second);
        await tab.Answer(new { columns = new { ERP = "erp:dBm" } });
        Assert.Equal("A free, B invalid", await tab.Verdicts());

        await Keep(tab, "Alpha");
        await tab.Answer(new { profile = "Alpha" });
        Assert.Equal("A free, B invalid", await tab.Verdicts());
        Assert.Equal("Alpha", (await tab.View())["files"]![1]!["profiles"]![0]!.Text("value"));

        await tab.Answer(new { columns = new { ERP = "erp:dBW" } }, Path.GetFileName(second));
        Assert.Equal("A free, B coordinate", await tab.Verdicts());
    }

    [Fact]
    public async Task A_value_that_is_typed_is_for_its_row_and_reaches_no_profile_or_later_file()
    {
        string Rows(string first, string second) =>
            $"{Export}\nA,56.3575,28.176389,36,2630,20,LTE,90,46,{first},100\nB,56.3575,28.176389,36,2650,20,LTE,90,46,{second},100\n";
        var tab = await Open(null, Save("march/cells.csv", Rows("", "")));
        var cell = (await tab.Questions())[0]["cells"]![0]!.DeepClone();
        cell["text"] = "-5";
        await tab.Answer(new { cells = new[] { cell } });
        Assert.Equal("A free, B invalid", await tab.Verdicts());
        Assert.Contains("\"-5\" was typed for this row", (await tab.View())["messages"].Said());

        await tab.Answer(new { cells = new[] { cell }, defaults = new { gain_dbi = "-5", polarisation = "X" } });
        await Keep(tab, "Alpha");
        await tab.Edit(new { add = await Upload(Save("april/cells.csv", Rows("", "18"))) });
        Assert.Equal("A invalid, B coordinate", await tab.Verdicts());
        await tab.Answer(new { profile = "Alpha" });
        Assert.Equal("A invalid, B coordinate", await tab.Verdicts());
        Assert.Equal("""{"polarisation":"X"}""", (await Post("profiles", null))[0]!["contents"]!["defaults"]!.ToJsonString());
    }

    [Fact]
    public async Task A_profile_of_the_earlier_page_is_offered_and_can_be_changed_and_deleted()
    {
        Save("itufmt.profiles/Alpha.json", """{ "version": 1, "name": "Alpha", "defaults": { }, "columns": { "ERP": "erp:dBm" } }""");
        var tab = await Open(null, Edited(Cells(""), ("erp_dbw", "ERP")));
        Assert.Equal("Alpha", (await tab.View())["files"]![0]!["profiles"]![0]!.Text("value"));
        await tab.Answer(new { profile = "Alpha" });
        Assert.Equal("A free", await tab.Verdicts());

        var profile = (await Post("profiles", null))[0]!;
        profile["contents"]!["columns"]!["ERP"] = "erp:dBW";
        await Post("save-profile", profile);
        Assert.Equal("A coordinate", await tab.Verdicts());
        Assert.Contains("changed in another tab", (await Post("delete-profile", profile)).Said());

        await Post("delete-profile", (await Post("profiles", null))[0]);
        Assert.Contains("There is no profile", (await tab.View()).Said());
    }

    [Fact]
    public async Task What_Annex_4_lacks_is_asked_all_at_once_before_anything_is_written()
    {
        var tab = await Open(null, Save("cells.csv", $"Site,{Export}\nTerehova,A,56.3575,28.176389,36,2630,20,LTE,90,46,18,100\n"));
        var review = await tab.Review();
        var blanks = review["files"]![0]!["questions"]!.AsArray().SelectMany(question => question!["blanks"]!.AsArray());
        Assert.False((bool)review["hasFiles"]!);
        var asked = blanks.Select(blank => blank!.Text("column")).ToList();
        Assert.Superset(new HashSet<string> { "polarisation", "coverage_radius_km", "in_service" }, asked.ToHashSet());

        // The tilt bears on the verdict, so it is asked for each row, and no profile keeps it.
        var cells = review["files"]![0]!["questions"]!.AsArray().SelectMany(question => question!["cells"]!.AsArray()).ToList();
        Assert.Contains("Electrical downtilt (°)", cells.Select(cell => cell!.Text("label")));
        cells.ForEach(cell => cell!["text"] = "3");
        var defaults = new { polarisation = "X", coverage_radius_km = "3", in_service = "2027-06-01", tilt_mechanical_deg = "1" };
        await tab.Answer(new { defaults, cells });
        await Keep(tab, "Alpha");
        await tab.Write("R1");
        Assert.Equal("ADD A", Notices("R1"));
        Assert.Equal("X\n3", (await Post("profiles", null))[0]!["contents"]!["defaults"].Said());
    }

    private async Task Keep(Tab tab, string name) =>
        Assert.Null(await Post("keep-profile", new { token = (await tab.View())["token"], file = tab.FileName, name }));
}
