namespace ItuFormats.Coordination;

/// <summary>A letter in its reader's language. All its parts are plain text.</summary>
internal sealed record Letter(Stationery Stationery, string Subject)
{
    /// <summary>A longer table would push the signature off the first page.</summary>
    private const int MostRowsInText = 10;

    private const int MostLettersInText = 1200;

    /// <summary>The first paragraph is the letter's point.</summary>
    public IReadOnlyList<string> Opening { get; init; } = [];

    public LetterTable Table { get; init; } = new([], []);

    public IReadOnlyList<string> Closing { get; init; } = [];

    public Language Language => Stationery.Language;

    public bool HasAnnex => Table.Rows.Count > MostRowsInText || Table.Rows.Sum(row => row.Cells[^1].Length) > MostLettersInText;

    public bool HasTableInText => Table.Rows.Count > 0 && !HasAnnex;

    /// <summary>What stands before the table, or in its place, on paper.</summary>
    public IEnumerable<string> BeforeTable =>
        [Language.Say("letter.greeting"), .. Opening, .. HasAnnex ? [Language.Say("letter.see-annex")] : Array.Empty<string>()];

    public string Farewell => Language.Say("letter.closing");

    public OutputFile Page(string name) => new OutputFile(name, stream => LetterPage.Write(stream, this)).FrozenOnFirstUse();

    public OutputFile Document(string name) => new OutputFile(name, new LetterDocument(this).Write).FrozenOnFirstUse();

    public OutputFile Mail(string name, params IReadOnlyList<OutputFile> attachments)
    {
        var draft = new MailDraft(Stationery.From, Stationery.To, Subject, LetterMail.TextOf(this), Stationery.Date, attachments);
        return new(name, draft.Write);
    }

    /// <summary>With these sentences as its paragraphs before the table. A null is left out.</summary>
    public Letter Opened(params IEnumerable<object?> paragraphs) => this with { Opening = Spelt(paragraphs) };

    public Letter Closed(params IEnumerable<object?> paragraphs) => this with { Closing = Spelt(paragraphs) };

    private string[] Spelt(IEnumerable<object?> paragraphs) => [.. paragraphs.Select(Language.Spell).Where(text => text.Length > 0)];
}
