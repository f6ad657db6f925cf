using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal static class NotifyCommand
{
    /// <summary>The arrangement says only "border areas". This takes them widely: a system left out would give the neighbour too lenient a level.</summary>
    private const double DefaultWithinKm = 100;

    public static Command Create(SharedOptions shared)
    {
        var (files, folder) = (SharedOptions.Files("Your inventories."), SharedOptions.OutFolder());
        var within = SharedOptions.Text("--within", "KM", $"How far from the border stations are notified. Default: {DefaultWithinKm}.");
        return shared.Command(
            "notify",
            "Write the notification of our non-LTE systems near the border.",
            [files, folder, within, shared.SkipInvalid, shared.Report, .. shared.Reading],
            (parsed, job) =>
            {
                var withinKm =
                    parsed.GetValue(within) is not { } text ? DefaultWithinKm
                    : Numbers.Parse(text) is > 0 and var km ? km
                    : throw new UsageException($"--within {Words.Quote(text)} is no distance. Give a number of km.");
                var result = job.Check(parsed.GetValue(files));
                var notification = new Notification(result, job.Options.Settings, job.Options.Date, withinKm, parsed.GetValue(shared.SkipInvalid));
                OutputFile[] written = [.. notification.Files.Select(file => file.In(parsed.GetValue(folder) ?? "")), .. job.AskedReport(result)];
                job.Write(written);
                return job.Conclude(
                    [
                        .. result.AllFindings.Where(finding => finding.Severity > Severity.Note),
                        .. notification.Files.Count > 0 ? job.Options.Settings.AddressFindings() : [],
                    ],
                    written,
                    notification.IsBlocked
                        ? "No notification was written, as the invalid rows above may hide a system. Mend them, or give --skip-invalid."
                        : $"{Numbers.Count(notification.Systems.Count, "assignment")} to notify within {withinKm.Text()} km of the border{(notification.Systems.Count == 0 ? ", so nothing was written" : "")}."
                );
            }
        );
    }
}
