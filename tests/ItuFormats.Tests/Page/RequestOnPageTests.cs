using ClosedXML.Excel;

namespace ItuFormats.Tests;

public class RequestOnPageTests : Served
{
    private const string Export = "Cell,Site,Latitude,Longitude,Height (ft),Frequency (MHz),Bandwidth (MHz),Technology,PCI,"
        + "Tx Power (W),Gain (dBi),Azimuth,Beamwidth,Electrical uptilt,Polarisation,Coverage radius (km),In service";

    [Fact]
    public async Task What_is_added_changed_and_given_up_shows_before_anything_is_recorded()
    {
        Request("R1", Cells("", "id=B; frequency_mhz=2650", "id=C; frequency_mhz=2670"));
        var tab = await Open(null, Cells("", "id=B; frequency_mhz=2650; erp_dbw=33", "id=D; sector=2; azimuth_deg=30; latitude=56.36"));
        await tab.Fill("reference=R2; whole=yes");
        var review = await tab.Review();

        Assert.Contains("adds 1, changes 1 and gives up 1. The neighbour has 1 already", review["outcome"].Said());
        Assert.Equal(["B MODIFY", "D ADD", "C SUPPRESS"], review["tables"]![0]!["rows"]!.AsArray().Select(row => $"{row![0]} {row[8]}"));
        Assert.Contains("Request for coordination R2", review["letters"].Said());
        Assert.DoesNotContain("R2", Register(Ours, "list").Output);
    }

    [Fact]
    public async Task A_used_reference_is_refused_even_for_files_that_are_not_recorded()
    {
        Request("R1", Cells(""));
        var tab = await Open(null, Cells("erp_dbw=33"));
        await tab.Fill("reference=R1");
        var review = await tab.Review();
        Assert.Null(review["token"]);
        Assert.Contains("already has another request", review.Said());
    }

    [Theory]
    [InlineData("power", "Tx Power (W)", 20)]
    [InlineData("tilt", "Electrical uptilt", -2)]
    [InlineData("azimuth", "Azimuth", 90)]
    [InlineData("height", "Height (ft)", 200)]
    public async Task A_change_in_the_operators_terms_frees_the_cell_and_is_kept_with_the_case(string remedy, string column, double now)
    {
        const string Over = "B,Terehova,56.3575,28.176389,120,2670,20,LTE,90,40,18,100,65,-2,X,3,2027-04-01";
        const string Zilupe = "A,Zilupe,56.3886,28.121944,200,2630,20,LTE,12,20,18,90,65,-2,X,3,2027-04-01";
        var tab = await Open(null, Save("beta.csv", $"{Export}\n{Zilupe}\n{Over}\n"));
        var columns = new Dictionary<string, string> { ["Electrical uptilt"] = "tilt_electrical:up" };
        await tab.Answer(new { columns });
        Assert.Equal("A coordinate, B coordinate", await tab.Verdicts());
        await tab.Choose($"A={remedy}");
        await tab.Fill("reference=R1");
        await tab.Write("R1", records: true);

        using var book = new XLWorkbook(PathOf("R1/not-for-sending/changes beta.xlsx"));
        var row = book.Worksheet(1).Row(5);
        Assert.Equal(("A", column, now), (row.Cell(1).GetText(), row.Cell(3).GetText(), row.Cell(4).GetDouble()));
        Assert.Equal("ADD B", Notices("R1"));
        Assert.Contains("changes beta.xlsx", Register(Ours, "show R1").Output);

        var cells = Zilupe.Split(',');
        cells[Array.IndexOf(Export.Split(','), column)] = row.Cell(5).GetDouble().Text();
        var changed = Save("changed.csv", $"{Export}\n{string.Join(',', cells)}\n");
        Assert.Equal("free", Check(changed, "--admin", "LVA", "--column", "Electrical uptilt=tilt_electrical:up")["A"].Text("status"));
    }

    [Theory]
    [InlineData("Height (m),Effective height (m)", "60,68", "height", "Height (m) 60, Effective height (m) 68")]
    [InlineData("Height", "197 ft", "height", "Height 197 ft")]
    [InlineData("Height (m),Electrical tilt,Total tilt", "60,2,3", "tilt", "Electrical tilt 2, Total tilt 3")]
    [InlineData("Height (m)", "60", "power", "ERP (dBW) 62 dBm")]
    public void Every_column_that_states_the_value_is_changed_in_its_cells_own_unit(string header, string values, string remedy, string now)
    {
        Assert.Equal(0, Changed(header, values, "--change", $"A={remedy}").Exit);
        using var book = new XLWorkbook(PathOf("R1/not-for-sending/changes beta.xlsx"));
        var rows = book.Worksheet(1).RowsUsed(row => row.RowNumber() > 4);
        Assert.Equal(now, string.Join(", ", rows.Select(row => $"{row.Cell(3).GetText()} {row.Cell(4).GetString()}")));
    }

    [Fact]
    public void An_antenna_is_not_lowered_into_its_roof()
    {
        var outcome = Changed("Height (m),Roof", "3,57", "--column", "Roof=roof_height:m", "--change", "A=height");
        Assert.Equal("change-not-stated", Assert.Single(outcome.Errors).Text("code"));
        Assert.False(Directory.Exists(PathOf("R1")));
    }

    [Fact]
    public async Task A_cell_in_doubt_is_not_changed_and_the_message_names_the_doubt()
    {
        var tab = await Open(null, Paths.Fixture("reading/nr-blocks.csv"));
        await tab.Choose("ALDER-1=power");
        var review = await tab.Review();
        Assert.Matches("ALDER-1 cannot be changed while it is in doubt.*106", review.Said());
        Assert.False((bool)review["hasFiles"]!);
    }

    [Fact]
    public void A_change_takes_its_whole_block_and_no_other()
    {
        var outcome = Request("R1", Cells("", "id=A2", "id=B; frequency_mhz=2650"), "--change", "A=power", "--change", "X=tilt");
        Assert.Equal("ADD B", Notices("R1"));
        Assert.Contains("change-not-made", outcome.Codes);
        using var book = new XLWorkbook(Assert.Single(Directory.GetFiles(PathOf("R1/not-for-sending"))));
        Assert.Equal(["A", "A2"], book.Worksheet(1).Column(1).Cells(5, 6).Select(cell => cell.GetText()));
    }

    [Fact]
    public async Task A_trial_is_on_its_own_tabs_check()
    {
        var token = (await (await Open(null, Cells(""))).View())["token"];
        await (await Open(null, Cells("longitude=24.1"))).View();
        var changes = new { erp_dbw = "28.5", tilt_electrical_deg = "2" };
        Assert.Equal(-12.5, (double)(await Post("try", new { token, place = 0, changes }))["cells"]![0]![3]!, 0.1);
    }

    [Fact]
    public void A_job_that_is_cancelled_ends_at_its_next_report_of_progress()
    {
        var job = new Cli.RunningJob();
        var coordinator = new Coordination.Coordinator(Coordination.Arrangement.Load(),
            new() { Date = new(2027, 1, 1), Progress = job.Report });
        var source = InputSource.FromFile(Paths.Sample("latgale.csv"));
        Assert.Equal(20, coordinator.Check(source).Verdicts.Count);
        job.Cancel();
        Assert.Contains("cancelled", Assert.ThrowsAny<ArgumentException>(() => coordinator.Check(source)).Message);
    }

    private Outcome Changed(string header, string values, params string[] options)
    {
        const string Rest = "Cell,Latitude,Longitude,Frequency (MHz),Bandwidth (MHz),Technology,PCI,ERP (dBW),Azimuth";
        var file = Save("beta.csv", $"{Rest},{header}\nA,56.3886,28.121944,2630,20,LTE,12,62 dBm,90,{values}\n");
        return Request("R1", file, ["--admin", "LVA", .. options]);
    }
}
