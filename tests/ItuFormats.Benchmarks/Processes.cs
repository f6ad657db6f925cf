using System.Diagnostics;
using System.IO.Compression;

namespace ItuFormats.Benchmarks;

internal static class Processes
{
    /// <summary>Runs a program to its end. The peak memory is the last that the system reported while it ran.</summary>
    public static (double Seconds, double Megabytes) Run(string program, params string[] args) => Run(program, args, highestExitCode: 0);

    /// <summary>The same for a job that finds errors in its file.</summary>
    public static (double Seconds, double Megabytes) RunFindingErrors(string tool, string[] args) => Run(tool, args, highestExitCode: 1);

    private static (double Seconds, double Megabytes) Run(string program, string[] args, int highestExitCode)
    {
        var watch = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (output, messages) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended just now.
            }
        }

        return process.ExitCode >= 0 && process.ExitCode <= highestExitCode
            ? (watch.Elapsed.TotalSeconds, peak / 1e6)
            : throw new InvalidOperationException($"{program} failed: {messages.Result}{output.Result[..Math.Min(2000, output.Result.Length)]}");
    }

    public static (double Seconds, double Megabytes) Median(int runs, Func<(double Seconds, double Megabytes)> run) =>
        Enumerable.Range(0, runs).Select(_ => run()).Order().ElementAt(runs / 2);

    /// <summary>Packs and installs the tool, as the README does.</summary>
    public static string InstallTool(string folder, string sources)
    {
        var project = Path.Combine(sources, "src", "ItuFormats.Cli");
        Run("dotnet", "pack", project, "--use-current-runtime", "--disable-build-servers", "-o", Path.Combine(folder, "packages"));
        Run("dotnet", "tool", "install", "ItuFormats.Cli", "--source", Path.Combine(folder, "packages"), "--tool-path", Path.Combine(folder, "tool"));
        return Path.Combine(folder, "tool", "itufmt");
    }

    /// <summary>Makes the program that needs no installation, for this system.</summary>
    public static string PublishOneFile(string folder, string sources)
    {
        var project = Path.Combine(sources, "src", "ItuFormats.Cli");
        var profile = OperatingSystem.IsWindows() ? "windows" : OperatingSystem.IsMacOS() ? "macos" : "linux";
        var output = Path.Combine(folder, "one-file");
        Run("dotnet", "publish", project, $"-p:PublishProfile={profile}", "--disable-build-servers", "-o", output);
        return Directory.GetFiles(output).Single();
    }

    /// <summary>Gives the folder that holds the sources as they were at the commit.</summary>
    public static string SourcesAt(string commit, string folder)
    {
        var sources = Path.Combine(folder, "sources");
        Directory.CreateDirectory(folder);
        Run("git", "archive", "--output", $"{sources}.zip", commit);
        ZipFile.ExtractToDirectory($"{sources}.zip", sources);
        return sources;
    }

    public static string BuildEmptyProgram(string folder)
    {
        Directory.CreateDirectory(folder);
        File.WriteAllText(
            Path.Combine(folder, "empty.csproj"),
            """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>"""
        );
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;");
        Run("dotnet", "build", folder, "--disable-build-servers", "-c", "Release", "-o", Path.Combine(folder, "built"));
        return Path.Combine(folder, "built", "empty");
    }
}
