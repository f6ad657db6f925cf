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
    internal double HeightCorrectionDb(double frequencyMhz, double distanceKm, double h1M)
    {
        var perDecadeDb = 3.2 + (6.2 * Decibels.Lg(frequencyMhz));
        if (Surroundings == Surroundings.Rural)
        {
            return perDecadeDb * Decibels.Lg(HeightM / 10);
        }

        var nominalM = ClutterHeightM ?? Surroundings switch { Surroundings.Suburban => 10, Surroundings.Urban => 15, _ => 20 };
        var clutterM = Math.Max(1, ((1000 * distanceKm * nominalM) - (15 * h1M)) / ((1000 * distanceKm) - 15));
        var correctionDb = HeightM < clutterM
            ? 6.03 - Diffraction.ClutterLossDb(frequencyMhz, clutterM - HeightM)
            : perDecadeDb * Decibels.Lg(HeightM / clutterM);
        return clutterM < 10 ? correctionDb - (perDecadeDb * Decibels.Lg(10 / clutterM)) : correctionDb;
    }
}
