using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

internal sealed class ArrangementCommand(SharedOptions shared)
{
    private readonly Argument<string?> name = new("NAME|FILE|DIR") { Description = "Default: that of --arrangement.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> output = Symbols.OutFolder();
    private readonly Argument<string> first = Symbols.One("CODE", "One party's ITU symbol.");
    private readonly Argument<string> second = Symbols.One("OTHER", "The other party's.");
    private readonly Argument<string?> border = new("BORDER")
    {
        Description = "Your own border file. Default: that of --border, or else the atlas.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> newFile =
        Symbols.Text("--out", "NAME.arrangement.json|DIR", "The file to write, or its folder. Default: the current folder.");

    public Command Create()
    {
        var command = shared.Command("arrangement", "List, show, start, export, check or compare arrangements.", [], List);
        command.Add(shared.Command("list", "List the built-in arrangements, or those that are given.", [], List));
        command.Add(shared.Command("show", "Show an arrangement's terms.", [name], Show));
        command.Add(shared.Command("new", "Write a starting file for two parties and their border.", [first, second, border, newFile], New));
        command.Add(shared.Command("export", "Write an arrangement and its border, as a starting point for your own.", [name, output], Export));
        command.Add(shared.Command("check", "Check an arrangement file and its border.", [name], Check));
        command.Add(new CompareCommand(shared).Create());
        return command;
    }

    private static int List(Invocation run)
    {
        var isAnyGiven = run.Options.Arrangements.Count + run.Options.Job.Settings.Arrangements.Count > 0;
        var arrangements = isAnyGiven ? run.Options.LoadArrangements() : Arrangement.BuiltInNames.Select(known => Arrangement.Load(known));
        return Print(run, "Name", "Title", arrangements.Select(one => (one.Name, one.Title)));
    }

    private static Finding[] Faults(Arrangement arrangement, DateOnly date)
    {
        foreach (var party in arrangement.Parties)
        {
            arrangement.PrepareLines(party);
        }

        return [.. arrangement.Border.Findings, .. arrangement.CheckDate(date)];
    }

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

    private ToolOptions Chosen(Invocation run) => run.Parsed.GetValue(name) is { } given ? run.Options with { Arrangements = [given] } : run.Options;

    private int Show(Invocation run) => Print(run, "Subject", "Terms", [.. Chosen(run).LoadArrangements().SelectMany(ArrangementTerms.Of)]);

    private int New(Invocation run)
    {
        var parsed = run.Parsed;
        var (one, other) = (parsed.GetRequiredValue(first), parsed.GetRequiredValue(second));
        var borderFile = parsed.GetValue(border) ?? run.Options.Border ?? Atlas.Name;
        var path = parsed.GetValue(newFile) ?? "";
        if (!path.EndsWith(Arrangement.Ending, StringComparison.OrdinalIgnoreCase))
        {
            path = path.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
                ? throw new UsageException($"End --out in {Arrangement.Ending}, by which a folder's arrangements are found.")
                : Path.Combine(path, FileNames.Safe($"{one}-{other}".ToLowerInvariant()) + Arrangement.Ending);
        }

        var started = NewArrangement.Of(one, other, borderFile, path);
        Coordinator.RequireNew(started.Files);
        run.Save(started, started.Files);
        return run.Conclude(started.Findings, started.Files, "Fill in each null from the signed text, then run itufmt arrangement check on the file.");
    }

    private int Export(Invocation run)
    {
        var arrangement = Chosen(run).NewCoordinator().RequireOneArrangement();
        var folder = run.Parsed.GetRequiredValue(output);
        InputSource[] sources = [arrangement.Source, .. arrangement.Border.Sources.Where(source => source != Atlas.Source).TakeLast(1)];
        var files = Array.ConvertAll(sources, source => OutputFile.Of(source.FileName, source.Bytes()).In(folder));
        Coordinator.RequireNew(files);
        run.Write(files);
        return run.Conclude([], files);
    }

    private int Check(Invocation run)
    {
        try
        {
            var arrangements = Chosen(run).LoadArrangements();
            var findings = UnreadableFileException.Gather(arrangements, one => Faults(one, run.Options.Job.Date));
            return run.Conclude([.. findings.SelectMany(ofOne => ofOne).Distinct()], [], arrangements.Select(one => $"{one.Name} can be used."));
        }
        catch (UnreadableFileException e) when (!e.Findings[0].Is(UnreadableFileException.Unreadable))
        {
            return run.Conclude(e.Findings, [], "The arrangement cannot be used as it is.");
        }
    }
}
