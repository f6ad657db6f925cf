using System.CommandLine;

namespace ItuFormats.Cli;

/// <summary>What was typed, as the values that the library takes.</summary>
internal static class ParsedValues
{
    public static DateOnly? Date(this ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        return NoticeValues.Date(text) ?? throw new UsageException($"{option.Name} {Words.Quote(text)} is not a date. Write it as 2027-04-01.");
    }

    public static Position? Point(this ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        return PositionCells.PairIn(text.Trim())
            ?? throw new UsageException(
                $"{option.Name} {Words.Quote(text)} is not a latitude and a longitude. Write it as 56.3575,28.1764.");
    }

    /// <param name="splitsAtLast">For keys that may hold an equals sign themselves.</param>
    public static List<KeyValuePair<string, string>> Pairs(this ParseResult parsed, Option<string[]> option, bool splitsAtLast = false)
    {
        var pairs = new List<KeyValuePair<string, string>>();
        foreach (var text in parsed.GetValue(option) ?? [])
        {
            var sign = splitsAtLast ? text.LastIndexOf('=') : text.IndexOf('=');
            if (sign <= 0)
            {
                throw new UsageException($"{option.Name} {Words.Quote(text)} is not understood. Write it as {option.HelpName}.");
            }

            pairs.Add(new(text[..sign].Trim(), text[(sign + 1)..].Trim()));
        }

        return pairs;
    }

    /// <summary>An e.r.p. in dBW, with or without that unit after it.</summary>
    public static double Dbw(string text, Option option)
    {
        var number = text.EndsWith("dBW", StringComparison.OrdinalIgnoreCase) ? text[..^"dBW".Length].Trim() : text;
        return Numbers.Parse(number)
            ?? throw new UsageException($"{option.Name} {Words.Quote(text)} is no e.r.p. in dBW. Write it as 27.5.");
    }

    public static InputSource[] Sources(this ParseResult parsed, Option<string[]> files) => Open(parsed.GetValue(files) ?? []);

    public static InputSource Source(this ParseResult parsed, Argument<string> file) => InputSource.FromFileOrFailLater(parsed.GetRequiredValue(file));

    public static InputSource? Source(this ParseResult parsed, Option<string> file) =>
        parsed.GetValue(file) is { } path ? InputSource.FromFileOrFailLater(path) : null;

    public static InputSource[] Sources(this ParseResult parsed, Argument<string[]> files) => Open(parsed.GetRequiredValue(files));

    /// <summary>One name, which may be a pattern.</summary>
    public static InputSource[] Sources(this ParseResult parsed, Argument<string> file) => Open([parsed.GetRequiredValue(file)]);

    private static InputSource[] Open(string[] names) => [.. names.SelectMany(Expand).Select(InputSource.FromFileOrFailLater)];

    /// <summary>Windows shells leave * and ? to the program.</summary>
    private static string[] Expand(string path)
    {
        var pattern = Path.GetFileName(path);
        var folder = Path.GetDirectoryName(path);
        var searched = Path.Join(folder, ".");
        if (!pattern.AsSpan().ContainsAny('*', '?') || File.Exists(path) || !Directory.Exists(searched))
        {
            return [path];
        }

        var found = Directory.GetFiles(searched, pattern).Select(file => Path.Join(folder, Path.GetFileName(file))).ToArray();
        return found.Length == 0 ? [path] : [.. found.Order(StringComparer.Ordinal)];
    }
}
