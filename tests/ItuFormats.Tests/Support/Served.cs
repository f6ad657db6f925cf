using System.IO.Compression;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using ItuFormats.Cli;

namespace ItuFormats.Tests;

/// <summary>A running page with a register and settings of its own, on 2027-03-17.</summary>
public abstract class Served : CaseLife, IAsyncLifetime
{
    protected const string Today = "2027-03-17";
    protected const string Russian = "country=RUS; longitude=28.21; azimuth_deg=280; pci=168";

    private static readonly HttpClient Client = new();

    private LocalServer? server;

    protected string Address => server!.Address;

    protected string PageAddress => server!.PageAddress;

    protected string Settings => PathOf("itufmt.settings.json");

    public Task InitializeAsync()
    {
        Save("itufmt.settings.json", """{ "version": 1, "admin": "LVA" }""");
        return StartOn(Today);
    }

    public async Task DisposeAsync() => await server!.DisposeAsync();

    /// <summary>Nothing that was only in memory is left, and the address is another.</summary>
    protected async Task Restart(string day = Today)
    {
        await DisposeAsync();
        await StartOn(day);
    }

    protected async Task<JsonNode> Post(string route, object? order) => JsonNode.Parse(await Bytes(route, order))!;

    protected Task<string[]> Upload(params string[] paths) => Task.WhenAll(paths.Select(UploadOne));

    /// <param name="job">Null for the one that the page proposes.</param>
    protected async Task<Tab> Open(string? job, params string[] paths)
    {
        var started = await Post("start", new { job, uploads = await Upload(paths) });
        Assert.True(started["draft"] is not null, started.ToJsonString());
        return await TabOn(started.Text("draft"));
    }

    protected async Task<Tab> TabOn(string draft) => new(this, await Post("draft", new { draft }));

    /// <summary>Every file that a command wrote into the folder "command".</summary>
    protected void AssertCommandsBytes(string folder)
    {
        var paths = Directory.GetFiles(PathOf("command"), "*", SearchOption.AllDirectories);
        var files = paths.Select(path => Path.GetRelativePath(PathOf("command"), path)).ToList();
        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.Equal(File.ReadAllBytes(PathOf($"command/{file}")), File.ReadAllBytes(PathOf($"{folder}/{file}"))));
    }

    /// <summary>Runs a command as the page would: with its settings, on its day, and into the folder "command".</summary>
    protected Outcome Command(params string[] args) => Run([.. args, "--settings", Settings, "--date", Today, "--out", PathOf("command")]);

    protected async Task<byte[]> Bytes(string route, object? order)
    {
        using var response = await Client.PostAsJsonAsync($"{PageAddress}desk/{route}", order);
        return await response.Content.ReadAsByteArrayAsync();
    }

    private async Task StartOn(string day)
    {
        var job = new Coordination.CoordinatorOptions { Date = Numbers.ParseIsoDate(day)!.Value, RegisterFile = Ours };
        var options = new ToolOptions(job) { IsDateGiven = true, SettingsFile = Settings };
        server = await LocalServer.StartAsync(options, new(Stream.Null, TextWriter.Null, Clock), 0);
    }

    private async Task<string> UploadOne(string path)
    {
        using var content = new ByteArrayContent(await File.ReadAllBytesAsync(path));
        using var response = await Client.PostAsync($"{PageAddress}desk/upload?name={Uri.EscapeDataString(Path.GetFileName(path))}", content);
        return JsonNode.Parse(await response.Content.ReadAsStringAsync())!.Text("token");
    }

    /// <summary>One tab of a browser on one job, by the page's routes.</summary>
    protected sealed class Tab(Served served, JsonNode draft)
    {
        private static readonly string[] Statuses = ["free", "coordinate", "invalid", "out-of-scope"];

        public string Id { get; } = draft.Text("id");

        public JsonNode Draft => draft;

        public int Revision { get; private set; } = (int)draft["revision"]!;

        public string FileName => draft["files"]![0]!.Text("name");

        public async Task<JsonNode> Edit(object change)
        {
            var order = System.Text.Json.JsonSerializer.SerializeToNode(change)!;
            (order["draft"], order["revision"]) = (Id, Revision);
            return Kept(await served.Post("edit", order));
        }

        /// <param name="fields">As "reference=R1; whole=yes".</param>
        public Task<JsonNode> Fill(string fields) =>
            Edit(new { form = fields.Split("; ").Select(field => field.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]) });

        public Task<JsonNode> Answer(object answers, string? file = null) =>
            Edit(new { answers = new Dictionary<string, object> { [file ?? FileName] = answers } });

        /// <param name="choices">As "A=agree; B=object". Each is made on what the table shows now.</param>
        public async Task<JsonNode> Choose(string choices)
        {
            var lines = (await View())["lines"]!.AsArray();
            object ChoiceOf(string[] pair) =>
                new { answer = pair[1], basis = lines.FirstOrDefault(line => line!.Text("id") == pair[0])?["basis"] };
            var pairs = choices.Split("; ").Select(choice => choice.Split('='));
            return await Edit(new { choices = pairs.ToDictionary(pair => pair[0], ChoiceOf) });
        }

        public Task<JsonNode> View() => served.Post("view", new { draft = Id, revision = Revision });

        /// <summary>As "A free, B coordinate".</summary>
        public async Task<string> Verdicts() =>
            string.Join(", ", (await View())["report"]!["cells"]!.AsArray().Select(cell => $"{cell![0]} {Statuses[(int)cell[2]!]}"));

        public async Task<double> MarginDb(int place = 0) => (double)(await View())["report"]!["cells"]![place]![3]!;

        public async Task<JsonNode[]> Questions(int file = 0) => [.. (await View())["files"]![file]!["questions"]!.AsArray()!];

        public Task<JsonNode> Review(bool isReceipt = false) => served.Post("review", new { draft = Id, revision = Revision, isReceipt });

        public async Task<JsonNode> Finish(JsonNode review, bool records, bool isConfirmed = false)
        {
            Assert.True(review["token"] is not null, review.Said());
            return Kept(await served.Post("finish", new { token = review["token"], records, isConfirmed }));
        }

        /// <summary>Leaves the job's files in the folder.</summary>
        public async Task Write(string folder, bool records = false, bool isConfirmed = false)
        {
            var finished = await Finish(await Review(), records, isConfirmed);
            Assert.True(finished["result"] is not null, finished.Said());
            if (finished["result"]!["files"]!.AsArray().Count > 0)
            {
                using var archive = new MemoryStream(await served.Bytes("output", new { draft = Id, revision = Revision }));
                await ZipFile.ExtractToDirectoryAsync(archive, served.PathOf(folder));
            }
        }

        private JsonNode Kept(JsonNode answer)
        {
            Revision = (int?)answer["revision"] ?? Revision;
            return answer;
        }
    }
}

internal static class PageAnswers
{
    /// <summary>Every text in an answer of the page, one on a line.</summary>
    public static string Said(this JsonNode? node) =>
        node switch
        {
            JsonObject members => string.Join('\n', members.Select(member => Said(member.Value))),
            JsonArray items => string.Join('\n', items.Select(Said)),
            _ => node?.ToString() ?? "",
        };
}
