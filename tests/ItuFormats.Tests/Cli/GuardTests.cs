using System.Net;
using System.Text.Json.Nodes;
using ItuFormats.Cli;

namespace ItuFormats.Tests;

public class GuardTests : Served
{
    [Fact]
    public async Task The_server_answers_only_to_its_own_page_and_reads_no_path()
    {
        using var client = new HttpClient { BaseAddress = new(Address) };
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

        Assert.StartsWith("http://127.0.0.1:", Address);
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

    [Fact]
    public async Task Without_the_secret_or_from_another_site_the_new_routes_do_nothing()
    {
        Request("R1", Cells(""));
        using var client = new HttpClient();
        async Task<HttpStatusCode> Agree(string address, string? origin = null)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, $"{address}desk/entry");
            request.Content = new StringContent("""{ "reference": "R1", "kind": "agreed", "on": "2027-02-01", "ids": ["A"] }""");
            request.Headers.Add("Origin", origin ?? Address.TrimEnd('/'));
            return (await client.SendAsync(request)).StatusCode;
        }

        Assert.Equal(HttpStatusCode.Forbidden, await Agree(Address));
        Assert.Equal(HttpStatusCode.Forbidden, await Agree($"{Address}{new string('0', 32)}/"));
        Assert.Equal(HttpStatusCode.Forbidden, await Agree(PageAddress, "http://other.example"));
        Assert.Equal("A pending", Outcomes(Ours, "R1"));
        Assert.Equal(HttpStatusCode.OK, await Agree(PageAddress));
        Assert.Equal("A agreed", Outcomes(Ours, "R1"));
    }

    [Fact]
    public async Task The_released_routes_work_at_both_addresses_and_do_not_tell_the_secret()
    {
        using var client = new HttpClient();
        foreach (var route in new[] { "", "page.js", "page.css", "api/start" })
        {
            var answer = await client.GetStringAsync(Address + route);
            Assert.Equal(answer, await client.GetStringAsync(PageAddress + route));
            Assert.DoesNotContain(PageAddress[Address.Length..^1], answer);
        }
    }

    [Fact]
    public async Task No_name_from_the_page_is_used_as_a_path()
    {
        var other = Save("private.json", """{ "version": 1, "private words": 1 }""");
        var tab = await Open("prepare", Cells(""));
        var token = (await tab.View())["token"];
        var form = (await Post("settings", null))["form"]!;
        form["contents"]!["arrangements"] = new JsonArray(other);
        async Task<JsonNode> ViewWith(object said)
        {
            await tab.Answer(said);
            return await tab.View();
        }

        JsonNode[] answers =
        [
            await ViewWith(new { profile = "../private" }),
            await ViewWith(new { utmZone = other }),
            await Post("keep-profile", new { token, file = tab.FileName, name = "../made" }),
            await Post("keep-profile", new { token, file = tab.FileName, name = "NUL" }),
            await Post("delete-profile", new { name = "../private", mark = "", contents = new { } }),
            await Post("draft", new { draft = ".." }),
            await Post("discard", new { draft = ".." }),
            await Post("new-arrangement", new { us = "LVA", them = "EST", name = "../made", terms = new { } }),
            await Post("save-settings", form),
        ];
        Assert.All(answers, answer => Assert.Equal("error", answer["messages"]![0]!.Text("severity")));
        Assert.All(answers, answer => Assert.DoesNotContain("private words", answer.ToJsonString()));
        Assert.False(File.Exists(PathOf("made.json")));
    }
}
