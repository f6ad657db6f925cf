using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Tests;

public class AtlasBorderTests : AtlasCase
{
    private const string FreeSpace = """ "method": "free-space" """;
    private const string AtCoast = """ "line": "coast" """;

    private static readonly string Malmo = At("S", 55.605, 12.99);

    [Fact]
    public void The_atlas_gives_the_reference_results_at_the_Russian_border()
    {
        var arrangement = Edited(Paths.Fixture("stored/1/lva-rus-2600.arrangement.json"), ("lva-rus.geojson", "atlas"));
        var outcome = Check(Paths.Sample("latgale.csv"), "--arrangement", arrangement);
        var expected = ReadCsv(File.ReadAllText(Paths.Sample("latgale.expected.csv")));

        // Far cells have sea on some paths, which the reference takes as land.
        Assert.Equal(expected.Select(row => row["status"]), outcome.Assignments.Select(row => row.Text("status")));
        var near = expected.Where(row => row["border_field"].Length > 0 && row.Number("border_field") > 20).ToList();
        Assert.True(near.Count > 12);
        Assert.All(near, row => Assert.Equal(row.Number("border_field"), outcome[row["id"]].Field(), 0.1));
    }

    [Fact]
    public void A_new_arrangement_needs_no_other_file()
    {
        Assert.Equal(0, Finish(Start(["arrangement", "new", "lva", "EST"], PathOf(""))).Exit);
        var filled = Edited(
            PathOf("lva-est.arrangement.json"),
            ("\"rangeMhz\": [null, null]", "\"rangeMhz\": [791, 862]"),
            ("\"transmitMhz\": [null, null]", "\"transmitMhz\": [791, 821]"),
            ("[null, null]", "[832, 862]"),
            ("null", "59"));

        var outcome = Check(Cells(At("LVA", 57.77, 26.0), At("LVA", 57.778, 26.05, "id=B; site=Valga")), "--arrangement", filled);

        Assert.Equal("coordinate", outcome["A"].Text("status"));
        Assert.Contains("outside Latvia, in Estonia", Assert.Single(outcome.Errors).Text("message"));
    }

    [Theory]
    [InlineData("UKR", "RUS", "overlap in the atlas by 44,")]
    [InlineData("LVA", "HNG", "neither touch nor face each other")]
    [InlineData("BIH", "SVN", "neither touch nor face each other")]
    [InlineData("F", "HOL", null)]
    [InlineData("SWE", "DNK", "If you mean Sweden, write S.")]
    [InlineData("MRT", "SEN", "Martinique (MRT) and Senegal")]
    [InlineData("XYZ", "DNK", "Check the symbol")]
    public void A_pair_without_a_border_is_refused_with_the_cause(string first, string second, string? cause)
    {
        var outcome = Run("arrangement", "new", first, second, "--out", PathOf("new"));
        Assert.Equal(cause is null ? 0 : 2, outcome.Exit);
        Assert.Contains(cause ?? "do not touch", outcome.All);
    }

    [Fact]
    public void A_pair_that_overlaps_can_be_given_only_its_line()
    {
        Save("line.geojson", """{ "type": "LineString", "coordinates": [[36.15, 50.43], [36.17, 50.39], [36.19, 50.40]] }""");
        var cells = Cells(At("UKR", 50.38, 36.17), At("UKR", 44.95, 34.10, "id=B; site=Both"));

        var outcome = Check([cells, .. Between("UKR", "RUS", """ "border": "line.geojson" """)]);

        Assert.Equal("coordinate", outcome["A"].Text("status"));
        Assert.Contains("The atlas gives this place to both parties", outcome["B"].ToJsonString());
    }

    /// <summary>From Yeysk it is some 35 km across the Sea of Azov to the Ukrainian shore, and 60 to where the line starts.</summary>
    [Fact]
    public void Such_a_line_still_gets_the_coasts_that_are_not_in_dispute()
    {
        Save("line.geojson", """{ "type": "LineString", "coordinates": [[38.23, 47.12], [38.3, 47.25], [38.22, 47.3]] }""");
        var terms = Between("RUS", "UKR", $""" "border": "line.geojson", {AtCoast}, {FreeSpace}""");
        Assert.InRange(Check([Cells(At("RUS", 46.68, 37.78)), .. terms])["A"]["levels"]![0]!.Number("longitude"), 37.2, 37.9);
    }

    [Fact]
    public void A_line_alone_through_open_sea_is_refused()
    {
        Save("line.geojson", """{ "type": "LineString", "coordinates": [[23.6, 59.58], [24.85, 59.88], [25.6, 59.89]] }""");
        var arrangement = FileOf("FIN", "EST", """ "border": "line.geojson" """);
        Assert.Contains("runs through open sea", Run("arrangement", "check", arrangement).Output);
    }

    /// <summary>Liechtenstein is 10 km wide here, and the Rhine behind it runs at 9.49° E.</summary>
    [Fact]
    public void A_small_third_country_leaves_no_gap_in_the_line()
    {
        var cells = Cells(At("AUT", 47.18, 9.62, "azimuth_deg=265; beamwidth_deg=30"));
        Assert.InRange(Check([cells, .. Between("AUT", "SUI")])["A"]["levels"]![0]!.Number("longitude"), 9.47, 9.52);
    }

    [Fact]
    public void Made_up_parties_may_have_the_symbols_of_countries_far_apart()
    {
        var border = Edited(Paths.Fixture("second-arrangement/pampa.geojson"), ("WST", "B"), ("EAS", "J"));
        var outcome = Check([Cells(At("B", -33.7, -65.5)), "--border", border, .. Between("B", "J", """ "border": null """)]);
        Assert.Equal(("free", 0), (outcome["A"].Text("status"), outcome.Exit));
    }

    [Fact]
    public void A_small_overlap_is_named_and_takes_no_side() =>
        Assert.Contains("outlines-overlap", RunJson("arrangement", "check", FileOf("D", "HOL")).Codes);

    /// <summary>Malmö's shore is 9 km from the boundary. Peberholm, the nearest Danish land, is at 12.74° to 12.78° E.</summary>
    [Theory]
    [InlineData(""" "line": "boundary" """, 12.83, 12.92)]
    [InlineData(AtCoast, 12.74, 12.81)]
    public void Across_a_strait_the_levels_hold_at_the_boundary_or_at_the_coast(string entries, double westDeg, double eastDeg)
    {
        var level = Check([Cells(Malmo), .. Between("S", "DNK", $"{entries}, {FreeSpace}")])["A"]["levels"]![0]!;
        Assert.InRange(level.Number("longitude"), westDeg, eastDeg);
    }

    [Fact]
    public void Without_the_tables_no_cell_is_free_across_the_Oresund() =>
        Assert.Contains("sea-not-predicted", Check([Cells(Malmo), .. Between("S", "DNK")]).Codes);

    /// <summary>The two share no boundary in the Kattegat. Læsø is 60 km from Gothenburg, and the Øresund 170.</summary>
    [Fact]
    public void Open_sea_between_the_waters_leaves_no_gap_in_the_line()
    {
        var level = Check([Cells(At("S", 57.70, 11.85)), .. Between("S", "DNK", FreeSpace)])["A"]["levels"]![0]!;
        Assert.InRange(level.Number("latitude"), 57.2, 57.9);
    }

    /// <summary>Naissaar, Keri and Prangli lie 50 to 65 km from Helsinki, which is 72.9 to 70.6 dBµV/m in free space.</summary>
    [Fact]
    public void A_pair_that_does_not_touch_gets_its_coasts()
    {
        var row = Check([Cells(At("FIN", 60.17, 24.94)), .. Between("FIN", "EST", FreeSpace)])["A"];
        Assert.InRange(row.Field(), 70.6, 72.9);
    }

    [Fact]
    public void A_line_inside_the_coast_is_on_land_and_no_nearer_to_any_shore()
    {
        var arrangement = Arrangement.Load(FileOf("S", "DNK", AtCoast));
        var coast = arrangement.Border.LineInside(arrangement.Parties[0], 0);
        var inside = arrangement.Border.LineInside(arrangement.Parties[0], 6);
        Assert.All(inside.Vertices.Where((_, i) => i % 7 == 0), vertex =>
        {
            Assert.False(Atlas.IsSea(vertex.ToPoint()));
            Assert.Equal(6, coast.Nearest(vertex)!.Value.DistanceKm, 0.002);
        });
    }

    [Fact]
    public void A_border_may_cross_180_degrees()
    {
        // The boundary runs between Little Diomede, where the cell is, and Big Diomede, whose shore is at 169.02° W.
        var row = Check([Cells(At("USA", 65.755, -168.93)), .. Between("USA", "RUS", FreeSpace)])["A"];
        Assert.InRange(row["levels"]![0]!.Number("longitude"), -169.02, -168.95);
    }

    [Fact]
    public void Every_report_says_whose_line_it_is()
    {
        string[] run = [Cells(At("LVA", 57.77, 26.0)), .. Between("LVA", "EST")];
        Run(["request", .. run, "--out", PathOf("out")]);
        Run(["reply", .. run, "--out", PathOf("answer")]);

        Assert.All(["text", "json", "geojson", "kml"], format =>
            Assert.Contains("and not the legal one", Run(["check", .. run, "--format", format]).Output));
        Assert.Contains("and not the legal one", File.ReadAllText(PathOf("out/report.html")));
        Assert.Contains("OpenStreetMap, and is not the legal one", WordFile.Read(PathOf("answer/reply.docx")));
    }

    [Fact]
    public void An_export_holds_the_arrangement_and_not_the_atlas()
    {
        Run("arrangement", "export", FileOf("LVA", "EST"), "--out", PathOf("out"));
        Assert.EndsWith(".arrangement.json", Assert.Single(Directory.GetFiles(PathOf("out"))));
    }

    [Fact]
    public void A_path_across_a_third_country_gets_no_warning_and_the_map_shows_that_country()
    {
        var outcome = Check(Cells("latitude=57.45; longitude=25.0; azimuth_deg=60"), "--report", PathOf("report.html"));
        Assert.DoesNotContain("path-leaves-territories", outcome.Codes);
        Assert.Matches("\"others\":.*\"name\":\"Estonia\",\"rings\":\\[\\[5", File.ReadAllText(PathOf("report.html")));
    }
}
