using System.CommandLine;
using System.CommandLine.Parsing;

namespace ItuFormats.Cli;

/// <summary>The commands of itufmt, and how each way of ending becomes an exit code.</summary>
internal static class Tool
{
    public const int Done = 0;
    public const int ErrorsFound = 1;
    public const int Unusable = 2;

    private static readonly (string Name, Func<SharedOptions, Command> Create)[] Commands =
    [
        ("check", shared => new CheckCommand(shared).Create()),
        ("request", shared => new RequestCommand(shared).Create()),
        ("validate", shared => new ValidateCommand(shared).Create()),
        ("reply", shared => new ReplyCommand(shared).Create()),
        (HarmCommand.Name, shared => new HarmCommand(shared).Create()),
        ("inform", shared => new InformCommand(shared).Create()),
        ("convert", shared => new ConvertCommand(shared).Create()),
        ("inspect", shared => new InspectCommand(shared).Create()),
        ("advise", shared => new AdviseCommand(shared).Create()),
        ("explain", shared => new ExplainCommand(shared).Create()),
        ("predict", shared => new PredictCommand(shared).Create()),
        ("arrangement", shared => new ArrangementCommand(shared).Create()),
        ("register", shared => new RegisterCommand(shared).Create()),
        ("notify", shared => new NotifyCommand(shared).Create()),
        ("complaint", shared => new ComplaintCommand(shared).Create()),
        ("template", shared => new StationeryCommands(shared).Template()),
        ("wording", shared => new StationeryCommands(shared).Wording()),
        (OpenCommand.Name, shared => new OpenCommand(shared).Create()),
        ("serve", shared => new ServeCommand(shared).Create()),
        ("licences", shared => new LicencesCommand(shared).Create()),
    ];

    public static int Run(string[] args, Terminal terminal)
    {
        var shared = new SharedOptions(terminal);
        var root = RootFor(args.FirstOrDefault(), shared);
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            RequireUnderstood(parsed);
            var exitCode = Invoke(parsed, terminal);
            return args.Length == 0 ? Unusable : exitCode;
        }
        catch (UnreadableFileException e)
        {
            terminal.Tell(e.Findings);
            if (shared.FormatOf(parsed) == OutputFormat.Json)
            {
                VerdictJson.WriteNone(terminal.Output, e.Findings);
            }
        }
        catch (Exception e)
        {
            terminal.Messages.WriteLine($"itufmt: {Describe(e, CommandWording.Spell)}");
        }

        return Unusable;
    }

    public static int ExitCode(IEnumerable<Finding> findings) => findings.Errors().Any() ? ErrorsFound : Done;

    /// <summary>The words for a failure, on the command line and on the page alike.</summary>
    public static string Describe(Exception e, Wording wording) =>
        e switch
        {
            UsageException usage => usage.Phrase.In(wording),
            UnreadableFileException unreadable => string.Join('\n', unreadable.Findings.Select(finding => finding.ToString(wording))),
            IOException or UnauthorizedAccessException => $"{e.Message.TrimEnd('.')}. Check the files, the folders and the free space.",
            OutOfMemoryException => "The computer has too little memory for this file. Split it.",
            _ => $"An internal fault stopped the run, and nothing was written: {e.Message} Please report it, with the command and the file.",
        };

    private static RootCommand RootFor(string? firstArgument, SharedOptions shared)
    {
        var root = new RootCommand("Prepares, validates and converts cross-border frequency coordination requests.");
        shared.AddTo(root);

        // Setting up only the command that is asked for shortens the start.
        var asked = Array.FindAll(Commands, command => command.Name == firstArgument);
        foreach (var (_, create) in asked.Length > 0 ? asked : Commands)
        {
            root.Subcommands.Add(create(shared));
        }

        return root;
    }

    private static void RequireUnderstood(ParseResult parsed)
    {
        if (StrayOption(parsed) is { } stray)
        {
            throw Usage(parsed, [$"{stray} is no option of this command."]);
        }

        if (parsed.Errors.Count > 0)
        {
            throw Usage(parsed, parsed.Errors.Select(error => error.Message));
        }
    }

    /// <summary>The parser would take a misspelt option for a file's name.</summary>
    private static string? StrayOption(ParseResult parsed)
    {
        var tokens = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash);
        var arguments = tokens.Where(token => token.Type == TokenType.Argument).Select(token => token.Value);
        return arguments.FirstOrDefault(text => text is ['-', '-', >= 'a' and <= 'z', ..]);
    }

    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        var help = new StringWriter();
        var configuration = new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
            Output = help,
            Error = terminal.Messages,
        };
        var exitCode = parsed.Invoke(configuration);
        terminal.Print(writer => writer.Write(help.ToString()));
        return exitCode;
    }

    private static UsageException Usage(ParseResult parsed, IEnumerable<string> errors)
    {
        List<string> words = ["--help"];
        for (var result = parsed.CommandResult; result.Parent is CommandResult parent; result = parent)
        {
            words.Insert(0, result.Command.Name);
        }

        return new($"{string.Join('\n', errors)}\nSee itufmt {string.Join(' ', words)}.");
    }
}
