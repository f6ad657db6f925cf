namespace ItuFormats.Propagation;

/// <summary>An area bounded by rings, holes and islands alike, straight in latitude and longitude.</summary>
internal sealed class Region
{
    // A ray from a point meets only the edges in the point's own band of latitude.
    private readonly List<int>?[] edgesByBand;
    private readonly GeoPoint[] vertices;
    private readonly double bandsPerDeg;

    public Region(IReadOnlyList<GeoPoint[]> rings)
    {
        Rings = rings;
        vertices = new GeoPoint[rings.Sum(ring => ring.Length + 1)];
        var count = 0;
        foreach (var ring in rings)
        {
            ring.CopyTo(vertices, count);
            count += ring.Length;
            vertices[count++] = ring[0];
        }

        (SouthDeg, NorthDeg, WestDeg, EastDeg) = (90, -90, 180, -180);
        foreach (var (latitude, longitude) in vertices)
        {
            (SouthDeg, NorthDeg) = (Math.Min(SouthDeg, latitude), Math.Max(NorthDeg, latitude));
            (WestDeg, EastDeg) = (Math.Min(WestDeg, longitude), Math.Max(EastDeg, longitude));
        }

        edgesByBand = new List<int>?[Math.Clamp(count / 2, 1, 8192) + 1];
        bandsPerDeg = (edgesByBand.Length - 1) / Math.Max(1e-9, NorthDeg - SouthDeg);
        var edge = 0;
        foreach (var ring in rings)
        {
            for (var i = 0; i < ring.Length; i++, edge++)
            {
                int from = Band(vertices[edge].LatitudeDeg), to = Band(vertices[edge + 1].LatitudeDeg);
                for (var band = Math.Min(from, to); band <= Math.Max(from, to); band++)
                {
                    (edgesByBand[band] ??= []).Add(edge);
                }
            }

            edge++;
        }
    }

    public IReadOnlyList<GeoPoint[]> Rings { get; }

    public double SouthDeg { get; }

    public double NorthDeg { get; }

    public double WestDeg { get; }

    public double EastDeg { get; }

    public bool Contains(GeoPoint point)
    {
        var (latitude, longitude) = point;
        if (!(latitude >= SouthDeg && latitude <= NorthDeg && longitude >= WestDeg && longitude <= EastDeg) || edgesByBand[Band(latitude)] is not { } edges)
        {
            return false;
        }

        var inside = false;
        foreach (var edge in edges)
        {
            GeoPoint a = vertices[edge], b = vertices[edge + 1];
            if (a.LatitudeDeg > latitude != b.LatitudeDeg > latitude
                && longitude < a.LongitudeDeg + ((latitude - a.LatitudeDeg) / (b.LatitudeDeg - a.LatitudeDeg) * (b.LongitudeDeg - a.LongitudeDeg)))
            {
                inside = !inside;
            }
        }

        return inside;
    }

    private int Band(double latitudeDeg) => (int)((latitudeDeg - SouthDeg) * bandsPerDeg);
}
