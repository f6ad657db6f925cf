using System.Text.RegularExpressions;

namespace ItuFormats.Cli;

/// <summary>What the user has said on the page of how to read the files. Nothing in it is ever used as a path.</summary>
internal partial record ReadingChoices
{
    public string? Admin { get; init; }

    public string? Datum { get; init; }

    public string? Decimal { get; init; }

    public string? DateOrder { get; init; }

    public string? UtmZone { get; init; }

    public string? Sheet { get; init; }

    public Dictionary<string, string> Columns { get; init; } = [];

    public Dictionary<string, string> Defaults { get; init; } = [];

    public Dictionary<string, string> FilledDefaults() => Defaults.Where(entry => entry.Value.Length > 0).ToDictionary();

    public TableProfile AsProfile() =>
        ReadingOptions.Choices(Columns, Datum, Decimal, DateOrder) with { Crs = CheckedZone(), Sheet = string.IsNullOrEmpty(Sheet) ? null : Sheet };

    /// <summary>The options that itufmt was started with, and these choices over them.</summary>
    public ToolOptions Over(ToolOptions options)
    {
        var given = options.Job;
        var defaults = FilledDefaults().UnionBy(given.Reading.Defaults, entry => entry.Key).ToDictionary();
        var job = given with
        {
            Admin = string.IsNullOrEmpty(Admin) ? given.Admin : Admin,
            Reading = given.Reading with { Defaults = defaults, Choices = AsProfile() },
        };
        return options with { Job = job };
    }

    private string? CheckedZone()
    {
        if (string.IsNullOrEmpty(UtmZone))
        {
            return null;
        }

        return Zone().Match(UtmZone) is { Success: true } zone
            ? $"UTM{zone.Groups["zone"].Value.ToUpperInvariant()}"
            : throw new UsageException($"{Words.Quote(UtmZone)} is no UTM zone. Write it as 35N.");
    }

    [GeneratedRegex(@"\A *(UTM *)?(?<zone>[0-9]{1,2}[NS]) *\z", RegexOptions.IgnoreCase)]
    private static partial Regex Zone();
}
