namespace ItuFormats.Coordination;

/// <summary>What it takes to reproduce a report: the version, the options, and the checksum of each input.</summary>
internal static class ReportRecord
{
    public static string Version => typeof(ReportRecord).Assembly.GetName().Version?.ToString(3) ?? "";

    private static string[] Tool => ["Tool", $"itufmt {Version}", ""];

    /// <summary>Rows of what it is, its name, and its SHA-256.</summary>
    public static IEnumerable<string[]> Of(CheckResult check, CoordinatorOptions options, IReadOnlyList<InputFile> inputs)
    {
        yield return Tool;
        string Spelt(ReadOptions reading) =>
            string.Join(' ', Settings(options with { Reading = reading }).Concat(Synchronised(check)).Select(one => options.Wording(one)));
        yield return ["Options", Spelt(inputs is [var only] ? options.Reading.For(only.Source) : options.Reading), ""];
        foreach (var source in inputs.Select(file => file.Source).Where(source => inputs.Count > 1 && source.Reading is not null))
        {
            yield return [$"Options for {source.FileName}", Spelt(options.Reading.For(source)), ""];
        }

        var checkers = check.Parts.Select(part => part.Checker).Union(check.HarmBases.Select(basis => basis.Checker));
        foreach (var row in Rows(inputs.Select(file => file.Source), check, checkers).Concat(OwnRows(check)))
        {
            yield return row;
        }
    }

    /// <summary>The same without our options and our own files.</summary>
    public static IEnumerable<string[]> OfShared(CheckResult check, IEnumerable<InputSource> exchanged) =>
        [Tool, .. Rows(exchanged, check, check.Parts.Select(part => part.Checker))];

    private static string[] Row(string what, InputSource source) => [what, source.FileName, source.Sha256()];

    private static IEnumerable<Setting> Synchronised(CheckResult check) =>
        check.Parts.Where(part => part.Checker.Options.IsSynchronised).Select(part => Setting.Synchronised.To(part.Arrangement.Name));

    private static IEnumerable<Setting> Settings(CoordinatorOptions options)
    {
        var reading = options.Reading;
        if (options.OurAdmin is { } admin)
        {
            yield return Setting.Admin.To(admin);
        }

        foreach (var profile in options.ReadingInUse.ProfileNames)
        {
            yield return Setting.Profile.To(Path.GetFileName(Path.TrimEndingDirectorySeparator(profile)));
        }

        if (reading.Choices.Sheet is { } sheet)
        {
            yield return Setting.Sheet.To($"\"{sheet}\"");
        }

        if (reading.Choices.Datum is { } datum)
        {
            yield return Setting.Datum.To(TableProfile.DatumNames[(int)datum]);
        }

        if (reading.Choices.Crs is { } crs)
        {
            yield return Setting.Crs.To(Path.GetFileName(crs));
        }

        if (reading.Choices.Decimal is { } mark)
        {
            yield return Setting.DecimalMark.To(TableProfile.DecimalNames[(int)mark]);
        }

        foreach (var (header, rule) in reading.Choices.Columns)
        {
            yield return Setting.Column(header, rule.ToString());
        }

        foreach (var (column, value) in options.Settings.Defaults.Concat(reading.Defaults))
        {
            yield return Setting.Defaults.To($"\"{column}={value}\"");
        }

        yield return Setting.Date.To(options.Date.Text());
    }

    /// <param name="checkers">Those whose terrain and pattern files are to be named.</param>
    private static IEnumerable<string[]> Rows(IEnumerable<InputSource> inputs, CheckResult check, IEnumerable<Checker> checkers)
    {
        var patterns = checkers.SelectMany(checker => checker.Patterns?.UsedPaths ?? []).Distinct();
        var borders = checkers.SelectMany(checker => checker.Arrangement.Border.Sources).Distinct();
        var tiles = checkers.SelectMany(checker => checker.Terrain?.UsedPaths ?? []).Distinct();
        return
        [
            .. inputs.Select(source => Row("Input", source)),
            .. check.Parts.Select(part => Row("Arrangement", part.Arrangement.Source)),
            .. borders.Select(source => Row("Border", source)),
            .. RowsOf("Curves", check.HasSea ? [check.Parts[0].Checker.Options.CurvesFile] : []),
            .. RowsOf("Antenna pattern", patterns),
            .. RowsOf("Terrain", tiles),
        ];
    }

    private static IEnumerable<string[]> OwnRows(CheckResult check)
    {
        var ourCells = check.HarmBases.SelectMany(basis => basis.Files).Distinct().ToList();
        var profiles = check.Files.Concat(ourCells).SelectMany(file => file.Layouts).Select(layout => layout.Profile.Path).Distinct();
        string[][] channels = check.Parts[0].Checker.Options.Neighbour is { } file ? [Row("Neighbour's channels", file.Source)] : [];
        return [.. ourCells.Select(cells => Row("Our cells", cells.Source)), .. channels, .. RowsOf("Profile", profiles)];
    }

    private static IEnumerable<string[]> RowsOf(string what, IEnumerable<string?> paths) =>
        paths.OfType<string>().Select(path => Row(what, InputSource.FromFile(path)));
}
