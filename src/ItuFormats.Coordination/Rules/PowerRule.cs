namespace ItuFormats.Coordination;

/// <summary>A power far from a base station's usual one is used, with a warning.</summary>
internal sealed class PowerRule : IRule<Candidate>
{
    /// <summary>100 kW. Base stations stay 15 dB below it; 62 is a usual figure in dBm.</summary>
    private const double DoubtfulErpDbw = 50;

    private const double FaintErpDbw = -30;

    public Ruling Judge(Candidate row)
    {
        var erpDbw = row.Assignment.Power?.ErpDbw ?? 0;
        if (erpDbw > DoubtfulErpDbw && row.Assignment.Kind == StationKind.Base)
        {
            return Doubt(row, new($"An e.r.p. of {erpDbw.Text(1)} dBW is far above a base station's.",
                "It is used; check that it is not in dBm."));
        }

        if (erpDbw < FaintErpDbw)
        {
            return Doubt(row, new($"An e.r.p. of {erpDbw.Text(1)} dBW is less than a milliwatt.",
                "It is used; check its unit and sign."));
        }

        return Ruling.None;
    }

    private static Ruling Doubt(Candidate row, Statement message) => new(row.Finding(ValueFindings.Doubtful, Field.Erp, message));
}
