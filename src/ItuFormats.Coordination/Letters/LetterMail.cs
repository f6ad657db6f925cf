namespace ItuFormats.Coordination;

/// <summary>A letter as the plain text of a mail.</summary>
internal static class LetterMail
{
    /// <summary>A longer table is left to the attachments.</summary>
    private const int MostRows = 200;

    public static string TextOf(Letter letter)
    {
        var (stationery, language) = (letter.Stationery, letter.Language);
        string[] paragraphs =
        [
            Lines([stationery.Reference]),
            Lines([language.Say("letter.greeting")]),
            .. letter.Opening.Select(Words.OneLine),
            ListOf(letter.Table, language),
            .. letter.Closing.Select(Words.OneLine),
            Lines([letter.Farewell, .. stationery.Signatory]),
        ];
        return string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0)) + "\n";
    }

    private static string Lines(IEnumerable<string?> lines) => string.Join('\n', lines.OfType<string>().Select(Words.OneLine));

    private static string ListOf(LetterTable table, Language language)
    {
        if (table.Rows.Count > MostRows)
        {
            return language.Say("letter.see-attachment", ("count", table.Rows.Count));
        }

        static string Indented(string line, int place) => (place == 0 ? MailText.Bullet : "    ") + line;
        return Lines(table.Rows.SelectMany(row => row.InMail().Select(Indented)));
    }
}
