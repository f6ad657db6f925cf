using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>Field strengths in a writer's own words, as in "74.6 dBµV/m at the border", in English, Russian or Latvian.</summary>
internal static partial class FieldText
{
    private const int LongestText = 2000;
    private const string Unit = @"(?:dB\s?\(?[uµμ]V\s?/?\s?m|дБ\s?\(?мкВ\s?/?\s?м)";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>A text with several figures is cut at the first of these, and any part that still has several at the next.</summary>
    private static readonly string[][] Separators = [[";", "\n"], [", ", ". ", " and ", " и ", " un "], ["(", ")"]];

    /// <summary>A limit is no field of the transmitter's, and is left out.</summary>
    public static IEnumerable<StatedField> In(string text)
    {
        var mayHaveUnit = text.Contains("dB", StringComparison.OrdinalIgnoreCase)
            || text.Contains("дБ", StringComparison.OrdinalIgnoreCase);
        if (!mayHaveUnit || text.Length > LongestText)
        {
            return [];
        }

        // What a figure exceeds is a clause of its own.
        return InClause(Comparison().Replace(text, ";$0"), depth: 0);
    }

    public static bool NamesUnit(string text) => UnitAlone().IsMatch(text);

    /// <summary>The figure with the place and the width that its words name. Null if they name a limit.</summary>
    public static StatedField? Described(double dbuvPerM, string words)
    {
        if (Limit().IsMatch(words))
        {
            return null;
        }

        var perMhz = Width().Match(words) is { Success: true } width ? Numbers.Parse(width.Groups["mhz"].Value) ?? 1 : (double?)null;
        var afterFigure = Figure().Split(words)[^1];
        return new(dbuvPerM, InsideKm(afterFigure) ?? InsideKm(words), perMhz > 0 ? perMhz : null);
    }

    private static double? InsideKm(string words)
    {
        var distance = Distance().Match(FromSite().Replace(words, ""));
        var km = Numbers.Parse(distance.Groups["km"].Value) ?? (Numbers.Parse(distance.Groups["m"].Value) / 1000);
        return km ?? (Border().IsMatch(words) ? 0 : null);
    }

    private static IEnumerable<StatedField> InClause(string clause, int depth)
    {
        var figures = Figure().Matches(clause);
        if (depth < Separators.Length && figures.Count > (depth == 0 ? 0 : 1))
        {
            return clause.Split(Separators[depth], StringSplitOptions.None).SelectMany(part => InClause(part, depth + 1));
        }

        // Where several figures share their words, it is not known which words are whose.
        var values = figures.Select(figure => Numbers.Parse(figure.Groups["value"].Value)).OfType<double>();
        var words = figures.Count == 1 || Limit().IsMatch(clause) ? clause : "";
        var described = values.Select(value => Described(value, words)).OfType<StatedField>();
        return described.Select(field => field with { Wording = clause.Trim() });
    }

    [GeneratedRegex(@"(?<![0-9.,])(?<value>(?:(?<![\p{L}0-9])[-−])?[0-9]{1,3}(?:[.,][0-9]{1,6})?)\s?" + Unit, AnyCase)]
    private static partial Regex Figure();

    [GeneratedRegex("dB.?[uµμ]V|дБ.?мкВ", AnyCase)]
    private static partial Regex UnitAlone();

    [GeneratedRegex(
        "limit|thresh|trigger|allow|permi[st]|margin|exceed"
            + "|допус|предел|порог|норм|превыш"
            + "|pārsnie|pie[lļ]auj|atļaut|robe[zž]v|slieks",
        AnyCase)]
    private static partial Regex Limit();

    [GeneratedRegex(@"border|boundary|frontier|границ|robe[zž]", AnyCase)]
    private static partial Regex Border();

    [GeneratedRegex("exceed|превыш|pārsnie", AnyCase)]
    private static partial Regex Comparison();

    // Fewer metres are a receiver's height.
    [GeneratedRegex(@"(?<![0-9.,])(?:(?<km>[0-9]{1,3}(?:[.,][0-9]{1,3})?)[ _-]?(?:km|км)|(?<m>[0-9]{3,5}) ?[mм](?!\p{L}))", AnyCase)]
    private static partial Regex Distance();

    [GeneratedRegex(
        @"[0-9.,]+ ?[kк]?[mм] (?:from (?:the )?(?:site|station|BS|ant|mast)"
            + "|от (?:БС|баз|станц|ант)"
            + "|no (?:BS|bāz|stac|ant))",
        AnyCase)]
    private static partial Regex FromSite();

    [GeneratedRegex(@"(?:/|\b(?:per|in|uz|на|в)\b)\s?(?<mhz>[0-9]{1,3}(?:[.,][0-9]{1,3})?)?\s?(?:MHz|МГц)", AnyCase)]
    private static partial Regex Width();
}
