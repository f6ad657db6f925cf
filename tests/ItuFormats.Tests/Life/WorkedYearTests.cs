using System.Text.RegularExpressions;

namespace ItuFormats.Tests;

public partial class WorkedYearTests : Workspace
{
    private const string Prompt = "> itufmt ";

    /// <summary>Each line under a command is a part of what that prints.</summary>
    [Fact]
    public void The_commands_of_the_manuals_year_print_what_it_says()
    {
        var files = Directory.GetFiles(Paths.Fixture("office")).Append(Paths.Sample("latgale.csv")).ToList();
        files.ForEach(file => Save(Path.GetFileName(file), File.ReadAllBytes(file)));
        Save("itufmt.settings.json", File.ReadAllBytes(Paths.Sample("settings.json")));

        var manual = File.ReadAllText(Path.Combine(Paths.Root, "docs", "register.md"));
        var steps = ConsoleBlock().Matches(manual).SelectMany(block => block.Groups[1].Value.Split(Prompt)[1..]).ToList();
        Assert.InRange(steps.Count, 20, 40);
        foreach (var lines in steps.Select(step => step.Split('\n', StringSplitOptions.RemoveEmptyEntries)))
        {
            var outcome = Finish(Start(lines[0].Split(' '), PathOf("")));
            var expectsError = lines.Any(line => line.StartsWith("error ", StringComparison.Ordinal));
            Assert.True(outcome.Exit == (expectsError ? 1 : 0), $"{lines[0]}\n{outcome.All}");
            Assert.All(lines[1..], line => Assert.True(outcome.All.Replace('\\', '/').Contains(line), $"{line}\n{outcome.All}"));
        }
    }

    [GeneratedRegex("```console\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ConsoleBlock();
}
