using System.Text.Json;
using System.Text.Json.Nodes;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>Plain outlines that meet at 12.85° E in the Øresund, and mark no sea.</summary>
public class SeaDoubtTests : AtlasCase
{
    private const string TakeAtlas = """ "unmarkedSea": "atlas" """;
    private const string TakeLand = """ "unmarkedSea": "land" """;

    /// <summary>On the shore at Limhamn, 5 km from the line. Over land it is free by some 7 dB.</summary>
    private static readonly string Shore = At("S", 55.585, 12.93, "erp_dbw=15");

    [Theory]
    [InlineData("S", "", "invalid")]
    [InlineData("SWE", "", "invalid")]
    [InlineData("S", TakeLand, "free")]
    [InlineData("ZZZ", "", "free")]
    public void Sea_that_the_file_does_not_mark_is_a_doubt_between_real_countries(string sweden, string entries, string status)
    {
        var outcome = Check([Cells(Shore + $"; country={sweden}"), .. Outlines(entries, sweden)]);
        Assert.Equal(status, outcome["A"].Text("status"));
        Assert.Equal(status == "invalid", outcome.Output.Contains("to take the atlas's sea", StringComparison.Ordinal));
    }

    [Fact]
    public void A_cell_that_is_free_or_over_either_way_keeps_its_verdict()
    {
        var outcome = Check([Cells(Shore + "; erp_dbw=-20", Shore + "; id=B; frequency_mhz=816; erp_dbw=40"), .. Outlines("")]);
        Assert.Equal(("free", "coordinate", 0), (outcome["A"].Text("status"), outcome["B"].Text("status"), outcome.Exit));
    }

    [PublicDataFact]
    public void With_the_atlas_sea_the_cell_needs_coordination_and_the_doubt_gives_the_same_figure()
    {
        var settled = Check([Cells(Shore), .. Outlines(TakeAtlas), .. WithCurves])["A"];
        var inDoubt = Check([Cells(Shore), .. Outlines(""), .. WithCurves]);

        Assert.Equal("coordinate", settled.Text("status"));
        var excess = FormattableString.Invariant($"with the atlas's sea, it is {-settled.Number("marginDb"):F1} dB over");
        Assert.Contains(excess, Assert.Single(inDoubt.Errors).Text("message"));
    }

    [Fact]
    public void A_doubt_of_the_row_and_one_of_the_sea_count_together()
    {
        var lines = File.ReadAllLines(Cells(Shore + "; erp_dbw=-5"));
        var cells = Save("offset.csv", $"{lines[0]},Power offset (dB)\n{lines[1]},6\n");
        Assert.Equal("free", Check([Save("plain.csv", string.Join('\n', lines)), .. Outlines("")])["A"].Text("status"));
        Assert.Equal("free", Check([cells, .. Outlines(TakeLand)])["A"].Text("status"));
        Assert.Equal(["doubt-decides", "sea-in-doubt"], Check([cells, .. Outlines("")]).Errors.Select(error => error.Text("code")));
    }

    [Fact]
    public void Advice_makes_a_cell_free_under_both_readings()
    {
        var terms = Outlines("");
        Run(["advise", Cells(Shore + "; erp_dbw=40"), "--out", PathOf("advised.csv"), .. terms]);
        Assert.Equal("free", Check([PathOf("advised.csv"), .. terms])["A"].Text("status"));
    }

    [Fact]
    public void A_cell_stays_free_with_all_its_headroom_used()
    {
        var terms = Outlines("");
        var headroomDb = RunJson(["advise", Cells(Shore + "; erp_dbw=-20"), .. terms])["A"]["advice"]!.Number("headroomDb");
        var raised = Cells(Shore + FormattableString.Invariant($"; erp_dbw={headroomDb - 20:F1}"));
        Assert.Equal("free", Check([raised, .. terms])["A"].Text("status"));
    }

    [Fact]
    public void Real_countries_under_other_codes_get_a_warning() =>
        Assert.Contains("parties-not-in-atlas", Check([Cells(Shore + "; country=SE"), .. Outlines("", "SE")]).Codes);

    /// <summary>The atlas's own outlines as a user's file. They share only the Øresund.</summary>
    [Theory]
    [InlineData(55.43, 13.82, "Ystad, which faces Bornholm")]
    [InlineData(57.70, 11.85, "Gothenburg, which faces Jutland")]
    public void Own_outlines_are_protected_across_the_sea_as_the_atlas_is(double latitude, double longitude, string town)
    {
        const string FreeSpace = """ "method": "free-space" """;
        static object Feature(string symbol) => new
        {
            type = "Feature",
            properties = new { party = symbol },
            geometry = new
            {
                type = "MultiPolygon",
                coordinates = Atlas.OutlineOf(Country.WithSymbol(symbol)!).Region.Rings
                    .Select(ring => new[] { ring.Select(point => new[] { point.LongitudeDeg, point.LatitudeDeg }) }),
            },
        };
        object[] features = [Feature("S"), Feature("DNK")];
        Save("own.geojson", JsonSerializer.Serialize(new { type = "FeatureCollection", features }));
        var cells = Cells(At("S", latitude, longitude));

        var byFile = Check([cells, .. Between("S", "DNK", $""" "border": "own.geojson", {FreeSpace}""")])["A"].Field();
        Assert.True(Math.Abs(Check([cells, .. Between("S", "DNK", FreeSpace)])["A"].Field() - byFile) < 0.1, town);
    }

    /// <summary>The two shores meet at Ainaži. The point 6 km north of it is nearer than that to the outline at sea.</summary>
    [Fact]
    public void An_outline_that_is_added_takes_nothing_from_the_line_inside()
    {
        Save("land.geojson", """
            { "type": "FeatureCollection", "features": [
              { "type": "Feature", "properties": { "party": "LVA" }, "geometry": { "type": "Polygon",
                "coordinates": [[[24.33, 57.87], [25, 57.87], [25, 57.3], [24.33, 57.3], [24.33, 57.87]]] } },
              { "type": "Feature", "properties": { "party": "EST" }, "geometry": { "type": "Polygon",
                "coordinates": [[[24.33, 57.87], [25, 57.87], [25, 58.3], [24.1, 58.2], [24.33, 57.87]]] } } ] }
            """);
        var cells = Cells(At("LVA", 57.86, 24.36, "erp_dbw=-10"));
        var inDoubt = Check([cells, .. Between("LVA", "EST", """ "border": "land.geojson" """)]);
        var asLand = Check([cells, .. Between("LVA", "EST", $""" "border": "land.geojson", {TakeLand}""")]);

        Assert.Contains("outline-as-coast", inDoubt.Codes);
        Assert.Equal(asLand["A"].Field(1), inDoubt["A"].Field(1), 0.05);
    }

    [Fact]
    public void A_lake_that_the_outlines_leave_out_is_no_third_country()
    {
        Save("lake.geojson", """
            { "type": "FeatureCollection", "features": [
              { "type": "Feature", "properties": { "party": "EST" }, "geometry": { "type": "Polygon",
                "coordinates": [[[26, 58.4], [27, 58.4], [27, 59], [27.75, 59], [27.75, 59.2], [26, 59.2], [26, 58.4]]] } },
              { "type": "Feature", "properties": { "party": "RUS" }, "geometry": { "type": "Polygon",
                "coordinates": [[[29, 58.4], [27.8, 58.4], [27.75, 59], [27.75, 59.2], [29, 59.2], [29, 58.4]]] } } ] }
            """);
        var outcome = Check([Cells(At("EST", 58.7, 26.95)), .. Between("EST", "RUS", """ "border": "lake.geojson" """)]);
        Assert.Contains("path-leaves-territories", outcome.Codes);
    }

    [Fact]
    public void A_reply_gives_no_consent_and_does_not_blame_the_sender()
    {
        Run(["reply", Cells(Shore), "--out", PathOf("answer"), .. Outlines("")]);
        var letter = WordFile.Read(PathOf("answer/reply.docx"));
        Assert.Contains("Not yet decided", letter);
        Assert.DoesNotContain("Latitude:", letter);
    }

    [Fact]
    public void A_stored_copy_of_the_built_in_arrangement_keeps_its_results()
    {
        Run("arrangement", "export", "--out", PathOf("copy"));
        var cells = Cells("latitude=57.745; longitude=22.58; azimuth_deg=80; duplex=TDD; frequency_mhz=2595; erp_dbw=50");
        var copy = Check(cells, "--arrangement", PathOf("copy/lva-rus-2600.arrangement.json"));
        Assert.Equal(Check(cells).Output, copy.Output);
        Assert.Equal("free", copy["A"].Text("status"));
    }

    [Fact]
    public void The_built_in_arrangement_has_no_doubt_on_the_sea_with_another_border_file() =>
        Assert.DoesNotContain("sea-not-settled", Check(Cells(""), "--border", Paths.Fixture("reading/coarse.geojson")).Codes);

    [Theory]
    [InlineData(TakeAtlas, "ZZZ", "no border between two countries of the atlas")]
    [InlineData(""" "border": "atlas", "unmarkedSea": "land" """, "S", "always has the atlas's sea")]
    [InlineData(""" "line": "coast" """, "S", "the file has none")]
    [InlineData(""" "seaClimate": { "baltic": "warm" } """, "S", "seaClimate.baltic")]
    public void An_entry_that_could_have_no_effect_is_refused(string entries, string sweden, string cause) =>
        Assert.Contains(cause, Run(["arrangement", "check", .. Outlines(entries, sweden)]).Output);

    /// <summary>From Sulina it is 170 km to Bulgaria's waters. Warm sea gives more only over such distances.</summary>
    [PublicDataFact]
    public void A_sea_that_may_be_cold_or_warm_is_a_doubt_until_the_arrangement_says()
    {
        JsonNode Row(string climate, double erpDbw)
        {
            var entries = climate == "" ? "" : $$""" "seaClimate": { "temperate": "{{climate}}" } """;
            var cell = At("ROU", 45.15, 29.68, FormattableString.Invariant($"erp_dbw={erpDbw}"));
            return Check([Cells(cell), .. Between("ROU", "BUL", entries), .. WithCurves])["A"];
        }

        var (coldDb, warmDb) = (Row("cold", 30).Number("marginDb"), Row("warm", 30).Number("marginDb"));
        var betweenDbw = Math.Round(30 + ((coldDb + warmDb) / 2), 1);

        Assert.True(coldDb > warmDb + 1);
        Assert.Equal(["free", "coordinate", "invalid"], new[] { "cold", "warm", "" }.Select(one => Row(one, betweenDbw).Text("status")));
    }

    [Theory]
    [InlineData("S", "DNK", "", "The sea north of 48° N is taken as cold.")]
    [InlineData("I", "MLT", "", "The Mediterranean is taken as warm.")]
    [InlineData("I", "MLT", """ "seaClimate": { "mediterranean": "cold" } """, "The Mediterranean is taken as cold.")]
    public void The_climate_that_is_taken_is_stated(string first, string second, string entries, string statement) =>
        Assert.Contains(statement, Run("arrangement", "show", FileOf(first, second, entries)).Output);

    private string[] Outlines(string entries, string sweden = "S")
    {
        Save("plain.geojson", $$"""
            { "type": "FeatureCollection", "features": [
              { "type": "Feature", "properties": { "party": "{{sweden}}" },
                "geometry": { "type": "Polygon", "coordinates": [[[12.85, 55.3], [14, 55.3], [14, 55.8], [12.85, 55.8], [12.85, 55.3]]] } },
              { "type": "Feature", "properties": { "party": "DNK" },
                "geometry": { "type": "Polygon", "coordinates": [[[12.85, 55.3], [12, 55.3], [12, 55.8], [12.85, 55.8], [12.85, 55.3]]] } }
            ] }
            """);
        string[] all = [entries.Contains("\"border\"") ? "" : "\"border\": \"plain.geojson\"", entries];
        return Between(sweden, "DNK", string.Join(", ", all.Where(entry => entry != "")));
    }
}
