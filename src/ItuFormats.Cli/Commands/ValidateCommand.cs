using System.CommandLine;

namespace ItuFormats.Cli;

internal sealed class ValidateCommand(SharedOptions shared)
{
    private readonly Argument<string[]> files = Symbols.Files("ITU notices, HCM lists, Annex 4 files, inventories, or the .eml, .msg or .zip that carried them.");

    public Command Create() =>
        shared.Command("validate", "Check that files follow their format, for any band or country.", [files, .. shared.Reading], Run);

    private int Run(Invocation run)
    {
        var validation = run.Coordinator.Validate(run.Parsed.Sources(files));
        var counts = $"{Numbers.Count(validation.Errors, "error")}, {Numbers.Count(validation.Warnings, "warning")}";
        return run.Conclude(validation.Findings, [], $"{Numbers.Count(validation.Records, "record")}: {counts}.");
    }
}
