using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The verdicts as a table to read, and as JSON and CSV for scripts.</summary>
internal static class VerdictOutput
{
    /// <summary>Larger results are not indented, which saves a third of their size.</summary>
    private const int MostIndented = 1000;

    private const int MostGlanced = 100;

    public static void Write(Stream stream, CheckResult result, JobOptions options)
    {
        switch (options.Format)
        {
            case "json":
                WriteJson(stream, result);
                break;
            case "csv":
                Terminal.Print(stream, writer => WriteCsv(writer, result));
                break;
            case "geojson":
                MapFiles.WriteGeoJson(stream, result);
                break;
            case "kml":
                MapFiles.WriteKml(stream, result);
                break;
            default:
                Terminal.Print(stream, writer => WriteText(writer, result, options.IsVerbose));
                break;
        }
    }

    /// <summary>Before the messages of a command that writes files: which cells it is about, and why.</summary>
    public static void PrintGlance(Job job, CheckResult result, Func<Verdict, bool> isShown)
    {
        var shown = result.Verdicts.Where(isShown).Take(MostGlanced + 1).ToArray();
        if (job.Options.Format == "text" && shown.Length > 0)
        {
            job.Terminal.Print(writer =>
            {
                WriteTable(writer, result, shown.Take(MostGlanced));
                writer.Write(shown.Length > MostGlanced ? $"These are the first {MostGlanced}; itufmt check lists all.\n\n" : "");
            });
        }
    }

    public static string Summary(CheckResult result) =>
        $"{Numbers.Count(result.Verdicts.Count, "assignment")}: {Numbers.Grouped(result.Count(Status.Coordinate))} to coordinate, {Numbers.Grouped(result.Count(Status.Free))} free, "
        + $"{Numbers.Grouped(result.Count(Status.Invalid))} invalid, {Numbers.Grouped(result.Count(Status.OutOfScope))} out of scope.";

    public static string Method(CheckResult result) =>
        $"Arrangement {result.Arrangement.Name}. Fields in dBµV/m by ITU-R P.1546-6 over land, {(result.Checker.Terrain is null ? "without" : "with")} terrain; receiver {result.Arrangement.Receiver.HeightM.Text()} m, "
        + $"{ArrangementReader.SurroundingsNames[(int)result.Arrangement.Receiver.Surroundings]}; {result.Arrangement.TimePercent.Text()} % of time.";

    /// <summary>A level that is exceeded by a hair still shows as exceeded.</summary>
    public static string? Margin(double? marginDb) => marginDb is { } db ? (db < 0 ? "-" : "+") + (db < 0 ? Math.Max(0.1, -db) : db).Fixed(1) : null;

    public static void WriteJson(Stream stream, CheckResult result, Action<Utf8JsonWriter, Verdict>? more = null) =>
        Terminal.PrintJson(
            stream,
            json =>
            {
                json.WriteString("arrangement", result.Arrangement.Name);
                json.WriteBoolean("terrain", result.Checker.Terrain is not null);
                json.WriteObjects("assignments", result.Verdicts, verdict =>
                {
                    WriteVerdict(json, verdict);
                    more?.Invoke(json, verdict);
                });
                json.WriteFindings(result.Findings);
            },
            indented: result.Verdicts.Count <= MostIndented
        );

    public static void WriteVerdict(Utf8JsonWriter json, Verdict verdict)
    {
        json.WriteString("id", verdict.Assignment.Id);
        json.WriteString("status", verdict.Status.Name());
        json.WriteString("pciStatus", verdict.PciStatus?.Name());
        json.WriteRounded("marginDb", verdict.MarginDb, 2);
        json.WriteObjects("levels", verdict.Levels, level =>
        {
            json.WriteString("clause", level.Clause);
            json.WriteNumber("insideKm", level.InsideKm);
            json.WriteRounded("field", level.Field, 2);
            json.WriteRounded("limit", level.Limit, 2);
            json.WriteRounded("latitude", level.Position.LatitudeDeg, 6);
            json.WriteRounded("longitude", level.Position.LongitudeDeg, 6);
        });
        json.WriteFindings(verdict.Findings);
    }

    private static LevelResult? At(Verdict verdict, double insideKm) => verdict.Levels.FirstOrDefault(level => level.InsideKm == insideKm);

    private static double[] Distances(CheckResult result) =>
        [.. result.Arrangement.Cases.SelectMany(one => one.Levels).Select(level => level.InsideKm).Distinct().Order()];

    private static void WriteTable(TextWriter writer, CheckResult result, IEnumerable<Verdict> verdicts)
    {
        var distances = Distances(result);
        TextTable.Write(
            writer,
            [
                "Id",
                "Site",
                ">MHz",
                "Status",
                ">Margin dB",
                .. distances.Select(km => km == 0 ? ">Border / limit" : $">{km.Text()} km / limit"),
                "Clause",
                ">PCI",
                "PCI status",
            ],
            verdicts.Select(verdict =>
                (string?[])
                    [
                        verdict.Assignment.Id,
                        verdict.Assignment.Site,
                        verdict.Assignment.FrequencyMhz?.Text(3),
                        verdict.Status.Name(),
                        Margin(verdict.MarginDb),
                        .. distances.Select(km =>
                            At(verdict, km) is { } level ? $"{level.Field.Fixed(1)} {(level.IsExceeded ? '>' : '/')} {level.Limit.Fixed(1)}" : null
                        ),
                        verdict.IsJudged ? verdict.Block?.Case.Clause : null,
                        verdict.Assignment.Pci.ToString(),
                        verdict.PciStatus?.Name(),
                    ]
            )
        );
        writer.WriteLine();
    }

    private static void WriteText(TextWriter writer, CheckResult result, bool isVerbose)
    {
        WriteTable(writer, result, result.Verdicts);
        FindingsText.Write(writer, result.AllFindings, isVerbose);
        writer.WriteLine($"\n{Method(result)}");
        writer.WriteLine(
            $"{Summary(result)} {Numbers.Count(result.AllFindings.Where(finding => finding.IsError).Distinct().Count(), "error")}, "
                + $"{Numbers.Count(result.AllFindings.Count(finding => finding.Severity == Severity.Warning), "warning")}."
        );
    }

    /// <summary>The border, then the lines inside by distance: inside, inside2 and so on.</summary>
    private static void WriteCsv(TextWriter writer, CheckResult result)
    {
        double[] distances = [0, .. Distances(result).Where(km => km > 0).DefaultIfEmpty(double.NaN)];
        string[] names =
        [
            .. distances.Select(
                (_, i) =>
                    i switch
                    {
                        0 => "border",
                        1 => "inside",
                        _ => $"inside{i}",
                    }
            ),
        ];
        CsvOutput.Write(
            writer,
            [
                "id",
                "status",
                "pci_status",
                .. names.SelectMany(name => (string[])[$"{name}_field", $"{name}_limit"]),
                "margin_db",
                "clause",
                .. names.SelectMany(name => (string[])[$"{name}_km", $"{name}_latitude", $"{name}_longitude"]).Skip(1),
                "terrain",
                "file",
                "line",
                "findings",
            ],
            result.Verdicts.Select(verdict =>
            {
                var levels = Array.ConvertAll(distances, km => At(verdict, km));
                return (object?[])
                    [
                        verdict.Assignment.Id,
                        verdict.Status.Name(),
                        verdict.PciStatus?.Name(),
                        .. levels.SelectMany(level => (string?[])[level?.Field.Fixed(2), level?.Limit.Fixed(2)]),
                        verdict.MarginDb?.Fixed(2),
                        verdict.IsJudged ? verdict.Block?.Case.Clause : null,
                        .. levels
                            .SelectMany(level =>
                                (object?[])[level?.InsideKm, level?.Position.LatitudeDeg.Fixed(6), level?.Position.LongitudeDeg.Fixed(6)]
                            )
                            .Skip(1),
                        result.Checker.Terrain is null ? "no" : "yes",
                        verdict.Row.Origin.File,
                        verdict.Row.Origin.Line,
                        string.Join(" | ", verdict.Findings.Select(finding => $"{finding.SeverityName} {finding.Code}: {finding.Message}")),
                    ];
            })
        );
    }
}
