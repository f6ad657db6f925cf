using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Finds where on the atlas a border file lies, and with that which sea it has.</summary>
/// <param name="ground">The file that the territories come from, or the atlas.</param>
internal sealed class BorderSea(InputSource ground, BorderTerms terms)
{
    public static readonly FindingKind UnknownParties = new(
        "parties-not-in-atlas",
        Severity.Warning,
        "A border file follows a real border, and its parties have other codes than the ITU's. The atlas's sea is then not considered."
    );

    /// <summary>A user's line may be this far from the waters of both countries.</summary>
    private const double NearKm = 2;

    private const double FollowingKm = 10;

    private readonly bool isBuiltIn = NamedBorder.IsBuiltIn(ground);

    /// <summary>Unless the arrangement says, the built-in border is all land, and the atlas's territories come with its sea.</summary>
    private UnmarkedSea? Unmarked =>
        terms.UnmarkedSea ?? (isBuiltIn ? UnmarkedSea.Land : ground == Atlas.Source ? UnmarkedSea.Atlas : null);

    /// <summary>For a file whose parties are taken as made up. They may be real, under codes such as SE and DK.</summary>
    public static Finding[] OnUnknownParties(IReadOnlyList<Party> parties, List<GeoPoint[]> lines, string file) =>
        AtlasWindow.CountriesAlong(lines, FollowingKm) is [var first, var second]
            ? [UnknownParties.In(file, new(
                $"The line follows the border of {first} and {second}, but the parties are {parties[0].Code} and {parties[1].Code}. "
                    + "So they are taken as made up, and sea that the file does not mark is land.",
                "If they are real, give each party its ITU symbol as code, or its English name as name."))]
            : [];

    /// <summary>The atlas's territories end with their waters. Beyond those, nothing says which side of a line is whose.</summary>
    public static void RequireNoOpenSea(List<GeoPoint[]> lines, Border atlas, string file)
    {
        bool IsOpenSea(GeoPoint point) =>
            Atlas.IsSea(point) && !atlas.Territories.Values.Any(territory => territory.IsNear(point, NearKm));
        foreach (var point in lines.SelectMany(line => Polylines.Divided(line, NearKm)).Where(IsOpenSea))
        {
            throw new UnreadableFileException(BorderLoader.Faulty, file, new(
                $"The line runs through open sea at {point.ToPosition().Text()}, where the atlas does not tell its sides.",
                "Add both territories to the file, drawn up to your line. Or end the line where the territorial waters end."));
        }
    }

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
