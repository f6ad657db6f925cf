using System.Runtime.InteropServices;

namespace ItuFormats.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        HeadStart.Take(args);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => AtomicOutput.Abandon());
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => AtomicOutput.Abandon());
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = TextEncodings.Utf8NoMark;
        }

        using var errors = new StreamWriter(Console.OpenStandardError(), TextEncodings.Utf8NoMark) { AutoFlush = true, NewLine = "\n" };
        using var output = Console.OpenStandardOutput();
        return Tool.Run(args, new(output, errors, TimeProvider.System));
    }
}
