using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class ArrangementCommand(SharedOptions shared)
{
    private readonly Argument<string?> name = new("NAME|FILE") { Description = "Default: that of --arrangement.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> output = Symbols.OutFolder();

    public Command Create()
    {
        var command = shared.Command("arrangement", "List, show, export or check arrangements.", [], List);
        command.Add(shared.Command("list", "List the built-in arrangements.", [], List));
        command.Add(shared.Command("show", "Show an arrangement's terms.", [name], Show));
        command.Add(shared.Command("export", "Write an arrangement and its border, as a starting point for your own.", [name, output], Export));
        command.Add(shared.Command("check", "Check an arrangement file and its border.", [name], Check));
        return command;
    }

    private static int List(Invocation run) =>
        Print(run, "Name", "Title", Arrangement.BuiltInNames.Select(known => (known, Arrangement.Load(known).Title)));

    private static int Print(Invocation run, string keyHeader, string textHeader, IEnumerable<(string Key, string Text)> entries)
    {
        if (run.Format != OutputFormat.Json)
        {
            run.PrintTable([keyHeader, textHeader], entries.Select(object?[] (entry) => [entry.Key, entry.Text]));
            return Tool.Done;
        }

        run.Terminal.PrintJson(json => json.WriteObjects("entries", entries, entry =>
        {
            json.WriteString(keyHeader.ToLowerInvariant(), entry.Key);
            json.WriteString(textHeader.ToLowerInvariant(), entry.Text);
        }));
        return Tool.Done;
    }

    private Arrangement Load(Invocation run) => Arrangement.Load(run.Parsed.GetValue(name) ?? run.Options.Arrangement, run.Options.Border);

    private int Show(Invocation run) => Print(run, "Subject", "Terms", [.. ArrangementTerms.Of(Load(run))]);

    private int Export(Invocation run)
    {
        var arrangement = Load(run);
        var folder = run.Parsed.GetRequiredValue(output);
        InputSource[] sources = [arrangement.Source, arrangement.Border.Sources[^1]];
        var files = Array.ConvertAll(sources, source => OutputFile.Of(source.FileName, source.Bytes()).In(folder));
        if (Array.Find(files, file => File.Exists(file.Name)) is { } taken)
        {
            throw new UsageException($"{taken.Name} exists, and may hold your changes. Choose another --out.");
        }

        run.Write(files);
        return run.Conclude([], files);
    }

    private int Check(Invocation run)
    {
        try
        {
            var arrangement = Load(run);
            foreach (var party in arrangement.Parties)
            {
                arrangement.PrepareLines(party);
            }

            Finding[] findings = [.. arrangement.Border.Findings, .. arrangement.CheckDate(run.Options.Job.Date)];
            return run.Conclude(findings, [], $"{arrangement.Name} can be used.");
        }
        catch (UnreadableFileException e) when (!e.Findings[0].Is(UnreadableFileException.Unreadable))
        {
            return run.Conclude(e.Findings, [], "The arrangement cannot be used as it is.");
        }
    }
}
