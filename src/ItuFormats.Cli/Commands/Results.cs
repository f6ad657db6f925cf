using System.CommandLine;
using System.Text;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>A verdict on every assignment. It goes to the terminal, or to the file that --out names.</summary>
/// <param name="Write">Writes it in the run's format.</param>
/// <param name="Summary">For the terminal, where the result goes to a file.</param>
internal sealed record Results(
    CheckResult Check, Action<Stream, Detail> Write, Func<OutputFile> Workbook, Func<IEnumerable<string>> Summary)
{
    public static Option<string> OutOption() =>
        Symbols.Text("--out", "FILE", "Write the results to this file. One that ends in .xlsx is a workbook.");

    /// <param name="path">Null for the terminal.</param>
    /// <returns>The exit code.</returns>
    public int Deliver(Invocation run, InputSource[] sources, string? path)
    {
        List<OutputFile> written = [.. run.AskedReport(Check)];
        if (path is not null)
        {
            var isWorkbook = Path.GetExtension(path).Equals(".xlsx", StringComparison.OrdinalIgnoreCase);
            written.Add(isWorkbook ? Workbook().Named(path) : AsFile(path, run));
        }

        run.Write(written, sources);
        if (path is null)
        {
            Write(run.Terminal.Output, run.QuietDetail);
        }

        // The other forms have no place for the findings about a file as a whole.
        if (run.Format is not (OutputFormat.Text or OutputFormat.Json))
        {
            run.Terminal.Tell(Check.Findings);
        }

        written.ForEach(file => run.Terminal.Messages.WriteLine($"Wrote {file.Name}"));
        foreach (var line in path is null ? [] : Summary())
        {
            run.Terminal.Messages.WriteLine(line);
        }

        return Check.HasErrors ? Tool.ErrorsFound : Tool.Done;
    }

    private OutputFile AsFile(string path, Invocation run) =>
        new(path, stream =>
        {
            // Excel needs the mark to read UTF-8.
            if (run.Format == OutputFormat.Csv)
            {
                stream.Write(Encoding.UTF8.Preamble);
            }

            Write(stream, run.FoldedDetail);
        });
}
