using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>What the cell of a result says.</summary>
internal enum Said
{
    Agreed,
    Conditional,
    Refused,
    Asked,
    Pending,
    Withdrawn,
}

/// <summary>The words of answers and of earlier records. They are in Data/decision-words.txt.</summary>
internal static partial class DecisionWords
{
    private static readonly (string List, string Meaning, string[] Patterns)[] Table = Array.ConvertAll(
        Embedded.Table("decision-words.txt"),
        row => (row[0], row[1], Embedded.Items(row[2]))
    );

    /// <summary>What a user may give as the meaning of a word.</summary>
    public static string Meanings => string.Join(", ", Enum.GetNames<Said>()).ToLowerInvariant();

    /// <summary>Null unless every word of the header fits one of a decision's columns.</summary>
    public static ColumnRule? ColumnOf(string header)
    {
        var words = Words.Split(header);
        bool Has(string meaning) => Array.Exists(words, word => Means(word, meaning));
        bool HasOnly(params string[] meanings) => Array.TrueForAll(words, word => meanings.Any(meaning => Means(word, meaning)));

        var field = words switch
        {
            _ when Has("date") && HasOnly("date", "decided", "link") => Field.DecidedOn,
            _ when Has("with") && HasOnly("with", "country", "decided") => Field.AgreedBy,
            _ when Has("itu") && HasOnly("itu", "id", "reference") => Field.ItuId,
            _ when Has("reference") && HasOnly("reference", "number", "link") => Field.Reference,
            _ when Has("outcome") && HasOnly("outcome", "outcome-detail") => Field.Outcome,
            _ when Has("condition") && HasOnly("condition", "comment", "decided", "link") => Field.Condition,
            _ when Has("comment") && HasOnly("comment", "link") => Field.Comment,
            _ => (Field?)null,
        };
        return field is { } plain ? new(plain) : LimitOf(header);
    }

    public static bool MayBeOtherStatus(string header) => Array.TrueForAll(Words.Split(header), word => Means(word, "status"));

    /// <summary>Such as "No." or "№ п/п".</summary>
    public static bool NumbersRows(string header) => header.Length > 0 && Array.TrueForAll(Words.Split(header), word => Means(word, "row"));

    /// <summary>Null for a word that is not known. A question mark or a footnote's star makes a known one unknown.</summary>
    public static Said? Parse(string cell) => Lookup("cell", cell);

    public static Said? ParseYesOrNo(string cell) => Lookup("switch", cell);

    public static bool SaysNone(string cell) => Matches("none", Words.Squeeze(cell));

    /// <summary>For a cell, a note, or a line beside a table.</summary>
    public static bool SoundsRestricting(string text) => RestrictsInProse(text) || NamesPower(text) || HasWordOf("weak", text);

    /// <summary>For a letter or a title, where "if" and "power" are everyday words.</summary>
    public static bool RestrictsInProse(string text) => Measure().IsMatch(text) || HasWordOf("restricting", text);

    public static bool SoundsRefusing(string text)
    {
        var squeezed = Words.Squeeze(text);
        var stems = Table.Where(line => line.List == "refusing").SelectMany(line => line.Patterns);
        return stems.Any(stem => squeezed.Contains(stem, StringComparison.Ordinal));
    }

    /// <summary>Such as "Answer from Russia", but not the day of one.</summary>
    public static bool SpeaksOfAnswer(string header) =>
        Words.Split(header) is var words && words.Any(word => Means(word, "decided")) && !words.Any(word => Means(word, "date"));

    /// <summary>Such as "Date of request".</summary>
    public static bool DatesRequest(string header) =>
        Words.Split(header) is var words && words.Any(word => Means(word, "date")) && words.Any(word => Means(word, "reference"));

    public static bool NamesPower(string text) => PowerWords().IsMatch(text);

    /// <summary>"Max power" is none: it does not say whether that is radiated, or over which antenna.</summary>
    private static ColumnRule? LimitOf(string header)
    {
        var words = new HeaderWords(header);
        bool Fits(string word) => Means(word, "limit") || Means(word, "limit-detail") || NamesKindOrUnit(word);
        if (words.Has("erp") == words.Has("eirp") || !words.All.Any(word => Means(word, "limit")) || !words.All.All(Fits))
        {
            return null;
        }

        var field = words.Has("erp") ? Field.MaxErp : Field.MaxEirp;
        return new(field, words.UnitFor(field));
    }

    private static bool NamesKindOrUnit(string word) => new HeaderWords(word).Has("erp/eirp/dBW/dBm/W/kW");

    private static Said? Lookup(string list, string cell)
    {
        var isPlain = cell.All(sign => char.IsLetter(sign) || char.IsWhiteSpace(sign) || sign is '.' or '-' or '_' or '!');
        var squeezed = Words.Squeeze(cell);
        var line = Array.Find(Table, line => line.List == list && line.Patterns.Contains(squeezed));
        return isPlain && line.Meaning is { } meaning ? Enum.Parse<Said>(meaning) : null;
    }

    private static bool Means(string word, string meaning) =>
        Array.Exists(Table, line => line.List == "word" && line.Meaning == meaning && Fits(line.Patterns, word));

    private static bool HasWordOf(string list, string text) => Array.Exists(Words.Split(text), word => Matches(list, word));

    private static bool Matches(string list, string word) => Array.Exists(Table, line => line.List == list && Fits(line.Patterns, word));

    private static bool Fits(string[] patterns, string word) => Array.Exists(patterns, pattern => Vocabulary.Matches(pattern, word));

    [GeneratedRegex(
        @"(?<!\p{L})(dB[mW]?|дБ(м|Вт)?|ei?rp|эии?м)(?!\p{L})|[0-9] ?[kк]?(W|Вт)\b|e\.(i\.)?r\.p"
            + "|power|watt|decibel|мощн|ватт|децибел|jaud|[0-9] ?vat",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PowerWords();

    [GeneratedRegex(
        @"[0-9] ?(°|(k?m|к?м|[kк]?(W|Вт)|dB\w*|дБ\w*|(met[re]|метр|deg|град|gr[aā]d|watt|ватт)\w*)\b)|subject to",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Measure();
}
