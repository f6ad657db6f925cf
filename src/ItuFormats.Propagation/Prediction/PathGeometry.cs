using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>All that P.1546 needs to know of one path.</summary>
/// <param name="H1M">The transmitter's height as §3 defines it.</param>
/// <param name="DropM">How far the receiving antenna lies below the transmitting one.</param>
/// <param name="TxClearanceDeg">NaN without terrain, like <paramref name="RxClearanceDeg"/>.</param>
internal readonly record struct PathGeometry(
    double DistanceKm,
    double H1M,
    double DropM,
    double TxClearanceDeg = double.NaN,
    double RxClearanceDeg = double.NaN
)
{
    public const double HighestH1M = 3000;

    public bool HasTerrain => !double.IsNaN(RxClearanceDeg);

    public double ElevationDeg => Math.Atan2(-DropM, DistanceKm * 1000) * Angles.Radian;

    /// <summary>§3.1.1: the mast's height up to 3 km, the effective height from 15 km.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double H1WithoutTerrain(double distanceKm, double heightM, double effectiveHeightM) =>
        double.MinNative(
            HighestH1M,
            heightM + ((effectiveHeightM - heightM) * double.MaxNative(0, double.MinNative(1, (distanceKm - 3) * (1.0 / 12))))
        );
}

/// <summary>Where a frequency and a time percentage lie among the tabulated ones: the index of the one before, and the way to the next.</summary>
internal readonly record struct TablePlace(int LowerFrequency, double FrequencyFraction, int CommonerTime, double TimeFraction);

/// <summary>The parts of a prediction that differ between land and sea.</summary>
internal readonly record struct GroundTerms(double LandField, double SeaDb, double ReceiverDb, double MaximumField);

/// <summary>The terms of one prediction in dB; they add up to <c>Field</c>, in dBµV/m for 1 kW e.r.p.</summary>
internal readonly record struct FieldTerms(
    double Curves,
    double Sea,
    double Clearance,
    double Troposcatter,
    double ReceiverHeight,
    double TransmitterClutter,
    double Slope,
    double ShortPath,
    double FreeSpaceCap
)
{
    public double Field => Curves + Sea + Clearance + Troposcatter + ReceiverHeight + TransmitterClutter + Slope + ShortPath + FreeSpaceCap;
}
