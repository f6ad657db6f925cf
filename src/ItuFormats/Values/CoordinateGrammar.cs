using Sprache;

namespace ItuFormats;

internal enum Axis
{
    Latitude,
    Longitude,
}

/// <summary>One coordinate in any usual spelling: 56.3886, 56°23'19"N, N56 23.32, 56N2319, 562319N, +0280719.</summary>
internal static class CoordinateGrammar
{
    private const int LongestText = 60;

    private static readonly Parser<string> Digits = Sprache.Parse.Chars("0123456789").AtLeastOnce().Text();

    private static readonly Parser<Token> Number =
        from whole in Digits
        from fraction in Sprache.Parse.Chars(".,").Then(_ => Digits).Optional()
        select new Token(Kind.Number, fraction.IsDefined ? $"{whole}.{fraction.Get()}" : whole);

    private static readonly Parser<Token> Mark = Sprache
        .Parse.Chars("'′’´`")
        .Repeat(2)
        .Return(new Token(Kind.Seconds, ""))
        .Or(Sprache.Parse.Chars("\"″”“").Return(new Token(Kind.Seconds, "")))
        .Or(Sprache.Parse.Chars("'′’´`").Return(new Token(Kind.Minutes, "")))
        .Or(Sprache.Parse.Chars("°º˚*").Return(new Token(Kind.Degrees, "")))
        .Or(Sprache.Parse.Chars(":-_").Return(new Token(Kind.Gap, "")));

    private static readonly Parser<Token> Word =
        from first in Sprache.Parse.Letter
        from rest in Sprache.Parse.Letter.Or(Sprache.Parse.Char('.')).Many().Text()
        select new Token(Kind.Word, Words.Squeeze(first + rest));

    private static readonly Parser<(char Sign, Token[] Tokens)> Coordinate = (
        from sign in Sprache.Parse.Chars("+-−").Optional()
        from tokens in Number.Or(Mark).Or(Word).Token().AtLeastOnce()
        select (sign.GetOrElse(' '), tokens.ToArray())
    ).End();

    private enum Kind
    {
        Degrees,
        Minutes,
        Seconds,
        Number,
        Word,
        Gap,
    }

    /// <summary>Signed degrees, not yet held to their range; null if the text is no coordinate of this axis.</summary>
    public static double? Parse(string text, Axis axis)
    {
        if (text.Length > LongestText || Coordinate.TryParse(text.Trim()) is not { WasSuccessful: true, Value: var (sign, tokens) })
        {
            return null;
        }

        var numbers = new List<string>();
        var hemisphere = 0;
        var (usesLetterMarks, isInfix) = (false, false);
        foreach (var token in tokens)
        {
            var kind =
                token.Kind != Kind.Word || numbers.Count == 0
                    ? token.Kind
                    : token.Text switch
                    {
                        "d" or "deg" or "o" or "гр" or "град" when token != tokens[^1] => Kind.Degrees,
                        "m" or "min" or "мин" => Kind.Minutes,
                        "sec" or "сек" => Kind.Seconds,
                        "s" when usesLetterMarks && numbers.Count == 3 => Kind.Seconds,
                        _ => Kind.Word,
                    };
            usesLetterMarks = kind == Kind.Number ? usesLetterMarks : token.Kind == Kind.Word && kind == Kind.Minutes;
            if (kind == Kind.Number)
            {
                isInfix |= numbers.Count == 1 && hemisphere != 0;
                numbers.Add(token.Text);
            }
            else if (
                kind == Kind.Word
                    ? hemisphere != 0 || (hemisphere = Hemisphere(token.Text, axis)) == 0
                    : kind != Kind.Gap && (int)kind != numbers.Count - 1
            )
            {
                return null;
            }
        }

        var isNegative = sign is '-' or '−';
        return (isNegative && hemisphere > 0)
            || (sign == '+' && hemisphere < 0)
            || Degrees(Unpack(numbers, axis, isInfix, hemisphere != 0)) is not { } degrees
                ? null
            : isNegative || hemisphere < 0 ? 0 - degrees
            : degrees;
    }

    /// <summary>+1 for north or east, −1 for south or west, 0 for any other word. English, Russian and Latvian.</summary>
    public static int Hemisphere(string word, Axis axis) =>
        (axis, word) switch
        {
            (Axis.Latitude, "n" or "north" or "с" or "сш" or "c" or "z" or "zp" or "zpl") => 1,
            (Axis.Latitude, "s" or "south" or "ю" or "юш" or "dp" or "dpl") => -1,
            (Axis.Longitude, "e" or "east" or "е" or "в" or "вд" or "a" or "ag") => 1,
            (Axis.Longitude, "w" or "west" or "з" or "зд" or "r" or "rg") => -1,
            _ => 0,
        };

    private static List<string> Unpack(List<string> numbers, Axis axis, bool isInfix, bool hasHemisphere)
    {
        var last = numbers.LastOrDefault("");
        var digits = last.Contains('.') ? last.IndexOf('.') : last.Length;
        return (numbers.Count, digits) switch
        {
            (1, 6 or 7) => [last[..(digits - 4)], last[(digits - 4)..(digits - 2)], last[(digits - 2)..]],
            (1, 4 or 5) when hasHemisphere && (digits == 4 ? axis == Axis.Latitude : axis == Axis.Longitude && last[0] == '0') =>
            [
                last[..(digits - 2)],
                last[(digits - 2)..],
            ],
            (2, 4) when isInfix => [numbers[0], last[..2], last[2..]],
            _ => numbers,
        };
    }

    private static double? Degrees(List<string> parts)
    {
        var values = parts.ConvertAll(part => Numbers.Parse(part) ?? double.NaN);
        return parts.Count is < 1 or > 3 || values.Skip(1).Any(value => !(value < 60)) || values.SkipLast(1).Any(value => value % 1 != 0)
            ? null
            : values.Select((value, i) => value / Math.Pow(60, i)).Sum();
    }

    private sealed record Token(Kind Kind, string Text);
}
