using System.CommandLine;

namespace ItuFormats.Cli;

internal sealed class ServeCommand(SharedOptions shared)
{
    private readonly Option<int> port = new("--port")
    {
        HelpName = "N",
        Description = "The port on this computer; 0 takes any free one.",
        DefaultValueFactory = _ => 8765,
    };

    public Command Create() => shared.Command("serve", "Offer the same jobs in a browser, on this computer only.", [port, shared.Register], Run);

    private int Run(Invocation run)
    {
        // A wrong option should show here, not with the first file.
        _ = run.Coordinator.Context.NewChecker(Whose.Ours).Arrangement.Border;

        var server = LocalServer.StartAsync(run.Options, run.Terminal, run.Parsed.GetValue(port)).GetAwaiter().GetResult();
        run.Terminal.PrintLine($"Open {server.Address} in your browser. Ctrl-C stops itufmt.");
        server.RunUntilStoppedAsync().GetAwaiter().GetResult();
        return Tool.Done;
    }
}
