using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What the commands of the register share. They are in <see cref="RegisterRecording"/>, <see cref="RegisterReading"/> and <see cref="RegisterWriting"/>.</summary>
internal sealed class RegisterCommand(SharedOptions shared)
{
    public Argument<string> Reference { get; } = Symbols.One("REFERENCE", "The case.");

    public Option[] Reading => shared.Reading;

    public Command Create()
    {
        var command = new Command("register", "Keep cases and their deadlines.");
        Command[] subcommands = [.. new RegisterRecording(this).Commands(), .. new RegisterReading(this).Commands(), .. new RegisterWriting(this).Commands()];
        Array.ForEach(subcommands, command.Subcommands.Add);
        return command;
    }

    public Command Command(string name, string description, Symbol[] symbols, Func<Invocation, CaseRegister, int> work) =>
        shared.Command(name, description, [.. symbols, shared.Register, shared.Today], run => work(run, RegisterOf(run)));

    public string ReferenceIn(Invocation run) => run.Parsed.GetRequiredValue(Reference);

    private static CaseRegister RegisterOf(Invocation run) =>
        run.Options.Register ?? throw new UsageException("Say which register with --register FILE. It is created on first use.");
}
