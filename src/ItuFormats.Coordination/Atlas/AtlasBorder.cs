using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Builds the border between two countries of the atlas.</summary>
internal sealed class AtlasBorder
{
    public static readonly FindingKind Refused = new(
        "no-border-in-atlas",
        Severity.Error,
        "The atlas lacks a party; or the two overlap in it; or they neither touch nor face each other across a sea."
    );

    public static readonly FindingKind Used = new(
        "border-from-atlas",
        Severity.Note,
        "The line is OpenStreetMap's, and not the legal one. The message says where the levels hold."
    );

    public static readonly FindingKind Overlapping = new(
        "outlines-overlap",
        Severity.Warning,
        "The atlas gives some ground to both parties. The message says on which line the levels hold there."
    );

    /// <summary>Less is the difference between two drawings of one border, or a river that both hold.</summary>
    private const double MostSharedLandKm2 = 20;

    /// <summary>An edge is cut into pieces of this length before its land is told from its sea.</summary>
    private const double PieceKm = 0.1;

    private readonly CountrySide[] sides;
    private readonly BorderTerms terms;
    private readonly AtlasWindow window;
    private readonly SeaReadings seas;

    private AtlasBorder(CountrySide[] sides, BorderTerms terms)
    {
        (this.sides, this.terms) = (sides, terms);
        window = new(sides[0].Outline.Region, sides[1].Outline.Region);
        IsDisputed = Overlap?.LandKm2 > MostSharedLandKm2;
        seas = SeaReadings.OfAtlas(window, terms.Climates, marked: null);
    }

    private string Names => $"{sides[0].Country} and {sides[1].Country}";

    private Overlap? Overlap => Array.Find(sides[0].Outline.Overlaps, overlap => overlap.Neighbour == sides[1].Country.Iso);

    private bool IsDisputed { get; }

    private bool Touch => Array.TrueForAll(sides, side => side.Adjoining.Any());

    private bool AreNeighbours => Touch || Array.Exists(sides, side => FacingLimitsOf(side).Count > 0);

    private bool IsAtCoast => terms.IsAtCoast || !Touch;

    /// <summary>Null unless the atlas has both parties.</summary>
    public static AtlasBorder? Between(IReadOnlyList<Party> parties, BorderTerms terms) =>
        parties.Select(party => Country.WithSymbol(party.Code)).ToArray() is [{ } first, { } second]
            ? new([new(first, second), new(second, first)], terms)
            : null;

    /// <param name="file">The arrangement's.</param>
    public static AtlasBorder Require(IReadOnlyList<Party> parties, BorderTerms terms, string file)
    {
        var unknown = parties.Where(party => Country.WithSymbol(party.Code) is null);
        return Between(parties, terms)
            ?? throw new UnreadableFileException([.. unknown.Select(party => Refused.In(file, Country.NotKnown(party)))]);
    }

    /// <param name="file">The user's own line.</param>
    public static Finding OnDispute(string file) =>
        Overlapping.In(file, new(
            "The atlas gives much ground to both parties. There the levels hold only on your line, and at no coast.",
            "Add both territories and their coasts to the file to settle that."));

    /// <param name="file">The arrangement's.</param>
    public Border Build(string file)
    {
        if (terms.UnmarkedSea == UnmarkedSea.Land)
        {
            throw new UnreadableFileException(BorderLoader.Faulty, file, new(
                "A border from the atlas always has the atlas's sea.", $"Delete \"{BorderTerms.UnmarkedSeaKey}\"."));
        }

        if (Overlap is { } overlap && IsDisputed)
        {
            throw new UnreadableFileException(Refused, file, new(
                $"{Names} overlap in the atlas by {InWords(overlap)}. The product takes no side.",
                "Give your own border line as a GeoJSON, KML or shapefile."));
        }

        if (!AreNeighbours)
        {
            throw new UnreadableFileException(Refused, file, new(
                $"In the atlas, {Names} neither touch nor face each other across a sea within {P1546.LongestPathKm.Text()} km.",
                "Check the two symbols, or give a border file with the line at which the levels hold."));
        }

        var border = WithLines(sides[0].Adjoining.Where(part => part.IsShared), side => side.Adjoining.Where(part => !part.IsShared));
        border.Findings.AddRange([Used.In(null, $"{Atlas.Caveat} {border.WhereLevelsHold}"), .. seas.Findings]);
        if (Overlap is { } small)
        {
            border.Findings.Add(Overlapping.In(null, new(
                $"{Names} overlap in the atlas by {InWords(small)}. Each one's stations are judged at the other's outline.",
                "If you have agreed on a line there, give it as a border file.")));
        }

        return border;
    }

    /// <summary>For a user's own line, which takes the place of all that the two have in common. Null if they are no neighbours.</summary>
    public Border? ToLend() => AreNeighbours ? WithLines(IsDisputed ? [] : sides[0].Adjoining, _ => []) : null;

    private static string InWords(Overlap overlap) =>
        $"{Numbers.Grouped((long)overlap.AreaKm2)} km², most of all around {overlap.Where.ToPosition().Text()}";

    /// <summary>Russia and Fiji are cut in two there.</summary>
    private static bool IsOn180(GeoPoint from, GeoPoint to) => Math.Abs(from.LongitudeDeg) == 180 && Math.Abs(to.LongitudeDeg) == 180;

    private static IEnumerable<GeoPoint[]> LinesOf(IEnumerable<OutlinePart> parts) =>
        parts.SelectMany(part => Polylines.Where(part.Points, (from, to) => !IsOn180(from, to)));

    /// <param name="apart">A country's own outline where it adjoins the other's, and is not the same line.</param>
    private Border WithLines(IEnumerable<OutlinePart> shared, Func<CountrySide, IEnumerable<OutlinePart>> apart)
    {
        List<GeoPoint[]> Counted(IEnumerable<OutlinePart> parts) => [.. IsAtCoast ? OnLand(parts) : LinesOf(parts)];
        IEnumerable<GeoPoint[]> Own(CountrySide side) => Counted(apart(side)).Concat(IsAtCoast ? CoastOf(side) : []);
        IEnumerable<GeoPoint[]> Added(CountrySide side) => Counted(side.Bridges).Concat(IsAtCoast ? [] : FacingLimitsOf(side));

        var coasts = sides.SelectMany(Own, (side, line) => new Coast(side.Country.Symbol, line))
            .Concat(sides.SelectMany(Added, (side, line) => new Coast(side.Country.Symbol, line) { IsAdded = true }));
        return Of(Counted(shared), [.. coasts], Counted(shared.Concat(sides.SelectMany(apart))));
    }

    /// <param name="dividing">All that lies between the two countries.</param>
    private Border Of(List<GeoPoint[]> shared, List<Coast> coasts, List<GeoPoint[]> dividing) =>
        new(shared, coasts, sides.ToDictionary(side => side.Country.Symbol, side => new Territory(side.Outline.Region, IsComplete: true)))
        {
            SharedLine = SurfaceLine.Through(dividing),
            Seas = seas,
            Window = window,
            IsInsideOnlyLand = IsAtCoast,
            HasOverlap = Overlap is not null,
            IsDisputed = IsDisputed,
            Sources = [Atlas.Source],
            Attribution = Atlas.Attribution,
            WhereLevelsHold = WhereLevelsHold(),
        };

    private string WhereLevelsHold()
    {
        if (!Touch)
        {
            return "The two countries do not touch, so the levels hold at the coast and the land borders of each.";
        }

        if (seas.AsRead is null)
        {
            return "The levels hold at the common border.";
        }

        return terms.IsAtCoast
            ? "The levels hold at the land border, and across the sea at the coast."
            : "The levels hold at the boundary, also through water, and across open sea at the limit of the other's waters.";
    }

    private CountrySide Opposite(CountrySide side) => sides.First(one => one != side);

    private List<GeoPoint[]> FacingLimitsOf(CountrySide side)
    {
        var other = Opposite(side);
        var limits = seas.AsRead is { } sea ? new FacingLimits(side.Outline.Region, other.Outline.Region, window, sea.All.Region) : null;
        return limits?.Among(LinesOf(side.Remaining), LinesOf(other.Remaining)) ?? [];
    }

    /// <summary>Where its land ends, but for a border with a third country that lies behind a border with the other party.</summary>
    private IEnumerable<GeoPoint[]> CoastOf(CountrySide side)
    {
        var shore = seas.AsRead?.All.Outline.Shore ?? [];
        var other = Opposite(side).Outline.Region;
        bool IsOwn(GeoPoint point) => side.Outline.Region.Contains(point) && !(IsDisputed && other.Contains(point));
        var ownShore = shore.SelectMany(line => Polylines.Where(line, (from, to) => IsOwn(from.Towards(to, 0.5))));
        return ownShore.Concat(OnLand(side.Remaining.Where(part => part.Neighbour.Length == 0 || !Touch)));
    }

    private IEnumerable<GeoPoint[]> OnLand(IEnumerable<OutlinePart> parts)
    {
        bool IsLand(GeoPoint point) => window.Contains(point) && seas.AsRead?.All.Region.Contains(point) != true;
        var near = LinesOf(parts).SelectMany(line => Polylines.Where(line, (from, to) => window.Contains(from) || window.Contains(to)));
        return near.SelectMany(line => Polylines.Where(Polylines.Divided(line, PieceKm), (from, to) => IsLand(from.Towards(to, 0.5))));
    }
}
