using System.CommandLine;

namespace ItuFormats.Cli;

internal static class ConvertCommand
{
    public static Command Create(SharedOptions shared)
    {
        var file = SharedOptions.One("FILE", "Any supported file.");
        var target = SharedOptions.Choice("--to", Conversion.FormatNames, "The new format; csv is our own inventory layout.", isRequired: true);
        var output = SharedOptions.Text("--out", "FILE", "The file to write.", isRequired: true);
        return shared.Command(
            "convert",
            "Convert a file to another format, for any band.",
            [file, target, output, shared.SkipInvalid, .. shared.Reading],
            (parsed, job) =>
            {
                var source = job.Read(parsed.GetValue(file));
                var conversion = Convert(job, source, parsed.GetValue(target) ?? "", parsed.GetValue(shared.SkipInvalid));
                OutputFile[] written = conversion.CanWrite ? [new(parsed.GetValue(output) ?? "", conversion.WriteTo)] : [];
                job.Write(written);
                return job.Conclude(conversion.Findings, written, Outcome(conversion, source));
            }
        );
    }

    public static Conversion Convert(Job job, InputFile source, string format, bool skipsInvalid)
    {
        var sender = job.Options.OurAdmin is not { } admin
            ? ""
            : Vocabulary.Country(admin) ?? throw new UsageException($"--admin {Words.Quote(admin)} is no ITU symbol. Give one such as LVA.");
        return new(
            source,
            (TargetFormat)Array.IndexOf(Conversion.FormatNames, format),
            job.Options.Settings.NoticeFrom(sender, job.Options.Date),
            job.Options.Reading.Choices.Encoding,
            skipsInvalid
        );
    }

    public static string Outcome(Conversion conversion, InputFile source) =>
        conversion.CanWrite
            ? $"Converted {Numbers.Grouped(conversion.Written)} of {Numbers.Count(source.Rows.Count, "record")}."
            : "Nothing was written, because of the errors above. Mend them; for errors in single rows, --skip-invalid writes the rest.";
}
