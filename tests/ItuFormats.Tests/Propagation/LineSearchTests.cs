using CsCheck;
using ItuFormats.Coordination;
using ItuFormats.Propagation;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

public class LineSearchTests
{
    private static readonly Arrangement Arrangement = Arrangement.Load();

    internal static readonly Gen<MountedAntenna?> Antennas = Gen.Select(
        Gen.Int[0, 9],
        Pick(3.0, 10, 33, 65, 120),
        Between(1.5, 40),
        Between(-3, 12),
        Between(-5, 25),
        (kind, widthDeg, verticalDeg, electricalDeg, mechanicalDeg) =>
            kind == 0
                ? (MountedAntenna?)null
                : new MountedAntenna(kind == 1 ? Lobed(electricalDeg) : new SectorPattern(widthDeg, verticalDeg, electricalDeg), mechanicalDeg)
    );

    private static readonly Gen<P1546> Models = Gen.Select(
        Pick(2630.0, 2595, 800, 100, 3800),
        Pick(10.0, 50, 1, 20),
        Pick(3, 1.5, 10),
        Gen.Enum<Surroundings>(),
        (mhz, percent, heightM, surroundings) => new P1546(mhz, percent, new(heightM, surroundings))
    );

    /// <summary>From 20 m to 300 km off the border, evenly on a logarithmic scale.</summary>
    private static readonly Gen<Emitter[]> Blocks =
        from vertex in Gen.Int[0, Arrangement.Border.Line.Vertices.Length - 1]
        from site in Gen.Select(Between(0, 360), Between(-1.7, 2.48), (bearingDeg, exponent) =>
            Geodesic.Destination(Arrangement.Border.Line.Vertices[vertex].ToPoint(), bearingDeg, Math.Pow(10, exponent))
        )
        from model in Models
        from members in Gen.Select(
            Pick(1.0, 8, 30, 60, 300),
            Between(-40, 250),
            Antennas,
            Between(0, 360),
            Between(10, 35),
            (heightM, extraM, antenna, azimuthDeg, erpDbw) =>
                new Emitter(new(site, heightM, heightM + extraM), model, erpDbw) { Antenna = antenna, AzimuthDeg = azimuthDeg }
        ).Array[1, 2]
        select members;

    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    public void The_search_finds_what_a_dense_scan_finds(double insideKm)
    {
        var line = Arrangement.Border.LineInside(Arrangement.Parties[1], insideKm);
        var search = new LineSearch(null);
        Blocks.ForAll(200, emitters =>
        {
            var found = search.Maximum(emitters, line);
            Assert.True(
                found.Field >= DenseScan(emitters, line) - 0.05,
                $"The search found {found.Field}, and the scan {DenseScan(emitters, line)}."
            );
            Assert.Equal(found.Field, FieldAt(emitters, found.Point), 0.02);
        });
    }

    [Fact]
    public void The_search_finds_what_a_dense_scan_finds_with_antenna_codes() =>
        Gen.Select(Blocks, AntennaCodeTests.Coded)
            .ForAll(150, block =>
            {
                Emitter[] emitters = [.. block.Item1.Select(emitter => emitter with { Antenna = block.Item2 })];
                var found = new LineSearch(null).Maximum(emitters, Arrangement.Border.Line);
                Assert.InRange(found.Field - DenseScan(emitters, Arrangement.Border.Line), -0.05, 100);
            });

    [Fact]
    public void A_level_just_below_the_maximum_is_never_taken_as_met()
    {
        var search = new LineSearch(null);
        Blocks.ForAll(40, emitters =>
            Assert.True(
                DenseScan(emitters, Arrangement.Border.Line) - 0.003 is var level
                    && search.Maximum(emitters, Arrangement.Border.Line, level).Field > level
            )
        );
    }

    [Fact]
    public void A_swept_beam_has_the_gain_of_its_best_direction() =>
        Gen.Select(Antennas, Between(0, 360), Between(1, 360, 0), Between(-0.5, 0.1))
            .ForAll(500, beam =>
            {
                var (antenna, bearingDeg, sweepDeg, slope) = beam;
                var emitter = new Emitter(default, new P1546(2630, 10, new(3)), 30)
                {
                    Antenna = antenna,
                    AzimuthDeg = 40,
                    SweepDeg = sweepDeg,
                };
                Assert.Equal(
                    Enumerable.Range(0, (int)(2 * sweepDeg) + 1).Max(step => antenna?.GainDb(bearingDeg - 40 - (step / 2.0), slope) ?? 0),
                    emitter.GainDb(bearingDeg, new(1, 30, -1000 * slope)),
                    0.001
                );
            });

    [Fact]
    public void No_path_exceeds_the_bound_of_a_stretch_that_holds_it() =>
        Gen.Select(Models, Between(-2, 2.8), Between(1, 1.5), Between(0, 1), Between(-50, 1500), Between(0, 60), Between(0, 300))
            .ForAll(20_000, path =>
            {
                var (model, exponent, stretch, share, h1M, higherM, dropM) = path;
                var nearestKm = Math.Pow(10, exponent);
                var field = model.Terms(new(double.Lerp(nearestKm, nearestKm * stretch, share), h1M, dropM)).Field;
                Assert.InRange(field - model.UpperBound(new(nearestKm, h1M + higherM, dropM), nearestKm * stretch, dropM, h1M), -200, 0.01);
            });

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_line_inside_is_6_km_from_the_border_and_in_the_territory(int party)
    {
        var border = Arrangement.Border.Line.Vertices.Select(vertex => vertex.ToPoint()).ToArray();
        var line = Arrangement.Border.LineInside(Arrangement.Parties[party], 6);
        Assert.InRange(line.LengthKm(), 150, 280);
        Assert.All(line.Vertices.Where((_, i) => i % 40 == 20).Select(vertex => vertex.ToPoint()), point =>
        {
            Assert.Equal(
                6,
                border.Where(other => Math.Abs(other.LatitudeDeg - point.LatitudeDeg) < 0.06).Min(other => Geodesic.Between(point, other).DistanceKm),
                0.003
            );
            Assert.True(Arrangement.Border.IsIn(Arrangement.Parties[party].Code, point));
        });
    }

    internal static MeasuredPattern Lobed(double tiltDeg)
    {
        PatternCut Cut(double peakDeg, double lobeDeg) =>
            new([
                .. Enumerable
                    .Range(0, 360)
                    .Select(angle =>
                        (
                            (double)angle,
                            -Math.Min(30, Math.Abs(Angles.Signed(angle - peakDeg)) / 4) - (9 * Math.Abs(Math.Sin((angle - peakDeg) / lobeDeg)))
                        )
                    ),
            ]);
        return new("lobed", Cut(15, 11), Cut(Math.Round(tiltDeg), 2.5));
    }

    /// <summary>With true geodesics, and none of the search's geometry.</summary>
    private static double FieldAt(Emitter[] emitters, GeoPoint point)
    {
        var (distanceKm, bearingDeg) = Geodesic.Between(emitters[0].Mast.Position, point);
        return 10
            * Math.Log10(
                emitters.Sum(emitter =>
                    Math.Pow(
                        10,
                        0.1
                            * (
                                ((P1546)emitter.Model).FieldStrength(distanceKm, emitter.Mast.HeightM, emitter.Mast.EffectiveHeightM)
                                + emitter.ErpDbw
                                - 30
                                + (
                                    emitter.Antenna?.GainDb(
                                        bearingDeg - emitter.AzimuthDeg,
                                        (emitter.Model.Receiver.HeightM - emitter.Mast.HeightM) / (1000 * distanceKm)
                                    ) ?? 0
                                )
                            )
                    )
                )
            );
    }

    /// <summary>At least every 50 m, and at least every 0.06° as seen from the site.</summary>
    private static double DenseScan(Emitter[] emitters, SurfaceLine line)
    {
        var (site, best) = (EarthVector.Of(emitters[0].Mast.Position), double.MinValue);
        for (var vertex = 0; vertex < line.Vertices.Length; vertex++)
        {
            var steps = line.HasGapAfter(vertex) ? 0 : (int)Math.Min(2000, 50 / (line.Vertices[vertex] - site).Length);
            for (var step = 0; step <= steps; step++)
            {
                best = Math.Max(
                    best,
                    FieldAt(emitters, (step == 0 ? line.Vertices[vertex] : line.At(new(vertex, step / (steps + 1.0), 0))).ToPoint())
                );
            }
        }

        return best;
    }
}
