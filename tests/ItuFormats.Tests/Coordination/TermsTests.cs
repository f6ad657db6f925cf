using System.Text.Json.Nodes;

namespace ItuFormats.Tests;

/// <summary>What arrangements other than the built-in one can say. Limits are worked out by hand from the files in fixtures/midland.</summary>
public class TermsTests : Workspace
{
    private const string Northgate = "country=MID; latitude=45.58; longitude=-29.5; azimuth_deg=0; ";

    private static string Midland(string name) => Paths.Fixture($"midland/arrangements/{name}");

    [Theory]
    [InlineData("technology=GSM; frequency_mhz=930; bandwidth_mhz=0.2", "2.1", 15, 19)]
    [InlineData("technology=GSM; frequency_mhz=942.4; bandwidth_mhz=0.2", "2.1", 15, 19)]
    [InlineData("technology=GSM; frequency_mhz=942.5; bandwidth_mhz=0.2", "2.2", 0, 19)]
    [InlineData("technology=GSM; frequency_mhz=950; bandwidth_mhz=0.4", "2.2", 0, 22.01)]
    [InlineData("technology=GSM; frequency_mhz=950; bandwidth_mhz=0.2; country=NTH; latitude=45.65", "2.1", 15, 19)]
    [InlineData("technology=LTE; frequency_mhz=935; bandwidth_mhz=10", "2.3", 0, 62.01)]
    public void The_channel_and_the_technology_choose_the_case_and_its_width(string cell, string clause, double insideKm, double limit)
    {
        var level = Checked("north-900", cell)["levels"]![0]!;
        Assert.Equal((clause, insideKm, limit), (level.Text("clause"), level.Number("insideKm"), level.Number("limit")));
    }

    [Theory]
    [InlineData(948, "2.2", 19)]
    [InlineData(950, "2.3 and 2.2", 19)]
    public void A_broadband_carrier_in_the_sector_does_not_lift_the_GSM_level(int lteMhz, string clause, double limit)
    {
        var cells = Cells(Northgate + "technology=GSM; frequency_mhz=950; bandwidth_mhz=0.2", Northgate + $"id=B; frequency_mhz={lteMhz}; bandwidth_mhz=3");
        var gsm = Check(cells, "--arrangement", Midland("north-900.arrangement.json"))["A"];
        Assert.Equal((clause, limit), (gsm["levels"]![0]!.Text("clause"), gsm.Limit()));
    }

    [Theory]
    [InlineData("technology=; bandwidth_mhz=0.2", 19)]
    [InlineData("technology=EDGE; bandwidth_mhz=0.2", 19)]
    [InlineData("technology=GSM/LTE; bandwidth_mhz=2", 29)]
    public void A_carrier_that_may_be_GSM_keeps_its_level_too(string cell, double limit) => Assert.Equal(limit, Checked("north-900", "frequency_mhz=950; " + cell).Limit());

    [Fact]
    public void An_island_without_a_coast_is_protected_at_its_outline()
    {
        var border = JsonNode.Parse(File.ReadAllText(Midland("west.geojson")))!;
        border["features"]!.AsArray().Add(JsonNode.Parse("""
            { "type": "Feature", "properties": { "party": "WST" },
              "geometry": { "type": "Polygon", "coordinates": [[[-30.12, 45.2], [-30.1, 45.2], [-30.1, 45.22], [-30.12, 45.22], [-30.12, 45.2]]] } }
            """));
        Save("west.geojson", border.ToJsonString());
        var arrangement = Save("west-800.arrangement.json", File.ReadAllText(Midland("west-800.arrangement.json")));

        var outcome = Check(Cells("country=MID; latitude=45.21; longitude=-29.9; azimuth_deg=270; frequency_mhz=806; erp_dbw=-20"), "--arrangement", arrangement);

        Assert.Contains("outline-as-coast", outcome.Codes);
        Assert.Equal(-30.1, outcome["A"]["levels"]![0]!.Number("longitude"), 0.001);
    }

    [Fact]
    public void Neighbouring_GSM_carriers_of_a_sector_are_not_summed()
    {
        const string Gsm = Northgate + "technology=GSM; bandwidth_mhz=0.2; ";
        var both = Check(Cells(Gsm + "frequency_mhz=950", Gsm + "id=B; frequency_mhz=950.2"), "--arrangement", Midland("north-900.arrangement.json"));
        Assert.Equal(Checked("north-900", "technology=GSM; frequency_mhz=950; bandwidth_mhz=0.2").Field(), both["A"].Field());
    }

    [Theory]
    [InlineData("north-900", "technology=UMTS; frequency_mhz=935; bandwidth_mhz=5; pci=255", "preferential")]
    [InlineData("north-900", "technology=UMTS; frequency_mhz=935; bandwidth_mhz=5; pci=511", "violation")]
    [InlineData("north-900", "technology=UMTS; frequency_mhz=935; bandwidth_mhz=5; pci=511; erp_dbw=-30", "unrestricted")]
    [InlineData("north-900", "technology=UMTS; frequency_mhz=935; bandwidth_mhz=5; pci=", "missing")]
    [InlineData("north-900", "technology=LTE; frequency_mhz=935; bandwidth_mhz=5; pci=400", "not-applicable")]
    [InlineData("north-3600", "technology=NR; duplex=TDD; frequency_mhz=3550; pci=503", "preferential")]
    [InlineData("north-3600", "technology=NR; duplex=TDD; frequency_mhz=3550; pci=1007", "violation")]
    public void Each_technology_has_its_own_codes(string arrangement, string cell, string status) => Assert.Equal(status, Checked(arrangement, cell).Text("pciStatus"));

    [Fact]
    public void A_scrambling_code_is_read_by_its_name_and_ends_at_511()
    {
        var cells = Edited(Cells(Northgate + "technology=UMTS; frequency_mhz=935; bandwidth_mhz=5; pci=512"), (",pci,", ",Scrambling code,"));
        Assert.Contains("pci-out-of-range", Check(cells, "--arrangement", Midland("north-900.arrangement.json")).Codes);
    }

    [Fact]
    public void Networks_are_synchronised_only_if_that_is_stated()
    {
        const string Cell = "technology=NR; duplex=TDD; frequency_mhz=3550; bandwidth_mhz=50";
        Assert.Equal(42, Checked("north-3600", Cell).Limit());
        Assert.Equal(77, Checked("north-3600", Cell, "--synchronised", "north-3600").Limit());
        Assert.Equal(2, Run("check", Cells(""), "--synchronised", "north-3600").Exit);
    }

    [Fact]
    public void A_downlink_only_band_takes_no_receive_frequency()
    {
        Save("north.geojson", File.ReadAllText(Midland("north.geojson")));
        var arrangement = Edited(Midland("north-800.arrangement.json"), ("\"receiveMhz\": [832, 862]", "\"downlinkOnly\": true"));
        var cells = Cells(Northgate + "frequency_mhz=806; duplex=SDL");
        Assert.Equal("coordinate", Check(cells, "--arrangement", arrangement)["A"].Text("status"));
        Assert.Equal(0, Run("request", cells, "--arrangement", arrangement, "--out", PathOf("out")).Exit);
        Assert.DoesNotContain("t_freq_resp", File.ReadAllText(PathOf("out/request.txt")));
    }

    [Theory]
    [InlineData("[[942.5, 960]]", "[[940, 960]]", "one party only")]
    [InlineData("[[942.5, 960]]", "[[897.5, 915]]", "in no band")]
    [InlineData("\"GSM\", \"channels\"", "\"GMS\", \"channels\"", "no known technology")]
    [InlineData("\"to\": 511", "\"to\": 512", "out of range")]
    [InlineData("\"2.3\", \"duplex\": \"FDD\",", "\"2.3\", \"duplex\": \"FDD\", \"synchronised\": true,", "No case covers")]
    [InlineData("\"channels\": \"preferential\", ", "", "narrower case first")]
    public void Terms_that_contradict_each_other_are_refused(string old, string changed, string cause)
    {
        Save("north.geojson", File.ReadAllText(Midland("north.geojson")));
        Assert.Contains(cause, Run("arrangement", "check", Edited(Midland("north-900.arrangement.json"), (old, changed))).Output);
    }

    [Fact]
    public void A_new_arrangement_has_no_level_and_can_be_used_once_it_is_filled_in()
    {
        var path = PathOf("west-700.arrangement.json");
        Assert.Equal(0, Run("arrangement", "new", "MID", "wst", Midland("west.geojson"), "--out", path).Exit);
        Assert.Contains("\"dbuvPerM\": null", File.ReadAllText(path));
        Assert.Equal(1, Run("arrangement", "check", path).Exit);

        var filled = Edited(
            path,
            ("\"rangeMhz\": [null, null]", "\"rangeMhz\": [703, 788]"),
            ("\"transmitMhz\": [null, null]", "\"transmitMhz\": [758, 788]"),
            ("[null, null]", "[703, 733]"),
            ("null", "59")
        );
        Assert.Equal(0, Run("arrangement", "check", filled).Exit);
        Assert.Equal(2, Run("arrangement", "new", "MID", "WST", Midland("west.geojson"), "--out", path).Exit);
        Assert.NotEqual(0, Run("arrangement", "new", "MID", "XYZ", Midland("west.geojson"), "--out", PathOf("other.arrangement.json")).Exit);
    }

    private JsonNode Checked(string arrangement, string cell, params string[] options) =>
        Check([Cells(Northgate + cell), "--arrangement", Midland($"{arrangement}.arrangement.json"), .. options])["A"];
}
