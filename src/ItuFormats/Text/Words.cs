using System.Text;
using System.Text.RegularExpressions;
using AnyAscii;

namespace ItuFormats;

/// <summary>Users' words: comparing them, quoting them and keeping them on one line.</summary>
internal static partial class Words
{
    private const int LongestOnStack = 64;
    private const int LongestQuote = 60;

    /// <summary>Lower case, and Latin letters without their marks. Cyrillic stays Cyrillic.</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var c in text.ToLowerInvariant())
        {
            _ = c switch
            {
                >= '\uff01' and <= '\uff5e' => folded.Append((char)(c - 0xfee0)),
                'ё' => folded.Append('е'),
                'µ' or 'μ' => folded.Append('u'),
                >= '\u0300' and <= '\u036f' => folded,
                >= '\u00c0' and <= '\u024f' when char.IsLetter(c) => folded.Append(ToAscii(c)),
                _ => folded.Append(c),
            };
        }

        return folded.ToString();
    }

    /// <summary>The folded runs of letters and of digits.</summary>
    public static string[] Split(string text) => [.. Word().Matches(Fold(text)).Select(match => match.Value)];

    /// <summary>Only the folded letters and digits, for comparing names however they are spaced.</summary>
    public static string Squeeze(string text)
    {
        var folded = Fold(text);
        var kept = folded.Length <= LongestOnStack ? stackalloc char[LongestOnStack] : new char[folded.Length];
        var count = 0;
        foreach (var sign in folded)
        {
            kept[count] = sign;
            count += char.IsLetterOrDigit(sign) ? 1 : 0;
        }

        return count == folded.Length ? folded : new(kept[..count]);
    }

    public static string Quote(string text) => text.Length > LongestQuote ? $"\"{OneLine(text[..LongestQuote])}…\"" : $"\"{OneLine(text)}\"";

    /// <summary>Each text once, with semicolons between them; null if there is none.</summary>
    public static string? Joined(params IEnumerable<string?> texts) =>
        string.Join("; ", texts.Where(text => !string.IsNullOrWhiteSpace(text)).Distinct()) is { Length: > 0 } all ? all : null;

    /// <summary>The name, and then "name (2)", "name (3)" and so on, for one that must not be taken.</summary>
    public static IEnumerable<string> Numbered(string name) =>
        Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{name} ({number})").Prepend(name);

    /// <summary>Control characters become blanks: they could start a line of their own, or steer a terminal.</summary>
    public static string OneLine(string text) => Control().Replace(text, " ");

    /// <summary>The candidate that a slip of the keyboard most likely came from.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates) =>
        word.Length > LongestQuote
            ? null
            : candidates
                .Select(candidate => (Candidate: candidate, Edits: Edits(word.ToLowerInvariant(), candidate.ToLowerInvariant())))
                .Where(entry => entry.Edits <= Math.Max(1, word.Length / 3))
                .OrderBy(entry => entry.Edits)
                .FirstOrDefault()
                .Candidate;

    public static string DidYouMean(string word, IEnumerable<string> candidates) =>
        Nearest(word, candidates) is { } nearest ? $" Did you mean {nearest}?" : "";

    private static string ToAscii(char letter) => Transliteration.Transliterate(letter.ToString());

    private static int Edits(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            var diagonal = row[0];
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (a[i - 1] == b[j - 1] ? 0 : 1)));
            }
        }

        return row[b.Length];
    }

    [GeneratedRegex(@"\p{L}+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"[\p{Cc}\u2028\u2029\u202a-\u202e]+")]
    private static partial Regex Control();
}
