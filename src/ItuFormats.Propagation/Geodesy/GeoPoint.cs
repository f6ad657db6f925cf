namespace ItuFormats.Propagation;

/// <summary>A point on the WGS 84 ellipsoid; north and east are positive.</summary>
public readonly record struct GeoPoint(double LatitudeDeg, double LongitudeDeg)
{
    internal const double KmPerDeg = 111.2;

    /// <summary>Along the straight line in degrees, on a sphere.</summary>
    internal double RoughKmTo(GeoPoint other)
    {
        var eastDeg = Angles.Signed(other.LongitudeDeg - LongitudeDeg) * Math.Cos(LatitudeDeg * Angles.Degree);
        return KmPerDeg * double.Hypot(other.LatitudeDeg - LatitudeDeg, eastDeg);
    }

    /// <summary>The point that is this share of the way along the straight line in degrees.</summary>
    internal GeoPoint Towards(GeoPoint other, double share)
    {
        var (northDeg, eastDeg) = (other.LatitudeDeg - LatitudeDeg, Angles.Signed(other.LongitudeDeg - LongitudeDeg));
        return new(LatitudeDeg + (northDeg * share), Angles.Signed(LongitudeDeg + (eastDeg * share)));
    }
}
