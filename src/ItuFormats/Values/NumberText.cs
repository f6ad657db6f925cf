using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>Numbers as spreadsheets write them: with either decimal mark, with grouped thousands, with a unit behind.</summary>
internal static partial class NumberText
{
    /// <summary>Takes "1 584,9 W" apart; null if the text does not start with a number.</summary>
    public static (string Number, string Suffix)? Split(string text) =>
        text.Length < 80 && Leading().Match(text) is { Success: true } match ? (match.Value, text[match.Length..].Trim()) : null;

    /// <summary>The number that the text starts with, without any unit after it.</summary>
    public static double? FigureIn(string text) => Split(text) is var (number, _) ? Numbers.Parse(number) : null;

    /// <summary>Such as "90/210/330".</summary>
    public static bool IsList(string text) =>
        text.Split(['/', ';', ',', '+', '&', '|', ' ', '\n'], StringSplitOptions.RemoveEmptyEntries) is [_, _, ..] parts
        && Array.TrueForAll(parts, part => Numbers.Parse(part.TrimEnd('°')) is not null);

    /// <summary>The sign in a number such as 1,585, which may mark decimals or thousands.</summary>
    public static char? DoubtfulSign(string number) =>
        number.Length is >= 5 and <= 8 && number[^4] is '.' or ',' && Doubtful().IsMatch(number) ? number[^4] : null;

    /// <summary>The decimal mark of a cell's first number with one, if it can be nothing else.</summary>
    public static char? PlainMark(string cell) =>
        cell.Length < 80 && Marked().Match(cell) is { Success: true, Value: var number } && DoubtfulSign(number) is null && !Grouped().IsMatch(number)
            ? number[number.LastIndexOfAny(['.', ','])]
            : null;

    /// <param name="groups">Whether a doubtful sign marks thousands.</param>
    public static double? Parse(string number, bool groups)
    {
        if (!groups && Numbers.Parse(number) is { } plain)
        {
            return plain;
        }

        if ((groups || DoubtfulSign(number) is null) && GroupedStart().Match(number) is { Success: true } match)
        {
            number = number.Replace(match.Groups["sign"].Value, "", StringComparison.Ordinal);
        }

        return Numbers.Parse(number);
    }

    [GeneratedRegex(@"\A[+\-−]?([0-9]+([.,' \u00a0\u202f][0-9]+)*[.,]?|[.,][0-9]+)([eE][+-]?[0-9]+)?")]
    private static partial Regex Leading();

    [GeneratedRegex(@"\A[+\-−]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"[0-9]+([.,][0-9]+)+")]
    private static partial Regex Marked();

    [GeneratedRegex(@"\A[0-9]{1,3}((,[0-9]{3})+|(\.[0-9]{3})+)\z(?<!\A0.{4})")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"\A[+\-−]?[1-9][0-9]{0,2}(?<sign>[.,' \u00a0\u202f])[0-9]{3}(\k<sign>[0-9]{3})*((?!\k<sign>)[.,][0-9]+)?\z")]
    private static partial Regex GroupedStart();
}
