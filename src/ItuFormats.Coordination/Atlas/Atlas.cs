using System.Collections.Concurrent;
using System.IO.Compression;
using ItuFormats.Propagation;

namespace ItuFormats.Coordination;

/// <summary>The world's countries and seas. An entry is unpacked when it is first asked for.</summary>
/// <remarks>tools/ItuFormats.AtlasMaker makes the file.</remarks>
internal static class Atlas
{
    /// <summary>What an arrangement calls it.</summary>
    public const string Name = "atlas";

    public const string Attribution = "© OpenStreetMap contributors, ODbL 1.0; 2017 extract simplified to 10 m";

    public const string Caveat = "The line is OpenStreetMap's of 2017, and not the legal one.";

    private const string FileName = "atlas.zip";

    private static readonly Lazy<ZipArchive> Archive = new(() => new(Embedded.Open(typeof(Atlas).Assembly, FileName)));
    private static readonly Lock Unpacking = new();
    private static readonly ConcurrentDictionary<string, Outline> Outlines = new();
    private static readonly ConcurrentDictionary<Box, AtlasTile> Tiles = new();

    public static InputSource Source { get; } = InputSource.FromEmbedded(typeof(Atlas).Assembly, FileName);

    public static Outline OutlineOf(Country country) =>
        Outlines.GetOrAdd(country.Iso, iso => AtlasFormat.ReadOutline(Unpacked(AtlasFormat.EntryOf(iso))));

    public static IEnumerable<AtlasTile> TilesOf(Box box) => AtlasTile.SquaresOf(box).Select(TileOf);

    public static IEnumerable<Country> CountriesIn(Box box) =>
        TilesOf(box).SelectMany(tile => tile.Countries).Distinct().Select(Country.WithIso).OfType<Country>();

    public static bool IsSea(GeoPoint point) => TileOf(AtlasTile.SquareAt(point)).IsSea(point);

    private static AtlasTile TileOf(Box square) =>
        Tiles.GetOrAdd(square, static box => AtlasFormat.ReadTile(Unpacked(AtlasFormat.EntryOf(box)), box));

    private static BinaryReader Unpacked(string name)
    {
        lock (Unpacking)
        {
            using var entry = (Archive.Value.GetEntry(name) ?? throw new InvalidOperationException($"The atlas lacks {name}.")).Open();
            return AtlasFormat.Unpack(entry);
        }
    }
}
