using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>Finds where on the atlas a border file lies, and with that which sea it has.</summary>
internal static class BorderSea
{
    /// <param name="marked">The sea that the file itself has.</param>
    /// <param name="lender">The border whose territories it borrows, if any.</param>
    public static void Settle(Border border, IReadOnlyList<Party> parties, BorderTerms terms, Sea? marked, Border? lender)
    {
        // The built-in border is all land, as its arrangement reads it. So its check need not open the atlas.
        var isBuiltIn = ArrangementFiles.IsBuiltInBorder(border.Sources[^1]);
        border.Window = lender?.Window ?? (isBuiltIn ? AtlasWindow.Of(border) : AtlasWindow.Recognised(parties, border));

        // A border that is the atlas's own has the atlas's sea, unless the arrangement says otherwise.
        var usual = border.Sources[^1] == Atlas.Source ? UnmarkedSea.Atlas : isBuiltIn ? UnmarkedSea.Land : UnmarkedSea.InDoubt;
        var unmarked = terms.UnmarkedSea == UnmarkedSea.InDoubt ? usual : terms.UnmarkedSea;
        if (unmarked == UnmarkedSea.Atlas && border.Window is null)
        {
            throw new UnreadableFileException(BorderLoader.Faulty, border.Sources[0].Name, new(
                "The arrangement takes the atlas's sea, and this is no border between two countries of the atlas.",
                $"Check the parties' ITU symbols, or delete \"{BorderTerms.UnmarkedSeaKey}\"."));
        }

        border.Seas = (marked, lender) switch
        {
            (null, not null) when unmarked != UnmarkedSea.Land || usual != UnmarkedSea.Atlas => lender.Seas,
            _ when unmarked != UnmarkedSea.Land && border.Window is { } window =>
                SeaReadings.OfFile(marked, window, terms with { UnmarkedSea = unmarked }),
            _ => new(marked),
        };
        border.Findings.AddRange(border.Seas.Findings);
    }
}
