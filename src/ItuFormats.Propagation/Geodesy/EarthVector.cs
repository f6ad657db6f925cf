using System.Runtime.CompilerServices;
using static ItuFormats.Propagation.Angles;

namespace ItuFormats.Propagation;

/// <summary>Earth-centred coordinates in km. Geometry in them needs no projection, so it holds anywhere on the globe.</summary>
internal readonly struct EarthVector(double x, double y, double z)
{
    public const double MeanRadiusKm = 6371;
    private const double AxisRatio2 = (1 - Geodesic.Flattening) * (1 - Geodesic.Flattening);

    public readonly double X = x;
    public readonly double Y = y;
    public readonly double Z = z;

    public double Length => Math.Sqrt((X * X) + (Y * Y) + (Z * Z));

    public EarthVector Unit => this * (1 / Length);

    public EarthVector Up => new EarthVector(X, Y, Z / AxisRatio2).Unit;

    public EarthVector OnSurface => this * (Geodesic.EquatorialRadiusKm / Math.Sqrt((X * X) + (Y * Y) + (Z * Z / AxisRatio2)));

    public static EarthVector operator +(EarthVector a, EarthVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static EarthVector operator -(EarthVector a, EarthVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static EarthVector operator *(EarthVector a, double k) => new(a.X * k, a.Y * k, a.Z * k);

    public static EarthVector Of(GeoPoint point)
    {
        var (sinLatitude, cosLatitude) = Math.SinCos(point.LatitudeDeg * Degree);
        var (sinLongitude, cosLongitude) = Math.SinCos(point.LongitudeDeg * Degree);
        var radius = Geodesic.EquatorialRadiusKm / Math.Sqrt(1 - ((1 - AxisRatio2) * sinLatitude * sinLatitude));
        return new(radius * cosLatitude * cosLongitude, radius * cosLatitude * sinLongitude, radius * AxisRatio2 * sinLatitude);
    }

    /// <summary>The surface distance that a chord spans: within 1 m of the geodesic at 300 km.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ArcKm(double chordKm)
    {
        var ratio2 = chordKm * chordKm * (1 / (MeanRadiusKm * MeanRadiusKm));
        return chordKm * (1 + (ratio2 * ((1.0 / 24) + (ratio2 * (3.0 / 640)))));
    }

    public GeoPoint ToPoint() => new(Trigonometry.Atan2Deg(Z, AxisRatio2 * Math.Sqrt((X * X) + (Y * Y))), Trigonometry.Atan2Deg(Y, X));

    public double Dot(EarthVector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public EarthVector Cross(EarthVector other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>Where on the chord from <paramref name="a"/> (0) to <paramref name="b"/> (1) this point is nearest, and how near.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DistanceToChord(in EarthVector a, in EarthVector b, out double fraction)
    {
        // Written out in scalars: this is the innermost loop of building a line, which runs before the optimising compiler does.
        double dx = b.X - a.X,
            dy = b.Y - a.Y,
            dz = b.Z - a.Z,
            px = X - a.X,
            py = Y - a.Y,
            pz = Z - a.Z;
        double along = (px * dx) + (py * dy) + (pz * dz),
            length2 = (dx * dx) + (dy * dy) + (dz * dz);
        fraction =
            along <= 0 ? 0
            : along >= length2 ? 1
            : along / length2;
        px -= fraction * dx;
        py -= fraction * dy;
        pz -= fraction * dz;
        return Math.Sqrt((px * px) + (py * py) + (pz * pz));
    }
}
