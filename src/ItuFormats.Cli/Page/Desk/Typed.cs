namespace ItuFormats.Cli;

/// <summary>What was typed into a field of a form.</summary>
internal static class Typed
{
    /// <summary>Null if it is blank.</summary>
    public static string? Text(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    public static DateOnly? Day(string? text) =>
        Text(text) is { } day ? NoticeValues.Date(day) ?? throw new UsageException($"{Words.Quote(day)} is not a date. Check its year.") : null;

    public static double? Number(string? text) =>
        Text(text) is { } figure
            ? Numbers.Parse(figure.Replace(',', '.').Replace('−', '-')) ?? throw new UsageException($"{Words.Quote(figure)} is not a number.")
            : null;
}
