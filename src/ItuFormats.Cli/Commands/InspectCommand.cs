using System.CommandLine;

namespace ItuFormats.Cli;

internal sealed class InspectCommand(SharedOptions shared)
{
    private readonly Argument<string> file = Symbols.One("FILE", "An inventory export.");
    private readonly Option<string> save = Symbols.Text(
        "--save-profile",
        "FILE.json",
        "Save this reading as a profile, which knows files with the same headers."
    );

    public Command Create() => shared.Command("inspect", "Show how each column of a table is understood.", [file, save, .. shared.Reading], Run);

    private static OutputFile Profile(InputFile read, string path, ReadOptions given)
    {
        if (read.Layouts.Count == 0)
        {
            throw new UsageException("The file has no table, so there is no profile to save.");
        }

        var profile = read.Layouts[0].ToProfile(Path.GetFileNameWithoutExtension(path), read.ColumnsInDoubt());
        var defaults = given.Defaults.UnionBy(profile.Defaults, entry => entry.Key).ToDictionary();
        return new(path, (profile with { Defaults = defaults }).Write);
    }

    private static void PrintColumns(Invocation run, TableLayout layout)
    {
        var rows = LayoutSummary.Columns(layout).Select(entry => Row(entry.Column, entry.Sample));
        run.PrintTable(["Column", "Read as", "Unit", "Sample"], rows);
    }

    private static void PrintLayout(Invocation run, TableLayout layout)
    {
        run.Terminal.PrintLine(Words.OneLine(LayoutSummary.Heading(layout)) + "\n");
        PrintColumns(run, layout);
        run.Terminal.PrintLine();
        if (SampleRow.Of(layout) is { } sample)
        {
            run.PrintTable([$"Line {sample.Line}", $"{sample.Id} is read as".TrimStart()],
                sample.Steps.Select(step => (object?[])[step.What, step.How]));
            run.Terminal.PrintLine();
        }

        if (LayoutSummary.NotRead(layout) is [_, ..] unread)
        {
            run.PrintTable(["Not read", "Taken as", "Values"], unread.Select(Row));
            run.Terminal.PrintLine();
        }
    }

    private static object?[] Row(UnreadColumn unread)
    {
        var taken = LayoutSummary.TakenAs(unread);
        return [unread.Column.Label, taken, unread.Values.Count == 0 ? "(empty)" : string.Join(", ", unread.Values.Select(Words.Quote))];
    }

    private static object?[] Row(TableColumn column, string? sample) =>
        [column.Label, column.Field == Field.Ignore ? "(ignored)" : column.Field.Name(), Unit(column), sample];

    private static string? Unit(TableColumn column) =>
        column.Rule.Unit switch
        {
            Dimension.Down or Dimension.Up => $"deg, positive {column.Rule.Unit}",
            null when Dimension.Of(column.Field) is not null => "(not in the header)",
            var unit => unit,
        };

    private int Run(Invocation run)
    {
        var source = run.Parsed.Source(file);
        var read = run.Coordinator.Inspect(source);
        OutputFile[] written = run.Parsed.GetValue(save) is { } path ? [Profile(read, path, run.Options.Job.Reading)] : [];
        run.Write(written, source);

        var ofRows = read.Rows.SelectMany(row => row.Findings).Where(finding => !finding.Is(InventoryReader.NotRead));
        var doubts = read.Rows.SelectMany(row => row.Doubts.Select(doubt => doubt.AsNote(row.Origin)));
        Finding[] findings = [.. read.Findings, .. ofRows, .. doubts];
        if (run.Format == OutputFormat.Json)
        {
            run.Terminal.PrintJson(json =>
            {
                LayoutSummary.WriteJson(json, read);
                json.WriteFindings(findings);
            });
            return Tool.ExitCode(findings);
        }

        if (run.Format == OutputFormat.Csv)
        {
            read.Layouts.ForEach(layout => PrintColumns(run, layout));
            run.Terminal.Tell(findings);
            return Tool.ExitCode(findings);
        }

        read.Layouts.ForEach(layout => PrintLayout(run, layout));
        var remark = read.Layouts.Count == 0 ? ", in a format without columns" : "";
        return run.Conclude(findings, written, $"{Numbers.Count(read.Rows.Count, "record")}{remark}.");
    }
}
