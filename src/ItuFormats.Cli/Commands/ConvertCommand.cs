using System.CommandLine;

namespace ItuFormats.Cli;

internal sealed class ConvertCommand(SharedOptions shared)
{
    private readonly Argument<string> file = Symbols.One("FILE", "Any supported file.");
    private readonly Option<string> to = Symbols
        .Choice("--to", [.. Formats.Targets.Select(target => target.Name)], "The new format; csv is our own inventory layout.")
        .Needed();
    private readonly Option<string> output = Symbols.OutFile();

    public Command Create() =>
        shared.Command("convert", "Convert a file to another format, for any band.", [file, to, output, shared.SkipInvalid, .. shared.Reading], Run);

    private int Run(Invocation run)
    {
        var parsed = run.Parsed;
        var source = parsed.Source(file);
        var target = Formats.Targets.First(one => one.Name == parsed.GetValue(to));
        var converted = run.Coordinator.Convert(source, target.PublicName, parsed.GetValue(shared.SkipInvalid)).Converted;

        OutputFile[] written = converted.File is { } made ? [made.Named(parsed.GetRequiredValue(output))] : [];
        run.Write(written, source);
        return run.Conclude(converted.Findings, written, Outcomes.Of(converted).In(CommandWording.Spell));
    }
}
