namespace ItuFormats.Tests;

/// <summary>What is not sure, on either side, never counts as harmless.</summary>
public class HarmDoubtTests : HarmCase
{
    private const string Export =
        "Cell Name,Country,Latitude,Longitude,Height (m),Frequency (MHz),Bandwidth (MHz),"
        + "Technology,PCI,Antenna Gain (dBi),Azimuth,Radius (km)";

    [Theory]
    [InlineData(",4,2027", ",,2027", "warning", "no coverage radius")]
    [InlineData(",4,2027", ",0,2027", "warning", "0 km")]
    [InlineData(",4,2027", ",4000,2027", "warning", "4000 km")]
    [InlineData(",4,2027", ",far,2027", "error", "not a number")]
    [InlineData(",22.2,", ",,", "error", "power")]
    [InlineData("56.358383,28.165223", "28.165223,56.358383", "error", "Swapping")]
    [InlineData(",2630,20,FDD", ",2510,20,FDD", "error", "uplink")]
    [InlineData(",LVA,56", ",RUS,56", "error", "outside Russia")]
    public void A_cell_that_cannot_be_assessed_is_named_and_leaves_no_harmless_power(
        string old, string faulty, string severity, string cause)
    {
        var line = File.ReadLines(OurFile).Single(one => one.StartsWith("L1-2,", StringComparison.Ordinal));
        var outcome = Harm(TheirFile, Edited(OurFile, (line, line.Replace(old, faulty))));

        var finding = Assert.Single(outcome.Findings, one => one.Text("code") == "cell-not-assessed");
        Assert.Equal((severity, "3", severity == "error" ? 1 : 0), (finding.Text("severity"), finding.Text("line"), outcome.Exit));
        Assert.Matches($"\"L1-2\" is not assessed.*{cause}", finding.Text("message"));
        Assert.All(["R1-1", "R4-2"], id =>
            Assert.Equal((null, "L1-2"), (Harmless(outcome[id]), outcome[id]["notAssessed"]![0]!.ToString())));
        Assert.Equal("L4-1", Victims(outcome["R4-2"])[0].Text("id"));
    }

    [Fact]
    public void It_stands_in_the_way_only_on_its_channel_and_within_reach()
    {
        var near = Harm(TheirFile, OursWith("L1-2", a => a with { CoverageRadiusKm = null }));
        Assert.Equal(Harmless(Harm(TheirFile, OurFile)["R2-1"]), Harmless(near["R2-1"]));

        // Riga is 250 km away, where only a base station might hear them.
        Assignment InRiga(string id) => Our(id) with { Id = $"Riga {id}", Site = "Riga", Position = new(56.95, 24.2), Power = null };
        var far = Harm(TheirFile, Csv([.. OurCells, InRiga("L1-1"), InRiga("L2-2")]));
        Assert.Equal((33.1, null), (Harmless(far["R1-1"]), Harmless(far["R2-1"])));
        Assert.Equal(["note", "error"],
            far.Findings.Where(one => one.Text("code") == "cell-not-assessed").Select(one => one.Text("severity")));
    }

    [Fact]
    public void A_base_station_without_a_radius_is_still_heard()
    {
        var victim = Victim(Harm(TheirFile, OursWith("L2-1", a => a with { CoverageRadiusKm = null }))["R2-1"], "L2-1");
        Assert.Null(victim["servedKm2"]);
        Assert.Equal(30.2, victim.Number("interferenceToNoiseDb"), 0.2);
    }

    [Fact]
    public void A_radius_for_all_rows_fills_our_cells()
    {
        var bare = Csv(OurCells.Select(a => a with { CoverageRadiusKm = null }));
        var expected = Harmless(Harm(TheirFile, Csv(OurCells.Select(a => a with { CoverageRadiusKm = 3 })))["R4-2"]);
        Assert.Equal(expected, Harmless(Harm(TheirFile, bare, "--radius", "3")["R4-2"]));
        Assert.Equal(expected,
            Harmless(Harm(TheirFile, bare, "--settings", Settings("\"defaults\": { \"coverage_radius_km\": 3 }"))["R4-2"]));
    }

    [Fact]
    public void A_doubt_on_their_power_is_taken_at_its_worst()
    {
        var doubtful = Save("theirs.csv", $"{Export},RS Power (dBm)\nT,RUS,56.372504,28.186807,60,2630,20,LTE,172,17,189,3,15");
        var withFour = Harm(WithColumn(doubtful, "Ports", _ => "4"), OurFile)["T"];
        var outcome = Harm(doubtful, OurFile);
        Assert.Equal(Victim(withFour, "L1-2").Number("overpoweredKm2"), Victim(outcome["T"], "L1-2").Number("overpoweredKm2"));

        // The power as it is read must fall by as much as the worst one.
        Assert.Equal(Harmless(withFour)!.Value - 6.02, Harmless(outcome["T"])!.Value, 0.1);
        Assert.Contains("each port", Assert.Single(Messages(outcome, "harm-at-worst")));
    }

    [Fact]
    public void A_doubt_on_our_tilts_gives_the_worst_of_both_readings()
    {
        string Tilted(int degrees) => Csv(OurCells.Select(a => a with { ElectricalTiltDeg = degrees }));
        Outcome[] readings = [Harm(TheirFile, Tilted(-3)), Harm(TheirFile, Tilted(3))];

        // Under an operator's own header, an uptilt may have the wrong sign.
        var doubtful = Harm(TheirFile, Edited(Tilted(-3), ("tilt_electrical_deg", "Antenna electrical downtilt (deg)")));
        Assert.NotEmpty(Messages(doubtful, "harm-at-worst"));
        Assert.NotEqual(Harmless(readings[0]["R4-2"]), Harmless(readings[1]["R4-2"]));
        Assert.All(TheirCells, a => Assert.Equal(readings.Min(reading => Harmless(reading[a.Id])), Harmless(doubtful[a.Id])));
    }

    [Fact]
    public void A_value_of_ours_that_only_has_an_upper_bound_is_not_assessed()
    {
        var outcome = Harm(TheirFile, WithColumn(OurFile, "Power backoff mode",
            line => line.StartsWith("L1-2", StringComparison.Ordinal) ? "2" : ""));
        Assert.Null(Harmless(outcome["R1-1"]));
        Assert.Matches("Power backoff mode.*--profile", Assert.Single(Messages(outcome, "cell-not-assessed")));
    }

    [Fact]
    public void No_option_is_offered_that_would_not_reach_our_file()
    {
        var shown = Run("harm", TheirFile, "--ours", Edited(OurFile, ("erp_dbw", "Power"))).All;
        Assert.Contains("save a profile", shown);
        Assert.DoesNotContain("to your command", shown);
    }

    [Fact]
    public void A_profile_settles_our_columns_and_the_requests_own_options_leave_them_alone()
    {
        var ours = WithColumn(OurFile, "Power backoff mode", _ => "2");
        Run("inspect", ours, "--column", "Power backoff mode=ignore", "--save-profile", PathOf("ours.profile.json"));
        var theirs = Edited(TheirFile, ("erp_dbw", "Power"), (",RUS,", ",,"));
        var outcome = Harm(theirs, ours, "--profile", PathOf("ours.profile.json"), "--column", "Power=erp:dBW", "--admin", "RUS");
        Assert.Equal(Harm(TheirFile, OurFile).Assignments.Select(Harmless), outcome.Assignments.Select(Harmless));
    }

    [Fact]
    public void Our_rows_that_name_no_country_are_those_of_the_other_party() =>
        Assert.Equal(Harmless(Harm(TheirFile, OurFile)["R4-2"]), Harmless(Harm(TheirFile, Edited(OurFile, (",LVA,", ",,")))["R4-2"]));

    [Fact]
    public void A_weak_wide_carrier_that_thins_a_strong_one_gives_a_warning_and_no_proposal()
    {
        var strong = Their("R4-2") with { FrequencyMhz = 2637.5, BandwidthMhz = 5 };
        var theirs = Csv(strong, At(strong, 0) with { Id = "wide", FrequencyMhz = 2648, BandwidthMhz = 20 });
        var outcome = RunJson("reply", theirs, "--ours", OurFile, "--out", PathOf("out"));
        Assert.Contains("harm-averaged", outcome.Codes);
        Assert.Equal("object", outcome["R4-2"].Text("proposal"));
        Assert.DoesNotContain("harm-averaged", Harm(Csv(strong, At(strong, 0) with { Id = "same" }), OurFile).Codes);
    }

    [Fact]
    public void The_summary_counts_a_harm_that_is_not_complete_as_not_known() =>
        Assert.Contains("0 harmful, 0 harmless, 1 not known.",
            Run("harm", Csv(Their("R4-2")), "--ours", OursWith("L1-2", a => a with { CoverageRadiusKm = null })).Output);

    [Fact]
    public void Files_that_hold_no_cell_in_the_band_prove_nothing()
    {
        Assert.All([Csv(Our("L1-1") with { FrequencyMhz = 1842.5 }), TheirFile], ours =>
        {
            var outcome = Harm(TheirFile, ours);
            Assert.All(outcome.Assignments, row => Assert.Null(Harmless(row)));
            Assert.Contains("no cell of Latvia in this band is known", Messages(outcome, "harm-not-known")[0]);
        });
    }

    [Fact]
    public void A_file_of_ours_with_a_fault_as_a_whole_proves_nothing()
    {
        var outcome = Harm(TheirFile, OurFile, "--ours", Save("empty.csv", Header + "\n"));
        Assert.Equal((1, null), (outcome.Exit, Harmless(outcome["R1-1"])));
    }

    [Fact]
    public void Their_rows_that_cannot_be_assessed_have_no_harmless_power()
    {
        var (cell, other) = (Their("R1-1"), Their("R3-1"));
        var sibling = cell with { Id = "invalid", Power = null };
        var outcome = Harm(Csv(cell, sibling, other with { AreaRadiusKm = 1 }, other with { Id = "1800", FrequencyMhz = 1842.5 }), OurFile);
        Assert.All(outcome.Assignments, row => Assert.Null(Harmless(row)));
        Assert.Collection(
            Messages(outcome, "harm-not-known"),
            message => Assert.Contains("another row of its sector is invalid", message),
            message => Assert.Contains("typical station", message));
    }

    [Fact]
    public void Without_the_seas_tables_our_own_field_across_it_is_not_known()
    {
        var cells = RowsOf(Paths.Sample("strait/cells.csv"));
        var outcome = Harm(Csv(cells[5]), Csv(cells[0]), "--arrangement", Paths.Sample("strait/strait-800.arrangement.json"));
        Assert.Null(Harmless(outcome["EAS-5"]));
        Assert.Contains("--curves", Assert.Single(Messages(outcome, "cell-not-assessed")));
    }

    [Fact]
    public void What_is_taken_for_an_absent_gain_or_operator_is_said()
    {
        var outcome = Harm(TheirFile, Csv(OurCells.Select(a => a with { Gain = null, Operator = null })));
        Assert.Equal(30.2, Victim(outcome["R2-1"], "L2-1").Number("interferenceToNoiseDb"), 0.2);
        Assert.Collection(
            Messages(outcome, "harm-default"),
            message => Assert.Contains("one operator's", message),
            message => Assert.Contains("3 cells without a gain: 17 dBi", message));
    }

    [Fact]
    public void Wrong_usage_is_refused_with_what_to_give()
    {
        var settings = Settings("\"admin\": \"LVA\"");
        Assert.Contains("--ours FILE", Run("harm", TheirFile).Messages);
        Assert.Contains("give --register", Run("harm", OurFile, "--settings", settings).Messages);
        Assert.Contains("Leave out --ours", Run("harm", OurFile, "--ours", TheirFile, "--settings", settings).Messages);
        Assert.Equal(2, Harm(TheirFile, PathOf("absent.csv")).Exit);

        var ours = Csv(OurCells);
        Assert.Equal(2, Harm(TheirFile, ours, "--out", ours).Exit);
        Assert.Equal(2, Run("harm", TheirFile, "--settings", Settings($"\"ours\": \"{Path.GetFileName(ours)}\""), "--out", ours).Exit);
        Assert.Equal(OurCells, RowsOf(ours));
    }
}
