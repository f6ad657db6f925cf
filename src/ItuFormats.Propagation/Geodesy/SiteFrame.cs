using static ItuFormats.Propagation.Angles;

namespace ItuFormats.Propagation;

/// <summary>The distances and bearings within which a stretch of line lies, seen from a site.</summary>
internal readonly record struct Fan(double NearestKm, double FarthestKm, double CentreBearingDeg, double HalfWidthDeg);

/// <summary>Distances and bearings from one site, without the iteration that a geodesic needs.</summary>
internal readonly struct SiteFrame
{
    private readonly EarthVector east;
    private readonly EarthVector north;

    public SiteFrame(GeoPoint site)
    {
        Site = site;
        Origin = EarthVector.Of(site);
        var (sinLongitude, cosLongitude) = Math.SinCos(site.LongitudeDeg * Degree);
        east = new(-sinLongitude, cosLongitude, 0);
        Up = Origin.Up;
        north = Up.Cross(east);
    }

    public GeoPoint Site { get; }

    public EarthVector Origin { get; }

    public EarthVector Up { get; }

    /// <summary>The horizontal unit vector of a bearing.</summary>
    public EarthVector Towards(double bearingDeg)
    {
        var (sin, cos) = Math.SinCos(bearingDeg * Degree);
        return (east * sin) + (north * cos);
    }

    /// <summary>The point on the ground at a distance in a horizontal direction.</summary>
    public GeoPoint PointAt(in EarthVector direction, double distanceKm)
    {
        var (sin, cos) = Math.SinCos(distanceKm / EarthVector.MeanRadiusKm);
        return (Origin + (((direction * sin) - (Up * (1 - cos))) * EarthVector.MeanRadiusKm)).ToPoint();
    }

    public double DistanceKm(EarthVector point) => EarthVector.ArcKm((point - Origin).Length);

    public double BearingDeg(EarthVector point)
    {
        var offset = point - Origin;
        return Trigonometry.Atan2Deg(offset.Dot(east), offset.Dot(north));
    }

    public Fan FanOf(in Disc disc)
    {
        var bearingDeg = BearingDeg(disc.Centre);
        return FanOf(disc.Centre, disc.Centre, disc.RadiusKm, bearingDeg, bearingDeg);
    }

    /// <summary>Encloses every point within <paramref name="radiusKm"/> of a chord whose ends lie at the given bearings.</summary>
    public Fan FanOf(in EarthVector start, in EarthVector end, double radiusKm, double startBearingDeg, double endBearingDeg)
    {
        var chordKm = Origin.DistanceToChord(start, end, out _);
        var nearestKm = EarthVector.ArcKm(double.MaxNative(0, chordKm - radiusKm));
        EarthVector toStart = start - Origin,
            toEnd = end - Origin;
        var farthestKm = EarthVector.ArcKm(Math.Sqrt(double.MaxNative(toStart.Dot(toStart), toEnd.Dot(toEnd))) + radiusKm);

        // Bearings live in the horizontal plane, where the chord is nearer by at most its depth below that plane.
        var depthKm = (farthestKm * farthestKm * (1 / (1.98 * EarthVector.MeanRadiusKm))) + radiusKm;
        var clearance2 = (chordKm * chordKm) - (depthKm * depthKm) - (radiusKm * radiusKm);
        if (clearance2 <= 0)
        {
            return new(nearestKm, farthestKm, 0, 180);
        }

        // The tangent stands in for its angle, which it exceeds.
        var halfTurnDeg = Signed(endBearingDeg - startBearingDeg) * 0.5;
        return new(nearestKm, farthestKm, startBearingDeg + halfTurnDeg, Math.Abs(halfTurnDeg) + (radiusKm / Math.Sqrt(clearance2) * Radian));
    }
}
