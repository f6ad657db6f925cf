namespace ItuFormats.Cli;

/// <summary>What was typed into a field of a form.</summary>
internal static class Typed
{
    /// <summary>Null if it is blank.</summary>
    public static string? Text(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    public static DateOnly? Day(string? text) =>
        Text(text) is { } day
            ? NoticeValues.Date(day) ?? throw new UsageException($"{Words.Quote(day)} is not a date. Check its year.")
            : null;

    /// <summary>Both marks are decimal marks, unless one may group thousands.</summary>
    /// <param name="what">Names the field, and its unit.</param>
    public static double? Number(string? text, string what)
    {
        if (Text(text)?.Replace('−', '-') is not { } figure)
        {
            return null;
        }

        var number = NumberText.DoubtfulSign(figure) == ',' ? null : Numbers.Parse(figure.Replace(',', '.'));
        return number ?? throw new UsageException($"{what} is {Words.Quote(figure)}. Write a number alone, such as 27.5.");
    }
}
