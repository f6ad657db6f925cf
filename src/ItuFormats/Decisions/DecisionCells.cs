namespace ItuFormats;

/// <summary>What a row says was decided on it.</summary>
/// <param name="Word">The cell of the result; null if it is empty.</param>
/// <param name="Said">Null if the word is not known.</param>
internal sealed record RowDecision(string? Word, Said? Said)
{
    private const double RoundingDb = 0.05;

    public DateOnly? DecidedOn { get; init; }

    public string? Reference { get; init; }

    public double? MaxErpDbw { get; init; }

    public string? Condition { get; init; }

    public string? Comment { get; init; }

    public string? ItuId { get; init; }

    /// <summary>A plain agreement beside a column that only repeats the cell's own power has no condition.</summary>
    public RowDecision WithoutIdleLimit(Assignment cell) =>
        Said == ItuFormats.Said.Agreed && MaxErpDbw - cell.Power?.ErpDbw is >= 0 and < RoundingDb ? this with { MaxErpDbw = null } : this;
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

    private const double LowestLimitDbw = -120;
    private const double HighestLimitDbw = 70;

    public static bool IsPossibleLimit(double? dbw) => dbw is >= LowestLimitDbw and <= HighestLimitDbw;

    /// <summary>Every column of results counts. "Status" may as well say whether a cell is on air, so there the values decide.</summary>
    public static void Settle(TableLayout layout)
    {
        var named = Array.FindAll(layout.Columns, column => column.Field == Field.Outcome);
        var chosen = Array.FindAll(named, column => column.IsChosen);
        var results = chosen.Length > 0 || !layout.Profile.HasDecisions ? chosen : ResultsAmong(layout, named);
        foreach (var column in named.Except(results))
        {
            layout.Put(column with { Rule = new(Field.Ignore) });
        }

        foreach (var column in Enumerable.Reverse(results))
        {
            layout.Put(column with { Rule = new(Field.Outcome) });
        }
    }

    /// <summary>A column that is not read, and holds words such as "agreed".</summary>
    public static TableColumn? UnreadResults(TableLayout layout) =>
        Array.Find(layout.Columns, column => IsUnreadResult(layout, column));

    /// <param name="meanings">What the user has said of words that are not known.</param>
    public static RowDecision Decision(this RowCells cells, IReadOnlyDictionary<string, Said> meanings)
    {
        // Results that differ are one word that is not known.
        var filled = cells.Layout.Columns.Where(column => column.Field == Field.Outcome && cells.Text(column) is not null).ToList();
        var word = Words.Joined(filled.Select(cells.Text)) ?? cells.Label(Field.Outcome);
        var said = filled.Select(column => MeaningOf(cells.Text(column) ?? "", column, meanings)).Distinct().ToList();
        if (cells.Row.IsStruck && word is not null)
        {
            (word, said) = ($"{word} (struck through)", []);
        }

        var maxErpDbw = cells.Number(Field.MaxErp, LowestLimitDbw, HighestLimitDbw);
        var maxEirpDbw = cells.Number(Field.MaxEirp, LowestLimitDbw, HighestLimitDbw);
        double?[] limitsDbw = [maxErpDbw, maxEirpDbw - AntennaGain.DipoleDbi];
        return new(word, said is [var only] ? only : word is null ? null : MeaningOf(word, null, meanings))
        {
            DecidedOn = cells.Date(Field.DecidedOn),
            Reference = cells.Text(Field.Reference),
            MaxErpDbw = limitsDbw.Min() is { } lowestDbw ? Numbers.Tidy(lowestDbw) : null,
            Condition = WordsIn(cells, Field.Condition),
            Comment = Words.Joined(WordsIn(cells, Field.Comment), cells.Row.Comments),
            ItuId = cells.Text(Field.ItuId) is { } id && id.Any(char.IsAsciiDigit) && !id.Any(char.IsWhiteSpace) ? id : null,
        };
    }

    /// <summary>With the title and the cells that are not read, where they or their headers sound like a condition.</summary>
    public static RowDecision WithConditionsIn(this RowDecision decision, RowCells cells)
    {
        static bool Restricts(OtherCell cell) =>
            DecisionWords.SoundsRestricting(cell.Text) || DecisionWords.RestrictsInProse(cell.Column.Header)
            || DecisionWords.SpeaksOfAnswer(cell.Column.Header);

        var unread = cells.Layout.Columns.Where(column => column is { Field: Field.Ignore, IsSetAside: false });
        var filled = unread.Select(column => new OtherCell(column, cells.Text(column) ?? "")).Where(cell => cell.Text.Length > 0);
        var ofTitle = DecisionWords.RestrictsInProse(cells.Layout.Title) ? cells.Layout.Title : null;
        return decision with { Comment = Words.Joined([decision.Comment, .. filled.Where(Restricts).Select(cell => cell.Words), ofTitle]) };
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

    private static TableColumn[] ResultsAmong(TableLayout layout, TableColumn[] named)
    {
        var unnamed = layout.Columns.Where(column => IsUnreadResult(layout, column));
        bool Tells(TableColumn column) =>
            DecisionWords.MayBeOtherStatus(column.Header) ? HoldsResults(layout, column) : layout.Values(column).Any();
        return named.Where(Tells).Concat(unnamed).ToArray() is [_, ..] telling ? telling : named;
    }

    private static bool IsUnreadResult(TableLayout layout, TableColumn column) =>
        column is { Field: Field.Ignore, IsChosen: false } && HoldsResults(layout, column);
}
