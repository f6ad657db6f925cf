using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>One country's outline, as it lies towards another country.</summary>
internal sealed record CountrySide(Country Country, Country Other)
{
    /// <summary>Andorra has 64 km of border with Spain.</summary>
    private const double LongestBridgeKm = 100;

    public Outline Outline { get; } = Atlas.OutlineOf(Country);

    public IEnumerable<OutlinePart> Adjoining => Outline.Parts.Where(Adjoins);

    public IEnumerable<OutlinePart> Remaining => Outline.Parts.Where(part => !Adjoins(part));

    /// <summary>Its border with a small third country that interrupts the common one, such as Liechtenstein.</summary>
    public IEnumerable<OutlinePart> Bridges => Outline.Rings.SelectMany(GapsIn).Where(IsBridge).SelectMany(gap => gap);

    private static double LengthKm(List<OutlinePart> gap) => gap.Sum(part => Polylines.LengthKm(part.Points));

    private static bool IsBridge(List<OutlinePart> gap) => gap.TrueForAll(part => part.Neighbour != "") && LengthKm(gap) <= LongestBridgeKm;

    private bool Adjoins(OutlinePart part) => part.Neighbour == Other.Iso;

    /// <summary>The runs of parts between two that adjoin the other country. The longest is only the way round.</summary>
    private IEnumerable<List<OutlinePart>> GapsIn(OutlinePart[] ring)
    {
        var first = Array.FindIndex(ring, Adjoins);
        List<List<OutlinePart>> gaps = [];
        foreach (var part in first < 0 ? [] : ring[first..].Concat(ring[..first]))
        {
            if (Adjoins(part))
            {
                gaps.Add([]);
            }
            else
            {
                gaps[^1].Add(part);
            }
        }

        return gaps.OrderByDescending(LengthKm).Skip(1);
    }
}
