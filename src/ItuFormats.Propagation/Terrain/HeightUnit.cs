using System.Globalization;
using System.Text.RegularExpressions;

namespace ItuFormats.Propagation;

/// <summary>How a GeoTIFF's samples become metres, by what it declares: a scale and an offset, and then a unit.</summary>
internal sealed partial record HeightUnit(double Scale, double Offset, double MetresPerUnit)
{
    private const double FootM = 0.3048;
    private const double SurveyFootM = 1200.0 / 3937;

    public bool IsScaled => Scale != 1 || Offset != 0;

    /// <param name="metadata">GDAL's, as XML.</param>
    /// <param name="unitCode">The GeoTIFF key for vertical units.</param>
    public static HeightUnit Of(string metadata, int? unitCode, string path)
    {
        var items = Item().Matches(metadata).DistinctBy(Role).ToDictionary(Role, item => item.Groups["value"].Value.Trim());
        double Figure(string role, double usual)
        {
            if (!items.TryGetValue(role, out var text))
            {
                return usual;
            }

            return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : throw Unknown(path, $"the {role} \"{text}\"");
        }

        var byName = items.GetValueOrDefault("unittype", "").Length > 0 ? MetresPer(items["unittype"], path) : (double?)null;
        var byCode = unitCode is { } code ? MetresPer(code.ToString(CultureInfo.InvariantCulture), path) : (double?)null;
        if (Math.Abs((byName - byCode) ?? 0) > 1e-3)
        {
            throw Unknown(path, "two different units");
        }

        return new(Figure("scale", 1), Figure("offset", 0), byName ?? byCode ?? 1);
    }

    public float ToMetres(float sample) => (float)(((sample * Scale) + Offset) * MetresPerUnit);

    private static string Role(Match item) => item.Groups["role"].Value.ToLowerInvariant();

    private static double MetresPer(string unit, string path) =>
        unit.ToLowerInvariant() switch
        {
            "m" or "metre" or "metres" or "meter" or "meters" or "9001" => 1,
            "dm" or "decimetre" or "decimeter" => 0.1,
            "cm" or "centimetre" or "centimeter" => 0.01,
            "ft" or "foot" or "feet" or "9002" => FootM,
            "us survey foot" or "ftus" or "us-ft" or "9003" => SurveyFootM,
            _ => throw Unknown(path, $"the unit \"{unit}\""),
        };

    private static TerrainFileException Unknown(string path, string what) =>
        new(path, $"The file declares {what} for its heights, which cannot be applied. Convert it to plain metres.");

    [GeneratedRegex("""<Item[^<>]*\brole="(?<role>scale|offset|unittype)"[^<>]*>(?<value>[^<]*)<""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Item();
}
