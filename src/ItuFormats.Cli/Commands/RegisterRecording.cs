using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands that record into the register.</summary>
internal sealed class RegisterRecording(RegisterCommand parent)
{
    private readonly Argument<string[]> request = Symbols.Files("The request, as it was sent or received.");
    private readonly Option<string> direction = Symbols.Choice("--direction", ["in", "out"], "in: theirs, for us to answer. out: ours.").Needed();
    private readonly Option<string> reference = Symbols.Text("--reference", "TEXT", "The name of the case.").Needed();
    private readonly Option<string> received = Symbols.Text("--received", "DATE", "The day of receipt, from which the periods run.");
    private readonly Option<string> sent = Symbols.Text("--sent", "DATE", "The day of sending.");
    private readonly Argument<string> answer = Symbols.One("agree|object", "The answer.").AcceptOnlyFromAmong(AnswerNames.Agree, AnswerNames.Object);
    private readonly Argument<long> wrongEntry = new("ENTRY") { Description = "The entry's number, from register show." };
    private readonly Option<string> on = Symbols.Text("--on", "DATE", "The day on which it happened. Default: today.");
    private readonly Argument<string> reply = Symbols.One("FILE", "Their reply.xlsx or HCM list, or the .eml, .msg or .zip that carried it.");
    private readonly Option<string> answeredOn = Symbols.Text("--on", "DATE", "The day of the answer. Default: the date in the workbook or the list.");
    private readonly Option<string> note = Symbols.Text("--note", "TEXT", "A remark to keep with the entry.");
    private readonly Option<string[]> letters = Symbols.Many("--file", "FILE", "A letter to keep with the case. May be repeated.");
    private readonly Option<string[]> assignments = Symbols.Many("--assignment", "ID", "Only this assignment, by our id or the notice's. May be repeated.");

    public Command[] Commands() =>
        [
            parent.Command(
                "add",
                "Store a case with its files, assignments and verdicts.",
                [request, direction, reference, received, sent, .. parent.Reading],
                (run, _) => Add(run)
            ),
            Recording("sent", "Record the day on which a request was sent.", [], (_, day) => new(EntryKind.Sent, day)),
            Recording(
                "received",
                "Record the day on which a request was received, which starts its periods.",
                [],
                (_, day) => new(EntryKind.Received, day)
            ),
            Recording("reminded", "Record a reminder, ours or theirs.", [], (_, day) => new(EntryKind.Reminder, day)),
            Recording("answer", "Record an answer, ours or theirs.", [answer, assignments], AnswerEntry),
            parent.Command(
                "import",
                "Record their answer from the reply.xlsx that their itufmt wrote, or from their HCM list.",
                [parent.Reference, reply, answeredOn],
                (run, _) => Import(run)
            ),
            Recording("withdraw", "Record a withdrawal.", [assignments], (_, day) => new(EntryKind.Withdrawn, day)),
            Recording("correct", "Cancel a wrong entry. It stays in the history.", [wrongEntry], CancellingEntry),
        ];

    private static string Standing(CaseView view, DateOnly day) =>
        day > view.Today ? $"That day is still to come. From then: {CasesOutput.Line(new(view.Case, day))}" : CasesOutput.Line(view);

    private Entry AnswerEntry(ParseResult parsed, DateOnly day) => Entry.Of(AnswerNames.Parse(parsed.GetRequiredValue(answer)) ?? Answer.Undecided, day);

    private Entry CancellingEntry(ParseResult parsed, DateOnly day) => new(EntryKind.Cancelled, day) { Cancels = parsed.GetValue(wrongEntry) };

    private int Add(Invocation run)
    {
        var parsed = run.Parsed;
        var whose = RegisterNames.WhoseByDirection(parsed.GetRequiredValue(direction));
        var opening = new CaseOpening(parsed.GetRequiredValue(reference), whose) { ReceivedOn = parsed.Date(received), SentOn = parsed.Date(sent) };
        var (added, saved) = JobResult.SaveLatest(run.Coordinator.AddCases(parsed.Sources(request), opening), _ => []);
        var findings = added.Checks.SelectMany(check => AddCaseJob.FindingsOn(check, saved.Under(check.Arrangement)));
        return run.Conclude([.. findings], [], added.Checks.SelectMany(check => Outcome(check, saved.Under(check.Arrangement))));
    }

    private static string[] Outcome(ArrangementCheck check, Recorded? recorded)
    {
        if (recorded is null)
        {
            return ["No case was added, as no assignment could be read."];
        }

        var corrected = string.Join(" and ", recorded.Entries.Select(entry => $"{entry.Kind.Name()} on {entry.Date.Text()}"));
        var known = corrected.Length > 0 ? $"and is now recorded as {corrected}" : "so nothing was added";
        var summary = VerdictText.Summary(check.Alone());
        var outcome = recorded.IsNewCase ? $"Added {summary}" : $"This file is already in the register, {known}.";
        return [outcome, CasesOutput.Line(recorded.Case)];
    }

    private int Import(Invocation run)
    {
        var imported = run.Coordinator.ImportAnswer(parent.ReferenceIn(run), run.Parsed.Source(reply), run.Parsed.Date(answeredOn));
        return run.Conclude(imported.Findings, [], Outcomes.Of(imported), Standing(imported.Recorded.Case, imported.Date));
    }

    private Command Recording(string name, string description, Symbol[] symbols, Func<ParseResult, DateOnly, Entry> entryOn) =>
        parent.Command(name, description, [parent.Reference, .. symbols, on, note, letters], (run, register) =>
        {
            var day = run.Parsed.Date(on) ?? register.Today;
            return Record(run, register, entryOn(run.Parsed, day) with { Note = run.Parsed.GetValue(note) });
        });

    private int Record(Invocation run, CaseRegister register, Entry entry)
    {
        var entries = run.Parsed.GetValue(assignments) is [_, ..] ids ? entry.ForEach(ids) : [entry];
        var kept = UnreadableFileException.Gather(run.Parsed.GetValue(letters) ?? [], path => StoredFile.Of(InputSource.FromFile(path)));
        var recorded = register.Record(parent.ReferenceIn(run), entries, kept);

        var view = recorded.Case;
        var outcome = recorded.Entries is [.., var last]
            ? $"Recorded for {entry.Date.Text()}: {view.Describe(last)}."
            : $"The register already has this for {entry.Date.Text()}.";
        return run.Conclude([.. recorded.Findings, .. view.Warnings()], [], outcome, Standing(view, entry.Date));
    }
}
