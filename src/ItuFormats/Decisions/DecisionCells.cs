namespace ItuFormats;

/// <summary>What a row says was decided on it.</summary>
/// <param name="Word">The cell of the result; null if it is empty.</param>
/// <param name="Said">Null if the word is not known.</param>
internal sealed record RowDecision(string? Word, Said? Said)
{
    public DateOnly? DecidedOn { get; init; }

    public string? Reference { get; init; }

    public double? MaxErpDbw { get; init; }

    public string? Condition { get; init; }

    public string? Comment { get; init; }

    public string? ItuId { get; init; }
}

/// <summary>The columns of a table that say what was decided.</summary>
internal static class DecisionCells
{
    public static readonly FindingKind UnknownWord = new(
        "result-unknown",
        Severity.Error,
        "The result of a row is missing, or is a word that is not known. It decides nothing."
    );

    public static readonly FindingKind NotRead = new(
        "results-not-read",
        Severity.Warning,
        "A file that is added as a request has a column of results. Earlier records are taken over with register adopt."
    );

    public const double LowestLimitDbw = -120;
    public const double HighestLimitDbw = 70;

    /// <summary>"Status" may as well say whether a cell is on air, so a column's values count as much as its header.</summary>
    public static void Settle(TableLayout layout)
    {
        var named = Array.FindAll(layout.Columns, column => column.Field == Field.Outcome);
        if (!layout.Profile.HasDecisions || Array.Exists(named, column => column.IsChosen))
        {
            PassOver(layout, named.Where(column => !column.IsChosen));
            Array.ForEach(Array.FindAll(named, column => column.IsChosen), layout.Put);
            return;
        }

        var telling = Array.FindAll(named, column => HoldsResults(layout, column));
        if (telling.Length > 0)
        {
            PassOver(layout, named.Except(telling));
            layout.Put(telling[0]);
        }
        else if (UnreadResults(layout) is { } unnamed)
        {
            PassOver(layout, named);
            layout.Put(unnamed with { Rule = new(Field.Outcome) });
        }
    }

    /// <summary>A column that is not read, and holds words such as "agreed".</summary>
    public static TableColumn? UnreadResults(TableLayout layout) =>
        Array.Find(layout.Columns, column => column is { Field: Field.Ignore, IsChosen: false } && HoldsResults(layout, column));

    /// <param name="meanings">What the user has said of words that are not known.</param>
    public static RowDecision Decision(this RowCells cells, IReadOnlyDictionary<string, Said> meanings)
    {
        var word = cells.Label(Field.Outcome);
        var maxErpDbw = cells.Number(Field.MaxErp, LowestLimitDbw, HighestLimitDbw);
        var maxEirpDbw = cells.Number(Field.MaxEirp, LowestLimitDbw, HighestLimitDbw);
        double?[] limitsDbw = [maxErpDbw, maxEirpDbw - AntennaGain.DipoleDbi];
        return new(word, word is null ? null : MeaningOf(word, cells.Layout[Field.Outcome], meanings))
        {
            DecidedOn = cells.Date(Field.DecidedOn),
            Reference = cells.Text(Field.Reference),
            MaxErpDbw = limitsDbw.Min() is { } lowestDbw ? Numbers.Tidy(lowestDbw) : null,
            Condition = WordsIn(cells, Field.Condition),
            Comment = WordsIn(cells, Field.Comment),
            ItuId = cells.Text(Field.ItuId),
        };
    }

    /// <summary>The question that a word which is not known raises. It picks no meaning for the user.</summary>
    public static Statement Question(string word) =>
        new($"The result {Words.Quote(word)} is not known, and decides nothing.",
            $"Say what it means with {Setting.Word.To(Words.OneLine(word), "MEANING")}. MEANING is one of: {DecisionWords.Meanings}.");

    private static Said? MeaningOf(string word, TableColumn? column, IReadOnlyDictionary<string, Said> meanings)
    {
        var given = meanings.Where(entry => Words.Fold(entry.Key.Trim()) == Words.Fold(Words.OneLine(word)));
        var asksForConsent = DecisionWords.ColumnOf(column?.Header ?? "")?.Field == Field.Outcome;
        return given.Select(entry => (Said?)entry.Value).FirstOrDefault()
            ?? DecisionWords.Parse(word)
            ?? (asksForConsent ? DecisionWords.ParseYesOrNo(word) : null);
    }

    /// <summary>A table may have several such columns, and none is dropped.</summary>
    private static string? WordsIn(RowCells cells, Field field)
    {
        var texts = cells.Layout.Columns.Where(column => column.Field == field).Select(cells.Text);
        return Words.Joined(texts.Where(text => text is not null && !DecisionWords.SaysNone(text)));
    }

    private static bool HoldsResults(TableLayout layout, TableColumn column) =>
        layout.Values(column).Distinct().Take(LayoutFinder.RowsSearched).Any(cell => DecisionWords.Parse(cell) is not null);

    private static void PassOver(TableLayout layout, IEnumerable<TableColumn> columns)
    {
        foreach (var column in columns)
        {
            layout.Put(column with { Rule = new(Field.Ignore) });
        }
    }
}
