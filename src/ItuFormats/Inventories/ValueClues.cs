namespace ItuFormats;

/// <summary>A header such as "Band" or "Mode" says too little. Its column is read only where the table needs it and its values show what it is.</summary>
internal static class ValueClues
{
    /// <summary>A column of types has few values.</summary>
    private const int MostKinds = 50;

    public static Field? FieldOf(TableLayout layout, TableColumn column)
    {
        var values = layout.Values(column);
        if (column is not { IsChosen: false, Words: { } words } || words.Has("rx/stale/unrelated") || !values.Any())
        {
            return null;
        }

        bool Lacks(Field own) => !layout.Columns.Any(other => OwnColumns.Feeds(other.Field, own));
        bool AreAll(Func<string, object?> parse) => values.Distinct().All(cell => cell.Length < 16 && parse(cell) is not null);
        var (isBand, unit) = (words.Has("band/channel"), words.UnitFor(Field.Bandwidth));
        return isBand && Lacks(Field.Frequency) && values.Any(cell => cell.Split('-', '–') is [var low, _] && Numbers.Parse(low.Trim()) is not null)
                ? Field.Frequency
            : isBand
            && Lacks(Field.Bandwidth)
            && unit is not null
            && values.All(cell => Numbers.Parse(cell) is { } width && Dimension.Bandwidth.ToOwn(width, unit) <= 100)
                ? Field.Bandwidth
            : words.Has("band") && Lacks(Field.Bandwidth) && values.All(cell => ChannelCells.WidthInName(cell) is not null) ? Field.Band
            : Lacks(Field.Repeater) && TellsRepeaters(words, values) ? Field.Repeater
            : Lacks(Field.Technology) && AreAll(Vocabulary.TechnologyIn) ? Field.Technology
            : Lacks(Field.Duplex) && AreAll(cell => Vocabulary.DuplexIn(cell)) ? Field.Duplex
            : null;
    }

    private static bool TellsRepeaters(HeaderWords words, IEnumerable<string> values) =>
        words.Has("model/class") && values.Distinct().Take(MostKinds).Any(Vocabulary.NamesRepeater);
}
