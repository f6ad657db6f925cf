using System.CommandLine;

namespace ItuFormats.Cli;

/// <summary>The options that say how a table is read, and what its rows take where they lack a value.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string[]> columns = Symbols.Many(
        "--column",
        "HEADER=FIELD[:UNIT]",
        "Say what a column holds, as in \"Power=erp:W\". May be repeated."
    );
    private readonly Option<string> datum = Symbols.Choice("--datum", TableProfile.DatumNames, "The datum of the positions.");
    private readonly Option<string> crs = Symbols.Text("--crs", "ZONE|FILE.prj", "The grid of positions in metres, as in UTM35N.");
    private readonly Option<string> decimalMark = Symbols.Choice("--decimal", TableProfile.DecimalNames, "The decimal mark, for numbers such as 1,585.");
    private readonly Option<string> dateOrder = Symbols.Choice("--date-order", TableProfile.DateOrderNames, "The order in dates such as 01/04/2027.");
    private readonly Option<string> encoding = Symbols.Text("--encoding", "NAME", "The text's encoding, such as windows-1257.");
    private readonly Option<string> sheet = Symbols.Text("--sheet", "NAME", "The one sheet of a workbook to read.");
    private readonly Option<string> polarisation = Symbols.Text("--polarisation", "CODE", "For rows without one: X, V, H…");
    private readonly Option<string> radius = Symbols.Text("--radius", "KM", "The coverage radius, for rows without one.");
    private readonly Option<string> inService = Symbols.Text("--in-service", "DATE", "The date of entry into service, for rows without one.");
    private readonly Option<string[]> set = Symbols.Many(
        "--set",
        "COLUMN=VALUE",
        "Any other value for rows without one, as in gain_dbi=17. May be repeated."
    );

    public Option[] All => [columns, datum, crs, decimalMark, dateOrder, encoding, sheet, polarisation, radius, inService, set];

    /// <summary>The choices that the page offers too, by the names of their values.</summary>
    public static TableProfile Choices(IEnumerable<KeyValuePair<string, string>> columns, string? datum, string? decimalMark, string? dateOrder) =>
        new()
        {
            Columns = [.. columns.Select(pair => KeyValuePair.Create(pair.Key, ColumnRule.Parse(pair.Value)))],
            Datum = (Datum?)PlaceOf(datum, TableProfile.DatumNames),
            Decimal = (DecimalMark?)PlaceOf(decimalMark, TableProfile.DecimalNames),
            DateOrder = (DateOrder?)PlaceOf(dateOrder, TableProfile.DateOrderNames),
        };

    public ReadOptions Read(ParseResult parsed, IReadOnlyList<string> profiles)
    {
        var defaults = Defaults(parsed);
        var choices = Choices(parsed.Pairs(columns, splitsAtLast: true), parsed.GetValue(datum), parsed.GetValue(decimalMark), parsed.GetValue(dateOrder));
        var namedEncoding = parsed.GetValue(encoding) is { } name ? TextEncodings.Named(name) : null;
        return new()
        {
            FurtherProfiles = profiles,
            Defaults = defaults,
            Choices = choices with { Encoding = namedEncoding, Sheet = parsed.GetValue(sheet), Crs = parsed.GetValue(crs) },
        };
    }

    private static int? PlaceOf(string? name, string[] names)
    {
        var index = Array.IndexOf(names, name);
        return index < 0 ? null : index;
    }

    private Dictionary<string, string> Defaults(ParseResult parsed)
    {
        var defaults = new Dictionary<string, string>();
        foreach (var (column, value) in parsed.Pairs(set))
        {
            defaults[column] = value;
        }

        (string Column, Option<string> Option)[] shorthands = [("polarisation", polarisation), ("coverage_radius_km", radius), ("in_service", inService)];
        foreach (var (column, option) in shorthands)
        {
            if (parsed.GetValue(option) is { } value)
            {
                defaults[column] = value;
            }
        }

        return defaults;
    }
}
