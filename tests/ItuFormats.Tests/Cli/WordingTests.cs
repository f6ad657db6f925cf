using System.Reflection;
using System.Text.RegularExpressions;
using ItuFormats.Cli;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

public partial class WordingTests : Workspace
{
    [Fact]
    public void Every_setting_is_spelt_as_an_option_or_a_command_that_exists()
    {
        string[][] commands = [["request"], ["reply"], ["complaint"], ["register", "import"], ["register", "adopt"]];
        var help = string.Concat(commands.Select(command => Run([.. command, "--help"]).Output));
        var settings = typeof(Setting).GetFields(BindingFlags.Static | BindingFlags.Public).Select(field => (Setting)field.GetValue(null)!);
        Assert.All(settings.Select(CommandWording.Spell), spelt =>
        {
            if (spelt.Split(' ') is ["itufmt", .. var words])
            {
                Assert.Contains($"{string.Join(' ', words)} ", Run([.. words, "--help"]).Output);
            }
            else
            {
                Assert.Contains($"  {spelt} ", help);
            }
        });
    }

    [Fact]
    public void Every_setting_has_plain_words()
    {
        var settings = typeof(Setting).GetFields(BindingFlags.Static | BindingFlags.Public).Select(field => (Setting)field.GetValue(null)!);
        Assert.All(settings, setting => Assert.DoesNotMatch("--|option|itufmt", PlainWording.Spell(setting) + PageWording.Spell(setting)));
    }

    [Fact]
    public void No_library_names_an_option_of_the_tool()
    {
        var sources = Directory.GetFiles(Path.Combine(Paths.Root, "src"), "*.cs", SearchOption.AllDirectories);
        var ofLibraries = sources.Where(path => !path.Contains("ItuFormats.Cli", StringComparison.Ordinal)).ToArray();
        Assert.NotEmpty(ofLibraries);
        Assert.DoesNotContain(ofLibraries.SelectMany(File.ReadLines), line => Option().IsMatch(line));
    }

    [Fact]
    public void One_finding_names_the_librarys_option_or_the_tools_or_the_pages_control()
    {
        var file = Cells("country=");
        var check = new Coordinator(Arrangement.Load(), new() { Date = new(2027, 1, 1) }).Check(InputSource.FromFile(file));
        var finding = Assert.Single(check.AllFindings.Errors());

        Assert.Contains("the option Admin", finding.Message);
        Assert.Contains("--admin LVA", Assert.Single(Check(file).Errors).Text("message"));
        Assert.Contains("“Whose stations”", finding.MessageIn(PageWording.Spell));
    }

    [GeneratedRegex(@"[ ""(]--[a-z]{2}")]
    private static partial Regex Option();
}
