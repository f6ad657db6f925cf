using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>A gap in a text of the wording: <c>{date}</c>, <c>{date:dative}</c>, or <c>{count:cell|cells}</c>.</summary>
/// <param name="Forms">Several are the plural forms of a word. One names the form of a date's month.</param>
internal sealed partial record Placeholder(string Name, string[] Forms)
{
    /// <summary>A large letter says the same few sentences thousands of times.</summary>
    private static readonly ConditionalWeakTable<string, object[]> PiecesByText = [];

    /// <summary>It chooses a word by the value, and does not show the value itself.</summary>
    public bool IsPlural => Forms.Length > 1;

    public string MonthsKey => Forms is [var form] ? $"{Language.Months}.{form}" : Language.Months;

    public static List<Placeholder> In(string text) => [.. Pattern().Matches(text).Select(Of)];

    /// <summary>In one pass, so that braces in a value stay text.</summary>
    public static string Fill<TValues>(string text, TValues values, Func<TValues, Placeholder, string> valueOf)
    {
        var pieces = PiecesByText.GetValue(text, PiecesOf);
        if (pieces is [string plain])
        {
            return plain;
        }

        var filled = new DefaultInterpolatedStringHandler(text.Length, pieces.Length);
        foreach (var piece in pieces)
        {
            filled.AppendLiteral(piece is Placeholder gap ? valueOf(values, gap) : (string)piece);
        }

        return filled.ToStringAndClear();
    }

    /// <summary>The text with a blank in place of each placeholder.</summary>
    public static string Blanked(string text) => Fill(text, " ", static (blank, _) => blank);

    public static bool HasStrayBrace(string text) => Blanked(text).AsSpan().ContainsAny('{', '}');

    /// <summary>The placeholders, and the plain texts around them.</summary>
    private static object[] PiecesOf(string text)
    {
        var pieces = new List<object>();
        var start = 0;
        foreach (Match match in Pattern().Matches(text))
        {
            pieces.Add(text[start..match.Index]);
            pieces.Add(Of(match));
            start = match.Index + match.Length;
        }

        return [.. pieces, text[start..]];
    }

    private static Placeholder Of(Match match) =>
        new(match.Groups["name"].Value, match.Groups["forms"] is { Success: true } forms ? forms.Value.Split('|') : []);

    [GeneratedRegex(@"\{(?<name>[a-z]+)(?::(?<forms>[^{}]+))?\}")]
    private static partial Regex Pattern();
}
