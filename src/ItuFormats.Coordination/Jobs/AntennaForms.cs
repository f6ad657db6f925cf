using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Describes a row's antenna as a target takes it, from the pattern that a check would use.</summary>
internal sealed class AntennaForms(AntennaPatterns antennas)
{
    public static readonly FindingKind Fitted = new(
        "antenna-codes-fitted",
        Severity.Note,
        "Names the HCM antenna codes that were fitted above a row's pattern, and how far they overstate it."
    )
    {
        IsAside = false,
    };

    private readonly Dictionary<Assignment, CodeFit> fits = [];

    public InputRow Describe(InputRow row, AntennaForm form) =>
        form switch
        {
            AntennaForm.Codes when NeedsCodes(row.Assignment) => WithCodes(AsChecked(row)),
            AntennaForm.Beamwidth when row.Assignment.HasAntennaCodes => row with { Assignment = antennas.WithAntennaData(row.Assignment) },
            _ => row,
        };

    private static bool NeedsCodes(Assignment a) => a.Transmits && !HcmComposer.HoldsAntennaOf(a);

    private static AntennaCode CodeOf(CodedCut? cut) => cut is null ? AntennaCode.NonDirectional : new(cut.Number, cut.Type, cut.FloorDigits);

    /// <summary>Only what the pattern depends on, as few patterns serve a whole network.</summary>
    private static Assignment AntennaOf(Assignment a) =>
        new()
        {
            Id = "",
            AzimuthDeg = a.AzimuthDeg is null ? null : 0,
            Antenna = a.Antenna,
            FrequencyMhz = a.Antenna is null ? null : a.FrequencyMhz,
            Gain = a.Gain,
            BeamwidthDeg = a.BeamwidthDeg,
            VerticalBeamwidthDeg = a.VerticalBeamwidthDeg,
            ElectricalTiltDeg = a.ElectricalTiltDeg,
            MechanicalTiltDeg = a.MechanicalTiltDeg,
            HorizontalCode = a.HorizontalCode,
            VerticalCode = a.VerticalCode,
        };

    /// <summary>With what a check takes from the pattern file, and what it says of the pattern and its defaults.</summary>
    private InputRow AsChecked(InputRow row)
    {
        var candidate = Candidate.Of(0, row, country: null);
        candidate = candidate.After(new PatternDataRule(antennas).Judge(candidate));
        candidate = candidate.After(new AntennaRule(antennas).Judge(candidate));
        return row with { Assignment = candidate.Assignment, Findings = candidate.Findings, Doubts = candidate.Doubts };
    }

    /// <param name="row">As a check has completed it.</param>
    public InputRow WithCodes(InputRow row)
    {
        var a = row.Assignment;
        if (row.HasError || !NeedsCodes(a))
        {
            return row;
        }

        if (a.IsSteered)
        {
            return row with { Findings = [.. row.Findings, Fitted.At(row.Origin, Field.Sweep, "HCM has no swept beam, so the antenna is stated as non-directional.")] };
        }

        if (antennas.PatternOf(a) is not { } pattern)
        {
            return row;
        }

        var antenna = AntennaOf(a);
        var fit = fits.GetValueOrDefault(antenna) ?? (fits[antenna] = new CodeFitter(pattern, a.MechanicalTiltDeg ?? 0).Fit());
        var coded = a with
        {
            HorizontalCode = CodeOf(fit.Horizontal),
            VerticalCode = CodeOf(fit.Vertical),
            ElectricalTiltDeg = fit.ElectricalTiltDeg,
            MechanicalTiltDeg = fit.MechanicalTiltDeg,
        };
        Statement message = new($"{coded.HorizontalCode} and {coded.VerticalCode} are fitted above {SourceOf(a)}.",
            $"On the horizon they overstate it by {fit.AlongBeamDb.Fixed(1)} dB along the beam, "
            + $"and by up to {fit.ExcessDb.Max().Fixed(1)} dB within 90° of it.");
        return row with { Assignment = coded, Findings = [.. row.Findings, Fitted.At(row.Origin, Field.Azimuth, message)] };
    }

    private string SourceOf(Assignment a)
    {
        if (a.HasAntennaCodes)
        {
            return "the row's own codes with its two tilts";
        }

        return antennas.FileFor(a) is { Pattern: not null } file
            ? Path.GetFileName(file.Path)
            : $"the F.1336 pattern of {AntennaPatterns.BeamwidthDeg(a).Text(1)}° by {AntennaPatterns.VerticalBeamwidthDeg(a).Text(1)}° with a tilt of {(a.TiltDeg ?? 0).Text()}°";
    }
}
