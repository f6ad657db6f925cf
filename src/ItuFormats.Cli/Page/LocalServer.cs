using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using ItuFormats.Coordination;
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

    private LocalServer(WebApplication app, PageActions actions)
    {
        this.app = app;
        this.actions = actions;
    }

    public string Address => app.Urls.First() + "/";

    public static async Task<LocalServer> StartAsync(ToolOptions options, Terminal terminal, int port)
    {
        if (port is < 0 or > ushort.MaxValue)
        {
            throw new UsageException("Give --port a number from 0 to 65535.");
        }

        var server = new LocalServer(Listener(port), new(options, terminal));
        server.app.Run(server.HandleAsync);
        try
        {
            await server.app.StartAsync();
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            throw new UsageException($"Port {port} is in use or not allowed. Give another --port.");
        }

        return server;
    }

    public Task RunUntilStoppedAsync() => app.WaitForShutdownAsync();

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static WebApplication Listener(int port)
    {
        // The empty builder reads no settings file and no environment, so nothing can add another address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = MostUploadBytes;
            kestrel.AddServerHeader = false;
        });
        return builder.Build();
    }

    /// <summary>A foreign Host is a name that was pointed at this computer; a foreign Origin is another site's script.</summary>
    private static bool IsOurs(HttpContext context)
    {
        var request = context.Request;
        var isOurHost = request.Host.Host is "127.0.0.1" or "localhost" && (request.Host.Port ?? 80) == context.Connection.LocalPort;
        var isOurOrigin = request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}";
        return isOurHost && isOurOrigin;
    }

    private static string Asset(string name) => Embedded.Text(typeof(LocalServer).Assembly, name);

    private static string Script() => string.Concat(HtmlReport.ViewerScripts.Select(HtmlReport.Asset)) + Asset("page.js");

    private static PageResponse Failure(Exception e) =>
        e switch
        {
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } bad => PageResponse.Error(
                bad.StatusCode,
                $"The page takes files of up to {MostUploadBytes >> 20} MB. Use the command line for this one."
            ),
            BadHttpRequestException bad => PageResponse.Error(bad.StatusCode, bad.Message),
            JsonException => PageResponse.Error(StatusCodes.Status400BadRequest, "The request is not understood. Load the page again."),
            _ => PageResponse.Error(StatusCodes.Status400BadRequest, Tool.Describe(e, PageWording.Spell)),
        };

    private async Task HandleAsync(HttpContext context)
    {
        var made = await RespondAsync(context);
        var response = context.Response;
        response.StatusCode = made.Status;
        response.ContentType = made.ContentType;
        response.Headers.CacheControl = "no-store";
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        if (made.FileName is { } name)
        {
            response.Headers.ContentDisposition = $"attachment; filename=\"{name}\"";
        }

        await response.Body.WriteAsync(made.Body);
    }

    private async Task<PageResponse> RespondAsync(HttpContext context)
    {
        if (!IsOurs(context))
        {
            return PageResponse.Error(StatusCodes.Status403Forbidden, "This page answers only to itself, on this computer.");
        }

        try
        {
            using var body = new MemoryStream();
            await context.Request.Body.CopyToAsync(body);
            return Route(context.Request, body.ToArray());
        }
        catch (Exception e)
        {
            return Failure(e);
        }
    }

    private PageResponse Route(HttpRequest request, byte[] body)
    {
        PageRequest Json() => JsonSerializer.Deserialize<PageRequest>(body, JsonSerializerOptions.Web) ?? throw new JsonException();
        return (request.Method, request.Path.Value) switch
        {
            ("GET", "/") => PageResponse.Text("text/html", Asset("page.html")),
            ("GET", "/page.js") => PageResponse.Text("text/javascript", Script()),
            ("GET", "/page.css") => PageResponse.Text("text/css", HtmlReport.Asset("viewer.css") + Asset("page.css")),
            ("GET", "/api/start") => actions.Start(),
            ("POST", "/api/upload") => actions.Upload(request.Query["name"].ToString(), body),
            ("POST", "/api/check") => actions.Check(Json()),
            ("POST", "/api/try") => actions.Try(Json()),
            ("POST", "/api/download") => actions.Download(Json()),
            _ => PageResponse.Error(StatusCodes.Status404NotFound, "There is no such page."),
        };
    }
}
