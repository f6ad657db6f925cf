namespace ItuFormats.Coordination;

/// <summary>A country or another area of the atlas. Data/countries.txt lists them.</summary>
/// <param name="Iso">Its name within the atlas. Users give the symbol, and never this: MRT is one country here, and another there.</param>
/// <param name="Symbol">The ITU's; empty if it has none.</param>
internal sealed record Country(string Iso, string Symbol, string Name)
{
    public static Country[] All { get; } =
        Array.ConvertAll(Embedded.Table(typeof(Country).Assembly, "countries.txt"), row => new Country(row[0], row[1], row[2]));

    public static Country? WithSymbol(string symbol) => symbol.Length == 0 ? null : Array.Find(All, one => one.Symbol == symbol);

    public static Country? WithIso(string iso) => Array.Find(All, one => one.Iso == iso);

    /// <summary>Those that a text may mean, whichever way it names a country.</summary>
    public static IEnumerable<Country> PerhapsCalled(string text) =>
        All.Where(one => ((string[])[one.Symbol, one.Iso, one.Name]).Contains(text, StringComparer.OrdinalIgnoreCase));

    public static Statement NotKnown(string symbol)
    {
        var cause = $"The atlas has no country with the ITU symbol {Words.Quote(symbol)}.";
        return PerhapsCalled(symbol).FirstOrDefault(one => one.Symbol.Length > 0) is { } meant
            ? new(cause, $"If you mean {meant.Name}, write {meant.Symbol}.")
            : new(cause, "Check the symbol, or give a border file.");
    }

    public override string ToString() => $"{Name} ({Symbol})";
}
