using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Turns an assignment into what the prediction needs. <see cref="HeightRule"/> and <see cref="AntennaRule"/> report its defaults.</summary>
internal sealed class EmitterFactory(Arrangement arrangement, PatternLibrary? patterns, bool usesTerrain, SeaTables? seaTables)
{
    private const int MostRemembered = 4096;

    private readonly BoundedCache<ModelKey, P1546> models = new(MostRemembered);

    public AntennaPatterns Antennas { get; } = new(patterns);

    public bool UsesTerrain => usesTerrain;

    public bool HasSeaTables => seaTables is not null;

    /// <summary>For a level, by the arrangement's method.</summary>
    public Emitter ForLevel(Assignment a, Reception reception) =>
        Create(a, arrangement.Method.IsFreeSpace ? new FreeSpace(reception.Receiver) : ModelOf(a, reception));

    /// <summary>For a field that is held against no level. It is by P.1546, whatever the arrangement's method.</summary>
    public Emitter Create(Assignment a) => Create(a, arrangement.Reception.TimePercent);

    public Emitter Create(Assignment a, double timePercent) =>
        Create(a, ModelOf(a, arrangement.Reception with { TimePercent = timePercent }));

    /// <summary>The same towards an antenna on a mast, which stands clear of any clutter.</summary>
    public P1546 ModelTowardsMast(Assignment a, double heightM) => ModelOf(a, arrangement.Reception with { Receiver = new(heightM) });

    private Emitter Create(Assignment a, IPathModel model)
    {
        var site = a.Position?.ToPoint() ?? default;
        var heightM = a.MastHeightM ?? 0;
        var effectiveHeightM = usesTerrain ? heightM : a.EffectiveHeightM ?? heightM;
        return new(new(site, heightM, effectiveHeightM), model, a.Power?.ErpDbw ?? 0)
        {
            Antenna = Antennas.PatternOf(a) is { } pattern ? new MountedAntenna(pattern, a.MechanicalTiltDeg ?? 0) : null,
            AzimuthDeg = a.AzimuthDeg ?? 0,
            SweepDeg = a.SweepDeg ?? 0,
        };
    }

    private P1546 ModelOf(Assignment a, Reception reception)
    {
        var key = new ModelKey(a.FrequencyMhz ?? 0, reception.TimePercent, reception.Receiver.HeightM, reception.Receiver.Surroundings);
        return models.Get(key, (key, seaTables), static made => made.key.Model(made.seaTables));
    }

    private readonly record struct ModelKey(double FrequencyMhz, double TimePercent, double HeightM, Surroundings Surroundings)
    {
        public P1546 Model(SeaTables? tables) => new(FrequencyMhz, TimePercent, new(HeightM, Surroundings)) { SeaTables = tables };
    }
}
