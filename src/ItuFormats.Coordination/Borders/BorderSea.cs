using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Finds where on the atlas a border file lies, and with that which sea it has.</summary>
/// <param name="ground">The file that the territories come from, or the atlas.</param>
internal sealed class BorderSea(InputSource ground, BorderTerms terms)
{
    private readonly bool isBuiltIn = NamedBorder.IsBuiltIn(ground);

    /// <summary>Unless the arrangement says, the built-in border is all land, and the atlas's territories come with its sea.</summary>
    private UnmarkedSea? Unmarked =>
        terms.UnmarkedSea ?? (isBuiltIn ? UnmarkedSea.Land : ground == Atlas.Source ? UnmarkedSea.Atlas : null);

    /// <summary>Null for made-up countries. The built-in border is known to be real, so its check need not open the atlas.</summary>
    public AtlasWindow? WindowOf(IReadOnlyList<Party> parties, Dictionary<string, Territory> territories, IEnumerable<GeoPoint[]> lines) =>
        (isBuiltIn ? [] : AtlasWindow.Recognise(parties, lines)) is { } countries
            ? new(territories[parties[0].Code].Region, territories[parties[1].Code].Region) { Parties = countries }
            : null;

    /// <param name="marked">The sea that the border's files have.</param>
    public SeaReadings SeasOf(AtlasWindow? window, Sea? marked)
    {
        if (window is null && Unmarked == UnmarkedSea.Atlas)
        {
            throw new UnreadableFileException(BorderLoader.Faulty, ground.Name, new(
                "The arrangement takes the atlas's sea, and this is no border between two countries of the atlas.",
                $"Check the parties' ITU symbols, or delete \"{BorderTerms.UnmarkedSeaKey}\"."));
        }

        if (window is null || Unmarked == UnmarkedSea.Land)
        {
            return SeaReadings.OfFile(marked);
        }

        // A file that marks only cold sea has said what the sea at this border is.
        var climates = marked is { Warm: null } ? terms.Climates.WithUnsureAs(Climate.Cold) : terms.Climates;
        var withAtlas = SeaReadings.OfAtlas(window, climates, marked);
        return Unmarked == UnmarkedSea.Atlas ? withAtlas : withAtlas.AsDoubt();
    }
}
