namespace ItuFormats.Propagation;

public enum Surroundings
{
    Rural,
    Suburban,
    Urban,
    DenseUrban,
}

/// <summary>The receiving antenna that a field strength is defined for.</summary>
public sealed record Receiver(double HeightM, Surroundings Surroundings = Surroundings.Rural)
{
    /// <summary>The height of the buildings around; when null, 10, 15 or 20 m by the surroundings.</summary>
    public double? ClutterHeightM { get; init; }

    /// <summary>P.1546 §9: from the curves' 10 m, or clutter height, to this antenna's height.</summary>
    internal double HeightCorrectionDb(double frequencyMhz, double distanceKm, double h1M) =>
        HighestCorrectionDb(frequencyMhz, distanceKm, distanceKm, h1M, h1M);

    /// <summary>At least the correction of any path within these ranges. Higher clutter lowers one of its terms and raises the other.</summary>
    internal double HighestCorrectionDb(double frequencyMhz, double nearestKm, double farthestKm, double leastH1M, double greatestH1M)
    {
        var perDecadeDb = 3.2 + (6.2 * Decibels.Lg(frequencyMhz));
        if (Surroundings == Surroundings.Rural)
        {
            return perDecadeDb * Decibels.Lg(HeightM / 10);
        }

        var lowestM = Math.Min(ClutterSeenM(nearestKm, greatestH1M), ClutterSeenM(farthestKm, greatestH1M));
        var highestM = Math.Max(ClutterSeenM(nearestKm, leastH1M), ClutterSeenM(farthestKm, leastH1M));
        var correctionDb =
            HeightM < lowestM ? 6.03 - Diffraction.ClutterLossDb(frequencyMhz, lowestM - HeightM) : perDecadeDb * Decibels.Lg(HeightM / lowestM);
        return highestM < 10 ? correctionDb - (perDecadeDb * Decibels.Lg(10 / highestM)) : correctionDb;
    }

    /// <summary>Equation 27: the clutter's height, allowing for the angle at which the ray arrives.</summary>
    private double ClutterSeenM(double distanceKm, double h1M)
    {
        var nominalM = ClutterHeightM
            ?? Surroundings switch
            {
                Surroundings.Suburban => 10,
                Surroundings.Urban => 15,
                _ => 20,
            };
        return Math.Max(1, ((1000 * distanceKm * nominalM) - (15 * h1M)) / ((1000 * distanceKm) - 15));
    }
}
