namespace ItuFormats.Propagation;

/// <summary>The corrections of P.1546 that treat ground or clutter as a knife edge.</summary>
internal static class Diffraction
{
    /// <summary>§11: a lower horizon counts as this.</summary>
    public const double LeastClearanceDeg = 0.55;

    /// <summary>Equation 12: J(v).</summary>
    public static double KnifeEdgeLossDb(double v) => v > -0.7806 ? 6.9 + (20 * Decibels.Lg(Math.Sqrt(((v - 0.1) * (v - 0.1)) + 1) + v - 0.1)) : 0;

    /// <summary>§§9 and 10: the loss over clutter that rises this far above the antenna, 27 m away.</summary>
    public static double ClutterLossDb(double frequencyMhz, double clutterAboveAntennaM) =>
        KnifeEdgeLossDb(
            double.CopySign(
                0.0108 * Math.Sqrt(frequencyMhz * clutterAboveAntennaM * Math.Atan(clutterAboveAntennaM / 27) * Angles.Radian),
                clutterAboveAntennaM
            )
        );

    /// <summary>§11: the correction for the receiver's terrain clearance angle.</summary>
    public static double ClearanceCorrectionDb(double frequencyMhz, double clearanceDeg) =>
        KnifeEdgeLossDb(0.036 * Math.Sqrt(frequencyMhz))
        - KnifeEdgeLossDb(0.065 * Math.Clamp(clearanceDeg, LeastClearanceDeg, 40) * Math.Sqrt(frequencyMhz));
}
