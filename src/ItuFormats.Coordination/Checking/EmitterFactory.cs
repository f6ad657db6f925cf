using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Turns an assignment into what the prediction needs. <see cref="HeightRule"/> and <see cref="AntennaRule"/> report its defaults.</summary>
internal sealed class EmitterFactory(Arrangement arrangement, PatternLibrary? patterns, bool usesTerrain, SeaTables? seaTables)
{
    private readonly ConcurrentDictionary<double, P1546> models = new();

    public bool UsesTerrain => usesTerrain;

    public bool UsesPatternFiles => patterns is not null;

    public static double BeamwidthDeg(Assignment a) => a.BeamwidthDeg ?? SectorPattern.DefaultBeamwidthDeg;

    public static double VerticalBeamwidthDeg(Assignment a)
    {
        var gainDbi = a.Gain?.Dbi ?? SectorPattern.DefaultGainDbi;
        return Math.Min(90, a.VerticalBeamwidthDeg ?? SectorPattern.VerticalBeamwidthDeg(gainDbi, BeamwidthDeg(a)));
    }

    public PatternFile? FileFor(Assignment a) => a.Antenna is { } model ? patterns?.Find(model, a.FrequencyMhz, a.ElectricalTiltDeg) : null;

    public bool HasPatternFile(Assignment a) => FileFor(a)?.Pattern is not null;

    /// <summary>With the beamwidth that the check used, and the pattern file's gain, where the row has none.</summary>
    public Assignment WithAntennaData(Assignment a)
    {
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

    public Emitter Create(Assignment a, GeoPoint site)
    {
        var heightM = a.MastHeightM ?? 0;
        var effectiveHeightM = usesTerrain ? heightM : a.EffectiveHeightM ?? heightM;
        var model = models.GetOrAdd(a.FrequencyMhz ?? 0, static (mhz, self) => self.ModelFor(mhz), this);
        return new(new(site, heightM, effectiveHeightM), model, a.Power?.ErpDbw ?? 0)
        {
            Antenna = a.IsOmnidirectional ? null : new MountedAntenna(PatternOf(a), a.MechanicalTiltDeg ?? 0),
            AzimuthDeg = a.AzimuthDeg ?? 0,
            SweepDeg = a.SweepDeg ?? 0,
        };
    }

    private P1546 ModelFor(double frequencyMhz) => new(frequencyMhz, arrangement.TimePercent, arrangement.Receiver) { SeaTables = seaTables };

    private AntennaPattern PatternOf(Assignment a)
    {
        // A pattern file already has its electrical tilt in it.
        if (FileFor(a)?.Pattern is { } measured)
        {
            return measured;
        }

        return new SectorPattern(BeamwidthDeg(a), VerticalBeamwidthDeg(a), a.ElectricalTiltDeg ?? 0);
    }
}
