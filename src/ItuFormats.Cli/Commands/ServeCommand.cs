using System.CommandLine;

namespace ItuFormats.Cli;

internal static class ServeCommand
{
    public static Command Create(SharedOptions shared)
    {
        var port = new Option<int>("--port")
        {
            HelpName = "N",
            Description = "The port on this computer; 0 takes any free one.",
            DefaultValueFactory = _ => 8765,
        };
        return shared.Command("serve", "Offer the same jobs in a browser, on this computer only.", [port, shared.Register], (parsed, job) =>
        {
            // A wrong option should show here, not with the first file.
            _ = job.NewChecker().Arrangement.Border;
            var server = LocalServer.StartAsync(job.Options, job.Terminal, parsed.GetValue(port)).GetAwaiter().GetResult();
            job.Terminal.Print(writer => writer.WriteLine($"Open {server.Address} in your browser. Ctrl-C stops itufmt."));
            server.RunUntilStoppedAsync().GetAwaiter().GetResult();
            return Tool.Done;
        });
    }
}
