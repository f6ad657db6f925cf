using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace ItuFormats.Cli;

/// <summary>The local page's server: loopback only, and only for the page itself.</summary>
internal sealed class LocalServer : IAsyncDisposable
{
    public const int MostUploadBytes = 64 << 20;

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'";

    private readonly WebApplication app;
    private readonly PageActions actions;

    private LocalServer(WebApplication app, PageActions actions) => (this.app, this.actions) = (app, actions);

    public string Address => app.Urls.First() + "/";

    public static async Task<LocalServer> StartAsync(JobOptions options, Terminal terminal, int port)
    {
        // The empty builder reads no settings file and no environment, so nothing can add another address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(
                    IPAddress.Loopback,
                    port is >= 0 and <= ushort.MaxValue ? port : throw new UsageException("Give --port a number from 0 to 65535.")
                );
                kestrel.Limits.MaxRequestBodySize = MostUploadBytes;
                kestrel.AddServerHeader = false;
            });
        var server = new LocalServer(builder.Build(), new(options, terminal));
        server.app.Run(server.HandleAsync);
        try
        {
            await server.app.StartAsync();
        }
        catch (Exception e) when (e is IOException or System.Net.Sockets.SocketException)
        {
            throw new UsageException($"Port {port} is in use or not allowed. Give another --port.");
        }

        return server;
    }

    public Task RunUntilStoppedAsync() => app.WaitForShutdownAsync();

    public ValueTask DisposeAsync() => app.DisposeAsync();

    /// <summary>A foreign Host is a name that was pointed at this computer; a foreign Origin is another site's script.</summary>
    private static bool IsOurs(HttpContext context)
    {
        var (request, port) = (context.Request, context.Connection.LocalPort);
        return request.Host.Host is "127.0.0.1" or "localhost"
            && (request.Host.Port ?? 80) == port
            && (request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}");
    }

    private static Answer? Asset(string path) =>
        path switch
        {
            "/" => Answer.Text("text/html", HtmlReport.Asset("page.html")),
            "/page.js" => Answer.Text("text/javascript", string.Concat(HtmlReport.ViewerScripts.Append("page.js").Select(HtmlReport.Asset))),
            "/page.css" => Answer.Text("text/css", HtmlReport.Asset("viewer.css") + HtmlReport.Asset("page.css")),
            _ => null,
        };

    private async Task HandleAsync(HttpContext context)
    {
        Answer answer;
        try
        {
            answer = IsOurs(context)
                ? await RouteAsync(context.Request)
                : Answer.Error(StatusCodes.Status403Forbidden, "This page answers only to itself, on this computer.");
        }
        catch (BadHttpRequestException e)
        {
            answer = Answer.Error(
                e.StatusCode,
                e.StatusCode == StatusCodes.Status413PayloadTooLarge
                    ? $"The page takes files of up to {MostUploadBytes >> 20} MB. Use the command line for this one."
                    : e.Message
            );
        }
        catch (Exception e)
        {
            answer = Answer.Error(
                StatusCodes.Status400BadRequest,
                e is JsonException ? "The request is not understood. Load the page again." : Tool.Describe(e)
            );
        }

        var response = context.Response;
        (response.StatusCode, response.ContentType, response.Headers.CacheControl) = (answer.Status, answer.ContentType, "no-store");
        (response.Headers.ContentSecurityPolicy, response.Headers.XContentTypeOptions) = (Policy, "nosniff");
        response.Headers.ContentDisposition = answer.FileName is { } name ? $"attachment; filename=\"{name}\"" : default;
        await response.Body.WriteAsync(answer.Body);
    }

    private async Task<Answer> RouteAsync(HttpRequest request)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body);
        PageRequest Json() => JsonSerializer.Deserialize<PageRequest>(body.ToArray(), JsonSerializerOptions.Web) ?? throw new JsonException();
        return (request.Method, request.Path.Value) switch
        {
            ("GET", "/api/start") => actions.Start(),
            ("GET", { } path) when Asset(path) is { } asset => asset,
            ("POST", "/api/upload") => actions.Upload(request.Query["name"].ToString(), body.ToArray()),
            ("POST", "/api/check") => actions.Check(Json()),
            ("POST", "/api/try") => actions.Try(Json()),
            ("POST", "/api/download") => actions.Download(Json()),
            _ => Answer.Error(StatusCodes.Status404NotFound, "There is no such page."),
        };
    }
}
