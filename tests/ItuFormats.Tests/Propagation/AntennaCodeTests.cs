using CsCheck;
using ItuFormats.Propagation;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

public class AntennaCodeTests : Workspace
{
    internal static readonly Gen<MountedAntenna?> Coded = Gen.Select(
        Pick("033EA05", "005EA00", "045EB02", "090EC10", "030DE05", "033LA10", "002KA00", "020CA05", "010CB00", "050CC05", "040TA02", "420VB05", "145WC13", "000ND00"),
        Pick("015TA02", "060TA05", "040PC05", "020PK30", "000ND00"),
        Between(-5, 20, 1),
        (horizontal, vertical, downtiltDeg) => (MountedAntenna?)Mounted(horizontal, vertical, downtiltDeg)
    );

    [Fact]
    public void The_codes_give_the_losses_of_the_ITUs_program()
    {
        var cases = ReadCsv(File.ReadAllText(Paths.Fixture("propagation/hcm-antenna-cases.csv")));
        Assert.Equal(360, cases.Count);
        Assert.All(cases, row =>
        {
            var antenna = Mounted(row["code_h"], row["code_v"], -row.Number("elevation_9b_deg"));
            Assert.Equal(row.Number("loss_db"), -antenna.GainDb(row.Number("azimuth_deg"), Slope(row.Number("elevation_deg"))), 0.01);
        });
    }

    [Fact]
    public void Fitted_codes_never_understate_the_half_of_space_that_the_antenna_faces() =>
        Gen.Select(Pick(0, 10.0, 33, 65, 90, 120), Between(3, 30), Between(-2, 12), Between(-3, 15))
            .ForAll(25, sector =>
            {
                var (widthDeg, verticalDeg, electricalDeg, mechanicalDeg) = sector;
                AntennaPattern pattern = widthDeg == 0 ? LineSearchTests.Lobed(electricalDeg) : new SectorPattern(widthDeg, verticalDeg, electricalDeg);
                var fit = new CodeFitter(pattern, mechanicalDeg).Fit();
                var own = new MountedAntenna(pattern, mechanicalDeg);
                var coded = new MountedAntenna(new CodedPattern(fit.Horizontal, fit.Vertical, fit.ElectricalTiltDeg), fit.MechanicalTiltDeg);
                Gen.Select(Between(-90, 90), Gen.OneOf(Between(-89, 89), Between(-25, 5)))
                    .ForAll(5000, way => Assert.InRange(coded.GainDb(way.Item1, Slope(way.Item2)) - own.GainDb(way.Item1, Slope(way.Item2)), -0.05, 100));
                Assert.Equal(Math.Max(0, coded.GainDb(0, 0) - own.GainDb(0, 0)), fit.AlongBeamDb, 0.001);
            });

    [Fact]
    public void The_codes_of_a_usual_sector_are_close_along_its_beam() =>
        Assert.InRange(new CodeFitter(new SectorPattern(65, 7, 2), 0).Fit().AlongBeamDb, 0, 1);

    private static double Slope(double elevationDeg) => Math.Tan(double.DegreesToRadians(elevationDeg));

    private static CodedCut Cut(AntennaCode code) => new(code.Number, code.Type, code.Floor);

    private static MountedAntenna Mounted(string horizontalCode, string verticalCode, double downtiltDeg)
    {
        var vertical = AntennaCode.Parse(verticalCode)!;
        var electricalDeg = vertical.TiltsElectrically ? downtiltDeg : vertical.OwnDowntiltDeg ?? 0;
        var pattern = new CodedPattern(Cut(AntennaCode.Parse(horizontalCode)!), vertical.ShapesVerticalPlane ? Cut(vertical) : null, electricalDeg);
        return new(pattern, vertical.TiltsElectrically ? 0 : downtiltDeg);
    }
}
