using CsCheck;
using ItuFormats.Coordination;
using ItuFormats.Propagation;
using static ItuFormats.Tests.Seeded;

namespace ItuFormats.Tests;

/// <summary>The search across seeded straits with bays and islands, against a scan that measures the sea by its own geometry.</summary>
public class SeaSearchTests
{
    /// <summary>On the equator a path of some tens of km is straight in degrees, to a few centimetres.</summary>
    private static readonly Gen<Strait> Straits =
        from widthDeg in Between(0.01, 0.35)
        from west in Between(-0.004, 0.04).Array[25]
        from east in Between(-0.004, 0.04).Array[25]
        from islands in Gen.Select(Between(0.3, 0.7), Between(-0.15, 0.15), Between(0.02, 0.25)).Array[0, 4]
        from isWarm in Gen.Bool
        select new Strait(widthDeg, west, east, islands, isWarm);

    [PublicDataFact]
    public void With_the_tables_the_search_finds_what_a_dense_scan_finds() =>
        SearchesAgree(CurveFile.Read(InputSource.FromFile(Paths.Public("p1546-sea-curves.csv"))), 150);

    [Fact]
    public void Without_them_it_finds_the_highest_bound() => SearchesAgree(null, 40);

    private static Gen<Emitter> Emitters(SeaTables? tables) =>
        from model in Gen.Select(Pick(2630.0, 800, 160, 3600), Pick(10.0, 50, 1, 20), Pick(3, 1.5, 10), Gen.Enum<Surroundings>())
        from site in Gen.Select(Between(-0.15, 0.15), Between(-0.15, 0.01), (latitude, longitude) => new GeoPoint(latitude, longitude))
        from mast in Gen.Select(Pick(4.0, 12, 30, 90, 300), Between(-20, 120), (heightM, extraM) => new Mast(site, heightM, heightM + extraM))
        from antenna in LineSearchTests.Antennas
        from azimuthDeg in Between(0, 200)
        let method = new P1546(model.Item1, model.Item2, new(model.Item3, model.Item4)) { SeaTables = tables }
        select new Emitter(mast, method, 30) { Antenna = antenna, AzimuthDeg = azimuthDeg };

    private static void SearchesAgree(SeaTables? tables, int count) =>
        Gen.Select(Straits, Emitters(tables), Pick(0, 0.05)).ForAll(count, trial =>
        {
            var (strait, emitter, inlandDeg) = trial;
            GeoPoint[] line = [.. strait.EastCoast.Select(point => point with { LongitudeDeg = point.LongitudeDeg + inlandDeg })];
            var area = new SeaArea(strait.Rings);

            var found = new LineSearch(null, new(area, strait.IsWarm ? area : null)).Maximum([emitter], SurfaceLine.Through([line], 0.05));

            var scanned = line.Zip(line.Skip(1)).SelectMany(Steps).Max(point => strait.FieldAt(emitter, point));
            Assert.True(found.Field >= scanned - 0.05, $"The search found {found.Field}, and the scan {scanned}.");

            // The field jumps where a path starts to touch the shore, so the point that was found is tried with its surroundings.
            var around = Enumerable.Range(-20, 41).Select(step => found.Point with { LatitudeDeg = found.Point.LatitudeDeg + (step * 1e-6) });
            Assert.InRange(found.Field, double.MinValue, around.Max(point => strait.FieldAt(emitter, point)) + 0.1);
        });

    /// <summary>At most 25 m apart.</summary>
    private static IEnumerable<GeoPoint> Steps((GeoPoint From, GeoPoint To) edge) =>
        Enumerable.Range(0, 240).Select(step => Along(edge.From, edge.To, (step + 0.5) / 240));

    private static GeoPoint Along(GeoPoint from, GeoPoint to, double share) =>
        new(double.Lerp(from.LatitudeDeg, to.LatitudeDeg, share), double.Lerp(from.LongitudeDeg, to.LongitudeDeg, share));

    private sealed class Strait
    {
        public Strait(double widthDeg, double[] westBaysDeg, double[] eastBaysDeg, (double Across, double LatitudeDeg, double Size)[] islands, bool isWarm)
        {
            IsWarm = isWarm;
            EastCoast = [.. eastBaysDeg.Select((depthDeg, i) => new GeoPoint(-0.24 + (0.02 * i), widthDeg + depthDeg))];
            var westCoast = westBaysDeg.Select((depthDeg, i) => new GeoPoint(-0.24 + (0.02 * i), -depthDeg));
            Rings = [new([.. westCoast, .. EastCoast.Reverse()], IsHole: false)];
            foreach (var (across, latitudeDeg, size) in islands.DistinctBy(island => Math.Round(island.LatitudeDeg / 0.1)))
            {
                var (middleDeg, halfDeg) = (Math.Round(latitudeDeg / 0.1) * 0.1, size * Math.Min(0.19, widthDeg / 2));
                var longitudeDeg = 0.004 + (across * (widthDeg - 0.008));
                halfDeg = Math.Min(halfDeg, 0.25 * (widthDeg - 0.008));
                GeoPoint[] corners = [new(middleDeg - halfDeg, longitudeDeg), new(middleDeg, longitudeDeg + halfDeg), new(middleDeg + halfDeg, longitudeDeg), new(middleDeg, longitudeDeg - halfDeg)];
                Rings.Add(new(corners, IsHole: true));
            }
        }

        public bool IsWarm { get; }

        public GeoPoint[] EastCoast { get; }

        public List<Ring> Rings { get; }

        public double FieldAt(Emitter emitter, GeoPoint point)
        {
            var mast = emitter.Mast;
            var (distanceKm, bearingDeg) = Geodesic.Between(mast.Position, point);
            var wet = WetParts(mast.Position, point);
            var seaKm = distanceKm * wet.Sum(part => part.To - part.From);
            var lastKm = distanceKm * wet.Sum(part => Math.Max(0, part.To - Math.Max(part.From, 1 - (0.1 / distanceKm))));
            var isAllSea = distanceKm - seaKm <= 0.001;
            var h1M = isAllSea ? Math.Max(mast.HeightM, mast.EffectiveHeightM) : PathGeometry.H1WithoutTerrain(distanceKm, mast.HeightM, mast.EffectiveHeightM);
            var path = new PathGeometry(distanceKm, h1M, mast.HeightM - emitter.Model.Receiver.HeightM);
            SeaCrossing crossing = seaKm <= 0.001 ? default : new(isAllSea ? 1 : seaKm / distanceKm, IsWarm, lastKm > 0.001);
            var terms = emitter.Model.Terms(path, crossing);
            return terms.Field + emitter.GainDb(bearingDeg, path);
        }

        /// <summary>As shares of the path. Far enough behind the site there is land, and each crossing of an edge changes that.</summary>
        private List<(double From, double To)> WetParts(GeoPoint site, GeoPoint point)
        {
            var (north, east) = (point.LatitudeDeg - site.LatitudeDeg, point.LongitudeDeg - site.LongitudeDeg);
            double Side(GeoPoint p) => ((p.LatitudeDeg - site.LatitudeDeg) * east) - ((p.LongitudeDeg - site.LongitudeDeg) * north);
            double Share(GeoPoint p) => (((p.LatitudeDeg - site.LatitudeDeg) * north) + ((p.LongitudeDeg - site.LongitudeDeg) * east)) / ((north * north) + (east * east));

            var crossings = new List<double>();
            foreach (var ring in Rings)
            {
                for (var i = 0; i < ring.Points.Length; i++)
                {
                    var (a, b) = (ring.Points[i], ring.Points[(i + 1) % ring.Points.Length]);
                    if (Side(a) < 0 != Side(b) < 0)
                    {
                        crossings.Add(Math.Clamp(Share(Along(a, b, Side(a) / (Side(a) - Side(b)))), 0, 1));
                    }
                }
            }

            return [.. crossings.Order().Chunk(2).Select(pair => (pair[0], pair[1]))];
        }
    }
}
