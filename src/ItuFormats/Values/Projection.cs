using System.Text.RegularExpressions;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace ItuFormats;

/// <summary>A map grid: a zone of UTM, or the system of a .prj file.</summary>
internal sealed partial class Projection
{
    private const double Wgs84RadiusM = 6_378_137;
    private const double KrassowskyRadiusM = 6_378_245;

    private readonly Func<double, double, (double LongitudeDeg, double LatitudeDeg)>? toDegrees;

    private Projection(string name, CoordinateSystem system)
    {
        var projected = system as ProjectedCoordinateSystem;
        var geographic = projected?.GeographicCoordinateSystem ?? (GeographicCoordinateSystem)system;
        Name = name;
        Datum = DatumOf(geographic);
        if (projected is not null)
        {
            RequireKnown(projected.Projection);
            var transform = new CoordinateTransformationFactory().CreateFromCoordinateSystems(system, geographic).MathTransform;
            toDegrees = (eastingM, northingM) => Datums.Apply(transform, eastingM, northingM);
        }
    }

    /// <summary>Web Mercator, which takes WGS 84 latitudes as if they lay on a sphere.</summary>
    private Projection(string name)
    {
        Name = name;
        toDegrees = (eastingM, northingM) =>
            (double.RadiansToDegrees(eastingM / Wgs84RadiusM), double.RadiansToDegrees(Math.Atan(Math.Sinh(northingM / Wgs84RadiusM))));
    }

    public string Name { get; }

    /// <summary>The modern datums count as WGS 84, which they are within a few metres.</summary>
    public Datum Datum { get; }

    public bool IsGrid => toDegrees is not null;

    /// <summary>From "UTM 35N", "UTM zone 35" or an EPSG code of one; null if the text names none. Without a letter, it is the north.</summary>
    public static Projection? UtmIn(string text)
    {
        var match = UtmZone().Match(text);
        if (Numbers.Parse(match.Groups["zone"].Value) is not (>= 1 and <= 60 and var zone))
        {
            return null;
        }

        var isNorth = !match.Groups["south"].Success;
        return new($"UTM zone {zone.Text()}{(isNorth ? "N" : "S")}", ProjectedCoordinateSystem.WGS84_UTM((int)zone, isNorth));
    }

    public static Projection FromFile(string path)
    {
        var source = InputSource.FromFile(path);
        var text = TextEncodings.Utf8NoMark.GetString(source.Bytes(Limits.SettingsBytes)).Trim('\ufeff').Trim();
        try
        {
            if (WebMercator().IsMatch(text))
            {
                return new(source.FileName);
            }

            // ESRI has a name of its own for the same projection.
            var wellKnownText = text.Replace("PROJECTION[\"Gauss_Kruger\"]", "PROJECTION[\"Transverse_Mercator\"]", StringComparison.Ordinal);
            return new(source.FileName, new CoordinateSystemFactory().CreateFromWkt(wellKnownText));
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The library has no one exception for a text that it cannot use.
            throw new UnreadableFileException(path, new($"The coordinate system cannot be used ({e.Message.TrimEnd('.')}).",
                "Export the positions in WGS 84, without this file."));
        }
    }

    /// <summary>Null for a point that the grid does not reach.</summary>
    public Position? ToWgs84(double eastingM, double northingM)
    {
        var (longitude, latitude) = toDegrees?.Invoke(eastingM, northingM) ?? (double.NaN, double.NaN);
        if (!(Math.Abs(latitude) < 85 && Math.Abs(longitude) <= 180))
        {
            return null;
        }

        var position = new Position(Math.Round(latitude, 7), Math.Round(longitude, 7));
        return Datum == Datum.Pulkovo1942 ? Datums.FromPulkovo(position) : position;
    }

    /// <summary>The ellipsoid does not tell: Greece's grid is on GRS 80, and 323 m from WGS 84.</summary>
    private static Datum DatumOf(GeographicCoordinateSystem system)
    {
        var datum = system.HorizontalDatum;
        var name = datum.Name.StartsWith("D_", StringComparison.Ordinal) ? datum.Name[2..] : datum.Name;
        var isInDegreesFromGreenwich = system.PrimeMeridian.Longitude == 0
            && Math.Abs(system.AngularUnit.RadiansPerUnit - (Math.PI / 180)) < 1e-9;
        var isNearWgs84 = datum.Wgs84Parameters is { } shift
            ? Math.Abs(shift.Dx) + Math.Abs(shift.Dy) + Math.Abs(shift.Dz) <= 5
                && Math.Abs(shift.Ex) + Math.Abs(shift.Ey) + Math.Abs(shift.Ez) <= 0.2
            : Vocabulary.Code("modern-datum", name) is not null;
        return datum.Ellipsoid.SemiMajorAxis switch
        {
            Wgs84RadiusM when isInDegreesFromGreenwich && isNearWgs84 && datum.Ellipsoid.SemiMinorAxis < Wgs84RadiusM => Datum.Wgs84,
            KrassowskyRadiusM when isInDegreesFromGreenwich && Vocabulary.Code("datum", name) is "pulkovo1942" => Datum.Pulkovo1942,
            _ => throw new ArgumentException($"its datum, {datum.Name}, is not known"),
        };
    }

    /// <summary>The library takes others too, and passes over parameters that it does not know.</summary>
    private static void RequireKnown(IProjection projection)
    {
        string[] common = ["central_meridian", "latitude_of_origin", "false_easting", "false_northing"];
        string[] own = projection.ClassName.ToLowerInvariant() switch
        {
            "transverse_mercator" => ["scale_factor"],
            "lambert_conformal_conic" or "lambert_conformal_conic_2sp" => ["standard_parallel_1", "standard_parallel_2"],
            "albers" or "albers_conic_equal_area" =>
                ["standard_parallel_1", "standard_parallel_2", "latitude_of_center", "longitude_of_center"],
            _ => throw new ArgumentException($"its projection, {projection.ClassName}, is not known"),
        };
        var parameters = Enumerable.Range(0, projection.NumParameters).Select(projection.GetParameter);
        bool IsKnown(ProjectionParameter one) =>
            common.Concat(own).Contains(one.Name, StringComparer.OrdinalIgnoreCase)
            || (one.Value == 1 && one.Name.Equals("scale_factor", StringComparison.OrdinalIgnoreCase));
        if (parameters.FirstOrDefault(one => !IsKnown(one)) is { } other)
        {
            throw new ArgumentException($"its parameter {other.Name} is not known");
        }
    }

    [GeneratedRegex(
        @"\APROJC\w+\[\s*""[^""]*(WGS.?(19)?84.{1,3}(Pseudo|Web).Mercator|Google.Maps.Global.Mercator|Popular.Visualisation)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WebMercator();

    [GeneratedRegex(
        @"UTM[\s_-]*(zone|zona|зона)?[\s_-]*(?<zone>[0-9]{1,2})(?![0-9])\s*(?<south>S(outh)?\b)?|EPSG\W*(326|258|(?<south>327))(?<zone>[0-9]{2})\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UtmZone();
}
