using System.Text.Json.Nodes;
using Microsoft.Playwright;
using NetTopologySuite.Geometries;
using static ItuFormats.Tests.Browser;
using static Microsoft.Playwright.Assertions;

namespace ItuFormats.Tests;

public class HarmPictureTests : HarmCase
{
    /// <summary>A degree of latitude by one of longitude, at 56.35° N.</summary>
    private const double SquareDegreeKm2 = 111.35 * 61.83;

    [Fact]
    public void The_polygons_are_valid_and_have_the_areas_of_the_reference()
    {
        var features = Run("harm", TheirFile, "--ours", OurFile, "--format", "geojson").Json["features"]!.AsArray();
        MultiPolygon ShapeOf(string kind, string victim, string id = "") =>
            Shape(features.Single(one =>
                one!["properties"] is { } it && (it.Text("kind"), it.Text("victim"), it.Text("id")) == (kind, victim, id))!);

        foreach (var row in ReadCsv(File.ReadAllText(Paths.Sample("harm/expected.csv"))).Where(row => row.Number("overpowered_km2") > 0))
        {
            var (served, lost) = (ShapeOf("served", row["victim"]), ShapeOf("overpowered", row["victim"], row["id"]));
            var toleranceKm2 = Math.Max(0.1, 0.03 * row.Number("served_km2"));
            Assert.True(served.IsValid && lost.IsValid && served.Buffer(1e-5).Contains(lost));
            Assert.Equal(row.Number("served_km2"), served.Area * SquareDegreeKm2, toleranceKm2);
            Assert.Equal(row.Number("overpowered_km2"), lost.Area * SquareDegreeKm2, toleranceKm2);
            Assert.All(served.Geometries.Cast<Polygon>(), polygon => Assert.True(polygon.Shell.IsCCW));
        }

        // L2-3 points west from 56.375281 N, 28.140264 E.
        Assert.True(ShapeOf("served", "L2-3").Contains(new Point(28.10, 56.373)));
    }

    [Fact]
    public void The_report_tells_an_assumption_on_our_cells_from_one_on_the_assignment()
    {
        Run("harm", TheirFile, "--ours", OurFile, "--report", PathOf("report.html"));

        var report = File.ReadAllText(PathOf("report.html"));
        Assert.Contains("\"No effective height is given", report, StringComparison.Ordinal);
        Assert.Contains("\"ours.csv: No effective height is given", report, StringComparison.Ordinal);
    }

    [BrowserFact]
    public Task The_report_shows_the_victims_of_the_chosen_assignment() =>
        InBrowser(async page =>
        {
            const string CountOrange = """
                () => new Promise(done => requestAnimationFrame(() => {
                  const canvas = document.querySelector("canvas");
                  const dots = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
                  done(dots.filter((red, i) => i % 4 === 0 &&
                      red > 205 && dots[i + 1] > 105 && dots[i + 1] < 135 && dots[i + 2] < 75).length);
                }))
                """;
            Run("harm", TheirFile, "--ours", OursWith("L4-1", a => a with { Id = Hostile }), "--report", PathOf("report.html"));
            await page.GotoAsync(new Uri(PathOf("report.html")).AbsoluteUri);

            await page.GetByRole(AriaRole.Button, new() { Name = "R4-2" }).PressAsync("Enter");
            await Expect(page.Locator("#cell")).ToContainTextAsync("It harms 8 cells. It is harmless up to");
            await Expect(page.Locator("table.victims tbody tr").First).ToContainTextAsync(Hostile);
            Assert.InRange(await page.EvaluateAsync<int>(CountOrange), 20_000, 1_000_000);
            await Expect(page.Locator("figcaption")).ToContainTextAsync("overpowered");

            await page.GetByRole(AriaRole.Button, new() { Name = "R1-1" }).PressAsync("Enter");
            await Expect(page.Locator("#cell")).ToContainTextAsync("It harms no cell.");
            Assert.InRange(await page.EvaluateAsync<int>(CountOrange), 0, 2000);
        });

    private static MultiPolygon Shape(JsonNode feature)
    {
        static LinearRing Ring(JsonNode? ring) =>
            new([.. ring!.AsArray().Select(pair => new Coordinate((double)pair![0]!, (double)pair[1]!))]);
        static Polygon Piece(JsonNode? rings) => new(Ring(rings![0]), [.. rings.AsArray().Skip(1).Select(Ring)]);
        return new([.. feature["geometry"]!["coordinates"]!.AsArray().Select(Piece)]);
    }
}
