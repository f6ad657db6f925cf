using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal static class AdviseCommand
{
    public static Command Create(SharedOptions shared)
    {
        var file = SharedOptions.One("FILE", "An inventory, or any other supported file.");
        var output = SharedOptions.Text("--out", "FILE.csv", "Write the inventory in our own columns, with the advice taken.");
        var remedy = SharedOptions.Choice(
            "--remedy",
            ["power", "tilt", "azimuth", "height"],
            "The change that --out makes. Default: power, which also serves where the chosen one fails."
        );
        return shared.Command(
            "advise",
            "Give the least change that makes each assignment free.",
            [file, output, remedy, shared.Report, .. shared.Reading],
            (parsed, job) =>
            {
                var result = job.Check([parsed.GetValue(file) ?? ""]);
                var advice = new NetworkAdvice(result, withAlternatives: true);

                // With an ambiguous column no row was read, and a copy would hold nothing but ids.
                var path = result.Findings.Any(finding => finding.IsError) ? null : parsed.GetValue(output);
                OutputFile[] written =
                [
                    .. job.AskedReport(result),
                    .. path is null
                        ? []
                        : new[]
                        {
                            Inventory(
                                path,
                                advice.Applied(Enum.Parse<Remedy>(parsed.GetValue(remedy) ?? "power", ignoreCase: true), result.FindingList)
                            ),
                        },
                ];
                job.Write(written);
                if (job.Options.Format == "json")
                {
                    VerdictOutput.WriteJson(job.Terminal.Output, result, (json, verdict) => WriteAdvice(json, Values(advice, verdict)));
                }
                else
                {
                    job.Terminal.Print(writer =>
                        TextTable.Write(
                            writer,
                            job.Options.Format,
                            [
                                "Id",
                                "Status",
                                ">Headroom dB",
                                ">ERP dBW",
                                ">Highest ERP dBW",
                                ">Or extra tilt deg",
                                ">Or azimuth deg",
                                ">Or height m",
                                ">PCI",
                                ">New PCI",
                            ],
                            result.Verdicts.Select(verdict => Row(advice, verdict))
                        )
                    );
                }

                if (job.Options.Format != "text")
                {
                    return Job.ExitCode(result.AllFindings);
                }

                job.Terminal.Print(writer => writer.WriteLine());
                return job.Conclude(
                    [.. result.AllFindings],
                    written,
                    VerdictOutput.Method(result),
                    VerdictOutput.Summary(result),
                    path is null && parsed.GetValue(output) is not null
                        ? "No inventory was written, because of the errors in the file as a whole."
                        : "Each remedy does it alone, for all transmitters of a block together; \"none\" means that no such change is enough."
                );
            }
        );
    }

    private static OutputFile Inventory(string path, List<InputRow> rows) =>
        new(path, stream =>
            OwnColumns.WriteCsv(
                stream,
                rows.ConvertAll(row => row.Assignment),
                rows.ConvertAll(row =>
                    row.HasError || row.HasUnknownChannel
                        ? string.Join(
                            ' ',
                            row.Findings.Where(finding => finding.IsError || row.HasUnknownChannel)
                                .Select(finding => $"{finding.Column}: {finding.Message}")
                        )
                        : null
                )
            )
        );

    private static Advised Values(NetworkAdvice advice, Verdict verdict)
    {
        var (block, a) = (advice.For(verdict), verdict.Assignment);
        return new(
            verdict.HeadroomDb,
            advice.HighestErpDbw(verdict),
            block?.ExtraTiltDeg,
            block?.TurnDeg,
            block?.TurnDeg is null ? null : block.Apply(Remedy.Azimuth, a).AzimuthDeg,
            a.MastHeightM - block?.LoweringM,
            advice.PciFor(verdict)
        );
    }

    private static object?[] Row(NetworkAdvice advice, Verdict verdict)
    {
        var values = Values(advice, verdict);
        object? OrNone(double? value) => value ?? (object?)(verdict.Status == Status.Coordinate ? "none" : null);
        return
        [
            verdict.Assignment.Id,
            verdict.Status.Name(),
            values.HeadroomDb?.Fixed(1),
            verdict.Assignment.Power?.ErpDbw.Text(2),
            values.ErpDbw?.Fixed(1),
            OrNone(values.ExtraTiltDeg),
            OrNone(values.AzimuthDeg),
            OrNone(values.HeightM),
            verdict.Assignment.Pci.ToString(),
            values.Pci?.ToString(),
        ];
    }

    private static void WriteAdvice(Utf8JsonWriter json, Advised values)
    {
        json.WriteStartObject("advice");
        json.WriteRounded("headroomDb", values.HeadroomDb, 1);
        json.WriteRounded("highestErpDbw", values.ErpDbw, 1);
        json.WriteRounded("extraTiltDeg", values.ExtraTiltDeg, 1);
        json.WriteRounded("turnDeg", values.TurnDeg, 1);
        json.WriteRounded("highestHeightM", values.HeightM, 2);
        json.WriteStartArray("pci");
        (values.Pci?.Values ?? []).ToList().ForEach(json.WriteNumberValue);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private sealed record Advised(
        double? HeadroomDb,
        double? ErpDbw,
        double? ExtraTiltDeg,
        double? TurnDeg,
        double? AzimuthDeg,
        double? HeightM,
        PciList? Pci
    );
}
