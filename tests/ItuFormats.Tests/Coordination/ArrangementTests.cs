using ItuFormats.Propagation;

namespace ItuFormats.Tests;

public class ArrangementTests : Workspace
{
    private static readonly string Second = Paths.Fixture("second-arrangement/pampa-800.arrangement.json");
    private static readonly string Border = Paths.Fixture("second-arrangement/pampa.geojson");
    private static readonly string Network = Paths.Fixture("second-arrangement/cells.csv");

    /// <summary>The antennas are omnidirectional and the border is a meridian, so the worst point is the nearest: GeographicLib gives its distance.</summary>
    [Theory]
    [InlineData("second-arrangement/pampa.geojson")]
    [InlineData("borders/pampa.kml")]
    [InlineData("borders/line.shp")]
    [InlineData("borders/territories.shp")]
    public void A_second_arrangement_needs_no_code(string border)
    {
        var outcome = Check(Network, "--arrangement", Second, "--border", Paths.Fixture(border));
        foreach (
            var (id, mhz, heightM, erpDbw, km, limit) in new[]
            {
                ("NEAR", 806, 50, 30, 1.85417, 62.01),
                ("FAR", 806, 50, 30, 9.29225, 62.01),
                ("NORTH", 796, 30, 24, 37.3389, 59),
            }
        )
        {
            var model = new P1546(mhz, 50, new(1.5, Surroundings.Suburban));
            Assert.Equal(model.FieldStrength(km, heightM, heightM) + erpDbw - 30, outcome[id].Field(), 0.05);
            Assert.Equal(model.FieldStrength(km + 9, heightM, heightM) + erpDbw - 30, outcome[id].Field(1), 0.05);
            Assert.Equal((limit, 9), (outcome[id].Limit(), outcome[id]["levels"]![1]!.Number("insideKm")));
        }

        Assert.Equal(
            [("coordinate", "preferential"), ("free", "violation"), ("free", "unrestricted")],
            outcome.Assignments.Select(row => (row.Text("status"), row.Text("pciStatus")))
        );
    }

    [Fact]
    public void A_request_under_it_has_its_hemispheres_and_periods()
    {
        Run(
            "request",
            Network,
            "--arrangement",
            Second,
            "--skip-invalid",
            "--out",
            PathOf("out"),
            "--register",
            PathOf("cases.db"),
            "--reference",
            "W-1"
        );
        Assert.Contains("t_long=-0650112\r\nt_lat=-334200", File.ReadAllText(PathOf("out/request.txt")));
        Assert.Contains(
            "reply by 2027-02-15, last day 2027-03-02",
            Run("register", "received", "W-1", "--on", "2027-01-01", "--register", PathOf("cases.db")).Output
        );
    }

    [Theory]
    [InlineData("\"from\": 252", "\"from\": 250", "overlaps")]
    [InlineData("\"timePercent\": 50", "\"timePercent\": 70", "out of range")]
    [InlineData("\"timePercent\"", "\"timePercentage\"", "unknown")]
    [InlineData("\"duplex\": \"FDD\", \"levels\"", "\"duplex\": \"TDD\", \"levels\"", "No case covers FDD")]
    [InlineData("\"version\": 1", "\"version\": 2", "newer release")]
    [InlineData("\"insideKm\": 9", "\"insideKm\": 200", "200 km")]
    [InlineData("\"rangeMhz\": [791, 862],", "\"rangeMhz\": [791, 862]", "not valid JSON")]
    public void A_faulty_arrangement_is_refused_with_the_cause(string old, string changed, string cause)
    {
        Save("pampa.geojson", File.ReadAllText(Border));
        var file = Edited(Second, (old, changed));
        var outcome = Run("arrangement", "check", file);
        Assert.Equal(1, outcome.Exit);
        Assert.Contains(cause, outcome.Output);
        Assert.Equal(2, Run("check", Network, "--arrangement", file).Exit);
    }

    [Theory]
    [InlineData("[[[-65, -34], [-65, -33.4]], [[-65, -33.2], [-65, -33]]]", "[[[-60, -34], [-60, -33]]]", "does not touch")]
    [InlineData("\"EAS\"", "\"XYZ\"", "no territory for EAS")]
    [InlineData("[-66, -34]", "[500000, 6200000]", "not degrees")]
    public void A_faulty_border_is_refused_with_the_cause(string old, string changed, string cause)
    {
        var outcome = Run("arrangement", "check", Second, "--border", Edited(Border, (old, changed)));
        Assert.Equal(1, outcome.Exit);
        Assert.Contains(cause, outcome.Output);
    }

    [Fact]
    public void A_line_of_the_users_own_moves_the_sides_with_it()
    {
        var line = Save("line.geojson", """{"type":"LineString","coordinates":[[-65.03,-34],[-65.03,-33]]}""");
        var outcome = Check(Network, "--arrangement", Second, "--border", line);
        Assert.Equal("invalid", outcome["NEAR"].Text("status"));
        Assert.Equal(-65.03, outcome["FAR"]["levels"]![0]!.Number("longitude"), 1e-5);
    }

    [Fact]
    public void An_exported_arrangement_can_be_edited_and_used()
    {
        Assert.Contains("lva-rus-2600", Run("arrangement", "list").Output);
        Assert.Contains("65 dBµV/m at the border, 49 dBµV/m 6 km inside", Run("arrangement", "show").Output);
        Assert.Equal(0, Run("arrangement", "export", "lva-rus-2600", "--out", PathOf("")).Exit);
        var file = Edited(PathOf("lva-rus-2600.arrangement.json"), ("\"dbuvPerM\": 65", "\"dbuvPerM\": 80"));
        Assert.Equal(0, Run("arrangement", "check", file).Exit);
        Assert.Equal("free", Check(Cells(""), "--arrangement", file)["A"].Text("status"));
    }
}
