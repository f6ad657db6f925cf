using ItuFormats.Propagation;

namespace ItuFormats.Tests;

public class PatternFileTests : Workspace
{
    /// <summary>It loses 0.1 dB a degree clockwise and 0.2 anticlockwise, down to 18 dB; and 1 dB a degree from its peak, 6° below the horizon.</summary>
    private static readonly string[] Lines =
    [
        "NAME Panel",
        "GAIN 15",
        "HORIZONTAL 360",
        .. Enumerable.Range(0, 360).Select(angle => $"{angle} {Math.Min(18, angle <= 180 ? angle / 10.0 : (360 - angle) / 5.0).Text()}"),
        "VERTICAL 360",
        .. Enumerable.Range(0, 360).Select(angle => $"{angle} {Math.Min(30, Math.Abs((angle > 180 ? angle - 360 : angle) - 6))}"),
    ];

    /// <summary>By hand, as H + V (H + 18) / 18.</summary>
    [Theory]
    [InlineData(0, -6, 0, 0)]
    [InlineData(0, 0, 0, -6)]
    [InlineData(0, -10, 4, 0)]
    [InlineData(30, 0, 0, -8)]
    [InlineData(-30, 0, 0, -10)]
    [InlineData(180, 0, 0, -18)]
    public void The_two_cuts_are_combined(double offBeamDeg, double elevationDeg, double mechanicalTiltDeg, double gainDb) =>
        Assert.Equal(
            gainDb,
            new MountedAntenna(MsiReader.Read(Lines, "").Pattern!, mechanicalTiltDeg).GainDb(
                offBeamDeg,
                Math.Tan(double.DegreesToRadians(elevationDeg))
            ),
            0.001
        );

    [Fact]
    public void A_request_takes_the_beamwidth_and_gain_that_a_row_lacks_from_its_file()
    {
        Save("antennas/panel.msi", string.Join('\n', Lines));
        Run(
            "request",
            Cells("gain_dbi=; beamwidth_deg=; tilt_electrical_deg=6"),
            "--set",
            "antenna=Panel",
            "--antennas",
            PathOf("antennas"),
            "--out",
            PathOf("out")
        );
        var sent = InputFile.Read(InputSource.FromFile(PathOf("out/request.txt"))).Rows[0].Assignment;
        Assert.Equal((30 + 15, 17.15), (sent.BeamwidthDeg, sent.Gain!.Value.Dbi));
    }
}
