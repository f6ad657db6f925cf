using Sprache;

namespace ItuFormats;

internal enum LineKind
{
    Open,
    Close,
    Key,
}

/// <summary>A tag, or a key up to its equals sign.</summary>
internal sealed record LineStart(LineKind Kind, string Name, string Spelling);

/// <summary>The grammar of one line of a notice file. A file has few different tags and keys, so each is parsed once.</summary>
internal sealed class NoticeGrammar
{
    private const int MostRemembered = 4096;
    private const int LongestStart = 200;

    private static readonly Parser<string> Name = Parse
        .Identifier(
            Parse.Char(char.IsAsciiLetter, "letter"),
            Parse.Char(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '@' or '.' or '-', "letter, digit or _")
        )
        .Token();

    private static readonly Parser<LineStart> Tag =
        from open in Parse.Char('<').Token()
        from slash in Parse.Char('/').Optional()
        from name in Name
        from close in Parse.Char('>')
        select new LineStart(slash.IsDefined ? LineKind.Close : LineKind.Open, name.ToUpperInvariant(), name);

    private static readonly Parser<LineStart> Key =
        from name in Name
        from sign in Parse.Char('=')
        select new LineStart(LineKind.Key, KeyTable.Canonical(name.ToLowerInvariant()), name);

    private static readonly Parser<LineStart> Start = Tag.Or(Key).End();

    private readonly Dictionary<string, LineStart?>.AlternateLookup<ReadOnlySpan<char>> remembered = new Dictionary<
        string,
        LineStart?
    >().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <param name="value">All that follows a key's equals sign.</param>
    /// <returns>Null if the line is neither a tag nor a key with a value.</returns>
    public LineStart? Read(ReadOnlySpan<char> line, out ReadOnlySpan<char> value)
    {
        var start = line.IndexOf('=') is >= 0 and var sign ? line[..(sign + 1)] : line;
        value = line[start.Length..].Trim();
        if (!remembered.TryGetValue(start, out var parsed) && start.Length <= LongestStart)
        {
            parsed = Start.TryParse(start.ToString()) is { WasSuccessful: true } result ? result.Value : null;
            if (remembered.Dictionary.Count < MostRemembered)
            {
                remembered[start] = parsed;
            }
        }

        return parsed;
    }
}
