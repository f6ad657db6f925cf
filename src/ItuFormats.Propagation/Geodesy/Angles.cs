using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

internal static class Angles
{
    public const double Radian = 180 / Math.PI;
    public const double Degree = Math.PI / 180;

    /// <summary>The same direction within −180…180°.</summary>
    public static double Signed(double angleDeg) => angleDeg - (360 * Math.Round(angleDeg * (1.0 / 360)));

    /// <summary>The same direction within 0…360°.</summary>
    public static double Compass(double angleDeg) => angleDeg - (360 * Math.Floor(angleDeg / 360));

    /// <summary>The least and greatest unsigned angle in the fan <paramref name="centreDeg"/> ± <paramref name="halfWidthDeg"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Least, double Greatest) UnsignedRange(double centreDeg, double halfWidthDeg)
    {
        var off = Math.Abs(Signed(centreDeg));
        return (double.MaxNative(0, off - halfWidthDeg), double.MinNative(180, off + halfWidthDeg));
    }
}
