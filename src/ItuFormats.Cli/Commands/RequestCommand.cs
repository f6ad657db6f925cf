using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal static class RequestCommand
{
    public static Command Create(SharedOptions shared)
    {
        var (files, folder) = (SharedOptions.Files("Your inventories."), SharedOptions.OutFolder());
        var all = SharedOptions.Flag("--all", "Send every valid assignment, not only those that need coordination.");
        var since = SharedOptions.Text("--since", "OLD", "An earlier inventory or whole request: send only ADD, MODIFY and SUPPRESS against it.");
        var reference = SharedOptions.Text("--reference", "TEXT", "The request's reference. With --register, the request is recorded under it.");
        var sent = SharedOptions.Text("--sent", "DATE", "The day of sending, for the register.");
        return shared.Command(
            "request",
            "Check, and write the coordination request.",
            [files, folder, all, shared.SkipInvalid, since, reference, sent, shared.Register, shared.Report, .. shared.Reading],
            (parsed, job) =>
            {
                var (result, name, sentOn) = (job.Check(parsed.GetValue(files)), parsed.GetValue(reference), SharedOptions.DateOf(parsed, sent));
                var request = new Request(
                    result,
                    new(job.Options.Settings, job.Options.Date)
                    {
                        SendsAll = parsed.GetValue(all),
                        SkipsInvalid = parsed.GetValue(shared.SkipInvalid),
                        Reference = name,
                        Since = parsed.GetValue(since) is { } old ? result.Checker.Check(job.Read(old)) : null,
                        Standings = job.Consult(result, except: name),
                    }
                );
                var target = parsed.GetValue(folder) ?? "";
                OutputFile[] written = [.. Files(job, request, result).Select(file => file.In(target)), .. job.AskedReport(result)];
                List<string> summary = [VerdictOutput.Method(result), VerdictOutput.Summary(result), Outcome(request)];
                job.Write(written, () => summary.AddRange(Record(job, request, name, sentOn)));
                summary.AddRange(
                    request.Files.Count == 0 && File.Exists(Path.Combine(target, "request.txt"))
                        ? [$"The request files in {target} are from an earlier run."]
                        : []
                );
                VerdictOutput.PrintGlance(job, result, verdict => verdict.Status == Status.Coordinate || verdict.HasError);
                return job.Conclude(request.Findings, written, summary);
            }
        );
    }

    /// <summary>The report shows only what is sent, since it may go with the letter.</summary>
    public static OutputFile[] Files(Job job, Request request, CheckResult result) =>
        request is { Files.Count: > 0, Sent: { } sent } ? [.. request.Files, job.ReportFile("report.html", sent, result.Files)] : [];

    public static string Outcome(Request request)
    {
        var selection = request.Selection;
        var rest =
            (selection.Unchanged > 0 ? $" {Numbers.Count(selection.Unchanged, "assignment")} already sent and not changed." : "")
            + (
                selection.LeftOutIds.Count > 0
                    ? $" {Numbers.Count(selection.LeftOutIds.Count, "assignment")} left out for errors, as named above."
                    : ""
            );
        var actions = string.Join(
            ", ",
            selection.Rows.CountBy(row => row.Assignment.Action).OrderBy(entry => entry.Key).Select(entry => $"{entry.Value} {entry.Key.Text()}")
        );
        return request.IsBlocked
                ? "No request was written, because of the errors above. Mend them; for errors in single rows, --skip-invalid writes the rest."
            : request.Files.Count > 0 ? $"Request {request.Reference}: {actions}. Read back, its files give the same verdicts.{rest}"
            : rest.Length > 0 ? $"No request was written, as nothing is left to send.{rest}"
            : "No assignment needs coordination, so no request was written.";
    }

    private static string[] Record(Job job, Request request, string? reference, DateOnly? sentOn) =>
        (job.Register, reference, request) switch
        {
            (null, _, _) or (_, _, { Files.Count: 0 }) => [],
            ({ } register, { }, { Sent: { } sent }) =>
            [
                CasesOutput.Line(
                    register
                        .Add(
                            reference,
                            isIncoming: false,
                            sent,
                            [.. request.Files.Select(StoredFile.Of)],
                            sentOn is { } day ? [new(EntryKind.Sent, day)] : []
                        )
                        .Case
                ),
            ],
            _ => ["The request is not recorded in the register; --reference records it."],
        };
}
