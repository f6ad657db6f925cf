using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands that write letters and exports from the register.</summary>
internal sealed class RegisterWriting(RegisterCommand parent)
{
    private readonly Option<string> folder = Symbols.OutFolder();
    private readonly Option<string> file = Symbols.OutFile();
    private readonly Option<string> from = Symbols.Text("--from", "DATE", "The first day of the workbook's period.");
    private readonly Option<string> to = Symbols.Text("--to", "DATE", "Its last day.");

    public Command[] Commands() =>
        [
            parent.Command("remind", "Write the reminder, or ask for the day of receipt.", [parent.Reference, folder], Remind),
            parent.Command("deemed", "Write the letter stating that assignments count as coordinated by silence.", [parent.Reference, folder], Deemed),
            parent.Command(
                "export",
                "Write the register as a workbook (.xlsx), or its deadlines as a calendar (.ics).",
                [file, from, to],
                Export
            ),
        ];

    private CaseDocuments Documents(Invocation run) => run.Coordinator.DocumentsOf(parent.ReferenceIn(run));

    private int Remind(Invocation run, CaseRegister register) =>
        WriteLetters(run, Documents(run).Reminder(), "When you have sent it, record that with itufmt register reminded.");

    private int Deemed(Invocation run, CaseRegister register) => WriteLetters(run, Documents(run).CoordinatedBySilence());

    private int WriteLetters(Invocation run, JobResult letters, params string[] summary)
    {
        var written = letters.FilesIn(run.Parsed.GetRequiredValue(folder));
        run.Save(letters, written);
        return run.Conclude(letters.Findings, written, summary);
    }

    private int Export(Invocation run, CaseRegister register)
    {
        var path = run.Parsed.GetRequiredValue(file);
        var book = register.Snapshot();
        var export = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".xlsx" => RegisterWorkbook.Of(book, Period.Of(run.Parsed.Date(from), run.Parsed.Date(to))),
            ".ics" => DeadlineCalendar.Of(book),
            _ => throw new UsageException("End --out in .xlsx for the workbook, or in .ics for the calendar."),
        };
        OutputFile[] written = [export.Named(path)];
        run.Write(written);
        return run.Conclude(book.Warnings, written);
    }
}
