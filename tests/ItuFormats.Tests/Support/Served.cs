using System.IO.Compression;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using ItuFormats.Cli;

namespace ItuFormats.Tests;

/// <summary>A running page with a register and settings of its own, on 2027-03-17.</summary>
public abstract class Served : CaseLife, IAsyncLifetime
{
    protected const string Today = "2027-03-17";

    private static readonly HttpClient Client = new();

    private LocalServer? server;

    protected string Address => server!.Address;

    protected string PageAddress => server!.PageAddress;

    protected string Settings => PathOf("itufmt.settings.json");

    public async Task InitializeAsync()
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA" }""");
        var options = new ToolOptions(new() { Date = new(2027, 3, 17), RegisterFile = Ours }) { IsDateGiven = true, SettingsFile = Settings };
        server = await LocalServer.StartAsync(options, new(Stream.Null, TextWriter.Null, Clock), 0);
    }

    public async Task DisposeAsync() => await server!.DisposeAsync();

    protected async Task<JsonNode> Post(string route, object? order)
    {
        using var response = await Client.PostAsJsonAsync($"{PageAddress}desk/{route}", order);
        return JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
    }

    protected Task<string[]> Upload(params string[] paths) => Task.WhenAll(paths.Select(UploadOne));

    protected async Task Unpack(JsonNode outcome, string folder)
    {
        Assert.True(outcome["download"] is not null, outcome.ToJsonString());
        using var response = await Client.PostAsJsonAsync($"{PageAddress}desk/download", outcome["download"]);
        await ZipFile.ExtractToDirectoryAsync(await response.Content.ReadAsStreamAsync(), PathOf(folder));
    }

    /// <summary>Every file that a command wrote into the folder "command".</summary>
    protected void AssertCommandsBytes(string folder)
    {
        var files = Directory.GetFiles(PathOf("command"), "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(PathOf("command"), path)).ToList();
        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.Equal(File.ReadAllBytes(PathOf($"command/{file}")), File.ReadAllBytes(PathOf($"{folder}/{file}"))));
    }

    private async Task<string> UploadOne(string path)
    {
        using var content = new ByteArrayContent(await File.ReadAllBytesAsync(path));
        using var response = await Client.PostAsync($"{PageAddress}desk/upload?name={Uri.EscapeDataString(Path.GetFileName(path))}", content);
        return JsonNode.Parse(await response.Content.ReadAsStringAsync())!.Text("token");
    }
}
