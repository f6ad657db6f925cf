using System.CommandLine;

namespace ItuFormats.Cli;

/// <summary>The commands of itufmt, and how each way of ending becomes an exit code.</summary>
internal static class Tool
{
    public const int Done = 0;
    public const int ErrorsFound = 1;
    public const int Unusable = 2;

    public static string Version => typeof(Tool).Assembly.GetName().Version?.ToString(3) ?? "";

    public static int Run(string[] args, Terminal terminal)
    {
        var options = new SharedOptions(terminal);
        var root = new RootCommand("Prepares, validates and converts cross-border frequency coordination requests.");
        options.AddTo(root);
        (string Name, Func<SharedOptions, Command> Create)[] commands =
        [
            ("check", CheckCommand.Create),
            ("request", RequestCommand.Create),
            ("validate", ValidateCommand.Create),
            ("reply", ReplyCommand.Create),
            ("convert", ConvertCommand.Create),
            ("inspect", InspectCommand.Create),
            ("advise", AdviseCommand.Create),
            ("explain", ExplainCommand.Create),
            ("predict", PredictCommand.Create),
            ("arrangement", ArrangementCommand.Create),
            ("register", RegisterCommand.Create),
            ("notify", NotifyCommand.Create),
            ("complaint", ComplaintCommand.Create),
            ("serve", ServeCommand.Create),
        ];

        // Setting up only the command that is asked for shortens the start.
        foreach (
            var (_, create) in Array.FindAll(commands, command => args is [var first, ..] && first == command.Name) is [_] asked ? asked : commands
        )
        {
            root.Subcommands.Add(create(options));
        }

        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (SharedOptions.StrayOption(parsed) is { } stray)
            {
                throw Usage(parsed, [$"{stray} is no option of this command."]);
            }

            var help = new StringWriter();
            var code =
                parsed.Errors.Count == 0
                    ? parsed.Invoke(
                        new()
                        {
                            EnableDefaultExceptionHandler = false,
                            ProcessTerminationTimeout = null,
                            Output = help,
                            Error = terminal.Messages,
                        }
                    )
                    : throw Usage(parsed, parsed.Errors.Select(error => error.Message));
            terminal.Print(writer => writer.Write(help.ToString()));
            return args.Length == 0 ? Unusable : code;
        }
        catch (UnreadableFileException e)
        {
            terminal.Tell(e.Findings);
            if (parsed.GetValue(options.Format) == "json")
            {
                Terminal.PrintJson(terminal.Output, json =>
                {
                    json.WriteObjects("assignments", Array.Empty<int>(), _ => { });
                    json.WriteFindings(e.Findings);
                });
            }
        }
        catch (Exception e)
        {
            terminal.Messages.WriteLine($"itufmt: {Describe(e)}");
        }

        return Unusable;
    }

    /// <summary>The words for a failure, on the command line and on the page alike.</summary>
    public static string Describe(Exception e) =>
        e switch
        {
            UsageException or UnreadableFileException => e.Message,
            IOException or UnauthorizedAccessException => $"{e.Message.TrimEnd('.')}. Check the files, the folders and the free space.",
            OutOfMemoryException => "The computer has too little memory for this file. Split it.",
            _ => $"An internal fault stopped the run, and nothing was written: {e.Message} Please report it, with the command and the file.",
        };

    private static UsageException Usage(ParseResult parsed, IEnumerable<string> errors) =>
        new(
            $"{string.Join('\n', errors)}\nSee itufmt {(parsed.CommandResult.Parent is System.CommandLine.Parsing.CommandResult { Parent: not null } parent ? parent.Command.Name + " " : "")}"
                + $"{(parsed.CommandResult.Parent is null ? "" : parsed.CommandResult.Command.Name + " ")}--help."
        );
}
