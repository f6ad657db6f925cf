using System.CommandLine;

namespace ItuFormats.Cli;

internal static class ValidateCommand
{
    public static Command Create(SharedOptions shared)
    {
        var files = SharedOptions.Files("ITU notices, Annex 4 files, inventories, or the .eml or .zip that carried them.");
        return shared.Command(
            "validate",
            "Check that files follow their format, for any band or country.",
            [files, .. shared.Reading],
            (parsed, job) =>
            {
                var validation = new Validation();
                var reading = job.Options.Admin is { } admin
                    ? job.Options.Reading with
                    {
                        Defaults = new Dictionary<string, string>(job.Options.Reading.Defaults) { ["country"] = admin },
                    }
                    : job.Options.Reading;
                Job.ForAll(Job.Expand(parsed.GetValue(files)), path =>
                {
                    validation.Add(job.Open(path), reading);
                    return path;
                });
                return job.Conclude(
                    validation.Findings,
                    [],
                    $"{Numbers.Count(validation.Records, "record")}: {Numbers.Count(validation.Errors, "error")}, {Numbers.Count(validation.Warnings, "warning")}."
                );
            }
        );
    }
}
