using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;

namespace ItuFormats.Cli;

/// <summary>What a double click runs.</summary>
internal sealed class OpenCommand(SharedOptions shared)
{
    public const string Name = "open";

    private static string Home =>
        Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify), "itufmt");

    public Command Create() =>
        shared.Command(Name, "Open the page in your browser, with the register and the settings in your user profile.", [shared.Register], Run);

    private static int Run(Invocation run)
    {
        var job = run.Options.Job;
        var options = run.Options with
        {
            Job = job with { RegisterFile = job.RegisterFile ?? OwnRegister() },
            SettingsFile = run.Options.SettingsFile ?? Path.Combine(Home, SharedOptions.SettingsFile),
        };
        var server = LocalServer.StartAsync(options, run.Terminal, port: 0).GetAwaiter().GetResult();
        run.Terminal.PrintLine($"itufmt {About.Version} is open in your browser. If it is not, open this address:");
        run.Terminal.PrintLine(server.PageAddress);
        run.Terminal.PrintLine("Leave this window open while you work. Closing it stops itufmt.");
        ShowInBrowser(server.PageAddress);
        server.RunUntilStoppedAsync().GetAwaiter().GetResult();
        return Tool.Done;
    }

    /// <summary>Made at once, so that no job warns of its absence.</summary>
    private static string OwnRegister()
    {
        var path = Path.Combine(Home, "cases.db");
        Coordination.RegisterDatabase.Create(path);
        return path;
    }

    private static void ShowInBrowser(string address)
    {
        try
        {
            using var browser = Process.Start(new ProcessStartInfo(address) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            // The computer has no browser set, and the address is printed.
        }
    }
}
