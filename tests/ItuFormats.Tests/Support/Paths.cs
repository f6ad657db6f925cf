namespace ItuFormats.Tests;

internal static class Paths
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Fixture(string name) => Path.Combine(Root, "fixtures", name);

    public static string Sample(string name) => Fixture($"samples/{name}");

    /// <summary>Other people's files, which are not part of the project.</summary>
    public static string Public(string name) => Path.Combine(Root, "..", "shared", "public", name);

    /// <summary>The built tool, for tests that need a process of its own.</summary>
    public static string Tool => Path.Combine(AppContext.BaseDirectory, "itufmt.dll");

    public static string Chromium => Environment.GetEnvironmentVariable("ITUFMT_CHROMIUM") ?? "/usr/bin/chromium";

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "ItuFormats.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder.TrimEnd('/', '\\'))!);
}

public sealed class PublicDataFactAttribute : FactAttribute
{
    public PublicDataFactAttribute() => Skip = Directory.Exists(Paths.Public("")) ? null : "../shared/public is absent.";
}

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = File.Exists(Paths.Chromium) ? null : "Set ITUFMT_CHROMIUM to the path of Chromium, Chrome or Edge.";
}

public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux's signals and limits.";
}
