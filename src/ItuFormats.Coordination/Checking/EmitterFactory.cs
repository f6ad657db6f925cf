using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Turns an assignment into what the prediction needs. <see cref="HeightRule"/> and <see cref="AntennaRule"/> report its defaults.</summary>
internal sealed class EmitterFactory(Arrangement arrangement, PatternLibrary? patterns, bool usesTerrain, SeaTables? seaTables)
{
    private readonly ConcurrentDictionary<double, P1546> models = new();

    public AntennaPatterns Antennas { get; } = new(patterns);

    public bool UsesTerrain => usesTerrain;

    public Emitter Create(Assignment a, GeoPoint site)
    {
        var heightM = a.MastHeightM ?? 0;
        var effectiveHeightM = usesTerrain ? heightM : a.EffectiveHeightM ?? heightM;
        var model = models.GetOrAdd(a.FrequencyMhz ?? 0, static (mhz, self) => self.ModelFor(mhz), this);
        return new(new(site, heightM, effectiveHeightM), model, a.Power?.ErpDbw ?? 0)
        {
            Antenna = Antennas.PatternOf(a) is { } pattern ? new MountedAntenna(pattern, a.MechanicalTiltDeg ?? 0) : null,
            AzimuthDeg = a.AzimuthDeg ?? 0,
            SweepDeg = a.SweepDeg ?? 0,
        };
    }

    private P1546 ModelFor(double frequencyMhz) => new(frequencyMhz, arrangement.TimePercent, arrangement.Receiver) { SeaTables = seaTables };
}
