using CsCheck;
using ItuFormats.Coordination;
using ItuFormats.Propagation;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using Xunit.Abstractions;

namespace ItuFormats.Tests;

public class AllPairsTests(ITestOutputHelper output) : AtlasCase
{
    private static readonly (Country First, Country Second)[] Neighbours =
    [
        .. from first in Country.All
           from iso in Atlas.OutlineOf(first).Parts.Select(part => part.Neighbour).Distinct()
           let second = Country.WithIso(iso)
           where first.Symbol.Length > 0 && second?.Symbol.Length > 0
           group (first, second) by string.Concat(new[] { first.Iso, iso }.Order()) into pair
           select pair.First(),
    ];

    [Fact]
    public void Every_pair_of_neighbours_has_a_border_or_is_refused_with_the_cause()
    {
        var refused = new List<string>();
        foreach (var (first, second) in Neighbours)
        {
            var arrangement = Arrangement.Load(FileOf(first.Symbol, second.Symbol));
            try
            {
                Assert.DoesNotContain(arrangement.Parties.Select(party => arrangement.Border.LineInside(party, 0)), line => line.IsEmpty);
            }
            catch (UnreadableFileException e)
            {
                Assert.Matches("overlap in the atlas by .* Give your own border line", Assert.Single(e.Findings).Message);
                refused.Add($"{first.Symbol}-{second.Symbol}");
            }
        }

        output.WriteLine($"{Neighbours.Length} pairs, of which {refused.Count} are refused: {string.Join(", ", refused)}");
        Assert.InRange(Neighbours.Length - refused.Count, 300, 400);
    }

    [Fact]
    public void At_20_borders_cells_are_on_their_side_and_the_search_agrees_with_a_dense_scan()
    {
        var built = Neighbours.Where(pair => Atlas.OutlineOf(pair.First).Overlaps.All(overlap => overlap.Neighbour != pair.Second.Iso));
        var pairs = Gen.Shuffle(built.ToArray()).Generate(new PCG(1, 20261225), null, out _).Take(20);
        var random = new Random(20261225);
        var differencesDb = pairs.SelectMany(pair => TryBothSides(pair.First, pair.Second, random)).ToList();

        output.WriteLine($"{differencesDb.Count} searches, from {differencesDb.Min():F3} to {differencesDb.Max():F3} dB above the scan.");
        Assert.All(differencesDb, differenceDb => Assert.InRange(differenceDb, -0.05, 0.1));
    }

    /// <summary>By NetTopologySuite, and not by our own test of a point.</summary>
    private static bool IsIn(Country country, GeoPoint point)
    {
        static Coordinate Of(GeoPoint point) => new(point.LongitudeDeg, point.LatitudeDeg);
        var rings = Atlas.OutlineOf(country).Rings.Select(ring => Array.ConvertAll(Outline.Joined(ring), Of));
        return rings.Count(ring => PointLocation.IsInRing(Of(point), ring)) % 2 == 1;
    }

    private static GeoPoint SiteIn(Country country, SurfaceLine line, Random random)
    {
        GeoPoint Near() =>
            Geodesic.Destination(line.Vertices[random.Next(line.Vertices.Length)].ToPoint(), random.Next(360), random.Next(1, 15));
        bool Fits(GeoPoint point) => IsIn(country, point) && line.Nearest(EarthVector.Of(point), 0.2) is null;
        return Enumerable.Range(0, 10_000).Select(_ => Near()).First(Fits);
    }

    /// <summary>Every 50 m along the whole line, and every 2 m around the best of those points.</summary>
    private static double Scan(SurfaceLine line, FieldCalculator calculator)
    {
        var fields = Array.ConvertAll(line.Vertices, vertex => calculator.Field(vertex, out _));
        var best = Enumerable.Range(0, fields.Length).OrderByDescending(vertex => fields[vertex]).Take(40);
        var segments = best.SelectMany(vertex => new[] { vertex - 1, vertex }).Where(vertex => vertex >= 0 && !line.HasGapAfter(vertex));
        return segments.Max(vertex => Enumerable.Range(0, 26).Max(step => calculator.Field(line.At(new(vertex, step / 25.0, 0)), out _)));
    }

    private IEnumerable<double> TryBothSides(Country first, Country second, Random random)
    {
        const string Anything = """ "cases": [{ "clause": "1", "duplex": "FDD", "levels": [{ "insideKm": 0, "dbuvPerM": 150 }] }] """;
        var arrangement = Arrangement.Load(FileOf(first.Symbol, second.Symbol, Anything));
        var checker = new Checker(arrangement);
        foreach (var (own, other) in new[] { (first, second), (second, first) })
        {
            var (latitude, longitude) = SiteIn(own, arrangement.Border.SharedLine, random);
            var beam = $"azimuth_deg={random.Next(360)}; beamwidth_deg=65";
            var cells = Cells(At(own.Symbol, latitude, longitude, beam), At(other.Symbol, latitude, longitude, "id=B; site=Abroad"));
            var verdicts = checker.Check(InputFile.Read(InputSource.FromFile(cells))).Verdicts;
            Assert.Equal(Status.Free, verdicts[0].Status);
            Assert.Contains(verdicts[1].Findings, finding => finding.Code == "site-abroad");

            var calculator = checker.NewCalculator();
            calculator.Use([checker.Emitters.Create(verdicts[0].Assignment)]);
            var line = arrangement.Border.LineInside(arrangement.PartyOf(other.Symbol)!, 0);
            yield return verdicts[0].Levels[0].Field - Scan(line, calculator);
        }
    }
}
