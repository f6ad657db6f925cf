using System.Text.RegularExpressions;

namespace ItuFormats.Tests;

public partial class WorkedYearTests : Workspace
{
    private const string Prompt = "> itufmt ";

    /// <summary>Each line under a command is a part of what that prints.</summary>
    [Theory]
    [InlineData("register.md", "office", 20)]
    [InlineData("harm.md", "samples/harm", 5)]
    [InlineData("arrangements.md", "valka", 4)]
    public void The_commands_of_the_manuals_examples_print_what_it_says(string page, string folder, int fewestSteps)
    {
        var files = Directory.GetFiles(Paths.Fixture(folder)).Append(Paths.Sample("latgale.csv")).ToList();
        files.ForEach(file => Save(Path.GetFileName(file), File.ReadAllBytes(file)));
        Save("itufmt.settings.json", File.ReadAllBytes(Paths.Sample("settings.json")));

        var manual = File.ReadAllText(Path.Combine(Paths.Root, "docs", page));
        var steps = ConsoleBlock().Matches(manual).SelectMany(block => block.Groups[1].Value.Split(Prompt)[1..]).ToList();
        Assert.InRange(steps.Count, fewestSteps, 40);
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
