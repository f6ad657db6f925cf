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

    private int Run(Invocation run)
    {
        var parsed = run.Parsed;
        var withinKm = parsed.GetValue(within) is { } text ? DistanceKm(text) : NotifyJob.DefaultWithinKm;
        var notification = run.Coordinator.Notify(parsed.Sources(files), withinKm, parsed.GetValue(shared.SkipInvalid));

        var written = run.Placed(notification, notification.Check, parsed.GetRequiredValue(output));
        run.Save(notification, written);
        return run.ConcludeQuietly(notification.Findings, written, Outcomes.Of(notification, withinKm).In(CommandWording.Spell));
    }
}
