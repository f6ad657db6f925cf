namespace ItuFormats.Coordination;

/// <summary>What the other administration needs to reproduce a report: the version, the options, and the checksum of each input.</summary>
internal static class ReportRecord
{
    public static string Version => typeof(ReportRecord).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>Rows of what it is, its name, and its SHA-256.</summary>
    public static IEnumerable<string[]> Of(CheckResult check, CoordinatorOptions options, IReadOnlyList<InputFile> inputs)
    {
        yield return ["Tool", $"itufmt {Version}", ""];
        yield return ["Options", string.Join(' ', Settings(options).Concat(Synchronised(check)).Select(setting => options.Wording(setting))), ""];
        foreach (var (what, source) in Sources(check, options, inputs))
        {
            yield return [what, source.FileName, source.Sha256()];
        }
    }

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

    private static List<(string What, InputSource Source)> Sources(CheckResult check, CoordinatorOptions options, IReadOnlyList<InputFile> inputs)
    {
        var sources = inputs.Select(file => ("Input", file.Source)).ToList();
        var checkers = check.Parts.Select(part => part.Checker).ToList();
        sources.AddRange(checkers.Select(checker => ("Arrangement", checker.Arrangement.Source)));
        sources.AddRange(checkers.SelectMany(checker => checker.Arrangement.Border.Sources).Distinct().Select(source => ("Border", source)));
        if (check.HasSea && checkers[0].Options.CurvesFile is { } curves)
        {
            sources.Add(("Curves", InputSource.FromFile(curves)));
        }

        if (checkers[0].Options.Neighbour is { } neighbour)
        {
            sources.Add(("Neighbour's channels", neighbour.Source));
        }

        var profiles = check.Files.SelectMany(file => file.Layouts).Select(layout => layout.Profile.Path).OfType<string>().Distinct();
        sources.AddRange(profiles.Select(path => ("Profile", InputSource.FromFile(path))));
        sources.AddRange((checkers[0].Patterns?.UsedPaths ?? []).Select(path => ("Antenna pattern", InputSource.FromFile(path))));
        sources.AddRange(checkers.SelectMany(checker => checker.Terrain?.UsedPaths ?? []).Distinct().Select(path => ("Terrain", InputSource.FromFile(path))));
        return sources;
    }
}
