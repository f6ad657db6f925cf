using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>An antenna without HCM codes is omnidirectional, has a pattern file, or follows ITU-R F.1336. Says which, and every default that goes into it.</summary>
internal sealed class AntennaRule(AntennaPatterns antennas) : IRule<Candidate>
{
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
        "No file in the folder of antennas fits the antenna model, so the F.1336 pattern is used."
    );
    public static readonly FindingKind BadPatternFile = new(
        "bad-pattern-file",
        Severity.Error,
        "The antenna's pattern file cannot be read, or several of one name fit equally."
    );
    public static readonly FindingKind PatternUsed = new("pattern-used", Severity.Note, "Names the pattern file that was used.");

    /// <summary>A thinner one comes of a dish's gain with a sector's beamwidth.</summary>
    private const double ThinnestBeamDeg = 1.5;

    private const double TiltToleranceDeg = 1;
    private const double GainToleranceDb = 1;
    private const int MostRemembered = 10_000;

    private readonly BoundedCache<Given, string> defaultsNotes = new(MostRemembered);

    public Ruling Judge(Candidate row)
    {
        if (row.Assignment.HasAntennaCodes)
        {
            return Ruling.None;
        }

        if (row.Assignment.IsOmnidirectional)
        {
            return new(Omnidirectional(row));
        }

        return antennas.FileFor(row.Assignment) is { } file ? WithPatternFile(row, file) : WithSectorPattern(row);
    }

    private static Finding Omnidirectional(Candidate row) =>
        row.Finding(
            DefaultOmni,
            Field.Azimuth,
            row.Assignment.AzimuthDeg is null
                ? "No azimuth is given; the antenna is taken as omnidirectional."
                : "The beam is 360° wide; the antenna is taken as omnidirectional."
        );

    private static Ruling WithPatternFile(Candidate row, PatternFile file)
    {
        if (file.Pattern is not { } pattern)
        {
            return new(row.Finding(BadPatternFile, Field.Antenna, file.Fault ?? ""));
        }

        var a = row.Assignment;
        List<Finding> findings = [FileUsed(row, file)];
        if (Math.Abs((a.ElectricalTiltDeg - file.ElectricalTiltDeg) ?? 0) > TiltToleranceDeg)
        {
            findings.Add(OtherTilt(row, file));
        }

        if (pattern.GainDbi - a.Gain?.Dbi is > GainToleranceDb and var excessDb)
        {
            findings.Add(HigherGain(row, excessDb));
        }

        return new([.. findings]) { Doubts = [.. PatternDoubts.Of(row, file, pattern)] };
    }

    private static Finding FileUsed(Candidate row, PatternFile file)
    {
        var mechanical = row.Assignment.MechanicalTiltDeg is null ? " and no mechanical one" : "";
        return row.Finding(
            PatternUsed,
            Field.Antenna,
            $"The pattern is from {Path.GetFileName(file.Path)}, with the electrical tilt that it has{mechanical}."
        );
    }

    private static Finding OtherTilt(Candidate row, PatternFile file) =>
        row.Finding(ValueFindings.Inconsistent, Field.TiltElectrical, new(
            $"The row has an electrical tilt of {row.Assignment.ElectricalTiltDeg?.Text()}°, "
                + $"but the pattern file's {file.ElectricalTiltDeg?.Text()}° was used.",
            "Name the file for this tilt."));

    private static Finding HigherGain(Candidate row, double excessDb) =>
        row.Finding(ValueFindings.Inconsistent, Field.Gain, new(
            $"The pattern file's gain is {excessDb.Text(1)} dB above the row's, and the row's power was used.",
            "Check the gain and its unit."));

    private static Finding NoFile(Candidate row, string model) =>
        row.Finding(NoPatternFile, Field.Antenna, new(
            $"No pattern file fits {Words.Quote(model)}, so the F.1336 pattern is used.",
            $"Add a file of that name to {Setting.Antennas}."));

    private static Finding ThinBeam(Candidate row, double widthDeg) =>
        row.Finding(ValueFindings.Doubtful, Field.VerticalBeamwidth, new(
            $"Gain and beamwidth give a vertical beam of only {widthDeg.Text(2)}°, "
                + $"which may pass over the border and understate the field.",
            "Give both true beamwidths."));

    private static Field? FirstDefault(Assignment a) =>
        a switch
        {
            { BeamwidthDeg: null } => Field.Beamwidth,
            { VerticalBeamwidthDeg: null } => Field.VerticalBeamwidth,
            { TiltDeg: null } => Field.TiltMechanical,
            _ => null,
        };

    private static string Defaults(Assignment a)
    {
        var taken = new List<string>();
        if (a.BeamwidthDeg is null)
        {
            taken.Add($"beamwidth {SectorPattern.DefaultBeamwidthDeg}°");
        }

        if (a.VerticalBeamwidthDeg is null && a.Gain is null)
        {
            taken.Add($"gain {SectorPattern.DefaultGainDbi} dBi");
        }

        if (a.VerticalBeamwidthDeg is null)
        {
            taken.Add($"vertical beamwidth {AntennaPatterns.VerticalBeamwidthDeg(a).Fixed(1)}° (from gain and beamwidth)");
        }

        if (a.TiltDeg is null)
        {
            taken.Add("no tilt");
        }

        return $"The F.1336 pattern takes what is not given as: {string.Join(", ", taken)}.";
    }

    private Ruling WithSectorPattern(Candidate row)
    {
        var a = row.Assignment;
        Finding[] findings = [];
        if (antennas.UsesPatternFiles && a.Antenna is { } model)
        {
            findings = [NoFile(row, model)];
        }

        if (a.VerticalBeamwidthDeg is null && AntennaPatterns.VerticalBeamwidthDeg(a) is < ThinnestBeamDeg and var widthDeg)
        {
            findings = [.. findings, ThinBeam(row, widthDeg)];
        }

        if (FirstDefault(a) is { } field)
        {
            findings = [.. findings, row.Finding(DefaultPattern, field, RememberedDefaults(a))];
        }

        return new(findings) { Doubts = antennas.UnreadFileOf(a) is { } unread ? [PatternDoubts.OfUnread(unread)] : null };
    }

    /// <summary>Nearly every row gets this note, and few texts serve them all.</summary>
    private string RememberedDefaults(Assignment a)
    {
        var given = new Given(a.BeamwidthDeg ?? double.NaN, a.VerticalBeamwidthDeg ?? double.NaN, a.Gain?.Dbi ?? double.NaN, a.TiltDeg is null);
        return defaultsNotes.Get(given, a, Defaults);
    }

    private readonly record struct Given(double BeamwidthDeg, double VerticalBeamwidthDeg, double GainDbi, bool LacksTilt);
}
