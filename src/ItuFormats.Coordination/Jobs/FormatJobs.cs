namespace ItuFormats.Coordination;

/// <summary>The jobs on the form of a file, which predict nothing.</summary>
internal static class FormatJobs
{
    public static Validation Validate(CoordinatorOptions options, IReadOnlyList<InputSource> sources)
    {
        var reading = options.ReadingInUse;
        if (options.Admin is { } admin)
        {
            reading = reading with { Defaults = new Dictionary<string, string>(reading.Defaults) { ["country"] = admin } };
        }

        var validation = new Validation();
        UnreadableFileException.Gather(sources, source =>
        {
            validation.Add(source, reading);
            return source;
        });
        validation.TellUnusedProfiles(reading);
        return validation;
    }

    public static Converted Convert(JobContext context, Intake intake, Target target, bool skipsInvalid)
    {
        var file = intake.Files[0];
        var settings = context.Settings.NoticeFrom(SenderCode(intake.Admin), context.Date);
        var folder = target.Antennas == AntennaForm.Codes ? context.AntennaFolder : null;
        var antennas = new AntennaForms(new(folder is null ? null : PatternLibrary.Open(folder)));
        var converter = new Converter(file, target, settings)
        {
            SkipsInvalid = skipsInvalid,
            Encoding = context.Options.Reading.For(file.Source).Choices.Encoding,
            DescribeAntenna = row => antennas.Describe(row, target.Antennas),
        };
        var converted = converter.Convert();
        if (!HidesMissingRecords(context, file))
        {
            return converted;
        }

        return converted with { File = skipsInvalid ? converted.File : null, Findings = [.. converted.Findings, Checker.LacksRecords(file)] };
    }

    /// <summary>The new file would look whole. That matters only where a check would predict something.</summary>
    private static bool HidesMissingRecords(JobContext context, InputFile file)
    {
        if (!file.MayBeCutShort || file.Findings.HasError())
        {
            return false;
        }

        var rows = file.Rows.Select(row => Candidate.Of(0, row, country: null));
        return context.Arrangements.Any(arrangement => rows.Any(row => new ScopeRule(arrangement).Judge(row).Status != Status.OutOfScope));
    }

    private static string SenderCode(string? admin)
    {
        if (admin is null)
        {
            return "";
        }

        return Vocabulary.Country(admin) ?? throw new UsageException($"{Setting.Admin.To(Words.Quote(admin))} is no ITU symbol. Give one such as LVA.");
    }
}
