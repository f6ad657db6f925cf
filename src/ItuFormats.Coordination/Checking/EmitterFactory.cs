using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Turns an assignment into what the prediction needs, and reports each default that it takes.</summary>
internal sealed class EmitterFactory(Arrangement arrangement, PatternLibrary? patterns, bool usesTerrain)
{
    public static readonly FindingKind DefaultHeight = new(
        "default-height",
        Severity.Note,
        "Only one of the height above ground and the effective height is given, so it serves as both."
    );
    public static readonly FindingKind DefaultOmni = new(
        "default-omnidirectional",
        Severity.Note,
        "No azimuth is given, so the full power counts in every direction."
    );
    public static readonly FindingKind DefaultPattern = new(
        "default-pattern",
        Severity.Note,
        "Names the values taken for the F.1336 pattern where the row has none: beamwidth, gain, vertical beamwidth, tilt."
    );
    public static readonly FindingKind NoPatternFile = new(
        "pattern-not-found",
        Severity.Warning,
        "No file in --antennas fits the antenna model, so the F.1336 pattern is used."
    );
    public static readonly FindingKind BadPatternFile = new(
        "bad-pattern-file",
        Severity.Error,
        "The antenna's pattern file cannot be read, or several files fit."
    );
    public static readonly FindingKind PatternUsed = new("pattern-used", Severity.Note, "Names the pattern file that was used.");

    /// <summary>100 kW. Base stations stay 15 dB below it; 62 is a usual figure in dBm.</summary>
    private const double DoubtfulErpDbw = 50;

    private const double FaintErpDbw = -30;

    /// <summary>A thinner one comes of a dish's gain with a sector's beamwidth.</summary>
    private const double ThinnestBeamDeg = 1.5;

    private const int MostRemembered = 10_000;

    private readonly ConcurrentDictionary<double, P1546> models = new();
    private readonly ConcurrentDictionary<Given, string> patternNotes = new();
    private int remembered;

    public bool HasPatternFile(Assignment a) => FileFor(a)?.Pattern is not null;

    /// <summary>With the beamwidth that the check used, and the pattern file's gain, where the row has none.</summary>
    public Assignment WithAntennaData(Assignment a)
    {
        var pattern = FileFor(a)?.Pattern;
        return a with
        {
            BeamwidthDeg = a.AzimuthDeg is null
                ? a.BeamwidthDeg
                : a.BeamwidthDeg ?? Math.Min(359, pattern?.BeamwidthDeg ?? SectorPattern.DefaultBeamwidthDeg),
            Gain = a.Gain ?? (pattern?.GainDbi is { } dbi ? AntennaGain.FromDbi(dbi) : null),
        };
    }

    /// <summary>False if the antenna's pattern cannot be had.</summary>
    public bool Check(Verdict verdict)
    {
        var a = verdict.Assignment;
        if (a.HeightM is null || (a.EffectiveHeightM is null && !usesTerrain))
        {
            verdict.Report(
                DefaultHeight,
                a.HeightM is null ? Field.Height : Field.EffectiveHeight,
                a.HeightM is null
                    ? "No height above ground is given; the effective height serves as both."
                    : "No effective height is given; the height above ground serves as both."
            );
        }

        if (a is { Kind: StationKind.Base, Power.ErpDbw: > DoubtfulErpDbw and var erpDbw })
        {
            verdict.Report(
                ValueFindings.Doubtful,
                Field.Erp,
                $"An e.r.p. of {erpDbw.Text(1)} dBW is far above a base station's. It is used; check that it is not in dBm."
            );
        }

        if (a.Power?.ErpDbw is < FaintErpDbw and var faintDbw)
        {
            verdict.Report(
                ValueFindings.Doubtful,
                Field.Erp,
                $"An e.r.p. of {faintDbw.Text(1)} dBW is less than a milliwatt. It is used; check its unit and sign."
            );
        }

        if (a.IsOmnidirectional)
        {
            verdict.Report(
                DefaultOmni,
                Field.Azimuth,
                a.AzimuthDeg is null
                    ? "No azimuth is given; the antenna is taken as omnidirectional."
                    : "The beam is 360° wide; the antenna is taken as omnidirectional."
            );
            return true;
        }

        return FileFor(a) is { } file ? CheckFile(verdict, file) : CheckSector(verdict);
    }

    public Emitter Create(Assignment a, GeoPoint site)
    {
        var heightM = a.MastHeightM ?? 0;
        var model = models.GetOrAdd(a.FrequencyMhz ?? 0, static (mhz, terms) => new(mhz, terms.TimePercent, terms.Receiver), arrangement);
        return new(new(site, heightM, usesTerrain ? heightM : a.EffectiveHeightM ?? heightM), model, a.Power?.ErpDbw ?? 0)
        {
            // A pattern file already has its electrical tilt in it.
            Antenna = a.IsOmnidirectional
                ? null
                : new MountedAntenna(
                    FileFor(a)?.Pattern ?? (AntennaPattern)new SectorPattern(BeamwidthDeg(a), VerticalBeamwidthDeg(a), a.ElectricalTiltDeg ?? 0),
                    a.MechanicalTiltDeg ?? 0
                ),
            AzimuthDeg = a.AzimuthDeg ?? 0,
            SweepDeg = a.SweepDeg ?? 0,
        };
    }

    private static double BeamwidthDeg(Assignment a) => a.BeamwidthDeg ?? SectorPattern.DefaultBeamwidthDeg;

    private static double VerticalBeamwidthDeg(Assignment a) =>
        Math.Min(90, a.VerticalBeamwidthDeg ?? SectorPattern.VerticalBeamwidthDeg(a.Gain?.Dbi ?? SectorPattern.DefaultGainDbi, BeamwidthDeg(a)));

    private static string PatternNote(Assignment a) =>
        "The F.1336 pattern takes what is not given as: "
        + string.Join(
            ", ",
            new[]
            {
                a.BeamwidthDeg is null ? $"beamwidth {SectorPattern.DefaultBeamwidthDeg}°" : null,
                a.VerticalBeamwidthDeg is null && a.Gain is null ? $"gain {SectorPattern.DefaultGainDbi} dBi" : null,
                a.VerticalBeamwidthDeg is null ? $"vertical beamwidth {VerticalBeamwidthDeg(a).Fixed(1)}° (from gain and beamwidth)" : null,
                a.TiltDeg is null ? "no tilt" : null,
            }.OfType<string>()
        )
        + ".";

    private static bool CheckFile(Verdict verdict, PatternFile file)
    {
        if (file.Pattern is not { } pattern)
        {
            verdict.Report(BadPatternFile, Field.Antenna, file.Fault ?? "");
            return false;
        }

        verdict.Report(
            PatternUsed,
            Field.Antenna,
            $"The pattern is from {Path.GetFileName(file.Path)}, with the electrical tilt that it has{(verdict.Assignment.MechanicalTiltDeg is null ? " and no mechanical one" : "")}."
        );
        if (
            verdict.Assignment.ElectricalTiltDeg is { } tiltDeg
            && (pattern.ElectricalTiltDeg ?? pattern.PeakDowntiltDeg) is var fileDeg
            && Math.Abs(tiltDeg - fileDeg) > 1
        )
        {
            verdict.Report(
                ValueFindings.Inconsistent,
                Field.TiltElectrical,
                $"The row has an electrical tilt of {tiltDeg.Text()}°, but the pattern file's {fileDeg.Text()}° was used. Name the file for this tilt."
            );
        }

        if (pattern.GainDbi - verdict.Assignment.Gain?.Dbi is > 1 and var excessDb)
        {
            verdict.Report(
                ValueFindings.Inconsistent,
                Field.Gain,
                $"The pattern file's gain is {excessDb.Text(1)} dB above the row's, and the row's power was used. Check the gain and its unit."
            );
        }

        return true;
    }

    private PatternFile? FileFor(Assignment a) => a.Antenna is { } model ? patterns?.Find(model, a.ElectricalTiltDeg) : null;

    private bool CheckSector(Verdict verdict)
    {
        var a = verdict.Assignment;
        if (patterns is not null && a.Antenna is { } model)
        {
            verdict.Report(
                NoPatternFile,
                Field.Antenna,
                $"No pattern file fits {Words.Quote(model)}, so the F.1336 pattern is used. Add a file of that name to --antennas."
            );
        }

        if (a.VerticalBeamwidthDeg is null && VerticalBeamwidthDeg(a) is < ThinnestBeamDeg and var thinDeg)
        {
            verdict.Report(
                ValueFindings.Doubtful,
                Field.VerticalBeamwidth,
                $"Gain and beamwidth give a vertical beam of only {thinDeg.Text(2)}°, which may pass over the border and understate the field. Give both true beamwidths."
            );
        }

        if (a.BeamwidthDeg is null || a.VerticalBeamwidthDeg is null || a.TiltDeg is null)
        {
            // Nearly every row gets this note, and few texts serve them all.
            var key = new Given(a.BeamwidthDeg ?? double.NaN, a.VerticalBeamwidthDeg ?? double.NaN, a.Gain?.Dbi ?? double.NaN, a.TiltDeg is null);
            var note =
                patternNotes.TryGetValue(key, out var known) ? known
                : Interlocked.Increment(ref remembered) < MostRemembered ? patternNotes.GetOrAdd(key, PatternNote(a))
                : PatternNote(a);
            verdict.Report(
                DefaultPattern,
                a.BeamwidthDeg is null ? Field.Beamwidth
                    : a.VerticalBeamwidthDeg is null ? Field.VerticalBeamwidth
                    : Field.TiltMechanical,
                note
            );
        }

        return true;
    }

    private sealed record Given(double BeamwidthDeg, double VerticalBeamwidthDeg, double GainDbi, bool LacksTilt);
}
