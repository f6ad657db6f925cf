using static ItuFormats.Propagation.Angles;

namespace ItuFormats.Propagation;

/// <summary>WGS 84 geodesics by Vincenty's formulae (1975), for points that are not nearly antipodal.</summary>
public static class Geodesic
{
    internal const double EquatorialRadiusKm = 6378.137;
    internal const double Flattening = 1 / 298.257223563;
    internal const double PolarRadiusKm = EquatorialRadiusKm * (1 - Flattening);
    private const double ConvergedRad = 1e-12;
    private const int MostIterations = 100;

    /// <summary>The length of the shortest path, and its bearing at the start, clockwise from north.</summary>
    public static (double DistanceKm, double BearingDeg) Between(GeoPoint from, GeoPoint to)
    {
        var (sinU1, cosU1) = ReducedLatitude(from);
        var (sinU2, cosU2) = ReducedLatitude(to);
        var longitudeGap = Signed(to.LongitudeDeg - from.LongitudeDeg) * Degree;
        var lambda = longitudeGap;
        for (var i = 0; ; i++)
        {
            var (sinLambda, cosLambda) = Math.SinCos(lambda);
            var east = cosU2 * sinLambda;
            var north = (cosU1 * sinU2) - (sinU1 * cosU2 * cosLambda);
            var sinSigma = Math.Sqrt((east * east) + (north * north));
            if (sinSigma == 0)
            {
                return (0, 0);
            }

            var cosSigma = (sinU1 * sinU2) + (cosU1 * cosU2 * cosLambda);
            var sinAlpha = cosU1 * east / sinSigma;
            var cos2Alpha = 1 - (sinAlpha * sinAlpha);
            var cosMid = cos2Alpha == 0 ? 0 : cosSigma - (2 * sinU1 * sinU2 / cos2Alpha);
            var arc = new Arc(Math.Atan2(sinSigma, cosSigma), sinSigma, cosSigma, cosMid);
            var next = longitudeGap + arc.LongitudeExcess(sinAlpha);
            if (Math.Abs(next - lambda) < ConvergedRad || i == MostIterations)
            {
                var (a, b) = Series(cos2Alpha);
                return (PolarRadiusKm * a * (arc.Sigma - arc.Excess(b)), Compass(Math.Atan2(east, north) * Radian));
            }

            lambda = next;
        }
    }

    /// <summary>Where a path of this bearing and length ends.</summary>
    public static GeoPoint Destination(GeoPoint from, double bearingDeg, double distanceKm)
    {
        var (sinU, cosU) = ReducedLatitude(from);
        var (sinBearing, cosBearing) = Math.SinCos(bearingDeg * Degree);
        var startSigma = Math.Atan2(sinU, cosU * cosBearing);
        var sinAlpha = cosU * sinBearing;
        var (a, b) = Series(1 - (sinAlpha * sinAlpha));
        var sigma = distanceKm / (PolarRadiusKm * a);
        Arc arc = default;
        for (var i = 0; i < MostIterations; i++)
        {
            arc = new Arc(sigma, Math.Sin(sigma), Math.Cos(sigma), Math.Cos((2 * startSigma) + sigma));
            sigma = (distanceKm / (PolarRadiusKm * a)) + arc.Excess(b);
            if (Math.Abs(sigma - arc.Sigma) < ConvergedRad)
            {
                break;
            }
        }

        var across = (sinU * arc.Sin) - (cosU * arc.Cos * cosBearing);
        var latitude = Math.Atan2((sinU * arc.Cos) + (cosU * arc.Sin * cosBearing), (1 - Flattening) * double.Hypot(sinAlpha, across));
        var lambda = Math.Atan2(arc.Sin * sinBearing, (cosU * arc.Cos) - (sinU * arc.Sin * cosBearing));
        return new(latitude * Radian, Signed(from.LongitudeDeg + ((lambda - arc.LongitudeExcess(sinAlpha)) * Radian)));
    }

    private static (double Sin, double Cos) ReducedLatitude(GeoPoint point)
    {
        var tan = (1 - Flattening) * Math.Tan(point.LatitudeDeg * Degree);
        var cos = 1 / Math.Sqrt(1 + (tan * tan));
        return (tan * cos, cos);
    }

    private static (double A, double B) Series(double cos2Alpha)
    {
        var u2 = cos2Alpha * ((1 / ((1 - Flattening) * (1 - Flattening))) - 1);
        return (1 + (u2 / 16384 * (4096 + (u2 * (-768 + (u2 * (320 - (175 * u2))))))), u2 / 1024 * (256 + (u2 * (-128 + (u2 * (74 - (47 * u2)))))));
    }

    /// <summary>An arc on the auxiliary sphere; <c>CosMid</c> is the cosine of twice its middle's angle from the equator.</summary>
    private readonly record struct Arc(double Sigma, double Sin, double Cos, double CosMid)
    {
        private double CosTwiceMid => (2 * CosMid * CosMid) - 1;

        public double Excess(double b) =>
            b * Sin * (CosMid + (b / 4 * ((Cos * CosTwiceMid) - (b / 6 * CosMid * ((4 * Sin * Sin) - 3) * ((4 * CosMid * CosMid) - 3)))));

        public double LongitudeExcess(double sinAlpha)
        {
            var cos2Alpha = 1 - (sinAlpha * sinAlpha);
            var c = Flattening / 16 * cos2Alpha * (4 + (Flattening * (4 - (3 * cos2Alpha))));
            return (1 - c) * Flattening * sinAlpha * (Sigma + (c * Sin * (CosMid + (c * Cos * CosTwiceMid))));
        }
    }
}
