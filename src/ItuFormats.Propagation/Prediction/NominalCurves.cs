using System.Globalization;
using System.Runtime.CompilerServices;
using static ItuFormats.Propagation.Decibels;

namespace ItuFormats.Propagation;

/// <summary>One table of P.1546. The nine for land (figures 1–3, 9–11 and 17–19) are built from a closed form that reproduces them.</summary>
internal sealed class NominalCurves
{
    public const int HeightCount = 8;
    public const int DistanceCount = 78;

    public static readonly double[] FrequenciesMhz = [100, 600, 2000];
    public static readonly double[] TimePercents = [50, 10, 1];
    public static readonly double[] HeightsM = [10, 20, 37.5, 75, 150, 300, 600, 1200];
    public static readonly double[] DistancesKm = Distances();

    private static readonly double[] LgHeights = Array.ConvertAll(HeightsM, Math.Log10);
    private static readonly double[] LgDistances = Array.ConvertAll(DistancesKm, Math.Log10);
    private static readonly NominalCurves?[] Built = new NominalCurves?[9];
    private static readonly string[] CoefficientRows = ReadCoefficientRows();

    private readonly double[] fields;
    private readonly double clearanceFactor;

    /// <param name="fields">For each distance in turn, those of its eight heights.</param>
    public NominalCurves(int frequencyIndex, double[] fields)
    {
        this.fields = fields;
        clearanceFactor = frequencyIndex switch
        {
            0 => 1.35,
            1 => 3.31,
            _ => 6.0,
        };
    }

    private NominalCurves(int frequencyIndex, int timeIndex)
        : this(frequencyIndex, new double[DistanceCount * HeightCount])
    {
        var row = CoefficientRows[1 + (3 * frequencyIndex) + timeIndex].Split(',');
        var coefficients = Array.ConvertAll(row[2..], text => double.Parse(text, CultureInfo.InvariantCulture));

        // A field exceeded for less of the time cannot be the lower one.
        var commoner = timeIndex == 0 ? null : For(frequencyIndex, timeIndex - 1).fields;
        for (var i = 0; i < fields.Length; i++)
        {
            var n = i % HeightCount;
            var k = frequencyIndex == 0 ? n : Math.Log2(HeightsM[n] / 9.375);
            fields[i] = Math.Max(ClosedForm(coefficients, LgDistances[i / HeightCount], k, n), commoner?[i] ?? double.MinValue);
        }
    }

    public IReadOnlyList<double> Fields => fields;

    /// <summary>Frequencies 100, 600 and 2000 MHz and times 50, 10 and 1 % have the indices 0, 1 and 2.</summary>
    public static NominalCurves For(int frequencyIndex, int timeIndex) => Built[(3 * frequencyIndex) + timeIndex] ??= new(frequencyIndex, timeIndex);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cell DistanceCell(double distanceKm, double lgDistance)
    {
        var index = distanceKm switch
        {
            < 20 => (int)distanceKm - 1,
            < 100 => 15 + (int)(distanceKm * 0.2),
            < 200 => 25 + (int)(distanceKm * 0.1),
            _ => Math.Min(DistanceCount - 2, 37 + (int)(distanceKm * 0.04)),
        };
        return new(index, (lgDistance - LgDistances[index]) / (LgDistances[index + 1] - LgDistances[index]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cell HeightCell(double h1M)
    {
        if (h1M < 10)
        {
            return default;
        }

        var index = 0;
        while (index < HeightCount - 2 && h1M >= HeightsM[index + 1])
        {
            index++;
        }

        return new(index, (Lg(h1M) - LgHeights[index]) / (LgHeights[index + 1] - LgHeights[index]));
    }

    /// <summary>Annex 5, §§4 and 5: the field for a distance and a transmitter height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Field(Cell distance, Cell height, double h1M, double maximumField)
    {
        var at = (distance.Index * HeightCount) + height.Index;
        var lower = fields[at] + ((fields[at + HeightCount] - fields[at]) * distance.Fraction);
        var upper = fields[at + 1] + ((fields[at + HeightCount + 1] - fields[at + 1]) * distance.Fraction);
        return h1M >= 10 ? double.MinNative(maximumField, lower + ((upper - lower) * height.Fraction)) : FieldBelow10M(lower, upper, h1M);
    }

    private static double ClosedForm(double[] coefficients, double x, double k, int n)
    {
        ReadOnlySpan<double> a = coefficients.AsSpan(0, 4),
            b = coefficients.AsSpan(4, 8),
            c = coefficients.AsSpan(12, 7),
            d = coefficients.AsSpan(19, 2);
        var near = (((a[0] * k * k) + (a[1] * k) + a[2]) * x) + (0.1995 * k * k) + (1.8671 * k) + a[3];
        var far =
            (b[0] * (Math.Exp(-b[4] * Math.Pow(10, Math.Pow(x, b[5]))) - 1))
            + (b[1] * Math.Exp(-Math.Pow((x - b[2]) / b[3], 2)))
            - (b[6] * x)
            + b[7]
            + (c[0] / 2 * k * (1 - Math.Tanh(c[1] * (x - c[2] - (Math.Pow(c[3], k) / c[4])))))
            + (c[5] * Math.Pow(k, c[6]));
        return SoftMinimum(SoftMinimum(near, far, d[0] + (d[1] * Math.Sqrt(n))), 106.9 - (20 * x), 8);
    }

    private static double SoftMinimum(double x, double y, double softness) =>
        -softness * Lg(Math.Pow(10, -x / softness) + Math.Pow(10, -y / softness));

    private static double[] Distances()
    {
        var distancesKm = new double[DistanceCount];
        distancesKm[0] = 1;
        for (var i = 1; i < DistanceCount; i++)
        {
            distancesKm[i] = distancesKm[i - 1] + StepAfterKm(distancesKm[i - 1]);
        }

        return distancesKm;
    }

    private static double StepAfterKm(double distanceKm) =>
        distanceKm switch
        {
            < 20 => 1,
            < 100 => 5,
            < 200 => 10,
            _ => 25,
        };

    private static string[] ReadCoefficientRows()
    {
        using var reader = new StreamReader(typeof(NominalCurves).Assembly.GetManifestResourceStream("p1546-coefficients.csv")!);
        return reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries);
    }

    private double FieldBelow10M(double at10M, double at20M, double h1M)
    {
        var atGround = at10M + ((at10M - at20M + BelowGroundCorrection(-10)) / 2);
        return h1M >= 0 ? atGround + (0.1 * h1M * (at10M - atGround)) : atGround + BelowGroundCorrection(h1M);
    }

    private double BelowGroundCorrection(double h1M) => 6.03 - Diffraction.KnifeEdgeLossDb(clearanceFactor * Math.Atan(-h1M / 9000) * Angles.Radian);

    /// <summary>The tabulated value below, and how far towards the next one the wanted value lies.</summary>
    public readonly record struct Cell(int Index, double Fraction);
}
