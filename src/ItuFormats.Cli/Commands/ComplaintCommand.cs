using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal static class ComplaintCommand
{
    public static Command Create(SharedOptions shared)
    {
        var file = SharedOptions.One("MEASUREMENTS", "Columns: latitude, longitude, height_m, frequency_mhz, bandwidth_mhz, field_dbuv_m, time_utc.");
        var folder = SharedOptions.Text("--out", "DIR", "The folder to write the report into. Without it, the measurements are only tested.");
        var items = SharedOptions.Many("--item", "LETTER=TEXT", "An item of the report that you know, as in \"q=Zilupe 2\". May be repeated.");
        return shared.Command(
            "complaint",
            "Test measurements, and write the report of harmful interference.",
            [file, folder, items, shared.Register, .. shared.Reading],
            (parsed, job) =>
            {
                Assignment[] known =
                [
                    .. job.Neighbour?.Rows.Select(row => row.Assignment with { Country = row.Assignment.Country ?? job.Neighbour.Sender }) ?? [],
                    .. job.Register is { } register
                        ? register
                            .Cases()
                            .Where(view => view.Case.IsIncoming)
                            .OrderByDescending(view => view.Case.Number)
                            .SelectMany(view => register.Assignments(view.Case))
                            .Select(stored => stored.Assignment)
                        : [],
                ];
                var complaint = new Complaint(job.Open(parsed.GetValue(file) ?? ""), job.Options.Reading, job.NewChecker(), known);
                var given = SharedOptions
                    .Pairs(parsed, items)
                    .GroupBy(pair => pair.Key.ToLowerInvariant())
                    .ToDictionary(group => group.Key, group => group.Last().Value);
                OutputFile[] written = parsed.GetValue(folder) is { } target
                    ? [.. complaint.Files(job.Options.Settings, job.Options.Date, given).Select(one => one.In(target))]
                    : [];
                job.Write(written);
                if (job.Options.Format == "json")
                {
                    Terminal.PrintJson(job.Terminal.Output, json => WriteJson(json, complaint));
                    return Job.ExitCode(complaint.Findings);
                }

                var admissible = complaint.Admissible.ToHashSet();
                job.Terminal.Print(writer =>
                    TextTable.Write(
                        writer,
                        job.Options.Format,
                        ["Channel", "Admissible", ">Measurements", ">Span m", ">Median dBuV/m", ">Level dBuV/m", "Likely sources"],
                        complaint.Channels.Select(channel =>
                            new object?[]
                            {
                                channel.Channel.ToString(),
                                admissible.Contains(channel) ? "yes" : "no",
                                channel.Measurements.Count,
                                channel.SpanM.Text(0),
                                channel.Median?.Fixed(1),
                                channel.Level?.Fixed(1),
                                string.Join(
                                    ", ",
                                    complaint.Sources[channel].Select(source => $"{source.Assignment.Id} ({source.PredictedField.Fixed(1)})")
                                ),
                            }
                        )
                    )
                );
                job.Terminal.Tell(job.Options.Format == "csv" ? complaint.Findings : []);
                return job.Options.Format == "csv"
                    ? Job.ExitCode(complaint.Findings)
                    : job.Conclude(complaint.Findings, written, admissible.Count == 0 ? ["No report was written, for the reasons above."] : []);
            }
        );
    }

    private static void WriteJson(Utf8JsonWriter json, Complaint complaint)
    {
        var admissible = complaint.Admissible.ToHashSet();
        void WriteEvidence(ChannelEvidence? channel)
        {
            json.WriteBoolean("admissible", channel is not null && admissible.Contains(channel));
            json.WriteRounded("median", channel?.Median, 2);
            json.WriteRounded("spanMetres", channel?.SpanM, 1);
            json.WriteRounded("level", channel?.Level, 2);
        }

        WriteEvidence(complaint.Foremost);
        json.WriteObjects("channels", complaint.Channels, channel =>
        {
            json.WriteRounded("frequencyMhz", channel.Channel.CentreMhz, 6);
            json.WriteRounded("bandwidthMhz", channel.Channel.WidthMhz, 6);
            WriteEvidence(channel);
            json.WriteObjects("likelySources", complaint.Sources[channel], source =>
            {
                json.WriteString("id", source.Assignment.Id);
                json.WriteRounded("predictedField", source.PredictedField, 1);
                json.WriteRounded("distanceKm", source.DistanceKm, 2);
            });
        });
        json.WriteFindings(complaint.Findings);
    }
}
