using System.IO.Compression;
using System.Text.Json.Nodes;
using ItuFormats.Cli;
using ItuFormats.Coordination;

namespace ItuFormats.Tests;

/// <summary>The page's routes against the commands, with the same settings.</summary>
public class PageTests : Workspace
{
    private readonly string settings;
    private readonly PageActions page;

    public PageTests()
    {
        settings = Save("settings.json", """{ "version": 1, "admin": "LVA", "defaults": { "polarisation": "X", "erp_dbw": "-10" } }""");
        var job = new CoordinatorOptions { Date = default, Settings = OfficeSettings.Read(InputSource.FromFile(settings)) };
        page = new(new(new(job) { SettingsFile = settings }, new(Stream.Null, TextWriter.Null, Clock)));
    }

    [Theory]
    [InlineData("request", "latgale.csv", 6)]
    [InlineData("request", "exports/latgale-lks92.xlsx", 6)]
    [InlineData("reply", "notices/pskov.txt", 5)]
    [InlineData("reply", "pskov.csv", 5)]
    public void The_page_and_the_command_write_the_same_bytes(string job, string sample, int count)
    {
        var files = Unzipped(Download(Paths.Sample(sample), job));
        Run(job, Paths.Sample(sample), "--settings", settings, "--out", PathOf("out"));

        Assert.Equal(count, files.Count);
        Assert.All(files, file => Assert.Equal(File.ReadAllBytes(PathOf($"out/{file.Key}")), file.Value));
    }

    [Fact]
    public void The_report_and_every_conversion_have_the_commands_bytes()
    {
        var sample = Paths.Sample("latgale.csv");
        Run("check", sample, "--settings", settings, "--report", PathOf("report.html"));
        Assert.Equal(File.ReadAllBytes(PathOf("report.html")), Download(sample, "report"));
        Assert.All(Formats.Targets, target =>
        {
            Run("convert", sample, "--settings", settings, "--to", target.Name, "--out", PathOf(target.FileName));
            Assert.Equal(File.ReadAllBytes(PathOf(target.FileName)), Unzipped(Download(sample, target.Name))[target.FileName]);
        });
    }

    [Fact]
    public void Our_standing_values_do_not_complete_their_request()
    {
        // With our -10 dBW the cell would be free, and the reply would agree to it.
        var theirs = Cells("country=RUS; longitude=28.25; pci=168; erp_dbw=");
        var mixed = Cells("country=RUS; longitude=28.25; pci=168; erp_dbw=", "id=B; country=");
        Assert.Contains("error missing-value", JsonNode.Parse(page.Check(Upload(mixed)).Body)!["messages"]!.ToJsonString());
        var shown = JsonNode.Parse(page.Check(Upload(theirs)).Body)!["messages"]!.ToJsonString();
        Assert.Contains("error missing-value", shown);

        var letter = Unzipped(Download(theirs, "reply"))["reply.html"];
        Run("reply", theirs, "--settings", settings, "--out", PathOf("out"));
        Assert.Equal(File.ReadAllBytes(PathOf("out/reply.html")), letter);
        Assert.Equal("free", Check(Cells("erp_dbw="), "--settings", settings)["A"].Text("status"));
    }

    private static Dictionary<string, byte[]> Unzipped(byte[] archive)
    {
        using var zip = new ZipArchive(new MemoryStream(archive));
        var files = zip.Entries.Where(entry => entry.Name != "messages-for-you.txt");
        return files.ToDictionary(entry => entry.Name, entry => InputSource.ReadAll(entry.Open(), entry.Name, int.MaxValue));
    }

    private PageRequest Upload(string path) => new() { Upload = JsonNode.Parse(page.Upload(path, File.ReadAllBytes(path)).Body)!.Text("upload") };

    private byte[] Download(string path, string kind)
    {
        var request = Upload(path);
        page.Check(request);
        return page.Download(request with { Kind = kind }).Body;
    }
}
