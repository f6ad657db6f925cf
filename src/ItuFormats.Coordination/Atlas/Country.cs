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

    /// <summary>Those that a party may be, whichever way its file names it.</summary>
    public static Country[] PerhapsMeantBy(Party party) =>
        Array.FindAll(All, one => party.IsCalled(one.Symbol) || party.IsCalled(one.Iso) || party.IsCalled(one.Name));

    public static Statement NotKnown(Party party)
    {
        var cause = $"The atlas has no country with the ITU symbol {Words.Quote(party.Code)}.";
        return Array.Find(PerhapsMeantBy(party), one => one.Symbol.Length > 0) is { } meant
            ? new(cause, $"If you mean {meant.Name}, write {meant.Symbol}.")
            : new(cause, "Check the symbol, or give a border file.");
    }

    public override string ToString() => $"{Name} ({Symbol})";
}
