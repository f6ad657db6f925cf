using System.Reflection;
using ItuFormats.Coordination;

namespace ItuFormats.Cli;

/// <summary>What a program that comes as one file must carry inside it.</summary>
internal static class About
{
    private const string LicenceEnding = ".licence";

    private static Assembly Assembly => typeof(About).Assembly;

    public static string Version => ReportRecord.Version;

    public static string Licences()
    {
        var ofLibraries = Embedded.Names(Assembly, LicenceEnding).Select(name => $"# {name}\n\n{Embedded.Text(Assembly, name + LicenceEnding)}");
        string[] parts = [$"itufmt {Version}\n", Embedded.Text(Assembly, "LICENSE"), Embedded.Text(Assembly, "THIRD-PARTY-NOTICES.md"), .. ofLibraries];
        return string.Join('\n', parts);
    }
}
