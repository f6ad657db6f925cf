using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

/// <summary>The page holds no rule: each of its jobs writes the files of its command.</summary>
public class SameBytesTests : Served
{
    private static readonly string Latgale = Paths.Sample("latgale.csv");

    [Fact]
    public async Task A_request_with_a_change()
    {
        var tab = await Open(null, Latgale);
        await tab.Fill("reference=R1; number=5/27");
        await tab.Choose("TER-1=power; ZIL-1=tilt");
        await tab.Write("page");
        Command("request", Latgale, "--reference", "R1", "--number", "5/27", "--change", "TER-1=power", "--change", "ZIL-1=tilt");
        AssertCommandsBytes("page");
        Assert.False(File.Exists(Ours));
    }

    [Fact]
    public async Task A_report_after_an_answer_on_a_column()
    {
        Request("R0", Cells("id=Z; frequency_mhz=2680"));
        var export = Edited(Cells(""), ("erp_dbw", "ERP"));
        var tab = await Open(null, export);
        await tab.Answer(new { columns = new { ERP = "erp:dBW" } });
        Run("check", export, "--column", "ERP=erp:dBW", "--settings", Settings, "--date", Today,
            "--register", Ours, "--report", PathOf("r.html"));
        Assert.Equal(await File.ReadAllBytesAsync(PathOf("r.html")), await Bytes("report", new { token = (await tab.View())["token"] }));
    }

    [Fact]
    public async Task An_answer()
    {
        Request("R1", Cells(""));
        File.Copy(Ours, Theirs);
        var request = Paths.Sample("notices/pskov.txt");
        var tab = await Open(null, request);
        await tab.Fill("reference=RUS-1; receivedOn=2027-01-10; sentOn=2027-03-12");
        await tab.Choose("BUR-1=object; UBY-1=ask; SEB-T1=agree; PYT-1=agree");
        await tab.Write("page", records: true);
        const string Options = "--reference RUS-1 --received 2027-01-10 --sent 2027-03-12 "
            + "--decide BUR-1=object --decide UBY-1=ask --decide SEB-T1=agree --decide PYT-1=agree";
        Command(["reply", request, "--register", Theirs, .. Options.Split(' ')]);
        AssertCommandsBytes("page");
        Assert.Equal(Outcomes(Theirs, "RUS-1"), Outcomes(Ours, "RUS-1"));
    }

    [Theory]
    [InlineData("notify", "latgale.csv", "withinKm=50", "--within 50")]
    [InlineData("complaint", "measurements.csv", "item-q=Zilupe", "--item q=Zilupe")]
    [InlineData("inform", "latgale.csv", "number=7", "--number 7")]
    public async Task Other_letters(string job, string file, string fields, string options)
    {
        Request("R1", Latgale);
        var tab = await Open(job, Paths.Sample(file));
        await tab.Fill(fields);
        await tab.Write("page");
        Command([job, Paths.Sample(file), .. options.Split(' '), .. job == "notify" ? [] : new[] { "--register", Ours }]);
        AssertCommandsBytes("page");
    }

    [Fact]
    public async Task A_conversion()
    {
        var export = Paths.Sample("exports/latgale-cp1257.csv");
        var tab = await Open("convert", export);
        await tab.Fill("target=annex4-xlsx");
        await tab.Write("page");
        Run("convert", export, "--to", "annex4-xlsx", "--settings", Settings, "--date", Today, "--out", PathOf("command.xlsx"));
        var written = Assert.Single(Directory.GetFiles(PathOf("page"), "*.xlsx"));
        Assert.Equal(await File.ReadAllBytesAsync(PathOf("command.xlsx")), await File.ReadAllBytesAsync(written));
    }

    [Fact]
    public async Task The_notices_for_the_ITU_which_then_has_been_told()
    {
        Agreed("R1", Cells(""));
        Register(Ours, $"notice --out {PathOf("itu.txt")} --settings {Settings} --today {Today}");
        Assert.Equal(1, (int)await Post("untold", null));

        await (await Open("itu")).Write("page", records: true);
        var written = Directory.GetFiles(PathOf("page")).Single(path => !path.EndsWith("for-you.txt", StringComparison.Ordinal));
        Assert.Equal(await File.ReadAllBytesAsync(PathOf("itu.txt")), await File.ReadAllBytesAsync(written));
        Assert.Equal(0, (int)await Post("untold", null));

        await Post("itu-id", new { id = "A", ituId = "127000001" });
        Assert.Contains("under the id 127000001", (await Post("story", new { id = "A", direction = "out" })).Said());
    }

    [Fact]
    public async Task Each_of_several_arrangements_gets_its_request_and_its_case_and_a_cell_has_one_row()
    {
        var form = (await Post("settings", null))["form"]!;
        var arrangements = Directory.GetFiles(Paths.Fixture("midland/arrangements"), "*st-*.arrangement.json");
        form["contents"]!.AsObject().Changed("""
            "admin": "MID", "defaults": { "polarisation": "X", "coverage_radius_km": 5, "in_service": "2027-06" }
            """)["arrangements"] = new JsonArray([.. arrangements.Select(path => (JsonNode)path)]);
        Assert.Contains("are saved", (await Post("save-settings", form)).Said());

        var network = Paths.Fixture("midland/cells.csv");
        var tab = await Open(null, network);
        await tab.Fill("reference=M1");
        var ids = (await tab.View())["report"]!["cells"]!.AsArray().Select(cell => cell![0]!.ToString());
        Assert.Equal(ReadCsv(await File.ReadAllTextAsync(network)).Select(row => row["id"]), ids);

        await tab.Write("page", records: true);
        Command("request", network, "--reference", "M1");
        File.Delete(PathOf("command/report.html"));
        AssertCommandsBytes("page");
        Assert.InRange(Directory.GetDirectories(PathOf("command")).Length, 2, 9);
        Assert.Equal(Directory.GetDirectories(PathOf("command")).Length, (await Post("overview", null))["cases"]!.AsArray().Count);
    }
}
