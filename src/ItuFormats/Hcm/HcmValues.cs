using System.Globalization;
using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>The values of HCM's fields to and from their text. What cannot be read comes back as null.</summary>
internal static partial class HcmValues
{
    private const string DateForm = "ddMMyyyy";
    private const int FrequencyDigits = 11;

    /// <summary>Some writers leave a blank after the sign.</summary>
    public static double? Number(string text, int impliedDecimals)
    {
        var figure = Numbers.Parse(text is ['-' or '+', .. var rest] ? text[0] + rest.TrimStart() : text);
        return HasPoint(text) ? figure : figure / Math.Pow(10, impliedDecimals);
    }

    public static bool HasPoint(string text) => text.AsSpan().ContainsAny('.', ',');

    /// <summary>With as many decimals as it has and the field holds, and at least one.</summary>
    public static string Number(double value, HcmField field)
    {
        var fitting = Enumerable.Range(1, 3).Reverse().Select(decimals => value.Text(decimals)).Select(text => text.Contains('.') ? text : text + ".0");
        return fitting.FirstOrDefault(text => text.Length <= field.Length) ?? value.Text(0);
    }

    /// <summary>A unit letter alone is no frequency.</summary>
    public static bool IsBlankFrequency(string text) => text is "" or [>= 'A'];

    public static double? FrequencyMhz(string text, int impliedDecimals)
    {
        double? mhzPerUnit = char.ToUpperInvariant(text[^1]) switch
        {
            'K' => 0.001,
            'M' => 1,
            'G' => 1000,
            _ => null,
        };
        return Number(text[..^1].Trim(), impliedDecimals) * mhzPerUnit is { } mhz ? Numbers.Tidy(mhz) : null;
    }

    /// <summary>In MHz, unless only another unit holds it.</summary>
    public static string Frequency(double mhz)
    {
        var inKhz = (mhz * 1000).Fixed(5);
        if (Math.Round(mhz, 5) != mhz && inKhz.Length <= FrequencyDigits)
        {
            return inKhz + "K";
        }

        return mhz.Fixed(5).Length <= FrequencyDigits ? mhz.Fixed(5) + "M" : (mhz / 1000).Fixed(5) + "G";
    }

    public static DateOnly? Date(string text)
    {
        var isDate = DateOnly.TryParseExact(text.PadLeft(DateForm.Length, '0'), DateForm, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date);
        return isDate && date.Year is >= 1900 and <= 2200 ? date : null;
    }

    public static string Date(DateOnly date) => date.ToString(DateForm, CultureInfo.InvariantCulture);

    /// <param name="raw">All 15 characters, as a blank may stand for a leading zero.</param>
    public static Position? Position(string raw)
    {
        if (PositionShape().Match(raw) is not { Success: true } match)
        {
            return null;
        }

        var longitudeDeg = Degrees(match.Groups["longitude"].Value, most: 180);
        var latitudeDeg = Degrees(match.Groups["latitude"].Value, most: 90);
        return (latitudeDeg, longitudeDeg) is ({ } north, { } east) ? new(north, east) : null;
    }

    public static string Position(Position position) => Angle(position.LongitudeDeg, "000", 'E', 'W') + Angle(position.LatitudeDeg, "00", 'N', 'S');

    /// <summary>A bandwidth with a digit too many, as in 10M00D7W, still says what it means.</summary>
    public static Designator? Emission(string text) => Designator.Parse(text) ?? LongEmission(text.ToUpperInvariant());

    private static Designator? LongEmission(string text)
    {
        if (LongBandwidth().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var prefix = "HKMG".IndexOf(match.Groups["prefix"].Value, StringComparison.Ordinal);
        var mhz = Numbers.Parse($"0{match.Groups["whole"]}.{match.Groups["fraction"]}0") * Math.Pow(1000, prefix - 2);
        var rest = text[match.Length..];
        var emissionClass = Designator.Parse(rest)?.EmissionClass;
        return mhz is > 0 and { } widthMhz && (rest.Length == 0 || emissionClass is not null) ? new(Numbers.Tidy(widthMhz), emissionClass) : null;
    }

    private static double? Degrees(string text, int most)
    {
        static int Whole(string digits) => int.Parse(digits.Replace(' ', '0'), CultureInfo.InvariantCulture);
        var (minutes, seconds) = (Whole(text[^4..^2]), Whole(text[^2..]));
        var degrees = Whole(text[..^5]) + (minutes / 60.0) + (seconds / 3600.0);
        var sign = char.ToUpperInvariant(text[^5]) is 'W' or 'S' ? -1 : 1;
        return minutes < 60 && seconds < 60 && degrees <= most ? sign * degrees : null;
    }

    private static string Angle(double degrees, string degreeDigits, char positive, char negative)
    {
        var seconds = (int)Math.Round(Math.Abs(degrees) * 3600, MidpointRounding.AwayFromZero);
        var whole = (seconds / 3600).ToString(degreeDigits, CultureInfo.InvariantCulture);
        return FormattableString.Invariant($"{whole}{(degrees < 0 ? negative : positive)}{seconds / 60 % 60:00}{seconds % 60:00}");
    }

    [GeneratedRegex(@"\A(?<longitude> *[0-9]+(?<=\A.{3})[EWew]([ 0-9][0-9]){2})(?<latitude>[ 0-9][0-9][NSns]([ 0-9][0-9]){2})\z")]
    private static partial Regex PositionShape();

    [GeneratedRegex(@"\A(?<whole>[0-9]{1,4})(?<prefix>[HKMG])(?<fraction>[0-9]{0,4})")]
    private static partial Regex LongBandwidth();
}
