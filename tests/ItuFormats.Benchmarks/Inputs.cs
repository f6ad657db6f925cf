using System.Buffers.Binary;
using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Benchmarks;

internal sealed record Channel(double FrequencyMhz, Duplex Duplex, string Technology);

/// <summary>Seeded networks and terrain along the default border.</summary>
internal static class Inputs
{
    public static readonly Arrangement Arrangement = Arrangement.Load();

    /// <summary>Three sectors a site, the sites evenly from 0.2 to 60 km from the border; one site in ten is TDD.</summary>
    public static List<Assignment> Network(int assignments, int sites)
    {
        var (random, border, party) = (new Random(2600), Arrangement.Border, Arrangement.Parties[0]);
        var network = new List<Assignment>(assignments);
        for (var site = 0; site < sites; site++)
        {
            var (wantedKm, point) = (0.2 + (59.8 * random.NextDouble()), default(GeoPoint));
            while (
                !border.IsIn(party.Code, point)
                || Math.Abs(border.DistanceKm(point) - wantedKm) > 0.1 * wantedKm
                || border.DistanceKm(point) is < 0.2 or > 60
            )
            {
                point = Geodesic.Destination(
                    border.Line.Vertices[random.Next(border.Line.Vertices.Length)].ToPoint(),
                    360 * random.NextDouble(),
                    wantedKm * (1 + random.NextDouble())
                );
            }

            var (heightM, azimuthDeg, isTdd) = (random.Next(20, 80), random.Next(120), random.Next(10) == 0);
            for (var sector = 0; network.Count < (long)assignments * (site + 1) / sites; sector++)
            {
                network.Add(
                    new()
                    {
                        Id = $"S{site}-{sector + 1}",
                        Site = $"Site {site}",
                        Sector = $"{sector + 1}",
                        Operator = "Example Mobile",
                        Country = party.Code,
                        Position = new(Math.Round(point.LatitudeDeg, 6), Math.Round(point.LongitudeDeg, 6)),
                        HeightM = heightM,
                        EffectiveHeightM = heightM + random.Next(-5, 20),
                        FrequencyMhz = isTdd ? 2595 : 2630 + (20 * random.Next(3)),
                        BandwidthMhz = 20,
                        Duplex = isTdd ? Duplex.Tdd : Duplex.Fdd,
                        Technology = "LTE",
                        Pci = new([random.Next(168)]),
                        Power = RadiatedPower.FromErpDbw(random.Next(250, 340) / 10.0),
                        Gain = AntennaGain.FromDbi(random.Next(16, 19)),
                        AzimuthDeg = (azimuthDeg + (120 * sector)) % 360,
                        BeamwidthDeg = 65,
                        ElectricalTiltDeg = random.Next(8),
                        MechanicalTiltDeg = random.Next(3),
                        Polarisation = "X",
                        CoverageRadiusKm = 5,
                        InService = new(2027, 4, 1),
                    }
                );
            }
        }

        return network;
    }

    /// <summary>Copies of the sample near the border, each with its own operator and ids, and its sites moved by up to 70 m.</summary>
    /// <param name="firstCopy">Networks with other copies share no operator and no id.</param>
    public static List<Assignment> NearBorder(int assignments, int firstCopy = 0)
    {
        var sample = InputFile.Read(InputSource.FromFile("fixtures/samples/near-border.csv")).Rows.Select(row => row.Assignment);
        var sites = sample.GroupBy(a => a.Site).ToList();
        var random = new Random(2600 + firstCopy);
        IEnumerable<Assignment> Copy(int copy, IEnumerable<Assignment> site)
        {
            var (latitude, longitude) = site.First().Position ?? default;
            var moved = Geodesic.Destination(new(latitude, longitude), 360 * random.NextDouble(), 0.07 * random.NextDouble());
            var position = new Position(Math.Round(moved.LatitudeDeg, 6), Math.Round(moved.LongitudeDeg, 6));
            var renamed = site.Select(a => a with { Id = $"{copy}-{a.Id}", Site = $"{copy}-{a.Site}", Operator = $"Operator {copy}" });
            return renamed.Select(a => a with { Position = position });
        }

        var copies = Enumerable.InfiniteSequence(firstCopy, 1);
        return [.. copies.SelectMany(copy => sites.SelectMany(site => Copy(copy, site))).Take(assignments)];
    }

    /// <summary>The same sectors, on sites that lie evenly in a box, each site on the next of the given channels.</summary>
    public static List<Assignment> Moved(List<Assignment> network, string country, GeoPoint southWest, GeoPoint northEast, params Channel[] channels)
    {
        var random = new Random(800);
        Position Somewhere() =>
            new(
                Math.Round(double.Lerp(southWest.LatitudeDeg, northEast.LatitudeDeg, random.NextDouble()), 6),
                Math.Round(double.Lerp(southWest.LongitudeDeg, northEast.LongitudeDeg, random.NextDouble()), 6)
            );

        var moved = new List<Assignment>();
        foreach (var (index, site) in network.GroupBy(a => a.Site).Index())
        {
            var position = Somewhere();
            var (mhz, duplex, technology) = channels[index % channels.Length];
            var pci = new PciList([200]);
            moved.AddRange(site.Select(a => a with { Country = country, Position = position, FrequencyMhz = mhz, BandwidthMhz = 10, Duplex = duplex, Technology = technology, Pci = pci }));
        }

        return moved;
    }

    public static string Csv(string path, List<Assignment> network)
    {
        using var stream = File.Create(path);
        OwnColumns.WriteCsv(stream, network);
        return path;
    }

    public static string Notices(string path, List<Assignment> network)
    {
        using var stream = File.Create(path);
        NoticeWriter.Write(
            stream,
            new NoticeComposer(
                network.ConvertAll(a => new InputRow(a, new("", 0, []), [])),
                new(Arrangement.Parties[0].Code, new(2027, 1, 1))
            ).Sections()
        );
        return path;
    }

    /// <summary>3″ tiles of hills from about 70 to 230 m, with wavelengths from 1 to 40 km.</summary>
    public static string Terrain(string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var (south, west) in Enumerable.Range(55, 4).SelectMany(south => Enumerable.Range(26, 3).Select(west => (south, west))))
        {
            var bytes = new byte[2 * 1201 * 1201];
            for (var post = 0; post < 1201 * 1201; post++)
            {
                double y = 111 * (south + 1 - (post / 1201 / 1200.0)),
                    x = 61 * (west + (post % 1201 / 1200.0));
                var groundM =
                    150
                    + (45 * Math.Sin(x / 6.1) * Math.Cos(y / 7.3))
                    + (20 * Math.Sin((x / 1.3) + (y / 1.9)))
                    + (10 * Math.Sin(x / 0.47) * Math.Sin(y / 0.41))
                    + (3 * Math.Sin((x - y) / 0.17));
                BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(2 * post), (short)groundM);
            }

            File.WriteAllBytes(Path.Combine(folder, $"N{south}E0{west}.hgt"), bytes);
        }

        return folder;
    }
}
