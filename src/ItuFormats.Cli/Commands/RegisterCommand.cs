using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands that record into the register. Those that read from it are in <see cref="RegisterReading"/>.</summary>
internal sealed class RegisterCommand(SharedOptions shared)
{
    private readonly Option<string> today = SharedOptions.Text("--today", "DATE", "The day to count from. Default: that of --date.");
    private readonly Option<string> on = SharedOptions.Text("--on", "DATE", "The day on which it happened. Default: today.");
    private readonly Option<string> note = SharedOptions.Text("--note", "TEXT", "A remark to keep with the entry.");
    private readonly Option<string[]> attachments = SharedOptions.Many("--file", "FILE", "A letter to keep with the case. May be repeated.");
    private readonly Option<string[]> assignments = SharedOptions.Many(
        "--assignment",
        "ID",
        "Only this assignment, not the whole case. May be repeated."
    );

    public Argument<string> Reference { get; } = SharedOptions.One("REFERENCE", "The case.");

    public static Command Create(SharedOptions shared)
    {
        var self = new RegisterCommand(shared);
        var answer = SharedOptions.One("agree|object", "The answer.").AcceptOnlyFromAmong(Decision.Agree, Decision.Object);
        var entry = new Argument<long>("ENTRY") { Description = "The entry's number, from register show." };
        var command = new Command("register", "Keep cases and their deadlines.");
        Command[] subcommands =
        [
            self.Add(),
            self.Recording("sent", "Record the day on which a request was sent.", [], _ => new(EntryKind.Sent, default)),
            self.Recording("received", "Record the day on which a request was received, which starts its periods.", [], _ =>
                new(EntryKind.Received, default)
            ),
            self.Recording("reminded", "Record a reminder, ours or theirs.", [], _ => new(EntryKind.Reminder, default)),
            self.Recording("answer", "Record an answer, ours or theirs.", [answer, self.assignments], parsed =>
                new(parsed.GetValue(answer) == Decision.Agree ? EntryKind.Agreed : EntryKind.Objected, default)
            ),
            self.Recording("withdraw", "Record a withdrawal.", [self.assignments], _ => new(EntryKind.Withdrawn, default)),
            self.Recording("correct", "Cancel a wrong entry. It stays in the history.", [entry], parsed =>
                new(EntryKind.Cancelled, default) { Cancels = parsed.GetValue(entry) }
            ),
            .. RegisterReading.Commands(self),
        ];
        Array.ForEach(subcommands, command.Subcommands.Add);
        return command;
    }

    public Command Command(string name, string description, Symbol[] symbols, Func<ParseResult, Job, CaseRegister, int> run) =>
        shared.Command(name, description, [.. symbols, shared.Register, today], (parsed, job) =>
            run(
                parsed,
                job,
                new(
                    job.Options.Register ?? throw new UsageException("Say which register with --register FILE. It is created on first use."),
                    SharedOptions.DateOf(parsed, today) ?? job.Options.Date
                )
            )
        );

    private Command Add()
    {
        var files = SharedOptions.Files("The request, as it was sent or received.");
        var direction = SharedOptions.Choice("--direction", ["in", "out"], "in: theirs, for us to answer. out: ours.", isRequired: true);
        var reference = SharedOptions.Text("--reference", "TEXT", "The name of the case.", isRequired: true);
        var (received, sent) = (
            SharedOptions.Text("--received", "DATE", "The day of receipt, from which the periods run."),
            SharedOptions.Text("--sent", "DATE", "The day of sending.")
        );
        return Command(
            "add",
            "Store a case with its files, assignments and verdicts.",
            [files, direction, reference, received, sent, .. shared.Reading],
            (parsed, job, register) =>
            {
                var (isIncoming, receivedOn, sentOn) = (
                    parsed.GetValue(direction) == "in",
                    SharedOptions.DateOf(parsed, received),
                    SharedOptions.DateOf(parsed, sent)
                );
                if ((isIncoming && receivedOn is null) || receivedOn < sentOn)
                {
                    throw new UsageException(
                        receivedOn is null
                            ? "The deadlines run from the day of receipt. Give --received DATE."
                            : "--received is before --sent. Check both dates."
                    );
                }

                var result = job.Check(parsed.GetValue(files), isOurs: !isIncoming);
                if (result.Verdicts.Count == 0)
                {
                    return job.Conclude(result.Findings, [], "No case was added, as no assignment could be read.");
                }

                sentOn ??= result.Files[0].SentOn is var stated && !(stated > receivedOn) ? stated : null;
                var (view, isNew) = register.Add(
                    parsed.GetValue(reference) ?? "",
                    isIncoming,
                    result,
                    [.. result.Files.Select(file => StoredFile.Of(file.Source))],
                    [
                        .. new[] { (Kind: EntryKind.Sent, Day: sentOn), (Kind: EntryKind.Received, Day: receivedOn) }
                            .Where(entry => entry.Day is not null)
                            .Select(entry => new Entry(entry.Kind, entry.Day ?? default)),
                    ]
                );

                // A PCI that is not theirs is a matter for the answer; the case itself is in order.
                return job.Conclude(
                    [
                        .. result
                            .Findings.Concat(result.Verdicts.Where(verdict => !verdict.IsJudged).SelectMany(verdict => verdict.Findings))
                            .Where(finding => finding.IsError),
                        .. view.Warnings,
                    ],
                    [],
                    isNew ? $"Added {VerdictOutput.Summary(result)}" : "This file is already in the register, so nothing was added.",
                    CasesOutput.Line(view)
                );
            }
        );
    }

    private Command Recording(string name, string description, Symbol[] symbols, Func<ParseResult, Entry> create) =>
        Command(name, description, [Reference, .. symbols, on, note, attachments], (parsed, job, register) =>
        {
            var entry = create(parsed) with { Date = SharedOptions.DateOf(parsed, on) ?? register.Today, Note = parsed.GetValue(note) };
            var view = register.Record(
                parsed.GetValue(Reference) ?? "",
                parsed.GetValue(assignments) is [_, ..] ids ? [.. ids.Select(id => entry with { Assignment = id })] : [entry],
                Job.ForAll(parsed.GetValue(attachments) ?? [], path => StoredFile.Of(job.Open(path)))
            );
            var isAhead = entry.Date > register.Today;
            return job.Conclude(
                view.Warnings,
                [],
                $"Recorded for {entry.Date.Text()}: {RegisterExport.Describe(view, view.Case.History[^1])}.",
                isAhead ? $"That day is still to come. From then: {CasesOutput.Line(new(view.Case, entry.Date))}" : CasesOutput.Line(view)
            );
        });
}
