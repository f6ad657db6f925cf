using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Puts a border together from the user's file and the arrangement's own, and checks that line and territories fit.</summary>
internal static class BorderLoader
{
    public static readonly FindingKind Faulty = new(
        "bad-border",
        Severity.Error,
        "A border file lacks the line or a territory, is not in degrees, or its line does not touch the territories."
    );
    public static readonly FindingKind Loose = new(
        "border-loose",
        Severity.Warning,
        "Part of the border line runs away from the territories' outlines, so the side of a site near it is less certain."
    );

    private const int Samples = 200;
    private const double TouchingKm = 1;

    /// <summary>A user's line may lie this far from the territories that it borrows.</summary>
    private const double BorrowingKm = 20;

    /// <summary>Outlines this close to each other are one line.</summary>
    private const double SharedKm = 0.03;

    /// <summary>Twice the longest land border; the line is held in memory in steps of 50 m.</summary>
    private const int LongestKm = 20_000;

    /// <summary>The arrangement's own file. One that has only a line borrows the rest from the atlas.</summary>
    /// <param name="isTrusted">It is not checked for faults of drawing.</param>
    public static Border Load(IReadOnlyList<Party> parties, BorderTerms terms, InputSource source, bool isTrusted) =>
        Load(parties, terms, source, new(() => AtlasBorder.Between(parties, terms)?.ToLend()), isTrusted);

    /// <summary>A file that is given in place of the arrangement's own border.</summary>
    public static Border LoadInPlace(IReadOnlyList<Party> parties, BorderTerms terms, InputSource given, Lazy<Border?> own)
    {
        var border = Load(parties, terms, given, own, isTrusted: false);
        if (border.Sources.Count == 1 && OrNone(own) is { IsDisputed: false } usual)
        {
            border.Findings.AddRange(BorderDoubts.OnDistance(border.Line, usual.Line, given.Name));
            if (usual.Sea is not null && border.Seas.Most is null)
            {
                border.Findings.Add(Waters.Lost(given.Name));
            }
        }

        return border;
    }

    public static void RequireLength(List<GeoPoint[]> lines, string file, string what, int mostKm)
    {
        if (lines.Sum(Polylines.LengthKm) > mostKm)
        {
            throw Limits.Passed(file, what, mostKm);
        }
    }

    /// <param name="usual">It lends its territories, coasts and sea to a file that has no territory.</param>
    private static Border Load(IReadOnlyList<Party> parties, BorderTerms terms, InputSource source, Lazy<Border?> usual, bool isTrusted)
    {
        var shapes = BorderShapes.Read(source);
        var territories = Territories(shapes, parties);
        var pieces = Pieces(shapes, territories);
        var lender = territories.Count == 0 ? usual.Value : null;
        if (lender is null && parties.FirstOrDefault(party => !territories.ContainsKey(party.Code)) is { } absent)
        {
            throw new UnreadableFileException(Faulty, source.Name, new(
                $"The file has no territory for {absent.Code}.", $"Add a polygon with the property party = {absent.Code}."));
        }

        // A user's own line takes the place of the arrangement's, and leaves its coasts and its sea standing.
        var coasts = Waters.CoastsOf(shapes, parties, lender?.Territories ?? territories);
        RequireLength([.. pieces, .. coasts.Select(coast => coast.Points)], source.Name, "km of border line", LongestKm);
        var isAnyLineGiven = pieces.Count + coasts.Count > 0;
        coasts.AddRange([.. (lender?.Coasts ?? []).Where(lent => !coasts.Exists(coast => coast.Party == lent.Party))]);
        if (terms.IsAtCoast && coasts.Count == 0 && lender?.IsInsideOnlyLand != true)
        {
            throw new UnreadableFileException(Faulty, source.Name, new(
                "The arrangement holds its levels at the coast, and the file has none.", "Add lines with role = coast, or use the atlas."));
        }

        var sea = new BorderSea(lender?.Sources[^1] ?? source, terms);
        var lines = pieces.Concat(coasts.Select(coast => coast.Points));
        var window = lender is null ? sea.WindowOf(parties, territories, lines) : lender.Window;
        var seas = sea.SeasOf(window, Waters.SeaOf(shapes, source.Name) ?? lender?.Seas.Marked);
        var undrawn = UndrawnCoasts.Of(seas, window, territories, pieces, coasts);
        coasts.AddRange([.. undrawn.Islands, .. undrawn.Facing]);
        var border = new Border(pieces, coasts, lender?.Territories ?? territories)
        {
            Window = window,
            Seas = seas,
            TerritoriesLine = lender is { IsDisputed: false } ? lender.Line : null,
            IsInsideOnlyLand = lender?.IsInsideOnlyLand ?? false,
            HasOverlap = lender?.HasOverlap ?? false,
            Sources = [source, .. lender?.Sources ?? []],
            Attribution = string.Join("; ", new[] { shapes.Attribution, lender?.Attribution }.Where(text => text is { Length: > 0 }).Distinct()),
        };
        if (!isAnyLineGiven || border.Line.IsEmpty)
        {
            throw new UnreadableFileException(Faulty, source.Name, new(
                "The file has no border line or coast, and no two territories that share an edge.", "Add the line."));
        }

        if (lender?.Sources[^1] == Atlas.Source)
        {
            BorderSea.RequireNoOpenSea(pieces, lender, source.Name);
        }

        if (!isTrusted)
        {
            border.Findings.AddRange(parties.SelectMany(party => CheckTouch(border, party.Code, source.Name)));
            border.Findings.AddRange(BorderDoubts.OnSteps(Lines(shapes, territories), source.Name));
            border.Findings.AddRange(Waters.Doubts(shapes, coasts, source.Name));
            border.Findings.AddRange(undrawn.Findings(source.Name));
            border.Findings.AddRange(window is null ? BorderSea.OnUnknownParties(parties, pieces, source.Name) : []);
            border.Findings.AddRange(lender is null ? [] : OnBorrowing(border, lender, source.Name));
        }

        border.Findings.AddRange(border.Seas.Findings);
        return border;
    }

    private static Finding[] OnBorrowing(Border border, Border lender, string file) =>
        lender.IsDisputed ? [AtlasBorder.OnDispute(file)] : BorderDoubts.OnDistance(border.Line, lender.Line, file);

    /// <summary>The user's file may be meant to replace one that cannot be used.</summary>
    private static Border? OrNone(Lazy<Border?> own)
    {
        try
        {
            return own.Value;
        }
        catch (UnreadableFileException)
        {
            return null;
        }
    }

    /// <summary>As drawn: the border's own lines, or else the vertices that the two outlines share.</summary>
    private static List<GeoPoint[]> Lines(BorderShapes shapes, Dictionary<string, Territory> territories)
    {
        var lines = BorderLines(shapes);
        if (lines.Count > 0 || territories.Values.ToArray() is not [var first, var second])
        {
            return lines;
        }

        var shared = second.Region.Rings.SelectMany(ring => ring).ToHashSet();
        var edges = first.Region.Rings.SelectMany(ring => ring.Zip(ring.Skip(1)));
        return [.. edges.Where(edge => shared.Contains(edge.First) && shared.Contains(edge.Second)).Select(edge => new[] { edge.First, edge.Second })];
    }

    private static List<GeoPoint[]> BorderLines(BorderShapes shapes) =>
        shapes.Shapes.FindAll(shape => !shape.IsArea && shape.Role is null or "border").ConvertAll(shape => shape.Points);

    private static Dictionary<string, Territory> Territories(BorderShapes shapes, IReadOnlyList<Party> parties) =>
        parties
            .Select(party =>
                (
                    party.Code,
                    Areas: shapes.Shapes.FindAll(shape =>
                        shape.IsArea && (shape.Properties.TryGetValue("party", out var code) ? [code] : shape.Properties.Values.AsEnumerable()).Any(party.IsCalled)
                    )
                )
            )
            .Where(entry => entry.Areas.Count > 0)
            .ToDictionary(
                entry => entry.Code,
                entry => new Territory(
                    new([.. entry.Areas.Select(shape => shape.Points)]),
                    !entry.Areas.Exists(shape => shape.Properties.GetValueOrDefault("complete") is "false" or "False")
                )
            );

    private static List<GeoPoint[]> Pieces(BorderShapes shapes, Dictionary<string, Territory> territories)
    {
        var lines = BorderLines(shapes);
        return lines.Count == 0 && territories.Values.ToArray() is [var first, var second] ? SharedEdges(first.Region, second.Region) : lines;
    }

    private static List<GeoPoint[]> SharedEdges(Region first, Region second)
    {
        // The two outlines may have their corners in different places, so each is tried against the other.
        SurfaceLine a = SurfaceLine.Through([.. first.Rings], spacingKm: 1),
            b = SurfaceLine.Through([.. second.Rings], spacingKm: 1);
        var (one, other) = (Runs(a, b), Runs(b, a));
        return one.Sum(run => run.Length) >= other.Sum(run => run.Length) ? one : other;

        static List<GeoPoint[]> Runs(SurfaceLine line, SurfaceLine other)
        {
            var runs = new List<List<GeoPoint>> { new() };
            for (var i = 0; i < line.Vertices.Length; i++)
            {
                var isShared = other.Nearest(line.Vertices[i], SharedKm) is not null;
                runs[^1].AddRange(isShared ? [line.Vertices[i].ToPoint()] : []);
                runs.AddRange(
                    runs[^1].Count > 0 && (!isShared || line.HasGapAfter(i))
                        ?
                        [
                            [],
                        ]
                        : []
                );
            }

            return [.. runs.Where(run => run.Count > 1).Select(run => run.ToArray())];
        }
    }

    private static Finding[] CheckTouch(Border border, string party, string file)
    {
        var ownCoasts = border.Coasts.Where(coast => coast.Party == party).Select(coast => coast.Points);
        EarthVector[] vertices = [.. border.SharedLine.Vertices, .. SurfaceLine.Through([.. ownCoasts]).Vertices];
        if (vertices.Length == 0)
        {
            return [];
        }

        var samples = Enumerable.Range(0, Samples).Select(i => vertices[(int)((long)i * (vertices.Length - 1) / (Samples - 1))].ToPoint()).ToArray();
        var loose = Array.FindAll(samples, point => !border.IsNear(party, point, TouchingKm));
        if (loose.Length == 0)
        {
            return [];
        }

        Statement message =
            new($"{Math.Max(1, loose.Length * 100 / Samples)} % of the border line does not touch {party}'s territory, "
                    + $"first at {loose[0].ToPosition().Text()}.",
                "Check that longitude comes before latitude, and that both are of the same border.");
        return loose.Length > Samples / 2 && (border.TerritoriesLine is null || !border.IsNear(party, loose[loose.Length / 2], BorrowingKm))
            ? throw new UnreadableFileException(Faulty, file, message)
            : [Loose.In(file, message)];
    }
}
