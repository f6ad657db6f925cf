using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands that list and show what the register holds.</summary>
internal sealed class RegisterReading(RegisterCommand parent)
{
    private readonly Option<string> output = Symbols.Text("--out", "DIR", "Write the case's files here, byte for byte.");
    private readonly Argument<string> id = Symbols.One("ID", "The assignment's id: yours, the notice's or the Bureau's.");

    public Command[] Commands() =>
        [
            parent.Command("list", "List the cases, the urgent first.", [], List),
            parent.Command("show", "Show a case's history, and return its files.", [parent.Reference, output], Show),
            parent.Command("cell", "Tell one assignment's story.", [id, parent.Inventories, .. parent.Reading], (run, _) => Cell(run)),
        ];

    private static int List(Invocation run, CaseRegister register)
    {
        var book = register.Snapshot();
        if (run.Format == OutputFormat.Json)
        {
            run.Terminal.PrintJson(json => CasesOutput.WriteJson(json, book));
            return Tool.Done;
        }

        run.PrintTable(RegisterWorkbook.CaseHeader, book.Cases.Select(RegisterWorkbook.CaseRow));
        var warnings = CasesOutput.Warnings(book);
        run.Terminal.Print(writer => FindingsText.Write(run.IsText ? writer : run.Terminal.Messages, warnings, Detail.All));
        return Tool.Done;
    }

    private static void WriteJson(Utf8JsonWriter json, CaseView view, List<StoredAssignment> assignments, List<StoredFile> files)
    {
        CasesOutput.WriteCase(json, view);
        json.WriteObjects("history", view.Case.History, entry =>
        {
            json.WriteNumber("entry", entry.Number);
            json.WriteString("date", entry.KnownDate?.Text());
            json.WriteString("kind", entry.Kind.Name());
            json.WriteString("assignment", entry.Assignment?.Text);
            json.WriteString("note", entry.Note);
            json.WriteBoolean("cancelled", view.Cancelled.Contains(entry.Line));
            json.WriteRounded("maxErpDbw", entry.MaxErpDbw, 2);
            json.WriteString("condition", entry.Condition);
            json.WriteString("recordedBy", entry.RecordedBy);
        });
        json.WriteObjects("assignments", assignments, stored =>
        {
            json.WriteString("id", stored.Id.Text);
            json.WriteString("noticeId", stored.NoticeId.Text);
            json.WriteString("status", view.VerdictName(stored));
            json.WriteString("outcome", view.OutcomeOf(stored.Id).Name());
        });
        json.WriteTexts("files", files.Select(file => file.Name));
    }

    private static object?[] AssignmentRow(CaseView view, StoredAssignment stored) =>
        [
            stored.Id.Text,
            stored.Assignment.Site,
            view.VerdictName(stored),
            stored.PciStatus?.Name(),
            view.OutcomeOf(stored.Id).Name(),
            stored.NoticeId.Text,
            view.TermsOf(stored),
        ];

    private int Cell(Invocation run)
    {
        CellOutput.Print(run, run.Coordinator.StoryOf(run.Parsed.GetRequiredValue(id), run.Parsed.Sources(parent.Inventories)));
        return Tool.Done;
    }

    private int Show(Invocation run, CaseRegister register)
    {
        var book = register.Snapshot();
        var view = book.Find(parent.ReferenceIn(run));
        var files = book.Files(view.Case);
        var assignments = book.Assignments(view.Case);
        OutputFile[] written = run.Parsed.GetValue(output) is { } folder ? [.. StoredFile.Restored(files).Select(file => file.In(folder))] : [];
        run.Write(written);
        if (run.Format == OutputFormat.Json)
        {
            run.Terminal.PrintJson(json => WriteJson(json, view, assignments, files));
            return Tool.Done;
        }

        var history = view.Case.History.Select(entry => RegisterWorkbook.EntryRow(view, entry));
        run.PrintTable([">Entry", "Date", "What", "Assignment", "Note", "Recorded on", "Recorded by"], history);
        if (!run.IsText)
        {
            return Tool.Done;
        }

        run.Terminal.PrintLine();
        string[] header = ["Assignment", "Station", "Verdict", "PCI status", "Outcome", "Notice id", "Terms"];
        run.PrintTable(header, assignments.Select(stored => AssignmentRow(view, stored)));
        run.Terminal.PrintLine();
        var checksums = files.Select(file => $"File {file.Name}, SHA-256 {file.Sha256}");
        return run.Conclude([.. view.Warnings()], written, [.. checksums, $"{CasesOutput.Line(view)} {view.ReminderRemark()}".Trim()]);
    }
}
