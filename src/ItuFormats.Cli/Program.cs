using System.Runtime.InteropServices;

namespace ItuFormats.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        HeadStart.Take(args);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => AtomicOutput.Abandon());
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => AtomicOutput.Abandon());
        using var console = Utf8Console.Enter();
        using var errors = new StreamWriter(Console.OpenStandardError(), TextEncodings.Utf8NoMark) { AutoFlush = true, NewLine = "\n" };
        using var output = Console.OpenStandardOutput();
        var terminal = new Terminal(output, errors, TimeProvider.System);
        return args.Length == 0 && DoubleClick.HasStartedUs() ? OpenPage(terminal) : Tool.Run(args, terminal);
    }

    private static int OpenPage(Terminal terminal)
    {
        var exitCode = Tool.Run([OpenCommand.Name], terminal);
        if (exitCode != Tool.Done && OperatingSystem.IsWindows())
        {
            // The window would close before the message is read.
            terminal.PrintLine("Press Enter to close this window.");
            Console.ReadLine();
        }

        return exitCode;
    }
}
