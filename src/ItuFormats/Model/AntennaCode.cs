using System.Globalization;
using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>HCM's description of one cut of an antenna, such as 033EA05: a number for its width, a type, and a floor.</summary>
internal sealed partial record AntennaCode(int Number, string Type, int Floor)
{
    public const string Expected = "an antenna code such as 033EA05: three digits within its type's range, a known type, and two digits";

    public static readonly AntennaCode NonDirectional = new(0, "ND", 0);

    public bool IsNonDirectional => Type == NonDirectional.Type;

    /// <summary>As a vertical code, it makes the record's elevation an electrical tilt.</summary>
    public bool TiltsElectrically => Type == "TA";

    /// <summary>The letter after a P: A is 0°, B is 1°, and so on.</summary>
    public int? OwnDowntiltDeg => Type[0] == 'P' ? Type[1] - 'A' : null;

    /// <summary>Any other type counts as non-directional in the vertical plane.</summary>
    public bool ShapesVerticalPlane => TiltsElectrically || OwnDowntiltDeg is not null;

    public static AntennaCode? Parse(string text)
    {
        if (Shape().Match(text.ToUpperInvariant()) is not { Success: true } match)
        {
            return null;
        }

        int Digits(string part) => int.Parse(match.Groups[part].Value, CultureInfo.InvariantCulture);
        var code = new AntennaCode(Digits("number"), match.Groups["type"].Value, Digits("floor"));
        return RangeOf(code.Type) is var (least, most) && code.Number >= least && code.Number <= most ? code : null;
    }

    public override string ToString() => FormattableString.Invariant($"{Number:000}{Type}{Floor:00}");

    private static (int Least, int Most)? RangeOf(string type) =>
        type switch
        {
            "ND" or ['V' or 'W', >= 'A' and <= 'I'] => (0, 999),
            "EA" or "DE" => (1, 65),
            "EB" => (1, 79),
            "EC" => (1, 96),
            "LA" => (1, 120),
            "KA" or "CA" or "CB" or "CC" => (0, 100),
            "TA" or ['P', _] => (1, 890),
            _ => null,
        };

    // Real lists put a blank for a leading zero.
    [GeneratedRegex(@"\A(?<number>[0-9]{1,3})(?<type>[A-Z]{2})(?<floor>[ 0-9][0-9])\z")]
    private static partial Regex Shape();
}
