using System.Runtime.InteropServices;

namespace ItuFormats.Cli;

/// <summary>Tells a start from the desktop from one in a terminal or a script. On macOS the two look alike.</summary>
internal static class DoubleClick
{
    public static bool HasStartedUs()
    {
        if (OperatingSystem.IsWindows())
        {
            // A shell would share the console with us.
            var hasOwnConsole = GetConsoleProcessList(new uint[2], 2) == 1;
            return hasOwnConsole && !Console.IsInputRedirected && !Console.IsOutputRedirected;
        }

        return OperatingSystem.IsLinux() && !IsSet("TERM") && (IsSet("DISPLAY") || IsSet("WAYLAND_DISPLAY"));
    }

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint count);
}
