using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The part of the atlas that two countries need: all that a path of P.1546 from one to the other can cross.</summary>
internal sealed class AtlasWindow(Region first, Region second)
{
    private const double SampleKm = 25;

    /// <summary>For the samples' spacing, and for the bulge of a path towards the pole.</summary>
    private const double MarginDeg = 1;

    /// <summary>A user's line that stays further than this from a country is not its border.</summary>
    private const double FarthestLineKm = 100;

    /// <summary>Two if it crosses 180°. None if the countries are out of each other's reach.</summary>
    public Box[] Boxes => field ??= BoxesAround([.. WithinReach(first, second), .. WithinReach(second, first)]);

    /// <summary>The parties on the atlas, where a user's own territories may leave out a lake or other parts of them.</summary>
    public Country[] Parties { get; init; } = [];

    /// <summary>The countries of the atlas that these parties are. Null unless a user's own lines lie at both.</summary>
    /// <remarks>The place decides, so a party may go by its ISO code here. A made-up country may have any code.</remarks>
    public static Country[]? Recognise(IReadOnlyList<Party> parties, IEnumerable<GeoPoint[]> lines)
    {
        var samples = SamplesOf(lines);
        Country? Found(Party party) => Array.Find(Country.PerhapsMeantBy(party), country => IsAt(country, samples));
        return Found(parties[0]) is { } first && Found(parties[1]) is { } second ? [first, second] : null;
    }

    /// <summary>The countries whose outlines are this near to most of the lines.</summary>
    public static Country[] CountriesAlong(IEnumerable<GeoPoint[]> lines, double withinKm)
    {
        var samples = SamplesOf(lines);
        bool IsAlong(Country country)
        {
            var outline = SurfaceLine.Through([.. Atlas.OutlineOf(country).Region.Rings], SampleKm);
            return 2 * samples.Count(point => outline.Nearest(EarthVector.Of(point), withinKm) is not null) > samples.Length;
        }

        return samples.Length == 0 ? [] : [.. Atlas.CountriesIn(AtlasTile.SquareAt(samples[samples.Length / 2])).Where(IsAlong)];
    }

    public static GeoPoint[] SamplesOf(IEnumerable<GeoPoint[]> lines) => [.. lines.SelectMany(Sampled)];

    public bool Contains(GeoPoint point) => Array.Exists(Boxes, box => box.Contains(point));

    /// <summary>For a point that is in neither territory.</summary>
    public bool IsThirdLand(GeoPoint point)
    {
        foreach (var country in Parties)
        {
            if (Atlas.OutlineOf(country).Region.Contains(point))
            {
                return false;
            }
        }

        return !Atlas.IsSea(point);
    }

    /// <summary>The atlas's sea in the parts of the window that these boxes cover.</summary>
    public SeaOutline SeaIn(params IEnumerable<Box> zone) => SeaOutline.Joined(PartsIn(zone).Select(SeaOf));

    public IEnumerable<Box> PartsIn(IEnumerable<Box> zone) => zone.SelectMany(box => Boxes.Select(box.Within)).Where(part => !part.IsEmpty);

    private static SeaOutline SeaOf(Box box)
    {
        var (rings, shore) = (new List<Ring>(), new List<GeoPoint[]>());
        foreach (var tile in Atlas.TilesOf(box))
        {
            var part = tile.Box.Within(box);
            foreach (var ring in Ring.Within(part, tile.Sea))
            {
                rings.Add(ring);
                shore.AddRange(Polylines.Where(Polylines.Closed(ring.Points), (from, to) => !part.IsOnFrame(from, to)));
            }
        }

        return new([.. rings], [.. shore], rings.Count == 0 ? [] : [box]);
    }

    private static GeoPoint[] Sampled(GeoPoint[] line) => Polylines.Divided(Polylines.Thinned(line, SampleKm), SampleKm);

    private static SurfaceLine Roughly(Region region) => SurfaceLine.Through([.. region.Rings.Select(Sampled)], 2 * SampleKm);

    private static bool IsAt(Country country, GeoPoint[] line)
    {
        var region = Atlas.OutlineOf(country).Region;
        var outline = Roughly(region);
        return Array.Exists(line, point => region.Contains(point) || outline.Nearest(EarthVector.Of(point), FarthestLineKm) is not null);
    }

    private static IEnumerable<GeoPoint> WithinReach(Region region, Region other)
    {
        var target = Roughly(other);
        return SamplesOf(region.Rings).Where(point => target.Nearest(EarthVector.Of(point), P1546.LongestPathKm) is not null);
    }

    private static Box[] BoxesAround(GeoPoint[] points)
    {
        if (points is not [var (_, firstDeg), ..])
        {
            return [];
        }

        var unwrapped = points.Select(point => point with { LongitudeDeg = firstDeg + Angles.Signed(point.LongitudeDeg - firstDeg) });
        return Box.Around([.. unwrapped]).Grown(MarginDeg, 2 * MarginDeg).SplitAt180();
    }
}
