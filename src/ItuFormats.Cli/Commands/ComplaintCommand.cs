using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class ComplaintCommand(SharedOptions shared)
{
    private static readonly string[] Header = ["Channel", "Admissible", ">Measurements", ">Span m", ">Median dBuV/m", ">Level dBuV/m", "Likely sources"];

    private readonly Argument<string> file = Symbols.One(
        "MEASUREMENTS",
        "Columns: latitude, longitude, height_m, frequency_mhz, bandwidth_mhz, field_dbuv_m, time_utc."
    );
    private readonly Option<string> output = Symbols.Text(
        "--out",
        "DIR",
        "The folder to write the report into. Without it, the measurements are only tested."
    );
    private readonly Option<string[]> items = Symbols.Many(
        "--item",
        "LETTER=TEXT",
        "An item of the report that you know, as in \"q=Zilupe 2\". May be repeated."
    );

    public Command Create() =>
        shared.Command(
            "complaint",
            "Test measurements, and write the report of harmful interference.",
            [file, output, items, shared.Register, .. shared.Letters.All, .. shared.Reading],
            Run
        );

    private static void WriteJson(Utf8JsonWriter json, ComplaintResult complaint)
    {
        WriteEvidence(json, complaint.Foremost);
        json.WriteObjects("channels", complaint.Channels, channel =>
        {
            json.WriteRounded("frequencyMhz", channel.Evidence.Channel.CentreMhz, 6);
            json.WriteRounded("bandwidthMhz", channel.Evidence.Channel.WidthMhz, 6);
            WriteEvidence(json, channel);
            json.WriteObjects("likelySources", channel.Sources, source =>
            {
                json.WriteString("id", source.Assignment.Id);
                json.WriteRounded("predictedField", source.PredictedField, 1);
                json.WriteRounded("distanceKm", source.DistanceKm, 2);
            });
        });
        json.WriteFindings(complaint.Findings);
    }

    private static void WriteEvidence(Utf8JsonWriter json, ComplaintChannel? channel)
    {
        json.WriteBoolean("admissible", channel?.IsAdmissible == true);
        json.WriteRounded("median", channel?.Evidence.Median, 2);
        json.WriteRounded("spanMetres", channel?.Evidence.SpanM, 1);
        json.WriteRounded("level", channel?.Evidence.Level, 2);
    }

    private int Run(Invocation run)
    {
        var given = new Dictionary<string, string>();
        foreach (var (letter, text) in run.Parsed.Pairs(items))
        {
            given[letter.ToLowerInvariant()] = text;
        }

        var folder = run.Parsed.GetValue(output);
        var complaint = run.Coordinator.Complain(run.Parsed.Source(file), folder is null ? null : given);
        var written = folder is null ? [] : complaint.FilesIn(folder);
        run.Save(complaint, written);

        if (run.Format == OutputFormat.Json)
        {
            run.Terminal.PrintJson(json => WriteJson(json, complaint));
            return Tool.ExitCode(complaint.Findings);
        }

        run.PrintTable(Header, complaint.Channels.Select(ChannelRow.Of));
        if (!run.IsText)
        {
            run.Terminal.Tell(complaint.Findings);
            return Tool.ExitCode(complaint.Findings);
        }

        var isAnyAdmissible = complaint.Channels.Any(channel => channel.IsAdmissible);
        return run.Conclude(complaint.Findings, written, isAnyAdmissible ? [] : ["No report was written, for the reasons above."]);
    }
}
