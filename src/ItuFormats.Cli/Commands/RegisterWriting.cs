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
            Letter("acknowledge", "Write the letter that confirms the receipt of their request.", letters => letters.Acknowledgement()),
            Letter(
                "remind",
                "Write the reminder, or ask for the day of receipt.",
                letters => letters.Reminder(),
                "When you have sent it, record that with itufmt register reminded."),
            Letter(
                "deemed",
                "Write the letter stating that assignments count as coordinated by silence.",
                letters => letters.CoordinatedBySilence()),
            parent.Command(
                "export",
                "Write the register as a workbook (.xlsx), or its deadlines as a calendar (.ics).",
                [file, from, to],
                Export
            ),
        ];

    private Command Letter(string name, string description, Func<CaseDocuments, JobResult> choose, params string[] summary) =>
        parent.Command(name, description, [parent.Reference, folder, .. parent.Letters], (run, _) =>
        {
            var draft = run.Coordinator.LetterOn(parent.ReferenceIn(run), choose);
            var (letter, saved) = JobResult.SaveLatest(draft, plan => plan.FilesIn(run.Parsed.GetRequiredValue(folder)));
            return run.Conclude([.. letter.Findings, .. saved.Findings], saved.Files, summary);
        });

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
