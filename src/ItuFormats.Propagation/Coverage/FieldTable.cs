namespace ItuFormats.Propagation;

/// <summary>
/// One transmitter's field near its mast, over flat land. There it is a function of the distance plus a pattern, and tables
/// of both give it several times faster. A test holds them to <see cref="FieldCalculator"/>.
/// </summary>
internal sealed class FieldTable
{
    /// <summary>They are even in the root of the distance, and so finest where the field changes fastest.</summary>
    private const int DistanceSteps = 160;

    private readonly Emitter emitter;
    private readonly EarthVector origin;
    private readonly EarthVector ahead;
    private readonly EarthVector across;
    private readonly EvenTable byDistance;
    private readonly SectorCuts? cuts;
    private readonly double dropM;
    private readonly double perRangeKm;

    /// <param name="rangeKm">It is asked about no point further away.</param>
    public FieldTable(Emitter emitter, double rangeKm)
    {
        var receiverM = emitter.Model.Receiver.HeightM;
        var paths = new MastPaths(emitter.Mast, receiverM);
        double FieldAt(double distanceKm) => emitter.Model.Terms(paths.FlatPath(distanceKm, receiverM), default).Field + emitter.PowerDb;
        this.emitter = emitter;
        origin = paths.Frame.Origin;
        ahead = paths.Frame.Towards(emitter.AzimuthDeg);
        across = paths.Frame.Towards(emitter.AzimuthDeg + 90);
        byDistance = new(DistanceSteps, root => FieldAt(root * root * rangeKm));
        cuts = emitter is { SweepDeg: 0, Antenna.Pattern: SectorPattern sector } ? sector.Cuts : null;
        dropM = emitter.Mast.HeightM - receiverM;
        perRangeKm = 1 / rangeKm;
    }

    public double Field(in EarthVector point)
    {
        var offset = point - origin;
        double aheadKm = offset.Dot(ahead), acrossKm = offset.Dot(across);
        var distanceKm = Math.Sqrt((aheadKm * aheadKm) + (acrossKm * acrossKm));
        var field = byDistance.At(Math.Sqrt(distanceKm * perRangeKm));
        if (cuts is not null && emitter.Antenna is { } antenna)
        {
            var (forwardKm, upKm) = antenna.Tilted(aheadKm, -dropM / 1000);
            return field + cuts.GainDb(acrossKm, forwardKm, upKm);
        }

        var bearingDeg = emitter.AzimuthDeg + Trigonometry.Atan2Deg(acrossKm, aheadKm);
        return field + emitter.GainDb(bearingDeg, new(distanceKm, 0, dropM));
    }
}
