using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using ItuFormats.Cli;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace ItuFormats.Tests;

public class BrowserTests : Workspace
{
    private const string Hostile = "<script>window.hit=1</script><img src=x onerror=window.hit=1>";

    [BrowserFact]
    public Task The_report_shows_sorts_filters_and_explains() =>
        InBrowser(async page =>
        {
            Run("check", Edited(Paths.Sample("latgale.csv"), ("Baltinava", Hostile)), "--report", PathOf("report.html"));
            await page.GotoAsync(new Uri(PathOf("report.html")).AbsoluteUri);
            var rows = page.Locator("table.cells tbody tr");
            await Expect(rows).ToHaveCountAsync(20);
            await Expect(page.Locator(".counts")).ToContainTextAsync("7▲ to coordinate");
            await Expect(page.Locator("figcaption")).ToContainTextAsync("OpenStreetMap");
            await Expect(page.Locator("table.record")).ToContainTextAsync(InputSource.FromFile(Directory.GetFiles(PathOf(""), "*.csv")[0]).Sha256());

            await page.GetByRole(AriaRole.Button, new() { Name = "Margin, dB" }).PressAsync("Enter");
            await Expect(rows.First).ToContainTextAsync("KAR-T1");
            await page.GetByLabel("Verdict").SelectOptionAsync("coordinate");
            await Expect(rows).ToHaveCountAsync(7);
            await page.GetByRole(AriaRole.Button, new() { Name = "TER-1" }).PressAsync("Enter");
            await Expect(page.Locator("#cell")).ToContainTextAsync("Field at the border: 84.5 dBµV/m, 13.5 dB over");
            await Expect(page.Locator("#cell")).ToContainTextAsync("to 16.0 dBW");
            await Expect(page.Locator("svg.plot polyline")).ToHaveCountAsync(2);
            await Expect(page.Locator("table.budget")).ToContainTextAsync("Transmitter height h1m36.036.0");

            await page.GetByLabel("Verdict").SelectOptionAsync("all");
            await page.GetByLabel("Find").FillAsync("script");
            await rows.GetByRole(AriaRole.Button).ClickAsync();
            await Expect(page.Locator("#cell h2")).ToContainTextAsync(Hostile);
            Assert.True(
                await page.EvaluateAsync<bool>(
                    "() => { const c = document.querySelector('canvas'); return new Set(new Uint32Array(c.getContext('2d').getImageData(0, 0, c.width, c.height).data.buffer)).size > 20; }"
                )
            );
        });

    [BrowserFact]
    public Task A_Windows_1257_export_goes_from_upload_to_downloaded_request() =>
        OnPage(async page =>
        {
            await page.Locator("#file").SetInputFilesAsync(Paths.Sample("exports/latgale-cp1257.csv"));
            await Expect(page.Locator("#messages")).ToContainTextAsync("unknown-party");
            await page.GetByLabel("Whose stations").SelectOptionAsync("LVA");
            await Expect(page.Locator(".counts")).ToContainTextAsync("7▲ to coordinate");
            await Expect(page.Locator("table.cells")).ToContainTextAsync("Kārsava");

            await page.GetByRole(AriaRole.Button, new() { Name = "TER-1" }).ClickAsync();
            await page.Locator("input[name=erp_dbw]").FillAsync("15.5");
            await Expect(page.Locator("#trial")).ToContainTextAsync("free, margin +0.5 dB");

            using var zip = await ZipFile.OpenReadAsync(await Download(page, "Download the request"));
            await zip.ExtractToDirectoryAsync(PathOf("page"));
            Run("request", Paths.Sample("exports/latgale-cp1257.csv"), "--admin", "LVA", "--out", PathOf("command"));
            Assert.All(new[] { "txt", "xml", "xlsx", "eml" }, ending =>
                Assert.Equal(File.ReadAllBytes(PathOf($"command/request.{ending}")), File.ReadAllBytes(PathOf($"page/request.{ending}")))
            );
        });

    [BrowserFact]
    public Task A_broken_file_shows_the_command_lines_errors_and_can_still_be_answered() =>
        OnPage(async page =>
        {
            await page.Locator("#file").SetInputFilesAsync(Paths.Sample("notices/broken.txt"));
            var expected = Run("validate", Paths.Sample("notices/broken.txt"))
                .Output.Split('\n')
                .Where(line => line.Contains(": error ", StringComparison.Ordinal))
                .Select(line => line[line.IndexOf("broken.txt", StringComparison.Ordinal)..])
                .ToArray();
            await Expect(page.Locator("#messages li.error")).ToHaveCountAsync(4);
            Assert.Equal(expected.Order(), (await page.Locator("#messages li.error").AllTextContentsAsync()).Order());
            await page.GetByRole(AriaRole.Button, new() { Name = "Download the request" }).ClickAsync();
            await Expect(page.Locator("#messages")).ToContainTextAsync("No request was written");
            using var zip = await ZipFile.OpenReadAsync(await Download(page, "Download a draft reply"));
            Assert.NotNull(zip.GetEntry("reply.eml"));
        });

    [BrowserFact]
    public Task A_column_is_corrected_on_the_page_and_a_hostile_name_stays_text() =>
        OnPage(async page =>
        {
            await Expect(page.Locator("#register")).ToContainTextAsync("2027-04-05");
            await page.Locator("#file").SetInputFilesAsync(Edited(Cells($"site={Hostile}"), ("erp_dbw", "ERP")));
            await Expect(page.Locator("#messages")).ToContainTextAsync("The unit is not stated");
            await page.GetByLabel("Read ERP as").SelectOptionAsync("erp:dBW");
            await Expect(page.Locator("#cell")).ToContainTextAsync($"A, {Hostile}: ▲ coordinate".Replace("▲ ", "▲\u00a0", StringComparison.Ordinal));
            using var zip = await ZipFile.OpenReadAsync(await Download(page, "Download the conversion"));
            Assert.NotNull(zip.GetEntry("notices.txt"));
        });

    [Fact]
    public async Task The_server_answers_only_to_its_own_page_and_reads_no_path()
    {
        await using var server = await Serve();
        using var client = new HttpClient { BaseAddress = new(server.Address) };
        async Task<HttpStatusCode> Status(string path, string? header = null, string? value = null, byte[]? body = null)
        {
            using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, path)
            {
                Content = body is null ? null : new ByteArrayContent(body),
            };
            request.Headers.ExpectContinue = body is not null;
            request.Headers.TryAddWithoutValidation(header ?? "Accept", value ?? "*/*");
            return (await client.SendAsync(request)).StatusCode;
        }

        Assert.StartsWith("http://127.0.0.1:", server.Address);
        Assert.Equal(HttpStatusCode.OK, await Status("/"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status("/api/start", "Host", $"other.example:{client.BaseAddress.Port}"));
        Assert.Equal(HttpStatusCode.Forbidden, await Status("/api/upload", "Origin", "http://other.example", [1]));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await Status("/api/upload", body: new byte[LocalServer.MostUploadBytes + 1]));
        Assert.Equal(HttpStatusCode.NotFound, await Status("/itufmt.dll"));

        var upload = await (
            await client.PostAsync($"/api/upload?name={Uri.EscapeDataString(Paths.Sample("latgale.csv"))}", new ByteArrayContent([]))
        ).Content.ReadAsStringAsync();
        var answer = JsonNode.Parse(await (await client.PostAsync("/api/check", new StringContent(upload))).Content.ReadAsStringAsync())!;
        Assert.Empty(answer["report"]!["cells"]!.AsArray());
    }

    private static async Task InBrowser(Func<IPage, Task> test)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Paths.Chromium });
        var (page, faults) = (await browser.NewPageAsync(), new List<string>());
        SetDefaultExpectTimeout(40_000);
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) =>
            faults.AddRange(message.Text.Contains("Content Security Policy", StringComparison.Ordinal) ? [message.Text] : []);
        page.Request += (_, request) =>
            faults.AddRange(new Uri(request.Url) is { IsFile: true } or { IsLoopback: true } or { Scheme: "data" or "blob" } ? [] : [request.Url]);
        await test(page);
        Assert.Empty(faults);
        Assert.True(await page.EvaluateAsync<bool>("window.hit === undefined"));
    }

    private async Task<string> Download(IPage page, string button)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByRole(AriaRole.Button, new() { Name = button }).PressAsync("Enter"));
        await download.SaveAsAsync(PathOf(download.SuggestedFilename));
        return PathOf(download.SuggestedFilename);
    }

    private Task<LocalServer> Serve()
    {
        Run(
            "register",
            "add",
            Paths.Sample("notices/pskov.txt"),
            "--direction",
            "in",
            "--reference",
            "R",
            "--received",
            "2027-01-10",
            "--register",
            PathOf("cases.db")
        );
        return LocalServer.StartAsync(new(new() { Date = default, RegisterFile = PathOf("cases.db") }), new(Stream.Null, TextWriter.Null, Clock), 0);
    }

    private async Task OnPage(Func<IPage, Task> test)
    {
        await using var server = await Serve();
        await InBrowser(async page =>
        {
            await page.GotoAsync(server.Address);
            await test(page);
        });
    }
}
