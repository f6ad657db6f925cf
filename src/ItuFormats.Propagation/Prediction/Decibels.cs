namespace ItuFormats.Propagation;

internal static class Decibels
{
    public const double LgE = 0.4342944819032518;

    /// <summary>The common logarithm, through the natural one, which is the quicker in every C library.</summary>
    public static double Lg(double value) => Math.Log(value) * LgE;

    public static double FromPowerRatio(double ratio) => 10 * Lg(ratio);

    public static double ToPowerRatio(double decibels) => Math.Exp(decibels * (0.1 / LgE));

    /// <summary>Negative infinity stands for no power.</summary>
    public static double PowerSum(double firstDb, double secondDb) =>
        double.IsNegativeInfinity(firstDb) ? secondDb : FromPowerRatio(ToPowerRatio(firstDb) + ToPowerRatio(secondDb));
}
