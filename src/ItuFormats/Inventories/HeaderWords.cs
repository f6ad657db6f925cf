using System.Text.RegularExpressions;

namespace ItuFormats;

/// <summary>What the words of one header mean. The words and the rules are in Data/header-words.txt, header-rules.txt and header-fits.txt.</summary>
internal sealed partial class HeaderWords
{
    private const int LongestHeader = 200;
    private const int ShortestOwnName = 5;

    private static readonly (bool IsUnit, string Meaning, string[] Patterns)[] Dictionary = Array.ConvertAll(
        Embedded.Table("header-words.txt"),
        row => (row[0] == "unit", row[1], Embedded.Items(row[2]))
    );

    private static readonly string[][] Rules = Embedded.Table("header-rules.txt");

    private static readonly (string[] Fields, string[] Meanings)[] Fits = Array.ConvertAll(
        Embedded.Table("header-fits.txt"),
        row => (Embedded.Items(row[0]), Embedded.Items(row[1]))
    );

    private static readonly Dictionary<string, (string Name, string Header)> VendorParameters = Embedded
        .Table("vendor-parameters.txt")
        .SelectMany(row => Embedded.Items(row[0]), (row, name) => (Name: name, Header: row[1]))
        .ToDictionary(entry => entry.Name, StringComparer.OrdinalIgnoreCase);

    private readonly List<(string Word, string[] Meanings)> words = [];
    private readonly string? densityUnit;
    private readonly HashSet<string> meanings = [];
    private readonly List<string> units = [];
    private readonly List<string> unknown = [];

    public HeaderWords(string header)
    {
        // A dump may put the object's name first, as in RetSubUnit.electricalAntennaTilt.
        var name = header[(header.LastIndexOf('.') + 1)..];

        // Anyone may write Pmax.
        IsVendorParameter = VendorParameters.TryGetValue(name, out var parameter)
            && (name.Length >= ShortestOwnName || name == parameter.Name);
        header = IsVendorParameter ? parameter.Header : header;
        var text = ItemLetter().Replace(header[..Math.Min(header.Length, LongestHeader)], "");
        text = Dotted().Replace(text, match => match.Value.Replace(".", "", StringComparison.Ordinal) + " ");
        text = ActiveAntenna().Replace(text, " aas ").Replace("%", " percent ", StringComparison.Ordinal);
        text = NoOf().Replace(text, " number of ");
        text = Tenths().Replace(text, " tenths ");
        text = SlashBeforeAntenna().Replace(text, " per ");
        if (PerBandwidth().Match(text) is { Success: true } density && NamesPower().IsMatch(text))
        {
            densityUnit = $"/{(density.Groups["width"].Value == "5" ? "5" : "")}MHz";
            text = text.Remove(density.Index, density.Length);
        }

        // What is cut off must not go unnoticed.
        text += header.Length > LongestHeader ? " etc" : "";
        foreach (var whole in Token().Matches(text.Replace("°", " deg ", StringComparison.Ordinal)).Select(match => match.Value))
        {
            // dBm and kHz are whole words; TxPowerdBm is three. A stem must not swallow a compound.
            var parts = Hump().Split(whole);
            foreach (var word in (parts.Length > 1 && !IsExact(Words.Fold(whole)) ? parts : [whole]).Select(Words.Fold))
            {
                Learn(word);
            }
        }

        // A lone sign after "Latitude" is a column of minutes or seconds.
        meanings.UnionWith(
            !meanings.Contains("deg") && header.AsSpan().ContainsAny("\"″") ? ["second"]
            : !meanings.Contains("deg") && header.AsSpan().ContainsAny("'′") ? ["minute"]
            : []
        );
    }

    public IReadOnlyList<string> Unknown => unknown;

    public IEnumerable<string> All => words.Select(word => word.Word);

    /// <summary>What it means, and its unit, are recalled.</summary>
    public bool IsVendorParameter { get; }

    public bool IsOnlyUnits =>
        meanings.Count > 0
        && unknown.Count == 0
        && (units.Count > 0 || (Has("per") && Has("port"))
            || Has("minute/second/wgs/lks/pulkovo/hemisphere/electrical/mechanical/latitude/longitude/width/north/east"));

    /// <summary>A column that is not read, though its header speaks of something that a verdict rests on.</summary>
    public bool SoundsDecisive =>
        !Has("stale/unrelated/structure")
        && Has(
            "power/erp/eirp/gain/loss/tilt/elevation/azimuth/height/frequency/bandwidth/beamwidth/beam/pci/duplex/technology/channelnumber/port/dBW/dBm/W/kW/dBi/dBd/dB"
        );

    public Datum? Datum =>
        Has("pulkovo") ? ItuFormats.Datum.Pulkovo1942
        : Has("lks") ? ItuFormats.Datum.Lks92
        : Has("wgs") ? ItuFormats.Datum.Wgs84
        : null;

    /// <summary>The unit that a cell names after its number.</summary>
    public static string? UnitOf(string suffix) =>
        suffix is "°" or "º" ? Dimension.Angle.Own
        : Words.Squeeze(suffix) is { Length: > 0 } word && suffix != "MW"
            ? Array.Find(Dictionary, entry => entry.IsUnit && Array.Exists(entry.Patterns, pattern => Vocabulary.Matches(pattern, word))).Meaning
        : null;

    /// <param name="choices">One meaning, or several joined by /.</param>
    public bool Has(string choices) => meanings.Contains(choices) || Array.Exists(choices.Split('/'), meanings.Contains);

    /// <summary>The column's rule, and the rank of the line that gave it.</summary>
    public (ColumnRule Rule, int Rank) Recognise()
    {
        var rank = Array.FindIndex(Rules, rule => Array.TrueForAll(Embedded.Items(rule[1]), Has) && !Array.Exists(Embedded.Items(rule[2]), Has));
        var rule = rank < 0 ? new(Field.Ignore) : ColumnRule.Parse(Rules[rank][0]);

        // "Cell power (W)" is no name of a cell.
        var isLabel = rule.Field is Field.Id or Field.Site or Field.Sector or Field.Antenna or Field.Operator or Field.InService;
        var isOtherNumber = rule.Field == Field.Ports && new UnreadHeader(this).IsHarmless;
        if (isOtherNumber || (isLabel && (SoundsDecisive || new UnreadHeader(this).NamesQuantity)))
        {
            rule = new(Field.Ignore);
        }

        return (rule.Unit is null ? rule with { Unit = UnitFor(rule.Field) } : rule, rank);
    }

    public string? UnitFor(Field field) =>
        Dimension.Of(field) switch
        {
            null => null,
            var tilt when tilt == Dimension.Tilt && Has("tenths") => Has("up/elevation") ? null : Dimension.TenthsDown,
            var power when power == Dimension.Power && Has("tenths") => units is ["dBm"] && densityUnit is null
                ? Dimension.TenthsOfDbm
                : null,
            var power when power == Dimension.Power && densityUnit is not null => units is [var only] ? power.Find(only + densityUnit) : null,
            var tilt when tilt == Dimension.Tilt => Has("down") == Has("up") ? null
            : Has("up") ? Dimension.Up
            : Dimension.Down,
            var dimension => units.Where(unit => dimension.Units.Contains(unit)).Distinct().ToArray() is [var only] ? only : null,
        };

    /// <summary>The words that are not known, or say something that the field has no room for: "per RB" of a power, "roof" of a height.</summary>
    public string[] Unaccounted(Field field)
    {
        var fitting = Array.Find(Fits, line => line.Fields.Contains(field.Name())).Meanings;
        bool DoesFit(string meaning) => fitting is null || fitting.Contains(meaning) || Fits[0].Meanings.Contains(meaning) || IsWholeOfCell(meaning);

        // A power per cell or carrier is the row's own.
        bool IsWholeOfCell(string meaning) => meaning == "per" && Dimension.Of(field) == Dimension.Power && Has("cell/carrier/sector/channel");
        List<string> odd = [.. words.Where(word => !Array.Exists(word.Meanings, DoesFit)).Select(word => word.Word)];
        if (densityUnit is not null && !Dimension.IsDensity(UnitFor(field)))
        {
            odd.Add(densityUnit);
        }

        // "Base" fits as part of "base station" only.
        if (Has("above") && Has("base") && !Has("site"))
        {
            odd.Add("base");
        }

        if (Has("tenths") && Has("up/elevation"))
        {
            odd.Add("tenths");
        }

        return [.. odd];
    }

    /// <summary>Whether the header names a unit that cannot be this field's, such as cm for a height.</summary>
    public bool HasForeignUnit(Field field) =>
        UnitFor(field) is null
        && (
            unknown.Exists(word => word is "cm" or "см" or "rad" or "mil" or "mi" or "dbuw")
            || (Dimension.Of(field) == Dimension.Height && units.Count > 0)
        );

    private static bool IsExact(string word) => Array.Exists(Dictionary, entry => Array.IndexOf(entry.Patterns, word) >= 0);

    [GeneratedRegex(@"^\s*\(?[a-m][.)]\s+(?=\p{L}{3})")]
    private static partial Regex ItemLetter();

    [GeneratedRegex(@"dB[mW]|\bW\b|дБ[мВ]|Вт|power|[EЭ]I?RP|ЭИИ?М|jaud|мощн", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NamesPower();

    [GeneratedRegex(@"(active|akt[iī]v\w*|активн\w*)[ _]?(ant|ант)\w*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ActiveAntenna();

    [GeneratedRegex(@"(?<!\p{L})(?i:n[or])[._ ]*(?:[Oo]f(?!\p{Ll})|OF(?!\p{L}))", RegexOptions.CultureInvariant)]
    private static partial Regex NoOf();

    [GeneratedRegex(@"(?<![0-9])(0[.,]1|1/10)(?![0-9])")]
    private static partial Regex Tenths();

    [GeneratedRegex(@"(?<=\S)/(?=ant|ант)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SlashBeforeAntenna();

    [GeneratedRegex(@"(/|\bper\b|\buz\b|\bна\b)\s*\(?(?<width>[15])?\s*(MHz|МГц)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PerBandwidth();

    [GeneratedRegex(@"\b(\p{L}\.){2,}\p{L}?\b\.?")]
    private static partial Regex Dotted();

    [GeneratedRegex(@"[\p{L}\p{Mn}]+|[0-9]+")]
    private static partial Regex Token();

    [GeneratedRegex(@"(?<=\p{Ll})(?=dB|kHz|kW)|(?<=\p{Ll})(?<!(?:^|\p{L})d(?=B)|k(?=Hz|W))(?=\p{Lu})|(?<=\p{Lu}{2})(?<!dB)(?=\p{Lu}\p{Ll}{2}|dB)")]
    private static partial Regex Hump();

    private void Learn(string word)
    {
        var entries = Array.FindAll(Dictionary, entry => Array.Exists(entry.Patterns, pattern => Vocabulary.Matches(pattern, word)));
        words.Add((word, Array.ConvertAll(entries, entry => entry.Meaning)));
        meanings.UnionWith(entries.Select(entry => entry.Meaning));
        units.AddRange(entries.Where(entry => entry.IsUnit).Select(entry => entry.Meaning));
        if (entries.Length == 0)
        {
            unknown.Add(word);
            meanings.Add("unknown");
        }
    }
}
