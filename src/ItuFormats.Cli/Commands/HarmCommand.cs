using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class HarmCommand(SharedOptions shared)
{
    public const string Name = "harm";

    private readonly Argument<string[]> files = Symbols.Files("The neighbour's request; or your own cells, before you ask for them.");
    private readonly Option<string> output = Results.OutOption();

    public Command Create() =>
        shared.Command(
            Name,
            "Say which cells of the other side each assignment would harm, and at what power it would not.",
            [files, shared.Ours, output, shared.Report, shared.Register, .. shared.Reading],
            Run);

    private static void WriteResults(Stream stream, CheckResult check, OutputFormat format, Detail detail)
    {
        switch (format)
        {
            case OutputFormat.Json:
                HarmData.WriteJson(stream, check);
                break;
            case OutputFormat.Csv:
                Terminal.Print(stream, writer => HarmData.WriteCsv(writer, check));
                break;
            case OutputFormat.GeoJson:
                MapFiles.WriteGeoJson(stream, check);
                break;
            default:
                Terminal.Print(stream, writer => HarmText.Write(writer, check, detail));
                break;
        }
    }

    private int Run(Invocation run)
    {
        var sources = run.Parsed.Sources(files);
        var check = run.Coordinator.Harm(sources);
        var results = new Results(
            check,
            (stream, detail) => WriteResults(stream, check, run.Format, detail),
            () => HarmTables.Workbook(check, run.Options.Job.Date, CommandWording.Spell),
            () => [HarmText.Summary(check)]);
        return results.Deliver(run, sources, run.Parsed.GetValue(output));
    }
}
