namespace ItuFormats.Propagation;

/// <summary>The ground within a distance of a point. The distance is a chord's, which is 1 m short of the arc at 100 km.</summary>
internal readonly record struct Disc(EarthVector Centre, double RadiusKm)
{
    /// <summary>One that holds them all. There must be at least one.</summary>
    public static Disc Around(Disc[] discs)
    {
        if (discs is [var only])
        {
            return only;
        }

        EarthVector sum = default;
        foreach (var disc in discs)
        {
            sum += disc.Centre;
        }

        var (centre, radiusKm) = (sum.OnSurface, 0.0);
        foreach (var disc in discs)
        {
            radiusKm = Math.Max(radiusKm, (disc.Centre - centre).Length + disc.RadiusKm);
        }

        return new(centre, radiusKm);
    }

    public bool Holds(in EarthVector point) => IsWithin(point, RadiusKm);

    public bool Touches(in Disc other) => IsWithin(other.Centre, RadiusKm + other.RadiusKm);

    private bool IsWithin(in EarthVector point, double distanceKm)
    {
        var offset = point - Centre;
        return offset.Dot(offset) <= distanceKm * distanceKm;
    }
}
