using System.CommandLine;

namespace ItuFormats.Cli;

internal sealed class LicencesCommand(SharedOptions shared)
{
    public Command Create() => shared.Command("licences", "Show the licences of itufmt, its libraries and its data.", [], Run);

    private static int Run(Invocation run)
    {
        run.Terminal.PrintLine(About.Licences());
        return Tool.Done;
    }
}
