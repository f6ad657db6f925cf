namespace ItuFormats.Propagation;

/// <summary>The ground between two parallels and two meridians.</summary>
internal readonly record struct Box(double SouthDeg, double NorthDeg, double WestDeg, double EastDeg)
{
    public static Box World { get; } = new(-90, 90, -180, 180);

    /// <summary>It ends where it starts. A long side has points between its corners, so that it is not taken the short way round.</summary>
    public GeoPoint[] Frame
    {
        get
        {
            double[] longitudes = EastDeg - WestDeg < 180
                ? [WestDeg, EastDeg]
                : [WestDeg, Between(WestDeg, EastDeg, 0.3), Between(WestDeg, EastDeg, 0.7), EastDeg];
            var (south, north) = (SouthDeg, NorthDeg);
            var back = Enumerable.Reverse(longitudes).Select(longitude => new GeoPoint(north, longitude));
            return [.. longitudes.Select(longitude => new GeoPoint(south, longitude)), .. back, new(south, WestDeg)];
        }
    }

    public bool IsEmpty => SouthDeg >= NorthDeg || WestDeg >= EastDeg;

    public static Box Around(params ReadOnlySpan<GeoPoint> points)
    {
        var (south, north, west, east) = (90.0, -90.0, double.MaxValue, double.MinValue);
        foreach (var (latitude, longitude) in points)
        {
            (south, north) = (Math.Min(south, latitude), Math.Max(north, latitude));
            (west, east) = (Math.Min(west, longitude), Math.Max(east, longitude));
        }

        return new(south, north, west, east);
    }

    public Box Grown(double northDeg, double eastDeg) =>
        new(Math.Max(-90, SouthDeg - northDeg), Math.Min(90, NorthDeg + northDeg), WestDeg - eastDeg, EastDeg + eastDeg);

    public Box Within(Box other) =>
        new(
            Math.Max(SouthDeg, other.SouthDeg),
            Math.Min(NorthDeg, other.NorthDeg),
            Math.Max(WestDeg, other.WestDeg),
            Math.Min(EastDeg, other.EastDeg));

    /// <summary>A box that reaches beyond 180° as two, one on either side.</summary>
    public Box[] SplitAt180()
    {
        Box[] shifted = [this, Shifted(-360), Shifted(360)];
        return EastDeg - WestDeg >= 360
            ? [this with { WestDeg = -180, EastDeg = 180 }]
            : [.. shifted.Select(World.Within).Where(part => !part.IsEmpty)];
    }

    public bool Contains(GeoPoint point) =>
        point.LatitudeDeg >= SouthDeg && point.LatitudeDeg <= NorthDeg && point.LongitudeDeg >= WestDeg && point.LongitudeDeg <= EastDeg;

    public bool IsOnFrame(GeoPoint from, GeoPoint to) =>
        (from.LatitudeDeg == to.LatitudeDeg && (to.LatitudeDeg == SouthDeg || to.LatitudeDeg == NorthDeg))
        || (from.LongitudeDeg == to.LongitudeDeg && (to.LongitudeDeg == WestDeg || to.LongitudeDeg == EastDeg));

    /// <summary>
    /// The ring's part within the box, by the method of Sutherland and Hodgman. Where the ring is outside, the result runs along
    /// the frame. It is empty if nothing is left.
    /// </summary>
    public GeoPoint[] Clip(GeoPoint[] ring)
    {
        var (south, north, west, east) = this;
        if (Array.TrueForAll(ring, Contains))
        {
            return ring;
        }

        ring = Cut(ring, point => point.LatitudeDeg - south, point => point with { LatitudeDeg = south });
        ring = Cut(ring, point => north - point.LatitudeDeg, point => point with { LatitudeDeg = north });
        ring = Cut(ring, point => point.LongitudeDeg - west, point => point with { LongitudeDeg = west });
        ring = Cut(ring, point => east - point.LongitudeDeg, point => point with { LongitudeDeg = east });
        return ring.Length < 3 ? [] : ring;
    }

    /// <param name="depthDeg">How far a point is on the side that is kept.</param>
    /// <param name="onEdge">Puts a point exactly on the edge, which rounding would miss.</param>
    private static GeoPoint[] Cut(GeoPoint[] ring, Func<GeoPoint, double> depthDeg, Func<GeoPoint, GeoPoint> onEdge)
    {
        var kept = new List<GeoPoint>();
        for (var i = 0; i < ring.Length; i++)
        {
            var (from, to) = (ring[i], ring[(i + 1) % ring.Length]);
            var (fromDeg, toDeg) = (depthDeg(from), depthDeg(to));
            if (fromDeg >= 0)
            {
                kept.Add(from);
            }

            if (fromDeg * toDeg < 0)
            {
                var share = fromDeg / (fromDeg - toDeg);
                var latitudeDeg = Between(from.LatitudeDeg, to.LatitudeDeg, share);
                kept.Add(onEdge(new(latitudeDeg, Between(from.LongitudeDeg, to.LongitudeDeg, share))));
            }
        }

        return [.. kept];
    }

    /// <summary>Unlike Lerp, it keeps an edge that runs along the frame exactly on it.</summary>
    private static double Between(double from, double to, double share) => from + ((to - from) * share);

    private Box Shifted(double eastDeg) => this with { WestDeg = WestDeg + eastDeg, EastDeg = EastDeg + eastDeg };
}
