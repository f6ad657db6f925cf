namespace ItuFormats.Coordination;

/// <summary>A pattern file gives a row the gain that it lacks, and tells how much of a total tilt is electrical.</summary>
internal sealed class PatternDataRule(AntennaPatterns antennas) : IRule<Candidate>
{
    public static readonly FindingKind Taken = new(
        "value-from-pattern",
        Severity.Note,
        "The pattern file gives the antenna's gain, or the electrical part of a total tilt."
    );

    public Ruling Judge(Candidate row)
    {
        var a = row.Assignment;
        if (!antennas.UsesPatternFiles || !a.Transmits)
        {
            return Ruling.None;
        }

        // Of a folder of tilts, the file that is nearest to the total.
        var isTotal = row.Row.TiltGivenAs == Field.TiltTotal && a is { ElectricalTiltDeg: null, MechanicalTiltDeg: not null };
        if (antennas.FileFor(isTotal ? a with { ElectricalTiltDeg = a.MechanicalTiltDeg } : a) is not { Pattern: { } pattern } file)
        {
            return Ruling.None;
        }

        var findings = new List<Finding>();
        if (isTotal)
        {
            a = a with { ElectricalTiltDeg = file.ElectricalTiltDeg, MechanicalTiltDeg = a.MechanicalTiltDeg - file.ElectricalTiltDeg };
            findings.Add(row.Finding(Taken, Field.TiltMechanical, $"Of the total tilt, the pattern file's {file.ElectricalTiltDeg?.Text()}° are electrical."));
        }

        if (a is { Power: null, Gain: null } && row.Row.PowerAtAntennaDbw is { } dbw && pattern.GainDbi is { } gainDbi)
        {
            a = a with { Gain = AntennaGain.FromDbi(gainDbi), Power = RadiatedPower.FromEirpDbw(dbw + gainDbi) };
            findings.Add(row.Finding(Taken, Field.Gain, $"The gain is the pattern file's {gainDbi.Text(2)} dBi."));
        }

        return new([.. findings]) { Completed = a };
    }
}
