using System.CommandLine;

namespace ItuFormats.Cli;

internal static class CheckCommand
{
    public static Command Create(SharedOptions shared)
    {
        var files = SharedOptions.Files("Inventories, ITU notices, Annex 4 files, or the .eml or .zip that carried them.");
        var output = SharedOptions.Text("--out", "FILE", "Write the results to this file instead of printing them.");
        return shared.Command(
            "check",
            "Give the verdict for every assignment.",
            [files, output, shared.Report, shared.Register, .. shared.Reading],
            (parsed, job) =>
            {
                var result = job.Check(parsed.GetValue(files));
                job.Consult(result);
                var path = parsed.GetValue(output);
                OutputFile[] written =
                [
                    .. job.AskedReport(result),
                    .. path is null ? [] : new[] { new OutputFile(path, stream => Write(stream, job, result)) },
                ];
                job.Write(written);
                if (path is null)
                {
                    VerdictOutput.Write(job.Terminal.Output, result, job.Options);
                }

                // These forms have no place for the findings about a file as a whole.
                job.Terminal.Tell(job.Options.Format is "text" or "json" ? [] : result.Findings);
                Array.ForEach(written, file => job.Terminal.Messages.WriteLine($"Wrote {file.Name}"));
                job.Terminal.Messages.Write(path is null ? "" : VerdictOutput.Summary(result) + "\n");
                return Job.ExitCode(result.AllFindings);
            }
        );
    }

    private static void Write(Stream stream, Job job, Coordination.CheckResult result)
    {
        // Excel needs the mark to read UTF-8.
        stream.Write(job.Options.Format == "csv" ? System.Text.Encoding.UTF8.Preamble : []);
        VerdictOutput.Write(stream, result, job.Options);
    }
}
