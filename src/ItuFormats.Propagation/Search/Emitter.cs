using static ItuFormats.Propagation.Angles;

namespace ItuFormats.Propagation;

/// <summary>Where an antenna stands. The sectors of a site share one, and with it their terrain profiles.</summary>
internal readonly record struct Mast(GeoPoint Position, double HeightM, double EffectiveHeightM);

/// <summary>One transmitter as the prediction sees it.</summary>
internal sealed record Emitter(Mast Mast, IPathModel Model, double ErpDbw)
{
    /// <summary>A vertical path has no finite slope.</summary>
    private const double ShortestPathKm = 1e-9;

    /// <summary>Null for an antenna that radiates equally in every direction.</summary>
    public MountedAntenna? Antenna { get; init; }

    public double AzimuthDeg { get; init; }

    /// <summary>How far clockwise of <see cref="AzimuthDeg"/> the beam may be turned; it counts at its worst direction.</summary>
    public double SweepDeg { get; init; }

    /// <summary>What to add to a prediction for 1 kW.</summary>
    public double PowerDb => ErpDbw - 30;

    public double GainDb(double bearingDeg, in PathGeometry path)
    {
        if (Antenna is not { } antenna)
        {
            return 0;
        }

        var slope = -path.DropM / (1000 * double.MaxNative(ShortestPathKm, path.DistanceKm));
        return SweepDeg > 0
            ? new Sweep(antenna, SweepDeg, bearingDeg - AzimuthDeg, 0, slope, slope).HighestDb()
            : antenna.GainDb(bearingDeg - AzimuthDeg, slope);
    }

    public double GainBoundDb(in Fan fan, double leastDropM, double greatestDropM)
    {
        if (Antenna is not { } antenna)
        {
            return 0;
        }

        double nearestM = 1000 * double.MaxNative(ShortestPathKm, fan.NearestKm),
            farthestM = 1000 * double.MaxNative(ShortestPathKm, fan.FarthestKm);
        double lowestSlope = -greatestDropM / (greatestDropM > 0 ? nearestM : farthestM),
            highestSlope = -leastDropM / (leastDropM > 0 ? farthestM : nearestM);
        var offBeamDeg = Signed(fan.CentreBearingDeg - AzimuthDeg);
        return SweepDeg > 0
            ? new Sweep(antenna, SweepDeg, offBeamDeg, fan.HalfWidthDeg, lowestSlope, highestSlope).HighestDb()
            : antenna.UpperBoundDb(offBeamDeg, fan.HalfWidthDeg, lowestSlope, highestSlope);
    }
}
