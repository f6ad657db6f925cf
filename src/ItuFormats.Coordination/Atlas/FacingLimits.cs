using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>
/// Finds where a country's waters end towards the other party across open sea, as Denmark's do towards Sweden in the Kattegat.
/// The two share no boundary there, and without a line the stations on either side would be free at any power.
/// </summary>
internal sealed class FacingLimits(Region first, Region second, AtlasWindow window, Region sea)
{
    /// <summary>One trial speaks for this much of a limit.</summary>
    private const double StepKm = 5;

    private const int MostViewpoints = 48;
    private const int MostSamples = 40;

    /// <summary>So near to its ends, a way shows whether it starts out through the country's own waters.</summary>
    private const double FirstSampleKm = 0.3;

    /// <summary>About 500 m.</summary>
    private const double OffshoreDeg = 0.005;

    /// <param name="own">The parts of one country's outline that do not adjoin the other.</param>
    /// <param name="others">The same of the other country.</param>
    public List<GeoPoint[]> Among(IEnumerable<GeoPoint[]> own, IEnumerable<GeoPoint[]> others)
    {
        var viewpoints = Array.FindAll(AtlasWindow.SamplesOf(others), IsOnSea);
        var vectors = Array.ConvertAll(viewpoints, EarthVector.Of);
        bool Faces(GeoPoint point) => IsOnSea(point) && Tried(point, vectors).Any(i => IsOpenSea(point, viewpoints[i]));

        GeoPoint? tried = null;
        var faces = false;
        bool Keeps(GeoPoint from, GeoPoint to)
        {
            var middle = from.Towards(to, 0.5);
            if (!(tried?.RoughKmTo(middle) < StepKm))
            {
                (tried, faces) = (middle, Faces(middle));
            }

            return faces;
        }

        return [.. own.SelectMany(line => Polylines.Where(Polylines.Divided(line, StepKm), Keeps))];
    }

    /// <summary>Of the viewpoints within reach: the nearest, and others evenly spread.</summary>
    private static IEnumerable<int> Tried(GeoPoint point, EarthVector[] viewpoints)
    {
        var at = EarthVector.Of(point);
        double DistanceKm(int i) => (viewpoints[i] - at).Length;
        var near = Enumerable.Range(0, viewpoints.Length).Where(i => DistanceKm(i) <= P1546.LongestPathKm).ToList();
        var step = (near.Count / MostViewpoints) + 1;
        return near.Count == 0 ? [] : near.Where((_, place) => place % step == 0).Prepend(near.MinBy(DistanceKm));
    }

    /// <summary>Some outlines follow the shore, and not the limit of the waters.</summary>
    private bool IsOnSea(GeoPoint point) => window.Contains(point) && (sea.Contains(point) || sea.HasCornerAround(point, OffshoreDeg));

    /// <summary>A third country's waters are no obstacle.</summary>
    private bool IsOpenSea(GeoPoint from, GeoPoint to)
    {
        var lengthKm = from.RoughKmTo(to);
        var edge = Math.Min(0.5, FirstSampleKm / lengthKm);
        var steps = Math.Clamp((int)(lengthKm / StepKm), 2, MostSamples);
        bool IsOpenAt(double share) =>
            from.Towards(to, share) is var point && !first.Contains(point) && !second.Contains(point) && sea.Contains(point);
        return IsOpenAt(edge) && IsOpenAt(1 - edge) && Enumerable.Range(1, steps - 1).All(step => IsOpenAt((double)step / steps));
    }
}
