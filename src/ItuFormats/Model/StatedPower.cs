namespace ItuFormats;

/// <summary>A row's power as its owner states it, such as 20 W for each port.</summary>
/// <param name="Dbw">The stated figure in dBW; for a density, in 1 MHz.</param>
internal sealed record StatedPower(Field Kind, string Unit, double Dbw)
{
    private const int SignificantDigits = 3;
    private const double Noise = 1e-6;

    /// <summary>A letter shows no more decimals, and would round a finer figure up.</summary>
    private const double FinestShown = 1e-6;

    public double Value => Math.Round(ValueOf(Dbw), 6);

    private bool IsLinear => !Unit.Contains("dB", StringComparison.Ordinal);

    public static StatedPower AsErp(double erpDbw) => new(Field.Erp, Dimension.Power.Own, erpDbw);

    /// <summary>The figure that changes the radiated power by this much. It is rounded down, so that it gives no more.</summary>
    public double ValueAfter(double changeDb)
    {
        var exact = ValueOf(Dbw + changeDb);
        var step = IsLinear ? Math.Pow(10, Math.Floor(Math.Log10(exact)) + 1 - SignificantDigits) : DecibelStep();
        step = Math.Max(step, FinestShown);
        return Numbers.Tidy(Math.Floor((exact / step) + Noise) * step);
    }

    private double DecibelStep() => Unit == Dimension.TenthsOfDbm ? 1 : 0.1;

    /// <summary>The inverse of the unit's own conversion, which two points of it settle.</summary>
    private double ValueOf(double dbw)
    {
        var ofOneDbw = Dimension.Power.ToOwn(1, Unit);
        if (IsLinear)
        {
            return Math.Pow(10, (dbw - ofOneDbw) / 10);
        }

        return 1 + ((dbw - ofOneDbw) / (Dimension.Power.ToOwn(2, Unit) - ofOneDbw));
    }
}
