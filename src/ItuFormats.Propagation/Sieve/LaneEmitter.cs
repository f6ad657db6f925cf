using System.Runtime.CompilerServices;

namespace ItuFormats.Propagation;

/// <summary>An <see cref="Emitter"/> over land without terrain, whose field is bounded for eight parts of a line at a time.</summary>
internal readonly struct LaneEmitter
{
    private readonly EarthVector site;
    private readonly EarthVector ahead;
    private readonly EarthVector across;
    private readonly LanePaths paths;
    private readonly LaneSector sector;
    private readonly bool hasSector;
    private readonly float powerDb;

    private LaneEmitter(Emitter emitter, in SiteFrame frame, LossTable losses, SectorShape? shape)
    {
        var dropKm = (emitter.Mast.HeightM - emitter.Model.Receiver.HeightM) / 1000;
        site = frame.Origin;
        ahead = frame.Towards(emitter.AzimuthDeg);
        across = ahead.Cross(frame.Up);
        paths = new(emitter.Mast, dropKm, losses);
        powerDb = (float)emitter.PowerDb;
        if (shape is not null && emitter.Antenna is { } antenna)
        {
            sector = new(shape, (float)antenna.SinTilt, (float)antenna.CosTilt, (float)dropKm);
            hasSector = true;
        }
    }

    /// <summary>Null for an emitter that has no such form.</summary>
    public static LaneEmitter? Of(Emitter emitter, in SiteFrame frame)
    {
        var shape = (emitter.Antenna?.Pattern as SectorPattern)?.Shape;
        var hasPlainAntenna = emitter.Antenna is null || (shape is not null && emitter.SweepDeg <= 0);
        return hasPlainAntenna && LanePaths.Covers(emitter.Mast) && emitter.Model.Losses is { } losses
            ? new(emitter, frame, losses, shape)
            : null;
    }

    /// <summary>At least the field of every point of each part, but for <see cref="LineSieve.RoundingDb"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes UpperBounds(in Eighths parts)
    {
        var fans = new LaneFans(OnPlane(parts.Starts, parts.Origin), OnPlane(parts.Ends, parts.Origin), parts.RadiusKm);
        var gainDb = hasSector ? sector.UpperBoundDb(fans) : Lanes.Zero;
        return paths.UpperBound(fans) + gainDb + powerDb;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PlanePoints OnPlane(in Offsets offsets, in EarthVector origin)
    {
        var toOrigin = origin - site;
        return new(offsets.Along(across) + (float)toOrigin.Dot(across), offsets.Along(ahead) + (float)toOrigin.Dot(ahead));
    }
}
