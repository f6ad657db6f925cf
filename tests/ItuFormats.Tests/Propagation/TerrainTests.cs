using System.Buffers.Binary;
using System.IO.Compression;
using CsCheck;
using ItuFormats.Coordination;
using ItuFormats.Propagation;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

public class TerrainTests : Workspace
{
    [Fact]
    public void Two_files_for_one_place_are_refused()
    {
        Save("tiles/a.tif", File.ReadAllBytes(ReadingCases.Case("dem-m/hill.tif")));
        Save("tiles/b.tif", File.ReadAllBytes(ReadingCases.Case("dem-ft/hill.tif")));
        Assert.Contains("the same place", Run("check", ReadingCases.Case("ridge.csv"), "--admin", "LVA", "--terrain", PathOf("tiles")).Messages);
    }

    private const string Zilupe = "latitude=56.388611; longitude=28.121944; azimuth_deg=90; duplex=TDD; frequency_mhz=2595";

    [Fact]
    public void A_ridge_lowers_the_field_and_a_hilltop_raises_it()
    {
        // 10 km from the border: nearer, the hill itself would rise above the receiver's horizon.
        double FieldOver(string name, Func<double, double, double> groundM) =>
            Check(Cells($"{Zilupe}; longitude=27.97"), "--terrain", Tiles(name, groundM))["A"].Field();
        static double FromSiteKm(double latitude, double longitude) => double.Hypot((latitude - 56.388611) * 111.3, (longitude - 27.97) * 61.7);
        var flat = FieldOver("flat", (_, _) => 100);
        Assert.InRange(FieldOver("ridge", (latitude, longitude) => FromSiteKm(latitude, longitude) is > 5 and < 6 ? 300 : 100) - flat, -60, -10);
        Assert.InRange(FieldOver("hill", (latitude, longitude) => FromSiteKm(latitude, longitude) < 0.3 ? 160 : 100) - flat, 4, 12);
    }

    [Fact]
    public void A_missing_tile_that_could_matter_is_an_error_naming_it()
    {
        var folder = Tiles("flat", (_, _) => 100);
        File.Delete(Path.Combine(folder, "N56E028.hgt"));
        var outcome = Check(Cells(Zilupe), "--terrain", folder);
        Assert.Equal((1, "invalid", true), (outcome.Exit, outcome["A"].Text("status"), (bool)outcome.Json["terrain"]!));
        Assert.Contains("N56E028", Assert.Single(outcome.Errors).Text("message"));
    }

    [Fact]
    public void A_void_is_not_sea_level()
    {
        var outcome = Check(
            Cells(Zilupe),
            "--terrain",
            Tiles("void", (latitude, longitude) => Math.Abs(latitude - 56.39) < 0.02 && Math.Abs(longitude - 28.14) < 0.004 ? -32768 : 100)
        );
        Assert.Equal("invalid", outcome["A"].Text("status"));
        Assert.Contains("void", Assert.Single(outcome.Errors).Text("message"));
    }

    [Fact]
    public void The_request_gets_heights_from_the_terrain()
    {
        var terrain = Tiles("hill", (latitude, longitude) =>
            Math.Abs(latitude - 56.388611) < 0.004 && Math.Abs(longitude - 28.121944) < 0.008 ? 160 : 100
        );
        Assert.Equal(0, Run("request", Cells(Zilupe), "--terrain", terrain, "--out", PathOf("out")).Exit);
        var sent = InputFile.Read(InputSource.FromFile(PathOf("out/request.txt"))).Rows[0].Assignment;
        Assert.Equal((36 + 60, 160), (sent.EffectiveHeightM, sent.SiteAltitudeM));
        Assert.Contains("with terrain", File.ReadAllText(PathOf("out/report.html")));
    }

    [Fact]
    public void Zipped_tiles_of_the_southern_and_western_hemispheres_are_read()
    {
        Directory.CreateDirectory(PathOf("zipped"));
        using (var zip = ZipFile.Open(PathOf("zipped/S34W066.SRTMGL1.hgt.zip"), ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(
                Save("S34W066.hgt", Hgt(-34, -66, 3600, (latitude, longitude) => (3600 * (latitude + 34)) + (3600 * (longitude + 66)))),
                "S34W066.hgt",
                CompressionLevel.Fastest
            );
        }

        Assert.Equal(900.36 + 1800, TerrainModel.Open(PathOf("zipped")).HeightM(new(-33.7499, -65.5)), 0.01);
    }

    /// <summary>GDAL wrote the file as 100 + row/2 + column/4, with posts 1″ by 1.5″ apart from 57° N, 28° E.</summary>
    [Fact]
    public void A_GeoTIFF_like_Copernicus_is_read()
    {
        var terrain = TerrainModel.Open(Paths.Fixture("terrain"));
        static GeoPoint Post(double row, double column) => new(57 - (row / 3600), 28 + (column * 1.5 / 3600));
        Assert.Equal(100 + 5.25 + 5, terrain.HeightM(Post(10.5, 20)), 0.001);
        Assert.Equal(100 + 65 + 22.625, terrain.HeightM(Post(130, 90.5)), 0.001);
        Assert.True(double.IsNaN(terrain.HeightM(Post(105, 65))));
    }

    [Fact]
    public void The_tile_cache_is_bounded()
    {
        var terrain = new TerrainModel(TerrainModel.Open(Tiles("flat", (_, _) => 100)).Files, cacheBytes: 13_000_000);
        Assert.All(new GeoPoint[] { new(55.5, 27.5), new(56.5, 27.5), new(56.5, 28.5), new(57.5, 28.5), new(55.5, 27.5) }, point =>
            Assert.Equal(100, terrain.HeightM(point), 1e-9)
        );
        Assert.InRange(terrain.CachedBytes, 1, 13_000_000);
    }

    [Theory]
    [InlineData(0.1, 1)]
    [InlineData(1, 4)]
    [InlineData(10, 30)]
    public void Over_plains_hills_and_mountains_the_search_finds_what_a_scan_of_every_50_m_finds(double relief, double roughnessM)
    {
        var random = new Random(1546);
        var terrain = TerrainModel.Open(
            Tiles("hills", (latitude, longitude) =>
                (relief * (90 + (45 * Math.Sin(latitude * 190) * Math.Cos(longitude * 130)) + (30 * Math.Sin((latitude * 31) + (longitude * 23)))))
                + (roughnessM * random.NextDouble())
            )
        );
        var (line, model, search, scan) = (
            Arrangement.Load().Border.Line,
            new P1546(2630, 10, new(3)),
            new LineSearch(terrain),
            new FieldCalculator(terrain)
        );
        Gen.Select(Gen.Int[500, line.Vertices.Length - 500], Between(200, 340), Between(-1.5, 1.55), Between(0, 360), Between(10, 80))
            .ForAll(25, site =>
            {
                var (vertex, bearingDeg, exponent, azimuthDeg, heightM) = site;
                Emitter[] emitters =
                [
                    new(new(Geodesic.Destination(line.Vertices[vertex].ToPoint(), bearingDeg, Math.Pow(10, exponent)), heightM, heightM), model, 30)
                    {
                        Antenna = new(new SectorPattern(65, 7, 3), 1),
                        AzimuthDeg = azimuthDeg,
                    },
                ];
                scan.Use(emitters);
                Assert.InRange(
                    search.Maximum(emitters, line).Field - line.Vertices.Max(point => scan.Field(point, scan.Frame.BearingDeg(point), out _)),
                    -0.05,
                    60
                );
            });
    }

    /// <summary>
    /// Each profile runs north from the equator in 1″ tiles, to a border 2 m long. Left out are the cases that an inventory and an arrangement
    /// cannot state (clutter at the mast, a clutter height of their own), and profiles with points over 1 km apart on uneven ground, which a tile fills in.
    /// </summary>
    [PublicDataFact]
    public void The_validation_profiles_give_their_fields_through_tiles_and_the_whole_tool()
    {
        var cases = P1546Tests
            .ValidationCases()
            .Where(row =>
                row.Number("tx_clutter_m") <= Math.Max(0, row.Number("tx_height_m") - 20)
                && row["profile"] is not ("b2iseac_land.csv" or "b2iseac_land_100km.csv")
                && row["rx_area"] switch
                {
                    "rural" => true,
                    "suburban" => row["rx_clutter_m"] == "10",
                    "urban" => row["rx_clutter_m"] == "15",
                    _ => row["rx_clutter_m"] == "20",
                }
            )
            .ToList();
        Assert.Equal(24, cases.Count);
        Assert.All(cases, row => Assert.Equal(row.Number("field_dbuv_m"), ThroughTheTool(row), 0.5));
    }

    internal static byte[] Hgt(int south, int west, int perDeg, Func<double, double, double> groundM)
    {
        var bytes = new byte[2 * (perDeg + 1) * (perDeg + 1)];
        for (var post = 0; post < bytes.Length / 2; post++)
        {
            BinaryPrimitives.WriteInt16BigEndian(
                bytes.AsSpan(2 * post),
                (short)Math.Round(groundM(south + 1 - (post / (perDeg + 1) / (double)perDeg), west + (post % (perDeg + 1) / (double)perDeg)))
            );
        }

        return bytes;
    }

    private string Tiles(string name, Func<double, double, double> groundM)
    {
        foreach (var (south, west) in new[] { 55, 56, 57 }.SelectMany(south => new[] { (south, 27), (south, 28) }))
        {
            Save($"{name}/N{south}E0{west}.hgt", Hgt(south, west, 1200, groundM));
        }

        return PathOf(name);
    }

    private double ThroughTheTool(Dictionary<string, string> row)
    {
        var (distancesKm, groundM) = P1546Tests.ProfileOf(row);
        var (site, folder) = (new GeoPoint(0.01, 0.5), PathOf(row["profile"] + "-tiles"));
        if (!Directory.Exists(folder))
        {
            var rows = Enumerable
                .Range(0, 3601)
                .Select(i => Math.Clamp((i < 36 ? 0 : 1) * Geodesic.Between(site, new(i / 3600.0, 0.5)).DistanceKm, 0, distancesKm[^1]))
                .Select(km =>
                    Math.Max(1, Array.FindIndex(distancesKm, point => point >= km)) is var next
                        ? double.Lerp(groundM[next - 1], groundM[next], (km - distancesKm[next - 1]) / (distancesKm[next] - distancesKm[next - 1]))
                        : 0
                )
                .ToArray();
            Save(Path.Combine(folder, "N00E000.hgt"), Hgt(0, 0, 3600, (latitude, _) => rows[(int)Math.Round(latitude * 3600)]));
        }

        var end = Geodesic.Destination(site, 0, distancesKm[^1]).LatitudeDeg.Text();
        Save(
            "line.geojson",
            $$$"""
            {"type":"FeatureCollection","features":[{"type":"Feature","properties":{},"geometry":{"type":"LineString","coordinates":[[0.49999,{{{end}}}],[0.50001,{{{end}}}]]}},
            {"type":"Feature","properties":{"party":"S"},"geometry":{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,{{{end}}}],[0,{{{end}}}],[0,0]]]}},
            {"type":"Feature","properties":{"party":"N"},"geometry":{"type":"Polygon","coordinates":[[[0,2],[1,2],[1,{{{end}}}],[0,{{{end}}}],[0,2]]]}}]}
            """
        );
        var arrangement = Save(
            "case.json",
            $$"""
            {"version":1,"name":"case","border":"line.geojson","parties":[{"code":"S"},{"code":"N"}],"rangeMhz":[30,4000],"bands":[{"duplex":"TDD","transmitMhz":[30,4000]}],"referenceWidthMhz":5,
            "receiver":{"heightM":{{row["rx_height_m"]}},"surroundings":"{{row["rx_area"]}}"},"timePercent":{{row["time_percent"]}},
            "cases":[{"clause":"1","duplex":"TDD","levels":[{"insideKm":0,"dbuvPerM":0}]}],"deadlines":{"replyDays":1,"reminderDays":1} }
            """
        );
        var cells = Save(
            "case.csv",
            $"id,country,latitude,longitude,height_m,frequency_mhz,bandwidth_mhz,ERP (kW)\nA,S,0.01,0.5,{row["tx_height_m"]},{row["frequency_mhz"]},1,{row["erp_kw"]}\n"
        );
        return Check(cells, "--arrangement", arrangement, "--terrain", folder)["A"].Field();
    }
}
