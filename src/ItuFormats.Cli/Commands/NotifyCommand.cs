using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class NotifyCommand(SharedOptions shared)
{
    private readonly Argument<string[]> files = Symbols.Files("Your inventories.");
    private readonly Option<string> output = Symbols.OutFolder();
    private readonly Option<string> within = Symbols.Text(
        "--within",
        "KM",
        $"How far from the border stations are notified. Default: {NotifyJob.DefaultWithinKm}."
    );

    public Command Create() =>
        shared.Command(
            "notify",
            "Write the notification of our non-LTE systems near the border.",
            [files, output, within, shared.SkipInvalid, shared.Report, .. shared.Letters.All, .. shared.Reading],
            Run
        );

    private static double DistanceKm(string text)
    {
        var km = Numbers.Parse(text) ?? 0;
        return km > 0 ? km : throw new UsageException($"--within {Words.Quote(text)} is no distance. Give a number of km.");
    }

    private static string Outcome(NotifyResult notification, double withinKm)
    {
        if (notification.IsBlocked)
        {
            return "No notification was written, as the invalid rows above may hide a system. Mend them, or give --skip-invalid.";
        }

        var found = $"{Numbers.Count(notification.Systems, "assignment")} to notify within {withinKm.Text()} km of the border";
        return notification.Systems == 0 ? $"{found}, so nothing was written." : $"{found}.";
    }

    private int Run(Invocation run)
    {
        var parsed = run.Parsed;
        var withinKm = parsed.GetValue(within) is { } text ? DistanceKm(text) : NotifyJob.DefaultWithinKm;
        var notification = run.Coordinator.Notify(parsed.Sources(files), withinKm, parsed.GetValue(shared.SkipInvalid));

        var written = run.Placed(notification, notification.Check, parsed.GetRequiredValue(output));
        run.Save(notification, written);
        return run.ConcludeQuietly(notification.Findings, written, Outcome(notification, withinKm));
    }
}
