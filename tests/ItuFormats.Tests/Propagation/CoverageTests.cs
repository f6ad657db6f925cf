using CsCheck;
using ItuFormats.Propagation;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

/// <summary>The short cuts of a survey, against the plain field.</summary>
public class CoverageTests : Workspace
{
    private static readonly GeoPoint Site = new(56.5, 27.5);

    private static readonly Gen<Emitter> Emitters = Gen.Select(
        Gen.Select(Between(5, 120), Between(-20, 250), Pick(450.0, 806, 2630, 3550)),
        Gen.Select(Between(10, 300), Between(3, 40), Between(-2, 12), Between(-5, 15)),
        Between(0, 360),
        Gen.Int[0, 9],
        (mast, beam, azimuthDeg, kind) => new Emitter(new(Site, mast.Item1, mast.Item2), new P1546(mast.Item3, 50, new(3)), 30)
        {
            Antenna = kind == 0 ? null : new MountedAntenna(new SectorPattern(beam.Item1, beam.Item2, beam.Item3), beam.Item4),
            AzimuthDeg = azimuthDeg,
            SweepDeg = kind == 1 ? 40 : 0,
        });

    /// <summary>The pattern itself jumps by 0.13 dB at the edge of its main lobe.</summary>
    [Fact]
    public void The_tables_give_the_field() =>
        Gen.Select(Emitters, Between(0.5, 30), Between(0.02, 1), Between(0, 360)).ForAll(3000, sample =>
        {
            var (emitter, rangeKm, share, bearingDeg) = sample;
            var point = EarthVector.Of(Geodesic.Destination(Site, bearingDeg, share * rangeKm));
            var calculator = new FieldCalculator(terrain: null);
            calculator.Use([emitter]);
            Assert.Equal(calculator.Field(point, out _), new FieldTable(emitter, rangeKm).Field(point), 0.15);
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_point_of_a_disc_has_more_than_its_bound(bool hasTerrain)
    {
        static double GroundM(double latitude, double longitude) => 400 + (300 * Math.Sin(latitude * 60) * Math.Cos(longitude * 35));
        var tile = Save("N56E027.hgt", TerrainTests.Hgt(56, 27, 1200, GroundM));
        var calculator = new FieldCalculator(hasTerrain ? TerrainModel.Open(Path.GetDirectoryName(tile)!) : null);
        Gen.Select(Emitters, Between(0, 20), Between(0, 360), Pick(0.1, 0.6, 5)).ForAll(300, sample =>
        {
            var (emitter, distanceKm, bearingDeg, radiusKm) = sample;
            var centre = Geodesic.Destination(Site, bearingDeg, distanceKm);
            calculator.Use([emitter, emitter with { AzimuthDeg = emitter.AzimuthDeg + 20 }]);
            var bound = calculator.UpperBound(new Disc(EarthVector.Of(centre), radiusKm));
            var points = Enumerable.Range(0, 24).Select(i => Geodesic.Destination(centre, i * 45, 0.999 * radiusKm * (1 + (i / 8)) / 3));
            Assert.All(points, point => Assert.True(calculator.Field(EarthVector.Of(point), out _) <= bound + 1e-3));
        });
    }

    [Theory]
    [InlineData(0, 10)]
    [InlineData(69.5, 179.99)]
    [InlineData(-45, -70)]
    public void A_cell_without_a_direction_serves_its_circle_anywhere(double latitude, double longitude)
    {
        var site = new GeoPoint(latitude, longitude);
        var carrier = new Carrier([new(new(site, 30, 30), new P1546(806, 50, new(3)), 30)], 10);
        var calculator = new FieldCalculator(terrain: null);
        Assert.All([0.05, 2, 40], radiusKm =>
        {
            Assert.Null(Footprint.FindReach(calculator, carrier, new(site), radiusKm, null, out var reach));
            var area = new AreaSurvey(calculator, new(carrier, [reach]), [], _ => true).Run();
            Assert.Equal(1, area.Ground.Km2 / (Math.PI * radiusKm * radiusKm), 0.01);
        });
    }
}
