using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands that write letters, notices and exports from the register.</summary>
internal sealed class RegisterWriting(RegisterCommand parent)
{
    private readonly Option<string> folder = Symbols.OutFolder();
    private readonly Option<string> file = Symbols.OutFile();

    public Command[] Commands() =>
        [
            parent.Command("remind", "Write the reminder for one of our requests.", [parent.Reference, folder], Remind),
            parent.Command("deemed", "Write the letter stating that assignments count as coordinated by silence.", [parent.Reference, folder], Deemed),
            parent.Command("notice", "Write the agreed assignments as ITU notices with their COORD section.", [parent.Reference, file], Notice),
            parent.Command("export", "Write the register as a workbook (.xlsx), or its deadlines as a calendar (.ics).", [file], Export),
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

    private int Notice(Invocation run, CaseRegister register)
    {
        var notices = Documents(run).AgreedNotices();
        OutputFile[] written = [notices.Files[0].Named(run.Parsed.GetRequiredValue(file))];
        run.Save(notices, written);
        return run.Conclude(notices.Findings, written);
    }

    private int Export(Invocation run, CaseRegister register)
    {
        var path = run.Parsed.GetRequiredValue(file);
        var book = register.Snapshot();
        var export = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".xlsx" => RegisterWorkbook.Of(book),
            ".ics" => DeadlineCalendar.Of(book),
            _ => throw new UsageException("End --out in .xlsx for the workbook, or in .ics for the calendar."),
        };
        OutputFile[] written = [export.Named(path)];
        run.Write(written);
        return run.Conclude(book.Warnings, written);
    }
}
