using static ItuFormats.Propagation.Decibels;

namespace ItuFormats.Propagation;

/// <summary>The fifteen sea tables of P.1546. They have no closed form, so the user supplies them.</summary>
/// <param name="tables">For 100, 600 and 2000 MHz in turn: 50 %; cold sea 10 and 1 %; warm sea 10 and 1 %.</param>
internal sealed class SeaTables(IReadOnlyList<double[]> tables)
{
    public const int PerFrequency = 5;
    public const double LowestFrequencyMhz = 100;

    private readonly SeaTable[] all = [.. tables.Select((fields, place) => new SeaTable(place / PerFrequency, fields))];

    public static int PlaceOf(int frequencyIndex, int timeIndex, bool isWarm) =>
        (PerFrequency * frequencyIndex) + timeIndex + (isWarm && timeIndex > 0 ? 2 : 0);

    public SeaTable For(int frequencyIndex, int timeIndex, bool isWarm) => all[PlaceOf(frequencyIndex, timeIndex, isWarm)];
}

/// <summary>A distance and a height at which the curves are read, and the field that they may not exceed there.</summary>
internal readonly struct CurvePoint
{
    public CurvePoint(double distanceKm, double h1M, double maximumField)
    {
        DistanceKm = double.ClampNative(distanceKm, 1, P1546.LongestPathKm);
        H1M = h1M;
        MaximumField = maximumField;
        Distance = NominalCurves.DistanceCell(DistanceKm, Lg(DistanceKm));
        Height = NominalCurves.HeightCell(h1M);
    }

    public double DistanceKm { get; }

    public double H1M { get; }

    public double MaximumField { get; }

    public NominalCurves.Cell Distance { get; }

    public NominalCurves.Cell Height { get; }
}

internal sealed class SeaTable(int frequencyIndex, double[] fields)
{
    public const double LowestH1M = 3;
    public const double LowestTabulatedH1M = 10;

    private readonly NominalCurves curves = new(frequencyIndex, fields);
    private readonly double frequencyMhz = NominalCurves.FrequenciesMhz[frequencyIndex];

    public double Field(in CurvePoint at, double timePercent) =>
        at.H1M >= LowestTabulatedH1M
            ? curves.Field(at.Distance, at.Height, at.H1M, at.MaximumField)
            : Math.Min(at.MaximumField, BelowTenMetres(at, timePercent));

    /// <summary>Annex 5, §4.2: a low antenna keeps the maximum field for as long as the sea leaves the Fresnel zone clear.</summary>
    private double BelowTenMetres(in CurvePoint at, double timePercent)
    {
        var h1M = Math.Max(LowestH1M, at.H1M);
        var clearKm = SeaFormulas.ClearanceKm(frequencyMhz, h1M, 10);
        var clearFrom20MKm = SeaFormulas.ClearanceKm(frequencyMhz, 20, 10);
        if (at.DistanceKm <= clearKm)
        {
            return at.MaximumField;
        }

        if (at.DistanceKm < clearFrom20MKm)
        {
            var nearField = P1546.FreeSpaceAt1Km - (20 * Lg(clearKm)) + SeaFormulas.EnhancementDb(clearKm, timePercent);
            var farField = Extrapolated(NominalCurves.DistanceCell(clearFrom20MKm, Lg(clearFrom20MKm)), h1M);
            return double.Lerp(nearField, farField, Lg(at.DistanceKm / clearKm) / Lg(clearFrom20MKm / clearKm));
        }

        var asOverLand = curves.Field(at.Distance, default, h1M, double.PositiveInfinity);
        return double.Lerp(Extrapolated(at.Distance, h1M), asOverLand, (at.DistanceKm - clearFrom20MKm) / at.DistanceKm);
    }

    /// <summary>Downwards from the curves for 10 and 20 m.</summary>
    private double Extrapolated(NominalCurves.Cell distance, double h1M) =>
        curves.Field(distance, new(0, Math.Log2(h1M / LowestTabulatedH1M)), LowestTabulatedH1M, double.PositiveInfinity);
}
