using System.CommandLine;
using System.Text;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class CheckCommand(SharedOptions shared)
{
    public const string Name = "check";

    private readonly Argument<string[]> files = Symbols.Files(
        "Inventories, ITU notices, HCM lists, Annex 4 files, Word tables, or the mail or archive that carried them."
    );
    private readonly Option<string> output =
        Symbols.Text("--out", "FILE", "Write the results to this file. One that ends in .xlsx is a workbook.");

    public Command Create() =>
        shared.Command(Name, "Give the verdict for every assignment.", [files, output, shared.Report, shared.Register, .. shared.Reading], Run);

    private static void WriteResults(Stream stream, CheckResult check, OutputFormat format, Detail detail)
    {
        switch (format)
        {
            case OutputFormat.Json:
                VerdictJson.Write(stream, check);
                break;
            case OutputFormat.Csv:
                Terminal.Print(stream, writer => VerdictCsv.Write(writer, check));
                break;
            case OutputFormat.GeoJson:
                MapFiles.WriteGeoJson(stream, check);
                break;
            case OutputFormat.Kml:
                MapFiles.WriteKml(stream, check);
                break;
            default:
                Terminal.Print(stream, writer => VerdictText.Write(writer, check, detail));
                break;
        }
    }

    private static OutputFile ResultsFile(string path, CheckResult check, Invocation run) =>
        new(path, stream =>
        {
            // Excel needs the mark to read UTF-8.
            if (run.Format == OutputFormat.Csv)
            {
                stream.Write(Encoding.UTF8.Preamble);
            }

            WriteResults(stream, check, run.Format, run.FoldedDetail);
        });

    private int Run(Invocation run)
    {
        var sources = run.Parsed.Sources(files);
        var check = run.Coordinator.Check(sources);

        List<OutputFile> written = [.. run.AskedReport(check)];
        var path = run.Parsed.GetValue(output);
        if (path is not null)
        {
            var isWorkbook = Path.GetExtension(path).Equals(".xlsx", StringComparison.OrdinalIgnoreCase);
            written.Add(isWorkbook ? VerdictWorkbook.Of(check, run.Options.Job.Date).Named(path) : ResultsFile(path, check, run));
        }

        run.Write(written, sources);
        if (path is null)
        {
            WriteResults(run.Terminal.Output, check, run.Format, run.QuietDetail);
        }

        // The other forms have no place for the findings about a file as a whole.
        if (run.Format is not (OutputFormat.Text or OutputFormat.Json))
        {
            run.Terminal.Tell(check.Findings);
        }

        written.ForEach(file => run.Terminal.Messages.WriteLine($"Wrote {file.Name}"));
        if (path is not null)
        {
            run.Terminal.Messages.WriteLine(VerdictText.Summary(check));
            VerdictText.Uncovered(check).ToList().ForEach(run.Terminal.Messages.WriteLine);
        }

        return Tool.ExitCode(check.AllFindings);
    }
}
