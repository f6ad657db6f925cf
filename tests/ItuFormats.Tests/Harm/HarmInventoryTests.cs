using System.IO.Compression;
using ClosedXML.Excel;

namespace ItuFormats.Tests;

/// <summary>What is safe to take of a cell in a check, the stronger reading, makes it look safer from harm than it is.</summary>
public class HarmInventoryTests : HarmCase
{
    private static readonly Assignment Exposed = Our("L4-1");

    private string Request => field ??= Csv(Their("R4-2"));

    /// <summary>Under an operator's own headers.</summary>
    private string Export(Assignment cell) =>
        Edited(Csv(cell), (",height_m", ",Antenna height (m)"), ("bandwidth_mhz", "Bandwidth (MHz)"), ("erp_dbw", "ERP (dBW)"));

    private double? HarmlessTo(params string[] files) =>
        Harmless(RunJson(["harm", Request, .. files.SelectMany(file => (string[])["--ours", file])])["R4-2"]);

    [Theory]
    [InlineData("Power reduction (dB)", "10")]
    [InlineData("Attenuator (dB)", "10")]
    [InlineData("Power offset (dB)", "-10")]
    [InlineData("Power (dBm)", "31.75")]
    [InlineData("Tx power (dBm)", "31.75")]
    public void A_column_that_is_not_read_may_lower_our_power(string header, string value) =>
        Assert.Equal(HarmlessTo(Csv(At(Exposed, 16.6))), HarmlessTo(WithColumn(Export(Exposed), header, _ => value)));

    [Fact]
    public void Or_lower_our_antenna_or_widen_our_channel()
    {
        Assert.Equal(HarmlessTo(Csv(Exposed with { HeightM = 15 })), HarmlessTo(WithColumn(Export(Exposed), "Height 2 (m)", _ => "15")));

        var wide = Exposed with { FrequencyMhz = 2630, BandwidthMhz = 20 };
        var narrow = Export(wide with { BandwidthMhz = 10 });
        Assert.Equal(HarmlessTo(Csv(wide)), HarmlessTo(WithColumn(narrow, "Licensed bandwidth (MHz)", _ => "20")));
    }

    [Fact]
    public void Or_count_fewer_branches()
    {
        string Branches(string count) =>
            WithColumn(Edited(Csv(At(Exposed, 5)), ("erp_dbw", "Power per port (dBW)")), "Ports", _ => count);
        Assert.Equal(HarmlessTo(Branches("2")), HarmlessTo(WithColumn(Branches("4"), "Radio unit", _ => "2T2R")));
        Assert.True(HarmlessTo(Branches("2")) < HarmlessTo(Branches("4")));
    }

    [Fact]
    public void Such_a_column_changes_no_check()
    {
        var outcome = Check(WithColumn(Csv(At(Exposed, 0)), "Power reduction (dB)", _ => "10"), "--verbose");
        Assert.Equal("free", outcome["L4-1"].Text("status"));
        Assert.DoesNotContain("value-in-doubt", outcome.Codes);
    }

    [Theory]
    [InlineData("Apkalpes rādiuss (km)", "6")]
    [InlineData("Nominal cell radius rural (m)", "6000")]
    public void A_radius_for_all_rows_does_not_hide_the_files_own(string header, string value)
    {
        var ours = WithColumn(Edited(Csv(Exposed with { CoverageRadiusKm = null }), ("coverage_radius_km", "Comment")), header, _ => value);
        var outcome = Harm(Request, ours, "--radius", "1");
        Assert.Equal(HarmlessTo(Csv(Exposed with { CoverageRadiusKm = 6 })), Harmless(outcome["R4-2"]));
    }

    [Fact]
    public void A_beam_without_an_azimuth_is_not_assessed_and_a_cell_without_both_is_said_to_serve_all_round()
    {
        Assert.Null(HarmlessTo(Csv(Exposed with { AzimuthDeg = null })));

        var bare = Csv(Exposed with { AzimuthDeg = null, BeamwidthDeg = null, CoverageRadiusKm = null });
        var shown = Run("harm", Request, "--ours", bare, "--radius", "3").Output;
        Assert.Contains("taken as omnidirectional", shown);
        Assert.Contains("3 was put in for 1 row", shown);
    }

    [Fact]
    public void A_value_for_the_requests_rows_is_not_put_into_ours()
    {
        var outcome = Harm(Request, Csv(Exposed with { Operator = null }), "--set", "operator=Example RUS");
        Assert.Null(Victim(outcome["R4-2"], "L4-1")["operator"]);
    }

    [Fact]
    public void Sectors_that_all_point_north_are_in_doubt_on_either_side()
    {
        string North(params Assignment[] cells) => Edited(Csv(cells.Select(a => a with { AzimuthDeg = 0 })), ("azimuth_deg", "Azimuth"));
        Assert.Null(HarmlessTo(North(Exposed, Our("L4-2"))));

        var theirs = North(Their("R4-1"), Their("R4-2"));
        Assert.True(Harmless(Harm(theirs, Csv(Exposed))["R4-2"]) <= HarmlessTo(Csv(Exposed)));
        Assert.DoesNotContain("value-in-doubt", Check(North(Their("R4-1")), "--verbose").Codes);
    }

    [Fact]
    public void A_row_that_is_only_read_as_out_of_scope_is_not_assessed()
    {
        var other = Csv(Our("L2-1"));
        Assert.Equal(35, HarmlessTo(other, Csv(Exposed with { FrequencyMhz = 1842.5 })));

        // 2900 is the channel number of 2635 MHz.
        Assert.Null(HarmlessTo(other, Csv(Exposed with { FrequencyMhz = 2900 })));
        Assert.Null(HarmlessTo(other, Csv(Exposed with { Kind = StationKind.Other })));
        Assert.Null(HarmlessTo(other, Csv(Exposed with { Kind = StationKind.Receiving })));
    }

    [Fact]
    public void The_rows_that_are_left_out_are_counted() =>
        Assert.Contains("1 of the 2 rows in", Run("harm", Request, "--ours", Csv(Exposed, Our("L2-1") with { FrequencyMhz = 806 })).Output);

    [Fact]
    public void A_sheet_that_is_not_read_may_hold_more_cells_until_a_profile_names_the_sheet()
    {
        using (var workbook = new XLWorkbook())
        {
            workbook.AddWorksheet("TDD").FirstCell().InsertData(File.ReadLines(Csv(Our("L2-1"))).Select(line => line.Split(',')));
            workbook.AddWorksheet("FDD").FirstCell().InsertData(File.ReadLines(Csv(Exposed)).Skip(1).Select(line => line.Split(',')));
            workbook.SaveAs(PathOf("ours.xlsx"));
        }

        var outcome = Harm(Request, PathOf("ours.xlsx"));
        Assert.Null(Harmless(outcome["R4-2"]));
        Assert.Contains("a part of ours.xlsx is not read", Assert.Single(Messages(outcome, "harm-not-known")));

        Run("inspect", PathOf("ours.xlsx"), "--sheet", "TDD", "--save-profile", PathOf("tdd.profile.json"));
        Assert.Equal(35, Harmless(Harm(Request, PathOf("ours.xlsx"), "--profile", PathOf("tdd.profile.json"))["R4-2"]));
    }

    [Fact]
    public void So_may_a_part_of_an_archive()
    {
        using (var zip = ZipFile.Open(PathOf("ours.zip"), ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(Csv(Our("L2-1")), "tdd.csv");
            zip.CreateEntryFromFile(Save("fdd.csv", File.ReadLines(Csv(Exposed)).Last()), "fdd.csv");
        }

        Assert.Null(HarmlessTo(PathOf("ours.zip")));
    }

    [Fact]
    public void A_cell_that_stands_twice_is_also_assessed_alone()
    {
        var (once, alone) = (Csv(Exposed), HarmlessTo(Csv(Exposed)));
        Assert.Equal(alone, HarmlessTo(once, once));
        Assert.Equal(alone, HarmlessTo(once, Csv(At(Exposed, 30))));
        Assert.Equal(alone, HarmlessTo(once, Csv(Exposed with { Id = "renamed" })));
        Assert.Equal(alone, HarmlessTo(Csv(Exposed, At(Exposed, 30))));

        var twoTransmitters = Csv(Exposed, Exposed with { Id = "second" });
        Assert.Equal(alone + 3 ?? 0, HarmlessTo(twoTransmitters) ?? 0, 0.11);

        var withoutIds = Save("bare.csv", string.Join('\n', File.ReadLines(twoTransmitters).Select(line => line.Split(',', 2)[1])));
        Assert.Equal(alone, HarmlessTo(withoutIds));
        Assert.Contains("both together and alone", Messages(Harm(Request, withoutIds), "harm-default")[0]);
    }

    [Fact]
    public void A_cell_that_is_not_on_air_yet_takes_no_ground_from_one_that_is()
    {
        var onAir = Exposed with { InService = new(2020, 1, 1) };
        var strong = At(Exposed, 36) with { Id = "new", Site = "X", Position = new(56.3545, 28.141171), CoverageRadiusKm = 4 };
        var alone = HarmlessTo(Csv(onAir));
        Assert.True(HarmlessTo(Csv(onAir, strong with { InService = onAir.InService })) > alone + 1);
        Assert.Equal(alone, HarmlessTo(Csv(onAir, strong with { InService = new(2099, 1, 1) })));

        // A cell that is only requested may be refused, whatever the two dates are.
        Record(Csv(strong with { InService = new(2099, 1, 1) }), "out", "LVA-1");
        var outcome = Harm(Request, Csv(onAir with { InService = new(2099, 1, 1) }), "--register", Book);
        Assert.Equal(alone, Harmless(outcome["R4-2"]));
        Assert.Contains("may not be on air yet", Assert.Single(Messages(outcome, "harm-default")));

        // Two files that name no operator may be of two.
        Assert.Equal(alone, HarmlessTo(Csv(onAir with { Operator = null }), Csv(strong with { Operator = null, InService = null })));
    }
}
