namespace ItuFormats.Propagation;

/// <summary>Lines as lists of points, straight in latitude and longitude.</summary>
internal static class Polylines
{
    /// <summary>The ring with its first point again at its end.</summary>
    public static GeoPoint[] Closed(GeoPoint[] ring) => ring[0] == ring[^1] ? ring : [.. ring, ring[0]];

    public static double LengthKm(GeoPoint[] line)
    {
        double lengthKm = 0;
        for (var i = 1; i < line.Length; i++)
        {
            lengthKm += (EarthVector.Of(line[i]) - EarthVector.Of(line[i - 1])).Length;
        }

        return lengthKm;
    }

    /// <summary>The stretches of a line in which every edge is kept.</summary>
    public static IEnumerable<GeoPoint[]> Where(GeoPoint[] line, Func<GeoPoint, GeoPoint, bool> keeps)
    {
        var first = 0;
        for (var last = 0; last < line.Length; last++)
        {
            if (last + 1 < line.Length && keeps(line[last], line[last + 1]))
            {
                continue;
            }

            if (last > first)
            {
                yield return line[first..(last + 1)];
            }

            first = last + 1;
        }
    }

    /// <summary>The same line, with points added so that no edge is longer than this.</summary>
    public static GeoPoint[] Divided(GeoPoint[] line, double longestKm)
    {
        List<GeoPoint> points = [line[0]];
        foreach (var to in line.AsSpan(1))
        {
            var from = points[^1];
            var steps = Math.Ceiling(from.RoughKmTo(to) / longestKm);
            for (var step = 1; step < steps; step++)
            {
                points.Add(from.Towards(to, step / steps));
            }

            points.Add(to);
        }

        return [.. points];
    }

    public static GeoPoint[] Thinned(GeoPoint[] line, double leastKm) => Thinned(line, _ => leastKm);

    /// <summary>Without the points that are nearer than this to both the last one that is kept and the next one.</summary>
    public static GeoPoint[] Thinned(GeoPoint[] line, Func<GeoPoint, double> leastKmAt)
    {
        List<GeoPoint> kept = [line[0]];
        for (var i = 1; i < line.Length; i++)
        {
            var leastKm = leastKmAt(line[i]);
            if (i == line.Length - 1 || line[i].RoughKmTo(kept[^1]) >= leastKm || line[i].RoughKmTo(line[i + 1]) >= leastKm)
            {
                kept.Add(line[i]);
            }
        }

        return [.. kept];
    }
}
