using System.Collections.Concurrent;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace ItuFormats;

internal enum Datum
{
    Wgs84,
    Lks92,
    Pulkovo1942,
}

/// <summary>Positions in other systems, brought to WGS 84.</summary>
internal static class Datums
{
    private const string Greenwich = """PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]""";

    /// <summary>LKS-92 is within a metre of WGS 84.</summary>
    private const string Lks92 =
        $"""GEOGCS["LKS92",DATUM["Latvia 1992",SPHEROID["GRS 1980",6378137,298.257222101],TOWGS84[0,0,0,0,0,0,0]],{Greenwich}]""";

    /// <summary>The shift of GOST R 51794-2008 (EPSG:5044), good to about 3 m.</summary>
    private const string Pulkovo =
        $"""GEOGCS["Pulkovo 1942",DATUM["Pulkovo 1942",SPHEROID["Krassowsky 1940",6378245,298.3],TOWGS84[23.57,-140.95,-79.8,0,0.35,0.79,-0.22]],{Greenwich}]""";

    private static readonly ConcurrentDictionary<string, MathTransform> Transforms = new();

    public static Position FromPulkovo(Position position) => Transform(Pulkovo, position.LongitudeDeg, position.LatitudeDeg);

    /// <summary>LKS-92 TM (EPSG:3059), or a Gauss–Krüger zone of Pulkovo 1942 with its number before the easting. Null outside them.</summary>
    public static Position? FromGrid(Datum datum, double northingM, double eastingM) =>
        (datum, northingM, eastingM) switch
        {
            (Datum.Lks92, >= 100_000 and <= 480_000, >= 250_000 and <= 850_000) => Transform(
                Mercator(Lks92, 24, 0.9996, 500_000, -6_000_000),
                eastingM,
                northingM
            ),
            (Datum.Lks92, >= 6_100_000 and <= 6_480_000, _) => FromGrid(datum, northingM - 6_000_000, eastingM),
            (Datum.Pulkovo1942, >= 3_000_000 and <= 9_000_000, >= 2_000_000 and < 31_000_000) when Math.Floor(eastingM / 1e6) is var zone =>
                Transform(Mercator(Pulkovo, (6 * zone) - 3, 1, (zone * 1e6) + 500_000, 0), eastingM, northingM),
            _ => null,
        };

    public static Position Moved(Position from, double eastM, double northM)
    {
        const double EquatorialRadiusM = 6_378_137;
        const double EccentricitySquared = 0.00669437999014;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(from.LatitudeDeg));
        var flattened = 1 - (EccentricitySquared * sin * sin);
        var meridianRadiusM = EquatorialRadiusM * (1 - EccentricitySquared) / Math.Pow(flattened, 1.5);
        var parallelRadiusM = EquatorialRadiusM * cos / Math.Sqrt(flattened);
        var latitudeDeg = Math.Clamp(from.LatitudeDeg + double.RadiansToDegrees(northM / meridianRadiusM), -90, 90);
        var longitudeDeg = Math.IEEERemainder(from.LongitudeDeg + double.RadiansToDegrees(eastM / parallelRadiusM), 360);
        return new(Math.Round(latitudeDeg, 7), Math.Round(longitudeDeg, 7));
    }

    /// <summary>Rows are read on several threads, and the library does not promise that they may share a transformation.</summary>
    public static (double LongitudeDeg, double LatitudeDeg) Apply(MathTransform transform, double x, double y)
    {
        lock (transform)
        {
            return transform.Transform(x, y);
        }
    }

    private static string Mercator(string geographic, double meridianDeg, double scale, double falseEastingM, double falseNorthingM) =>
        $"""PROJCS["TM",{geographic},PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",{meridianDeg.Text()}],"""
        + $"""PARAMETER["scale_factor",{scale.Text()}],PARAMETER["false_easting",{falseEastingM.Text()}],PARAMETER["false_northing",{falseNorthingM.Text()}],UNIT["metre",1]]""";

    private static Position Transform(string system, double x, double y)
    {
        var transform = Transforms.GetOrAdd(system, wkt =>
            new CoordinateTransformationFactory()
                .CreateFromCoordinateSystems(new CoordinateSystemFactory().CreateFromWkt(wkt), GeographicCoordinateSystem.WGS84)
                .MathTransform
        );
        var (longitude, latitude) = Apply(transform, x, y);
        return new(Math.Round(latitude, 7), Math.Round(longitude, 7));
    }
}
