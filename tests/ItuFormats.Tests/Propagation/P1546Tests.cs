using ItuFormats.Propagation;

namespace ItuFormats.Tests;

public class P1546Tests : Workspace
{
    internal static Receiver ReceiverOf(Dictionary<string, string> row) =>
        new(row.Number("rx_height_m"), Enum.Parse<Surroundings>(row["rx_area"].Replace("-", "", StringComparison.Ordinal), ignoreCase: true))
        {
            ClutterHeightM = row.Number("rx_clutter_m"),
        };

    internal static List<Dictionary<string, string>> ValidationCases() => ReadCsv(File.ReadAllText(Paths.Public("p1546-validation/cases.csv")));

    internal static (double[] DistancesKm, double[] GroundM) ProfileOf(Dictionary<string, string> row)
    {
        var points = ReadCsv(File.ReadAllText(Paths.Public($"p1546-validation/profiles/{row["profile"]}")));
        return ([.. points.Select(point => point.Number("distance_km"))], [.. points.Select(point => point.Number("ground_m"))]);
    }

    [Fact]
    public void Predict_gives_the_600_reference_cases()
    {
        var lines = File.ReadAllLines(Paths.Fixture("propagation/p1546-cases.csv"));
        var outcome = Run("predict", Save("cases.csv", string.Join('\n', lines.Select(line => line[..line.LastIndexOf(',')]))));
        var (expected, actual) = (ReadCsv(string.Join('\n', lines)), ReadCsv(outcome.Output));
        Assert.Equal((0, 600), (outcome.Exit, actual.Count));
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First.Number("field_dbuv_m"), pair.Second.Number("field_dbuv_m"), 0.01));
    }

    [Fact]
    public void Predict_refuses_what_is_out_of_range_and_still_answers_the_rest()
    {
        var outcome = Run(
            "predict",
            Save(
                "cases.csv",
                """
                frequency_mhz,time_percent,distance_km,tx_height_m,effective_height_m,rx_height_m,rx_area,rx_clutter_m
                5000,60,10,30,30,3,forest,10
                2525.6,10,0.691,90.3,361.7,3,rural,10
                """
            )
        );
        Assert.Equal(1, outcome.Exit);
        Assert.All(new[] { ":2 frequency_mhz", ":2 time_percent", ":2 rx_area" }, place => Assert.Contains(place, outcome.Messages));
        Assert.Equal("", ReadCsv(outcome.Output)[0]["field_dbuv_m"]);
        Assert.Equal(95.2191, ReadCsv(outcome.Output)[1].Number("field_dbuv_m"), 0.01);
    }

    [PublicDataFact]
    public void The_tabulated_curves_are_met()
    {
        var rows = ReadCsv(File.ReadAllText(Paths.Public("p1546-land-curves.csv")));
        Assert.Equal(9 * 78, rows.Count);
        foreach (var row in rows)
        {
            var model = new P1546(row.Number("frequency_mhz"), row.Number("time_percent"), new(10));
            Assert.All(row.Keys.Where(name => name[0] == 'h'), name =>
                Assert.Equal(row.Number(name), model.Terms(new(row.Number("distance_km"), Numbers.Parse(name.AsSpan(1))!.Value, 0)).Field, 0.01)
            );
        }
    }

    [PublicDataFact]
    public void The_38_validation_cases_are_met()
    {
        Assert.Equal(38, ValidationCases().Count);
        Assert.All(ValidationCases(), row =>
        {
            var (distancesKm, groundM) = ProfileOf(row);
            var model = new P1546(row.Number("frequency_mhz"), row.Number("time_percent"), ReceiverOf(row));
            var path = TerrainProfile.Summarise(distancesKm, groundM, row.Number("tx_height_m"), row.Number("rx_height_m"));
            var field =
                model.Terms(path, model.TransmitterClutterDb(row.Number("tx_height_m"), row.Number("tx_clutter_m"))).Field
                + (10 * Math.Log10(row.Number("erp_kw")));
            Assert.Equal(row.Number("field_dbuv_m"), field, 0.01);
        });
    }

    [Fact]
    public void The_sector_pattern_gives_its_reference_cases() =>
        Assert.All(ReadCsv(File.ReadAllText(Paths.Fixture("propagation/antenna-cases.csv"))), row =>
        {
            var beamwidthDeg = row.Number("beamwidth_deg");
            var antenna = new MountedAntenna(
                new SectorPattern(
                    beamwidthDeg,
                    SectorPattern.VerticalBeamwidthDeg(row.Number("gain_dbi"), beamwidthDeg),
                    row.Number("tilt_electrical_deg")
                ),
                row.Number("tilt_mechanical_deg")
            );
            Assert.Equal(
                row.Number("relative_gain_db"),
                antenna.GainDb(row.Number("azimuth_off_beam_deg"), Math.Tan(double.DegreesToRadians(row.Number("elevation_deg")))),
                0.01
            );
        });

    [Fact]
    public void The_searchs_trigonometry_is_that_of_the_framework() =>
        Seeded
            .Between(-180, 180)
            .ForAll(20_000, angleDeg =>
            {
                var (sin, cos) = Math.SinCos(double.DegreesToRadians(angleDeg));
                Assert.Equal(angleDeg, Trigonometry.Atan2Deg(3 * sin, 3 * cos), 1e-9);
                Assert.Equal(sin, Trigonometry.SinCos(angleDeg).Sin, 1e-8);
                Assert.Equal(cos, Trigonometry.SinCos(angleDeg).Cos, 1e-8);
                Assert.Equal(angleDeg / 3, Trigonometry.AtanDeg(Math.Tan(double.DegreesToRadians(angleDeg / 3))), 1e-6);
                Assert.Equal(angleDeg / 3, Trigonometry.AsinDeg(Math.Sin(double.DegreesToRadians(angleDeg / 3))), 1e-6);
            });

    /// <summary>The values are GeographicLib's.</summary>
    [Theory]
    [InlineData(56.388611, 28.121944, 56.949444, 24.105278, 254.017909, 285.902403)]
    [InlineData(-33.5, -65.1, -33.5, -65.0, 9.292254, 90.027597)]
    [InlineData(0.2, -0.5, -0.3, 0.4, 114.4296321, 118.891341)]
    [InlineData(57, 27, 57.0001, 27.0002, 0.0164845, 47.503727)]
    [InlineData(51, 179.8, 51.4, -179.7, 56.5829999, 37.948912)]
    public void Geodesics_are_those_of_WGS_84(
        double fromLatitude,
        double fromLongitude,
        double toLatitude,
        double toLongitude,
        double km,
        double bearingDeg
    )
    {
        GeoPoint from = new(fromLatitude, fromLongitude),
            to = new(toLatitude, toLongitude);
        Assert.Equal(km, Geodesic.Between(from, to).DistanceKm, 1e-5);
        Assert.Equal(bearingDeg, Angles.Compass(Geodesic.Between(from, to).BearingDeg), 1e-4);
        Assert.Equal(toLatitude, Geodesic.Destination(from, bearingDeg, km).LatitudeDeg, 1e-6);
        Assert.Equal(km, new SiteFrame(from).DistanceKm(EarthVector.Of(to)), 0.002);
    }
}
