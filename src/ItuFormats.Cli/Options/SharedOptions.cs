using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The options that several commands have, and the making of a command that understands them.</summary>
internal sealed class SharedOptions(Terminal terminal)
{
    public const string SettingsFile = "itufmt.settings.json";
    public const string OursName = "--ours";

    private static readonly string[] FormatNames = ["text", "json", "csv", "geojson", "kml"];

    private readonly Option<string> admin = Symbols.Text(
        "--admin",
        "CODE",
        "Whose stations these are, when the file does not say: an ITU symbol such as LVA."
    );
    private readonly Option<string[]> arrangement = Symbols.Many(
        "--arrangement",
        "NAME|FILE|DIR",
        "An arrangement, or a folder of them. May be repeated. Default: those of the settings, or the first of itufmt arrangement list."
    );
    private readonly Option<string> border = Symbols.Text("--border", "FILE", "Your own border line: GeoJSON, KML, KMZ or shapefile.");
    private readonly Option<string[]> profile = Symbols.Many(
        "--profile",
        "NAME|FILE|DIR",
        "How to read the columns: ised, ised-extract, anatel, a profile file, or a folder of them. May be repeated."
    );

    private readonly Option<string> terrain = Symbols.Text("--terrain", "DIR", "A folder of SRTM .hgt or GeoTIFF tiles.");
    private readonly Option<string> antennas = Symbols.Text("--antennas", "DIR", "A folder of MSI/Planet or NSMA antenna patterns.");
    private readonly Option<string> curves = Symbols.Text("--curves", "FILE", "The ITU's tables of P.1546, for paths with sea.");
    private readonly Option<string[]> synchronised = Symbols.Many("--synchronised", "NAME", "An arrangement under which both TDD networks are synchronised. May be repeated.");
    private readonly Option<string> neighbour = Symbols.Text("--neighbour", "FILE", "The neighbour's notified channels or assignments.");
    private readonly Option<string> settings = Symbols.Text("--settings", "FILE", $"Addresses, folders and standing values. Default: {SettingsFile} in this folder, if it is there.");
    private readonly Option<string> date = Symbols.Text("--date", "DATE", "The date of the work, as 2027-04-01. Default: today.");
    private readonly Option<string> format = Symbols.Choice(
        "--format",
        FormatNames,
        "The form of the results; kml is for check, and geojson for check and harm. Default: text."
    );
    private readonly Option<bool> verbose = Symbols.Flag("--verbose", "Print every row, warning and note, not only what needs attention.");
    private readonly ReadingOptions reading = new();

    public Option<string> Report { get; } = Symbols.Text("--report", "FILE.html", "Also write a report with a map of every assignment.");

    public Option<string> Register { get; } = Symbols.Text("--register", "FILE", "The register of cases.");

    public Option<string[]> Ours { get; } = Symbols.Many(
        OursName,
        "FILE",
        "Your cells, for the harm that their request does to them. May be repeated. Default: the files that the settings name.");

    /// <summary>For the commands of the register.</summary>
    public Option<string> Today { get; } = Symbols.Text("--today", "DATE", "The day to count from. Default: that of --date.");

    public Option<bool> SkipInvalid { get; } = Symbols.Flag("--skip-invalid", "Write the valid rows, and name those left out.");

    public LetterOptions Letters { get; } = new();

    /// <summary>For commands that read tables.</summary>
    public Option[] Reading => reading.All;

    public void AddTo(RootCommand root)
    {
        Option[] forEveryCommand = [admin, arrangement, border, profile, terrain, antennas, curves, synchronised, neighbour, settings, date, format, verbose];
        foreach (var option in forEveryCommand)
        {
            option.Recursive = true;
            root.Options.Add(option);
        }
    }

    public OutputFormat FormatOf(ParseResult parsed) => (OutputFormat)Array.IndexOf(FormatNames, parsed.GetValue(format) ?? "text");

    public Command Command(string name, string description, Symbol[] symbols, Func<Invocation, int> run)
    {
        var command = new Command(name, description);
        foreach (var argument in symbols.OfType<Argument>())
        {
            command.Arguments.Add(argument);
        }

        foreach (var option in symbols.OfType<Option>())
        {
            command.Options.Add(option);
        }

        command.SetAction(parsed =>
        {
            if (CommandsWith(FormatOf(parsed)) is { } some && !some.Contains(name))
            {
                var commands = string.Join(" and ", some);
                throw new UsageException($"--format {parsed.GetValue(format)} is only for {commands}. Use text, json or csv.");
            }

            // Not every command has a place for findings, and none may pass over a save that was cut short.
            var options = ToolOptionsOf(parsed);
            terminal.Tell(options.Register?.SettleInterrupted() ?? []);
            return run(new(parsed, options, terminal));
        });
        return command;
    }

    /// <summary>Null for a format that every command has.</summary>
    private static string[]? CommandsWith(OutputFormat chosen) =>
        chosen switch
        {
            OutputFormat.GeoJson => [CheckCommand.Name, HarmCommand.Name],
            OutputFormat.Kml => [CheckCommand.Name],
            _ => null,
        };

    /// <summary>Settings bear on verdicts, so the use of any that were not asked for is told.</summary>
    private string? StandingSettings()
    {
        if (!File.Exists(SettingsFile))
        {
            return null;
        }

        terminal.Messages.WriteLine($"Using {SettingsFile} of this folder.");
        return SettingsFile;
    }

    private ToolOptions ToolOptionsOf(ParseResult parsed)
    {
        var office = (parsed.GetValue(settings) ?? StandingSettings()) is { } path ? OfficeSettings.Read(InputSource.FromFile(path)) : new();
        var givenDate = parsed.Date(date);
        var job = new CoordinatorOptions
        {
            Date = parsed.Date(Today) ?? givenDate ?? terminal.Today,
            Admin = parsed.GetValue(admin),
            Settings = office,
            Reading = reading.Read(parsed, parsed.GetValue(profile) ?? []),
            TerrainFolder = parsed.GetValue(terrain),
            AntennaFolder = parsed.GetValue(antennas),
            CurvesFile = parsed.GetValue(curves),
            Synchronised = parsed.GetValue(synchronised) ?? [],
            Neighbour = parsed.Source(neighbour),
            Ours = parsed.Sources(Ours),
            RegisterFile = parsed.GetValue(Register),
            Progress = terminal.Progress(),
        };
        return new(Letters.AddedTo(job, parsed))
        {
            IsDateGiven = givenDate is not null,
            SettingsFile = office.Source?.Path,
            Arrangements = parsed.GetValue(arrangement) ?? [],
            Border = parsed.GetValue(border),
            Report = parsed.GetValue(Report),
            Format = FormatOf(parsed),
            IsVerbose = parsed.GetValue(verbose),
        };
    }
}
