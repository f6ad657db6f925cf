namespace ItuFormats.Propagation;

/// <summary>A point on the WGS 84 ellipsoid; north and east are positive.</summary>
public readonly record struct GeoPoint(double LatitudeDeg, double LongitudeDeg);
