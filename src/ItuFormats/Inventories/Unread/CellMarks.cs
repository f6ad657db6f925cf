using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>What a cell's own text says of radio, whatever its header.</summary>
internal sealed partial record CellMarks
{
    /// <summary>From this many branches on, an antenna forms beams.</summary>
    public const int FewestActiveBranches = 16;

    private const int LongestText = 1000;

    public static CellMarks None { get; } = new();

    /// <summary>As in "RRU5909 4T4R", "2x2" or "4x40W".</summary>
    public double? Branches { get; private init; }

    /// <summary>As in "per port".</summary>
    public bool NamesEachBranch { get; private init; }

    public bool NamesMimo { get; private init; }

    public bool NamesActiveAntenna { get; private init; }

    public bool NamesNr { get; private init; }

    public bool NamesRoof { get; private init; }

    public bool NamesOmniAntenna { get; private init; }

    /// <summary>What a figure with a unit in it measures.</summary>
    public Topic? Measures { get; private init; }

    public static CellMarks Of(string cell)
    {
        if (Numbers.Parse(cell) is not null)
        {
            return None;
        }

        var text = cell[..Math.Min(cell.Length, LongestText)];
        var branches = BranchesIn(text);
        return new()
        {
            Branches = branches,
            NamesEachBranch = EachBranch().IsMatch(text),
            NamesMimo = Mimo().IsMatch(text),
            NamesActiveAntenna = branches >= FewestActiveBranches || ActiveAntenna().IsMatch(text),
            NamesNr = Nr().IsMatch(text),
            NamesRoof = Roof().IsMatch(text),
            NamesOmniAntenna = RowDoubts.NamesOmniAntenna(text) || text.Contains("bidirect", StringComparison.OrdinalIgnoreCase),
            Measures = branches is null ? TopicOfUnit(Quantity().Match(text)) : null,
        };
    }

    public static double? BranchesIn(string text) =>
        BranchCount().Matches(text).Max(match => Numbers.Parse(match.Groups["count"].Value));

    private static Topic? TopicOfUnit(Match quantity) =>
        quantity.Groups["power"].Success ? Topic.Power
        : quantity.Groups["angle"].Success ? Topic.Angle
        : quantity.Groups["height"].Success ? Topic.Height
        : null;

    [GeneratedRegex(
        @"(?<![0-9.,])(?<count>1|2|3|4|6|8|12|16|24|32|48|64|128)\s*"
            + @"(?:[TТ]x?\s*[/_-]?\s*[0-9]+\s*[RР]|(?:T|TX|TR|TRX|TXRU)(?!\p{L})|-?\s*(?:ports?|branch)"
            + @"|[xх×*]\s*(?:[0-9]{1,3}\s*(?:W|Вт)|(?:1|2|4|8|16|32|64)(?![0-9.,])))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex BranchCount();

    [GeneratedRegex(@"MIMO|diversity|\bTM ?[2-9]\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Mimo();

    [GeneratedRegex(@"\b(?:per|each|uz|на)\s+(?:\w+\s+)?(?:port|branch|path|порт|ветв|тракт)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EachBranch();

    // AIR and AAU begin the names of two makers' active antennas (recalled).
    [GeneratedRegex(
        @"(?<!\p{L})(?:(?:AA[SU]|ААС|АФАР)(?!\p{L})|AIR[ _-]?[0-9]{4}|m-?MIMO|massive|beam[ -]?(?:form|steer|sweep)"
            + @"|(?:active|smart|adaptive|aktīv\w*|активн\w*) (?:ant|ант))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ActiveAntenna();

    // "NR 5" and "Nr." are numbers.
    [GeneratedRegex(@"(?<![\p{L}0-9.,])(?:NR(?![.\p{L}]|[ -][0-9])|(?i:5G|DSS)(?!\p{L}))")]
    private static partial Regex Nr();

    [GeneratedRegex("roof|jumt|крыш|кровл", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Roof();

    [GeneratedRegex(
        @"(?<![\p{L}0-9])[0-9]+(?:[.,][0-9]+)?\s*"
            + @"(?:(?<power>(?i:dB[mWid]?|дБ(?:м|Вт|и)?)|k?W|к?Вт)"
            + @"|(?<angle>[°º]|deg|град)|(?<height>m|м|ft))(?![\p{L}0-9²])"
    )]
    private static partial Regex Quantity();
}
