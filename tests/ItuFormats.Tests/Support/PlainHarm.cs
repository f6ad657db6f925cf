using ItuFormats.Coordination;
using ItuFormats.Propagation;

namespace ItuFormats.Tests;

/// <summary>
/// Harm the plain way, for the tests and as the benchmark's baseline: a square grid, and for every point a geodesic, P.1546 and the
/// pattern. It has no bounds, and shares no code with the product's survey. Every row is a block of its own.
/// </summary>
internal sealed class PlainHarm(Checker checker, double stepKm)
{
    private readonly ProfileSampler? sampler = checker.Terrain is { } terrain ? new(terrain) : null;
    private readonly SeaGauge? gauge = checker.Arrangement.Border.Sea is { } sea ? new(sea) : null;

    public double Km2(int points) => points * stepKm * stepKm;

    public Cell Wanted(Assignment a)
    {
        var cell = CellOf(a, timePercent: 50);
        var edge = Geodesic.Destination(cell.Site, a.AzimuthDeg ?? 0, a.CoverageRadiusKm ?? 0);
        return cell with { EdgeField = Field(cell, edge, double.PositiveInfinity) };
    }

    public Cell Interfering(Assignment a) => CellOf(a, checker.Arrangement.Reception.TimePercent);

    /// <summary>The points that it serves, each with its field.</summary>
    public List<(GeoPoint Point, double Field)> Served(Cell cell, IEnumerable<Cell> network)
    {
        bool IsRival(Cell other) =>
            other != cell && other.Row.Operator == cell.Row.Operator && other.Row.FrequencyMhz == cell.Row.FrequencyMhz
            && Geodesic.Between(cell.Site, other.Site).DistanceKm <= cell.RadiusKm + other.RadiusKm;
        var rivals = network.Where(IsRival).ToList();
        var served = new List<(GeoPoint, double)>();
        foreach (var point in GridAround(cell.Site, cell.RadiusKm))
        {
            var field = Field(cell, point, cell.RadiusKm);
            bool Beats(Cell rival) => Field(rival, point, rival.RadiusKm) is var other && other >= rival.EdgeField && other > field;
            if (field >= cell.EdgeField && checker.Arrangement.Border.IsIn(cell.Row.Country!, point) && !rivals.Exists(Beats))
            {
                served.Add((point, field));
            }
        }

        return served;
    }

    /// <summary>For each overpowered point, by how much the interferer is the stronger.</summary>
    public List<double> ExcessesDb(Cell interferer, List<(GeoPoint Point, double Field)> served)
    {
        var excesses = new List<double>();
        foreach (var (point, wanted) in served)
        {
            if (Field(interferer, point, double.PositiveInfinity) - wanted is > 0 and var excessDb)
            {
                excesses.Add(excessDb);
            }
        }

        return excesses;
    }

    /// <summary>The change of power that leaves 1 % of the area overpowered; 0 if none is needed.</summary>
    public static double HeadroomDb(List<double> excessesDb, int servedPoints) =>
        -excessesDb.OrderDescending().ElementAtOrDefault(servedPoints / 100);

    private IEnumerable<GeoPoint> GridAround(GeoPoint site, double radiusKm)
    {
        var northDeg = Geodesic.Destination(site, 0, stepKm).LatitudeDeg - site.LatitudeDeg;
        var eastDeg = Geodesic.Destination(site, 90, stepKm).LongitudeDeg - site.LongitudeDeg;
        var steps = (int)(radiusKm / stepKm) + 1;
        for (var row = 0.21 - steps; row < steps; row++)
        {
            for (var column = 0.64 - steps; column < steps; column++)
            {
                yield return new(site.LatitudeDeg + (row * northDeg), site.LongitudeDeg + (column * eastDeg));
            }
        }
    }

    private Cell CellOf(Assignment a, double timePercent) =>
        new(a, checker.Emitters.Create(a, timePercent), -10 * Math.Log10(a.BandwidthMhz!.Value));

    /// <summary>Per MHz; negative infinity beyond the distance.</summary>
    private double Field(Cell cell, GeoPoint point, double withinKm)
    {
        var (emitter, mast) = (cell.Emitter, cell.Emitter.Mast);
        var (distanceKm, bearingDeg) = Geodesic.Between(mast.Position, point);
        if (distanceKm > withinKm)
        {
            return double.NegativeInfinity;
        }

        var receiverM = emitter.Model.Receiver.HeightM;
        var h1M = PathGeometry.H1WithoutTerrain(distanceKm, mast.HeightM, mast.EffectiveHeightM);
        var path = new PathGeometry(distanceKm, h1M, mast.HeightM - receiverM);
        if (sampler?.TryPath(EarthVector.Of(mast.Position), EarthVector.Of(point), mast.HeightM, receiverM, out path) == false)
        {
            throw new InvalidOperationException("A tile is missing.");
        }

        var crossing = gauge?.On(new(mast.Position), distanceKm, bearingDeg) ?? default;
        var terms = emitter.Model.Terms(path, crossing);
        return terms.Field + emitter.PowerDb + emitter.GainDb(bearingDeg, path) + cell.PerMhzDb;
    }

    internal sealed record Cell(Assignment Row, Emitter Emitter, double PerMhzDb)
    {
        public GeoPoint Site => Emitter.Mast.Position;

        public double RadiusKm { get; } = Row.CoverageRadiusKm ?? 0;

        public double EdgeField { get; init; }
    }
}
