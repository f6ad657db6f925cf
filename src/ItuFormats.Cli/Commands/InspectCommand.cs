using System.CommandLine;

namespace ItuFormats.Cli;

internal static class InspectCommand
{
    public static Command Create(SharedOptions shared)
    {
        var file = SharedOptions.One("FILE", "An inventory export.");
        var save = SharedOptions.Text("--save-profile", "FILE.json", "Save this reading as a profile, to edit and to give as --profile.");
        return shared.Command("inspect", "Show how each column of a table is understood.", [file, save, .. shared.Reading], (parsed, job) =>
        {
            var read = job.Read(parsed.GetValue(file));
            OutputFile[] written =
                parsed.GetValue(save) is not { } path ? []
                : read.Layouts is [var first, ..] ? [new(path, first.ToProfile(Path.GetFileNameWithoutExtension(path)).Write)]
                : throw new UsageException("The file has no table, so there is no profile to save.");
            job.Write(written);
            Finding[] findings =
            [
                .. read.Findings,
                .. read.Rows.SelectMany(row => row.Findings).Where(finding => finding.Code != InventoryReader.NotRead.Code),
            ];
            if (job.Options.Format == "json")
            {
                Terminal.PrintJson(job.Terminal.Output, json =>
                {
                    LayoutSummary.WriteJson(json, read);
                    json.WriteFindings(findings);
                });
                return Job.ExitCode(findings);
            }

            var isText = job.Options.Format == "text";
            job.Terminal.Print(writer =>
                read.Layouts.ForEach(layout =>
                {
                    writer.Write(isText ? Words.OneLine(LayoutSummary.Heading(layout)) + "\n\n" : "");
                    TextTable.Write(
                        writer,
                        job.Options.Format,
                        ["Column", "Read as", "Unit", "Sample"],
                        LayoutSummary
                            .Columns(layout)
                            .Select(entry =>
                                new object?[]
                                {
                                    entry.Column.Label,
                                    entry.Column.Field == Field.Ignore ? "(ignored)" : entry.Column.Field.Name(),
                                    Unit(entry.Column),
                                    entry.Sample,
                                }
                            )
                    );
                    writer.Write(isText ? "\n" : "");
                })
            );
            job.Terminal.Tell(isText ? [] : findings);
            return isText
                ? job.Conclude(
                    findings,
                    written,
                    $"{Numbers.Count(read.Rows.Count, "record")}{(read.Layouts.Count == 0 ? ", in a format without columns" : "")}."
                )
                : Job.ExitCode(findings);
        });
    }

    private static string? Unit(TableColumn column) =>
        column.Rule.Unit switch
        {
            Dimension.Down or Dimension.Up => $"deg, positive {column.Rule.Unit}",
            null when Dimension.Of(column.Field) is not null => "(not in the header)",
            var unit => unit,
        };
}
