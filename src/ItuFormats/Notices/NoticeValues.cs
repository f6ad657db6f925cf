using System.Buffers;
using System.Globalization;

namespace ItuFormats;

/// <summary>The values of notices: reading them, checking them against the key table, and writing coordinates.</summary>
internal static class NoticeValues
{
    public const int LongestReference = 20;

    public static readonly FindingKind Form = new(
        "unusual-form",
        Severity.Warning,
        "A value of a notice can be read, but is too long or not written as the format asks."
    );
    public static readonly SearchValues<char> ReferenceCharacters = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 ()-/");

    public static double? Coordinate(string? text, Axis axis)
    {
        var degrees =
            text is null ? null
            : IsPacked(text, axis) && int.Parse(text.AsSpan(1), CultureInfo.InvariantCulture) is var packed
                ? packed % 100 < 60 && packed / 100 % 100 < 60
                        ? (text[0] == '-' ? -1 : 1) * ((packed / 10_000) + (packed / 100 % 100 / 60.0) + (packed % 100 / 3600.0))
                    : null
            : CoordinateGrammar.Parse(text, axis);
        return degrees is { } value && Math.Abs(value) <= (axis == Axis.Latitude ? 90 : 180) ? Numbers.Tidy(value) : null;
    }

    public static Position? Position(NoticeSection section, string latitudeKey = "t_lat", string longitudeKey = "t_long") =>
        (Coordinate(section.Text(latitudeKey), Axis.Latitude), Coordinate(section.Text(longitudeKey), Axis.Longitude))
            is ({ } latitude, { } longitude)
            ? new(latitude, longitude)
            : null;

    /// <summary>±DDMMSS or ±DDDMMSS. Rounding the whole to seconds first makes 59.6″ carry into the minutes.</summary>
    public static string Packed(double degrees, Axis axis)
    {
        var seconds = (int)Math.Round(Math.Abs(degrees) * 3600, MidpointRounding.AwayFromZero);
        var digits = (seconds / 3600 * 10_000) + (seconds / 60 % 60 * 100) + (seconds % 60);
        return (degrees < 0 && seconds > 0 ? "-" : "+") + digits.ToString(axis == Axis.Latitude ? "D6" : "D7", CultureInfo.InvariantCulture);
    }

    public static DateOnly? Date(string? text) =>
        text is not null
        && DateText.Readings(text) is var (dayFirst, monthFirst)
        && (dayFirst == monthFirst || dayFirst is null || monthFirst is null)
            ? dayFirst ?? monthFirst
            : null;

    /// <summary>The ITU has no code for cross-polar, and calls it mixed.</summary>
    public static string? Polarisation(string? code) => code == Vocabulary.CrossPolar ? "M" : code;

    public static bool IsReference(string text) =>
        text.Length is > 0 and <= LongestReference && !text.AsSpan().ContainsAnyExcept(ReferenceCharacters) && text == text.Trim();

    /// <summary>What is wrong with a value, if anything.</summary>
    public static (FindingKind Kind, Statement Fault)? Check(KeyRule rule, string text) =>
        rule.Type switch
        {
            "number" => Numbers.Parse(text) is not { } number
                ? (ValueFindings.Unreadable, new("is not a number.", "Write digits with a decimal point, and no unit."))
            : number < rule.Limits[0] || number > rule.Limits[1]
                ? (ValueFindings.Impossible, new("is not possible.", $"Give {rule.Arguments[0]} to {rule.Arguments[1]}."))
            : null,
            "code" or "closed" => rule.Arguments.Contains(text, StringComparer.OrdinalIgnoreCase)
                ? null
                : (rule.Type == "code" ? ValueFindings.UnknownCode : ValueFindings.Unreadable, new(
                    "is not a known code.", $"Use one of {string.Join(", ", rule.Arguments)}.")),
            "latitude" => CheckCoordinate(text, Axis.Latitude, "±DDMMSS, up to 90°"),
            "longitude" => CheckCoordinate(text, Axis.Longitude, "±DDDMMSS, up to 180°"),
            "date" => Numbers.ParseIsoDate(text) is not null ? null
            : Date(text) is { } date ? (Form, new($"was read as {date.Text()}.", "Write it as YYYY-MM-DD."))
            : (ValueFindings.Unreadable, new("is not a date, or not only one.", "Write it as YYYY-MM-DD.")),
            "time" => text == "24:00"
            || text is [>= '0' and <= '2', >= '0' and <= '9', ':', >= '0' and <= '5', >= '0' and <= '9'] && string.CompareOrdinal(text, "24") < 0
                ? null
                : (
                    text is [>= '0' and <= '9', ':', _, _] || (text.Length <= 4 && text.All(char.IsAsciiDigit)) ? Form : ValueFindings.Unreadable,
                    new("is not a time of day as the format has it.", "Write HH:MM, from 00:00 to 24:00.")
                ),
            "bandwidth" => Designator.Parse(text) is { BandwidthMhz: not null } designator
                ? designator.EmissionClass is null
                    ? null
                    : (Form, new("holds the class of emission too.", "Move that to t_emi_cls."))
                : (ValueFindings.Unreadable, new(
                    "is not a bandwidth code.", "Write three digits with H, K, M or G as the decimal point, as in 5M00 or 20M0.")),
            "emission" => Designator.Parse(text) is { BandwidthMhz: null }
                ? null
                : (Form, new("is not a class of emission.", "Write three to five symbols, as in W7W.")),
            "country" => text.Length <= 3 && !text.AsSpan().ContainsAnyExceptInRange('A', 'Z') && text is not ("LV" or "RU")
                ? null
                : (ValueFindings.UnknownCode, new("is not an ITU symbol.", "Write one such as LVA or RUS.")),
            "reference" => IsReference(text) ? null : (Form, new(
                "is not a valid id.", $"Use up to {LongestReference} of A-Z, 0-9, blank and ( ) - /.")),
            _ => text.Length <= rule.Limits[0] ? null : (Form, new("is too long.", $"Shorten it to {rule.Arguments[0]} characters.")),
        };

    private static bool IsPacked(string text, Axis axis) =>
        text.Length == (axis == Axis.Latitude ? 7 : 8) && text[0] is '+' or '-' && !text.AsSpan(1).ContainsAnyExceptInRange('0', '9');

    private static (FindingKind, Statement)? CheckCoordinate(string text, Axis axis, string form) =>
        Coordinate(text, axis) is not { } degrees
            ? (IsPacked(text, axis) ? ValueFindings.Impossible : ValueFindings.Unreadable, new(
                $"is not a {axis.ToString().ToLowerInvariant()}.", $"Write {form}, with minutes and seconds below 60."))
        : IsPacked(text, axis) ? null
        : (Form, new($"was read as {degrees.Text(6)}°.", $"Write it as {Packed(degrees, axis)}."));
}
