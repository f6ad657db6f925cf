using System.Buffers.Binary;
using System.Text.Json.Nodes;
using CsCheck;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

public class SeaTests : Workspace
{
    private static readonly string List = Paths.Public("p1546-sea-curves.csv");
    private static readonly string Workbook = Paths.Public("p1546-tables.xlsx");
    private static readonly string Network = Paths.Sample("strait/cells.csv");
    private static readonly string Strait = Paths.Sample("strait/strait-800.arrangement.json");
    private static readonly string Expected = Paths.Sample("strait/cells.expected.csv");

    [PublicDataFact]
    public void Predict_gives_the_400_sea_cases_with_either_form_of_the_tables()
    {
        var lines = File.ReadAllLines(Paths.Fixture("propagation/sea-cases.csv"));
        var cases = Save("cases.csv", string.Join('\n', lines.Select(line => line[..line.LastIndexOf(',')])));
        foreach (var curves in new[] { List, Workbook })
        {
            var outcome = Run("predict", cases, "--curves", curves);
            var (expected, actual) = (ReadCsv(string.Join('\n', lines)), ReadCsv(outcome.Output));
            Assert.Equal((0, 400), (outcome.Exit, actual.Count));
            Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First.Number("field_dbuv_m"), pair.Second.Number("field_dbuv_m"), 0.01));
        }
    }

    [Fact]
    public void Predict_gives_no_field_over_sea_without_the_tables()
    {
        var outcome = Run("predict", Save("cases.csv", string.Join('\n', File.ReadLines(Paths.Fixture("propagation/sea-cases.csv")).Take(2))));
        Assert.NotEqual(0, outcome.Exit);
        Assert.Contains("--curves", outcome.Messages);
        Assert.DoesNotContain("18.2", outcome.Output);
    }

    [PublicDataFact]
    public void The_strait_gives_its_expected_fields() => AssertVerdicts(Expected, Check(Network, "--arrangement", Strait, "--curves", Workbook), 0.2);

    [Fact]
    public void Without_the_tables_a_cell_is_free_only_by_a_bound_above_its_true_field()
    {
        var outcome = Check(Network, "--arrangement", Strait);
        Assert.Equal(["free", "invalid"], outcome.Assignments.Select(row => row.Text("status")).Distinct());
        Assert.All(outcome.Errors, error => Assert.Contains("Rec_P_1546_2_Tab_values.xls", error.Text("message")));
        foreach (var row in ReadCsv(File.ReadAllText(Expected)).Where(row => outcome[row["id"]].Text("status") == "free"))
        {
            Assert.Equal("free", row["status"]);
            Assert.InRange(outcome[row["id"]].Field(), row.Number("border_field"), row.Number("border_limit"));
            Assert.InRange(outcome[row["id"]].Field(1), row.Number("inside_field"), row.Number("inside_limit"));
        }
    }

    [PublicDataFact]
    public void Warm_sea_carries_further_and_the_budget_and_the_report_show_the_sea()
    {
        var warm = Edited(Paths.Sample("strait/strait.geojson"), ("\"role\":\"sea\"", "\"role\":\"warm-sea\""));
        string[] options = ["--arrangement", Strait, "--curves", List];
        Assert.True(Check([Network, .. options, "--border", warm])["WST-2"].Field() > 50.02 + 0.2);

        Assert.Matches(@"Of it over sea +km +[1-9]\d\.", Run(["explain", Network, "WST-2", .. options]).Output);
        Run(["check", Network, .. options, "--report", PathOf("report.html")]);
        Assert.Contains("\"seas\":[[", File.ReadAllText(PathOf("report.html")));
    }

    /// <summary>The sea is at 0 m whatever a tile says, so its depth changes nothing, and nor does the absence of a tile that is all sea.</summary>
    [Fact]
    public void With_terrain_the_sea_needs_no_tile()
    {
        Save("wide.geojson", """
            { "type": "FeatureCollection", "features": [
              { "type": "Feature", "properties": { "role": "coast", "party": "WST" }, "geometry": { "type": "LineString", "coordinates": [[9.95, 0.45], [9.95, 0.55]] } },
              { "type": "Feature", "properties": { "role": "coast", "party": "EAS" }, "geometry": { "type": "LineString", "coordinates": [[11.05, 0.45], [11.05, 0.55]] } },
              { "type": "Feature", "properties": { "party": "WST" }, "geometry": { "type": "Polygon", "coordinates": [[[9.5, 0.45], [9.95, 0.45], [9.95, 0.55], [9.5, 0.55], [9.5, 0.45]]] } },
              { "type": "Feature", "properties": { "party": "EAS" }, "geometry": { "type": "Polygon", "coordinates": [[[11.05, 0.45], [11.5, 0.45], [11.5, 0.55], [11.05, 0.55], [11.05, 0.45]]] } },
              { "type": "Feature", "properties": { "role": "sea" }, "geometry": { "type": "Polygon", "coordinates": [[[9.95, 0.1], [11.05, 0.1], [11.05, 0.9], [9.95, 0.9], [9.95, 0.1]]] } } ] }
            """);
        var arrangement = Edited(Strait, ("strait.geojson", "wide.geojson"));
        var cells = Cells("country=WST; latitude=0.5; longitude=9.94; frequency_mhz=806; erp_dbw=-30");
        JsonNode Checked() => Check(cells, "--arrangement", arrangement, "--terrain", PathOf("tiles"))["A"];

        SaveTile("tiles/N00E009.hgt", 0);
        Assert.Equal("invalid", Checked().Text("status"));

        SaveTile("tiles/N00E011.hgt", 0);
        var withoutTile = Checked();
        Assert.Equal("free", withoutTile.Text("status"));

        SaveTile("tiles/N00E010.hgt", -300);
        Assert.Equal(withoutTile.Field(), Checked().Field(), 0.05);
    }

    [PublicDataFact]
    public void Tables_that_are_not_the_ITUs_are_refused_with_the_cause()
    {
        (string Old, string New, string Cause)[] faults =
        [
            ("h37.5", "h40", "nominal heights"),
            ("any,100,50,2,", "any,100,50,2.5,", "nominal distances"),
            ("any,100,50,2,88.3787", "any,100,50,2,", "is missing"),
            ("any,100,50,2,88.3787", "any,100,50,2,8.3787", "does not fit"),
            ("any,100,50,1,", "any,150,50,1,", "none of the 15"),
        ];
        Assert.All(faults, fault =>
        {
            var outcome = Run("check", Network, "--arrangement", Strait, "--curves", Edited(List, (fault.Old, fault.New)));
            Assert.Equal(2, outcome.Exit);
            Assert.Contains(fault.Cause, outcome.Messages);
        });
        Assert.Contains("Study Group 3", Run("check", Network, "--arrangement", Strait, "--curves", Network).Messages);
    }

    [PublicDataFact]
    public void Tables_that_are_cut_short_are_never_taken()
    {
        var bytes = File.ReadAllBytes(List);
        Gen.Int[0, bytes.Length - 12].ForAll(40, length => Assert.Throws<UnreadableFileException>(() => CurveFile.Read(InputSource.FromBytes("cut.csv", bytes[..length]))));
    }

    private void SaveTile(string name, short heightM)
    {
        var bytes = new byte[2 * 1201 * 1201];
        for (var i = 0; i < bytes.Length; i += 2)
        {
            BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(i), heightM);
        }

        Save(name, bytes);
    }
}
