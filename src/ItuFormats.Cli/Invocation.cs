using System.CommandLine;
using System.Text.Json;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>One run of a command: what was typed, the coordinator that it describes, and where the results go.</summary>
internal sealed class Invocation(ParseResult parsed, ToolOptions options, Terminal terminal)
{
    public ParseResult Parsed => parsed;

    public ToolOptions Options => options;

    public Terminal Terminal => terminal;

    public OutputFormat Format => options.Format;

    public bool IsText => Format == OutputFormat.Text;

    public Coordinator Coordinator => field ??= options.NewCoordinator();

    /// <summary>For the commands whose result is a table of verdicts.</summary>
    public Detail QuietDetail => options.IsVerbose ? Detail.All : Detail.Quiet;

    /// <summary>For the commands whose result is the findings.</summary>
    public Detail FoldedDetail => options.IsVerbose ? Detail.All : Detail.Folded;

    /// <summary>Adds members to the JSON that ends a command.</summary>
    public Action<Utf8JsonWriter>? WriteMoreJson { get; set; }

    /// <summary>The report that --report asks for, if any.</summary>
    public OutputFile[] AskedReport(CheckResult check) => options.Report is { } path ? [Coordinator.Report(check).Named(path)] : [];

    /// <param name="inputs">They are not written over, nor are the files that options name.</param>
    public void Write(IReadOnlyList<OutputFile> files, params IEnumerable<InputSource> inputs) =>
        terminal.Tell(Coordinator.Save(files, inputs).Findings);

    /// <param name="placed">The result's files under their paths, and any others that go with them.</param>
    public void Save(JobResult result, IReadOnlyList<OutputFile> placed) => terminal.Tell(result.SaveAs(placed).Findings);

    /// <summary>A job's files in their folder, and the report that --report asks for, unless it is among them.</summary>
    public OutputFile[] Placed(JobResult result, CheckResult check, string folder)
    {
        var own = result.FilesIn(folder);
        var ofAll = Path.GetFullPath(Path.Combine(folder, HtmlReport.Name));
        var isAmongThem = own.Length > 0 && check.NamesArrangements && options.Report is { } path && Path.GetFullPath(path) == ofAll;
        return [.. own.Where(file => !isAmongThem || Path.GetFullPath(file.Name) != ofAll), .. AskedReport(check)];
    }

    public void PrintTable(IReadOnlyList<string> header, IEnumerable<object?[]> rows) =>
        terminal.Print(writer => TextTable.Write(writer, Format, header, rows));

    /// <summary>The end of a command: its findings, what it did, and what it wrote. Returns the exit code.</summary>
    public int Conclude(IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> written, params IEnumerable<string> summary) =>
        Conclude(FoldedDetail, findings, written, summary);

    public int ConcludeQuietly(IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> written, params IEnumerable<string> summary) =>
        Conclude(QuietDetail, findings, written, summary);

    private int Conclude(Detail detail, IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> written, IEnumerable<string> summary)
    {
        string[] lines = [.. summary.Select(Words.OneLine), .. written.Select(file => $"Wrote {file.Name}")];
        if (IsText)
        {
            terminal.Print(writer =>
            {
                FindingsText.Write(writer, findings, detail);
                writer.Write(findings.Count > 0 ? "\n" : "");
                Array.ForEach(lines, writer.WriteLine);
            });
        }
        else
        {
            PrintForScripts(findings, written);
            Array.ForEach(lines, terminal.Messages.WriteLine);
        }

        return Tool.ExitCode(findings);
    }

    private void PrintForScripts(IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> written)
    {
        if (Format == OutputFormat.Csv)
        {
            terminal.Print(writer => FindingsData.WriteCsv(writer, findings));
            return;
        }

        terminal.PrintJson(json =>
        {
            json.WriteTexts("written", written.Select(file => file.Name));
            WriteMoreJson?.Invoke(json);
            json.WriteFindings(findings);
        });
    }
}
