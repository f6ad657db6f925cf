namespace ItuFormats.Coordination;

/// <summary>What becomes of the atlas's sea where a user's own border file does not mark it.</summary>
internal enum UnmarkedSea
{
    Atlas,
    Land,
}

/// <summary>What an arrangement says of its border, beside naming it.</summary>
/// <param name="IsAtCoast">Across a sea the levels hold at the coast, and not at the boundary.</param>
/// <param name="UnmarkedSea">Null if the arrangement does not say.</param>
internal sealed record BorderTerms(bool IsAtCoast, UnmarkedSea? UnmarkedSea, SeaClimates Climates)
{
    public const string UnmarkedSeaKey = "unmarkedSea";

    public static BorderTerms Default { get; } = new(IsAtCoast: false, UnmarkedSea: null, SeaClimates.Default);

    public static BorderTerms Read(JsonItem root) =>
        new(
            IsAtCoast: root["line"].Optional?.Choice("boundary", "coast") == 1,
            (UnmarkedSea?)root[UnmarkedSeaKey].Optional?.Choice("atlas", "land"),
            SeaClimates.Read(root[SeaClimates.Key].Optional));
}
