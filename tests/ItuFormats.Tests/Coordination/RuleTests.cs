using System.Globalization;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>Expected fields are TER-1's from latgale.expected.csv, shifted by the decibels of each change.</summary>
public class RuleTests : Workspace
{
    private const double Border = 84.48;

    [Theory]
    [InlineData("frequency_mhz=2510", "invalid", "channel-in-uplink")]
    [InlineData("frequency_mhz=2625", "invalid", "channel-over-edge")]
    [InlineData("frequency_mhz=2695", "invalid", "channel-over-edge")]
    [InlineData("frequency_mhz=2495", "invalid", "channel-over-edge")]
    [InlineData("frequency_mhz=2595", "invalid", "wrong-duplex-mode")]
    [InlineData("frequency_mhz=2680", "coordinate", "default-pattern")]
    [InlineData("frequency_mhz=2700", "out-of-scope", "out-of-scope")]
    [InlineData("frequency_mhz=2490", "out-of-scope", "out-of-scope")]
    [InlineData("frequency_mhz=2.63", "invalid", "frequency-unit")]
    [InlineData("frequency_mhz=2630000", "invalid", "frequency-unit")]
    [InlineData("frequency_mhz=2850", "out-of-scope", "doubtful-value")]
    [InlineData("frequency_mhz=2595; duplex=", "coordinate", "default-duplex")]
    [InlineData("gain_dbi=38; beamwidth_deg=; erp_dbw=49", "coordinate", "doubtful-value")]
    [InlineData("technology=LET", "coordinate", "default-technology")]
    [InlineData("technology=", "coordinate", "default-technology")]
    [InlineData("latitude=56.355; longitude=28.235", "invalid", "site-abroad")]
    [InlineData("latitude=58.38; longitude=26.72", "invalid", "site-abroad")]
    [InlineData("latitude=57.5181; longitude=27.3517", "coordinate", "site-side-uncertain")]
    [InlineData("country=RUS; latitude=55.75; longitude=37.62", "free", "site-side-uncertain")]
    [InlineData("country=EST", "invalid", "unknown-party")]
    [InlineData("country=", "invalid", "unknown-party")]
    [InlineData("pci=504", "coordinate", "pci-out-of-range")]
    [InlineData("pci=1008; technology=NR", "coordinate", "pci-out-of-range")]
    [InlineData("latitude=57.745; longitude=22.58; azimuth_deg=80", "free", "path-leaves-territories")]
    public void A_row_gets_its_status_and_the_cause(string changes, string status, string code)
    {
        var outcome = Check(Cells(changes));
        Assert.Equal(status, outcome["A"].Text("status"));
        Assert.Contains(code, outcome.Codes);
    }

    [Theory]
    [InlineData("erp_dbw=lots", "erp_dbw")]
    [InlineData("erp_dbw=NaN", "erp_dbw")]
    [InlineData("erp_dbw=Infinity", "erp_dbw")]
    [InlineData("erp_dbw=95", "erp_dbw")]
    [InlineData("erp_dbw=", "erp_dbw")]
    [InlineData("height_m=-4", "height_m")]
    [InlineData("azimuth_deg=400", "azimuth_deg")]
    [InlineData("bandwidth_mhz=0", "bandwidth_mhz")]
    [InlineData("longitude=", "longitude")]
    [InlineData("latitude=28.176389; longitude=56.3575", "latitude")]
    [InlineData("in_service=2027-02-30", "in_service")]
    [InlineData("pci=12.5", "pci")]
    [InlineData("id=A", "id")]
    public void A_bad_value_is_found_with_its_place_and_the_other_rows_are_judged(string changes, string column)
    {
        var file = Cells("", $"id=B; sector=2; {changes}");
        var outcome = Check(file);
        var error = Assert.Single(outcome.Errors);
        Assert.Equal((1, file, "3", column), (outcome.Exit, error.Text("file"), error.Text("line"), error.Text("column")));
        var bearsOnNoField = column is "in_service" or "pci";
        Assert.Equal(["coordinate", bearsOnNoField ? "coordinate" : "invalid"], outcome.Assignments.Select(row => row.Text("status")));
        Assert.Equal(Border, outcome["A"].Field(), 0.1);
    }

    [Fact]
    public void A_swap_that_would_mend_the_position_is_suggested() =>
        Assert.Contains("Swapping latitude and longitude", Check(Cells("latitude=28.176389; longitude=56.3575")).Output);

    [Theory]
    [InlineData("", "empty-file")]
    [InlineData(Header, "empty-file")]
    [InlineData("one,two\n1,2", "no-header")]
    [InlineData("id,latitude,longitude,height_m,frequency_mhz,bandwidth_mhz\nA,56.3,28.1,30,2630,20", "missing-column")]
    public void A_file_without_what_it_needs_is_an_error(string text, string code)
    {
        var outcome = Check(Save("cells.csv", text), "--admin", "LVA");
        Assert.Equal(1, outcome.Exit);
        Assert.Contains(code, outcome.Codes);
    }

    [Theory]
    [InlineData("", 3.01, 71.02, "2.1")]
    [InlineData("frequency_mhz=2640", 3.01, 72.78, "2.1")]
    [InlineData("technology=NR", 3.01, 71.02, "2.2")]
    [InlineData("sector=1.0", 3.01, 71.02, "2.1")]
    [InlineData("site=Tere\u200bhova", 3.01, 71.02, "2.1")]
    [InlineData("site=TEREHOVA", 3.01, 71.02, "2.1")]
    [InlineData("in_service=never", 3.01, 71.02, "2.1")]
    [InlineData("frequency_mhz=2650", 0, 71.02, "2.1")]
    [InlineData("sector=2", 0, 71.02, "2.1")]
    [InlineData("site=Other", 0, 71.02, "2.1")]
    public void Transmitters_of_a_sector_add_where_their_channels_overlap(string second, double gainDb, double limit, string clause)
    {
        var first = Check(Cells("", $"id=B; {second}"))["A"];
        Assert.Equal(Border + gainDb, first.Field(), 0.1);
        Assert.Equal((limit, clause), (first.Limit(), first["levels"]![0]!.Text("clause")));
    }

    [Theory]
    [InlineData("latitude=56.357510", 3.01)]
    [InlineData("azimuth_deg=101", 0)]
    [InlineData("latitude=56.358000", 0)]
    public void Without_a_label_a_sector_is_a_position_and_an_azimuth(string second, double gainDb) =>
        Assert.Equal(Border + gainDb, Check(Cells("sector=", $"id=B; sector=; {second}"))["A"].Field(), 0.1);

    [Fact]
    public void Narrow_channels_count_as_5_MHz_for_overlap_and_add_nothing_to_the_level()
    {
        var first = Check(Cells("bandwidth_mhz=1.4", "id=B; bandwidth_mhz=1.4; frequency_mhz=2633"))["A"];
        Assert.Equal(Border + 3.01, first.Field(), 0.1);
        Assert.Equal(65, first.Limit());
    }

    [Fact]
    public void An_unreadable_member_of_a_sector_is_pointed_out_to_the_others() =>
        Assert.Contains("block-incomplete", Check(Cells("erp_dbw=10", "id=B; erp_dbw=?")).Codes);

    [Fact]
    public void Ten_thousand_transmitters_of_one_sector_add_40_dB() =>
        Assert.Equal(Border, Check(Cells([.. Enumerable.Range(0, 10_000).Select(i => $"id=T{i}; erp_dbw=-10.5")])).Assignments[^1].Field(), 0.1);

    [Theory]
    [InlineData("pci=167", "preferential")]
    [InlineData("pci=168", "violation")]
    [InlineData("pci=12 400", "violation")]
    [InlineData("pci=", "missing")]
    [InlineData("pci=168; erp_dbw=-12.1", "unrestricted")]
    [InlineData("pci=168; erp_dbw=-11.8", "violation")]
    [InlineData("pci=168; technology=NR", "not-applicable")]
    public void The_PCI_gets_its_status(string changes, string status) => Assert.Equal(status, Check(Cells(changes))["A"].Text("pciStatus"));

    [Theory]
    [InlineData("2630,10,LTE", "2.1", "violation")]
    [InlineData("2635,10,LTE", "2.1", "not-aligned")]
    [InlineData("2635,10,NR\n2630,20,LTE", "2.2", "violation")]
    [InlineData("2650,20,NR\n2680,20,LTE", "2.1", "not-aligned")]
    [InlineData("2630,20,", "2.2", "violation")]
    [InlineData("2510,20,WiMAX\n2510,20,LTE", "2.2", "violation")]
    [InlineData("2650,,NR\n2680,20,LTE", "2.2", "violation")]
    [InlineData("junk,20,NR\n2680,20,LTE", "2.2", "violation")]
    public void The_neighbours_channels_decide_the_clause_and_the_alignment(string channels, string clause, string pciStatus)
    {
        var row = Check(Cells("pci=168"), "--neighbour", Save("neighbour.csv", $"frequency_mhz,bandwidth_mhz,technology\n{channels}\n"))["A"];
        Assert.Equal((clause, pciStatus), (row["levels"]![1]!.Text("clause"), row.Text("pciStatus")));
    }

    [Theory]
    [InlineData(2510, 0, "default-height")]
    [InlineData(2520, 0, "duplex-spacing")]
    [InlineData(2600, 1, "receive-frequency-outside")]
    public void A_stated_receive_frequency_is_checked(int mhz, int exit, string code)
    {
        var outcome = Check(Save("cells.csv", $"{Header},receive_frequency_mhz\n{Cell()},{mhz}\n"));
        Assert.Equal(exit, outcome.Exit);
        Assert.Contains(code, outcome.Codes);
    }

    [Fact]
    public void Work_dated_before_the_arrangement_gets_a_warning() =>
        Assert.Contains("arrangement-not-in-force", Check(Cells(""), "--date", "2013-05-16").Codes);

    [Fact]
    public void A_pattern_file_replaces_F1336_and_its_tilt_is_not_applied_twice()
    {
        // 3 dB down everywhere but on the exact beam, so the field is that of an omnidirectional antenna less 3 dB.
        var cuts = string.Concat(
            new[] { "horizontal", "VERTICAL" }.Select(cut =>
                $"{cut} 360\r\n" + string.Concat(Enumerable.Range(0, 360).Select(angle => $"{angle} {(cut[0] == 'h' && angle != 0 ? 3 : 0)}  \r\n"))
            )
        );
        Save("antennas/panel.msi", $"NAME Panel 65\r\nGAIN 15 dBd\r\nTILT ELECTRICAL\r\n{cuts}");
        Save("antennas/cut.pln", "NAME Cut\nHORIZONTAL 360\n0 0\n");
        var outcome = Check(
            Save(
                "cells.csv",
                $"{Header},antenna\n{Cell("azimuth_deg=270")},PANEL 65\n{Cell("id=O; sector=2; azimuth_deg=")},\n{Cell("id=U; sector=3")},Unknown\n{Cell("id=C; sector=4")},cut\n"
            ),
            "--antennas",
            PathOf("antennas")
        );
        Assert.Equal(outcome["O"].Field() - 3, outcome["A"].Field(), 0.06);
        Assert.Equal(Border, outcome["U"].Field(), 0.1);
        Assert.Contains("pattern-not-found", outcome.Codes);
        Assert.Equal("bad-pattern-file", Assert.Single(outcome.Errors).Text("code"));
    }

    [Fact]
    public void Results_depend_neither_on_the_number_of_threads_nor_on_the_locale()
    {
        var file = InputFile.Read(
            InputSource.FromFile(
                Cells([.. Enumerable.Range(0, 1500).Select(i => $"id=T{i}; site=S{i}; azimuth_deg={i % 360}; longitude=27.{i + 1000}")])
            )
        );
        (double, string)[] Fields(int threads) =>
            [
                .. new Checker(Arrangement.Load(), new() { Threads = threads })
                    .Check(file)
                    .Verdicts.SelectMany(verdict => verdict.Levels.Select(level => (level.Field, string.Concat(verdict.Findings)))),
            ];
        var (single, before) = (Fields(1), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new("lv-LV", useUserOverride: false) { NumberFormat = new() { NumberDecimalSeparator = "," } };
        var parallel = Fields(7);
        CultureInfo.CurrentCulture = before;
        Assert.Equal(3000, single.Length);
        Assert.Equal(single, parallel);
    }
}
