namespace ItuFormats;

/// <summary>The coded values of a record, from the words that files use for them. The words are in Data/value-words.txt.</summary>
internal static class Vocabulary
{
    public const string Lte = "LTE";
    public const string Nr = "NR";
    public const string Umts = "UMTS";
    public const string Gsm = "GSM";
    public const string CrossPolar = "X";

    private const int MostPcis = 1008;

    private static readonly (string List, string Code, string[] Patterns)[] Table = Array.ConvertAll(Embedded.Table("value-words.txt"), row =>
        (row[0], row[1], Embedded.Items(row[2]))
    );

    /// <summary>The code of this list that the whole text means.</summary>
    public static string? Code(string list, string text) => Lookup(list, Words.Squeeze(text));

    /// <summary>A pattern is a whole word, or a stem that ends in *.</summary>
    public static bool Matches(string pattern, string word) =>
        pattern[^1] == '*' ? word.AsSpan().StartsWith(pattern.AsSpan(0, pattern.Length - 1)) : word == pattern;

    /// <summary>The technologies that a text names, joined by +; so a carrier shared by LTE and NR is not taken for LTE.</summary>
    public static string? TechnologyIn(string text)
    {
        var words = Words.Split(text);
        if (words.Zip(words.Skip(1)).Any(pair => pair is ("non" or "not" or "no" or "не" or "nav", "lte")))
        {
            return "non-LTE";
        }

        // "4G" and "L2600" come apart into digits and letters, so neighbours are tried together as well.
        var codes = words
            .Concat(words.Zip(words.Skip(1), string.Concat))
            .Select(word => Lookup("technology", word))
            .SelectMany(code => code?.Split('+') ?? [])
            .Distinct()
            .Order(StringComparer.Ordinal);
        return string.Join('+', codes) is { Length: > 0 } joined ? joined : null;
    }

    /// <summary>The technology of a carrier that is shared with NR. NR itself shares with LTE.</summary>
    public static string WithNr(string? technology) => TechnologyIn($"{(technology is null or Nr ? Lte : technology)} {Nr}") ?? Nr;

    public static bool SaysYes(string text) => Code("switch", text) is "on";

    public static bool SaysNo(string text) => Code("switch", text) is "off" && (Numbers.Parse(text) ?? 0) == 0;

    public static bool NamesRepeater(string text) => Array.Exists(Words.Split(text), word => Lookup("repeater", word) is not null);

    public static Duplex? DuplexIn(string text) =>
        Words.Split(text).Select(word => Lookup("duplex", word)).OfType<string>().Distinct().ToArray() is [var only]
            ? Enum.Parse<Duplex>(only)
            : null;

    /// <summary>The ITU symbol; null if the text is neither a known name nor shaped like a symbol.</summary>
    public static string? Country(string text) =>
        Code("country", text) ?? (text.Length is >= 1 and <= 3 && text.All(char.IsAsciiLetter) ? text.ToUpperInvariant() : null);

    /// <summary>For an option or a setting, where an unknown name stays as it is.</summary>
    public static string? CountryCode(string? name) => name is null ? null : Country(name) ?? name;

    /// <summary>Whole numbers and ranges such as "12, 13; 20-22". A spreadsheet's "153.0" is 153.</summary>
    public static PciList? Pcis(string text)
    {
        var values = new List<int>();
        foreach (
            var item in (text.EndsWith(",0", StringComparison.Ordinal) ? text[..^2] : text).Split(
                [' ', ',', ';', '/', '|'],
                StringSplitOptions.RemoveEmptyEntries
            )
        )
        {
            var dash = item.IndexOfAny(['-', '–'], 1);
            if (
                Numbers.Parse(dash < 0 ? item : item[..dash]) is not { } first
                || Numbers.Parse(item.AsSpan(dash + 1)) is not { } last
                || first % 1 != 0
                || last % 1 != 0
                || last < first
                || Math.Abs(first) > 1e9
                || last - first + values.Count >= MostPcis
            )
            {
                return null;
            }

            values.AddRange(Enumerable.Range((int)first, (int)(last - first) + 1));
        }

        return values.Count > 0 ? new(values) : null;
    }

    /// <summary>The highest PCI, or for UMTS scrambling code.</summary>
    public static int HighestCode(string? technology) =>
        technology switch
        {
            Lte => 503,
            Umts => 511,
            _ => 1007,
        };

    public static string Text(this Duplex duplex) => duplex == Duplex.Fdd ? "FDD" : "TDD";

    public static string Text(this NoticeAction action) => action.ToString().ToUpperInvariant();

    private static string? Lookup(string list, string word)
    {
        foreach (var entry in Table)
        {
            for (var i = 0; entry.List == list && i < entry.Patterns.Length; i++)
            {
                if (Matches(entry.Patterns[i], word))
                {
                    return entry.Code;
                }
            }
        }

        return null;
    }
}
