using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class PredictCommand(SharedOptions shared)
{
    private readonly Argument<string> file = Symbols.One(
        "CASES.csv",
        "Columns: frequency_mhz, time_percent, distance_km, tx_height_m, effective_height_m, rx_height_m, rx_area, rx_clutter_m; with sea also sea_km and sea."
    );

    public Command Create() => shared.Command("predict", $"P.1546 alone: print the same CSV with {PredictionTable.Result}, for 1 kW e.r.p.", [file], Run);

    private int Run(Invocation run)
    {
        var table = PredictionTable.Open(run.Parsed.Source(file), run.Options.Job.Curves);
        run.Terminal.Print(table.WriteTo);
        run.Terminal.Tell(table.Findings);
        return Tool.ExitCode(table.Findings);
    }
}
