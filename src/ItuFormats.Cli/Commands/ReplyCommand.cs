using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal static class ReplyCommand
{
    public static Command Create(SharedOptions shared)
    {
        var (file, folder) = (SharedOptions.One("FILE", "The incoming request."), SharedOptions.OutFolder());
        var workbook = SharedOptions.Text(
            "--decisions",
            "FILE.xlsx",
            "The reply's workbook with your decisions. Default: the one in --out, if it has any."
        );
        var decide = SharedOptions.Many(
            "--decide",
            "ID=agree|object",
            "A decision; the id \"all\" stands for those not yet decided. May be repeated."
        );
        var reference = SharedOptions.Text("--reference", "TEXT", "The request's reference. With --register, the case is recorded under it.");
        var received = SharedOptions.Text("--received", "DATE", "The day on which the request came, for the register.");
        var sent = SharedOptions.Text("--sent", "DATE", "The day on which you send this answer: records your decisions in the register.");
        return shared.Command(
            "reply",
            "Check an incoming request, and draft the answer.",
            [file, folder, workbook, decide, reference, received, sent, shared.Register, shared.Report, .. shared.Reading],
            (parsed, job) =>
            {
                var (result, target, name) = (
                    job.Check([parsed.GetValue(file) ?? ""], isOurs: false),
                    parsed.GetValue(folder) ?? "",
                    parsed.GetValue(reference)
                );
                if (result.Verdicts.Count == 0)
                {
                    return job.Conclude(result.Findings, [], "No answer was drafted, as no assignment could be read.");
                }

                var own = Path.Combine(target, Reply.WorkbookName);
                var path = parsed.GetValue(workbook) ?? (File.Exists(own) ? own : null);
                var decisions = path is null ? [] : Decisions.FromWorkbook(InputSource.FromFile(path), result.Verdicts);
                List<string> summary =
                [
                    VerdictOutput.Method(result),
                    VerdictOutput.Summary(result),
                    .. decisions.Count > 0 ? [$"Took {Numbers.Count(decisions.Count, "decision")} from {path}."] : Array.Empty<string>(),
                ];

                // The engineer's own workbook is an input, and stays as it is.
                var isKept =
                    (decisions.Count > 0 || parsed.GetValue(workbook) is not null)
                    && Path.GetFullPath(job.Open(path ?? "").Name) == Path.GetFullPath(own);
                Decisions.AddOptions(decisions, parsed.GetValue(decide) ?? [], result.Verdicts);
                var reply = new Reply(result, job.Options.Settings, job.Options.Date, name, decisions);
                OutputFile[] written =
                [
                    .. Files(job, reply, result)
                        .Select(one => (isKept && one.Name == Reply.WorkbookName ? one with { Name = "reply-decided.xlsx" } : one).In(target)),
                    .. job.AskedReport(result),
                ];
                summary.AddRange(
                    reply
                        .Proposals.CountBy(proposal => proposal.Suggestion)
                        .Select(entry => $"Proposal \"{entry.Key}\" for {Numbers.Count(entry.Value, "assignment")}.")
                );
                summary.AddRange(
                    reply.Undecided > 0
                        ?
                        [
                            $"The letter is a draft until you decide on {Numbers.Count(reply.Undecided, "assignment")}: fill in the column Decision of {own} and run this again, or give --decide.",
                        ]
                        : []
                );
                job.Write(written, () =>
                    summary.AddRange(Record(job, reply, result, name, SharedOptions.DateOf(parsed, received), SharedOptions.DateOf(parsed, sent)))
                );
                VerdictOutput.PrintGlance(job, result, _ => true);
                return job.Conclude(reply.Findings, written, summary);
            }
        );
    }

    public static OutputFile[] Files(Job job, Reply reply, CheckResult result) => [.. reply.Files, job.ReportFile("report.html", result)];

    private static string[] Record(Job job, Reply reply, CheckResult result, string? reference, DateOnly? receivedOn, DateOnly? sentOn)
    {
        if (job.Register is not { } register || reference is null)
        {
            return job.Register is null && receivedOn is null && sentOn is null
                ? []
                : ["Nothing is recorded in the register; that takes both --register and --reference."];
        }

        var source = result.Files[0].Source;
        var view =
            receivedOn is not null || register.Cases().Exists(known => known.Case.Reference == reference)
                ? register
                    .Add(reference, isIncoming: true, result, [StoredFile.Of(source)], receivedOn is { } day ? [new(EntryKind.Received, day)] : [])
                    .Case
                : throw new UsageException("The deadlines run from the day of receipt. Give --received DATE.");

        // A draft is no answer: decisions stop the clock only when they are sent.
        return
        [
            CasesOutput.Line(
                sentOn is not { } date
                    ? view
                    : register.Record(
                        view.Case.Reference,
                        [
                            .. reply
                                .Proposals.Where(proposal => proposal.Agrees is not null)
                                .Select(proposal => new Entry(proposal.Agrees == true ? EntryKind.Agreed : EntryKind.Objected, date)
                                {
                                    Assignment = proposal.Verdict.Assignment.Id,
                                    Note = proposal.Decision?.Comment,
                                }),
                        ],
                        [.. reply.Files.Select(StoredFile.Of)]
                    )
            ),
        ];
    }
}
