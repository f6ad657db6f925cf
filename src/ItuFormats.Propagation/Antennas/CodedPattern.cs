using static ItuFormats.Propagation.Angles;

namespace ItuFormats.Propagation;

/// <summary>An antenna by its two HCM codes. The vertical code's type says how the two cuts combine.</summary>
/// <param name="vertical">Of type TA or P; null for any other.</param>
/// <param name="downtiltDeg">Electrical.</param>
internal sealed class CodedPattern(CodedCut horizontal, CodedCut? vertical, double downtiltDeg) : AntennaPattern
{
    private readonly bool isTypeP = vertical?.Type[0] == 'P';

    public override bool IsSymmetric => horizontal.IsSymmetric;

    public override double GainDb(double offBeamDeg, double elevationDeg) =>
        InDb(Ratio(horizontal.Ratio(offBeamDeg), vertical?.Ratio(elevationDeg + downtiltDeg) ?? 1, Spread(elevationDeg)));

    /// <summary>The ratio grows with each of its three parts, so each is taken at its highest.</summary>
    public override double UpperBoundDb(AngleRange offBeam, int side, AngleRange elevation)
    {
        var clockwise = side >= 0 ? horizontal.HighestRatio(offBeam.FromDeg, offBeam.ToDeg) : 0;
        var anticlockwise = side <= 0 ? horizontal.HighestRatio(-offBeam.ToDeg, -offBeam.FromDeg) : 0;
        var nearestDeg = Math.Clamp(-downtiltDeg, Math.Min(elevation.FromDeg, elevation.ToDeg), elevation.ToDeg);
        var passesNull = isTypeP && Math.Max(Math.Abs(ScaledOffAxisDeg(elevation.FromDeg)), Math.Abs(ScaledOffAxisDeg(elevation.ToDeg))) >= 90;
        var spread = passesNull ? 1 : Math.Max(Spread(elevation.FromDeg), Spread(elevation.ToDeg));
        return InDb(Ratio(Math.Max(clockwise, anticlockwise), vertical?.Ratio(nearestDeg + downtiltDeg) ?? 1, spread));
    }

    /// <summary>From 0 to 1: how far the horizontal cut has ceased to count at this elevation.</summary>
    public double Spread(double elevationDeg)
    {
        if (isTypeP)
        {
            return 1 - Math.Pow(Math.Cos(ScaledOffAxisDeg(elevationDeg) * Degree), 12);
        }

        var sine = Math.Abs(Math.Sin(elevationDeg * Degree));
        return vertical is null ? sine : sine * sine;
    }

    /// <summary>The least horizontal ratio with which the antenna reaches the wanted one; above 1 if none does.</summary>
    public double HorizontalRatioFor(double wanted, double verticalRatio, double spread)
    {
        double BeforeSpreading(double ratio) => ratio > 1 ? ratio : spread >= ratio ? 0 : (ratio - spread) / (1 - spread);
        return isTypeP ? Math.Min(wanted / verticalRatio, BeforeSpreading(wanted / RearRatio)) : BeforeSpreading(wanted / verticalRatio);
    }

    private double RearRatio { get; } = vertical?.Ratio(180) ?? 1;

    private static double InDb(double ratio) => 20 * Decibels.Lg(Math.Clamp(ratio, CodedCut.LeastRatio, 1));

    private double Ratio(double horizontalRatio, double verticalRatio, double spread)
    {
        var spreadOut = horizontalRatio + ((1 - horizontalRatio) * spread);
        return isTypeP ? Math.Max(horizontalRatio * verticalRatio, spreadOut * RearRatio) : spreadOut * verticalRatio;
    }

    private double ScaledOffAxisDeg(double elevationDeg)
    {
        var offAxisDeg = elevationDeg + downtiltDeg;
        var scale = (90 - downtiltDeg) / 90;
        return offAxisDeg > 0 ? offAxisDeg * scale : offAxisDeg / scale;
    }
}
