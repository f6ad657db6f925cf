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

    public Command Create() => shared.Command("serve", "Offer the page on this computer only, with the settings and the register that you name.", [port, shared.Register], Run);

    private int Run(Invocation run)
    {
        // A wrong option should show here, not with the first file.
        run.Coordinator.RequireUsable();

        var server = LocalServer.StartAsync(run.Options, run.Terminal, run.Parsed.GetValue(port)).GetAwaiter().GetResult();
        run.Terminal.PrintLine($"Open {server.PageAddress} in your browser. Ctrl-C stops itufmt.");
        server.RunUntilStoppedAsync().GetAwaiter().GetResult();
        return Tool.Done;
    }
}
