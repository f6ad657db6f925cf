namespace ItuFormats;

/// <summary>
/// A workbook in another language carries a hidden sheet of its own headers and words, each with its English. With that, every
/// reader sees the English workbook, whoever's wording file it was written with.
/// </summary>
internal sealed class Glossary
{
    private const string SheetName = Sheet.OwnSheetName + " words";
    private const string OfTitle = "(title)";
    private const string OfHeader = "(header)";
    private const int FewestHeaders = 2;

    /// <summary>By where a text stands, and the text. The place of a word is its column's English header.</summary>
    private readonly Dictionary<(string Place, string Text), string> english = [];

    private Glossary(Grid sheet)
    {
        foreach (var row in sheet.Rows)
        {
            english.TryAdd((row[0], Plain(row[1])), row[2]);
        }
    }

    /// <summary>The sheets in this language, and then their glossary if they need one.</summary>
    public static Sheet[] Worded(Language language, Func<Language, Sheet[]> sheetsIn)
    {
        var sheets = sheetsIn(language);
        var inEnglish = ReferenceEquals(language, Language.English) ? sheets : sheetsIn(Language.English);
        var entries = sheets.Zip(inEnglish, (own, plain) => TextsOf(own).Zip(TextsOf(plain))).SelectMany(pairs => pairs).ToList();
        if (entries.TrueForAll(pair => pair.First == pair.Second))
        {
            return sheets;
        }

        var rows = entries.Distinct().Select(object?[] (pair) => [pair.Second.Place, pair.First.Text, pair.Second.Text]);
        return [.. sheets, new(SheetName, Sheet.OwnSheetTitle, ["place", "text", "english"], [.. rows])];
    }

    /// <summary>The sheets as they would be in English. They keep their names.</summary>
    public static List<Grid> InEnglish(List<Grid> sheets)
    {
        if (sheets.Find(sheet => sheet.Sheet == SheetName) is not { } hidden)
        {
            return sheets;
        }

        var glossary = new Glossary(hidden);
        return [.. sheets.Except([hidden]).Select(glossary.InEnglish)];
    }

    /// <summary>No glossary turns a word that we know into another answer.</summary>
    public static bool MayStandFor(string word, string english) =>
        DecisionWords.Parse(word) is not { } said || said == DecisionWords.Parse(english);

    private static string Plain(string text) => Words.Fold(text.Trim());

    private static IEnumerable<(string Place, string Text)> TextsOf(Sheet sheet)
    {
        var words = sheet.Vocabularies.SelectMany(list => list.Values, (list, word) => (sheet.Header[list.Column], word));
        return [(OfTitle, sheet.Title), (OfTitle, sheet.Subtitle), .. sheet.Header.Select(header => (OfHeader, header)), .. words];
    }

    private string? EnglishOf(string place, string text) => english.GetValueOrDefault((place, Plain(text)));

    private Grid InEnglish(Grid sheet)
    {
        var header = sheet.Rows.FirstOrDefault(row => row.Cells.Count(cell => EnglishOf(OfHeader, cell) is not null) >= FewestHeaders);
        if (header is null)
        {
            return sheet;
        }

        var headers = header with { Cells = Array.ConvertAll(header.Cells, cell => EnglishOf(OfHeader, cell) ?? cell) };
        string WordIn(string cell, int column) => EnglishOf(headers[column], cell) is { } word && MayStandFor(cell, word) ? word : cell;
        GridRow Restored(GridRow row) =>
            row.Line.CompareTo(header.Line) switch
            {
                < 0 => row with { Cells = Array.ConvertAll(row.Cells, cell => EnglishOf(OfTitle, cell) ?? cell) },
                0 => headers,
                _ => row with { Cells = [.. row.Cells.Select(WordIn)] },
            };
        return sheet with { Rows = [.. sheet.Rows.Select(Restored)] };
    }
}
