using System.Collections.Concurrent;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Turns an assignment into what the prediction needs. <see cref="HeightRule"/> and <see cref="AntennaRule"/> report its defaults.</summary>
internal sealed class EmitterFactory(Arrangement arrangement, PatternLibrary? patterns, bool usesTerrain, SeaTables? seaTables)
{
    private readonly ConcurrentDictionary<ModelKey, P1546> models = new();

    public AntennaPatterns Antennas { get; } = new(patterns);

    public bool UsesTerrain => usesTerrain;

    public bool HasSeaTables => seaTables is not null;

    public Emitter Create(Assignment a) => Create(a, arrangement.TimePercent);

    public Emitter Create(Assignment a, double timePercent)
    {
        var site = a.Position?.ToPoint() ?? default;
        var heightM = a.MastHeightM ?? 0;
        var effectiveHeightM = usesTerrain ? heightM : a.EffectiveHeightM ?? heightM;
        var model = ModelOf(new(a.FrequencyMhz ?? 0, timePercent, arrangement.Receiver.HeightM, arrangement.Receiver.Surroundings));
        return new(new(site, heightM, effectiveHeightM), model, a.Power?.ErpDbw ?? 0)
        {
            Antenna = Antennas.PatternOf(a) is { } pattern ? new MountedAntenna(pattern, a.MechanicalTiltDeg ?? 0) : null,
            AzimuthDeg = a.AzimuthDeg ?? 0,
            SweepDeg = a.SweepDeg ?? 0,
        };
    }

    /// <summary>The emitter's model for an antenna on a mast, which stands clear of any clutter.</summary>
    public P1546 ModelTowardsMast(Emitter emitter, double heightM) =>
        ModelOf(new(emitter.Model.FrequencyMhz, emitter.Model.TimePercent, heightM, Surroundings.Rural));

    private P1546 ModelOf(ModelKey key) =>
        models.GetOrAdd(key, static (one, tables) => one.Model(tables), seaTables);

    private readonly record struct ModelKey(double FrequencyMhz, double TimePercent, double HeightM, Surroundings Surroundings)
    {
        public P1546 Model(SeaTables? tables) => new(FrequencyMhz, TimePercent, new(HeightM, Surroundings)) { SeaTables = tables };
    }
}
