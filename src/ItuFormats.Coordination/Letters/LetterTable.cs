namespace ItuFormats.Coordination;

/// <param name="InMail">The row as plain text: one line, and any details to go under it. Only a short list is put in a mail.</param>
internal sealed record LetterRow(string[] Cells, Func<string[]> InMail)
{
    /// <summary>The reader must act on it.</summary>
    public bool IsStressed { get; init; }
}

/// <summary>An assignment in a letter's list, and what the letter says of it.</summary>
internal sealed record Listed(string Id, Assignment Assignment)
{
    /// <summary>In a word or two.</summary>
    public object? Point { get; init; }

    public object? Details { get; init; }

    /// <summary>Its details are short and the same for many, so a mail has them on the same line.</summary>
    public bool IsRoutine { get; init; }

    public bool IsStressed { get; init; }
}

/// <summary>The one table of a letter.</summary>
internal sealed record LetterTable(IReadOnlyList<string> Header, IReadOnlyList<LetterRow> Rows)
{
    /// <summary>The columns that stand out in a stressed row.</summary>
    public static bool IsKey(int column) => column is 0 or MailText.NamingColumns;

    /// <param name="idHeader">Like <paramref name="pointHeader"/>, as the English workbooks have it.</param>
    public static LetterTable Of(Language language, IReadOnlyList<Listed> list, string idHeader = "Assignment", string? pointHeader = null)
    {
        var hasDetails = list.Any(one => language.Spell(one.Details).Length > 0);
        string?[] header =
            [idHeader, "Station", "Frequency (MHz)", "Latitude (°)", "Longitude (°)", pointHeader, hasDetails ? "Details" : null];
        string[] shown = [.. header.OfType<string>().Select(language.Column)];
        return new(shown, [.. list.Select(one => RowOf(one, language, shown.Length))]);
    }

    /// <summary>For a table of other things than assignments. In a mail its last cell follows the others, after a colon.</summary>
    public static LetterTable OfItems(Language language, string[] header, IEnumerable<object?[]> rows)
    {
        static LetterRow RowOf(string[] cells) => new(cells, () => [$"{string.Join(", ", cells[..^1])}: {cells[^1]}"]);
        return new(Array.ConvertAll(header, language.Column), [.. rows.Select(row => RowOf(Array.ConvertAll(row, language.Spell)))]);
    }

    private static LetterRow RowOf(Listed listed, Language language, int width)
    {
        static Figure? Degrees(double? angle) => angle is { } degrees ? Language.Degrees(degrees) : null;
        var (a, details) = (listed.Assignment, language.Spell(listed.Details));
        object?[] values =
        [
            listed.Id, a.Site, a.FrequencyMhz, Degrees(a.Position?.LatitudeDeg), Degrees(a.Position?.LongitudeDeg),
            listed.Point, details,
        ];
        var cells = Array.ConvertAll(values[..width], language.Spell);
        return new(cells, () => InMail(listed, details, language)) { IsStressed = listed.IsStressed };
    }

    private static string[] InMail(Listed listed, string details, Language language)
    {
        var a = listed.Assignment;
        var frequency = a.FrequencyMhz is { } mhz ? new Sentence("frequency", ("value", mhz)) : null;
        var which = language.Spell(Series.Of(new object?[] { listed.Id, a.Site, frequency, a.Position }.OfType<object>()));
        var line = listed.Point is null ? which : $"{which}: {language.Spell(listed.Point)}.";
        if (details.Length == 0)
        {
            return [line];
        }

        return listed.IsRoutine ? [$"{line} {details}"] : [line, .. details.Split('\n')];
    }
}
