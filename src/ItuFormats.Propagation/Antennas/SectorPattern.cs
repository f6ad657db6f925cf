using System.Runtime.CompilerServices;
using static ItuFormats.Propagation.Decibels;

namespace ItuFormats.Propagation;

/// <summary>Rec. ITU-R F.1336: a sector antenna with peak side lobes (kp = kh = 0.7, kv = 0.3) and electrical tilt.</summary>
internal sealed class SectorPattern : AntennaPattern
{
    public const double DefaultBeamwidthDeg = 65;
    public const double DefaultGainDbi = 17;
    public const double Kh = 0.7;
    public const double Kv = 0.3;
    private const double Kp = 0.7;

    /// <summary>Floats cannot place a direction finely enough within a narrower beam, or with a steeper electrical tilt.</summary>
    private const double NarrowestInFloatsDeg = 1;

    private const double SteepestInFloatsDeg = 45;

    private static readonly double MainLobeEdge = Math.Sqrt(1 - (0.36 * Kv));
    private static readonly double FirstSideLobeDb = SideLobeDb(MainLobeEdge);
    private static readonly double KneeDb = SideLobeDb(4);
    private static readonly double HorizontalOffsetDb = 3 * (1 - Math.Pow(0.5, -Kh));

    private readonly double perBeamwidth;
    private readonly double tiltDeg;
    private readonly double aboveBeamScale;
    private readonly double belowBeamScale;
    private readonly double floorDb;
    private readonly double rearDb;
    private readonly double floorFromDeg;
    private readonly double farLobeDbPerDecade;

    public SectorPattern(double beamwidthDeg, double verticalBeamwidthDeg, double electricalTiltDeg)
    {
        var verticalDeg = Math.Min(90, verticalBeamwidthDeg);
        perBeamwidth = 1 / beamwidthDeg;
        tiltDeg = electricalTiltDeg;
        aboveBeamScale = 90 / Math.Max(1e-6, 90 + tiltDeg) / verticalDeg;
        belowBeamScale = 90 / Math.Max(1e-6, 90 - tiltDeg) / verticalDeg;
        floorDb = -12 + (10 * Lg(1 + (8 * Kp))) - (15 * Lg(180 / verticalDeg));
        floorFromDeg = beamwidthDeg * Math.Pow((-floorDb - HorizontalOffsetDb) / 12, 1 / (2 - Kh));
        rearDb = HorizontalDb(180);

        // A beam of 22.5° or more has no angle left beyond the knee.
        farLobeDbPerDecade = verticalDeg < 22.5 ? (KneeDb - floorDb) / Lg(22.5 / verticalDeg) : 0;
        var fitsFloats = Math.Min(beamwidthDeg, verticalDeg) >= NarrowestInFloatsDeg && Math.Abs(tiltDeg) <= SteepestInFloatsDeg;
        Shape = fitsFloats ? InFloats() : null;
    }

    public override bool IsSymmetric => true;

    /// <summary>Null for a beam that has no vector form.</summary>
    public SectorShape? Shape { get; }

    public SectorCuts Cuts => field ??= new(HorizontalDb, elevationDeg => VerticalDb(BeamwidthsOffAxis(elevationDeg)), rearDb);

    public static double VerticalBeamwidthDeg(double gainDbi, double beamwidthDeg) => Math.Min(90, 31000 * ToPowerRatio(-gainDbi) / beamwidthDeg);

    public override double GainDb(double offBeamDeg, double elevationDeg) =>
        Combine(HorizontalDb(Math.Abs(offBeamDeg)), VerticalDb(BeamwidthsOffAxis(elevationDeg)), rearDb);

    public override double UpperBoundDb(AngleRange offBeam, int side, AngleRange elevation)
    {
        // Behind the antenna the vertical cut does not count.
        if (offBeam.FromDeg >= floorFromDeg && floorFromDeg > 0.5 / perBeamwidth)
        {
            return floorDb;
        }

        double below = BeamwidthsOffAxis(elevation.FromDeg),
            above = BeamwidthsOffAxis(elevation.ToDeg);
        var nearest = elevation.FromDeg <= -tiltDeg && elevation.ToDeg >= -tiltDeg ? 0 : double.MinNative(below, above);
        var verticalDb = VerticalDb(nearest);

        // The first side lobe starts a little above the end of the main lobe.
        if (nearest < MainLobeEdge && double.MaxNative(below, above) >= MainLobeEdge)
        {
            verticalDb = double.MaxNative(verticalDb, FirstSideLobeDb);
        }

        // Where the vertical cut is below the rear level, turning away from the beam raises the gain.
        return Combine(HorizontalDb(verticalDb >= rearDb ? offBeam.FromDeg : offBeam.ToDeg), verticalDb, rearDb);
    }

    private static double SideLobeDb(double x) => -12 + (10 * Lg((1 / (x * Math.Sqrt(x))) + Kv));

    private static float SineOf(double elevationDeg) => (float)Math.Sin(elevationDeg * Angles.Degree);

    private SectorShape InFloats() =>
        new()
        {
            PerBeamwidth = (float)perBeamwidth,
            HorizontalOffsetDb = (float)HorizontalOffsetDb,
            TiltDeg = (float)tiltDeg,
            AboveBeamScale = (float)aboveBeamScale,
            BelowBeamScale = (float)belowBeamScale,
            MainLobeEdge = (float)MainLobeEdge,
            AxisSine = SineOf(-tiltDeg),
            LowerEdgeSine = SineOf(-tiltDeg - (MainLobeEdge / belowBeamScale)),
            UpperEdgeSine = SineOf(-tiltDeg + (MainLobeEdge / aboveBeamScale)),
            FirstSideLobeDb = (float)FirstSideLobeDb,
            KneeDb = (float)KneeDb,
            FarLobeDbPerDecade = (float)farLobeDbPerDecade,
            FloorDb = (float)floorDb,
            RearDb = (float)rearDb,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BeamwidthsOffAxis(double elevationDeg)
    {
        var offAxisDeg = elevationDeg + tiltDeg;
        return offAxisDeg >= 0 ? offAxisDeg * aboveBeamScale : -offAxisDeg * belowBeamScale;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double HorizontalDb(double offBeamDeg)
    {
        var x = offBeamDeg * perBeamwidth;
        return double.MaxNative(
            floorDb,
            x <= 0.5 ? -12 * x * x
                : offBeamDeg >= floorFromDeg ? floorDb
                : (-12 * Math.Exp((2 - Kh) * Math.Log(x))) - HorizontalOffsetDb
        );
    }

    private double VerticalDb(double x) =>
        x < MainLobeEdge ? -12 * x * x
        : x < 4 ? SideLobeDb(x)
        : KneeDb - (farLobeDbPerDecade * Lg(x / 4));
}
