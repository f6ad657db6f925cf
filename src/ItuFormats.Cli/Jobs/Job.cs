using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>One run of a command: it reads the inputs, checks them, and puts the outputs in place. The page runs the same jobs.</summary>
internal sealed class Job(JobOptions options, Terminal terminal)
{
    private readonly List<string> inputPaths = [.. options.Paths];

    public JobOptions Options => options;

    public Terminal Terminal => terminal;

    public Arrangement Arrangement => field ??= Arrangement.Load(options.Arrangement, options.Border);

    public CaseRegister? Register => options.Register is { } path ? new(path, options.Date) : null;

    public InputFile? Neighbour =>
        field ??= options.Neighbour is { } path ? InputFile.Read(InputSource.FromFile(path), new() { ChannelsOnly = true }) : null;

    /// <summary>Does the work for every file, and then reports all that cannot be read at once.</summary>
    public static List<T> ForAll<TItem, T>(IEnumerable<TItem> items, Func<TItem, T> work)
    {
        var (results, faults) = (new List<T>(), new List<Finding>());
        foreach (var item in items)
        {
            try
            {
                results.Add(work(item));
            }
            catch (UnreadableFileException e)
            {
                faults.AddRange(e.Findings);
            }
        }

        return faults.Count == 0 ? results : throw new UnreadableFileException(faults);
    }

    public static int ExitCode(IEnumerable<Finding> findings) => findings.Any(finding => finding.IsError) ? Tool.ErrorsFound : Tool.Done;

    /// <summary>Windows shells leave * and ? to the program.</summary>
    public static IEnumerable<string> Expand(IEnumerable<string>? paths) =>
        (paths ?? []).SelectMany(path =>
            Path.GetFileName(path).AsSpan().ContainsAny('*', '?')
            && !File.Exists(path)
            && Path.GetDirectoryName(path) is var folder
            && Directory.Exists(Path.Join(folder, "."))
            && Directory.GetFiles(Path.Join(folder, "."), Path.GetFileName(path)) is [_, ..] found
                ? found.Select(file => Path.Join(folder, Path.GetFileName(file))).Order(StringComparer.Ordinal).ToArray()
                : [path]
        );

    public InputSource Open(string path)
    {
        inputPaths.Add(path);
        return InputSource.FromFile(path);
    }

    /// <param name="isOurs">False for an incoming request, which the settings' standing values must not complete.</param>
    public InputFile Read(string? path, bool isOurs = true) => InputFile.Read(Open(path ?? ""), isOurs ? options.OurReading : options.Reading);

    /// <param name="isOurs">False for an incoming request, whose stations are not those of the settings' administration.</param>
    public Checker NewChecker(bool isOurs = true) =>
        new(
            Arrangement,
            new()
            {
                Admin = isOurs
                    ? options.OurAdmin
                    : options.Admin ?? (Arrangement.PartyOf(options.Settings.Admin) is { } us ? Arrangement.Other(us).Code : null),
                IsAdminAsked = options.Admin is not null,
                Date = options.Date,
                TerrainFolder = options.Terrain,
                AntennaFolder = options.Antennas,
                Neighbour = Neighbour,
                Progress = terminal.Progress(),
            }
        );

    public CheckResult Check(IEnumerable<string>? paths, bool isOurs = true)
    {
        // The border takes as long to prepare as a small file to read, so the two go side by side. A wrong guess of the party only wastes that time.
        var arrangement = Task.Run(() => Arrangement);
        _ = arrangement.ContinueWith(
            loaded => loaded.Result.PrepareLines(loaded.Result.PartyOf(options.OurAdmin) ?? loaded.Result.Parties[0]),
            CancellationToken.None,
            TaskContinuationOptions.OnlyOnRanToCompletion,
            TaskScheduler.Default
        );
        var files = ForAll(Expand(paths), path => Read(path, isOurs));
        _ = arrangement.GetAwaiter().GetResult();
        return NewChecker(isOurs).Check(files);
    }

    /// <summary>Adds what the register knows to the verdicts.</summary>
    public Standings? Consult(CheckResult result, string? except = null)
    {
        if (Register is not { } register)
        {
            return null;
        }

        var standings = new Standings(register, Arrangement, except);
        result.FindingList.AddRange(register.Warnings);
        standings.Annotate(result);
        return standings;
    }

    public OutputFile ReportFile(string name, CheckResult result, IReadOnlyList<InputFile>? inputs = null) =>
        new(name, stream => HtmlReport.Write(stream, new(result, options, inputs ?? result.Files)));

    /// <summary>The report that --report asks for, if any.</summary>
    public OutputFile[] AskedReport(CheckResult result) => options.Report is { } name ? [ReportFile(name, result)] : [];

    public void Write(IReadOnlyList<OutputFile> files, Action? beforeRenaming = null)
    {
        if (files.Count > 0)
        {
            AtomicOutput.Write(files, inputPaths, beforeRenaming);
        }
    }

    /// <summary>The end of a command that writes files: its findings, and what it did.</summary>
    public int Conclude(IReadOnlyList<Finding> findings, IReadOnlyList<OutputFile> written, params IEnumerable<string> summary)
    {
        string[] lines = [.. summary.Select(Words.OneLine), .. written.Select(file => $"Wrote {file.Name}")];
        switch (options.Format)
        {
            case "json":
                Terminal.PrintJson(terminal.Output, json =>
                {
                    json.WriteTexts("written", written.Select(file => file.Name));
                    json.WriteFindings(findings);
                });
                break;
            case "csv":
                terminal.Print(writer => FindingsText.WriteCsv(writer, findings));
                break;
            default:
                terminal.Print(writer =>
                {
                    FindingsText.Write(writer, findings, options.IsVerbose);
                    writer.Write(findings.Count > 0 ? "\n" : "");
                    Array.ForEach(lines, writer.WriteLine);
                });
                return ExitCode(findings);
        }

        Array.ForEach(lines, terminal.Messages.WriteLine);
        return ExitCode(findings);
    }
}
