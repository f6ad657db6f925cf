using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class AdviseCommand(SharedOptions shared)
{
    private static readonly string[] Header =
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
    ];

    private readonly Argument<string> file = Symbols.One("FILE", "An inventory, or any other supported file.");
    private readonly Option<string> output = Symbols.Text("--out", "FILE.csv", "Write the inventory in our own columns, with the advice taken.");
    private readonly Option<string> remedy = Symbols.Choice(
        "--remedy",
        ["power", "tilt", "azimuth", "height"],
        "The change that --out makes. Default: power, which also serves where the chosen one fails."
    );

    public Command Create() =>
        shared.Command(
            "advise",
            "Give the least change that makes each assignment free, or brings it within its agreement.",
            [file, output, remedy, shared.Report, shared.Register, .. shared.Reading],
            Run
        );

    private static object?[] Row(Verdict verdict, RowAdvice advice)
    {
        object? OrNone(double? value) => value is null && advice.ErpDbw is not null ? "none" : value;
        return
        [
            verdict.Assignment.Id,
            verdict.Status.Name(),
            advice.HeadroomDb?.Fixed(1),
            verdict.Assignment.Power?.ErpDbw.Text(2),
            advice.ErpDbw?.Fixed(1),
            OrNone(advice.ExtraTiltDeg),
            OrNone(advice.AzimuthDeg),
            OrNone(advice.HeightM),
            verdict.Assignment.Pci.ToString(),
            advice.Pci?.ToString(),
            .. verdict.Standing is { } standing ? [standing.State.Name()] : Array.Empty<string>(),
        ];
    }

    private static void WriteAdvice(Utf8JsonWriter json, RowAdvice advice)
    {
        json.WriteStartObject("advice");
        json.WriteRounded("headroomDb", advice.HeadroomDb, 1);
        json.WriteRounded("highestErpDbw", advice.ErpDbw, 1);
        json.WriteRounded("extraTiltDeg", advice.ExtraTiltDeg, 1);
        json.WriteRounded("turnDeg", advice.TurnDeg, 1);
        json.WriteRounded("highestHeightM", advice.HeightM, 2);
        json.WriteStartArray("pci");
        foreach (var pci in advice.Pci?.Values ?? [])
        {
            json.WriteNumberValue(pci);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void PrintAdvice(Invocation run, CheckResult check, NetworkAdvice advice)
    {
        object?[] RowOf(Verdict verdict) => Row(verdict, advice.ValuesFor(verdict));
        string[] header = check.HasStandings ? [.. Header, "Standing"] : Header;
        switch (run.Format)
        {
            case OutputFormat.Json:
                VerdictJson.Write(run.Terminal.Output, check, (json, verdict) => WriteAdvice(json, advice.ValuesFor(verdict)));
                break;
            case OutputFormat.Csv:
                run.PrintTable(header, check.Verdicts.Select(RowOf));
                break;
            default:
                run.Terminal.Print(writer => ShownRows.Of(check.Verdicts, run.QuietDetail).Write(writer, header, RowOf));
                break;
        }
    }

    private int Run(Invocation run)
    {
        var sources = run.Parsed.Sources(file);
        var path = run.Parsed.GetValue(output);
        var chosen = Remedies.Named(run.Parsed.GetValue(remedy) ?? "power");
        var (check, advice, inventory) = run.Coordinator.Advise(sources, path is null ? null : chosen);

        List<OutputFile> written = [.. run.AskedReport(check)];
        if (path is not null && inventory is not null)
        {
            written.Add(inventory.Named(path));
        }

        run.Write(written, sources);
        PrintAdvice(run, check, advice);
        if (!run.IsText)
        {
            return Tool.ExitCode(check.AllFindings);
        }

        var remark = path is not null && inventory is null
            ? "No inventory was written, because of the errors in the file as a whole."
            : "Each remedy does it alone, for all transmitters of a block together; \"none\" means that no such change is enough.";
        return run.ConcludeQuietly([.. check.AllFindings], written, [.. VerdictText.Account(check), remark]);
    }
}
