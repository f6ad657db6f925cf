using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands that list, show and write from the register.</summary>
internal static class RegisterReading
{
    public static Command[] Commands(RegisterCommand parent)
    {
        var (folder, file) = (SharedOptions.OutFolder(), SharedOptions.Text("--out", "FILE", "The file to write.", isRequired: true));
        var originals = SharedOptions.Text("--out", "DIR", "Write the case's files here, byte for byte.");
        CaseDocuments Documents(ParseResult parsed, Job job, CaseRegister register) =>
            new(register, register.Find(parsed.GetValue(parent.Reference) ?? ""), job.Arrangement, job.Options.Settings);
        int Letters(ParseResult parsed, Job job, OutputFile[] letters, params string[] summary) =>
            Write(job, [.. letters.Select(letter => letter.In(parsed.GetValue(folder) ?? ""))], job.Options.Settings.AddressFindings(), summary);
        return
        [
            parent.Command("list", "List the cases, the urgent first.", [], (_, job, register) => List(job, register)),
            parent.Command("show", "Show a case's history, and return its files.", [parent.Reference, originals], (parsed, job, register) =>
                Show(job, register, register.Find(parsed.GetValue(parent.Reference) ?? ""), parsed.GetValue(originals))
            ),
            parent.Command("remind", "Write the reminder for one of our requests.", [parent.Reference, folder], (parsed, job, register) =>
                Letters(parsed, job, Documents(parsed, job, register).Reminder(), "When you have sent it, record that with itufmt register reminded.")
            ),
            parent.Command(
                "deemed",
                "Write the letter stating that assignments count as coordinated by silence.",
                [parent.Reference, folder],
                (parsed, job, register) => Letters(parsed, job, Documents(parsed, job, register).CoordinatedBySilence())
            ),
            parent.Command(
                "notice",
                "Write the agreed assignments as ITU notices with their COORD section.",
                [parent.Reference, file],
                (parsed, job, register) =>
                {
                    var (notices, findings) = Documents(parsed, job, register).AgreedNotices(parsed.GetValue(file) ?? "");
                    return Write(job, [notices], findings);
                }
            ),
            parent.Command(
                "export",
                "Write the register as a workbook (.xlsx), or its deadlines as a calendar (.ics).",
                [file],
                (parsed, job, register) => Write(job, [Export(register, parsed.GetValue(file) ?? "")], register.Warnings)
            ),
        ];
    }

    private static OutputFile Export(CaseRegister register, string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".xlsx" => RegisterExport.Workbook(register, path),
            ".ics" => RegisterExport.Deadlines(register, path),
            _ => throw new UsageException("End --out in .xlsx for the workbook, or in .ics for the calendar."),
        };

    private static int Write(Job job, OutputFile[] files, IReadOnlyList<Finding> findings, params string[] summary)
    {
        job.Write(files);
        return job.Conclude(findings, files, summary);
    }

    private static int List(Job job, CaseRegister register)
    {
        var cases = register.Cases();
        if (job.Options.Format == "json")
        {
            Terminal.PrintJson(job.Terminal.Output, json => CasesOutput.WriteJson(json, register, cases));
            return Tool.Done;
        }

        job.Terminal.Print(writer =>
        {
            TextTable.Write(writer, job.Options.Format, RegisterExport.CaseHeader, cases.Select(RegisterExport.CaseRow));
            FindingsText.Write(job.Options.Format == "text" ? writer : job.Terminal.Messages, CasesOutput.Warnings(register, cases), isVerbose: true);
        });
        return Tool.Done;
    }

    private static int Show(Job job, CaseRegister register, CaseView view, string? folder)
    {
        var (files, assignments) = (register.Files(view.Case), register.Assignments(view.Case));

        // Stored names are users' text: none may leave the folder, and two versions of a letter both come back.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        string Name(StoredFile file) =>
            string.Concat(file.Name.Select(c => char.IsControl(c) || "<>:\"/\\|?*".Contains(c) ? '_' : c)).Trim('.', ' ') is { Length: > 0 } plain
            && taken.Add(plain)
                ? plain
                : $"{file.Sha256[..8]}-{string.Concat(file.Name.Where(c => char.IsLetterOrDigit(c) || c == '.'))}";
        OutputFile[] written = folder is null ? [] : [.. files.Select(file => OutputFile.Of(Name(file), file.Content).In(folder))];
        job.Write(written);
        string[] header = [">Entry", "Date", "What", "Assignment", "Note", "Recorded on"];
        var history = view.Case.History.Select(entry =>
            new object?[] { entry.Number, entry.Date, RegisterExport.Describe(view, entry), entry.Assignment, entry.Note, entry.RecordedOn }
        );
        if (job.Options.Format == "json")
        {
            Terminal.PrintJson(job.Terminal.Output, json =>
            {
                CasesOutput.WriteCase(json, view);
                json.WriteObjects("history", view.Case.History, entry =>
                {
                    json.WriteNumber("entry", entry.Number);
                    json.WriteString("date", entry.Date.Text());
                    json.WriteString("kind", entry.Kind.ToString().ToLowerInvariant());
                    json.WriteString("assignment", entry.Assignment);
                    json.WriteString("note", entry.Note);
                    json.WriteBoolean("cancelled", view.Cancelled.Contains(entry.Number));
                });
                json.WriteObjects("assignments", assignments, stored =>
                {
                    json.WriteString("id", stored.Assignment.Id);
                    json.WriteString("status", stored.Status);
                    json.WriteString("outcome", view.OutcomeOf(stored.Assignment.Id).ToString().ToLowerInvariant());
                });
                json.WriteTexts("files", files.Select(file => file.Name));
            });
            return Tool.Done;
        }

        job.Terminal.Print(writer =>
        {
            TextTable.Write(writer, job.Options.Format, header, history);
            if (job.Options.Format == "text")
            {
                writer.WriteLine();
                TextTable.Write(
                    writer,
                    "text",
                    ["Assignment", "Station", "Verdict", "PCI status", "Outcome"],
                    assignments.Select(stored =>
                        new object?[]
                        {
                            stored.Assignment.Id,
                            stored.Assignment.Site,
                            stored.Status,
                            stored.PciStatus,
                            view.OutcomeOf(stored.Assignment.Id).ToString().ToLowerInvariant(),
                        }
                    )
                );
                writer.WriteLine();
            }
        });
        return job.Options.Format == "csv"
            ? Tool.Done
            : job.Conclude(
                view.Warnings,
                written,
                [.. files.Select(file => $"File {file.Name}, SHA-256 {file.Sha256}"), $"{CasesOutput.Line(view)} {view.ReminderRemark}".Trim()]
            );
    }
}
