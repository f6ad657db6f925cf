using System.Runtime.InteropServices;

namespace ItuFormats.Propagation;

/// <summary>
/// Where the paths in a fan from one site are over sea. The shore cuts the fan into zones by distance: one with shore in it is open,
/// and one without is sea for all the paths or for none. A fan without width is one path. Each thread needs its own.
/// </summary>
internal sealed class SeaSurvey(SeaArea area)
{
    /// <summary>A wider fan is not worth its survey: it will be halved anyway.</summary>
    private const double WidestHalfDeg = 20;

    /// <summary>Keeps a path that has no width from slipping between two edges by rounding.</summary>
    private const double SlackKm = 1e-9;

    private readonly List<Zone> shore = [];
    private readonly List<(Zone Zone, bool IsSure)> sea = [];
    private EarthVector origin;
    private EarthVector ahead;
    private EarthVector fromLeftSide;
    private EarthVector fromRightSide;
    private double reachKm;
    private double widthPerKm;

    public void Take(in SiteFrame frame, in Fan fan)
    {
        shore.Clear();
        sea.Clear();
        origin = frame.Origin;
        reachKm = fan.FarthestKm;
        ahead = frame.Towards(fan.CentreBearingDeg);
        if (fan.HalfWidthDeg > WidestHalfDeg)
        {
            AddNearestShore();
        }
        else
        {
            var (sin, cos) = Math.SinCos(fan.HalfWidthDeg * Angles.Degree);
            var right = ahead.Cross(frame.Up);
            fromLeftSide = (ahead * sin) + (right * cos);
            fromRightSide = (ahead * sin) - (right * cos);
            widthPerKm = 2 * sin;
            AddShore(1, 0, area.Shore.Vertices.Length - 1);
        }

        CollectionsMarshal.AsSpan(shore).Sort(static (a, b) => a.FromKm.CompareTo(b.FromKm));
        Classify(frame);
    }

    /// <summary>The least and the most sea that a path of the fan has between two distances.</summary>
    public (double LeastKm, double MostKm) Between(double fromKm, double toKm)
    {
        double leastKm = 0,
            mostKm = 0;
        foreach (var (zone, isSure) in CollectionsMarshal.AsSpan(sea))
        {
            var lengthKm = double.MaxNative(0, double.MinNative(toKm, zone.ToKm) - double.MaxNative(fromKm, zone.FromKm));
            mostKm += lengthKm;
            leastKm += isSure ? lengthKm : 0;
        }

        return (leastKm, mostKm);
    }

    /// <summary>Narrows a part of an edge, from 0 to 1, to where a measure that is linear along it is not negative.</summary>
    private static void Clip(double atStart, double atEnd, ref double from, ref double to)
    {
        if (atStart < 0 && atEnd < 0)
        {
            to = -1;
        }
        else if (atStart < 0)
        {
            from = double.MaxNative(from, atStart / (atStart - atEnd));
        }
        else if (atEnd < 0)
        {
            to = double.MinNative(to, atStart / (atStart - atEnd));
        }
    }

    private static bool IsBehind(in EarthVector side, in EarthVector start, in EarthVector end, double radiusKm) =>
        double.MaxNative(side.Dot(start), side.Dot(end)) < -radiusKm;

    private void AddNearestShore()
    {
        if (area.Shore.Nearest(origin, reachKm) is { } nearest)
        {
            shore.Add(new(nearest.DistanceKm, reachKm));
        }
    }

    private void AddShore(int node, int first, int last)
    {
        var start = area.Shore.Vertices[first] - origin;
        var end = area.Shore.Vertices[last] - origin;
        var radiusKm = area.Shore.RadiusKm(node) + SlackKm;
        var isBeside = IsBehind(fromLeftSide, start, end, radiusKm) || IsBehind(fromRightSide, start, end, radiusKm);
        var nearEndKm = double.MinNative(ahead.Dot(start), ahead.Dot(end));
        if (isBeside || IsBehind(ahead, start, end, radiusKm) || nearEndKm - radiusKm > reachKm)
        {
            return;
        }

        if (last - first == 1)
        {
            if (!area.Shore.HasGapAfter(first))
            {
                AddEdge(start, end);
            }

            return;
        }

        // A piece of shore that is narrower than the fan would gain little from being taken edge by edge.
        var roomKm = (widthPerKm * nearEndKm) - (2 * radiusKm);
        if (roomKm > 0 && (end - start).Dot(end - start) < roomKm * roomKm)
        {
            AddZone(start, end, radiusKm);
            return;
        }

        var middle = (first + last) / 2;
        AddShore(2 * node, first, middle);
        AddShore((2 * node) + 1, middle, last);
    }

    private void AddEdge(in EarthVector start, in EarthVector end)
    {
        double from = 0,
            to = 1;
        Clip(fromLeftSide.Dot(start) + SlackKm, fromLeftSide.Dot(end) + SlackKm, ref from, ref to);
        Clip(fromRightSide.Dot(start) + SlackKm, fromRightSide.Dot(end) + SlackKm, ref from, ref to);
        Clip(ahead.Dot(start), ahead.Dot(end), ref from, ref to);
        if (from <= to)
        {
            AddZone(start + ((end - start) * from), start + ((end - start) * to), 0);
        }
    }

    private void AddZone(in EarthVector start, in EarthVector end, double radiusKm)
    {
        var nearestKm = default(EarthVector).DistanceToChord(start, end, out _) - radiusKm;
        var farthestKm = Math.Sqrt(double.MaxNative(start.Dot(start), end.Dot(end))) + radiusKm;
        shore.Add(new(EarthVector.ArcKm(nearestKm), EarthVector.ArcKm(farthestKm)));
    }

    private void Classify(in SiteFrame frame)
    {
        double doneKm = 0;
        foreach (var zone in CollectionsMarshal.AsSpan(shore))
        {
            ClassifyClear(frame, new(doneKm, double.MinNative(reachKm, zone.FromKm)));
            if (zone.ToKm > doneKm)
            {
                sea.Add((new(double.MaxNative(doneKm, zone.FromKm), zone.ToKm), false));
                doneKm = zone.ToKm;
            }
        }

        ClassifyClear(frame, new(doneKm, reachKm));
    }

    /// <summary>No shore is in this zone, so one point speaks for all of it.</summary>
    private void ClassifyClear(in SiteFrame frame, Zone zone)
    {
        if (zone.ToKm > zone.FromKm && area.Region.Contains(frame.PointAt(ahead, (zone.FromKm + zone.ToKm) / 2)))
        {
            sea.Add((zone, true));
        }
    }

    private readonly record struct Zone(double FromKm, double ToKm);
}
