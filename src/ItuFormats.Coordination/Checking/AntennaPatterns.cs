using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Finds an assignment's pattern: by its HCM codes, else by its model's file, else by ITU-R F.1336.</summary>
internal sealed class AntennaPatterns(PatternLibrary? patterns)
{
    private const int MostRemembered = 4096;

    private readonly CodedAntennas coded = new();

    /// <summary>A network has few kinds of sector, and each has tables that take long to make.</summary>
    private readonly BoundedCache<SectorKind, SectorPattern> sectors = new(MostRemembered);

    public bool UsesPatternFiles => patterns is not null;

    public static double BeamwidthDeg(Assignment a) => a.BeamwidthDeg ?? SectorPattern.DefaultBeamwidthDeg;

    public static double VerticalBeamwidthDeg(Assignment a)
    {
        var gainDbi = a.Gain?.Dbi ?? SectorPattern.DefaultGainDbi;
        return Math.Min(90, a.VerticalBeamwidthDeg ?? SectorPattern.VerticalBeamwidthDeg(gainDbi, BeamwidthDeg(a)));
    }

    public PatternFile? FileFor(Assignment a) => a is { HasAntennaCodes: false, Antenna: { } model } ? patterns?.Find(model, a.FrequencyMhz, a.ElectricalTiltDeg) : null;

    public string? UnreadFileOf(Assignment a) => a.Antenna is { } model ? patterns?.UnreadFileOf(model) : null;

    public bool HasPatternFile(Assignment a) => FileFor(a)?.Pattern is not null;

    /// <summary>With the beamwidth that the check used, and the pattern file's gain, where the row has none.</summary>
    public Assignment WithAntennaData(Assignment a)
    {
        if (a.HasAntennaCodes)
        {
            return a.AzimuthDeg is null ? a : a with { BeamwidthDeg = a.BeamwidthDeg ?? coded.HorizontalCut(a).BeamwidthDeg };
        }

        var pattern = FileFor(a)?.Pattern;
        if (a.AzimuthDeg is not null && a.BeamwidthDeg is null)
        {
            // 360° would say that the antenna is omnidirectional.
            a = a with { BeamwidthDeg = Math.Min(359, pattern?.BeamwidthDeg ?? SectorPattern.DefaultBeamwidthDeg) };
        }

        if (a.Gain is null && pattern?.GainDbi is { } gainDbi)
        {
            a = a with { Gain = AntennaGain.FromDbi(gainDbi) };
        }

        return a;
    }

    /// <summary>Null for an antenna that radiates equally in every direction.</summary>
    public AntennaPattern? PatternOf(Assignment a)
    {
        var beam = BeamOf(a);
        return beam is not null && a.VerticalScanDeg is > 0 and var rangeDeg ? new SteeredPattern(beam, rangeDeg) : beam;
    }

    private AntennaPattern? BeamOf(Assignment a)
    {
        if (a.IsOmnidirectional && CodedAntennas.VerticalCodeInUse(a) is null)
        {
            return null;
        }

        if (a.HasAntennaCodes)
        {
            return coded.PatternOf(a);
        }

        // A pattern file already has its electrical tilt in it.
        if (FileFor(a)?.Pattern is { } measured)
        {
            return measured;
        }

        var kind = new SectorKind(BeamwidthDeg(a), VerticalBeamwidthDeg(a), a.ElectricalTiltDeg ?? 0);
        return sectors.Get(kind, kind, static one => new(one.BeamwidthDeg, one.VerticalBeamwidthDeg, one.ElectricalTiltDeg));
    }

    private readonly record struct SectorKind(double BeamwidthDeg, double VerticalBeamwidthDeg, double ElectricalTiltDeg);
}
