using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands that record into a case.</summary>
internal sealed class RegisterRecording(RegisterCommand parent)
{
    private readonly Argument<string> answer = Symbols.One("agree|object|ask", "The answer. \"ask\" is a request for data.")
        .AcceptOnlyFromAmong(AnswerNames.Agree, AnswerNames.Object, AnswerNames.Ask);
    private readonly Option<string> maxErp = Symbols.Text("--max-erp", "DBW", "The highest e.r.p. that the agreement allows.");
    private readonly Option<string> condition = Symbols.Text("--condition", "TEXT", "The agreement's condition, in words.");
    private readonly Argument<long> wrongEntry = new("ENTRY") { Description = "The entry's number, from register show." };
    private readonly Option<string> on = Symbols.Text("--on", "DATE", "The day on which it happened. Default: today.");
    private readonly Argument<string> reply =
        Symbols.One("FILE", "Their workbook, table or HCM list, or the mail or archive that carried it.");
    private readonly Option<string> answeredOn = Symbols.Text("--on", "DATE", "The day of the answer. Default: the date in the file.");
    private readonly Option<string> note = Symbols.Text("--note", "TEXT", "A remark to keep with the entry.");
    private readonly Option<string[]> letters = Symbols.Many("--file", "FILE", "A letter to keep with the case. May be repeated.");
    private readonly Option<string[]> assignments = Symbols.Many("--assignment", "ID", "Only this assignment, by our id or the notice's. May be repeated.");

    public Command[] Commands() =>
        [
            Recording("sent", "Record the day on which a request was sent.", [], (_, day) => new(EntryKind.Sent, day)),
            Recording(
                "received",
                "Record the day on which a request was received, which starts its periods.",
                [],
                (_, day) => new(EntryKind.Received, day)
            ),
            Recording("reminded", "Record a reminder, ours or theirs.", [], (_, day) => new(EntryKind.Reminder, day)),
            Recording("answer", "Record an answer, ours or theirs.", [answer, assignments, maxErp, condition], AnswerEntry),
            parent.Command(
                "import",
                "Record their answer from any table of ids and results, their reply.xlsx, or their HCM list.",
                [parent.Reference, reply, answeredOn, parent.Word, .. parent.Reading],
                (run, _) => Import(run)
            ),
            Recording("withdraw", "Record a withdrawal.", [assignments], (_, day) => new(EntryKind.Withdrawn, day)),
            Recording("correct", "Cancel a wrong entry. It stays in the history.", [wrongEntry, assignments], CancellingEntry),
        ];

    private static string StateOn(CaseView view, DateOnly day) =>
        day > view.Today ? $"That day is still to come. From then: {CasesOutput.Line(new(view.Case, day))}" : CasesOutput.Line(view);

    private Entry AnswerEntry(ParseResult parsed, DateOnly day)
    {
        var decision = new Decision(Decision.AllOthers, AnswerNames.Parse(parsed.GetRequiredValue(answer)) ?? Answer.Undecided)
        {
            MaxErpDbw = parsed.GetValue(maxErp) is { } text ? ParsedValues.Dbw(text, maxErp) : null,
            Condition = parsed.GetValue(condition),
        };
        return Entry.Of(decision.Response(), day);
    }

    private Entry CancellingEntry(ParseResult parsed, DateOnly day) =>
        new(EntryKind.Cancelled, day) { Cancels = parsed.GetValue(wrongEntry) };

    private int Import(Invocation run)
    {
        var (source, day) = (run.Parsed.Source(reply), run.Parsed.Date(answeredOn));
        var imported = run.Coordinator.ImportAnswer(parent.ReferenceIn(run), source, day, parent.MeaningsIn(run));
        return run.Conclude(imported.Findings, [], Outcomes.Of(imported), StateOn(imported.Case, imported.Date));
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
        return run.Conclude([.. recorded.Findings, .. view.Warnings()], [], outcome, StateOn(view, entry.Date));
    }
}
