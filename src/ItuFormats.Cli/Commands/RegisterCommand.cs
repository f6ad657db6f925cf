using System.CommandLine;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What the commands of the register share.</summary>
internal sealed class RegisterCommand(SharedOptions shared)
{
    public Argument<string> Reference { get; } = Symbols.One("REFERENCE", "The case.");

    public Option<string[]> Inventories { get; } =
        Symbols.Many("--inventory", "FILE", "Today's inventory, to match earlier records with its cells. May be repeated.");

    public Option<string[]> Word { get; } = Symbols.Many(
        "--word",
        "WORD=MEANING",
        "What a result in the table means: agreed, conditional, refused, asked, pending or withdrawn. May be repeated."
    );

    public Option[] Reading => shared.Reading;

    public Option[] Letters => shared.Letters.All;

    public Command Create()
    {
        var command = new Command("register", "Keep the office's book: cases, deadlines, and where each cell stands.");
        Command[] subcommands =
        [
            .. new RegisterOpening(this).Commands(),
            .. new RegisterRecording(this).Commands(),
            .. new RegisterReading(this).Commands(),
            .. new RegisterWriting(this).Commands(),
            .. new RegisterItu(this).Commands(),
        ];
        Array.ForEach(subcommands, command.Subcommands.Add);
        return command;
    }

    public Command Command(string name, string description, Symbol[] symbols, Func<Invocation, CaseRegister, int> work) =>
        shared.Command(name, description, [.. symbols, shared.Register, shared.Today], run => work(run, RegisterOf(run)));

    public string ReferenceIn(Invocation run) => run.Parsed.GetRequiredValue(Reference);

    public Dictionary<string, Said> MeaningsIn(Invocation run)
    {
        var meanings = new Dictionary<string, Said>();
        foreach (var (word, meaning) in run.Parsed.Pairs(Word, splitsAtLast: true))
        {
            var isName = Enum.TryParse<Said>(meaning, ignoreCase: true, out var named) && meaning.All(char.IsLetter);
            meanings[word] = (isName ? named : DecisionWords.Parse(meaning))
                ?? throw new UsageException($"--word: {Words.Quote(meaning)} is no meaning. Give one of: {DecisionWords.Meanings}.");
        }

        return meanings;
    }

    private static CaseRegister RegisterOf(Invocation run) =>
        run.Options.Register ?? throw new UsageException("Say which register with --register FILE. It is created on first use.");
}
