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

    private CaseDocuments Documents(Invocation run, CaseRegister register) => run.Coordinator.DocumentsOf(register, parent.ReferenceIn(run));

    private int Remind(Invocation run, CaseRegister register) =>
        WriteLetters(run, Documents(run, register).Reminder(), "When you have sent it, record that with itufmt register reminded.");

    private int Deemed(Invocation run, CaseRegister register) => WriteLetters(run, Documents(run, register).CoordinatedBySilence());

    private int WriteLetters(Invocation run, JobResult letters, params string[] summary)
    {
        var written = letters.FilesIn(run.Parsed.GetRequiredValue(folder));
        letters.SaveAs(written);
        return run.Conclude(letters.Findings, written, summary);
    }

    private int Notice(Invocation run, CaseRegister register)
    {
        var notices = Documents(run, register).AgreedNotices();
        OutputFile[] written = [notices.Files[0].Named(run.Parsed.GetRequiredValue(file))];
        notices.SaveAs(written);
        return run.Conclude(notices.Findings, written);
    }

    private int Export(Invocation run, CaseRegister register)
    {
        var path = run.Parsed.GetRequiredValue(file);
        var export = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".xlsx" => RegisterWorkbook.Of(register),
            ".ics" => DeadlineCalendar.Of(register),
            _ => throw new UsageException("End --out in .xlsx for the workbook, or in .ics for the calendar."),
        };
        OutputFile[] written = [export.Named(path)];
        run.Write(written);
        return run.Conclude(register.Warnings, written);
    }
}
