using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>The commands that hand out what is built in, for an office to start its own from.</summary>
internal sealed class StationeryCommands(SharedOptions shared)
{
    public Command Template()
    {
        var file = Symbols.OutFile();
        Symbol[] symbols = [file, shared.Letters.Language, shared.Letters.Wording];
        return shared.Command("template", "Write the plain letter paper as a Word file, to make your own from.", symbols, run =>
            WriteNew(run, run.Coordinator.PlainTemplateFile().Named(run.Parsed.GetRequiredValue(file))));
    }

    public Command Wording()
    {
        var folder = Symbols.OutFolder();
        Symbol[] symbols = [folder, shared.Letters.Language];
        return shared.Command("wording", "Write a language's wording file, to correct or translate it.", symbols, run =>
            WriteNew(run, WordingFiles.Exported(run.Options.Job.Language).In(run.Parsed.GetRequiredValue(folder))));
    }

    private static int WriteNew(Invocation run, OutputFile file)
    {
        Coordinator.RequireNew([file]);
        run.Write([file]);
        return run.Conclude([], [file]);
    }
}
