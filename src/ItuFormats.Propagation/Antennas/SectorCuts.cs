using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>
/// The two cuts of a sector pattern as tables. An angle is looked up by where its ray meets a diamond around the antenna,
/// which takes a division and no arctangent.
/// </summary>
internal sealed class SectorCuts(Func<double, double> horizontalDb, Func<double, double> verticalDb, double rearDb)
{
    /// <summary>Keeps the direction of a point at the antenna itself a number.</summary>
    private const double Tiny = 1e-12;

    private readonly EvenTable horizontal = new(1024, fraction => horizontalDb(90 - RiseDeg(1 - (2 * fraction))));
    private readonly EvenTable vertical = new(4096, fraction => verticalDb(RiseDeg((2 * fraction) - 1)));

    /// <summary>For a direction in the antenna's own frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double GainDb(double across, double forward, double up)
    {
        var level = Math.Sqrt((across * across) + (forward * forward));
        var offBeam = 0.5 * (1 - Rise(forward, Math.Abs(across)));
        var elevation = 0.5 * (1 + Rise(up, level));
        return AntennaPattern.Combine(horizontal.At(offBeam), vertical.At(elevation), rearDb);
    }

    /// <summary>From −1 for −90° to 1 for 90°.</summary>
    private static double Rise(double opposite, double adjacent) => opposite / (Math.Abs(opposite) + adjacent + Tiny);

    private static double RiseDeg(double rise) => Trigonometry.Atan2Deg(rise, 1 - Math.Abs(rise));
}
