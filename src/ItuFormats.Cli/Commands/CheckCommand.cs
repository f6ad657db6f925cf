using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class CheckCommand(SharedOptions shared)
{
    public const string Name = "check";

    private readonly Argument<string[]> files = Symbols.Files(
        "Inventories, ITU notices, HCM lists, Annex 4 files, Word tables, or the mail or archive that carried them."
    );
    private readonly Option<string> output = Results.OutOption();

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

    private int Run(Invocation run)
    {
        var sources = run.Parsed.Sources(files);
        var check = run.Coordinator.Check(sources);
        var results = new Results(
            check,
            (stream, detail) => WriteResults(stream, check, run.Format, detail),
            () => VerdictWorkbook.Of(check, run.Options.Job.Date),
            () => [VerdictText.Summary(check), .. VerdictText.Uncovered(check)]);
        return results.Deliver(run, sources, run.Parsed.GetValue(output));
    }
}
