using System.Runtime.CompilerServices;
using static ItuFormats.Propagation.Decibels;

namespace ItuFormats.Propagation;

/// <summary>Rec. ITU-R P.1546-6 over land, for one frequency, time percentage and receiver. Fields are dBµV/m for 1 kW e.r.p. at 50 % of locations.</summary>
public sealed class P1546 : IPathModel
{
    internal const double LongestPathKm = 1000;
    internal const double LowestFrequencyMhz = 30;
    internal const double HighestFrequencyMhz = 4000;
    internal const double FreeSpaceAt1Km = 106.9;
    internal const double FreeSpaceRangeKm = 0.04;

    private readonly double frequencyMhz;
    private readonly double frequencyFraction;
    private readonly double timeFraction;
    private readonly (NominalCurves Lower, NominalCurves Upper) commonerTime;
    private readonly (NominalCurves Lower, NominalCurves Upper) rarerTime;
    private readonly Troposcatter troposcatter;
    private readonly double ruralCorrectionDb;
    private readonly double openClearanceDb;

    /// <exception cref="ArgumentOutOfRangeException">Outside 30–4000 MHz or 1–50 %, or the receiver is below 1 m.</exception>
    public P1546(double frequencyMhz, double timePercent, Receiver receiver)
    {
        ArgumentNullException.ThrowIfNull(receiver);
        Require(frequencyMhz, LowestFrequencyMhz, HighestFrequencyMhz, nameof(frequencyMhz));
        Require(timePercent, 1, 50, nameof(timePercent));
        Require(receiver.HeightM, 1, PathGeometry.HighestH1M, nameof(receiver));
        this.frequencyMhz = frequencyMhz;
        TimePercent = timePercent;
        Receiver = receiver;
        troposcatter = new(frequencyMhz, timePercent);
        ruralCorrectionDb = receiver.HeightCorrectionDb(frequencyMhz, 1, 10);
        openClearanceDb = Diffraction.ClearanceCorrectionDb(frequencyMhz, 0);

        var (lower, lowerMhz, upperMhz) = frequencyMhz < 600 ? (0, 100.0, 600.0) : (1, 600.0, 2000.0);
        frequencyFraction = Lg(frequencyMhz / lowerMhz) / Lg(upperMhz / lowerMhz);
        var (commoner, commonerPercent, rarerPercent) = timePercent > 10 ? (0, 50.0, 10.0) : (1, 10.0, 1.0);
        timeFraction = (NormalDeviate(timePercent) - NormalDeviate(commonerPercent)) / (NormalDeviate(rarerPercent) - NormalDeviate(commonerPercent));
        Place = new(lower, frequencyFraction, commoner, timeFraction);
        commonerTime = (NominalCurves.For(lower, commoner), NominalCurves.For(lower + 1, commoner));
        rarerTime = timeFraction == 0 ? commonerTime : (NominalCurves.For(lower, commoner + 1), NominalCurves.For(lower + 1, commoner + 1));
    }

    Receiver IPathModel.Receiver => Receiver;

    bool IPathModel.GivesOnlyBoundsOverSea => OverSea.GivesOnlyBounds;

    LossTable? IPathModel.Losses => Receiver.Surroundings == Surroundings.Rural ? field ??= new(RuralLossDb) : null;

    internal Receiver Receiver { get; }

    internal double FrequencyMhz => frequencyMhz;

    internal double TimePercent { get; }

    internal TablePlace Place { get; }

    internal SeaTables? SeaTables { get; init; }

    internal MixedPaths OverSea => field ??= new(this, SeaTables);

    /// <summary>The field without terrain data. If only one of the two heights is known, give it as both.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The path is longer than 1000 km, or a height is above 3000 m.</exception>
    public double FieldStrength(double distanceKm, double heightM, double effectiveHeightM)
    {
        Require(distanceKm, 0, LongestPathKm, nameof(distanceKm));
        Require(heightM, 0, PathGeometry.HighestH1M, nameof(heightM));
        Require(effectiveHeightM, -PathGeometry.HighestH1M, PathGeometry.HighestH1M, nameof(effectiveHeightM));
        return Terms(new(distanceKm, PathGeometry.H1WithoutTerrain(distanceKm, heightM, effectiveHeightM), heightM - Receiver.HeightM)).Field;
    }

    FieldTerms IPathModel.Terms(in PathGeometry path, in SeaCrossing sea) => sea.IsNone ? Terms(path) : OverSea.Terms(path, sea);

    double IPathModel.UpperBound(in PathBounds bounds, double farthestKm, in SeaRange sea)
    {
        var greatestDropM = double.MaxNative(-bounds.LeastDropM, bounds.GreatestDropM);
        return sea.Most.IsNone
            ? UpperBound(bounds.Best, farthestKm, greatestDropM, bounds.LeastH1M)
            : OverSea.UpperBound(bounds.Best, farthestKm, greatestDropM, bounds.LeastH1M, sea);
    }

    double IPathModel.ShadowDb(in FieldTerms terms) => openClearanceDb - terms.Clearance;

    /// <summary>§10: the correction for clutter of this height round the transmitter.</summary>
    internal double TransmitterClutterDb(double heightM, double clutterHeightM) => -Diffraction.ClutterLossDb(frequencyMhz, clutterHeightM - heightM);

    internal FieldTerms Terms(in PathGeometry path, double transmitterClutterDb = 0) =>
        Terms(path, path.DistanceKm, path.DropM, path.H1M, transmitterClutterDb);

    /// <summary>
    /// No path gives more if it is between <paramref name="best"/>'s length and <paramref name="farthestKm"/>, with an h1 from <paramref name="leastH1M"/> up to its own,
    /// clearance angles no lower and a drop no smaller. Only the slope correction grows with distance, so it is taken at the far end.
    /// </summary>
    internal double UpperBound(in PathGeometry best, double farthestKm, double greatestDropM, double leastH1M) =>
        Terms(best, farthestKm, greatestDropM, leastH1M, 0).Field;

    internal static double FreeSpaceField(double distanceKm, double dropM) => FreeSpaceAt1Km - SlantDb(distanceKm, dropM);

    /// <summary>20 lg of the slant distance in km, kept finite for a receiver at the antenna itself.</summary>
    internal static double SlantDb(double distanceKm, double dropM) =>
        10 * Lg(double.MaxNative(1e-6, (distanceKm * distanceKm) + (1e-6 * dropM * dropM)));

    internal double CurveField(in CurvePoint at) => CurveField(at.Distance, at.Height, at.H1M, at.MaximumField);

    /// <summary>§9, for a receiver on land: the highest correction within these ranges.</summary>
    internal double ReceiverDb(double nearestKm, double farthestKm, double leastH1M, double greatestH1M) =>
        Receiver.Surroundings == Surroundings.Rural
            ? ruralCorrectionDb
            : Receiver.HighestCorrectionDb(frequencyMhz, nearestKm, Math.Clamp(farthestKm, 1, LongestPathKm), leastH1M, greatestH1M);

    /// <summary>§§11–15: the corrections that are the same over land and sea.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal FieldTerms Corrected(in PathGeometry path, in GroundTerms ground, double slopeDistanceKm, double greatestDropM, double transmitterClutterDb)
    {
        var curves = ground.LandField + ground.SeaDb;
        double clearanceDb = 0,
            troposcatterDb = 0;
        if (path.HasTerrain)
        {
            var isOpen = path.RxClearanceDeg <= Diffraction.LeastClearanceDeg;
            clearanceDb = isOpen ? openClearanceDb : Diffraction.ClearanceCorrectionDb(frequencyMhz, path.RxClearanceDeg);
            var scattered = troposcatter.Field(double.ClampNative(path.DistanceKm, 1, LongestPathKm), path.TxClearanceDeg + path.RxClearanceDeg);
            troposcatterDb = Math.Max(0, scattered - curves - clearanceDb);
        }

        var slopeDb = SlopeCorrectionDb(double.MaxNative(1, slopeDistanceKm), path.DropM);
        var field = curves + clearanceDb + troposcatterDb + ground.ReceiverDb + transmitterClutterDb + slopeDb;
        var shortPathDb = path.DistanceKm < 1 ? ShortPathField(path.DistanceKm, path.DropM, greatestDropM, field) - field : 0;
        var capDb = double.MinNative(0, ground.MaximumField - field - shortPathDb);
        return new(ground.LandField, ground.SeaDb, clearanceDb, troposcatterDb, ground.ReceiverDb, transmitterClutterDb, slopeDb, shortPathDb, capDb);
    }

    private static void Require(double value, double least, double most, string name)
    {
        if (!(value >= least && value <= most))
        {
            throw new ArgumentOutOfRangeException(name, value, FormattableString.Invariant($"P.1546 covers {least} to {most}."));
        }
    }

    /// <summary>Equation 39: the inverse complementary normal distribution, up to 50 %.</summary>
    private static double NormalDeviate(double percent)
    {
        var t = Math.Sqrt(-2 * Math.Log(percent / 100));
        return t - (((((0.010328 * t) + 0.802853) * t) + 2.515517) / ((((((0.001308 * t) + 0.189269) * t) + 1.432788) * t) + 1));
    }

    /// <summary>On a level path. It is negative where a high receiver gains more than the ground takes.</summary>
    private double RuralLossDb(double distanceKm, double h1M) =>
        FreeSpaceField(distanceKm, 0) - Terms(new(distanceKm, h1M, 0)).Curves - ruralCorrectionDb;

    private FieldTerms Terms(in PathGeometry path, double slopeDistanceKm, double greatestDropM, double leastH1M, double transmitterClutterDb)
    {
        // Beyond the curves' end their last value stands in, which overstates the field.
        var distanceKm = double.ClampNative(path.DistanceKm, 1, LongestPathKm);
        var lgDistance = Lg(distanceKm);
        var freeSpace =
            FreeSpaceAt1Km
            - (distanceKm == path.DistanceKm ? (20 * lgDistance) - SlopeCorrectionDb(distanceKm, path.DropM) : SlantDb(path.DistanceKm, path.DropM));
        var curves = CurveField(NominalCurves.DistanceCell(distanceKm, lgDistance), NominalCurves.HeightCell(path.H1M), path.H1M, freeSpace);
        var receiverDb = ReceiverDb(distanceKm, slopeDistanceKm, leastH1M, path.H1M);
        return Corrected(path, new(curves, 0, receiverDb, freeSpace), slopeDistanceKm, greatestDropM, transmitterClutterDb);
    }

    /// <summary>§14. On most paths the slope is so slight that two terms of the logarithm's series are exact to 0.000002 dB.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SlopeCorrectionDb(double distanceKm, double dropM)
    {
        var slope2 = 1e-6 * dropM * dropM / (distanceKm * distanceKm);
        return slope2 < 0.01 ? -10 * LgE * slope2 * (1 - (0.5 * slope2)) : -10 * Lg(1 + slope2);
    }

    /// <summary>§15: from free space at 40 m to the field at 1 km. A greater drop keeps the field nearer to free space.</summary>
    private static double ShortPathField(double distanceKm, double dropM, double greatestDropM, double fieldAt1Km)
    {
        if (distanceKm <= FreeSpaceRangeKm)
        {
            return FreeSpaceAt1Km - SlantDb(distanceKm, dropM);
        }

        double nearDb = SlantDb(FreeSpaceRangeKm, greatestDropM),
            nearField = FreeSpaceAt1Km - SlantDb(FreeSpaceRangeKm, dropM);
        return nearField + ((fieldAt1Km - nearField) * (SlantDb(distanceKm, greatestDropM) - nearDb) / (SlantDb(1, greatestDropM) - nearDb));
    }

    /// <summary>§§4–7: the curves, interpolated for distance, height, frequency and time.</summary>
    private double CurveField(NominalCurves.Cell distance, NominalCurves.Cell height, double h1M, double freeSpace)
    {
        var field = AtFrequency(commonerTime);
        return timeFraction == 0 ? field : field + ((AtFrequency(rarerTime) - field) * timeFraction);

        double AtFrequency((NominalCurves Lower, NominalCurves Upper) curves)
        {
            var lower = curves.Lower.Field(distance, height, h1M, freeSpace);
            var result = lower + ((curves.Upper.Field(distance, height, h1M, freeSpace) - lower) * frequencyFraction);
            return frequencyMhz > 2000 ? double.MinNative(result, freeSpace) : result;
        }
    }
}
