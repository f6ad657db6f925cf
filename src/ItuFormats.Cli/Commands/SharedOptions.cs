using System.CommandLine;
using System.CommandLine.Parsing;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The options that several commands have, and the job that they describe.</summary>
internal sealed class SharedOptions(Terminal terminal)
{
    private readonly Option<string> admin = Text(
        "--admin",
        "CODE",
        "Whose stations these are, when the file does not say: an ITU symbol such as LVA."
    );
    private readonly Option<string> arrangement = Text(
        "--arrangement",
        "NAME|FILE",
        "The arrangement. Default: the first of itufmt arrangement list."
    );
    private readonly Option<string> border = Text("--border", "FILE", "Your own border line: GeoJSON, KML or shapefile.");
    private readonly Option<string> profile = Text("--profile", "NAME|FILE", "How to read the columns: ised, anatel, or a profile file.");
    private readonly Option<string> terrain = Text("--terrain", "DIR", "A folder of SRTM .hgt or GeoTIFF tiles.");
    private readonly Option<string> antennas = Text("--antennas", "DIR", "A folder of MSI/Planet antenna patterns.");
    private readonly Option<string> neighbour = Text("--neighbour", "FILE", "The neighbour's notified channels or assignments.");
    private readonly Option<string> settings = Text("--settings", "FILE", "Sender, addressee and standing values.");
    private readonly Option<string> date = Text("--date", "DATE", "The date of the work, as 2027-04-01. Default: today.");
    private readonly Option<bool> verbose = Flag("--verbose", "Print every warning and note, not only the first of each kind.");
    private readonly Option<string[]> columns = Many(
        "--column",
        "HEADER=FIELD[:UNIT]",
        "Say what a column holds, as in \"Power=erp:W\". May be repeated."
    );
    private readonly Option<string> datum = Choice("--datum", TableProfile.DatumNames, "The datum of the positions.");
    private readonly Option<string> decimalMark = Choice("--decimal", TableProfile.DecimalNames, "The decimal mark, for numbers such as 1,585.");
    private readonly Option<string> dateOrder = Choice("--date-order", TableProfile.DateOrderNames, "The order in dates such as 01/04/2027.");
    private readonly Option<string> encoding = Text("--encoding", "NAME", "The text's encoding, such as windows-1257.");
    private readonly Option<string> sheet = Text("--sheet", "NAME", "The one sheet of a workbook to read.");
    private readonly Option<string> polarisation = Text("--polarisation", "CODE", "For rows without one: X, V, H…");
    private readonly Option<string> radius = Text("--radius", "KM", "The coverage radius, for rows without one.");
    private readonly Option<string> inService = Text("--in-service", "DATE", "The date of entry into service, for rows without one.");
    private readonly Option<string[]> set = Many(
        "--set",
        "COLUMN=VALUE",
        "Any other value for rows without one, as in gain_dbi=17. May be repeated."
    );

    public Terminal Terminal => terminal;

    public Option<string> Format { get; } =
        Choice("--format", ["text", "json", "csv", "geojson", "kml"], "The form of the results; geojson and kml are for check. Default: text.");

    public Option<string> Report { get; } = Text("--report", "FILE.html", "Also write a report with a map of every assignment.");

    public Option<string> Register { get; } = Text("--register", "FILE", "The register of cases.");

    public Option<bool> SkipInvalid { get; } = Flag("--skip-invalid", "Write the valid rows, and name those left out.");

    /// <summary>For commands that read tables.</summary>
    public Option[] Reading => [columns, datum, decimalMark, dateOrder, encoding, sheet, polarisation, radius, inService, set];

    public static Option<string> Text(string name, string value, string description, bool isRequired = false) =>
        new(name)
        {
            HelpName = value,
            Description = description,
            Required = isRequired,
        };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Option<string[]> Many(string name, string value, string description) =>
        new(name)
        {
            HelpName = value,
            Description = description,
            Arity = ArgumentArity.OneOrMore,
        };

    public static Option<string> Choice(string name, string[] values, string description, bool isRequired = false) =>
        Text(name, string.Join('|', values), description, isRequired).AcceptOnlyFromAmong(values);

    public static Argument<string[]> Files(string description) => new("FILE") { Description = description, Arity = ArgumentArity.OneOrMore };

    public static Argument<string> One(string name, string description) => new(name) { Description = description };

    public static Option<string> OutFolder() => Text("--out", "DIR", "The folder to write into.", isRequired: true);

    /// <summary>The parser would take a misspelt option for a file's name.</summary>
    public static string? StrayOption(ParseResult parsed) =>
        parsed
            .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token.Type == TokenType.Argument && token.Value is ['-', '-', >= 'a' and <= 'z', ..])
            ?.Value;

    public static DateOnly? DateOf(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } text
            ? null
            : NoticeValues.Date(text) ?? throw new UsageException($"{option.Name} {Words.Quote(text)} is not a date. Write it as 2027-04-01.");

    public static List<KeyValuePair<string, string>> Pairs(ParseResult parsed, Option<string[]> option, bool splitsAtLast = false) =>
        [
            .. (parsed.GetValue(option) ?? []).Select(text =>
                (splitsAtLast ? text.LastIndexOf('=') : text.IndexOf('=')) is > 0 and var sign
                    ? KeyValuePair.Create(text[..sign].Trim(), text[(sign + 1)..].Trim())
                    : throw new UsageException($"{option.Name} {Words.Quote(text)} is not understood. Write it as {option.HelpName}.")
            ),
        ];

    public void AddTo(RootCommand root)
    {
        foreach (var option in (Option[])[admin, arrangement, border, profile, terrain, antennas, neighbour, settings, date, Format, verbose])
        {
            option.Recursive = true;
            root.Options.Add(option);
        }
    }

    public Command Command(string name, string description, Symbol[] symbols, Func<ParseResult, Job, int> run)
    {
        var command = new Command(name, description);
        foreach (var symbol in symbols)
        {
            if (symbol is Option option)
            {
                command.Options.Add(option);
            }
            else
            {
                command.Arguments.Add((Argument)symbol);
            }
        }

        command.SetAction(parsed =>
            parsed.GetValue(Format) is "geojson" or "kml" && name != "check"
                ? throw new UsageException($"--format {parsed.GetValue(Format)} is only for check. Use text, json or csv.")
                : run(parsed, new(JobOptions(parsed), terminal))
        );
        return command;
    }

    private static T? Index<T>(string[] names, string? value)
        where T : struct, Enum => value is null ? null : (T)Enum.ToObject(typeof(T), Array.IndexOf(names, value));

    private JobOptions JobOptions(ParseResult parsed)
    {
        var office = parsed.GetValue(settings) is { } path ? Settings.Read(InputSource.FromFile(path)) : new();
        var defaults = new Dictionary<string, string>();
        foreach (
            var (column, value) in Pairs(parsed, set)
                .Concat(
                    new[] { ("polarisation", polarisation), ("coverage_radius_km", radius), ("in_service", inService) }
                        .Where(entry => parsed.GetValue(entry.Item2) is not null)
                        .Select(entry => KeyValuePair.Create(entry.Item1, parsed.GetValue(entry.Item2) ?? ""))
                )
        )
        {
            defaults[column] = value;
        }

        return new(DateOf(parsed, date) ?? terminal.Today, office)
        {
            IsDateGiven = parsed.GetValue(date) is not null,
            Admin = parsed.GetValue(admin),
            Arrangement = parsed.GetValue(arrangement),
            Border = parsed.GetValue(border),
            Terrain = parsed.GetValue(terrain),
            Antennas = parsed.GetValue(antennas),
            Neighbour = parsed.GetValue(neighbour),
            SettingsFile = parsed.GetValue(settings),
            Register = parsed.GetValue(Register),
            Report = parsed.GetValue(Report),
            Format = parsed.GetValue(Format) ?? "text",
            IsVerbose = parsed.GetValue(verbose),
            Reading = new()
            {
                Profile = parsed.GetValue(profile),
                Defaults = defaults,
                Choices = new()
                {
                    Columns = Pairs(parsed, columns, splitsAtLast: true)
                        .ConvertAll(pair => KeyValuePair.Create(pair.Key, ColumnRule.Parse(pair.Value))),
                    Datum = Index<Datum>(TableProfile.DatumNames, parsed.GetValue(datum)),
                    Decimal = Index<DecimalMark>(TableProfile.DecimalNames, parsed.GetValue(decimalMark)),
                    DateOrder = Index<DateOrder>(TableProfile.DateOrderNames, parsed.GetValue(dateOrder)),
                    Encoding = parsed.GetValue(encoding) is { } name ? TextEncodings.Named(name) : null,
                    Sheet = parsed.GetValue(sheet),
                },
            },
        };
    }
}
