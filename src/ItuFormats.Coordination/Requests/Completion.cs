using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Adds to an assignment what its check was made with and its row lacks, so that the other side computes the same.</summary>
internal sealed class Completion(Checker checker)
{
    public static readonly FindingKind Completed = new(
        "value-completed",
        Severity.Note,
        "The request states a value that the inventory lacks: the beamwidth that was checked (a warning), a pattern file's gain, or heights from the terrain."
    );

    private const int Directions = 36;
    private const double HighestEffectiveM = 3000;

    private readonly ProfileSampler? sampler = checker.Terrain is { } terrain ? new(terrain) : null;

    public Assignment Of(Assignment a) => TerrainFiles.Guarded(() => WithHeights(checker.Emitters.Antennas.WithAntennaData(a)));

    public IEnumerable<Finding> Findings(Assignment read, InputRow sent)
    {
        var stated = sent.Assignment;
        if (read.BeamwidthDeg != stated.BeamwidthDeg)
        {
            Statement message = new(
                $"The row has no beamwidth, so the request states the {stated.BeamwidthDeg?.Text()}° that it was checked with.",
                "Give the true one if it differs.");
            yield return Completed.At(sent.Origin, Field.Beamwidth, message).AsWarning();
        }

        if (read.Gain != stated.Gain)
        {
            var message = $"The row has no gain, so the request states the pattern file's {stated.Gain?.Dbi.Text()} dBi.";
            yield return Completed.At(sent.Origin, Field.Gain, message);
        }

        if (sampler is not null && stated.Transmits)
        {
            yield return Completed.At(sent.Origin, Field.EffectiveHeight, HeightsTaken(read, stated));
        }
    }

    private static string HeightsTaken(Assignment read, Assignment stated)
    {
        if (read.EffectiveHeightM == stated.EffectiveHeightM)
        {
            return "The effective height stays as it is: the terrain gives the same, or does not reach 15 km along the beam.";
        }

        return $"The request states an effective height of {stated.EffectiveHeightM?.Text()} m "
            + $"and a site altitude of {stated.SiteAltitudeM?.Text()} m, from the terrain.";
    }

    /// <summary>Along the beam; for an antenna without one, all round.</summary>
    private static IEnumerable<double> BearingsDeg(Assignment a) =>
        a is { IsOmnidirectional: false, SweepDeg: null, AzimuthDeg: { } azimuthDeg }
            ? [azimuthDeg]
            : Enumerable.Range(0, Directions).Select(i => i * 360.0 / Directions);

    private Assignment WithHeights(Assignment a)
    {
        if (sampler is null || a.IsTypical || a.Position?.ToPoint() is not { } site || a.MastHeightM is not { } heightM)
        {
            return a;
        }

        var effectiveM = BearingsDeg(a).Max(bearingDeg => sampler.EffectiveHeightM(site, heightM, bearingDeg));
        var groundM = sampler.Terrain.HeightM(site);
        return a with
        {
            HeightM = Math.Max(0, heightM),
            EffectiveHeightM = effectiveM is { } metres ? Math.Clamp(Math.Round(metres), -HighestEffectiveM, HighestEffectiveM) : a.EffectiveHeightM,
            SiteAltitudeM = double.IsFinite(groundM) ? Math.Round(groundM) : a.SiteAltitudeM,
        };
    }
}
