using System.Text.RegularExpressions;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace ItuFormats;

/// <summary>A map grid: a zone of UTM, or the system of a .prj file.</summary>
internal sealed partial class Projection
{
    private const double Wgs84RadiusM = 6_378_137;
    private const double KrassowskyRadiusM = 6_378_245;

    private readonly MathTransform? toDegrees;

    private Projection(string name, CoordinateSystem system)
    {
        var geographic = (system as ProjectedCoordinateSystem)?.GeographicCoordinateSystem ?? (GeographicCoordinateSystem)system;
        Name = name;
        Datum = geographic.HorizontalDatum.Ellipsoid.SemiMajorAxis switch
        {
            Wgs84RadiusM when geographic.PrimeMeridian.Longitude == 0 => Datum.Wgs84,
            KrassowskyRadiusM => Datum.Pulkovo1942,
            _ => throw new ArgumentException($"its datum, {geographic.HorizontalDatum.Name}, is not known"),
        };
        toDegrees = system == geographic ? null : new CoordinateTransformationFactory().CreateFromCoordinateSystems(system, geographic).MathTransform;
    }

    public string Name { get; }

    /// <summary>Those on the ellipsoid of WGS 84 or GRS 80 count as WGS 84, which they are within a few metres.</summary>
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
        var (longitude, latitude) = toDegrees?.Transform(eastingM, northingM) ?? (double.NaN, double.NaN);
        if (!(Math.Abs(latitude) < 85 && Math.Abs(longitude) <= 180))
        {
            return null;
        }

        var position = new Position(Math.Round(latitude, 7), Math.Round(longitude, 7));
        return Datum == Datum.Pulkovo1942 ? Datums.FromPulkovo(position) : position;
    }

    [GeneratedRegex(
        @"UTM[\s_-]*(zone|zona|зона)?[\s_-]*(?<zone>[0-9]{1,2})(?![0-9])\s*(?<south>S(outh)?\b)?|EPSG\W*(326|258|(?<south>327))(?<zone>[0-9]{2})\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UtmZone();
}
