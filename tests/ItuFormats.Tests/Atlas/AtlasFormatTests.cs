using CsCheck;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Tests;

public class AtlasFormatTests
{
    private static Gen<GeoPoint[]> Lines(int decimals, double mostDeg) =>
        Gen.Select(Seeded.Between(-mostDeg / 2, mostDeg / 2, decimals), Seeded.Between(-mostDeg, mostDeg, decimals),
            (latitude, longitude) => new GeoPoint(latitude, longitude)).Array[3, 12];

    [Fact]
    public void An_outline_comes_back_as_it_was_packed() =>
        Gen.Select(Lines(5, 180), Seeded.Pick("", "EST"), Gen.Bool, (points, iso, isShared) => new OutlinePart(points, iso, isShared))
            .Array[1, 4].ForAll(100, parts =>
            {
                var outline = new Outline([parts], [new("RUS", 12, 3, parts[0].Points[0])]);
                using var entry = new MemoryStream();
                AtlasFormat.Pack(entry, writer => AtlasFormat.Write(writer, outline));
                entry.Position = 0;

                var read = AtlasFormat.ReadOutline(AtlasFormat.Unpack(entry));
                Assert.Equal(parts.Select(part => part.Points), read.Parts.Select(part => part.Points));
                Assert.Equal(parts.Select(part => part.Neighbour), read.Parts.Select(part => part.Neighbour));
                Assert.Equal(parts.Select(part => part.IsShared), read.Parts.Select(part => part.IsShared));
                Assert.Equal(outline.Overlaps, read.Overlaps);
            });

    [Fact]
    public void A_clipped_ring_holds_the_points_that_were_in_both_the_ring_and_the_box() =>
        Gen.Select(Lines(4, 10), Lines(7, 10)).ForAll(500, one =>
        {
            var (box, whole, part) = (new Box(-2, 3, -4, 5), new Region([one.Item1]), new Box(-2, 3, -4, 5).Clip(one.Item1));
            bool IsInPart(GeoPoint point) => part.Length > 0 && new Region([part]).Contains(point);
            Assert.Equal(one.Item2.Select(point => whole.Contains(point) && box.Contains(point)), one.Item2.Select(IsInPart));
        });

    [Fact]
    public void The_atlas_is_small_and_has_its_licence()
    {
        using var archive = new System.IO.Compression.ZipArchive(Embedded.Open(typeof(Atlas).Assembly, "atlas.zip"));
        Assert.InRange(Atlas.Source.Length, 1, 10_000_000);
        Assert.Contains("Open Database License", new StreamReader(archive.GetEntry("LICENCE.txt")!.Open()).ReadToEnd());
    }

    [Fact]
    public void Every_place_is_in_one_zone_of_climate() =>
        Lines(7, 180).ForAll(300, points => Assert.All(points, point =>
            Assert.Single(SeaClimates.Default.Zones.SelectMany(zone => zone.Boxes), box => box.Contains(point))));

    [Theory]
    [InlineData("LVA", "EST", 57.770, 26.000, "Valka")]
    [InlineData("EST", "LVA", 57.778, 26.050, "Valga")]
    [InlineData("D", "F", 48.572, 7.815, "Kehl")]
    [InlineData("LSO", "AFS", -29.32, 27.50, "Maseru, in a hole of its neighbour")]
    [InlineData("VTN", "CBG", 10.30, 103.98, "Phu Quoc, an island that is drawn like a hole")]
    [InlineData("G", "F", 49.20, -2.11, "Jersey")]
    [InlineData("FIN", "S", 60.10, 19.94, "Mariehamn")]
    [InlineData("HKG", "CHN", 22.32, 114.17, "Kowloon")]
    [InlineData("MRT", "F", 14.64, -61.02, "Martinique, which is not Mauritania")]
    public void A_town_is_on_land_in_its_own_country(string symbol, string other, double latitude, double longitude, string town)
    {
        bool IsIn(string code) => Atlas.OutlineOf(Country.WithSymbol(code)!).Region.Contains(new(latitude, longitude));
        Assert.True(IsIn(symbol) && !IsIn(other) && !Atlas.IsSea(new(latitude, longitude)), town);
    }
}
