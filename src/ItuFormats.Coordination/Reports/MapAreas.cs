using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

internal sealed record MapArea(string Name, List<GeoPoint[]> Rings);

/// <summary>The land and the sea around one border, thinned for drawing.</summary>
/// <param name="focus">Where the user will zoom in.</param>
internal sealed class MapAreas(Arrangement arrangement, Box focus)
{
    private const int MostVertices = 20_000;

    /// <summary>Third countries are only there to find one's way by.</summary>
    private const double BackgroundStepKm = 1.5;

    private const double FocusMarginDb = 20;
    private const double FocusDeg = 0.4;
    private const double CoarserOutsideFocus = 10;
    private const double BackgroundDeg = 2.5;

    private Border Border => arrangement.Border;

    public IEnumerable<MapArea> Territories =>
        arrangement.Parties.Select(party => new MapArea(party.Name, Thinned(Border.Territories[party.Code].Region.Rings)));

    /// <summary>Null if all is land.</summary>
    public List<GeoPoint[]>? Sea => Border.Sea is { } sea ? Thinned(sea.All.Region.Rings) : null;

    public IEnumerable<MapArea> ThirdCountries
    {
        get
        {
            var countries = Background.SelectMany(Atlas.CountriesIn).Except(arrangement.Parties.SelectMany(Country.PerhapsMeantBy));
            IEnumerable<GeoPoint[]> RingsOf(Country country) =>
                Atlas.OutlineOf(country).Rings.Select(Outline.Joined).SelectMany(ring => Background.Select(box => box.Clip(ring)));
            return countries.Select(country => new MapArea(country.Name, Thinned(RingsOf(country), _ => BackgroundStepKm)));
        }
    }

    /// <summary>The atlas's sea where the check does not use it. It keeps a third country's waters from looking like land.</summary>
    public List<GeoPoint[]> UnusedSea =>
        Border.Window is { } window && Border.Seas.Assumed is null && window.SeaIn(Background) is { IsEmpty: false } sea
            ? Thinned(Region.Oriented(sea.Rings), _ => BackgroundStepKm)
            : [];

    private Box AroundLines => Box.Around([.. Border.Pieces.SelectMany(piece => piece)]).Grown(BackgroundDeg, 2 * BackgroundDeg);

    private Box[] Background => field ??= [.. Border.Window?.PartsIn([AroundLines]) ?? []];

    /// <summary>Around the worst points of the blocks that have the least margin.</summary>
    public static Box FocusOf(IEnumerable<PredictedBlock> blocks) =>
        Box.Around([.. blocks.Where(block => block.MarginDb < FocusMarginDb).Select(block => block.Levels[0].Position.ToPoint())])
            .Grown(FocusDeg, 2 * FocusDeg);

    private static List<GeoPoint[]> Thinned(IEnumerable<GeoPoint[]> rings, Func<GeoPoint, double> stepKmAt) =>
        [.. rings.Where(ring => ring.Length > 0).Select(ring => Polylines.Thinned(ring, stepKmAt)).Where(ring => ring.Length > 3)];

    /// <summary>As little as keeps the report small.</summary>
    private List<GeoPoint[]> Thinned(IReadOnlyList<GeoPoint[]> rings)
    {
        List<GeoPoint[]> thinned = [.. rings];
        for (var stepKm = 0.05; thinned.Sum(ring => ring.Length) > MostVertices && stepKm < 100; stepKm *= 1.5)
        {
            thinned = Thinned(rings, point => focus.Contains(point) ? stepKm : CoarserOutsideFocus * stepKm);
        }

        return thinned;
    }
}
