using System.Runtime.Intrinsics;
using CsCheck;
using ItuFormats.Coordination;
using ItuFormats.Propagation;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

/// <summary>Holds the vector form of the prediction to the scalar one, which the reference values hold.</summary>
public class LineSieveTests
{
    private static readonly Arrangement Arrangement = Arrangement.Load();

    private static readonly Gen<IPathModel> Models = Gen.Select(
        Pick(30.0, 100, 450, 800, 2000, 2630, 4000),
        Pick(1.0, 5, 10, 20, 50),
        Pick(1, 3, 10, 40.0),
        Gen.Int[0, 9],
        IPathModel (mhz, percent, heightM, kind) => kind == 0 ? new FreeSpace(new(heightM)) : new P1546(mhz, percent, new(heightM))
    );

    private static readonly Gen<MountedAntenna?> Sectors = Gen.Select(
        Pick(0, 1, 10, 33, 65, 120, 359.0),
        Gen.OneOf(Between(1, 15), Between(15, 90)),
        Gen.OneOf(Between(-3, 12), Between(-45, 45)),
        Gen.OneOf(Pick(0.0), Between(-5, 15), Between(-90, 90)),
        (widthDeg, verticalDeg, electricalDeg, mechanicalDeg) =>
            widthDeg == 0 ? (MountedAntenna?)null : new(new SectorPattern(widthDeg, verticalDeg, electricalDeg), mechanicalDeg)
    );

    private static readonly Gen<double> HeightsM = Gen.OneOf(Pick(0, 3, 10, 37.5, 300), Between(0, 300), Between(5, 80));

    [Fact]
    public void No_point_of_a_part_exceeds_its_bound() =>
        Gen.Select(Between(-80, 80), Between(-180, 180), (latitude, longitude) => new GeoPoint(latitude, longitude))
            .SelectMany(site => Gen.Select(EmittersAt(site), Around(site, -3, 3.2), Between(0, 360), Between(-4, 1)))
            .ForAll(6000, one =>
            {
                var (emitter, from, bearingDeg, exponent) = one;
                var start = EarthVector.Of(from);
                var end = EarthVector.Of(Geodesic.Destination(from, bearingDeg, Math.Pow(10, exponent)));
                var bounds = LanesOf(emitter).UpperBounds(Eighths.OfStraight(start, end));
                var calculator = CalculatorOf(emitter);
                for (var step = 0; step < 64; step++)
                {
                    var field = calculator.Field((start + ((end - start) * (step / 64.0))).OnSurface, out _);
                    Assert.InRange(field - bounds[step / 8], -1000, LineSieve.RoundingDb);
                }
            });

    [Fact]
    public void The_bound_of_a_single_point_is_its_field()
    {
        var site = new GeoPoint(56.4, 27.9);
        Gen.Select(EmittersAt(site), Around(site, -0.5, 2.5), Pick(33.0, 65, 90), Between(2, 20), Between(0, 10), Between(0, 10))
            .ForAll(6000, one =>
            {
                var (any, place, widthDeg, verticalDeg, electricalDeg, mechanicalDeg) = one;
                var emitter = any with { Antenna = new(new SectorPattern(widthDeg, verticalDeg, electricalDeg), mechanicalDeg) };
                var point = EarthVector.Of(place);
                var bound = LanesOf(emitter).UpperBounds(Eighths.OfStraight(point, point))[0];
                Assert.Equal(CalculatorOf(emitter).Field(point, out _), bound, LineSieve.RoundingDb);
            });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    public void No_point_of_a_line_exceeds_the_ceiling(double insideKm)
    {
        var line = Arrangement.Border.LineInside(Arrangement.Parties[1], insideKm);
        BlocksNear(line).ForAll(150, emitters =>
        {
            var calculator = CalculatorOf(emitters);
            var sifted = new LineSieve().Sift(calculator, line)!.Value;
            var highest = line.Vertices.Max(vertex => calculator.Field(vertex, out _));
            Assert.InRange(highest, -1000, sifted.CeilingDb);
            Assert.NotNull(line.Nearest(sifted.Point, 0.001));
        });
    }

    [Fact]
    public void The_sieve_settles_the_usual_sector_by_itself()
    {
        var line = Arrangement.Border.Line;
        var antenna = new MountedAntenna(new SectorPattern(65, 7, 4), 2);
        BlocksNear(line).ForAll(300, any =>
        {
            var calculator = CalculatorOf([.. any.Select(emitter => emitter with { Antenna = antenna })]);
            var sifted = new LineSieve().Sift(calculator, line)!.Value;
            Assert.InRange(sifted.CeilingDb - calculator.Field(sifted.Point, out _), 0, LineSearch.ToleranceDb);
        });
    }

    [Fact]
    public void A_network_near_the_border_gets_the_verdicts_that_halving_alone_gives()
    {
        var file = InputFile.Read(InputSource.FromFile(Paths.Sample("near-border.csv")));
        var checker = new Checker(Arrangement);
        var pairs = checker.ByHalvingAlone().Check(file).Verdicts.Zip(checker.Check(file).Verdicts).ToList();
        Assert.Equal(150, pairs.Count(pair => pair.First.IsJudged));
        Assert.All(pairs, pair => Assert.Equal((pair.First.Status, pair.First.PciStatus), (pair.Second.Status, pair.Second.PciStatus)));
        var levels = pairs.SelectMany(pair => pair.First.Levels.Zip(pair.Second.Levels));
        Assert.All(levels, pair => Assert.Equal(pair.First.Field, pair.Second.Field, LineSearch.ToleranceDb));
    }

    [Fact]
    public void A_gap_between_two_pieces_is_no_part_of_the_line()
    {
        var line = SurfaceLine.Through([[new(56, 27), new(56, 27.1)], [new(56, 27.3), new(56, 27.31)]]);
        var model = new P1546(2630, 10, new(3));
        var site = new GeoPoint(56.001, 27.22);
        var found = new LineSearch(null).Maximum([new Emitter(new(site, 40, 40), model, 30)], line);
        Assert.Equal(model.FieldStrength(Geodesic.Between(site, new(56, 27.3)).DistanceKm, 40, 40), found.Field, LineSearch.ToleranceDb);
    }

    [Fact]
    public void A_mast_on_the_line_gets_the_field_that_halving_alone_gives() =>
        Gen.Select(Gen.Int[0, 999], Models, Sectors, HeightsM, Between(0, 360)).ForAll(1000, drawn =>
        {
            var (vertex, model, antenna, heightM, azimuthDeg) = drawn;
            var line = Arrangement.Border.Line;
            var mast = new Mast(line.Vertices[vertex].ToPoint(), heightM, heightM);
            Emitter[] emitters = [new(mast, model, 25) { Antenna = antenna, AzimuthDeg = azimuthDeg }];
            var halved = new LineSearch(null) { Sieve = null }.Maximum(emitters, line);
            Assert.InRange(new LineSearch(null).Maximum(emitters, line).Field, halved.Field - 0.05, double.MaxValue);
        });

    [Fact]
    public void What_has_no_vector_form_is_left_to_the_search()
    {
        var plain = new Emitter(new(new(56.4, 27.9), 40, 40), new P1546(2630, 10, new(3)), 30);
        var sector = new MountedAntenna(new SectorPattern(65, 7, 4), 0);
        Emitter[] others =
        [
            plain with { Mast = plain.Mast with { EffectiveHeightM = -1 } },
            plain with { Mast = plain.Mast with { HeightM = 301 } },
            plain with { Model = new P1546(2630, 10, new(3, Surroundings.Urban)) },
            plain with { Antenna = new(LineSearchTests.Lobed(2), 0) },
            plain with { Antenna = new(new SectorPattern(0.5, 7, 0), 0) },
            plain with { Antenna = sector, SweepDeg = 30 },
        ];
        Assert.NotNull(new LineSieve().Sift(CalculatorOf(plain, plain with { Antenna = sector }), Arrangement.Border.Line));
        Assert.All(others, other => Assert.Null(new LineSieve().Sift(CalculatorOf(plain, other), Arrangement.Border.Line)));
    }

    [Fact]
    public void The_lanes_functions_are_as_exact_as_a_float() =>
        Gen.Select(Between(-12, 12), Between(-90, 90)).ForAll(5000, pair =>
        {
            var (power, angleDeg) = ((float)pair.Item1, pair.Item2);
            var (sine, cosine) = double.SinCosPi(angleDeg / 180);
            var rise = LaneMath.Rise(Vector256.Create((float)sine), Vector256.Create((float)cosine));
            Assert.Equal(power, LaneMath.Lg(Vector256.Create((float)Math.Pow(10, power)))[0], 3e-6);
            Assert.Equal(1, LaneMath.TenTo(Vector256.Create(power))[0] / Math.Pow(10, power), 4e-6);
            Assert.Equal(angleDeg, LaneMath.RiseDeg(rise)[0], 3e-5);
            Assert.Equal(Math.Asin((float)sine) * Angles.Radian, LaneMath.AsinDeg(Vector256.Create((float)sine))[0], 3e-5);
        });

    private static Gen<GeoPoint> Around(GeoPoint centre, double leastLgKm, double mostLgKm) =>
        Gen.Select(Between(0, 360), Between(leastLgKm, mostLgKm), (deg, lgKm) => Geodesic.Destination(centre, deg, Math.Pow(10, lgKm)));

    private static Gen<Emitter> EmittersAt(GeoPoint site) =>
        Gen.Select(Models, HeightsM, HeightsM, Sectors, Between(0, 360), (model, heightM, effectiveM, antenna, azimuthDeg) =>
            new Emitter(new(site, heightM, effectiveM), model, 25) { Antenna = antenna, AzimuthDeg = azimuthDeg });

    private static Gen<Emitter[]> BlocksNear(SurfaceLine line) =>
        from vertex in Gen.Int[0, line.Vertices.Length - 1]
        from site in Around(line.Vertices[vertex].ToPoint(), -2, 2.5)
        from members in EmittersAt(site).Array[1, 3]
        select members;

    private static LaneEmitter LanesOf(Emitter emitter) => LaneEmitter.Of(emitter, new(emitter.Mast.Position))!.Value;

    private static FieldCalculator CalculatorOf(params Emitter[] emitters)
    {
        var calculator = new FieldCalculator(null);
        calculator.Use(emitters);
        return calculator;
    }
}
