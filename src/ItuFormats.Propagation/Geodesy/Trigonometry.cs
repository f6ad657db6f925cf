using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>
/// The search's trigonometry, in degrees and good to 0.000001° (the arctangent of a position, to 0.1 mm). The C library's is exact to the last bit,
/// and took a third of the search's time for it.
/// </summary>
internal static class Trigonometry
{
    private const int AtanSteps = 16;
    private const int SineStepDeg = 5;

    private static readonly double[] AtanTableDeg = Table(AtanSteps + 1, step => Math.Atan((double)step / AtanSteps) * Angles.Radian);

    /// <summary>From −180° to 270°, so that it holds the cosines too.</summary>
    private static readonly double[] SineTable = Table((450 / SineStepDeg) + 1, step => double.SinPi(((step * SineStepDeg) - 180) / 180.0));

    /// <summary>The nearest tabulated angle, plus the series for the small rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Atan2Deg(double y, double x)
    {
        double across = Math.Abs(y),
            along = Math.Abs(x),
            most = double.MaxNative(across, along),
            ratio = most > 0 && !double.IsNaN(x + y) ? double.MinNative(across, along) / most : 0;
        var step = double.ConvertToIntegerNative<int>((ratio * AtanSteps) + 0.5);
        var rest = (ratio - (step * (1.0 / AtanSteps))) / (1 + (ratio * step * (1.0 / AtanSteps)));
        var angleDeg = AtanTableDeg[step] + (Angles.Radian * rest * (1 - (rest * rest * ((1.0 / 3) - (rest * rest * 0.2)))));
        angleDeg = across > along ? 90 - angleDeg : angleDeg;
        return double.CopySign(x < 0 ? 180 - angleDeg : angleDeg, y);
    }

    /// <summary>Nearly every path is flat enough for the series alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AtanDeg(double slope) =>
        slope * slope is < 0.006 and var square
            ? Angles.Radian * slope * (1 - (square * ((1.0 / 3) - (square * 0.2))))
            : Math.Atan(slope) * Angles.Radian;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AsinDeg(double sine) =>
        sine * sine is < 0.008 and var square
            ? Angles.Radian * sine * (1 + (square * ((1.0 / 6) + (square * 0.075))))
            : Math.Asin(double.ClampNative(sine, -1, 1)) * Angles.Radian;

    /// <param name="angleDeg">Within ±180°.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Sin, double Cos) SinCos(double angleDeg)
    {
        var step = double.ConvertToIntegerNative<int>(((angleDeg + 180) * (1.0 / SineStepDeg)) + 0.5);
        double rest = (angleDeg + 180 - (step * SineStepDeg)) * Angles.Degree,
            square = rest * rest;
        double sinRest = rest * (1 - (square * (1.0 / 6))),
            cosRest = 1 - (square * (0.5 - (square * (1.0 / 24))));
        double sin = SineTable[step],
            cos = SineTable[step + (90 / SineStepDeg)];
        return ((sin * cosRest) + (cos * sinRest), (cos * cosRest) - (sin * sinRest));
    }

    private static double[] Table(int count, Func<int, double> value)
    {
        var table = new double[count];
        for (var i = 0; i < count; i++)
        {
            table[i] = value(i);
        }

        return table;
    }
}
